// `solve` on several ranks.
#include <chrono>
#include <iostream>
#include <thread>

#include <stagecraft/detail/adaptive_run.hpp>
#include <stagecraft/detail/bdf_engine.hpp>
#include <stagecraft/detail/fixed_run.hpp>

#include "cli/petsc/distributed_output.hpp"
#include "cli/solve/prepared_run.hpp"
#include "cli/solve/summary.hpp"
#include "input/input_error.hpp"
#include "input/words.hpp"
#include "runtime/discretization/data_checks.hpp"

namespace stagecraft::cli {
namespace {

void check_backend_fits(const SolveOptions& options, const PreparedRun& run) {
  const runtime::Problem& problem = run.problem;
  const char* const remedy = "or leave out --backend";
  if (options.resume || options.threads)
    input::refuse("--backend petsc takes neither --resume nor --threads; leave them out");
  const std::filesystem::path folder = options.folder.value_or("");
  if (options.folder && exists(folder / checkpoint_name) && !exists(folder / "summary.json"))
    input::refuse(
        "{}: this folder holds an unfinished run, which the PETSc backend cannot resume; choose "
        "another, or remove its file '{}'",
        *options.folder, checkpoint_name);
  if (problem.stabilization != runtime::Stabilization::none)
    input::refuse("{}: the PETSc backend has no stabilization; take DG elements, {}",
                  problem.stabilization_place, remedy);
  if (!problem.goal.empty())
    input::refuse("{}: the PETSc backend has no adjoint estimate; leave out this key, {}",
                  problem.goal_place, remedy);
  if (const auto* plan = run.method.recurrence();
      plan != nullptr && (plan->bdf == nullptr || plan->variant.semi_implicit))
    input::refuse("{}: the PETSc backend runs Runge-Kutta schemes and bdf-N; take R33, {}",
                  problem.time.scheme.place, remedy);
}

/// Algebraic multigrid, with the coarsening that hypre's manual advises in three dimensions.
void set_default_options(const runtime::Problem& problem) {
  const auto is_given = [](const char* name) {
    PetscBool found = PETSC_FALSE;
    detail::check_petsc(PetscOptionsHasName(nullptr, nullptr, name, &found));
    return found == PETSC_TRUE;
  };
  const auto set = [&](const char* name, const char* value) {
    if (!is_given(name)) detail::check_petsc(PetscOptionsSetValue(nullptr, name, value));
  };
  set("-ksp_type", "fgmres");  // it spares one cycle a solve, and stops on the true residual
#ifdef PETSC_HAVE_HYPRE
  set("-pc_type", problem.discontinuous ? "asm" : "hypre");
  set("-pc_hypre_boomeramg_coarsen_type", "HMIS");
  set("-pc_hypre_boomeramg_interp_type", "ext+i");
  set("-pc_hypre_boomeramg_P_max", "4");
  if (is_given("-pc_hypre_boomeramg_relax_type_all")) return;
  set("-pc_hypre_boomeramg_relax_type_down", "l1-Gauss-Seidel");
  set("-pc_hypre_boomeramg_relax_type_up", "backward-l1-Gauss-Seidel");
#else
  set("-pc_type", problem.discontinuous ? "asm" : "gamg");
#endif
}

/// A mistyped option would otherwise change nothing, silently.
std::vector<std::string> unused_options(const std::string& given) {
  std::vector<std::string> warnings;
  for (const std::string& word : input::split(given, ' ')) {
    if (word.size() < 2 || word[0] != '-' || std::isalpha(word[1]) == 0 || word == "-log_view" ||
        word == "-options_left" || word == "-memory_view")
      continue;
    PetscBool is_used = PETSC_FALSE;
    detail::check_petsc(PetscOptionsUsed(nullptr, word.c_str() + 1, &is_used));
    if (is_used == PETSC_FALSE)
      warnings.push_back(fmt::format("--petsc: the solvers did not use {}; check its spelling",
                                     input::excerpt(word)));
  }
  return warnings;
}

class DistributedRun {
 public:
  DistributedRun(const SolveOptions& options, const PreparedRun& run, Ranks ranks,
                 ResultFolder* folder)
      : options_(options),
        problem_(run.problem),
        share_(problem_, ranks.own, ranks.count),
        output_(problem_, share_, ranks, folder),
        system_(problem_, share_) {}

  const runtime::Results& complete(const PreparedRun& run, Ranks ranks) {
    u_ = system_.initial_values(problem_);
    check_coefficients(problem_, share_.local.space, system_.spread(u_));
    results_.assembly_seconds = clock_.seconds();
    if (const auto* const recurrence = run.method.recurrence()) {
      detail::BdfEngine engine(system_, *recurrence);
      march(engine);
    } else {
      detail::Engine engine(system_, std::get<0>(run.method.plan));
      march(engine);
    }
    results_.unknowns = share_.unknowns;
    results_.solver = fmt::format("PETSc on {} rank{}", ranks.count, ranks.count == 1 ? "" : "s");
    return results_;
  }

  [[nodiscard]] std::size_t solver_iterations() const { return system_.iterations; }

 private:
  template <class Engine>
  void march(Engine& engine) {
    const runtime::TimeSettings& time = problem_.time;
    // Each digit costs iterations here, so the default is not round-off.
    const Options<> options{time.dt, time.rtol, time.atol,
                            time.newton_tol > 0 ? time.newton_tol : 1e-10, time.max_dt};
    if (time.is_adaptive())
      return follow(engine, detail::AdaptiveRun(system_, engine, time.start, time.end, options));
    follow(engine, detail::FixedRun(system_, engine, time.start, time.end, options));
  }

  template <class Engine, class Run>
  void follow(Engine& engine, Run run) {
    const double slack = problem_.time.slack();
    std::vector<double> between(u_.size());
    if (options_.folder && problem_.output_times[0] > run.time() + slack)
      output_.write(*options_.folder, run.time(), system_.spread(u_));
    for (const double t : problem_.output_times) {
      const Stopwatch stepping;
      while (!run.finished() && (run.time() < t - slack || t == problem_.time.end)) run.advance(u_);
      between = u_;
      if (run.time() > t + slack) engine.interpolate(t, between);
      results_.stepping_seconds += stepping.seconds();
      const std::span<const double> local = system_.spread(between);
      results_.outputs.push_back(output_.measure(t, local));
      if (options_.folder) output_.write(*options_.folder, t, local);
    }
    results_.statistics = engine.statistics();
  }

  Stopwatch clock_;
  const SolveOptions& options_;
  const runtime::Problem& problem_;
  RankShare share_;
  DistributedOutput output_;
  DistributedSystem system_;
  std::vector<double> u_;
  runtime::Results results_;
};

void solve_with(const SolveOptions& options, Ranks ranks) {
  const std::string given = options.petsc_options.value_or("");
  detail::check_petsc(PetscOptionsInsertString(nullptr, given.c_str()));
  const PreparedRun prepared = prepare_run(options);
  check_backend_fits(options, prepared);
  set_default_options(prepared.problem);
  std::vector<std::string> warnings = prepared.labels.warnings;
  std::optional<ResultFolder> folder;
  if (ranks.own == 0) warn(warnings);
  if (ranks.own == 0 && options.folder) folder.emplace(*options.folder);
  DistributedRun run(options, prepared, ranks, folder ? &*folder : nullptr);
  const runtime::Results& results = run.complete(prepared, ranks);
  if (ranks.own != 0) return;
  const std::vector<std::string> unused = unused_options(given);
  warn(unused);
  warnings.insert(warnings.end(), unused.begin(), unused.end());
  Json document = summary_json(prepared.scheme.name, results, warnings);
  document["solver_iterations"] = run.solver_iterations();
  const std::string summary = json_text(document);
  if (folder) folder->write("summary.json", summary);
  std::cout << (options.json ? summary
                             : summary_text(prepared.labels.title, prepared.problem, results));
  if (!std::cout.flush())
    throw std::runtime_error("cannot write to standard output; check the disk or the pipe");
}

/// If every rank has failed, the first says why. Otherwise the others are waiting for this one in
/// vain, and it must end them; the lowest of those that failed is the first to try.
[[noreturn]] void end_all(MPI_Comm failures, Ranks ranks, const std::string& message, int status) {
  MPI_Request meeting = MPI_REQUEST_NULL;
  MPI_Ibarrier(failures, &meeting);
  int all_came = 0;
  for (const Stopwatch waited;
       all_came == 0 && waited.seconds() < 2 + 0.5 * std::min(ranks.own, 20);
       std::this_thread::sleep_for(std::chrono::milliseconds(5)))
    MPI_Test(&meeting, &all_came, MPI_STATUS_IGNORE);
  if (all_came == 0 || ranks.own == 0) std::cerr << "stagecraft: error: " + message + "\n";
  if (all_came == 0) MPI_Abort(PETSC_COMM_WORLD, status);
  MPI_Finalize();
  std::_Exit(status);
}

}  // namespace

int solve_on_petsc(const SolveOptions& options, char** /*arguments*/) {
  detail::check_petsc(PetscInitializeNoArguments());
  PetscPushErrorHandler(PetscReturnErrorHandler, nullptr);
  Ranks ranks;
  MPI_Comm failures = MPI_COMM_NULL;
  MPI_Comm_rank(PETSC_COMM_WORLD, &ranks.own);
  MPI_Comm_size(PETSC_COMM_WORLD, &ranks.count);
  MPI_Comm_dup(PETSC_COMM_WORLD, &failures);
  try {
    solve_with(options, ranks);
  } catch (const input::InputError& error) {
    end_all(failures, ranks, error.what(), 2);
  } catch (const std::invalid_argument& error) {
    end_all(failures, ranks, error.what(), 2);
  } catch (const std::bad_alloc&) {
    end_all(failures, ranks, "out of memory; use more ranks or fewer cells", 1);
  } catch (const std::exception& error) {
    end_all(failures, ranks, options.problem + ": " + error.what(), 1);
  }
  return PetscFinalize() == 0 ? 0 : 1;
}

}  // namespace stagecraft::cli
