#include "runtime/fem/sampling.hpp"

#include <algorithm>
#include <ranges>

namespace stagecraft::runtime {

std::vector<Point> lattice_points(CellShape shape, std::size_t dimension, std::size_t degree) {
  const auto last = [&](std::size_t axis, std::size_t used) {
    return axis >= dimension ? 0 : degree - (shape == CellShape::simplex ? used : 0);
  };
  const auto share = [&](std::size_t k) {
    return static_cast<double>(k) / static_cast<double>(degree);
  };
  std::vector<Point> points;
  for (std::size_t k = 0; k <= last(2, 0); ++k) {
    for (std::size_t j = 0; j <= last(1, k); ++j) {
      for (std::size_t i = 0; i <= last(0, j + k); ++i)
        points.push_back({share(i), share(j), share(k)});
    }
  }
  return points;
}

Eigen::MatrixXd shape_table(const Element& element, std::span<const Point> points) {
  const auto size = static_cast<Eigen::Index>(element.size());
  Eigen::MatrixXd table(std::ssize(points), size);
  for (Eigen::Index row = 0; const Point& x : points)
    table.row(row++) = Eigen::RowVectorXd::Map(element.values(x).data(), size);
  return table;
}

CellPoint point_of_box(const std::vector<BoxAxis>& box, const Space& space, const Point& x,
                       const Point& inside) {
  CellPoint at;
  std::size_t simplices = space.mesh.blocks[0].size();  // in a cube
  for (std::size_t k = box.size(); k-- > 0;) {
    const std::size_t cell = cell_at(box[k], inside[k]);
    at.cell = at.cell * box[k].cells + cell;
    at.reference[k] =
        (x[k] - box[k].position(cell)) / (box[k].position(cell + 1) - box[k].position(cell));
    simplices /= box[k].cells;
  }
  if (simplices == 1) return at;
  const std::size_t deepest = std::ranges::max(
      std::views::iota(at.cell * simplices, (at.cell + 1) * simplices), {}, [&](std::size_t cell) {
        return space.blocks[0].element.depth(reference_point(space, 0, cell, inside).value());
      });
  return {0, deepest, reference_point(space, 0, deepest, x).value()};
}

const Interpolation& Interpolator::weights(const CellPoint& at) {
  const Space::Block& block = space_.blocks[at.block];
  if (space_.mesh.blocks[at.block].shape == CellShape::simplex)
    return weights_ = block.interpolation(at.cell, at.reference);
  const std::span<const std::size_t> dofs = block.cell_dofs(at.cell);
  weights_.resize(dofs.size());
  weights_[0] = {dofs[0], 1};
  for (std::size_t axis = 0, done = 1; axis < space_.mesh.dimension; ++axis, done *= line_.size()) {
    for (std::size_t j = line_.size(); j-- > 0;) {
      const double factor = line_.value(j, {at.reference[axis], 0, 0});
      for (std::size_t k = 0; k < done; ++k)
        weights_[j * done + k] = {dofs[j * done + k], factor * weights_[k].second};
    }
  }
  return weights_;
}

CellSamples::CellSamples(const Space& space, std::size_t block) : space_(space), block_(block) {
  const CellBlock& cells = space.mesh.blocks[block];
  if (cells.shape == CellShape::simplex) {
    const auto points = lattice_points(cells.shape, space.mesh.dimension, 2 * space.degree + 2);
    geometry_ = shape_table(space.blocks[block].geometry, points);
    element_ = shape_table(space.blocks[block].element, points);
    return;
  }
  const Element line(CellShape::cube, 1, space.degree);
  std::vector<Point> points(2 * space.degree + 1);
  for (std::size_t k = 0; k < points.size(); ++k)
    points[k][0] = (line.node(k / 2)[0] + line.node((k + 1) / 2)[0]) / 2;
  geometry_ = shape_table({CellShape::cube, 1, cells.degree}, points);
  element_ = shape_table(line, points);
  passes_ = space.mesh.dimension;
}

void CellSamples::spread(const Eigen::MatrixXd& table) {
  // Each pass turns the fastest axis into the slowest, so the last restores their order.
  for (std::size_t pass = 0; pass < passes_; ++pass) {
    const Eigen::Index lines = std::ssize(values_) / table.cols();
    spare_.resize(static_cast<std::size_t>(lines * table.rows()));
    Eigen::MatrixXd::Map(spare_.data(), lines, table.rows()).noalias() =
        Eigen::MatrixXd::Map(values_.data(), table.cols(), lines).transpose() * table.transpose();
    values_.swap(spare_);
  }
}

void CellSamples::add_positions(std::size_t cell, std::vector<Point>& out) {
  const CellBlock& cells = space_.mesh.blocks[block_];
  const std::size_t first = out.size();
  for (std::size_t axis = 0; axis < space_.mesh.dimension; ++axis) {
    values_.resize(cells.nodes_per_cell);
    for (std::size_t k = 0; k < values_.size(); ++k)
      values_[k] = space_.mesh.nodes[cells.node(cell, k)][axis];
    spread(geometry_);
    out.resize(first + values_.size());
    for (std::size_t k = 0; k < values_.size(); ++k) out[first + k][axis] = values_[k];
  }
}

void CellSamples::add_values(std::size_t cell, std::span<const double> u, std::size_t stride,
                             std::vector<double>& out) {
  values_.clear();
  for (const std::size_t dof : space_.blocks[block_].cell_dofs(cell))
    values_.push_back(u[dof * stride]);
  spread(element_);
  out.insert(out.end(), values_.begin(), values_.end());
}

}  // namespace stagecraft::runtime
