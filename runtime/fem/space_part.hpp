#pragma once
#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

/// Where each degree of freedom counts as lying when a space is cut. Those of a discontinuous cell
/// are all coupled alike, so they share one point.
[[nodiscard]] std::vector<Point> cutting_points(const Space& space);

}  // namespace stagecraft::runtime
