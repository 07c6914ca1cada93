#include "analysis/convergence/critical_step.hpp"

#include <limits>

#include "analysis/dispersion/courant_limits.hpp"
#include "analysis/dispersion/problem_numbers.hpp"

namespace stagecraft::analysis {
namespace {

constexpr double no_limit = std::numeric_limits<double>::infinity();

ProblemNumbers numbers_of_run(runtime::Problem problem) {
  problem.time.dt = problem.time.end - problem.time.start;
  problem.time.rtol = problem.time.atol = 0;
  return problem_numbers(problem);
}

/// Without convection there is no Courant number to search along.
double critical_diffusion(const FullyDiscrete& scheme) {
  const auto is_stable = [&](double d) { return largest_amplification(scheme, {0, d}) < 1 + 1e-9; };
  double good = 0;
  double bad = 1e-7;
  while (is_stable(bad)) {
    if (bad > 1e6) return no_limit;
    good = bad;
    bad *= 2;
  }
  for (int k = 0; k < 30; ++k) {
    const double middle = (good + bad) / 2;
    (is_stable(middle) ? good : bad) = middle;
  }
  return good;
}

}  // namespace

double courant_of_run(const runtime::Problem& problem) {
  return numbers_of_run(problem).step.courant;
}

double critical_step(const runtime::Problem& problem, Method method) {
  // These take only implicit schemes, and have no limit of the explicit kind.
  const auto* const plan = method.recurrence();
  if (problem.stabilization == runtime::Stabilization::least_squares ||
      (plan != nullptr && plan->treatment == detail::Treatment::compact_differences))
    return no_limit;
  method.explicit_terms = problem.time.explicit_terms();
  const ProblemNumbers numbers = numbers_of_run(problem);
  const FullyDiscrete scheme(method, numbers.discretization);
  const auto [c, d] = numbers.step;
  const double span = problem.time.end - problem.time.start;
  if (c > 0) return span * critical_courant(scheme, d > 0 ? Regime{0, c / d} : Regime{}) / c;
  return d > 0 ? span * critical_diffusion(scheme) / d : no_limit;
}

}  // namespace stagecraft::analysis
