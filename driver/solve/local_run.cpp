#include "driver/solve/local_run.hpp"

#include <cstdlib>
#include <thread>

#include "driver/runnable.hpp"
#include "driver/umfpack_solver.hpp"
#include "generator/reading/scheme_names.hpp"

namespace stagecraft::driver {

LocalRun::LocalRun(const SolveRequest& request, const runtime::Problem& problem,
                   const Observer& observer)
    : path_(request.problem),
      prepared_(prepare_problem(request, problem)),
      simulation_(
          prepared_.run.problem, prepared_.method.plan,
          local_backend(prepared_.run.problem, solver_for(problem), runtime::StagePath::decoupled,
                        request.threads ? static_cast<std::size_t>(*request.threads)
                                        : std::max(std::thread::hardware_concurrency(), 1U))) {
  simulation_.estimate_goal([](std::size_t stages) {
    return std::get<0>(plan_for(generator::find_scheme(
        fmt::format("radau-iia-{}", std::min(stages, generator::max_stages)))));
  });
  const char* const ranks = std::getenv("OMPI_COMM_WORLD_SIZE");
  if (ranks != nullptr && std::string_view(ranks) != "1")
    prepared_.warnings.emplace_back(
        "each rank is solving the whole problem; add --backend petsc to share it");
  observer.add(solved().warnings, prepared_.warnings);
  if (!request.folder) return;
  recorder_.emplace(request, solved(), simulation_, prepared_.scheme_identity);
  observer.add(solved().warnings, recorder_->remarks());
}

void LocalRun::march(const Observer& observer) {
  follow(
      simulation_,
      [&] { recorder_ ? recorder_->advance(observer) : simulation_.advance(observer.output); },
      observer, solved());
}

Solved LocalRun::finish() {
  if (recorder_) recorder_->finish();
  return std::move(solved());
}

void LocalRun::finish_failed(const StepFailure& failure) {
  if (recorder_) recorder_->finish_failed(failure.what());
  throw StepFailure(path_ + ": " + failure.what(), failure.time());
}

}  // namespace stagecraft::driver
