#pragma once
#include "runtime/simulation/problem.hpp"

namespace stagecraft::runtime {

/// The coefficients that limit an explicit step.
struct Extremes {
  Point velocity{};  ///< where it crosses the most cells
  double diffusion = 0;
  double reaction = 0;
};

/// Sampled at the mesh's vertices and at several times, with the fields at their initial values.
[[nodiscard]] Extremes coefficient_extremes(const Problem& problem);

}  // namespace stagecraft::runtime
