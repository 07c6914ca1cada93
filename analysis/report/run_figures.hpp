#pragma once
#include <string>
#include <vector>

#include "analysis/report/page.hpp"

namespace stagecraft::analysis {

/// What `solution_sections` gave for one of several runs of a problem.
struct DrawnRun {
  std::string id;  ///< fit for a file name
  std::string name;
  std::vector<Section> sections;
};

/// First the last curve of every run in one figure, for each figure of curves; then a section for
/// each run. The runs must have the same figures.
[[nodiscard]] std::vector<Section> run_sections(const std::vector<DrawnRun>& runs);

}  // namespace stagecraft::analysis
