#include "driver/compared_steps.hpp"

#include <cmath>
#include <set>

#include <stagecraft/detail/control/step_grid.hpp>

#include "analysis/convergence/critical_step.hpp"
#include "input/input_error.hpp"
#include "input/words.hpp"

namespace stagecraft::driver {
namespace {

constexpr double max_compared_steps = 1e7;

/// For each size, the fewest equal steps that are no larger. `whole` is the size of a single step.
std::set<std::size_t> counts_within(const std::string& option, const std::vector<double>& sizes,
                                    double whole) {
  std::set<std::size_t> counts;
  for (const double size : sizes) {
    const double count = std::max(1.0, std::ceil(whole / size * (1 - 1e-9)));
    if (count > max_compared_steps)
      input::refuse(
          "{} {:g} needs {:.3g} steps, and the limit is {:g}; give more, or an earlier end", option,
          size, count, max_compared_steps);
    counts.insert(static_cast<std::size_t>(count));
  }
  return counts;
}

std::set<std::size_t> common_counts(const CompareRequest& request,
                                    const runtime::TimeSettings& time, double courant_of_run) {
  if (!request.steps.empty()) return {request.steps.begin(), request.steps.end()};
  if (!request.courants.empty()) {
    if (courant_of_run == 0)
      input::refuse(
          "{}: nothing is carried at the start, so there is no Courant number; give --steps",
          request.problem);
    return counts_within("--courant", request.courants, courant_of_run);
  }
  if (time.is_adaptive())
    input::refuse(
        "{}: the file has tol, and `compare` takes fixed steps; give them, as in --steps 10,20,40",
        request.problem);
  const std::size_t own = detail::step_grid(time.start, time.end, time.dt).count;
  return {own, 2 * own, 4 * own};
}

}  // namespace

std::vector<std::vector<std::size_t>> compared_steps(const CompareRequest& request,
                                                     const runtime::Problem& problem,
                                                     Comparison& c) {
  if (!request.steps.empty() && !request.courants.empty())
    input::refuse("--steps and --courant both set the step; give one");
  for (const std::size_t count : request.steps)
    in_range("--steps", static_cast<double>(count), 1, max_compared_steps);
  for (const double courant : request.courants) in_range("--courant", courant, 1e-6, 1e6);
  for (const double share : request.critical_shares) in_range("--critical", share, 1e-3, 10);

  std::vector<std::vector<std::size_t>> steps;
  for (const analysis::Method& method : c.methods) {
    const double critical =
        request.critical_shares.empty() ? HUGE_VAL : analysis::critical_step(problem, method);
    if (critical == 0)
      input::refuse(
          "--critical: some wave of this problem grows under {} at any step; leave that scheme "
          "out, "
          "or give its steps with --steps alone",
          input::excerpt(method.name));
    const bool is_limited = std::isfinite(critical);
    c.critical_steps.push_back(is_limited ? std::optional(critical) : std::nullopt);
    const std::set<std::size_t> counts =
        is_limited ? counts_within(input::excerpt(method.name) + " with --critical",
                                   request.critical_shares,
                                   (problem.time.end - problem.time.start) / critical)
                   : common_counts(request, problem.time, c.courant_of_run);
    steps.emplace_back(counts.begin(), counts.end());
  }
  return steps;
}

}  // namespace stagecraft::driver
