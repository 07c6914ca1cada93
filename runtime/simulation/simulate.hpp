#pragma once
#include <functional>
#include <vector>

#include "runtime/simulation/drift.hpp"
#include "runtime/simulation/goal_error.hpp"
#include "runtime/simulation/growth_watch.hpp"
#include "runtime/simulation/marcher.hpp"
#include "runtime/simulation/measurement.hpp"

namespace stagecraft::runtime {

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
};

[[nodiscard]] Space space_of(const Problem& problem);
[[nodiscard]] std::vector<double> initial_values(const Problem& problem, const Space& space,
                                                 DirichletValues& dirichlet);

/// A run of a problem, step by step. The problem must outlive it.
class Simulation {
 public:
  /// Called at each output time that a step has passed, with the solution from its dense output.
  using OutputHandler = std::function<void(double t, std::span<const double> u)>;

  /// `solver` is the library for matrices that need pivoting.
  /// @throws InputError for faults that only the mesh or the scheme reveals.
  Simulation(const Problem& problem, const TimeScheme& scheme, const SparseSolver& solver,
             StagePath path = StagePath::decoupled, std::size_t threads = 1);

  /// Before the first step: estimate the error in the problem's goal, with this plan for the
  /// adjoint.
  void estimate_goal(detail::StagePlan<double> adjoint);

  [[nodiscard]] bool finished() const { return marcher_->finished(); }
  /// One step. @throws StepFailure
  void advance(const OutputHandler& on_output = {});

  [[nodiscard]] const Results& results() const { return results_; }
  [[nodiscard]] const Space& space() const { return space_; }
  [[nodiscard]] const std::vector<Interpolation>& probes() const { return probes_; }

  [[nodiscard]] MarcherState state();
  /// Goes on from an earlier run's results. With its state too, the steps are those that it would
  /// have taken; with none, they start afresh at its time.
  void resume(const Results& earlier, const MarcherState& state);

 private:
  void record(double t, std::span<const double> u, const OutputHandler& on_output);
  void watch(double from, const std::vector<double>& before);

  const Problem& problem_;
  TimeScheme scheme_;
  StagePath path_;
  double began_;
  Space space_;
  std::vector<Interpolation> probes_;
  DirichletValues dirichlet_;
  Setup setup_;
  Results results_;
  GrowthWatch watch_;
  std::unique_ptr<Marcher> marcher_;
  std::optional<GoalEstimator> goal_;
  std::vector<double> spare_;
  Statistics other_work_;                   ///< of earlier runs, and of the watch
  double run_start_ = problem_.time.start;  ///< of the marcher
  Drift drift_;
};

/// The whole run. @throws InputError, StepFailure
[[nodiscard]] Results simulate(const Problem& problem, const TimeScheme& scheme,
                               const SparseSolver& solver, StagePath path = StagePath::decoupled);

}  // namespace stagecraft::runtime
