#pragma once
#include <vector>

#include "runtime/solvers/cell_matrices.hpp"
#include "runtime/solvers/sparse_matrix.hpp"

namespace stagecraft::runtime {

/// What is left of a system when each cell's inner unknowns are eliminated: the unknowns on the
/// cells' sides, but for those that are prescribed.
struct Skeleton {
  std::vector<int> unknowns;  ///< their numbers in the whole
  SparseMatrix<> pattern;
  /// [group][border]: the number among `unknowns`, or their count for one that is left out.
  std::vector<GroupOf<int>> rows;
  /// [group][border][border]: the entry of the pattern, or -1.
  std::vector<GroupOf<int>> places;

  Skeleton(const CellLayout& layout, const std::vector<bool>& is_prescribed);
};

}  // namespace stagecraft::runtime
