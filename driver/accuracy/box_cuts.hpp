// The cells of a box, as the search for an accuracy refines them.
#pragma once
#include <vector>

#include "runtime/discretization/problem.hpp"

namespace stagecraft::driver {

/// A number for each stretch, by axis.
using ByStretch = std::vector<std::vector<double>>;

/// Each axis is cut into stretches, which end wherever a formula jumps or kinks. Within a stretch
/// the cells follow the file's grading.
class BoxCuts {
 public:
  /// A few cells along each axis; no axes if the mesh is from a file.
  explicit BoxCuts(const runtime::Problem& problem);

  [[nodiscard]] std::vector<runtime::BoxAxis> box() const;
  /// Along an axis, the stretch that each cell lies in.
  [[nodiscard]] std::vector<std::size_t> stretch_of_cells(std::size_t axis) const;
  [[nodiscard]] ByStretch filled_with(double value) const;

  /// Multiplies the counts. A ratio above 1 adds at least one cell.
  [[nodiscard]] BoxCuts refined(const ByStretch& ratios) const;
  /// Makes a cell around x that is a third as wide as the one there now.
  void close_in_on(const runtime::Point& x);

 private:
  struct Stretch {
    double low = 0;
    double high = 0;
    std::size_t cells = 1;
  };

  void cut(std::size_t axis, double x);

  std::vector<runtime::BoxAxis> given_;
  std::vector<std::vector<Stretch>> axes_;
};

}  // namespace stagecraft::driver
