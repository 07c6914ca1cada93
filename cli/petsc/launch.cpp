// Loading PETSc and MPI takes longer than most commands do, so the backend is a program of its own.
#include <unistd.h>

#include <filesystem>

#include "cli/program.hpp"
#include "input/input_error.hpp"
#include "runtime/this_program.hpp"

namespace stagecraft::cli {
namespace {

int solve_on_petsc(const driver::SolveRequest& /*request*/, const std::string& /*options*/,
                   bool /*json*/, char** arguments) {
  std::error_code error;
  const std::string program =
      (std::filesystem::canonical(runtime::this_program(), error).parent_path() /
       "stagecraft-petsc")
          .string();
  execv(program.c_str(), arguments);
  input::refuse(
      "--backend petsc: {} is not there; install libpetsc-real-dev and build stagecraft again, or "
      "install the package stagecraft-petsc",
      program);
}

}  // namespace
}  // namespace stagecraft::cli

int main(int argc, char** argv) {
  return stagecraft::cli::run_program(argc, argv, stagecraft::cli::solve_on_petsc);
}
