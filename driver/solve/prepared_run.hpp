// What `solve` does on any backend.
#pragma once
#include "analysis/method.hpp"
#include "driver/solve/solve.hpp"

namespace stagecraft::driver {

struct PreparedRun {
  Solved run;
  analysis::Method method;
  Json scheme_identity;               ///< for the checkpoint
  std::vector<std::string> warnings;  ///< to give once the backend has accepted the problem
  /// The order, if a tolerance bounds only what each step adds to the error; else 0.
  int adding_order = 0;
};

// These throw InputError.
[[nodiscard]] runtime::Problem requested_problem(const SolveRequest& request,
                                                 const runtime::MeshSource& source = {});
[[nodiscard]] PreparedRun prepare_problem(const SolveRequest& request,
                                          const runtime::Problem& problem);
/// Both at once, for a problem that has its steps or its tolerance.
[[nodiscard]] PreparedRun prepare_run(const SolveRequest& request,
                                      const runtime::MeshSource& source = {});

/// Calls `step` until the simulation ends or the observer stops it, and puts the outcome in `run`.
void follow(const runtime::Simulation& simulation, const std::function<void()>& step,
            const Observer& observer, Solved& run);

}  // namespace stagecraft::driver
