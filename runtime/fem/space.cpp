#include "runtime/fem/space.hpp"

#include <Eigen/Core>
#include <Eigen/LU>
#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "runtime/mesh/vertex_sets.hpp"

namespace stagecraft::runtime {
namespace {

/// A node on a cell's sides is known by its weights on up to four vertices. The key has those
/// vertices, rising, and then their weights in that order, a byte each.
using NodeSets = VertexSets<5>;
struct Share {
  std::size_t vertex = 0;
  std::uint32_t weight = 0;
};
using Shares = std::vector<Share>;

/// With each vertex renamed.
template <class Vertex>
NodeSets::Set key_of(const Shares& shares, Vertex vertex) {
  NodeSets::Set key = NodeSets::set_of(shares, [&](Share share) { return vertex(share.vertex); });
  key[4] = 0;
  for (const Share& share : shares)
    key[4] |= share.weight << 8 * (std::ranges::find(key, vertex(share.vertex)) - key.begin());
  return key;
}

Shares shares_of(const NodeSets::Set& key) {
  Shares shares;
  for (std::size_t k = 0; k < 4 && key[k] != NodeSets::none; ++k)
    shares.push_back({key[k], key[4] >> 8 * k & 255U});
  return shares;
}

/// For each node, in the node numbers of the cell's geometry. An inner node has none.
std::vector<Shares> shares_of_nodes(const Space::Block& block, const Element& linear) {
  std::vector<Shares> shares(block.element.size());
  for (std::size_t k = 0; k < shares.size(); ++k) {
    const std::vector<int> weights = block.element.vertex_weights(k);
    const int common = std::accumulate(weights.begin(), weights.end(), 0,
                                       [](int a, int b) { return std::gcd(a, b); });
    for (std::size_t v = 0; v < weights.size() && !block.element.is_inner(k); ++v) {
      std::size_t vertex = 0;
      while (block.geometry.node(vertex) != linear.node(v)) ++vertex;
      if (weights[v] > 0)
        shares[k].push_back({vertex, static_cast<std::uint32_t>(weights[v] / common)});
    }
  }
  return shares;
}

/// A coordinate that all nodes of weight share comes out exactly, as on the side of a box.
Point weighted_nodes(const Mesh& mesh, const CellBlock& cells, std::size_t cell,
                     const std::vector<double>& weights) {
  const auto nearest =
      static_cast<std::size_t>(std::ranges::max_element(weights) - weights.begin());
  const Point& origin = mesh.nodes[cells.node(cell, nearest)];
  Point x{};
  for (std::size_t k = 0; k < weights.size(); ++k) {
    const Point& node = mesh.nodes[cells.node(cell, k)];
    for (std::size_t axis = 0; axis < 3; ++axis)
      x[axis] += weights[k] * (node[axis] - origin[axis]);
  }
  for (std::size_t axis = 0; axis < 3; ++axis) x[axis] += origin[axis];
  return x;
}

/// Where a block's nodes lie in one cell after another.
class NodePlaces {
 public:
  NodePlaces(const Space& space, std::size_t block)
      : mesh_(space.mesh), cells_(space.mesh.blocks[block]) {
    const Space::Block& own = space.blocks[block];
    for (std::size_t k = 0; k < own.element.size(); ++k)
      weights_.push_back(own.geometry.values(own.element.node(k)));
  }

  Point operator()(std::size_t cell, std::size_t node) const {
    return weighted_nodes(mesh_, cells_, cell, weights_[node]);
  }

 private:
  const Mesh& mesh_;
  const CellBlock& cells_;
  std::vector<std::vector<double>> weights_;
};

/// Merges the degrees of freedom that a periodic link joins, and numbers them anew.
void join_periodic(Space& space, const NodeSets& numbers, const std::vector<std::size_t>& dofs) {
  std::vector<std::size_t> parent(space.size());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](std::size_t dof) {
    while (parent[dof] != dof) dof = parent[dof];
    return dof;
  };
  for (const auto& link : space.mesh.periodic_links) {
    for (std::size_t k = 0; k < numbers.size(); ++k) {
      if (!link.contains(numbers[k][0])) continue;
      const Shares shares = shares_of(numbers[k]);
      if (!std::ranges::all_of(shares, [&](Share share) { return link.contains(share.vertex); }))
        continue;
      if (const auto image =
              numbers.find(key_of(shares, [&](std::size_t v) { return link.at(v); })))
        parent[root(dofs[k])] = root(dofs[*image]);
    }
  }
  std::vector<std::size_t> renumbered(space.size());
  std::vector<Point> points;
  for (std::size_t dof = 0; dof < space.size(); ++dof) {
    renumbered[dof] = points.size();
    if (parent[dof] == dof) points.push_back(space.points[dof]);
  }
  for (Space::Block& block : space.blocks) {
    for (std::size_t& dof : block.dofs) dof = renumbered[root(dof)];
  }
  space.points = std::move(points);
}

bool is_near_cell(const Mesh& mesh, const CellBlock& cells, std::size_t cell, const Point& x) {
  for (std::size_t axis = 0; axis < mesh.dimension; ++axis) {
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (std::size_t k = 0; k < cells.nodes_per_cell; ++k) {
      low = std::min(low, mesh.nodes[cells.node(cell, k)][axis]);
      high = std::max(high, mesh.nodes[cells.node(cell, k)][axis]);
    }
    if (std::abs(x[axis] - (low + high) / 2) > high - low) return false;
  }
  return true;
}

Eigen::Matrix3d map_jacobian(const Space& space, const CellPoint& at) {
  using Vector = Eigen::Vector3d;
  const Element& geometry = space.blocks[at.block].geometry;
  Eigen::Matrix3d jacobian = Eigen::Matrix3d::Zero();
  jacobian.diagonal().tail(3 - static_cast<Eigen::Index>(space.mesh.dimension)).setOnes();
  for (std::size_t k = 0; k < geometry.size(); ++k) {
    const Point& node = space.mesh.nodes[space.mesh.blocks[at.block].node(at.cell, k)];
    jacobian += Vector(node.data()) * Vector(geometry.gradient(k, at.reference).data()).transpose();
  }
  return jacobian;
}

/// Of this rank's cells, the first `most` that hold x.
std::vector<CellPoint> own_cells_at(const Space& space, const Point& x, std::size_t most) {
  std::vector<CellPoint> found;
  for (std::size_t b = 0; b < space.blocks.size() && !space.mesh.blocks[b].is_ghost; ++b) {
    for (std::size_t cell = 0; cell < space.mesh.blocks[b].size() && found.size() < most; ++cell) {
      if (!is_near_cell(space.mesh, space.mesh.blocks[b], cell, x)) continue;
      const std::optional<Point> reference = reference_point(space, b, cell, x);
      if (reference && space.blocks[b].element.depth(*reference) >= -1e-8)
        found.push_back({b, cell, *reference});
    }
  }
  return found;
}

/// Just inside the reference cell, as the map can be singular at a corner.
Point brought_inside(Point x, CellShape shape, std::size_t dimension) {
  constexpr double margin = 1e-6;
  double sum = 0;
  for (std::size_t axis = 0; axis < dimension; ++axis)
    sum += x[axis] = std::clamp(x[axis], margin, 1 - margin);
  for (std::size_t axis = 0; axis < dimension && shape == CellShape::simplex; ++axis)
    x[axis] *= std::min(1.0, (1 - margin) / sum);
  return x;
}

}  // namespace

/// By Newton's method. Its iterates stay in the cell, as beyond it the map can fold.
std::optional<Point> reference_point(const Space& space, std::size_t block, std::size_t cell,
                                     const Point& x) {
  using Vector = Eigen::Vector3d;
  const std::size_t dimension = space.mesh.dimension;
  const CellShape shape = space.mesh.blocks[block].shape;
  Point inside{};
  std::fill_n(inside.begin(), dimension, shape == CellShape::cube ? 0.5 : 0.25);
  for (int step = 0; step < 30; ++step) {
    const Vector miss = Vector(x.data()) - Vector(position(space, block, cell, inside).data());
    const Vector change = map_jacobian(space, {block, cell, inside}).inverse() * miss;
    Point target{};
    for (std::size_t axis = 0; axis < dimension; ++axis)
      target[axis] = inside[axis] + change.data()[axis];
    const Point next = brought_inside(target, shape, dimension);
    // Far from the origin, round-off keeps the iterates moving.
    if ((Vector(next.data()) - Vector(inside.data())).norm() < (step < 12 ? 1e-9 : 1e-5))
      return target;
    inside = next;
  }
  return std::nullopt;
}

Point physical_gradient(const Space& space, const CellPoint& at, const Point& slope) {
  const Eigen::Vector3d gradient =
      map_jacobian(space, at).inverse().transpose() * Eigen::Vector3d(slope.data());
  return {gradient[0], gradient[1], gradient[2]};
}

Point position(const Space& space, std::size_t block, std::size_t cell, const Point& reference) {
  return weighted_nodes(space.mesh, space.mesh.blocks[block], cell,
                        space.blocks[block].geometry.values(reference));
}

Space continuous_space(Mesh mesh, std::size_t degree) {
  Space space{std::move(mesh), degree};
  NodeSets numbers;
  std::vector<std::size_t> shared;  // the degree of freedom of each of those
  for (std::size_t b = 0; b < space.mesh.blocks.size(); ++b) {
    const CellBlock& cells = space.mesh.blocks[b];
    const auto element = [&](std::size_t of_degree) {
      return Element(cells.shape, space.mesh.dimension, of_degree);
    };
    Space::Block& block =
        space.blocks.emplace_back(Space::Block{element(cells.degree), element(degree), {}});
    const std::vector<Shares> shares = shares_of_nodes(block, element(1));
    const NodePlaces place(space, b);
    block.dofs.reserve(cells.size() * shares.size());
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      for (std::size_t k = 0; k < shares.size(); ++k) {
        std::size_t dof = space.size();
        if (!shares[k].empty()) {
          const auto [number, is_new] =
              numbers.insert(key_of(shares[k], [&](std::size_t v) { return cells.node(cell, v); }));
          if (is_new) shared.push_back(dof);
          dof = shared[number];
        }
        if (dof == space.size()) space.points.push_back(place(cell, k));
        block.dofs.push_back(dof);
      }
    }
  }
  if (!space.mesh.periodic_links.empty()) join_periodic(space, numbers, shared);
  return space;
}

Space discontinuous_space(Mesh mesh, std::size_t degree) {
  Space space{std::move(mesh), degree, {}, {}, true};
  for (const CellBlock& cells : space.mesh.blocks) {
    Space::Block& block =
        space.blocks.emplace_back(Space::Block{{cells.shape, space.mesh.dimension, cells.degree},
                                               {cells.shape, space.mesh.dimension, degree},
                                               {}});
    const NodePlaces place(space, space.blocks.size() - 1);
    for (std::size_t k = 0; k < cells.size() * block.element.size(); ++k) {
      block.dofs.push_back(space.size());
      space.points.push_back(place(k / block.element.size(), k % block.element.size()));
    }
  }
  return space;
}

std::vector<std::size_t> dofs_on(const Space& space, const std::vector<Facet>& facets) {
  std::vector<std::size_t> dofs;
  for (const Facet& facet : facets) {
    const Space::Block& block = space.blocks[facet.block];
    for (std::size_t k = 0; k < block.element.size(); ++k) {
      if (block.element.is_on_side(k, facet.side)) dofs.push_back(block.cell_dofs(facet.cell)[k]);
    }
  }
  std::ranges::sort(dofs);
  dofs.erase(std::unique(dofs.begin(), dofs.end()), dofs.end());
  return dofs;
}

double interpolated(const Interpolation& weights, std::span<const double> values,
                    std::size_t stride) {
  double sum = 0;
  for (const auto& [dof, weight] : weights) sum += weight * values[dof * stride];
  return sum;
}

Interpolation Space::Block::interpolation(std::size_t cell, const Point& reference) const {
  Interpolation weights(element.size());
  const std::vector<double> values = element.values(reference);
  for (std::size_t k = 0; k < element.size(); ++k) weights[k] = {cell_dofs(cell)[k], values[k]};
  return weights;
}

std::optional<CellPoint> locate(const Space& space, const Point& x) {
  const std::vector<CellPoint> first = own_cells_at(space, x, 1);
  const std::optional<CellPoint> at = first.empty() ? std::nullopt : std::optional(first[0]);
  if (!space.mesh.ranks.is_spread()) return at;
  const double number = at ? static_cast<double>(space.mesh.blocks[at->block].numbers[at->cell])
                           : std::numeric_limits<double>::infinity();
  return space.mesh.ranks.least(number) == number ? at : std::nullopt;
}

std::vector<CellPoint> cells_at(const Space& space, const Point& x) {
  return own_cells_at(space, x, std::numeric_limits<std::size_t>::max());
}

std::optional<Interpolation> interpolation_at(const Space& space, const Point& x) {
  const std::optional<CellPoint> at = locate(space, x);
  if (!at) return std::nullopt;
  return space.blocks[at->block].interpolation(at->cell, at->reference);
}

}  // namespace stagecraft::runtime
