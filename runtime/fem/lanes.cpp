#include "runtime/fem/lanes.hpp"

#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {
namespace {

/// So many lanes are summed in registers at a time.
constexpr std::size_t lane_group = 16;

}  // namespace

STAGECRAFT_VECTORIZED void sum_products(double* out, const Lanes* a, const Lanes* b,
                                        std::size_t count) {
  for (std::size_t first = 0; first < Program::batch; first += lane_group) {
    std::array<double, lane_group> sum{};
    for (std::size_t k = 0; k < count; ++k) {
#pragma GCC unroll 16
      for (std::size_t i = 0; i < lane_group; ++i)
        sum[i] += a[k].data()[first + i] * b[k].data()[first + i];
    }
#pragma GCC unroll 16
    for (std::size_t i = 0; i < lane_group; ++i) out[first + i] = sum[i];
  }
}

STAGECRAFT_VECTORIZED void sum_weighted(Lanes& out, const double* weights, const Lanes* rows,
                                        std::size_t count) {
  for (std::size_t first = 0; first < Program::batch; first += lane_group) {
    std::array<double, lane_group> sum{};
    for (std::size_t k = 0; k < count; ++k) {
#pragma GCC unroll 16
      for (std::size_t i = 0; i < lane_group; ++i) sum[i] += weights[k] * rows[k].data()[first + i];
    }
#pragma GCC unroll 16
    for (std::size_t i = 0; i < lane_group; ++i) out.data()[first + i] = sum[i];
  }
}

STAGECRAFT_VECTORIZED void add_products(Lanes* rows, const Lanes* a, const Lanes& factor,
                                        std::size_t count) {
  for (std::size_t k = 0; k < count; ++k) {
#pragma omp simd
    for (std::size_t i = 0; i < Program::batch; ++i)
      rows[k].data()[i] += a[k].data()[i] * factor.data()[i];
  }
}

}  // namespace stagecraft::runtime
