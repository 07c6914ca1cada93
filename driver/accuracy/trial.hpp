// One run of the search for an accuracy.
#pragma once
#include "driver/accuracy/evidence.hpp"
#include "driver/solve/local_run.hpp"

namespace stagecraft::driver {

inline constexpr double tightest_tol = 1e-13;

struct TrialPlan {
  BoxCuts cuts;
  std::size_t degree = 1;
  double tol = 0;
  /// How many times finer it is than the run before: in the cells, or on a file's mesh in the
  /// degree.
  double ratio = 1;
  bool sees_data = false;  ///< it is known to miss no feature of the formulas
};

/// The problem as it is run.
[[nodiscard]] runtime::Problem planned(runtime::Problem problem, const TrialPlan& plan);
[[nodiscard]] double unknowns_of(const runtime::Problem& problem, const TrialPlan& plan);

/// A count that stands for the time of a run, so that the choices are the same on any machine.
/// A core does about 10^9 of it in a second.
[[nodiscard]] double work_of(const runtime::Problem& planned, const runtime::Results& results);

struct Trial {
  TrialPlan plan;
  Snapshots snapshots;
  std::vector<double> sizes = {};  ///< by field
  /// The least of the sizes' shares in the largest that their fields have been, to which tol
  /// refers.
  double fading = 1;
  // Both relative to the sizes.
  std::vector<double> output_tails = {};  ///< by field: the largest at the outputs
  std::vector<bool> is_noise = {};        ///< by field: it holds nothing but round-off
  ByStretch stretch_tails = {};  ///< of any field: that, or the mean over the run if it is larger
  double work = 0;
  double steps = 0;
  int adding_order = 0;  ///< as a PreparedRun has it

  /// The steps' error is in proportion to this power of the tolerance.
  [[nodiscard]] double tol_power() const {
    return adding_order > 0 ? adding_order / (adding_order + 1.0) : 1;
  }
};

/// Takes the steps of a run that was made from planned(). It stops where the observer says, or
/// where its work passes the limit. @throws StepFailure
[[nodiscard]] Trial march_trial(LocalRun& run, const TrialPlan& plan, Observer observer,
                                double work_limit);

}  // namespace stagecraft::driver
