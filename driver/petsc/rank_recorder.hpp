#pragma once
#include "driver/solve/solve.hpp"
#include "runtime/petsc/rank_folder.hpp"
#include "runtime/simulation/simulate.hpp"

namespace stagecraft::driver {

/// As Recorder, on ranks, which must all make the same calls. The arguments must outlive it.
class RankRecorder {
 public:
  /// Starts the folder anew, or else brings the simulation to its checkpoint.
  /// @throws InputError, with the folder as it was.
  RankRecorder(const SolveRequest& request, const Solved& run, runtime::Simulation& simulation,
               Json identity);

  /// What a resumed run cannot supply.
  [[nodiscard]] const std::vector<std::string>& remarks() const { return remarks_; }

  /// One step, with the files that are due. True if the observer of some rank wants to stop.
  bool advance(const Observer& observer);

  void finish();
  /// The last checkpoint stays: the state after a failure is none to go on from.
  void write_series();

 private:
  void start_anew();
  void resume();
  void add_frame(double t, std::span<const double> u);
  void write_checkpoint();

  const Solved& run_;
  const runtime::Problem& problem_;
  runtime::Simulation& simulation_;
  Json identity_;
  std::filesystem::path checkpoint_path_;
  runtime::RankFolder folder_;
  runtime::Recording recording_;
  std::vector<std::string> remarks_;
  runtime::Stopwatch since_checkpoint_;
  double checkpoint_seconds_ = 0;
};

}  // namespace stagecraft::driver
