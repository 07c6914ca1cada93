#pragma once
#include "runtime/discretization/problem.hpp"

namespace stagecraft::runtime {

/// The coefficients that limit the step.
struct Extremes {
  /// Of the narrowest cells along each axis. For a mesh from a file, all are the least distance of
  /// two vertices.
  std::vector<double> widths;
  Point velocity{};  ///< where it crosses the most cells
  double diffusion = 0;
  double decay = 0;   ///< the rates at which reaction and source damp a disturbance,
  double growth = 0;  ///< and at which they amplify one
};

/// Sampled at the mesh's vertices and at several times, with the fields at their initial values.
[[nodiscard]] Extremes coefficient_extremes(const Problem& problem);

}  // namespace stagecraft::runtime
