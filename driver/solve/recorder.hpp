#pragma once
#include "driver/solve/solve.hpp"
#include "runtime/output/checkpoint.hpp"
#include "runtime/output/result_folder.hpp"

namespace stagecraft::driver {

/// Keeps a folder of results up with a simulation. The arguments must outlive it.
class Recorder {
 public:
  /// Starts the folder anew, or else brings the simulation to its checkpoint.
  /// @throws InputError, with the folder as it was.
  Recorder(const SolveRequest& request, const Solved& run, runtime::Simulation& simulation,
           const Json& scheme_identity);

  /// What a resumed run cannot supply.
  [[nodiscard]] const std::vector<std::string>& remarks() const { return remarks_; }

  /// One step of the simulation, with the files that are due.
  void advance(const Observer& observer);

  /// Brings all files up to now.
  void finish();
  /// The same, but the last checkpoint stays: the state after a failure is none to go on from.
  void finish_failed(const std::string& cause);

 private:
  void start_anew();
  void resume();
  [[nodiscard]] std::set<std::string> file_names(std::size_t frames) const;
  void check_frame(const std::string& name);
  void write_frame(const std::string& name, const std::string& text);
  void add_frame(double t, std::span<const double> u);
  void write_pvd();
  void write_series();
  void write_checkpoint();
  void write_page(const std::string& note);

  runtime::ResultFolder folder_;
  std::string problem_name_;
  const Solved& run_;
  const runtime::Problem& problem_;
  runtime::Simulation& simulation_;
  Json identity_;
  runtime::DisplayMesh mesh_;
  std::string geometry_;
  runtime::Recording recording_;
  std::vector<std::string> remarks_;
  runtime::Stopwatch since_checkpoint_;
  double checkpoint_seconds_ = 0;
};

}  // namespace stagecraft::driver
