#pragma once
#include "driver/solve/solve.hpp"

namespace stagecraft::driver {

/// As `solve`, once PETSc is initialized. Every rank must call it. If the run has a folder, all
/// stop when the observer of one says so. The solution in the result is this rank's part.
/// @throws StepFailure on all ranks, and InputError on all or on some.
[[nodiscard]] Solved solve_on_ranks(const SolveRequest& request, const std::string& petsc_options,
                                    const Observer& observer);

}  // namespace stagecraft::driver
