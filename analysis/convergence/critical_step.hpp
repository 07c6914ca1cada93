#pragma once
#include "analysis/method.hpp"
#include "runtime/discretization/problem.hpp"

namespace stagecraft::analysis {

/// The Courant number of one step over the whole run, as `problem_numbers` counts it.
[[nodiscard]] double courant_of_run(const runtime::Problem& problem);

/// The largest step up to which no wave of the problem's model grows: 0 if there is none, and
/// infinite if no step is too large. The model has no reaction.
[[nodiscard]] double critical_step(const runtime::Problem& problem, Method method);

}  // namespace stagecraft::analysis
