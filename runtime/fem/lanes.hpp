#pragma once
#include <Eigen/Core>
#include <cstddef>

#include "runtime/expression/program.hpp"

namespace stagecraft::runtime {

/// One number for each cell of a batch. Assembly's inner loops run across cells, so that they
/// vectorise whatever the element is.
struct alignas(64) Lanes : Eigen::Array<double, Program::batch, 1> {
  using Array::Array;
  using Array::operator=;
};

/// A list of factors: either one for each cell, or one that all cells share.
struct LaneFactors {
  const Lanes* own = nullptr;
  const double* shared = nullptr;

  [[nodiscard]] LaneFactors from(std::size_t k) const {
    return own != nullptr ? LaneFactors{own + k} : LaneFactors{nullptr, shared + k};
  }
};

/// out = sum_k a[k] rows[k]
void sum_products(double* out, LaneFactors a, const Lanes* rows, std::size_t count);
inline void sum_weighted(Lanes& out, const double* weights, const Lanes* rows, std::size_t count) {
  sum_products(out.data(), {nullptr, weights}, rows, count);
}
/// rows[k] += a[k] b[0] c
void add_products(Lanes* rows, LaneFactors a, LaneFactors b, const double* c, std::size_t count);
/// rows[k] += a[k] b[0]
inline void add_multiples(Lanes* rows, const Lanes* a, LaneFactors b, std::size_t count) {
  static const Lanes ones = Lanes::Ones();
  add_products(rows, {a}, b, ones.data(), count);
}

}  // namespace stagecraft::runtime
