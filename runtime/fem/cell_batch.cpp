#include "runtime/fem/cell_batch.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace stagecraft::runtime {
namespace {

using variables::parts_per_field;
using variables::second_derivative;

std::vector<double> tabulate(const Element& element, const std::vector<QuadraturePoint>& rule) {
  const std::size_t n = element.size();
  std::vector<double> table(rule.size() * parts_per_field * n);
  for (std::size_t q = 0; q < rule.size(); ++q) {
    const std::vector<Element::Jet> jets = element.jets(rule[q].x);
    for (std::size_t k = 0; k < n; ++k) {
      const Element::Jet& jet = jets[k];
      double* const entries = &table[q * parts_per_field * n + k];
      entries[0] = jet.value;
      for (std::size_t a = 0; a < 3; ++a) {
        entries[(1 + a) * n] = jet.gradient[a];
        for (std::size_t b = 0; b <= a; ++b)
          entries[second_derivative(a, b) * n] = jet.hessian[a][b];
      }
    }
  }
  return table;
}

}  // namespace

std::array<std::size_t, 3> edge_ends_of(const Element& geometry, std::size_t dimension) {
  std::array<std::size_t, 3> ends{};
  for (std::size_t a = 0; a < dimension; ++a) {
    while (geometry.node(ends[a])[a] != 1) ++ends[a];
  }
  return ends;
}

bool is_affine_cell(const Mesh& mesh, const CellBlock& cells, const Element& geometry,
                    const std::array<std::size_t, 3>& edge_ends, std::size_t cell) {
  const auto offset = [&](std::size_t k, std::size_t axis) {
    return mesh.nodes[cells.node(cell, k)][axis] - mesh.nodes[cells.node(cell, 0)][axis];
  };
  for (std::size_t k = 1; k < geometry.size(); ++k) {
    for (std::size_t axis = 0; axis < mesh.dimension; ++axis) {
      double miss = offset(k, axis);
      double size = 0;
      for (std::size_t a = 0; a < mesh.dimension; ++a) {
        miss -= geometry.node(k)[a] * offset(edge_ends[a], axis);
        size += std::abs(offset(edge_ends[a], axis));
      }
      if (std::abs(miss) > 1e-15 * size) return false;
    }
  }
  return true;
}

CellBatch::CellBatch(const Space& space, std::size_t block, std::vector<std::size_t> cells,
                     std::vector<QuadraturePoint> rule, std::optional<std::size_t> side)
    : mesh_(&space.mesh),
      mesh_block_(&space.mesh.blocks[block]),
      block_(&space.blocks[block]),
      cells_(std::move(cells)),
      rule_(std::move(rule)),
      side_(side),
      geometry_table_(tabulate(block_->geometry, rule_)),
      element_table_(tabulate(block_->element, rule_)),
      affine_((cells_.size() + Program::batch - 1) / Program::batch, true),
      offsets_(mesh_->dimension * block_->geometry.size(), Lanes::Zero()),
      basis_(parts_per_field * nodes(), Lanes::Zero()) {
  origin_.fill(Lanes::Zero());
  for (auto& row : inverse_) row.fill(Lanes::Zero());
  consecutive_.assign(cells_.size() / Program::batch, true);
  consecutive_.resize(batches(), false);
  for (std::size_t k = 1; k < cells_.size(); ++k) {
    if (k % Program::batch > 0 &&
        !std::equal(dofs(k), dofs(k) + nodes(), dofs(k - 1),
                    [](std::size_t a, std::size_t b) { return a == b + 1; }))
      consecutive_[k / Program::batch] = false;
  }
  if (!cells_.empty() && mesh_->coordinates == Coordinates::cartesian && are_congruent())
    share_tables();
  if (congruent_ || block_->geometry.size() == mesh_->dimension + 1) return;
  const std::array<std::size_t, 3> edge_ends = edge_ends_of(block_->geometry, mesh_->dimension);
  for (std::size_t k = 0; k < cells_.size(); ++k) {
    if (!is_affine_cell(*mesh_, *mesh_block_, block_->geometry, edge_ends, cells_[k]))
      affine_[k / Program::batch] = false;
  }
}

CellBatch::CellBatch(const Space& space, const CellPoint& point, double weight)
    : CellBatch(space, point.block, {point.cell}, {{point.reference, weight}}) {
  is_point_ = true;
  shared_weights_ = {weight};
}

/// But for the rounding of their coordinates, where that is small beside a cell.
bool CellBatch::are_congruent() const {
  if (!is_affine_cell(*mesh_, *mesh_block_, block_->geometry,
                      edge_ends_of(block_->geometry, mesh_->dimension), cells_[0]))
    return false;
  for (std::size_t axis = 0; axis < mesh_->dimension; ++axis) {
    const auto at = [&](std::size_t cell, std::size_t k) {
      return mesh_->nodes[mesh_block_->node(cell, k)][axis];
    };
    double width = 0;
    for (std::size_t k = 1; k < mesh_block_->nodes_per_cell; ++k)
      width = std::max(width, std::abs(at(cells_[0], k) - at(cells_[0], 0)));
    const double rounding =
        1e-15 * (std::max(std::abs(at(cells_[0], 0)), std::abs(at(cells_.back(), 0))) + width);
    for (const std::size_t cell : cells_) {
      for (std::size_t k = 1; k < mesh_block_->nodes_per_cell; ++k) {
        if (std::abs(at(cell, k) - at(cell, 0) - (at(cells_[0], k) - at(cells_[0], 0))) >
            std::min(rounding, 1e-11 * width))
          return false;
      }
    }
  }
  return true;
}

/// From the mean of the cells, so that their roundings do not add up.
void CellBatch::share_tables() {
  std::vector<long double> sums(offsets_.size());
  for (std::size_t batch = 0; batch < batches(); ++batch) {
    const std::size_t count = load(batch);
    for (std::size_t k = 0; k < sums.size(); ++k)
      sums[k] = std::accumulate(offsets_[k].data(), offsets_[k].data() + count, sums[k]);
  }
  for (std::size_t k = 0; k < sums.size(); ++k)
    offsets_[k].setConstant(static_cast<double>(sums[k] / static_cast<long double>(cells_.size())));
  Table table = element_table_;
  for (std::size_t q = 0; q < points(); ++q) {
    move_to(q, 2);
    shared_weights_.push_back(weight_(0));
    for (std::size_t k = nodes(); k < basis_.size(); ++k)
      table[q * basis_.size() + k] = basis_[k](0);
  }
  element_table_ = std::move(table);
  congruent_ = true;
}

std::size_t CellBatch::load(std::size_t batch, bool needs_position) {
  first_ = batch * Program::batch;
  const std::size_t count = this->count();
  if (congruent_ && !needs_position) return count;
  const std::size_t n = mesh_block_->nodes_per_cell;
  for (std::size_t lane = 0; lane < Program::batch; ++lane) {
    const std::size_t* const corners =
        &mesh_block_->nodes[cells_[first_ + std::min(lane, count - 1)] * n];
    for (std::size_t axis = 0; axis < mesh_->dimension; ++axis) {
      const double origin = origin_[axis].data()[lane] = mesh_->nodes[corners[0]][axis];
      for (std::size_t k = 1; k < n && !congruent_; ++k)
        offsets_[axis * n + k].data()[lane] = mesh_->nodes[corners[k]][axis] - origin;
    }
  }
  return count;
}

const double* CellBatch::shape_of_cell(std::size_t derivative) const {
  return &geometry_table_[(point_ * parts_per_field + derivative) * mesh_block_->nodes_per_cell];
}

void CellBatch::invert_map() {
  const std::size_t n = mesh_block_->nodes_per_cell;
  Square j;  // [reference axis][physical axis]
  for (std::size_t a = 0; a < mesh_->dimension; ++a) {
    for (std::size_t axis = 0; axis < mesh_->dimension; ++axis)
      sum_weighted(j[a][axis], shape_of_cell(1 + a) + 1, &offsets_[axis * n + 1], n - 1);
  }
  if (mesh_->dimension == 1) {
    inverse_[0][0].setOnes();
  } else if (mesh_->dimension == 2) {
    for (std::size_t k = 0; k < 4; ++k)
      inverse_[k / 2][k % 2] = (k % 3 == 0 ? 1.0 : -1.0) * j[1 - k % 2][1 - k / 2];
  } else {
    for (std::size_t k = 0; k < 9; ++k) {
      const std::size_t axis = k / 3;
      const auto& next = j[(k + 1) % 3];
      const auto& last = j[(k + 2) % 3];
      inverse_[axis][k % 3] =
          next[(axis + 1) % 3] * last[(axis + 2) % 3] - next[(axis + 2) % 3] * last[(axis + 1) % 3];
    }
  }
  measure_ = j[0][0] * inverse_[0][0];
  for (std::size_t axis = 1; axis < mesh_->dimension; ++axis)
    measure_ += j[0][axis] * inverse_[axis][0];
  const Lanes reciprocal = measure_.inverse();
  for (std::size_t axis = 0; axis < mesh_->dimension; ++axis) {
    for (std::size_t a = 0; a < mesh_->dimension; ++a) inverse_[axis][a] *= reciprocal;
  }
  measure_ = measure_.abs();
  if (side_) measure_ *= inverse_height();  // Nanson's formula
}

void CellBatch::move_to(std::size_t point, std::size_t order) {
  point_ = point;
  if (congruent_) return;
  if (point == 0 || !affine_[first_ / Program::batch]) invert_map();
  weight_ = rule_[point].weight * measure_;
  if (is_point_) {
    weight_.setConstant(rule_[point].weight);
  } else if (mesh_->coordinates == Coordinates::cylindrical) {
    weight_ *= 2 * std::numbers::pi * geometry(0);
  } else if (mesh_->coordinates == Coordinates::spherical) {
    weight_ *= 4 * std::numbers::pi * geometry(0).square();
  }
  if (order >= 1) add_gradients();
  if (order >= 2) add_second_derivatives();
}

void CellBatch::add_gradients() {
  const double* const table = &element_table_[(point_ * parts_per_field + 1) * nodes()];
  for (std::size_t k = 0; k < nodes(); ++k) {
    const std::array slopes{table[k], table[nodes() + k], table[2 * nodes() + k]};
    for (std::size_t axis = 0; axis < mesh_->dimension; ++axis)
      sum_weighted(basis_[(1 + axis) * nodes() + k], slopes.data(), inverse_[axis].data(),
                   mesh_->dimension);
  }
}

/// The chain rule gives K (H - sum_m dphi/dx_m H(x_m)) K^T, with K the inverse map and H the
/// Hessian on the reference cell.
void CellBatch::add_second_derivatives() {
  const std::size_t dimension = mesh_->dimension;
  const std::size_t n = mesh_block_->nodes_per_cell;
  std::fill(basis_.begin() + static_cast<std::ptrdiff_t>(4 * nodes()), basis_.end(), Lanes::Zero());
  std::vector<Lanes> bent(nodes());
  for (std::size_t pair = 0; pair < dimension * dimension; ++pair) {
    const std::size_t a = pair / dimension;
    const std::size_t b = pair % dimension;
    const std::size_t part = second_derivative(a, b);
    for (std::size_t k = 0; k < nodes(); ++k)
      bent[k].setConstant(element_table_[(point_ * parts_per_field + part) * nodes() + k]);
    for (std::size_t m = 0; m < dimension && !affine_[first_ / Program::batch]; ++m) {
      Lanes curvature;
      sum_weighted(curvature, shape_of_cell(part) + 1, &offsets_[m * n + 1], n - 1);
      const double minus = -1;
      add_products(bent.data(), basis(1 + m), {nullptr, &minus}, curvature.data(), nodes());
    }
    for (std::size_t i = 0; i < dimension; ++i) {
      for (std::size_t j = 0; j <= i; ++j)
        add_products(&basis_[second_derivative(i, j) * nodes()], {bent.data()}, {&inverse_[i][a]},
                     inverse_[j][b].data(), nodes());
    }
  }
}

Lanes CellBatch::side_gradient(std::size_t side, std::size_t axis) const {
  Lanes gradient;
  sum_weighted(gradient, block_->element.normal(side).data(), inverse_[axis].data(), 3);
  return gradient;
}

Lanes CellBatch::inverse_height() const {
  Lanes square = Lanes::Zero();
  for (std::size_t axis = 0; axis < mesh_->dimension; ++axis)
    square += side_gradient(side_.value(), axis).square();
  return square.sqrt();
}

Lanes CellBatch::geometry(std::size_t variable) const {
  Lanes result = Lanes::Zero();
  if (variable < mesh_->dimension) {
    const std::size_t n = mesh_block_->nodes_per_cell;
    sum_weighted(result, shape_of_cell(0) + 1, &offsets_[variable * n + 1], n - 1);
    result += origin_[variable];
  } else if (variable == variables::zone) {
    for (std::size_t lane = 0; lane < count(); ++lane)
      result.data()[lane] = mesh_block_->zones[cells_[first_ + lane]];
  } else if (variable == variables::inverse_height) {
    result = inverse_height();
  } else if (variable >= variables::first_metric) {
    const std::size_t i = (variable - variables::first_metric) / 3;
    const std::size_t j = (variable - variables::first_metric) % 3;
    for (std::size_t side = 0; side < block_->element.sides(); ++side)
      result += 0.5 * side_gradient(side, i) * side_gradient(side, j);
  } else if (variable >= variables::first_normal) {
    result = -side_gradient(side_.value(), variable - variables::first_normal) / inverse_height();
  }
  return result;
}

}  // namespace stagecraft::runtime
