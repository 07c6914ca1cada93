// What the search for an accuracy chose, and what it reached.
#pragma once
#include <map>

#include "driver/requests.hpp"

namespace stagecraft::driver {

struct AccuracyRun {
  std::string element;
  std::vector<std::size_t> cells;
  double tol = 0;
  std::size_t unknowns = 0;
  std::size_t steps = 0;
  double seconds = 0;
  bool has_failed = false;
  /// Of its worst field: from the run before, and from the true solution.
  std::optional<double> difference = {};
  std::optional<double> estimate = {};
};

/// Errors are by field, and relative to its size.
struct AccuracyReport {
  bool is_met = false;
  std::vector<double> sizes;
  std::vector<double> estimates;  ///< none if there was only one run
  std::map<double, std::vector<double>> by_time;
  std::vector<AccuracyRun> runs;     ///< the last is the result
  std::optional<AccuracyRun> check;  ///< a finer one, against which that was measured
  double seconds = 0;
};

/// "Q8"
[[nodiscard]] std::string element_name(const runtime::Problem& problem);
/// Along each axis of a box; for a mesh file, one count.
[[nodiscard]] std::vector<std::size_t> cell_counts(const runtime::Problem& problem);

[[nodiscard]] std::vector<std::string> accuracy_lines(const runtime::Problem& problem,
                                                      const AccuracyReport& report);
void add_accuracy(Json& summary, const runtime::Problem& problem, const AccuracyReport& report);

}  // namespace stagecraft::driver
