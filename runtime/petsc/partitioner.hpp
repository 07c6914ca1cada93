#pragma once
#include <cstdint>
#include <vector>

#include "runtime/mesh/mesh.hpp"

namespace stagecraft::runtime {

/// Rising numbers of cells in the whole mesh, counted through all its blocks.
struct CellShare {
  std::vector<std::int64_t> own;
  std::vector<std::int64_t> with_halo;  ///< those, and if it was asked for all that touch them
  bool is_in_file_order = false;        ///< no graph was cut
};

/// By DMPlex, with PT-Scotch or whichever partitioner PETSc has or its options name. Only the first
/// rank's `whole` has cells.
[[nodiscard]] CellShare share_cells(const Mesh& whole, bool wants_halo);

}  // namespace stagecraft::runtime
