#include "runtime/fem/tensor_geometry.hpp"

#include <cmath>
#include <numbers>

#include "runtime/fem/cell_batch.hpp"
#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {
namespace {

double* flat(std::vector<Group>& values) { return reinterpret_cast<double*>(values.data()); }

template <class Job>
void for_each_lane(std::size_t groups, Job job) {
  vectorized([=](auto) {
#pragma omp simd
    for (std::size_t k = 0; k < groups * group_size; ++k) job(k);
  });
}

}  // namespace

std::vector<QuadraturePoint> TensorDomain::rule() const {
  std::vector<QuadraturePoint> product(1);
  for (std::size_t axis = 0; axis < rules.size(); ++axis) {
    const std::vector<QuadraturePoint> lower = std::exchange(product, {});
    for (const QuadraturePoint& along : rules[axis]) {
      for (QuadraturePoint point : lower) {
        point.x[axis] = along.x[0];
        point.weight *= along.weight;
        product.push_back(point);
      }
    }
  }
  return product;
}

TensorGeometry::TensorGeometry(const Space& space, TensorDomain domain)
    : mesh_(&space.mesh),
      domain_(std::move(domain)),
      basis_(mesh_->blocks[domain_.block].degree, domain_.rules),
      edge_ends_(edge_ends_of(space.blocks[domain_.block].geometry, mesh_->dimension)),
      affine_(groups_for(domain_.cells.size()), true),
      offsets_(basis_.nodes()),
      weights_(basis_.points()),
      zones_(1) {
  for (const QuadraturePoint& point : domain_.rule()) rule_weights_.push_back(point.weight);
  for (std::size_t k = 0; k < domain_.cells.size(); ++k) {
    if (!is_affine_cell(*mesh_, mesh_->blocks[domain_.block], space.blocks[domain_.block].geometry,
                        edge_ends_, domain_.cells[k]))
      affine_[k / group_size] = false;
  }
  measures_.resize(std::ranges::count(affine_, false) > 0 ? basis_.points() : 1);
  positions_.fill(weights_);
  inverse_.fill(measures_);
  slopes_.fill(measures_);
  // Axes that the mesh lacks map to themselves.
  for (std::size_t axis = mesh_->dimension; axis < 3; ++axis)
    std::fill_n(flat(slopes_[4 * axis]), measures_.size() * group_size, 1.0);
  if (domain_.side) normals_.fill(inverse_heights_ = measures_);
}

void TensorGeometry::load(std::size_t group, bool needs_position) {
  stride_ = affine_[group] ? 0 : 1;
  for (std::size_t axis = 0; axis < mesh_->dimension; ++axis)
    load_axis(group, axis,
              needs_position || (axis == 0 && mesh_->coordinates != Coordinates::cartesian));
  const std::vector<std::uint32_t>& zones = mesh_->blocks[domain_.block].zones;
  for (std::size_t lane = 0; lane < group_size && !zones.empty(); ++lane)
    zones_[0][lane] = zones[domain_.cell(group, lane)];
  invert_map();
  if (domain_.side) find_normals();
  find_weights();
}

void TensorGeometry::load_axis(std::size_t group, std::size_t axis, bool needs_position) {
  const CellBlock& block = mesh_->blocks[domain_.block];
  Group origin;
  for (std::size_t lane = 0; lane < group_size; ++lane) {
    const std::size_t cell = domain_.cell(group, lane);
    origin[lane] = mesh_->nodes[block.node(cell, 0)][axis];
    for (std::size_t k = 1; k < offsets_.size(); ++k)
      offsets_[k][lane] = mesh_->nodes[block.node(cell, k)][axis] - origin[lane];
  }
  TensorBasis::Parts parts{needs_position ? positions_[axis].data() : nullptr};
  for (std::size_t a = 0; a < mesh_->dimension; ++a) {
    slopes_[3 * axis + a][0] = offsets_[edge_ends_[a]];
    if (stride_ > 0) parts[1 + a] = slopes_[3 * axis + a].data();
  }
  if (needs_position || stride_ > 0) basis_.evaluate(offsets_.data(), parts);
  if (!needs_position) return;
  vectorized([&](auto) {
    for (Group& x : positions_[axis]) {
#pragma omp simd
      for (std::size_t lane = 0; lane < group_size; ++lane) x[lane] += origin[lane];
    }
  });
}

void TensorGeometry::invert_map() {
  const std::size_t count = stride_ > 0 ? basis_.points() : 1;
  const auto slope = [&](std::size_t axis, std::size_t a) {
    return flat(slopes_[axis % 3 * 3 + a % 3]);
  };
  for (std::size_t entry = 0; entry < 9; ++entry) {  // the cofactors
    const std::size_t i = entry / 3;
    const std::size_t j = entry % 3;
    if (std::max(i, j) >= mesh_->dimension) continue;
    for_each_lane(count,
                  [out = flat(inverse_[entry]), a = slope(i + 1, j + 1), b = slope(i + 2, j + 2),
                   c = slope(i + 1, j + 2),
                   d = slope(i + 2, j + 1)](std::size_t k) { out[k] = a[k] * b[k] - c[k] * d[k]; });
  }
  std::array<double*, 9> inverse{};
  std::ranges::transform(inverse_, inverse.begin(), flat);
  for_each_lane(count, [inverse, measures = flat(measures_), a = slope(0, 0), b = slope(0, 1),
                        c = slope(0, 2)](std::size_t k) {
    const double determinant = a[k] * inverse[0][k] + b[k] * inverse[1][k] + c[k] * inverse[2][k];
    const double reciprocal = 1 / determinant;
#pragma GCC unroll 9
    for (double* const entries : inverse) entries[k] *= reciprocal;
    measures[k] = std::abs(determinant);
  });
}

void TensorGeometry::find_normals() {
  const std::size_t side = domain_.side.value();
  const double outward = side % 2 == 0 ? -1 : 1;
  for (std::size_t k = 0; k < (stride_ > 0 ? basis_.points() : 1) * group_size; ++k) {
    const auto along = [&](std::size_t axis) { return flat(inverse_[3 * axis + side / 2])[k]; };
    const double length =
        std::sqrt(along(0) * along(0) + along(1) * along(1) + along(2) * along(2));
    for (std::size_t axis = 0; axis < 3; ++axis)
      flat(normals_[axis])[k] = outward * along(axis) / length;
    flat(inverse_heights_)[k] = length;
    flat(measures_)[k] *= length;  // Nanson's formula
  }
}

void TensorGeometry::find_weights() {
  if (domain_.is_point) return weights_[0].fill(rule_weights_[0]);
  vectorized([&](auto) {
    for (std::size_t q = 0; q < weights_.size(); ++q) {
      const double weight = rule_weights_[q];
      const Group& measure = measures_[q * stride_];
      Group& out = weights_[q];
#pragma omp simd
      for (std::size_t lane = 0; lane < group_size; ++lane) out[lane] = weight * measure[lane];
    }
  });
  // 2πx, or 4πx².
  for (int power = 0; power < static_cast<int>(mesh_->coordinates); ++power) {
    for_each_lane(weights_.size(), [weights = flat(weights_), x = flat(positions_[0]),
                                    factor = power == 0 ? 2 * std::numbers::pi : 2.0](
                                       std::size_t k) { weights[k] *= factor * x[k]; });
  }
}

PointValues TensorGeometry::inverse(std::size_t axis, std::size_t reference) const {
  const Values& values = inverse_[3 * axis + reference];
  if (std::max(axis, reference) >= mesh_->dimension || (stride_ == 0 && values[0] == Group{}))
    return {};
  return {values.data(), stride_};
}

PointValues TensorGeometry::variable(std::size_t index) const {
  if (index < 3) return {positions_[index].data()};
  if (index == variables::zone) return {zones_.data(), 0};
  if (index == variables::inverse_height) return {inverse_heights_.data(), stride_};
  return {normals_[index - variables::first_normal].data(), stride_};
}

}  // namespace stagecraft::runtime
