#include "analysis/dispersion/problem_numbers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <numbers>

#include "analysis/dispersion/courant_limits.hpp"
#include "analysis/dispersion/recurrence_waves.hpp"
#include "input/words.hpp"
#include "runtime/discretization/extremes.hpp"
#include "runtime/discretization/splitting.hpp"
#include "runtime/io/problem_file.hpp"
#include "runtime/simulation/backend.hpp"

namespace stagecraft::analysis {
namespace {

/// A run counts as unstable if some wave would grow by this factor before its end. Weakly unstable
/// schemes, such as R20 in pure convection, are harmless at small enough steps.
constexpr double harmful_growth = 10;

/// Of the rates that an IMEX pair takes explicitly and implicitly; other schemes take their sum.
using Amplify = std::function<Complex(Complex, Complex)>;

/// The fastest rates of the reaction and the source, in the same two parts.
struct LocalRates {
  std::array<double, 2> decay;
  std::array<double, 2> growth;
};

LocalRates local_rates(const runtime::Problem& problem, const Method& method,
                       const runtime::Extremes& whole) {
  const runtime::Terms& terms = method.explicit_terms;
  if (!method.is_pair() || !(terms.reaction || terms.source))
    return {{0, whole.decay}, {0, whole.growth}};
  const runtime::Extremes first = coefficient_extremes(with_terms(problem, terms));
  const runtime::Extremes second = coefficient_extremes(with_terms(problem, terms.others()));
  return {{first.decay, second.decay}, {first.growth, second.growth}};
}

ProblemNumbers numbers_from(const runtime::Problem& problem, const runtime::Extremes& extremes) {
  const std::vector<double>& widths = extremes.widths;
  const double dt = problem.time.is_adaptive() ? 1 : problem.time.first_step();
  const runtime::Point& a = extremes.velocity;
  const Stabilization kind = problem.has_supg() ? Stabilization::supg : problem.stabilization;
  const bool uniform =
      std::ranges::all_of(problem.box, [](const auto& axis) { return axis.shares.empty(); });
  if (uniform && problem.box.size() == 2 && problem.shape == runtime::CellShape::cube &&
      problem.degree == 1 && !problem.discontinuous &&
      std::abs(widths[0] - widths[1]) < 1e-9 * widths[0]) {
    return {{SpaceKind::square, kind,
             std::atan2(std::abs(a[1]), std::abs(a[0])) * 180 / std::numbers::pi},
            {std::hypot(a[0], a[1]) * dt / widths[0],
             extremes.diffusion * dt / (widths[0] * widths[0])}};
  }
  // On cubes the spectrum is the sum of those along the axes.
  ProblemNumbers numbers{
      {problem.discontinuous ? SpaceKind::discontinuous : SpaceKind::line, kind, 0, problem.degree},
      {},
      uniform && problem.box.size() == 1};
  for (std::size_t k = 0; k < widths.size(); ++k) {
    numbers.step.courant += std::abs(a[k]) * dt / widths[k];
    numbers.step.diffusion += extremes.diffusion * dt / (widths[k] * widths[k]);
  }
  return numbers;
}

/// Of the solver's own operator on a periodic box of simplices, by the power method.
double fastest_rate(const runtime::Problem& like, const std::vector<double>& widths, int cells,
                    const std::string& equation) {
  std::vector<std::string> sides;
  sides.reserve(widths.size());
  for (const double width : widths) sides.push_back(fmt::format("[0, {:e}]", cells * width));
  const runtime::Problem model = runtime::parse_problem(
      fmt::format(
          "mesh = {{box = [{}], cells = [{}], periodic = ['x', 'y'{}], element = '{}{}'{}}}\n"
          "equation.{}\ninitial.u = 0\ntime = {{scheme = 'rk4', end = 1, steps = 1}}",
          fmt::join(sides, ","), fmt::join(std::vector(widths.size(), cells), ","),
          widths.size() == 3 ? ", 'z'" : "", like.discontinuous ? "DG" : "P", like.degree,
          like.discontinuous ? ", shape = 'simplex'" : "", equation),
      "the model of a mesh");
  const auto backend = local_backend(model, runtime::klu_solver());
  runtime::DiscreteSystem system(model, backend->setup(), runtime::DiscreteSystem::Solves::exact);
  std::vector<double> u(system.size());
  for (std::size_t k = 0; k < u.size(); ++k) u[k] = std::sin(static_cast<double>(k * k));
  auto solve_mass = system.factor(0.0, 0, u);
  std::vector<double> slope(u.size());
  constexpr int counted = 20;
  double log_growth = 0;
  for (int k = -2 * counted; k < counted; ++k) {
    system.rhs(0, u, slope);
    solve_mass(slope);
    const double growth = runtime::as_vector(slope).norm();
    runtime::as_mutable_vector(u) = runtime::as_vector(slope) / growth;
    if (k >= 0) log_growth += std::log(growth) / counted;
  }
  return std::exp(log_growth);
}

StepNumbers numbers_for_stability(const runtime::Problem& problem,
                                  const runtime::Extremes& extremes) {
  const ProblemNumbers numbers = numbers_from(problem, extremes);
  const auto is_simplex = [](const auto& cells) {
    return cells.shape == runtime::CellShape::simplex;
  };
  if (problem.dimension() == 1 ||
      !(problem.file_mesh ? std::ranges::any_of(problem.file_mesh->blocks, is_simplex)
                          : is_simplex(problem)))
    return numbers.step;
  const SpatialOperator line({.space = numbers.discretization.space, .degree = problem.degree});
  const auto of_line = [&](const StepNumbers& step) {
    double fastest = 0;
    for (const WaveVector& wave : line.sample_waves(12)) {
      for (const Complex z : line.rates(wave, step)) fastest = std::max(fastest, std::abs(z));
    }
    return fastest;
  };
  std::vector<double> widths = extremes.widths;
  std::vector<double> flow(widths.size());
  StepNumbers model;
  for (std::size_t k = 0; k < widths.size(); ++k) {
    widths[k] /= extremes.widths[0];
    flow[k] = extremes.velocity[k] / runtime::as_vector(extremes.velocity).norm();
    model = {model.courant + std::abs(flow[k]) / widths[k],
             model.diffusion + 1 / (widths[k] * widths[k])};
  }
  // Two cells hold the wave that diffusion damps most, and three about the one that turns fastest.
  StepNumbers step = numbers.step;
  if (step.courant > 0 && std::isfinite(model.courant))
    step.courant *= std::max(
        1.0,
        fastest_rate(problem, widths, 3, fmt::format("velocity = [{:e}]", fmt::join(flow, ","))) /
            of_line({model.courant, 0}));
  if (step.diffusion > 0)
    step.diffusion *= std::max(
        1.0, fastest_rate(problem, widths, 2, "diffusion = 1") / of_line({0, model.diffusion}));
  return step;
}

std::optional<std::string> instability_warning(const runtime::Problem& problem,
                                               const Method& method,
                                               const runtime::Extremes& extremes,
                                               const LocalRates& local, const Amplify& amplify) {
  if ((method.a_stable && method.depends_on_z_alone()) ||
      problem.stabilization == Stabilization::least_squares)
    return std::nullopt;
  const ProblemNumbers numbers = numbers_from(problem, extremes);
  const bool is_compact = method.recurrence() != nullptr &&
                          method.recurrence()->treatment == detail::Treatment::compact_differences;
  const FullyDiscrete scheme(
      method, is_compact ? Discretization{SpaceKind::compact} : numbers.discretization);
  const double span = problem.time.end - problem.time.start;
  const double dt = problem.time.first_step();
  const StepNumbers limiting = numbers_for_stability(problem, extremes);
  const auto harmful = [&](double share) {
    const double waves =
        largest_amplification(scheme, {share * limiting.courant, share * limiting.diffusion});
    // The two parts need not be at their fastest in the same place.
    const double growth = std::max({waves, std::abs(amplify(-share * dt * local.decay[0], 0)),
                                    std::abs(amplify(0, -share * dt * local.decay[1]))});
    return span / (share * dt) * (std::log(growth) - 1e-12) > std::log(harmful_growth);
  };
  if (!harmful(1)) return std::nullopt;
  double share = 1;
  while (share > 1e-12 && harmful(share / 2)) share /= 2;
  while (share > 1e-12 && harmful(share)) share *= 0.97;
  const bool some_step_helps = span / (share * dt) < static_cast<double>(detail::max_fixed_steps);
  return fmt::format(
      "{} is expected to be unstable with dt = {:g} (Courant number {:.3g}, diffusion number "
      "{:.3g}); {} an A-stable scheme such as R23",
      input::excerpt(method.name), dt, numbers.step.courant, numbers.step.diffusion,
      some_step_helps ? fmt::format("take dt = {:.3g} or less, or", 0.99 * share * dt)
                      : "no smaller step will do, so take");
}

}  // namespace

ProblemNumbers problem_numbers(const runtime::Problem& problem) {
  const runtime::Extremes extremes = runtime::coefficient_extremes(problem);
  ProblemNumbers numbers = numbers_from(problem, extremes);
  auto& [c, d] = numbers.step;
  if (problem.time.is_adaptive())
    numbers.step = c > 0 ? StepNumbers{1, d / c} : StepNumbers{0, d > 0 ? 1.0 : 0};
  numbers.has_reaction = extremes.decay > 0 || extremes.growth > 0;
  return numbers;
}

StepNumbers limiting_numbers(const runtime::Problem& problem) {
  return numbers_for_stability(problem, runtime::coefficient_extremes(problem));
}

std::vector<std::string> step_warnings(const runtime::Problem& problem, Method method) {
  if (problem.time.is_adaptive()) return {};
  method.explicit_terms = problem.time.explicit_terms();
  const runtime::Extremes extremes = runtime::coefficient_extremes(problem);
  // From the plan alone, which is all that a generated header has.
  const Amplifier one_step(method);
  const Amplify amplify = [&, plan = method.recurrence()](Complex z, Complex w) {
    return plan != nullptr ? largest_factor(plan->recurrence, z + w) : one_step(z, w);
  };
  const LocalRates local = local_rates(problem, method, extremes);
  std::vector<std::string> warnings;
  if (auto warning = instability_warning(problem, method, extremes, local, amplify))
    warnings.push_back(std::move(*warning));
  const double dt = problem.time.first_step();
  const double z = dt * (local.growth[0] + local.growth[1]);
  if (const double factor = amplify(dt * local.growth[0], dt * local.growth[1]).real();
      z > 0.5 && !(std::abs(factor * std::exp(-z) - 1) < 0.25)) {
    warnings.push_back(
        fmt::format("the equation can grow by exp({:.3g}) in a step, where {} gives a factor of "
                    "{:.3g}; take dt = {:.3g} or less",
                    z, input::excerpt(method.name), factor, 0.5 * dt / z));
  }
  // With no Dirichlet value, only the mass matrix fixes the mean, and it drowns in the stiffness.
  const StepNumbers step = numbers_from(problem, extremes).step;
  if (std::ranges::all_of(problem.boundaries,
                          [](const auto& condition) { return condition.alpha.has_value(); }) &&
      step.diffusion + step.courant > 1e10) {
    warnings.push_back(
        fmt::format("at Courant number {:.2g} and diffusion number {:.2g}, round-off can shift the "
                    "mean of the solution; "
                    "take a smaller step",
                    step.courant, step.diffusion));
  }
  return warnings;
}

}  // namespace stagecraft::analysis
