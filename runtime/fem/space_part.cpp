#include "runtime/fem/space_part.hpp"

namespace stagecraft::runtime {

std::vector<Point> cutting_points(const Space& space) {
  std::vector<Point> points = space.points;
  for (std::size_t b = 0; b < space.blocks.size() && space.discontinuous; ++b) {
    for (std::size_t cell = 0; cell < space.mesh.blocks[b].size(); ++cell) {
      const Point inside = position(space, b, cell, {0.25, 0.25, 0.25});
      for (const std::size_t dof : space.blocks[b].cell_dofs(cell)) points[dof] = inside;
    }
  }
  return points;
}

}  // namespace stagecraft::runtime
