#include <cstdlib>
#include <thread>

#include "cli/commands.hpp"
#include "cli/printing.hpp"
#include "cli/runnable.hpp"
#include "cli/solve/prepared_run.hpp"
#include "cli/solve/summary.hpp"
#include "cli/umfpack_solver.hpp"
#include "generator/reading/scheme_names.hpp"
#include "input/input_error.hpp"

namespace stagecraft::cli {
namespace {

void run_recorded(runtime::Simulation& simulation, Recorder& recorder, Progress& progress,
                  const std::string& folder) {
  defer_stop_signals();
  try {
    while (!simulation.finished() && stop_signal() == 0) {
      recorder.advance();
      progress.show(simulation.results());
    }
  } catch (const StepFailure& failure) {
    recorder.finish_failed(failure.what());
    throw;
  }
  if (simulation.finished()) return recorder.finish();
  const double t = simulation.results().t;
  recorder.finish(fmt::format("The run was stopped at t = {:g}.", t));
  throw Interrupted(fmt::format(
      "stopped at t = {:g}, with the results so far in {}; add --resume to go on", t, folder));
}

}  // namespace

std::string solve(const SolveOptions& options) {
  PreparedRun run = prepare_run(options);
  auto& [problem, scheme, method, labels] = run;
  std::vector<std::string>& warnings = labels.warnings;
  runtime::Simulation simulation(
      problem, method.plan, solver_for(problem), runtime::StagePath::decoupled,
      options.threads ? static_cast<std::size_t>(*options.threads)
                      : std::max(std::thread::hardware_concurrency(), 1U));
  if (!problem.goal.empty()) {
    if (options.resume)
      input::refuse(
          "{}: the estimate needs every step, and a checkpoint keeps none; leave out this key or "
          "--resume",
          problem.goal_place);
    const std::size_t degree = std::get<0>(method.plan).dense[0].size() - 1;
    simulation.estimate_goal(std::get<0>(plan_for(generator::find_scheme(
        fmt::format("radau-iia-{}", std::min(degree + 4, generator::max_stages))))));
  }
  const char* const ranks = std::getenv("OMPI_COMM_WORLD_SIZE");
  if (ranks != nullptr && std::string_view(ranks) != "1")
    warnings.emplace_back(
        "each rank is solving the whole problem; add --backend petsc to share it");
  warn(warnings);
  try {
    if (options.folder) {
      ResultFolder folder(*options.folder);
      const Json coefficients =
          scheme.file.empty() ? Json(scheme.name) : Json{method.A, method.b, method.characteristic};
      Recorder recorder(folder, problem, simulation, labels,
                        run_identity(problem, simulation.space(), coefficients), options.resume);
      warn(recorder.remarks());
      Progress progress(problem.time, simulation.results().t);
      run_recorded(simulation, recorder, progress, *options.folder);
    }
    for (Progress progress(problem.time, problem.time.start); !simulation.finished();
         progress.show(simulation.results()))
      simulation.advance();
  } catch (const StepFailure& failure) {
    throw std::runtime_error(options.problem + ": " + failure.what());
  }
  const runtime::Results& results = simulation.results();
  warn(results.warnings);
  std::ranges::copy(results.warnings, std::back_inserter(warnings));
  if (options.json) return json_text(summary_json(scheme.name, results, warnings));
  const std::filesystem::path folder = options.folder.value_or("");
  return summary_text(labels.title, problem, results) +
         (options.folder
              ? fmt::format("\nWrote {} for a browser, and {} for ParaView.\n",
                            (folder / "index.html").string(), (folder / "solution.pvd").string())
              : "");
}

}  // namespace stagecraft::cli
