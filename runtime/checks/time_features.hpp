// What the formulas do in t that steps could pass over.
#pragma once
#include <string>
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/expression/range.hpp"

namespace stagecraft::runtime {

struct TimeFeatures {
  std::vector<double> stops;  ///< rising; none with fixed steps
  std::vector<std::string> warnings;
};

/// Adaptive steps stop at each switch, kink and row of a table, and around each burst of change
/// that is short beside the largest step. Fixed steps get a warning for what is briefer than they.
[[nodiscard]] TimeFeatures time_features(const Problem& problem);

/// The same switches in one coordinate alone, rising: jumps, and with `kinks` those of the slope
/// too.
[[nodiscard]] std::vector<double> switches_along(const std::vector<Expression>& formulas,
                                                 std::size_t axis, const std::array<Range, 3>& box,
                                                 bool kinks);

}  // namespace stagecraft::runtime
