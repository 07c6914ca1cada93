#include "analysis/dispersion/problem_numbers.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "analysis/dispersion/courant_limits.hpp"
#include "input/words.hpp"
#include "runtime/discretization/extremes.hpp"

namespace stagecraft::analysis {
namespace {

/// A run counts as unstable if some wave would grow by this factor before its end. Weakly unstable
/// schemes, such as R20 in pure convection, are harmless at small enough steps.
constexpr double harmful_growth = 10;

bool is_harmful(const FullyDiscrete& scheme, const StepNumbers& step, double reaction,
                const Amplifier& amplify, double steps) {
  const double growth = std::max(largest_amplification(scheme, step), std::abs(amplify(-reaction)));
  return steps * std::log(growth) > std::log(harmful_growth) + 1e-12 * steps;
}

ProblemNumbers numbers_from(const runtime::Problem& problem, const runtime::Extremes& extremes) {
  const std::vector<double>& widths = extremes.widths;
  const double dt = problem.time.first_step();
  const runtime::Point& a = extremes.velocity;
  const bool uniform =
      !problem.discontinuous &&
      std::ranges::all_of(problem.box, [](const auto& axis) { return axis.shares.empty(); });
  if (uniform && problem.box.size() == 2 && problem.shape == runtime::CellShape::cube &&
      problem.degree == 1 && std::abs(widths[0] - widths[1]) < 1e-9 * widths[0]) {
    return {{SpaceKind::q1, problem.stabilization,
             std::atan2(std::abs(a[1]), std::abs(a[0])) * 180 / std::numbers::pi},
            {std::hypot(a[0], a[1]) * dt / widths[0],
             extremes.diffusion * dt / (widths[0] * widths[0])}};
  }
  // On cubes the spectrum is the sum of those along the axes.
  ProblemNumbers numbers{
      {problem.degree == 1 ? SpaceKind::p1 : SpaceKind::p2, problem.stabilization},
      {},
      uniform && problem.box.size() == 1};
  for (std::size_t k = 0; k < widths.size(); ++k) {
    numbers.step.courant += std::abs(a[k]) * dt / widths[k];
    numbers.step.diffusion += extremes.diffusion * dt / (widths[k] * widths[k]);
  }
  return numbers;
}

std::optional<std::string> instability_warning(const runtime::Problem& problem,
                                               const Method& method,
                                               const runtime::Extremes& extremes) {
  if ((method.a_stable && method.depends_on_z_alone()) ||
      problem.stabilization == Stabilization::least_squares || problem.discontinuous)
    return std::nullopt;
  const ProblemNumbers numbers = numbers_from(problem, extremes);
  const bool is_compact = method.recurrence() != nullptr &&
                          method.recurrence()->treatment == detail::Treatment::compact_differences;
  const FullyDiscrete scheme(
      method, is_compact ? Discretization{SpaceKind::compact} : numbers.discretization);
  const Amplifier amplify(method);
  const double span = problem.time.end - problem.time.start;
  const double dt = problem.time.first_step();
  const auto harmful = [&](double share) {
    return is_harmful(scheme, {share * numbers.step.courant, share * numbers.step.diffusion},
                      share * dt * extremes.decay, amplify, span / (share * dt));
  };
  if (!harmful(1)) return std::nullopt;
  double share = 1;
  while (share > 1e-12 && harmful(share / 2)) share /= 2;
  while (share > 1e-12 && harmful(share)) share *= 0.97;
  return fmt::format(
      "{} is expected to be unstable with dt = {:g} (Courant number {:.3g}, diffusion number "
      "{:.3g}); "
      "take dt = {:.3g} or less, or an A-stable scheme such as R23",
      input::excerpt(method.name), dt, numbers.step.courant, numbers.step.diffusion,
      0.99 * share * dt);
}

}  // namespace

ProblemNumbers problem_numbers(const runtime::Problem& problem) {
  const runtime::Extremes extremes = runtime::coefficient_extremes(problem);
  ProblemNumbers numbers = numbers_from(problem, extremes);
  numbers.has_reaction = extremes.decay > 0 || extremes.growth > 0;
  return numbers;
}

std::vector<std::string> step_warnings(const runtime::Problem& problem, const Method& method) {
  if (problem.time.is_adaptive()) return {};
  const runtime::Extremes extremes = runtime::coefficient_extremes(problem);
  std::vector<std::string> warnings;
  if (auto warning = instability_warning(problem, method, extremes))
    warnings.push_back(std::move(*warning));
  const double z = problem.time.first_step() * extremes.growth;
  if (const double factor = Amplifier(method)(z).real();
      z > 0.5 && !(std::abs(factor * std::exp(-z) - 1) < 0.25)) {
    warnings.push_back(
        fmt::format("the equation can grow by exp({:.3g}) in a step, where {} gives a factor of "
                    "{:.3g}; take dt = {:.3g} or less",
                    z, input::excerpt(method.name), factor, 0.5 / extremes.growth));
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
