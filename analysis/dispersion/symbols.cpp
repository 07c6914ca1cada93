#include "analysis/dispersion/symbols.hpp"

#include <cmath>
#include <numbers>

#include <stagecraft/detail/compact_differences.hpp>

#include "input/input_error.hpp"
#include "runtime/fem/element.hpp"
#include "runtime/fem/quadrature.hpp"

namespace stagecraft::analysis {
namespace {

using enum SpaceKind;
using std::numbers::pi;
/// A wave at the quadrature points, times the roots of their weights; one column for each unknown.
using WaveValues = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, 0, 4, 2>;

Symbol scalar(Complex value) { return Symbol::Constant(1, 1, value); }

/// a^-1 b
Symbol divided(const Symbol& a, const Symbol& b) {
  if (a.rows() == 1) return b / a(0, 0);
  Symbol adjugate(2, 2);
  adjugate << a(1, 1), -a(0, 1), -a(1, 0), a(0, 0);
  return adjugate.lazyProduct(b) / (a(0, 0) * a(1, 1) - a(0, 1) * a(1, 0));
}

Symbol inner(const WaveValues& test, const WaveValues& trial) {
  return test.adjoint().lazyProduct(trial);
}

Complex compact_symbol(const std::array<double, 9>& row, double xi) {
  Complex right = 0;
  for (std::size_t k = 0; k < 5; ++k) {
    const double angle =
        (static_cast<double>(k) - 2) * xi;  // exp(i angle) - 1, without cancellation
    right += row[3 + k] * Complex(-2 * std::sin(angle / 2) * std::sin(angle / 2), std::sin(angle));
  }
  return right / (row[1] + 2 * row[0] * std::cos(xi));
}

/// SUPG's tau |a| / h: the weight that is nodally exact for steady problems on linear elements.
double upwind_weight(const StepNumbers& step, double degree) {
  if (step.courant == 0) return 0;
  const double half_peclet = step.courant / step.diffusion / (2 * degree);
  return (half_peclet < 1e-4 ? half_peclet / 3 : 1 / std::tanh(half_peclet) - 1 / half_peclet) /
         (2 * degree);
}

}  // namespace

SpatialOperator::SpatialOperator(const Discretization& discretization)
    : discretization_(discretization) {
  const SpaceKind space = discretization.space;
  if (discretization.stabilization != Stabilization::none && space != p1 && space != p2 &&
      space != q1) {
    input::refuse(
        "stabilization needs finite elements with consistent mass; use --space P1, P2 or Q1");
  }
  if (space == q1)
    flow_ = {std::cos(discretization.angle * pi / 180), std::sin(discretization.angle * pi / 180)};
  if (space == exact || space == central || space == upwind || space == compact) return;
  unknowns_ = space == p2 ? 2 : 1;
  const std::size_t dimension = space == q1 ? 2 : 1;
  const auto degree = static_cast<std::size_t>(unknowns_);
  const runtime::Element element(runtime::CellShape::cube, dimension, degree);
  const auto rule = runtime::quadrature(runtime::CellShape::cube, dimension, 2 * degree);
  for (std::size_t k = 0; k < element.size(); ++k) {
    const runtime::Point& node = element.node(k);
    Shape shape{{node[0], node[1]}, node[0] == 0.5 ? 1 : 0, {}};
    shape.table.resize(std::ssize(rule), 4);
    // Up to degree 2 the slope is linear, and a bilinear function has no Laplacian.
    const double laplacian = element.gradient(k, {1, 0, 0})[0] - element.gradient(k, {0, 0, 0})[0];
    for (Eigen::Index q = 0; q < std::ssize(rule); ++q) {
      const auto& [x, weight] = rule[static_cast<std::size_t>(q)];
      shape.table.row(q) << element.value(k, x), element.gradient(k, x)[0],
          element.gradient(k, x)[1], laplacian;
      shape.table.row(q) *= std::sqrt(weight);
    }
    shapes_.push_back(shape);
  }
}

Symbols SpatialOperator::element_symbols(const WaveVector& wave) const {
  std::array<WaveValues, 4> parts;
  parts.fill(WaveValues::Zero(shapes_[0].table.rows(), unknowns_));
  for (const Shape& shape : shapes_) {
    const Complex phase = std::polar(1.0, wave[0] * shape.node[0] + wave[1] * shape.node[1]);
    for (Eigen::Index k = 0; k < 4; ++k)
      parts[static_cast<std::size_t>(k)].col(shape.unknown) += phase * shape.table.col(k);
  }
  const auto& [value, dx, dy, laplacian] = parts;
  const WaveValues slope = flow_[0] * dx + flow_[1] * dy;
  Symbols result{inner(value, value), inner(value, slope), inner(dx, dx) + inner(dy, dy),
                 inner(slope, slope)};
  // Lumping sums each row, which is the integral of its shape function: 1 on this mesh.
  if (discretization_.space == p1_lumped) result.mass = scalar(1);
  if (discretization_.stabilization == Stabilization::none) return result;
  WaveValues recovered = laplacian;
  if (unknowns_ == 1)
    recovered = (dx * inner(value, dx)(0, 0) + dy * inner(value, dy)(0, 0)) / result.mass(0, 0);
  const std::array<WaveValues, 2> tests{slope, -laplacian};
  const std::array<WaveValues, 3> trials{value, slope, -recovered};
  for (std::size_t k = 0; k < 6; ++k)
    result.inside[k / 3][k % 3] = inner(tests[k / 3], trials[k % 3]);
  return result;
}

Symbols SpatialOperator::symbols(const WaveVector& wave) const {
  if (!shapes_.empty()) return element_symbols(wave);
  const double xi = wave[0];
  if (discretization_.space == exact)
    return {scalar(1), scalar({0, xi}), scalar(xi * xi), scalar(xi * xi)};
  if (discretization_.space == compact) {
    const Complex first = compact_symbol(detail::CompactDifferences::first<double>[2], xi);
    const double second = -compact_symbol(detail::CompactDifferences::second<double>[2], xi).real();
    return {scalar(1), scalar({0, first.imag()}), scalar(second), scalar(second)};
  }
  const double second_difference = 4 * std::sin(xi / 2) * std::sin(xi / 2);
  return {scalar(1),
          scalar({discretization_.space == upwind ? second_difference / 2 : 0, std::sin(xi)}),
          scalar(second_difference), scalar(second_difference)};
}

double SpatialOperator::largest_xi() const { return pi * static_cast<double>(unknowns_); }

std::vector<WaveVector> SpatialOperator::sample_waves(int count) const {
  std::vector<WaveVector> waves;
  // Some limits are set by the longest waves.
  for (const double xi : {1e-3, 3e-3, 1e-2, 3e-2}) waves.push_back(along_flow(xi));
  if (discretization_.space != q1) {
    for (int i = 1; i <= count; ++i) waves.push_back({pi * i / count, 0});
    return waves;
  }
  const int side = count / 4;
  for (int i = 0; i <= side; ++i) {
    for (int j = 1 - side; j <= side; ++j) waves.push_back({pi * i / side, pi * j / side});
  }
  return waves;
}

Symbol SpatialOperator::rate(const Symbols& s, const StepNumbers& step) const {
  Symbol mass = s.mass;
  Symbol stiffness = step.courant * s.convection + step.diffusion * s.diffusion;
  if (discretization_.stabilization == Stabilization::supg) {
    const double weight = upwind_weight(step, static_cast<double>(unknowns_));
    mass += weight * s.inside[0][0];
    stiffness += weight * (step.courant * s.inside[0][1] + step.diffusion * s.inside[0][2]);
  }
  return -divided(mass, stiffness);
}

Symbol SpatialOperator::second_rate(const Symbols& s, double courant) {
  return -courant * courant * divided(s.mass, s.streamline);
}

std::vector<Complex> branches(const Symbol& symbol) {
  if (symbol.rows() == 1) return {symbol(0, 0)};
  const Complex mean = (symbol(0, 0) + symbol(1, 1)) / 2.0;
  const Complex half_gap = (symbol(0, 0) - symbol(1, 1)) / 2.0;
  const Complex root = std::sqrt(half_gap * half_gap + symbol(0, 1) * symbol(1, 0));
  // (symbol - second) removes the second eigenvector's part from the plane wave, and so measures
  // the first one's.
  const auto part_without = [&](Complex eigenvalue) {
    return std::norm(symbol(0, 0) + symbol(0, 1) - eigenvalue) +
           2 * std::norm(symbol(1, 0) + symbol(1, 1) - eigenvalue);
  };
  if (part_without(mean - root) >= part_without(mean + root)) return {mean + root, mean - root};
  return {mean - root, mean + root};
}

}  // namespace stagecraft::analysis
