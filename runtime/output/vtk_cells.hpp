// VTK's types of cells, and the order of their nodes.
#pragma once
#include <vector>

#include "runtime/mesh/mesh.hpp"

namespace stagecraft::runtime {

struct VtkCell {
  int type = 0;
  std::vector<std::size_t> nodes = {};     ///< the lattice point at each of VTK's
  std::vector<std::size_t> mirrored = {};  ///< the same with x and y exchanged
};

/// Linear and quadratic cells, which every reader knows, and above those Lagrange cells.
[[nodiscard]] VtkCell vtk_cell(CellShape shape, std::size_t dimension, std::size_t degree);

}  // namespace stagecraft::runtime
