#pragma once
#include <Eigen/Core>
#include <utility>
#include <vector>

#include "runtime/gmsh/msh_file.hpp"

namespace stagecraft::runtime {

/// How a Gmsh type maps onto the Lagrange element.
struct MshLayout {
  /// For each of the element's nodes, weights on Gmsh's nodes. A node that Gmsh has too is a single
  /// one; the centres that a serendipity cell lacks, and a cubic's nodes along its edges, are
  /// interpolated.
  std::vector<std::vector<std::pair<std::size_t, double>>> sources;
  std::vector<std::vector<std::size_t>> side_vertices;
  std::vector<std::vector<Eigen::Vector3d>> gradients;  ///< at some inner points, by node
};

[[nodiscard]] MshLayout layout_of(const MshType& type);

}  // namespace stagecraft::runtime
