#pragma once
#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <vector>

namespace stagecraft::runtime {

/// The most by which a step missed the Dirichlet data before they were imposed.
struct Drift {
  double size = 0;
  double time = 0;

  void note(double t, double missed) {
    if (missed > size) *this = {missed, t};
  }

  void warn(double data_size, double solution_size, std::vector<std::string>& warnings) const {
    if (size <= 0.05 * std::max(data_size, 1e-6 * solution_size)) return;
    warnings.push_back(fmt::format(
        "the Dirichlet data change too abruptly for this scheme, which integrates their rate: the "
        "step from t = {:g} missed them by {:.3g}; take a smaller step, or a scheme whose last "
        "stage is its result, such as R23",
        time, size));
  }
};

}  // namespace stagecraft::runtime
