#include "analysis/dispersion/courant_limits.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace stagecraft::analysis {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double end_of_search = 1e6;
constexpr int wave_count = 48;

/// Where `holds` ends, between a value at which it holds and one at which it does not.
template <class Holds>
double bisect(double good, double bad, const Holds& holds, double precision = 1e-9) {
  while (bad - good > precision * bad && bad > 1e-300) {
    const double middle = (good + bad) / 2;
    (holds(middle) ? good : bad) = middle;
  }
  return good;
}

/// The first value of start, start * ratio, ... at which `holds` fails; infinite beyond `end`.
template <class Holds>
double first_failure(double start, double ratio, double end, const Holds& holds) {
  double x = start;
  while (x <= end && holds(x)) x *= ratio;
  if (x > end) return infinity;
  return x;
}

/// The least value of `cost` over all waves: the best sample, improved by a pattern search.
template <class Cost>
double least_over_waves(const SpatialOperator& space, Cost cost) {
  WaveVector best{};
  double least = infinity;
  const auto attempt = [&](const WaveVector& wave) {
    const double value = cost(wave, least);
    if (!(value < least)) return false;
    least = value;
    best = wave;
    return true;
  };
  // Short waves first: they usually set the limit, which then cuts the other searches short.
  const std::vector<WaveVector> waves = space.sample_waves(wave_count);
  std::for_each(waves.rbegin(), waves.rend(), attempt);
  const std::size_t axes = space.discretization().dimension();
  for (int level = 0; level < 20; ++level) {
    const double stride = 0.15 * std::pow(0.6, level);
    for (std::size_t move = 0; move < 2 * axes; ++move) {
      WaveVector wave = best;
      wave[move / 2] += move % 2 == 0 ? stride : -stride;
      if (std::abs(wave[0]) <= std::numbers::pi || space.discretization().space != SpaceKind::exact)
        attempt(wave);
    }
  }
  return least;
}

double largest_modulus(const std::vector<Complex>& values) {
  return std::sqrt(std::norm(std::ranges::max(values, {}, [](Complex z) { return std::norm(z); })));
}

/// m, where the space damps long waves at the rate xi^m; infinite if it does not damp them.
double spatial_dissipation_power(const SpatialOperator& space) {
  // Here the damping of long waves is below round-off. An upwind flux and SUPG have the same power.
  if (const Discretization& d = space.discretization(); !d.has_few_branches()) {
    const bool damps =
        d.space == SpaceKind::discontinuous || d.stabilization == Stabilization::supg;
    return damps ? 2 * static_cast<double>(d.degree) + 2 : infinity;
  }
  const auto damping = [&](double xi) {
    return -space.own_rate(space.along_flow(xi), {1, 0}).real();
  };
  return damping(1) < 1e-12 ? infinity : std::round(std::log2(damping(0.2) / damping(0.1)));
}

/// In pure convection a scheme can be unstable by less than any round-off. What the generator has
/// proved about the imaginary axis decides those cases.
std::optional<double> proved_limit(const FullyDiscrete& scheme) {
  const Method& method = scheme.method();
  const SpatialOperator& space = scheme.space();
  const double power = spatial_dissipation_power(space);
  if (method.imaginary_interval == 0 && method.dissipation_order.value_or(0) + 1 < power) return 0;
  if (std::isfinite(power)) return std::nullopt;
  return method.imaginary_interval / -least_over_waves(space, [&](const WaveVector& wave, double) {
           return -largest_modulus(space.rates(wave, {1, 0}));
         });
}

double round_off_in_g(const FullyDiscrete& scheme, double courant) {
  const Discretization& space = scheme.space().discretization();
  const bool is_recurrence = scheme.method().recurrence() != nullptr;
  double round_off = is_recurrence ? 1e-11 : 1e-13;
  if (is_recurrence && !scheme.method().depends_on_z_alone())
    round_off *= std::max(1.0, courant * courant);
  if (space.stabilization == Stabilization::least_squares) round_off = 1e-9;
  if (scheme.method().depends_on_z_alone() || space.has_few_branches()) return round_off;
  // G is then an eigenvalue of a matrix, whose fastest rates grow with the degree.
  return round_off * std::pow(space.unknowns_on_axis(), 2);
}

/// Past a true limit the growth is plain. If it is still near round-off, that alone hid it before.
bool is_hidden_growth(const FullyDiscrete& scheme, const Regime& regime, double limit) {
  return scheme.method().recurrence() != nullptr && regime.is_pure_convection() && limit < 1 &&
         largest_amplification(scheme, regime.at(1.5 * limit)) <
             1 + 100 * round_off_in_g(scheme, limit);
}

std::size_t solves_per_step(const Method& method) {
  std::size_t solves = 0;
  if (const auto* const plan = method.recurrence()) {
    const detail::Recurrence<double>& r = plan->recurrence;
    const std::vector<double> none(r.columns());
    for (std::size_t i = 0; i < r.stages(); ++i)
      solves += r.convective[i] != none || r.diffusive[i] != none ? 1U : 0U;
    return solves;
  }
  if (const auto* const plan = std::get_if<detail::RosenbrockPlan<double>>(&method.plan))
    return plan->stages.size();
  for (const detail::Block<double>& block : std::get<detail::StagePlan<double>>(method.plan).blocks)
    solves += block.solves ? block.size : 0;
  return solves;
}

/// Waves up to xi, enough of them to follow the ripples of a phase error.
std::vector<double> band_samples(const Method& method, double xi) {
  const std::size_t count = 32 + 8 * std::min<std::size_t>(solves_per_step(method), 8);
  std::vector<double> xis;
  for (std::size_t k = 1; k <= count; ++k)
    xis.push_back(
        xi * std::sin(std::numbers::pi / 2 * static_cast<double>(k) / static_cast<double>(count)));
  return xis;
}

/// The error of largest size, with each peak between the samples taken from a parabola.
double worst_phase_error(const SpatialOperator& space, const std::vector<Dispersion>& band) {
  const Discretization& d = space.discretization();
  const double round_off =
      1e-14 * (d.has_few_branches() ? 1 : static_cast<double>(d.unknowns_on_axis()));
  const auto error = [&](std::size_t k) { return band[k].phase_error.value_or(0); };
  double worst = error(band.size() - 1);
  for (std::size_t k = 0; k + 1 < band.size(); ++k) {
    double peak = error(k);
    if (k > 0 && (peak - error(k - 1)) * (peak - error(k + 1)) > 0) {
      const double slope = error(k + 1) - error(k - 1);
      peak -= slope * slope / (8 * (error(k + 1) - 2 * peak + error(k - 1)));
    }
    // The longest waves turn so little that round-off shows.
    const double noise = round_off / std::min(band[k].xi, band[k].xi * band[k].step.courant);
    if (std::abs(peak) - noise > std::abs(worst)) worst = peak;
  }
  return worst;
}

auto keeps_budget(const FullyDiscrete& scheme, const Regime& regime, const std::vector<double>& xis,
                  double budget, const std::vector<double>& edges = {}) {
  return [=, &scheme](double c) {
    const auto holds = [&](const std::vector<double>& band) {
      return std::abs(worst_phase_error(scheme.space(), scheme.dispersion(band, regime.at(c)))) <=
             budget;
    };
    return holds(xis) && std::ranges::all_of(edges, [&](double xi) { return holds({xi}); });
  };
}

/// The Courant number at which this one wave first leaves the budget.
double limit_of_wave(const FullyDiscrete& scheme, const Regime& regime, double xi, double budget,
                     double ratio, double precision) {
  const auto holds = keeps_budget(scheme, regime, {xi}, budget);
  const double start = 1e-4 * std::min(1.0, regime.peclet.value_or(1));
  const double bad = first_failure(start, ratio, end_of_search / xi, holds);
  return bad == start ? 0 : bisect(bad / ratio, bad, holds, precision);
}

/// Both sides of each place between `low` and `high` where rank(xi) changes.
template <class Rank>
void add_edges(const Rank& rank, double low, double high, std::vector<double>& edges) {
  if (rank(low) == rank(high)) return;
  if (high - low < 1e-7) return (void)edges.insert(edges.end(), {low, high});
  add_edges(rank, low, (low + high) / 2, edges);
  add_edges(rank, (low + high) / 2, high, edges);
}

/// The mean over the rows of a space's matrix.
double entries_in_a_row(const Discretization& d) {
  if (d.space == SpaceKind::compact) return 5;
  const auto p = static_cast<double>(d.degree);
  return d.space == SpaceKind::discontinuous ? 3 * (p + 1) : std::pow(p + 2, d.dimension());
}

}  // namespace

double critical_courant(const FullyDiscrete& scheme, const Regime& regime) {
  const Stabilization stabilization = scheme.space().discretization().stabilization;
  const bool is_explicit_half = scheme.method().is_pair() && regime.is_pure_convection() &&
                                scheme.method().explicit_terms.convection;
  if (stabilization != Stabilization::least_squares &&
      (scheme.method().depends_on_z_alone() || is_explicit_half)) {
    if (scheme.method().a_stable) return infinity;
    if (const auto limit = regime.is_pure_convection() ? proved_limit(scheme) : std::nullopt)
      return *limit;
  }
  const auto is_stable = [&](const WaveVector& wave, double c) {
    return largest_modulus(scheme.amplification(wave, regime.at(c))) <=
           1 + round_off_in_g(scheme, c);
  };
  const double start = 1e-3 * std::min(1.0, regime.peclet.value_or(1));
  // Least squares, and a second derivative, square the Courant number, and with it the round-off.
  const double end =
      stabilization == Stabilization::least_squares || !scheme.method().depends_on_z_alone()
          ? 1e3
          : end_of_search;
  const double ratio = stabilization == Stabilization::least_squares ? 2 : 1.3;
  const double limit = least_over_waves(scheme.space(), [&](const WaveVector& wave, double least) {
    const auto holds = [&](double c) { return is_stable(wave, c); };
    if (!holds(0)) return 0.0;
    if (least == infinity) {
      const double bad = first_failure(start, ratio, end, holds);
      return bad == infinity ? infinity : bisect(bad > start ? bad / ratio : 0, bad, holds);
    }
    // Stability need not be monotone in c, so values well below the limit so far are tried too.
    double good = 0;
    for (const double share : {0.01, 0.04, 0.12, 0.25, 0.4, 0.6, 0.8, 1.0}) {
      if (!holds(share * least)) return bisect(good, share * least, holds);
      good = share * least;
    }
    return infinity;
  });
  return is_hidden_growth(scheme, regime, limit) ? 0 : limit;
}

double largest_amplification(const FullyDiscrete& scheme, const StepNumbers& step) {
  return -least_over_waves(scheme.space(), [&](const WaveVector& wave, double) {
    return -largest_modulus(scheme.amplification(wave, step));
  });
}

std::vector<double> gap_edges(const SpatialOperator& space, const StepNumbers& step, double xi) {
  const Discretization& d = space.discretization();
  std::vector<double> edges;
  if (d.degree < 3 || d.space == SpaceKind::discontinuous) return edges;
  if (d.dimension() == 2) {
    const SpatialOperator line({.stabilization = d.stabilization, .degree = d.degree});
    for (const double part : space.along_flow(1)) {
      const double share = std::abs(part);
      for (const double edge : gap_edges(line, {share * step.courant, step.diffusion}, share * xi))
        edges.push_back(edge / share);
    }
    return edges;
  }
  // At a gap the wave passes from one branch to the next faster.
  const auto rank = [&](double at) {
    const double own = space.own_rate({at, 0}, step).imag() + 1e-12 * step.courant;
    return std::ranges::count_if(space.rates({at, 0}, step),
                                 [&](Complex z) { return z.imag() > own; });
  };
  constexpr double stride = 0.2;
  for (int k = 1; k * stride < xi; ++k) add_edges(rank, k * stride, (k + 1) * stride, edges);
  std::erase_if(edges, [&](double edge) { return edge > xi; });
  return edges;
}

double mesh_phase_error(const SpatialOperator& space, const Regime& regime, double xi) {
  std::vector<Dispersion> band;
  for (int k = 1; k <= 64; ++k) band.push_back(exact_in_time(space, xi * k / 64, regime.at(1)));
  double worst = worst_phase_error(space, band);
  for (const double edge : gap_edges(space, regime.at(1), xi)) {
    const double error = worst_phase_error(space, {exact_in_time(space, edge, regime.at(1))});
    if (std::abs(error) > std::abs(worst)) worst = error;
  }
  return worst;
}

StepAdvice advise_step(const FullyDiscrete& scheme, const Regime& regime, double xi,
                       double budget) {
  const double mesh_error = mesh_phase_error(scheme.space(), regime, xi);
  if (std::abs(mesh_error) > budget) return {0, StepLimit::mesh, mesh_error, infinity};
  // The shortest wave bounds the step cheaply. Below that, a longer one may leave the budget first.
  double by_phase = limit_of_wave(scheme, regime, xi, budget, 1.1, 1e-9);
  const auto holds = keeps_budget(scheme, regime, band_samples(scheme.method(), xi), budget,
                                  gap_edges(scheme.space(), regime.at(1), xi));
  double good = 0;
  for (const double share : band_samples(scheme.method(), 1)) {
    if (by_phase == 0 || by_phase == infinity) break;
    if (!holds(share * by_phase)) {
      by_phase = bisect(good, share * by_phase, holds);
      break;
    }
    good = share * by_phase;
  }
  const double by_stability = critical_courant(scheme, regime);
  const double courant = std::min(by_phase, by_stability);
  return {courant, by_stability < by_phase ? StepLimit::stability : StepLimit::phase, mesh_error,
          static_cast<double>(solves_per_step(scheme.method())) / courant};
}

double shortest_wave(const SpatialOperator& space, const WaveGoal& goal) {
  const auto holds = [&](double xi) {
    return std::abs(mesh_phase_error(space, goal.regime_at(xi), xi)) <= goal.budget;
  };
  return bisect(0, space.largest_xi(), holds, 1e-3);
}

MeshAdvice advise_mesh(const FullyDiscrete& scheme, const WaveGoal& goal, double shortest) {
  const Discretization& space = scheme.space().discretization();
  const auto advice_at = [&](double xi, double courant) {
    const double cells = 2 * std::numbers::pi / xi;
    const double unknowns = cells * static_cast<double>(space.unknowns_on_axis());
    return MeshAdvice{xi, courant, unknowns, cells / courant,
                      cells / courant * static_cast<double>(solves_per_step(scheme.method())) *
                          std::pow(unknowns, space.dimension()) * entries_in_a_row(space)};
  };
  // A finer mesh leaves more of the budget to the steps. The shortest wave alone ranks the meshes.
  MeshAdvice best = advice_at(shortest, 0);
  double stable = 0;
  for (const double share : {1.0, 0.97, 0.93, 0.88, 0.8, 0.7, 0.6}) {
    const double xi = share * shortest;
    if (share == 1 || goal.peclet) stable = critical_courant(scheme, goal.regime_at(xi));
    const MeshAdvice advice = advice_at(
        xi,
        std::min(stable, limit_of_wave(scheme, goal.regime_at(xi), xi, goal.budget, 1.5, 1e-3)));
    if (advice.cost < best.cost) best = advice;
  }
  const Regime regime = goal.regime_at(best.xi);
  const StepAdvice step = advise_step(scheme, regime, best.xi, goal.budget);
  best = advice_at(best.xi, step.max_courant);
  best.limited_by = step.limited_by;
  if (!std::isfinite(best.cost) || !(best.cost > 0)) return best;
  const Dispersion wave = scheme.dispersion({best.xi}, regime.at(best.courant))[0];
  best.height_error = std::expm1(
      best.steps * (std::log(wave.amplification) + wave.step.diffusion * best.xi * best.xi));
  return best;
}

}  // namespace stagecraft::analysis
