#pragma once
#include "cli/petsc/distributed_system.hpp"
#include "cli/solve/result_folder.hpp"
#include "runtime/output/vtk.hpp"
#include "runtime/simulation/measurement.hpp"

namespace stagecraft::cli {

/// Measures the solution over all ranks, and writes it as one VTU file for each. Every rank must
/// call.
class DistributedOutput {
 public:
  /// Only the first rank holds the folder. @throws InputError if no rank has a probe.
  DistributedOutput(const runtime::Problem& problem, const RankShare& share, Ranks ranks,
                    ResultFolder* folder);

  /// These take the values of all local unknowns.
  [[nodiscard]] runtime::Output measure(double t, std::span<const double> local) const;
  void write(const std::string& folder, double t, std::span<const double> local);

 private:
  [[nodiscard]] std::vector<double> shown_values(std::span<const double> local) const;

  const runtime::Problem& problem_;
  const RankShare& share_;
  Ranks ranks_;
  ResultFolder* folder_;
  std::vector<runtime::Interpolation> probes_;  ///< empty where another rank has it
  std::optional<runtime::DisplayMesh> mesh_;
  std::string geometry_;
  std::vector<std::pair<double, std::string>> frames_;
};

}  // namespace stagecraft::cli
