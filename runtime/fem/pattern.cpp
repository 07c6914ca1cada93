#include "runtime/fem/pattern.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "input/input_error.hpp"

namespace stagecraft::runtime {
namespace {

using Dofs = std::span<const std::size_t>;

/// Calls visit(rows, columns) for lists of degrees of freedom that couple.
template <class Visit>
void for_each_coupling(const Space& space, Visit visit) {
  for (const Space::Block& block : space.blocks) {
    for (std::size_t cell = 0; cell < block.dofs.size() / block.element.size(); ++cell)
      visit(block.cell_dofs(cell), block.cell_dofs(cell));
  }
  for (const Face& face : space.faces) {
    const Dofs own = space.blocks[face.own.block].cell_dofs(face.own.cell);
    const Dofs other = space.blocks[face.other.block].cell_dofs(face.other.cell);
    visit(own, other);
    visit(other, own);
  }
}

}  // namespace

SparseMatrix<> matrix_pattern(const Space& space, std::size_t fields) {
  std::vector<std::size_t> starts(space.size() + 2);
  for_each_coupling(space, [&](Dofs rows, Dofs) {
    for (const std::size_t dof : rows) ++starts[dof + 2];
  });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Dofs> lists(starts.back());
  for_each_coupling(space, [&](Dofs rows, Dofs columns) {
    for (const std::size_t dof : rows) lists[starts[dof + 1]++] = columns;
  });

  std::vector<std::size_t> last_row(space.size(), space.size());
  std::vector<std::size_t> neighbours;
  const auto find_neighbours = [&](std::size_t dof, std::size_t mark) {
    neighbours.clear();
    for (std::size_t k = starts[dof]; k < starts[dof + 1]; ++k) {
      for (const std::size_t other : lists[k]) {
        if (std::exchange(last_row[other], mark) != mark) neighbours.push_back(other);
      }
    }
    return neighbours.size();
  };
  std::size_t entries = 0;
  for (std::size_t dof = 0; dof < space.size(); ++dof)
    entries += fields * fields * find_neighbours(dof, dof);
  if (entries > std::numeric_limits<int>::max())
    input::refuse("the matrix would have {} entries, which is too many; use fewer cells", entries);

  const auto size = static_cast<Eigen::Index>(space.size() * fields);
  SparseMatrix<> result(size, size);
  result.reserve(static_cast<Eigen::Index>(entries));
  for (std::size_t row = 0; row < space.size() * fields; ++row) {
    if (row % fields == 0) {
      find_neighbours(row / fields, space.size() + 1 + row);
      std::ranges::sort(neighbours);
    }
    result.startVec(static_cast<Eigen::Index>(row));
    for (const std::size_t dof : neighbours) {
      for (std::size_t field = 0; field < fields; ++field)
        result.insertBack(static_cast<Eigen::Index>(row),
                          static_cast<Eigen::Index>(dof * fields + field)) = 0;
    }
  }
  result.finalize();
  return result;
}

}  // namespace stagecraft::runtime
