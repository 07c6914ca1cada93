// The error of the last of some runs, from how they converge.
#pragma once
#include "driver/accuracy/trial.hpp"

namespace stagecraft::driver {

/// An estimate is good to a factor of a few, so it must be this far within the accuracy.
inline constexpr double accuracy_margin = 3;

/// Of one field, relative to its size.
struct FieldError {
  std::vector<Difference> differences = {};  ///< from the run before, by frame
  std::size_t worst = 0;                     ///< the frame of the largest
  std::vector<double> history = {};  ///< the largest differences of the runs before, latest first
  double order = 0;                  ///< in the plans' ratio
  bool is_order_observed = false;
  bool is_growing = false;  ///< with each finer run, so that nothing bounds it
  double explained = 0;  ///< the share of the difference that the coarser run's tail accounts for
  double estimate = 0;
  double bound = 0;  ///< with a margin for each way in which the estimate can be wrong

  [[nodiscard]] double difference() const { return differences[worst].size; }
};

/// The order at which the errors of a smooth solution fall.
[[nodiscard]] double best_order(const runtime::Problem& problem, std::size_t degree);

/// `earlier` is what this gave for the coarser run; empty if that was the first.
[[nodiscard]] std::vector<FieldError> field_errors(const runtime::Problem& problem,
                                                   const Trial& coarse, const Trial& fine,
                                                   const std::vector<FieldError>& earlier);

/// The errors of a run, as measured against a finer one.
[[nodiscard]] std::vector<FieldError> checked_errors(const Trial& run, const Trial& finer,
                                                     std::vector<FieldError> extrapolated);

}  // namespace stagecraft::driver
