#include "analysis/dispersion/fully_discrete.hpp"

#include <Eigen/LU>
#include <cmath>

#include "analysis/dispersion/recurrence_waves.hpp"
#include "runtime/solvers/dense.hpp"

namespace stagecraft::analysis {
namespace {

/// From ln G, and from turn(gap), the change of arg G between xi - gap and xi + gap.
template <class Turn>
Dispersion measured(double xi, const StepNumbers& step, Complex log_g, Turn turn) {
  Dispersion point{xi, step, std::exp(log_g.real())};
  // Weaker damping is lost in the round-off of |G|.
  if (step.diffusion * xi * xi >= 1e-11)
    point.damping_ratio = -log_g.real() / (step.diffusion * xi * xi);
  if (step.courant > 0) {
    const double gap = 1e-5 * std::min(xi, 1.0) / std::max(1.0, step.courant / 30);
    point.phase_error = -log_g.imag() / (step.courant * xi) - 1;
    point.group_velocity = -turn(gap) / (2 * gap * step.courant);
  }
  return point;
}

/// A point on a way along which arg G is followed, from 0.
struct Waypoint {
  double place = 0;
  Complex g = 1;
  double phase = 0;
};

template <class Factor>
Waypoint follow(const Waypoint& from, double place, const Factor& factor, int halvings = 12) {
  const Complex g = factor(place);
  const double turn = std::arg(g * std::conj(from.g));
  if (!std::isfinite(turn)) return {place, from.g, from.phase};
  if (std::abs(turn) < 1 || halvings == 0) return {place, g, from.phase + turn};
  return follow(follow(from, (from.place + place) / 2, factor, halvings - 1), place, factor,
                halvings - 1);
}

}  // namespace

Dispersion exact_in_time(const SpatialOperator& space, double xi, const StepNumbers& step) {
  const auto rate = [&](double at) { return space.own_rate(space.along_flow(at), step); };
  return measured(xi, step, rate(xi),
                  [&](double gap) { return (rate(xi + gap) - rate(xi - gap)).imag(); });
}

FullyDiscrete::FullyDiscrete(const Method& method, const Discretization& discretization)
    : method_(method), space_(discretization), amplifier_(method) {
  // The analysis needs no more for SUPG than that G is a function of z.
  runtime::require_fit(
      {.takes_supg = method.depends_on_z_alone(),
       .takes_least_squares = method.increment.has_value()},
      {.has_supg = discretization.stabilization == Stabilization::supg,
       .has_least_squares = discretization.stabilization == Stabilization::least_squares},
      method.name);
  if (!acts_on_rates()) require_small_symbols(discretization, method.name);
}

bool FullyDiscrete::acts_on_rates() const {
  return method_.depends_on_z_alone() &&
         space_.discretization().stabilization != Stabilization::least_squares;
}

/// The residual of increment i is dU_i + sum_j A_ij L dU_j + F_i L u*, and equation k tests it with
/// (delta_ik + A_ik L) v. The Galerkin part has its diffusion integrated by parts.
Symbol FullyDiscrete::least_squares_step(const WaveVector& wave, const StepNumbers& step) const {
  const Symbols& s = space_.symbols(wave);
  const IncrementForm& form = *method_.increment;
  const Eigen::MatrixXd a = runtime::to_matrix(form.A);
  const Eigen::VectorXd f = runtime::to_matrix({form.F}).transpose();
  const Eigen::MatrixXd normal = a.transpose().lazyProduct(a);
  const Eigen::Index m = s.mass.rows();
  const auto [c, d] = step;
  const double excess = m == 1 && d > 0 ? c * (runtime::least_squares_peclet - c / d) : 1;
  const auto tested = [&, c = c, d = d](std::size_t trial) -> Symbol {
    return (c * s.inside[0][trial] + d * s.inside[1][trial]) / std::max(excess, 1.0);
  };
  const Symbol v_lu = c * s.convection + d * s.diffusion;
  const Symbol lv_u = tested(0);
  const Symbol lv_lu = c * tested(1) + d * tested(2);

  Eigen::MatrixXcd system(a.rows() * m, a.rows() * m);
  Eigen::MatrixXcd load(a.rows() * m, m);
  for (Eigen::Index k = 0; k < a.rows(); ++k) {
    for (Eigen::Index j = 0; j < a.rows(); ++j) {
      system.block(k * m, j * m, m, m) =
          (k == j ? 1.0 : 0.0) * s.mass + a(k, j) * v_lu + a(j, k) * lv_u + normal(k, j) * lv_lu;
    }
    load.middleRows(k * m, m) = -f(k) * v_lu - a.col(k).dot(f) * lv_lu;
  }
  const Eigen::MatrixXcd increments = system.partialPivLu().solve(load);
  Symbol growth = Symbol::Identity(m, m);
  for (Eigen::Index k = 0; k < a.rows(); ++k) growth += increments.middleRows(k * m, m);

  const Symbol rate = space_.rate(wave, step);
  Symbol start = Symbol::Zero(m, m);
  for (std::size_t k = form.start.size(); k-- > 0;)
    start = (start.lazyProduct(rate) + form.start[k] * Symbol::Identity(m, m)).eval();
  return growth.lazyProduct(start);
}

Symbol FullyDiscrete::matrix_step(const WaveVector& wave, const StepNumbers& step) const {
  if (!amplifier_.is_pair()) return least_squares_step(wave, step);
  const auto rate_of = [&](const runtime::Terms& terms) {
    return space_.rate(wave,
                       {terms.convection ? step.courant : 0, terms.diffusion ? step.diffusion : 0});
  };
  return amplifier_.of_matrices(rate_of(method_.explicit_terms),
                                rate_of(method_.explicit_terms.others()));
}

std::vector<Complex> FullyDiscrete::amplification(const WaveVector& wave,
                                                  const StepNumbers& step) const {
  const auto* const plan = method_.recurrence();
  if (!acts_on_rates())
    return plan != nullptr ? recurrence_amplification(plan->recurrence, space_, wave, step, false)
                           : branches(matrix_step(wave, step));
  std::vector<Complex> values = space_.rates(wave, step);
  for (Complex& z : values)
    z = plan != nullptr ? largest_factor(plan->recurrence, z) : amplifier_(z);
  return values;
}

Complex FullyDiscrete::principal(Complex z) const {
  const auto* const plan = method_.recurrence();
  return plan != nullptr ? principal_factor(plan->recurrence, z) : amplifier_(z);
}

Complex FullyDiscrete::physical(double xi, const StepNumbers& step) const {
  const WaveVector wave = space_.along_flow(xi);
  if (acts_on_rates()) return principal(space_.own_rate(wave, step));
  if (const auto* const plan = method_.recurrence())
    return recurrence_amplification(plan->recurrence, space_, wave, step, true)[0];
  return space_.own_branch(wave, matrix_step(wave, step));
}

/// Where there are gaps between the branches, arg G is not continuous in xi. It is in the step.
double FullyDiscrete::phase_along_ray(Complex z) const {
  Waypoint at;
  while (at.place < 1) {
    const double reach = 0.3 / std::abs(z) + at.place / (4 + static_cast<double>(method_.b.size()));
    at = follow(at, std::min(1.0, at.place + reach),
                [&](double share) { return principal(share * z); });
  }
  return at.phase;
}

std::vector<Dispersion> FullyDiscrete::dispersion(const std::vector<double>& xis,
                                                  const StepNumbers& step) const {
  return dispersion_along(xis, [&](double) { return step; });
}

std::vector<Dispersion> FullyDiscrete::dispersion_along(const std::vector<double>& xis,
                                                        const Path& path) const {
  std::vector<Dispersion> result;
  Waypoint at;
  for (const double xi : xis) {
    const StepNumbers step = path(xi);
    const auto [c, d] = step;
    if (acts_on_rates() && !space_.discretization().has_few_branches())
      at = {xi, 1, phase_along_ray(space_.own_rate(space_.along_flow(xi), step))};
    // Strides so short that G cannot turn fully round unseen: in the exact exponent, a fraction of
    // its distance from the nearer end of the branch, at which it returns to 0.
    while (at.place < xi && c > 0) {
      const double near = std::min(at.place, std::abs(space_.largest_xi() - at.place));
      const double reach = 0.15 / (c + d * at.place + std::sqrt(d)) +
                           near / (4 + static_cast<double>(method_.b.size()));
      at = follow(at, std::min(xi, at.place + reach),
                  [&](double place) { return physical(place, path(place)); });
    }
    const auto turn = [&](double gap) {
      return std::arg(physical(xi + gap, step) * std::conj(physical(xi - gap, step)));
    };
    result.push_back(measured(xi, step, {std::log(std::abs(physical(xi, step))), at.phase}, turn));
  }
  return result;
}

}  // namespace stagecraft::analysis
