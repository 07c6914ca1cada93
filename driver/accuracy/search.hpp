#pragma once
#include "driver/solve/solve.hpp"

namespace stagecraft::driver {

/// Runs the problem on finer and finer elements and steps, until the way in which the runs converge
/// puts the last within its accuracy, or a limit is met. @throws InputError, StepFailure
[[nodiscard]] Solved solve_to_accuracy(const SolveRequest& request, const runtime::Problem& problem,
                                       const Observer& observer);

}  // namespace stagecraft::driver
