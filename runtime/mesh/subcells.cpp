#include "runtime/mesh/subcells.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/mesh/box.hpp"

namespace stagecraft::runtime {

/// In the coordinates y_k = x_k + x_(k+1) + ..., a simplex is the part of a box where y falls with
/// k.
std::vector<std::vector<LatticePoint>> subcells(CellShape shape, std::size_t dimension,
                                                std::size_t steps) {
  const Mesh box =
      box_mesh(std::vector(dimension, BoxAxis{0, static_cast<double>(steps), steps}), shape);
  const CellBlock& block = box.blocks[0];
  std::vector<std::vector<LatticePoint>> pieces;
  for (std::size_t cell = 0; cell < block.size(); ++cell) {
    std::vector<LatticePoint> piece(block.nodes_per_cell);
    bool is_inside = true;
    for (std::size_t k = 0; k < piece.size(); ++k) {
      Point y = box.nodes[block.node(cell, k)];
      if (shape == CellShape::simplex) y = {y[0] - y[1], y[1] - y[2], y[2]};
      is_inside = is_inside && std::ranges::min(y) >= 0;
      std::ranges::transform(y, piece[k].begin(),
                             [](double x) { return static_cast<std::size_t>(std::lround(x)); });
    }
    if (is_inside) pieces.push_back(std::move(piece));
  }
  return pieces;
}

}  // namespace stagecraft::runtime
