#pragma once
#include "driver/solve/prepared_run.hpp"
#include "driver/solve/recorder.hpp"

namespace stagecraft::driver {

/// A run in this process, with its folder of results if the request has one.
class LocalRun {
 public:
  /// @throws InputError
  LocalRun(const SolveRequest& request, const runtime::Problem& problem, const Observer& observer);

  /// Until the end, or until the observer stops it. @throws StepFailure
  void march(const Observer& observer);
  /// Both bring the folder up to now. The second throws the failure.
  [[nodiscard]] Solved finish();
  [[noreturn]] void finish_failed(const StepFailure& failure);

  [[nodiscard]] Solved& solved() { return prepared_.run; }
  [[nodiscard]] int adding_order() const { return prepared_.adding_order; }
  [[nodiscard]] const runtime::Simulation& simulation() const { return simulation_; }

 private:
  std::string path_;
  PreparedRun prepared_;
  runtime::Simulation simulation_;
  std::optional<Recorder> recorder_;
};

}  // namespace stagecraft::driver
