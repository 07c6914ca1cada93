#include "runtime/differences/grid_lines.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <stagecraft/detail/compact_differences.hpp>

namespace stagecraft::runtime {
namespace {

/// Of node j, or in the right half of its mirror image.
const std::array<double, 9>& compact_weights(int derivative, std::size_t j, std::size_t nodes) {
  const auto& rows = derivative == 1 ? detail::CompactDifferences::first<double>
                                     : detail::CompactDifferences::second<double>;
  return rows[std::min<std::size_t>({j, nodes - 1 - j, 2})];
}

std::vector<Tridiagonal::Row> compact_left_sides(int derivative, std::size_t nodes) {
  std::vector<Tridiagonal::Row> rows(nodes);
  for (std::size_t j = 0; j < nodes; ++j) {
    std::copy_n(compact_weights(derivative, j, nodes).begin(), 3, rows[j].begin());
    if (2 * j >= nodes) std::ranges::reverse(rows[j]);
  }
  return rows;
}

}  // namespace

Tridiagonal::Tridiagonal(std::vector<Row> rows) : rows_(std::move(rows)) {
  for (std::size_t k = 0; k < rows_.size(); ++k) {
    if (k > 0) rows_[k][1] -= (rows_[k][0] *= rows_[k - 1][1]) * rows_[k - 1][2];
    rows_[k][1] = 1 / rows_[k][1];
  }
}

void Tridiagonal::solve(const GridLine& line, std::span<double> values) const {
  for (std::size_t k = 1; k < line.count; ++k) values[line[k]] -= rows_[k][0] * values[line[k - 1]];
  double next = 0;
  for (std::size_t k = line.count; k-- > 0;)
    next = values[line[k]] = (values[line[k]] - rows_[k][2] * next) * rows_[k][1];
}

CompactDerivative::CompactDerivative(int derivative, std::size_t nodes, double spacing)
    : derivative_(derivative),
      scale_(std::pow(spacing, -derivative)),
      left_(compact_left_sides(derivative, nodes)) {}

void CompactDerivative::apply(const GridLine& line, std::span<const double> values,
                              std::span<double> out) const {
  for (std::size_t j = 0; j < line.count; ++j) {
    const std::array<double, 9>& weights = compact_weights(derivative_, j, line.count);
    const bool mirrored = 2 * j >= line.count;
    double sum = 0;
    for (std::size_t k = 0; k < 6; ++k) {
      // Differences, as the weights sum to 0: a constant then leaves no round-off.
      if (weights[3 + k] != 0)
        sum += weights[3 + k] * (values[line[mirrored ? j + 2 - k : j + k - 2]] - values[line[j]]);
    }
    out[line[j]] = (mirrored && derivative_ == 1 ? -scale_ : scale_) * sum;
  }
  left_.solve(line, out);
}

/// The homogeneous solutions are exp(p x / h) and exp(-q x / h). The published row fits both with
/// one parameter, and so is exact only if a or c is 0.
Tridiagonal::Row exact_stencil(double a, double k, double c, double spacing) {
  const double w = (std::abs(a) + std::sqrt(a * a + 4 * c * k)) / 2;
  if (w == 0) return {0, c, 0};
  const double p = k > 0 ? w * spacing / k : std::numeric_limits<double>::infinity();
  const double q = c * spacing / w;
  const double s = c / (std::expm1(-p) * std::expm1(-q));
  const double upstream = -s * std::exp(-q);
  const double downstream = -s * std::exp(-p);
  const double centre = c - upstream - downstream;
  return a >= 0 ? Tridiagonal::Row{upstream, centre, downstream}
                : Tridiagonal::Row{downstream, centre, upstream};
}

}  // namespace stagecraft::runtime
