#pragma once
#include <functional>
#include <vector>

#include "runtime/simulation/audit.hpp"
#include "runtime/simulation/drift.hpp"
#include "runtime/simulation/field_scales.hpp"
#include "runtime/simulation/growth_watch.hpp"

namespace stagecraft::runtime {

/// A run of a problem, step by step. The problem must outlive it.
class Simulation {
 public:
  /// Called at each output time that a step has passed, with the solution from its dense output.
  using OutputHandler = std::function<void(double t, std::span<const double> u)>;

  /// @throws InputError for faults that only the mesh or the scheme reveals.
  Simulation(const Problem& problem, TimeScheme scheme, std::unique_ptr<Backend> backend);
  Simulation(const Simulation&) = delete;

  /// Before the first step: estimate the error in the problem's goal, if it has one. `radau` gives
  /// Radau IIA with that many stages, for the adjoint.
  void estimate_goal(const std::function<detail::StagePlan<double>(std::size_t)>& radau);

  [[nodiscard]] bool finished() const { return marcher_->finished(); }
  /// One step. @throws StepFailure
  void advance(const OutputHandler& on_output = {});

  [[nodiscard]] const Results& results() const { return results_; }
  [[nodiscard]] const Backend& backend() const { return *backend_; }

  [[nodiscard]] MarcherState state();
  /// Goes on from an earlier run's results. With its state too, the steps are those that it would
  /// have taken; with none, they start afresh at its time.
  void resume(const Results& earlier, const MarcherState& state);

 private:
  void start_marcher(double start);
  void start_audit();
  void take_step();
  void record(double t, std::span<const double> u, const TakenStep* step,
              const OutputHandler& on_output);
  void watch(double from, const std::vector<double>& before);

  const Problem& problem_;
  TimeScheme scheme_;
  std::unique_ptr<Backend> backend_;
  Stopwatch stepping_;
  Results results_;
  GrowthWatch watch_;
  std::vector<double> stops_;
  std::optional<FieldScales> scales_;  ///< with adaptive steps
  std::unique_ptr<Marcher> marcher_;
  std::optional<Audit> audit_;
  std::optional<GoalEstimator> goal_;
  std::vector<double> spare_;
  Statistics other_work_;                   ///< of earlier runs, and of the watch
  double run_start_ = problem_.time.start;  ///< of the marcher
  Drift drift_;
};

}  // namespace stagecraft::runtime
