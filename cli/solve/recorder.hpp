#pragma once
#include <string>

#include "cli/solve/checkpoint.hpp"
#include "cli/solve/result_folder.hpp"
#include "cli/solve/terminal.hpp"

namespace stagecraft::cli {

/// How a run is named in its files.
struct RunLabels {
  std::string problem;  ///< its path
  std::string scheme;
  std::string title;  ///< of the scheme
  std::vector<std::string> warnings;
};

/// Keeps a folder of results up with a simulation. Both must outlive it.
class Recorder {
 public:
  /// Starts the folder anew, or else brings the simulation to its checkpoint.
  /// @throws InputError, with the folder as it was.
  Recorder(ResultFolder& folder, const runtime::Problem& problem, runtime::Simulation& simulation,
           RunLabels labels, Json identity, bool should_resume);

  /// What a resumed run cannot supply.
  [[nodiscard]] const std::vector<std::string>& remarks() const { return remarks_; }

  /// One step of the simulation, with the files that are due.
  void advance();

  /// Brings all files up to now. `note` says why, if the run is not at its end.
  void finish(const std::string& note = "");
  /// The same, but the last checkpoint stays: the state after a failure is none to go on from.
  void finish_failed(const std::string& cause);

 private:
  void start_anew();
  void resume();
  [[nodiscard]] std::set<std::string> file_names(std::size_t frames) const;
  void add_frame(double t, std::span<const double> u);
  void add_probe_row(double t, std::span<const double> u);
  void write_pvd();
  void write_series();
  void write_checkpoint();
  void write_page(const std::string& note);

  ResultFolder& folder_;
  const runtime::Problem& problem_;
  runtime::Simulation& simulation_;
  RunLabels labels_;
  Json identity_;
  runtime::DisplayMesh mesh_;
  std::string geometry_;
  Recording recording_;
  std::vector<std::string> remarks_;
  Stopwatch since_checkpoint_;
  double checkpoint_seconds_ = 0;
};

}  // namespace stagecraft::cli
