#include "driver/accuracy/search.hpp"
#include "driver/solve/local_run.hpp"
#include "input/input_error.hpp"

namespace stagecraft::driver {

Solved solve(const SolveRequest& request, const Observer& observer) {
  const runtime::Problem problem = requested_problem(request);
  if (!problem.goal.empty() && request.resume)
    input::refuse(
        "{}: the estimate needs every step, and a checkpoint keeps none; leave out this key or "
        "--resume",
        problem.goal_place);
  if (problem.time.accuracy > 0) return solve_to_accuracy(request, problem, observer);
  LocalRun run(request, problem, observer);
  try {
    run.march(observer);
  } catch (const StepFailure& failure) {
    run.finish_failed(failure);
  }
  return run.finish();
}

}  // namespace stagecraft::driver
