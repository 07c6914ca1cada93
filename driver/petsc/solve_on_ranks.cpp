#include "driver/petsc/solve_on_ranks.hpp"

#include "driver/petsc/rank_recorder.hpp"
#include "driver/solve/prepared_run.hpp"
#include "input/input_error.hpp"
#include "runtime/petsc/rank_backend.hpp"
#include "runtime/petsc/solver_options.hpp"

namespace stagecraft::driver {
namespace {

/// The checksums of the whole mesh stand in for those of this rank's part.
Json identity_on_ranks(const PreparedRun& prepared, const runtime::MeshFacts& facts) {
  Json identity = nlohmann::json::parse(prepared.run.problem.identity);
  identity["time"]["scheme"] = prepared.scheme_identity;
  if (facts.checksums.is_null()) return identity;
  identity["mesh"]["file"] = facts.checksums;
  const Json views = identity["mesh"].value("data", Json::object());
  for (const auto& [name, view] : views.items()) identity["tables"].erase("mesh " + name);
  return identity;
}

}  // namespace

Solved solve_on_ranks(const SolveRequest& request, const std::string& petsc_options,
                      const Observer& observer) {
  if (request.threads) input::refuse("--backend petsc takes no --threads; give mpirun more ranks");
  runtime::set_petsc_options(petsc_options);
  runtime::MeshFacts facts;
  PreparedRun prepared = prepare_run(request, mesh_on_ranks(facts));
  Solved& run = prepared.run;
  check_fits_ranks(run.problem, prepared.method.plan);
  auto owned = std::make_unique<runtime::RankBackend>(run.problem, petsc_options);
  runtime::RankBackend& backend = *owned;
  runtime::Simulation simulation(run.problem, prepared.method.plan, std::move(owned));
  observer.add(run.warnings, prepared.warnings);
  std::optional<RankRecorder> recorder;
  bool is_stopped = false;
  if (request.folder) {
    is_stopped = run.problem.ranks.any(observer.should_stop());
    recorder.emplace(request, run, simulation, identity_on_ranks(prepared, facts));
    observer.add(run.warnings, recorder->remarks());
  }
  Observer agreed = observer;
  agreed.should_stop = [&] { return is_stopped; };
  const auto step = [&] {
    if (!recorder) return simulation.advance();
    is_stopped = recorder->advance(observer);
  };
  backend.begin_count(simulation.results().statistics.steps);
  try {
    follow(simulation, step, agreed, run);
  } catch (const StepFailure&) {
    if (recorder) recorder->write_series();
    throw;
  }
  if (run.problem.file_mesh) run.results.links = facts.links;
  if (recorder) recorder->finish();
  return std::move(run);
}

}  // namespace stagecraft::driver
