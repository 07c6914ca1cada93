#pragma once
#include <array>
#include <complex>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

#include <stagecraft/detail/real_traits.hpp>

#include "runtime/solvers/sparse_matrix.hpp"

namespace stagecraft::runtime {

using detail::quick_inverse;
using detail::quick_product;

/// A sparse solver. It is an interface so that a program can bring one whose licence this
/// library cannot take on.
template <class Scalar>
class SparseLu {
 public:
  SparseLu() = default;
  SparseLu(const SparseLu&) = delete;
  SparseLu& operator=(const SparseLu&) = delete;
  virtual ~SparseLu() = default;

  /// Every call has the pattern of the first, which is analysed once. False if it is singular.
  /// The matrix may be gone by the time of a solve.
  /// @throws std::bad_alloc
  [[nodiscard]] virtual bool factor(const SparseMatrix<Scalar>& matrix) = 0;
  virtual void solve(std::span<Scalar> r) = 0;
  /// Solves may leave this relative residual, as an outer iteration mends it.
  virtual void allow_residual(double /*share*/) {}
};

struct SparseSolver {
  std::function<std::string()> describe;  ///< the methods that have been used so far
  std::function<std::unique_ptr<SparseLu<double>>()> real;
  std::function<std::unique_ptr<SparseLu<std::complex<double>>>()> complex;
  /// Null for a solver that wants whole matrices. It gives a direct solver for unknowns at other
  /// points, whose methods are described with these, after a prefix.
  std::function<SparseSolver(std::vector<std::array<double, 3>>, std::string)> direct_on = {};
  std::function<void(const std::string&)> note = {};  ///< adds a method to the description

  template <template <class> class Lu>
  [[nodiscard]] static SparseSolver of(const std::string& name) {
    return {[=] { return name; }, [] { return std::make_unique<Lu<double>>(); },
            [] { return std::make_unique<Lu<std::complex<double>>>(); }};
  }

  template <class Scalar>
  [[nodiscard]] std::unique_ptr<SparseLu<Scalar>> make() const {
    if constexpr (std::is_same_v<Scalar, double>) {
      return real();
    } else {
      return complex();
    }
  }
};

/// KLU, by Davis and Palamadai Natarajan: quick where there is little fill, as in 1D.
[[nodiscard]] SparseSolver klu_solver();

}  // namespace stagecraft::runtime
