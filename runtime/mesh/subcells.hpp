#pragma once
#include <array>
#include <vector>

#include "runtime/mesh/mesh.hpp"

namespace stagecraft::runtime {

/// A point of a reference cell, in steps of its lattice.
using LatticePoint = std::array<std::size_t, 3>;

/// The reference cell, cut into `steps` along each edge: the vertices of each piece, in the order
/// of an element's nodes. Simplices are cut as in Bey, "Simplicial grid refinement: on
/// Freudenthal's algorithm and the optimal number of congruence classes", so that cutting again and
/// again makes no worse shapes.
[[nodiscard]] std::vector<std::vector<LatticePoint>> subcells(CellShape shape,
                                                              std::size_t dimension,
                                                              std::size_t steps);

}  // namespace stagecraft::runtime
