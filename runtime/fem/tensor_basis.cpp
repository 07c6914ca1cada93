#include "runtime/fem/tensor_basis.hpp"

#include <algorithm>
#include <utility>

#include "runtime/fem/element.hpp"
#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {
namespace {

using LineMatrix = TensorBasis::Matrix;

template <class Entry>
LineMatrix line_matrix(std::size_t rows, std::size_t columns, Entry entry) {
  LineMatrix matrix{rows, columns, std::vector<double>(rows * columns)};
  for (std::size_t k = 0; k < rows * columns; ++k) matrix.entries[k] = entry(k % rows, k / rows);
  return matrix;
}

/// out[o][i][s] = sum_j matrix(i, j) in[o][j][s], for o < outer and s < inner.
struct AxisSweep {
  const LineMatrix& matrix;
  std::size_t inner;
  std::size_t outer;
  const Group* in;
  Group* out;
  bool adds = false;
};

/// R rows from `first` on, for two vectors at a time where a group has them. Their sums stay in
/// registers.
template <std::size_t R, std::size_t W>
void sweep_rows(const AxisSweep& sweep, std::size_t first) {
  constexpr std::size_t S = W == group_size ? 1 : 2;
  const std::size_t inner = sweep.inner * (group_size / W);
  const std::size_t rows = sweep.matrix.rows;
  const std::size_t columns = sweep.matrix.columns;
  const double* const entries = sweep.matrix.entries.data() + first;
  const bool adds = sweep.adds;
  const auto* in = reinterpret_cast<const Vector<W>*>(sweep.in);
  auto* out = reinterpret_cast<Vector<W>*>(sweep.out) + first * inner;
  for (std::size_t o = sweep.outer; o-- > 0; in += columns * inner, out += rows * inner) {
    for (std::size_t s = 0; s < inner; s += S) {
      std::array<Vector<W>, R * S> sums;
#pragma GCC unroll 12
      for (std::size_t k = 0; k < R * S; ++k) sums[k] = entries[k / S] * in[s + k % S];
      for (std::size_t j = 1; j < columns; ++j) {
#pragma GCC unroll 12
        for (std::size_t k = 0; k < R * S; ++k)
          sums[k] += entries[j * rows + k / S] * in[j * inner + s + k % S];
      }
      if (adds) {
#pragma GCC unroll 12
        for (std::size_t k = 0; k < R * S; ++k) sums[k] += out[k / S * inner + s + k % S];
      }
#pragma GCC unroll 12
      for (std::size_t k = 0; k < R * S; ++k) out[k / S * inner + s + k % S] = sums[k];
    }
  }
}

template <std::size_t R>
void sweep_some_rows(const AxisSweep& sweep, std::size_t first) {
  vectorized([&](auto width) { sweep_rows<R, width>(sweep, first); });
}

void run_sweep(const AxisSweep& sweep) {
  static constexpr auto kernels = []<std::size_t... R>(std::index_sequence<R...>) {
    return std::array{sweep_some_rows<R + 1>...};
  }(std::make_index_sequence<6>{});
  std::size_t first = 0;
  for (std::size_t left = (sweep.matrix.rows - 1) / kernels.size() + 1; left > 0; --left) {
    const std::size_t rows = (sweep.matrix.rows - first) / left;
    kernels[rows - 1](sweep, std::exchange(first, first + rows));
  }
}

}  // namespace

TensorBasis::TensorBasis(std::size_t degree, const AxisRules& rules) : width_(degree + 1) {
  const Element line(CellShape::cube, 1, degree);
  for (const std::vector<QuadraturePoint>& rule : rules) {
    Axis& axis = axes_.emplace_back();
    const std::size_t count = rule.size();
    for (std::size_t slope = 0; slope < 2; ++slope) {
      axis.to_points[slope] = line_matrix(count, width_, [&](std::size_t q, std::size_t i) {
        return slope == 0 ? line.value(i, rule[q].x) : line.gradient(i, rule[q].x)[0];
      });
      axis.to_nodes[slope] = line_matrix(width_, count, [&](std::size_t i, std::size_t q) {
        return axis.to_points[slope].entries[i * count + q];
      });
    }
    for (std::size_t k = 0; k < 4; ++k) {
      axis.to_pairs[k] = line_matrix(width_ * width_, count, [&](std::size_t pair, std::size_t q) {
        return axis.to_nodes[k / 2].entries[q * width_ + pair / width_] *
               axis.to_nodes[k % 2].entries[q * width_ + pair % width_];
      });
    }
    axis.nodes_before = std::exchange(nodes_, nodes_ * width_);
    axis.points_before = std::exchange(points_, points_ * count);
  }
  for (Axis& axis : axes_) {
    axis.nodes_after = nodes_ / axis.nodes_before / width_;
    axis.points_after = points_ / axis.points_before / axis.to_points[0].rows;
  }
}

Group* TensorBasis::spare(std::size_t axis, std::size_t part, std::size_t size) {
  std::vector<Group>& space = spare_[2 * part + axis % 2];
  if (space.size() < size) space.resize(size);
  return space.data();
}

void TensorBasis::evaluate(const Group* nodal, const Parts& out) {
  std::array<const Group*, 4> done{nodal};
  for (std::size_t a = 0; a < axes_.size(); ++a) {
    const Axis& axis = axes_[a];
    const std::size_t size = axis.points_before * axis.to_points[0].rows * axis.nodes_after;
    const bool is_last = a + 1 == axes_.size();
    for (std::size_t k = a + 2; k-- > 0;) {
      if (out[k] == nullptr && (k > 0 || is_last)) continue;
      Group* const next = is_last ? out[k] : spare(a, k, size);
      const bool is_slope = k == a + 1;
      run_sweep({axis.to_points[is_slope ? 1 : 0], axis.points_before, axis.nodes_after,
                 done[is_slope ? 0 : k], next});
      done[k] = next;
    }
  }
}

void TensorBasis::test(const Parts& parts, Group* nodal) {
  Parts left = parts;
  for (std::size_t a = axes_.size(); a-- > 0;) {
    const Axis& axis = axes_[a];
    Parts next{};
    for (std::size_t k = 0; k <= a + 1; ++k) {
      if (left[k] == nullptr) continue;
      const std::size_t to = k == a + 1 ? 0 : k;
      const bool adds = next[to] != nullptr;
      next[to] = a == 0 ? nodal : spare(a, to, axis.points_before * width_ * axis.nodes_after);
      run_sweep({axis.to_nodes[to == k ? 0 : 1], axis.points_before, axis.nodes_after, left[k],
                 next[to], adds});
    }
    left = next;
  }
}

const Group* TensorBasis::matrix(const PartPairs& coefficients) {
  PartPairs left = coefficients;
  for (std::size_t a = 0; a < axes_.size(); ++a) {
    const Axis& axis = axes_[a];
    const std::size_t inner = axis.nodes_before * axis.nodes_before;
    PartPairs next{};
    for (std::size_t k = 0; k < 16; ++k) {
      if (left[k / 4][k % 4] == nullptr) continue;
      const std::size_t test_slope = k / 4 == a + 1 ? 1 : 0;
      const std::size_t trial_slope = k % 4 == a + 1 ? 1 : 0;
      const std::size_t to = k - (a + 1) * (4 * test_slope + trial_slope);
      Group*& sum = next[to / 4][to % 4];
      const bool adds = sum != nullptr;
      sum = spare(a, to, inner * width_ * width_ * axis.points_after);
      run_sweep({axis.to_pairs[2 * test_slope + trial_slope], inner, axis.points_after,
                 left[k / 4][k % 4], sum, adds});
    }
    left = next;
  }
  return left[0][0];
}

std::size_t TensorBasis::place(std::size_t node) const {
  std::size_t sum = 0;
  for (const Axis& axis : axes_)
    sum += node / axis.nodes_before % width_ * axis.nodes_before * axis.nodes_before;
  return sum;
}

}  // namespace stagecraft::runtime
