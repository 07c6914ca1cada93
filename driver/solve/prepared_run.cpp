#include "driver/solve/prepared_run.hpp"

#include "analysis/dispersion/problem_numbers.hpp"
#include "driver/runnable.hpp"
#include "generator/format/layout.hpp"
#include "generator/format/named_tables.hpp"
#include "input/input_error.hpp"
#include "input/words.hpp"
#include "runtime/output/checkpoint.hpp"

namespace stagecraft::driver {
namespace {

/// Each backend has a checkpoint of its own, and must not discard the other's.
void check_folder(const std::filesystem::path& folder, bool resumes, bool is_on_ranks) {
  const char* own = runtime::checkpoint_name;
  const char* other = runtime::rank_checkpoint_name;
  if (is_on_ranks) std::swap(own, other);
  std::error_code ignored;
  const auto holds = [&](const char* name) { return exists(folder / name, ignored); };
  if (holds(other) && !holds(own) && (resumes || !holds("summary.json")))
    input::refuse(
        "{}: this folder holds {} run, which can be resumed only {} --backend petsc; do that, "
        "choose another folder, or remove its file '{}'",
        folder.string(), holds("summary.json") ? "a" : "an unfinished",
        is_on_ranks ? "without" : "with", other);
  if (resumes && !holds(own))
    input::refuse(
        "{}: there is no checkpoint to resume; check the folder's name, or leave out --resume",
        folder.string());
}

void check_request(const SolveRequest& request, const runtime::Ranks& ranks) {
  if (request.threads && (*request.threads < 1 || *request.threads > 1024))
    input::refuse("--threads {}: give a number from 1 to 1024", *request.threads);
  if (request.resume && !request.folder)
    input::refuse("--resume needs the folder of the run; add -o DIR");
  if (request.folder && request.folder->empty())
    input::refuse("-o: the folder's name is empty; give one, as in -o results");
  if (request.folder) check_folder(*request.folder, request.resume, ranks.is_spread());
}

/// What a checkpoint knows the scheme by. Format 1 has a member of `radau` for `auto`,
/// whatever that chooses.
Json scheme_identity(const runtime::TimeSettings& time, const generator::Scheme& scheme,
                     const analysis::Method& method) {
  const detail::Traits traits = runtime::traits_of(method.plan);
  if (!scheme.file.empty() && (traits.is_pair || traits.is_rosenbrock))
    return named_tables_json(derive(scheme, 17));
  if (!scheme.file.empty()) return Json{method.A, method.b, method.characteristic};
  if (input::lower_case(time.scheme.value) != "auto") return scheme.name;
  const double tol = std::max(time.rtol, time.atol);
  return tol > 3e-4 ? "radau-iia-3" : tol > 3e-8 ? "radau-iia-4" : "radau-iia-6";
}

/// A tolerance bounds the dense output. Where that has a lower order than the steps, they add
/// little.
int adding_order(const analysis::Method& method, int order) {
  if (const auto* const plan = std::get_if<detail::StagePlan<double>>(&method.plan))
    return !plan->dense.empty() && std::ssize(plan->dense[0]) > order ? order : 0;
  return method.recurrence() != nullptr || order == 1 ? order : 0;
}

}  // namespace

runtime::Problem requested_problem(const SolveRequest& request, const runtime::MeshSource& source) {
  check_request(request, source.ranks);
  return runtime::read_problem(request.problem, request.overrides, request.problem_text, source);
}

PreparedRun prepare_run(const SolveRequest& request, const runtime::MeshSource& source) {
  const runtime::Problem problem = requested_problem(request, source);
  if (problem.time.accuracy > 0)
    input::refuse("{}: the search runs in one process; leave out --backend, or give tol",
                  problem.time.accuracy_place);
  return prepare_problem(request, problem);
}

PreparedRun prepare_problem(const SolveRequest& request, const runtime::Problem& problem) {
  const generator::Scheme scheme = scheme_of(problem, request.problem, request.overrides);
  const generator::Summary summary = generator::summarize(scheme);
  input::at(problem.time.scheme.place,
            [&] { require_runnable(scheme, summary, problem.time.rtol); });
  const analysis::Method method = method_for(scheme, summary);
  check_scheme_fits(problem, method.plan);

  std::vector<std::string> warnings = problem.warnings;
  if (problem.time.given_explicit && !method.is_pair())
    warnings.push_back(fmt::format("{}: this has no effect, as {} is no IMEX pair such as ark-436",
                                   problem.time.given_explicit->place,
                                   input::excerpt(scheme.name)));
  Observer{}.add(warnings, summary.warnings, scheme.name);
  std::ranges::copy(analysis::step_warnings(problem, method), std::back_inserter(warnings));
  return {{problem, scheme.name, generator::title(scheme)},
          method,
          scheme_identity(problem.time, scheme, method),
          warnings,
          adding_order(method, summary.order.order)};
}

void follow(const runtime::Simulation& simulation, const std::function<void()>& step,
            const Observer& observer, Solved& run) {
  std::size_t heard = 0;
  const auto pass_on_warnings = [&] {
    for (const auto& all = simulation.results().warnings; heard < all.size(); ++heard)
      observer.add(run.warnings, {all[heard]});
  };
  try {
    for (pass_on_warnings(); !simulation.finished() && !observer.should_stop();
         pass_on_warnings()) {
      observer.progress(run.problem.time, simulation.results());
      step();
    }
  } catch (const StepFailure&) {
    pass_on_warnings();
    throw;
  }
  run.results = simulation.results();
  run.finished = simulation.finished();
}

}  // namespace stagecraft::driver
