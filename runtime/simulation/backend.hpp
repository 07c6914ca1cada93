#pragma once
#include "runtime/simulation/goal_error.hpp"
#include "runtime/simulation/measurement.hpp"
#include "runtime/simulation/stopwatch.hpp"
#include "runtime/simulation/tallies.hpp"

namespace stagecraft::runtime {

/// What passed between the ranks while they took their steps, on the rank that had the most of
/// each.
struct Traffic {
  std::size_t ranks = 1;
  double reductions_per_step = 0;
  double messages_per_step = 0;
  double bytes_per_step = 0;
  double peak_memory = 0;  ///< in bytes, over the whole run
};

/// What a run has come to so far.
struct Results {
  std::vector<double> solution;    ///< as dof * fields + field
  std::vector<Point> points = {};  ///< of each dof
  double t = 0;
  Statistics statistics = {};
  double assembly_seconds = 0;
  double stepping_seconds = 0;  ///< with factoring, without measuring the outputs
  std::vector<Output> outputs = {};
  std::vector<std::string> warnings = {};
  std::optional<GoalError> goal = {};
  std::string solver = {};
  std::optional<std::size_t> unknowns = {};  ///< if the solution is spread over ranks, and not here
  std::optional<std::size_t> solver_iterations = {};  ///< of PETSc's Krylov solvers
  bool is_steady = false;
  std::vector<PeriodicLink> links = {};
  std::vector<FieldBalance> balance = {};  ///< at the end
  Tallies tallies = {};
  std::optional<Traffic> traffic = {};
};

/// The vectors, matrices and linear solvers of a run: all of them, or one rank's share. On ranks,
/// all must make the same calls.
class Backend {
 public:
  Backend() = default;
  Backend(const Backend&) = delete;
  Backend& operator=(const Backend&) = delete;
  virtual ~Backend() = default;

  [[nodiscard]] virtual const Setup& setup() const = 0;
  /// With the initial values. @throws InputError if they or the coefficients are at fault.
  [[nodiscard]] virtual Results start() = 0;
  [[nodiscard]] virtual std::unique_ptr<Marcher> marcher(const TimeScheme& scheme,
                                                         const TimeSettings& time) = 0;
  [[nodiscard]] virtual Output measure(double t, std::span<const double> u) = 0;
  /// Adds what its solvers have to say at the end.
  virtual void finish(Results& /*results*/) const {}

  std::vector<Interpolation> probes;  ///< each is empty if another rank has it
  SystemNotes notes;
  Stopwatch age;
};

/// All in this process. `library` is for matrices that need pivoting. The problem must outlive it.
[[nodiscard]] std::unique_ptr<Backend> local_backend(const Problem& problem,
                                                     const SparseSolver& library,
                                                     StagePath path = StagePath::decoupled,
                                                     std::size_t threads = 1);

[[nodiscard]] Space space_of(const Problem& problem);
[[nodiscard]] std::vector<double> initial_values(const Problem& problem, const Space& space,
                                                 DirichletValues& dirichlet);

}  // namespace stagecraft::runtime
