// `solve` on several ranks.
#include <chrono>
#include <iostream>
#include <thread>

#include "cli/program.hpp"
#include "cli/terminal.hpp"
#include "cli/text.hpp"
#include "driver/petsc/solve_on_ranks.hpp"
#include "input/input_error.hpp"
#include "runtime/petsc/world.hpp"

namespace stagecraft::cli {
namespace {

/// If every rank has failed, the first says why. Otherwise the others are waiting for this one in
/// vain, and it must end them; the lowest of those that failed is the first to try.
[[noreturn]] void end_all(MPI_Comm failures, const runtime::Ranks& ranks,
                          const std::string& message, int status) {
  MPI_Request meeting = MPI_REQUEST_NULL;
  MPI_Ibarrier(failures, &meeting);
  int all_came = 0;
  for (const runtime::Stopwatch waited;
       all_came == 0 && waited.seconds() < 2 + 0.5 * std::min(static_cast<double>(ranks.own), 20.0);
       std::this_thread::sleep_for(std::chrono::milliseconds(5)))
    MPI_Test(&meeting, &all_came, MPI_STATUS_IGNORE);
  if (all_came == 0 || ranks.own == 0) std::cerr << "stagecraft: error: " + message + "\n";
  if (all_came == 0) MPI_Abort(PETSC_COMM_WORLD, status);
  MPI_Finalize();
  std::_Exit(status);
}

void report(Terminal& terminal, const driver::Solved& run, const std::optional<std::string>& folder,
            bool json) {
  const std::filesystem::path place = folder.value_or("");
  if (!run.finished) {
    terminal.print("");
    std::cerr << fmt::format(
        "stagecraft: stopped at t = {:g}, with the results so far in {}; add --resume to go on\n",
        run.results.t, place.string());
  } else if (json) {
    terminal.print(runtime::json_text(as_json(run)));
  } else {
    terminal.print(as_text(run) + (folder ? fmt::format("\nWrote {} and {} for ParaView.\n",
                                                        (place / "solution.xdmf").string(),
                                                        (place / "solution.pvd").string())
                                          : ""));
  }
}

int solve_on_petsc(const driver::SolveRequest& request, const std::string& options, bool json,
                   char** /*arguments*/) {
  detail::check_petsc(PetscInitializeNoArguments());
  PetscPushErrorHandler(PetscReturnErrorHandler, nullptr);
  PetscPopSignalHandler();  // it would abort where a queue only asks the run to stop
  const runtime::Ranks ranks = runtime::world();
  MPI_Comm failures = MPI_COMM_NULL;
  MPI_Comm_dup(PETSC_COMM_WORLD, &failures);
  bool is_stopped = false;
  try {
    Terminal terminal;
    driver::Observer observer = ranks.own == 0 ? terminal.observer() : driver::Observer{};
    if (request.folder) observer.should_stop = is_stop_signalled;
    const driver::Solved run = solve_on_ranks(request, options, observer);
    is_stopped = !run.finished;
    if (ranks.own == 0) report(terminal, run, request.folder, json);
  } catch (const input::InputError& error) {
    end_all(failures, ranks, error.what(), 2);
  } catch (const std::invalid_argument& error) {
    end_all(failures, ranks, error.what(), 2);
  } catch (const std::bad_alloc&) {
    end_all(failures, ranks, "out of memory; use more ranks or fewer cells", 1);
  } catch (const std::exception& error) {
    end_all(failures, ranks, request.problem + ": " + error.what(), 1);
  }
  return PetscFinalize() == 0 && !is_stopped ? 0 : 1;
}

}  // namespace
}  // namespace stagecraft::cli

int main(int argc, char** argv) {
  return stagecraft::cli::run_program(argc, argv, stagecraft::cli::solve_on_petsc);
}
