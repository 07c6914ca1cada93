#pragma once
#include <vector>

#include "analysis/plot/figure.hpp"

namespace stagecraft::analysis {

/// A function sampled on rising xs and ys, as values[i][j] at (xs[i], ys[j]).
struct Grid {
  std::vector<double> xs;
  std::vector<double> ys;
  std::vector<std::vector<double>> values = {};
};

/// count + 1 evenly spaced values.
[[nodiscard]] std::vector<double> spaced(double low, double high, int count);

/// The closed curves round the part of the grid where the function is at most `level`, by marching
/// squares. Points that no eye could miss at the size of a figure are left out.
[[nodiscard]] std::vector<Curve> outline_below(const Grid& grid, double level);

}  // namespace stagecraft::analysis
