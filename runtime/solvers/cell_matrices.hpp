#pragma once
#include <complex>
#include <span>
#include <vector>

#include "runtime/fem/cell_group.hpp"
#include "runtime/solvers/pages.hpp"

namespace stagecraft::runtime {

/// The unknowns of cells that all have as many. Those that only one cell has come first in it.
struct CellLayout {
  std::size_t inner = 0;
  std::size_t size = 0;
  std::vector<std::size_t> counts = {};     ///< of each group's cells
  std::vector<GroupOf<int>> unknowns = {};  ///< [group][place in the cell]; spare lanes repeat

  [[nodiscard]] std::size_t groups() const { return counts.size(); }
  [[nodiscard]] const GroupOf<int>* of(std::size_t group) const { return &unknowns[group * size]; }
};

/// A matrix as the sum of its cells' dense matrices, which need no indices. It starts as 0.
class CellMatrices {
 public:
  explicit CellMatrices(const CellLayout& layout)
      : square_(layout.size * layout.size), entries_(layout.groups() * square_ * group_size) {}

  /// By rows.
  [[nodiscard]] Group* of(std::size_t group) const {
    return reinterpret_cast<Group*>(entries_.data()) + group * square_;
  }

 private:
  std::size_t square_;
  Pages entries_;
};

/// mass - gamma slopes
template <class Scalar>
struct ShiftedCells {
  const CellMatrices& mass;
  const CellMatrices& slopes;
  Scalar gamma;
};

}  // namespace stagecraft::runtime
