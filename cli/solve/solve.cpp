#include <thread>

#include "analysis/dispersion/problem_numbers.hpp"
#include "cli/commands.hpp"
#include "cli/printing.hpp"
#include "cli/problem_setup.hpp"
#include "cli/runnable.hpp"
#include "cli/solve/recorder.hpp"
#include "cli/solve/summary.hpp"
#include "cli/umfpack_solver.hpp"
#include "generator/format/layout.hpp"
#include "generator/reading/scheme_names.hpp"
#include "input/input_error.hpp"

namespace stagecraft::cli {
namespace {

void check_options(const SolveOptions& options) {
  if (options.threads && (*options.threads < 1 || *options.threads > 1024))
    input::refuse("--threads {}: give a number from 1 to 1024", *options.threads);
  if (options.backend)
    input::refuse("--backend {}: no other backend is available yet; leave the option out",
                  *options.backend);
  if (options.resume && !options.folder)
    input::refuse("--resume needs the folder of the run; add -o DIR");
  if (options.folder && options.folder->empty())
    input::refuse("-o: the folder's name is empty; give one, as in -o results");
  if (options.resume &&
      !std::filesystem::exists(std::filesystem::path(*options.folder) / checkpoint_name))
    input::refuse(
        "{}: there is no checkpoint to resume; check the folder's name, or leave out --resume",
        *options.folder);
}

std::vector<runtime::Override> overrides_of(const SolveOptions& options) {
  std::vector<runtime::Override> overrides = parse_assignments(options.assignments);
  for (const auto& [key, value] : {std::pair{"scheme", options.scheme},
                                   {"dt", options.dt},
                                   {"steps", options.steps},
                                   {"tol", options.tol}}) {
    if (value)
      overrides.push_back({std::string("time.") + key, *value, fmt::format("--{} {}", key, *value),
                           /*is_text=*/true});
  }
  return overrides;
}

/// The estimate cannot see that the weights themselves are off.
void check_tolerance(const runtime::Problem& problem, const generator::Summary& summary) {
  if (!problem.time.is_adaptive()) return;
  const double floor = summary.order.order == 0 ? 1 : summary.order.residual;
  if (floor <= problem.time.rtol) return;
  input::refuse(
      "{}: the scheme misses its order conditions by {:.1g}, so no step meets a tolerance of {:g}; "
      "give its coefficients more digits, or raise the tolerance",
      problem.time.scheme.place, floor, problem.time.rtol);
}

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
  check_options(options);
  const std::vector<runtime::Override> overrides = overrides_of(options);
  const runtime::Problem problem = runtime::read_problem(options.problem, overrides);
  const generator::Scheme scheme = scheme_of(problem, options.problem, overrides);
  require_runnable(scheme);
  const generator::Summary summary = generator::summarize(scheme);
  const analysis::Method method = method_for(scheme, summary);

  check_scheme_fits(problem, method.plan);
  check_tolerance(problem, summary);

  RunLabels labels{options.problem, scheme.name, generator::title(scheme), problem.warnings};
  std::vector<std::string>& warnings = labels.warnings;
  for (const std::string& warning : summary.warnings)
    warnings.push_back(generator::comment_text(scheme.name) + ": " + warning);
  std::ranges::copy(analysis::step_warnings(problem, method), std::back_inserter(warnings));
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
