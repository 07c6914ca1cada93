#include "runtime/simulation/initial_jumps.hpp"

#include <cmath>

#include "runtime/expression/calculus.hpp"
#include "runtime/fem/assembler.hpp"

namespace stagecraft::runtime {

void average_across_jumps(const Problem& problem, const Field& field, const Space& space,
                          std::vector<double>& values) {
  if (problem.file_mesh || problem.shape != CellShape::cube || !may_jump(field.initial.value))
    return;
  const Space::Block& block = space.blocks[0];
  Program initial({field.initial.value});
  Program capacity({field.has_plain_capacity() ? field.capacity.value : 1.0});
  std::vector<double> amounts(values.size());
  std::vector<double> weights(values.size());
  std::vector<Point> inside(block.element.size());
  for (std::size_t cell = 0; cell < space.mesh.blocks[0].size(); ++cell) {
    const Point low = position(space, 0, cell, {0, 0, 0});
    const Point high = position(space, 0, cell, {1, 1, 1});
    double volume = 1;
    for (std::size_t axis = 0; axis < space.mesh.dimension; ++axis) {
      volume *= high[axis] - low[axis];
      for (std::size_t k = 0; k < inside.size(); ++k)
        inside[k][axis] = std::lerp(low[axis], high[axis],
                                    std::clamp(block.element.node(k)[axis], 1e-9, 1 - 1e-9));
    }
    const std::vector<double> own = values_at(initial, inside, problem.time.start);
    const std::vector<double> holds = values_at(capacity, inside, problem.time.start);
    for (std::size_t k = 0; k < inside.size(); ++k) {
      amounts[block.cell_dofs(cell)[k]] += volume * holds[k] * own[k];
      weights[block.cell_dofs(cell)[k]] += volume * holds[k];
    }
  }
  const double size = as_vector(values).cwiseAbs().maxCoeff();
  for (std::size_t dof = 0; dof < values.size(); ++dof) {
    // Less than this is only the slope, over the hair between the node and the sample.
    if (const double mean = amounts[dof] / weights[dof];
        std::isfinite(mean) && std::abs(mean - values[dof]) > 1e-6 * size)
      values[dof] = mean;
  }
}

}  // namespace stagecraft::runtime
