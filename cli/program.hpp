#pragma once
#include <string>

namespace stagecraft::driver {
struct SolveRequest;
}

namespace stagecraft::cli {

/// `solve --backend petsc`. It prints for itself, and returns the exit status. `arguments` are the
/// program's.
using SolveOnPetsc = int (*)(const driver::SolveRequest& request, const std::string& options,
                             bool json, char** arguments);

/// The whole command line. It returns the exit status.
[[nodiscard]] int run_program(int argc, char** argv, SolveOnPetsc solve_on_petsc);

}  // namespace stagecraft::cli
