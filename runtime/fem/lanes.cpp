#include "runtime/fem/lanes.hpp"

#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {
namespace {

/// As many lanes as stay in eight registers.
template <std::size_t W>
struct LaneGroup {
  static constexpr std::size_t size = 8 * W;
  std::array<Vector<W>, 8> parts = {};

  /// Calls visit(part, lane, a's factors there) for each part.
  template <class Visit>
  void with(LaneFactors a, std::size_t first, Visit visit) {
    if (a.own == nullptr) {
      const double factor = *a.shared;
#pragma GCC unroll 8
      for (std::size_t k = 0; k < 8; ++k) visit(parts[k], first + k * W, factor);
    } else {
#pragma GCC unroll 8
      for (std::size_t k = 0; k < 8; ++k)
        visit(parts[k], first + k * W, at(a.own->data() + first + k * W));
    }
  }

  static const Vector<W>& at(const double* lanes) {
    return *reinterpret_cast<const Vector<W>*>(lanes);
  }
  static Vector<W>& at(double* lanes) { return *reinterpret_cast<Vector<W>*>(lanes); }
};

}  // namespace

void sum_products(double* out, LaneFactors a, const Lanes* rows, std::size_t count) {
  vectorized([=](auto width) {
    using Held = LaneGroup<width>;
    for (std::size_t first = 0; first < Program::batch; first += Held::size) {
      Held sum;
      for (std::size_t k = 0; k < count; ++k)
        sum.with(a.from(k), first, [&](auto& part, std::size_t lane, const auto& factor) {
          part += factor * Held::at(rows[k].data() + lane);
        });
#pragma GCC unroll 8
      for (std::size_t k = 0; k < 8; ++k) Held::at(out + first + k * width) = sum.parts[k];
    }
  });
}

void add_products(Lanes* rows, LaneFactors a, LaneFactors b, const double* c, std::size_t count) {
  vectorized([=](auto width) {
    using Held = LaneGroup<width>;
    for (std::size_t first = 0; first < Program::batch; first += Held::size) {
      Held product;
      product.with(b, first, [&](auto& part, std::size_t lane, const auto& factor) {
        part = factor * Held::at(c + lane);
      });
      for (std::size_t k = 0; k < count; ++k)
        product.with(a.from(k), first, [&](const auto& part, std::size_t lane, const auto& factor) {
          Held::at(rows[k].data() + lane) += factor * part;
        });
    }
  });
}

}  // namespace stagecraft::runtime
