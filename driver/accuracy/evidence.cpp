#include "driver/accuracy/evidence.hpp"

#include <cmath>

#include "runtime/fem/sampling.hpp"
#include "runtime/solvers/dense.hpp"

namespace stagecraft::driver {
namespace {

using runtime::CellPoint;
using runtime::Point;

/// From the values at the nodes of a line, the coefficients of the Legendre polynomials.
Eigen::MatrixXd legendre_transform(std::size_t degree) {
  const runtime::Element line(runtime::CellShape::cube, 1, degree);
  const auto size = static_cast<Eigen::Index>(line.size());
  const Eigen::MatrixXd values =
      Eigen::MatrixXd::NullaryExpr(size, size, [&](Eigen::Index i, Eigen::Index j) {
        return std::legendre(static_cast<unsigned>(j),
                             2 * line.node(static_cast<std::size_t>(i))[0] - 1);
      });
  return runtime::inverse_of(values);
}

/// Odd and even terms apart, as a symmetry can remove either.
double next_term(const Eigen::VectorXd& terms) {
  const Eigen::Index p = terms.size() - 1;
  if (p < 4) return terms.tail(p == 1 ? 1 : 2).maxCoeff();
  const auto decay = [&](Eigen::Index k) {
    return terms[k] < terms[k - 2] ? terms[k] / terms[k - 2] : 1;
  };
  return std::max(terms[p] * std::sqrt(decay(p)), terms[p - 1] * decay(p - 1));
}

}  // namespace

std::vector<std::vector<Difference>> differences(const Snapshots& coarse, const Snapshots& fine) {
  const runtime::Space& space = fine.space;
  const std::size_t fields = fine.frames[0].solution.size() / space.size();
  std::vector result(fields, std::vector<Difference>(fine.frames.size()));
  runtime::Interpolator interpolator(coarse.space);
  const auto compare = [&](std::size_t dof, const CellPoint& at) {
    const runtime::Interpolation& weights = interpolator.weights(at);
    for (std::size_t k = 0; k < fields * fine.frames.size(); ++k) {
      const std::size_t f = k % fields;
      const std::size_t frame = k / fields;
      const double gap =
          std::abs(fine.frames[frame].solution[dof * fields + f] -
                   runtime::interpolated(
                       weights, std::span(coarse.frames[frame].solution).subspan(f), fields));
      if (gap > result[f][frame].size) result[f][frame] = {gap, space.points[dof]};
    }
  };
  std::vector<bool> is_done(space.size());
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    const runtime::Space::Block& block = space.blocks[b];
    for (std::size_t cell = 0; cell < space.mesh.blocks[b].size(); ++cell) {
      const Point centre = position(space, b, cell, {0.5, 0.5, 0.5});
      for (std::size_t k = 0; k < block.element.size(); ++k) {
        const std::size_t dof = block.cell_dofs(cell)[k];
        if (is_done[dof]) continue;
        is_done[dof] = true;
        const Point& x = space.points[dof];
        Point inside = x;
        for (std::size_t axis = 0; axis < 3 && space.discontinuous; ++axis)
          inside[axis] = std::lerp(x[axis], centre[axis], 1e-6);
        compare(dof, fine.box.empty() ? CellPoint{b, cell, block.element.node(k)}
                                      : point_of_box(coarse.box, coarse.space, x, inside));
      }
    }
  }
  return result;
}

ByStretch tails(const BoxCuts& cuts, const runtime::Space& space, std::span<const double> u,
                std::size_t stride) {
  ByStretch result = cuts.filled_with(0);
  const Eigen::MatrixXd transform = legendre_transform(space.degree);
  const std::size_t nodes = space.degree + 1;
  Eigen::VectorXd line(transform.rows());
  for (std::size_t axis = 0, node_gap = 1, cell_gap = 1; axis < result.size(); ++axis) {
    const std::vector<std::size_t> stretch = cuts.stretch_of_cells(axis);
    std::vector<Eigen::VectorXd> largest(result[axis].size(), Eigen::VectorXd::Zero(line.size()));
    for (std::size_t cell = 0; cell < space.mesh.blocks[0].size(); ++cell) {
      const std::span<const std::size_t> dofs = space.blocks[0].cell_dofs(cell);
      Eigen::VectorXd& terms = largest[stretch[cell / cell_gap % stretch.size()]];
      for (std::size_t k = 0; k < dofs.size() / nodes; ++k) {
        const std::size_t first = k / node_gap * node_gap * nodes + k % node_gap;
        for (std::size_t i = 0; i < nodes; ++i)
          line.data()[i] = u[dofs[first + i * node_gap] * stride];
        terms = terms.cwiseMax(transform.lazyProduct(line).cwiseAbs());
      }
    }
    std::ranges::transform(largest, result[axis].begin(), next_term);
    node_gap *= nodes;
    cell_gap *= stretch.size();
  }
  return result;
}

}  // namespace stagecraft::driver
