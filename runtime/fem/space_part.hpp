#pragma once
#include <functional>

#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

/// Some of a space's cells, as a space of their own. Its boundaries are what it has of the whole's.
struct SpacePart {
  Space space;
  std::vector<std::size_t> dofs;  ///< in the whole, rising
};

[[nodiscard]] SpacePart part_of(
    const Space& whole, const std::function<bool(std::size_t block, std::size_t cell)>& keeps);

/// Where each degree of freedom counts as lying when a space is cut. Those of a discontinuous cell
/// are all coupled alike, so they share one point.
[[nodiscard]] std::vector<Point> cutting_points(const Space& space);

/// A part for each point, of about equal counts, by cutting across the longest axis again and
/// again.
[[nodiscard]] std::vector<int> partition(const std::vector<Point>& points, int parts);

}  // namespace stagecraft::runtime
