#include "analysis/dispersion/spatial_operator.hpp"

#include <Eigen/Eigenvalues>
#include <cmath>
#include <numbers>

#include "input/input_error.hpp"

namespace stagecraft::analysis {
namespace {

using std::numbers::pi;

/// SUPG's tau |a| / h: the weight that is nodally exact for steady problems on linear elements.
double upwind_weight(const StepNumbers& step, double degree) {
  if (step.courant == 0) return 0;
  const double half_peclet = step.courant / step.diffusion / (2 * degree);
  return (half_peclet < 1e-4 ? half_peclet / 3 : 1 / std::tanh(half_peclet) - 1 / half_peclet) /
         (2 * degree);
}

/// The `count` longest along one axis; but xi itself in place of the last, if it is shorter still.
std::vector<double> axis_aliases(double xi, std::size_t count) {
  std::vector<double> all{xi};
  for (std::size_t k = 1; k <= count; ++k) {
    for (const double sign : {-1.0, 1.0})
      all.push_back(xi + sign * 2 * pi * static_cast<double>(k));
  }
  std::ranges::stable_sort(all, {}, [](double x) { return std::abs(x); });
  all.resize(count);
  if (std::ranges::count(all, xi) == 0) all.back() = xi;
  return all;
}

/// Of quadratic elements on a line. (symbol - second) removes the second eigenvector's part from
/// the plane wave, and so measures the first one's.
Complex nearer_of_two(const Symbol& symbol) {
  const auto part_without = [&](Complex eigenvalue) {
    return std::norm(symbol(0, 0) + symbol(0, 1) - eigenvalue) +
           2 * std::norm(symbol(1, 0) + symbol(1, 1) - eigenvalue);
  };
  const std::vector<Complex> both = branches(symbol);
  return both[part_without(both[1]) >= part_without(both[0]) ? 0 : 1];
}

}  // namespace

void require_small_symbols(const Discretization& discretization, const std::string& what) {
  if (discretization.unknowns() > max_coupled_unknowns)
    input::refuse(
        "{} couples the axes, and on squares that is analysed up to Q3; use --space P{} for the "
        "waves along an axis",
        what, discretization.degree);
}

SpatialOperator::SpatialOperator(const Discretization& discretization)
    : discretization_(discretization) {
  const SpaceKind space = discretization.space;
  if (discretization.stabilization != Stabilization::none) {
    if (space != SpaceKind::line && space != SpaceKind::square)
      input::refuse(
          "stabilization needs continuous finite elements with consistent mass; use --space P1, P2 "
          "or Q1, or a higher degree");
    require_small_symbols(discretization, "stabilization");
  }
  if (discretization.has_elements()) cell_.emplace(discretization);
  if (space != SpaceKind::square) return;
  flow_ = {std::cos(discretization.angle * pi / 180), std::sin(discretization.angle * pi / 180)};
  if (discretization.degree > 1 && discretization.stabilization == Stabilization::none)
    axis_ = std::make_shared<SpatialOperator>(Discretization{.degree = discretization.degree});
}

const Symbols& SpatialOperator::symbols(const WaveVector& wave) const {
  if (std::exchange(last_wave_, wave) != wave)
    last_symbols_ =
        cell_ ? cell_->symbols(wave, flow_) : difference_symbols(discretization_.space, wave[0]);
  return last_symbols_;
}

double SpatialOperator::largest_xi() const {
  return pi * static_cast<double>(discretization_.unknowns_on_axis());
}

std::vector<WaveVector> SpatialOperator::sample_waves(int count) const {
  std::vector<WaveVector> waves;
  // Some limits are set by the longest waves.
  for (const double xi : {1e-3, 3e-3, 1e-2, 3e-2}) waves.push_back(along_flow(xi));
  if (discretization_.dimension() == 1) {
    for (int i = 1; i <= count; ++i) waves.push_back({pi * i / count, 0});
    return waves;
  }
  const int side = std::max(2, count / (4 * static_cast<int>(discretization_.degree)));
  for (int i = 0; i <= side; ++i) {
    for (int j = 1 - side; j <= side; ++j) waves.push_back({pi * i / side, pi * j / side});
  }
  return waves;
}

std::vector<WaveVector> SpatialOperator::aliases(const WaveVector& wave) const {
  const std::size_t count = discretization_.unknowns_on_axis();
  std::vector<WaveVector> all;
  for (const double y : axis_aliases(wave[1], discretization_.dimension() == 2 ? count : 1)) {
    for (const double x : axis_aliases(wave[0], count)) all.push_back({x, y});
  }
  std::ranges::stable_sort(all, {}, [](const WaveVector& k) { return std::hypot(k[0], k[1]); });
  return all;
}

Symbol SpatialOperator::rate(const WaveVector& wave, const StepNumbers& step) const {
  const Symbols& s = symbols(wave);
  Symbol stiffness = -(step.courant * s.convection + step.diffusion * s.diffusion);
  if (discretization_.stabilization != Stabilization::supg) return divided(s.mass, stiffness);
  const double weight = upwind_weight(step, static_cast<double>(discretization_.degree));
  stiffness -= weight * (step.courant * s.inside[0][1] + step.diffusion * s.inside[0][2]);
  return divided(s.mass + weight * s.inside[0][0], stiffness);
}

Symbol SpatialOperator::second_rate(const WaveVector& wave, double courant) const {
  const Symbols& s = symbols(wave);
  return -courant * courant * divided(s.mass, s.streamline);
}

std::vector<Complex> SpatialOperator::remembered(const WaveVector& wave, const StepNumbers& step,
                                                 bool own_only) const {
  const double size = std::abs(step.courant) + step.diffusion;
  if (size == 0) return {0};
  const StepNumbers unit{step.courant / size, step.diffusion / size};
  if (unit_rates_.size() > 100'000) unit_rates_.clear();
  std::vector<Complex>& known =
      unit_rates_[{wave[0], wave[1], unit.courant, unit.diffusion, own_only ? 1.0 : 0.0}];
  if (known.empty()) {
    const Symbol symbol = rate(wave, unit);
    known = own_only ? std::vector{own_branch(wave, symbol)} : branches(symbol);
    // The fastest branch's round-off must not make the slowest grow.
    const double noise = 1e-14 * symbol.norm();
    for (Complex& z : known) {
      if (z.real() > 0 && z.real() < noise) z.real(0);
    }
  }
  std::vector<Complex> scaled = known;
  for (Complex& z : scaled) z *= size;
  return scaled;
}

std::vector<Complex> SpatialOperator::rates(const WaveVector& wave, const StepNumbers& step) const {
  if (!axis_)
    return discretization_.has_few_branches() ? branches(rate(wave, step))
                                              : remembered(wave, step, false);
  const std::vector<Complex> up =
      axis_->rates({wave[1], 0}, {flow_[1] * step.courant, step.diffusion});
  std::vector<Complex> sums;
  for (const Complex x : axis_->rates({wave[0], 0}, {flow_[0] * step.courant, step.diffusion})) {
    for (const Complex y : up) sums.push_back(x + y);
  }
  return sums;
}

Complex SpatialOperator::own_rate(const WaveVector& wave, const StepNumbers& step) const {
  if (!axis_)
    return discretization_.has_few_branches() ? own_branch(wave, rate(wave, step))
                                              : remembered(wave, step, true)[0];
  return axis_->own_rate({wave[0], 0}, {flow_[0] * step.courant, step.diffusion}) +
         axis_->own_rate({wave[1], 0}, {flow_[1] * step.courant, step.diffusion});
}

Complex SpatialOperator::own_branch(const WaveVector& wave, const Symbol& symbol) const {
  if (!cell_ || symbol.rows() == 1 || !symbol.allFinite()) return symbol(0, 0);
  if (discretization_.has_few_branches()) return nearer_of_two(symbol);
  const Eigen::ComplexEigenSolver<Symbol> solver(symbol);
  std::vector<WaveVector> longer = aliases(wave);
  longer.erase(std::ranges::find(longer, wave) + 1, longer.end());
  Eigen::MatrixXd shares = cell_->shares(wave, solver.eigenvectors(), longer);
  Eigen::Index mode = 0;
  for (Eigen::Index alias = 0; alias < shares.rows(); ++alias) {
    shares.row(alias).maxCoeff(&mode);
    shares.col(mode).setConstant(-1);
  }
  return solver.eigenvalues()[mode];
}

std::vector<Complex> branches(const Symbol& symbol) {
  if (symbol.rows() == 1) return {symbol(0, 0)};
  if (symbol.rows() > 2) {
    if (!symbol.allFinite()) return {std::numeric_limits<double>::infinity()};
    const Eigen::VectorXcd values = Eigen::ComplexEigenSolver<Symbol>(symbol, false).eigenvalues();
    return {values.begin(), values.end()};
  }
  const Complex mean = (symbol(0, 0) + symbol(1, 1)) / 2.0;
  const Complex half_gap = (symbol(0, 0) - symbol(1, 1)) / 2.0;
  const Complex root = std::sqrt(half_gap * half_gap + symbol(0, 1) * symbol(1, 0));
  return {mean + root, mean - root};
}

}  // namespace stagecraft::analysis
