// Races the backend against PETSc TS on cube.toml, on the ranks that mpirun gives: the time to step
// to a time error of 1e-6, with the same matrices and the same preconditioner.
// Usage: bench-ranks-race [CELLS along a side]
#include <petscts.h>

#include <iostream>

#include "driver/solve/prepared_run.hpp"
#include "runtime/petsc/rank_backend.hpp"
#include "runtime/petsc/solver_options.hpp"

namespace {

using namespace stagecraft;           // NOLINT(google-build-using-namespace)
using namespace stagecraft::runtime;  // NOLINT(google-build-using-namespace)

constexpr double wanted_error = 1e-6;

struct Entry {
  std::string scheme;  ///< ours, or PETSc's options for one
  std::string solver;  ///< options
  int steps = 1;
  double tolerance = 1e-9;  ///< of the linear solves
  double seconds = std::numeric_limits<double>::infinity();
  double error = 0;
  /// Krylov iterations, to choose among one side's schemes. Unlike a short time, they repeat.
  double work = std::numeric_limits<double>::infinity();

  [[nodiscard]] bool is_ours() const { return scheme[0] != '-'; }
};

driver::PreparedRun cube_run(int cells, const Entry& entry) {
  MeshFacts facts;
  return driver::prepare_run({SOURCE_DIR "/examples/cube.toml",
                              {{"mesh.cells", fmt::format("[{0}, {0}, {0}]", cells), "race"},
                               {"boundary[0].dirichlet", "0", "race"},
                               {"time.scheme", entry.scheme, "race"},
                               {"time.steps", std::to_string(entry.steps), "race"},
                               {"time.newton_tol", fmt::format("{:e}", entry.tolerance), "race"}}},
                             mesh_on_ranks(facts));
}

/// M u' = J u on one mesh.
class Course {
 public:
  explicit Course(int cells)
      : cells_(cells),
        prepared_(cube_run(cells, {"R66", "", 5})),
        shared_(shared_space(problem())) {
    DirichletValues dirichlet(problem(), shared_.space);
    DiscreteSystem system(problem(), {shared_.space, dirichlet, {}});
    const std::vector<double> u = initial_values(problem(), shared_.space, dirichlet);
    initial_ = owners_of(u);
    std::vector<PetscInt> fixed;
    auto row = static_cast<PetscInt>(sum_before(initial_.size()));
    for (std::size_t k = 0; k < u.size(); ++k) {
      if (shared_.space.sharing.owns(k) && dirichlet.has(k)) fixed.push_back(row);
      row += shared_.space.sharing.owns(k) ? 1 : 0;
    }
    const auto assembled = [&](const SparseMatrix<>& own, double diagonal) {
      RankMatrix<double> matrix(shared_);
      matrix.set(own);
      PetscOwned<Mat> result = matrix.assembled(RealForm::sum);
      check_petsc(MatZeroRowsColumns(result.get(), static_cast<PetscInt>(fixed.size()),
                                     fixed.data(), diagonal, nullptr, nullptr));
      return result;
    };
    // On the scale of the other rows, which a Krylov method measures together.
    const double weight = std::pow(cells, -3);
    mass_ = assembled(system.mass_matrix(), weight);
    minus_jacobian_ = assembled(-system.jacobian(0, u), weight);
    Entry finest{"R66", "", 6, 1e-10};
    use_options(finest);
    reference_ = by_backend(finest);
  }

  /// Fills in the time and the error.
  Entry run(Entry entry) {
    use_options(entry);
    const std::vector<double> u = entry.is_ours() ? by_backend(entry) : by_ts(entry);
    entry.seconds = world().largest(entry.seconds);
    entry.error = world().largest(
        (as_vector(u) - as_vector(reference_)).cwiseAbs().maxCoeff<Eigen::PropagateNaN>());
    return entry;
  }

 private:
  [[nodiscard]] const Problem& problem() const { return prepared_.run.problem; }

  [[nodiscard]] std::vector<double> owners_of(const std::vector<double>& u) const {
    std::vector<double> own;
    for (std::size_t k = 0; k < u.size(); ++k) {
      if (shared_.space.sharing.owns(k)) own.push_back(u[k]);
    }
    return own;
  }

  static void use_options(const Entry& entry) {
    check_petsc(PetscOptionsClear(nullptr));
    set_petsc_options(
        entry.is_ours()
            ? entry.solver
            : fmt::format(
                  "{} {} -ksp_rtol {} -ksp_max_it 200 -ts_adapt_type none -snes_type ksponly",
                  entry.scheme, entry.solver, entry.tolerance));
  }

  std::vector<double> by_backend(Entry& entry) const {
    const driver::PreparedRun prepared = cube_run(cells_, entry);
    const Problem& own = prepared.run.problem;
    Simulation simulation(own, prepared.method.plan, std::make_unique<RankBackend>(own, ""));
    while (!simulation.finished()) simulation.advance();
    entry.seconds = simulation.results().stepping_seconds;
    entry.work = static_cast<double>(simulation.results().solver_iterations.value_or(0));
    return owners_of(simulation.results().solution);
  }

  static PetscErrorCode residual(TS /*ts*/, PetscReal /*t*/, Vec u, Vec rate, Vec out,
                                 void* context) {
    const auto& course = *static_cast<Course*>(context);
    PetscCall(MatMult(course.mass_.get(), rate, out));
    return MatMultAdd(course.minus_jacobian_.get(), u, out, out);
  }

  /// A matrix that is left alone keeps its preconditioner.
  static PetscErrorCode jacobian(TS /*ts*/, PetscReal /*t*/, Vec /*u*/, Vec /*rate*/,
                                 PetscReal shift, Mat matrix, Mat /*same*/, void* context) {
    auto& course = *static_cast<Course*>(context);
    if (std::abs(shift - course.shift_) < 1e-9 * shift) return {};
    course.shift_ = shift;
    PetscCall(MatCopy(course.minus_jacobian_.get(), matrix, SAME_NONZERO_PATTERN));
    return MatAXPY(matrix, shift, course.mass_.get(), SAME_NONZERO_PATTERN);
  }

  std::vector<double> by_ts(Entry& entry) {
    std::vector<double> u = initial_;
    detail::PetscView view(PETSC_COMM_WORLD, u.size());
    const auto shifted = petsc_make<Mat>(MatDuplicate, mass_.get(), MAT_COPY_VALUES);
    const auto owned = petsc_make<TS>(TSCreate, PETSC_COMM_WORLD);
    TS ts = owned.get();
    shift_ = 0;
    for (const PetscErrorCode code :
         {TSSetProblemType(ts, TS_LINEAR), TSSetEquationType(ts, TS_EQ_IMPLICIT),
          TSSetIFunction(ts, nullptr, residual, this),
          TSSetIJacobian(ts, shifted.get(), shifted.get(), jacobian, this),
          TSSetTimeStep(ts, problem().time.end / entry.steps), TSSetMaxSteps(ts, entry.steps),
          TSSetExactFinalTime(ts, TS_EXACTFINALTIME_STEPOVER), TSSetFromOptions(ts)})
      check_petsc(code);
    const Stopwatch stopwatch;
    check_petsc(TSSolve(ts, view.of(u)));
    entry.seconds = stopwatch.seconds();
    PetscInt iterations = 0;
    check_petsc(TSGetKSPIterations(ts, &iterations));
    entry.work = static_cast<double>(iterations);
    return u;
  }

  int cells_;
  driver::PreparedRun prepared_;
  SharedSpace shared_;
  PetscOwned<Mat> mass_;
  PetscOwned<Mat> minus_jacobian_;
  std::vector<double> initial_;
  std::vector<double> reference_;
  double shift_ = 0;
};

/// The fewest steps that reach the error, to within a twentieth. No time if 200 do not.
Entry with_enough_steps(Course& course, Entry entry) {
  int too_few = 0;
  Entry best = entry;
  best.steps = 0;
  while (best.steps == 0 ? entry.steps <= 200
                         : best.steps - too_few > std::max(1, best.steps / 20)) {
    const Entry tried = course.run(entry);
    if (tried.error <= wanted_error) {
      best = tried;
    } else {
      too_few = entry.steps;
    }
    entry.steps = best.steps == 0 ? 2 * entry.steps + 1 : (too_few + best.steps) / 2;
  }
  return best;
}

/// The loosest tolerance that keeps the error, and more steps if none does.
Entry tuned(Course& course, Entry entry) {
  for (;; entry.steps += 1 + entry.steps / 20) {
    for (const double tolerance : {1e-4, 1e-5, 1e-6, 1e-7}) {
      entry.tolerance = tolerance;
      if (const Entry tried = course.run(entry); tried.error <= wanted_error) return tried;
    }
  }
}

Entry quickest(const std::vector<Entry>& entries) {
  return std::ranges::min(entries, {}, &Entry::seconds);
}

void print_row(const Entry& entry) {
  if (world().own > 0) return;
  std::cout << fmt::format("| {} | {} | {} | {:g} | {:.1e} | {:.3f} |\n", entry.scheme,
                           entry.solver.empty() ? "default" : entry.solver, entry.steps,
                           entry.tolerance, entry.error, entry.seconds)
            << std::flush;
}

/// The time error hardly depends on the mesh, so each side's scheme is chosen on a coarse one.
Entry best_scheme(Course& coarse, const std::vector<std::string>& schemes,
                  const std::string& solver) {
  std::vector<Entry> entries;
  for (const std::string& scheme : schemes)
    print_row(entries.emplace_back(with_enough_steps(coarse, {scheme, solver})));
  return std::ranges::min(entries, {}, &Entry::work);
}

Entry best_solver(Course& course, Entry entry, const std::vector<std::string>& solvers) {
  std::vector<Entry> entries;
  for (const std::string& solver : solvers) {
    entry.solver = solver;
    print_row(entries.emplace_back(tuned(course, entry)));
    entry.steps = entries.back().steps;
  }
  return quickest(entries);
}

void race(int cells) {
  const char* const head =
      "| scheme | solver | steps | tolerance | error | seconds |\n|---|---|---|---|---|---|\n";
  const auto say = [](const std::string& text) {
    std::cout << (world().own == 0 ? text : "") << std::flush;
  };
  say(fmt::format("The schemes, on 16^3 cells:\n\n{}", head));
  Course coarse(16);
  const Entry ours = best_scheme(coarse, {"R33", "R44", "R55", "R66"}, "");
  // With a mass matrix, its ARKIMEX schemes and its BDF at a fixed step lose their order.
  std::vector<std::string> peers;
  for (const char* name : {"4l", "grk4t", "shamp4", "veldd4", "ra34pw2"})
    peers.push_back(fmt::format("-ts_type rosw -ts_rosw_type {}", name));
  const Entry peer = best_scheme(coarse, peers, "-ksp_type bcgs");

  say(fmt::format("\nThe race, on {}^3 cells and {} ranks:\n\n{}", cells, world().count, head));
  Course course(cells);
  std::string ratios = "\n";
  for (const auto& [own, others] : std::vector<std::pair<std::string, std::vector<std::string>>>{
           {"",
            {"-pc_type bjacobi -ksp_type bcgs", "-pc_type bjacobi -ksp_type gmres",
             "-pc_type asm -ksp_type gmres"}},
           {"-pc_type hypre", {"-pc_type hypre -ksp_type fgmres"}}}) {
    const double seconds = best_solver(course, ours, {own}).seconds;
    ratios += fmt::format("With {}, PETSc TS takes {:.2f} times as long.\n",
                          own.empty() ? "ILU(0)" : "BoomerAMG",
                          best_solver(course, peer, others).seconds / seconds);
  }
  say(ratios);
}

}  // namespace

int main(int count, char** words) try {
  check_petsc(PetscInitializeNoArguments());
  race(count > 1 ? std::stoi(words[1]) : 49);
  return PetscFinalize() == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
