#include "runtime/mesh/box.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace stagecraft::runtime {
namespace {

/// The cells of one cube, as lists of its corners; bit k of a corner is its position on axis k.
/// Kuhn's simplices are the paths along edges from the lowest corner to the highest.
std::vector<std::vector<std::size_t>> cells_of_cube(std::size_t dimension, CellShape shape) {
  std::vector<std::size_t> order(shape == CellShape::cube ? std::size_t{1} << dimension
                                                          : dimension);
  std::iota(order.begin(), order.end(), 0);
  if (shape == CellShape::cube) return {order};
  std::vector<std::vector<std::size_t>> cells;
  do {
    std::vector<std::size_t>& path = cells.emplace_back(1, 0);
    for (const std::size_t axis : order) path.push_back(path.back() | std::size_t{1} << axis);
  } while (std::next_permutation(order.begin(), order.end()));
  return cells;
}

/// The cell's side that lies in the given side of its cube, or -1.
int side_within(const std::vector<std::size_t>& corners, CellShape shape, std::size_t cube_side) {
  if (shape == CellShape::cube) return static_cast<int>(cube_side);
  const auto is_off = [&](std::size_t corner) {
    return (corner >> (cube_side / 2) & 1U) != cube_side % 2;
  };
  if (std::ranges::count_if(corners, is_off) != 1) return -1;
  const auto opposite = static_cast<int>(std::ranges::find_if(corners, is_off) - corners.begin());
  return opposite == 0 ? static_cast<int>(corners.size()) - 1 : opposite - 1;
}

struct Grid {
  std::vector<BoxAxis> axes;
  std::vector<std::size_t> strides;  ///< of the nodes; the last is their number

  [[nodiscard]] std::size_t position(std::size_t node, std::size_t axis) const {
    return node / strides[axis] % (axes[axis].cells + 1);
  }

  [[nodiscard]] std::size_t corner(std::size_t lowest, std::size_t bits) const {
    for (std::size_t axis = 0; axis < axes.size(); ++axis)
      lowest += (bits >> axis & 1U) * strides[axis];
    return lowest;
  }
};

void add_cell(Mesh& mesh, const Grid& grid, std::size_t lowest,
              const std::vector<std::size_t>& corners) {
  CellBlock& block = mesh.blocks[0];
  for (std::size_t side = 0; side < 2 * mesh.dimension; ++side) {
    const BoxAxis& axis = grid.axes[side / 2];
    if (axis.periodic || grid.position(lowest, side / 2) != (side % 2) * (axis.cells - 1)) continue;
    if (const int own = side_within(corners, block.shape, side); own >= 0) {
      for (const char* name : {box_side_names[side], "all"})
        mesh.boundaries[name].push_back({0, block.size(), static_cast<std::size_t>(own)});
    }
  }
  for (const std::size_t bits : corners) block.nodes.push_back(grid.corner(lowest, bits));
}

}  // namespace

Mesh box_mesh(const std::vector<BoxAxis>& axes, CellShape shape) {
  Grid grid{axes, {1}};
  for (const BoxAxis& axis : axes) grid.strides.push_back(grid.strides.back() * (axis.cells + 1));
  const auto cells = cells_of_cube(axes.size(), shape);
  Mesh mesh{axes.size(), std::vector<Point>(grid.strides.back()), {{shape, 1, cells[0].size()}}};
  mesh.periodic_links.resize(axes.size());
  for (std::size_t node = 0; node < mesh.nodes.size(); ++node) {
    bool starts_cube = true;
    for (std::size_t k = 0; k < axes.size(); ++k) {
      const std::size_t position = grid.position(node, k);
      const bool last = position == axes[k].cells;
      mesh.nodes[node][k] = axes[k].position(position);
      if (last && axes[k].periodic)
        mesh.periodic_links[k][node] = node - position * grid.strides[k];
      starts_cube = starts_cube && !last;
    }
    if (!starts_cube) continue;
    for (const auto& corners : cells) add_cell(mesh, grid, node, corners);
  }
  std::erase_if(mesh.periodic_links, [](const auto& link) { return link.empty(); });
  return mesh;
}

}  // namespace stagecraft::runtime
