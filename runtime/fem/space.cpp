#include "runtime/fem/space.hpp"

#include <Eigen/Core>
#include <Eigen/LU>
#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace stagecraft::runtime {
namespace {

/// A node as a weighted mean of vertices, which every cell that holds it agrees on.
using NodeKey = std::vector<std::pair<std::size_t, long>>;

Point position(const Space& space, std::size_t block, std::size_t cell, const Point& reference) {
  const Element& geometry = space.blocks[block].geometry;
  Point x{};
  for (std::size_t k = 0; k < geometry.size(); ++k) {
    const double weight = geometry.value(k, reference);
    const Point& node = space.mesh.nodes[space.mesh.blocks[block].node(cell, k)];
    for (std::size_t axis = 0; axis < 3; ++axis) x[axis] += weight * node[axis];
  }
  return x;
}

/// The keys of an element's nodes, in the node numbers of the cell's geometry.
std::vector<NodeKey> local_keys(const Space::Block& block, const Element& linear,
                                std::size_t degree) {
  const double scale = std::pow(static_cast<double>(degree), 3);
  std::vector<NodeKey> keys(block.element.size());
  for (std::size_t v = 0; v < linear.size(); ++v) {
    std::size_t vertex = 0;
    while (block.geometry.node(vertex) != linear.node(v)) ++vertex;
    for (std::size_t k = 0; k < keys.size(); ++k) {
      if (const long weight = std::lround(scale * linear.value(v, block.element.node(k)));
          weight != 0)
        keys[k].emplace_back(vertex, weight);
    }
  }
  return keys;
}

/// Merges the degrees of freedom that a periodic link joins, and numbers them anew.
void join_periodic(Space& space, const std::map<NodeKey, std::size_t>& numbers) {
  std::vector<std::size_t> parent(space.size());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](std::size_t dof) {
    while (parent[dof] != dof) dof = parent[dof];
    return dof;
  };
  for (const auto& link : space.mesh.periodic_links) {
    for (const auto& [key, dof] : numbers) {
      if (!std::ranges::all_of(key, [&](const auto& part) { return link.contains(part.first); }))
        continue;
      NodeKey image = key;
      for (auto& [vertex, weight] : image) vertex = link.at(vertex);
      std::ranges::sort(image);
      if (const auto found = numbers.find(image); found != numbers.end())
        parent[root(dof)] = root(found->second);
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

/// Inverts the cell's map by Newton's method.
Point reference_point(const Space& space, std::size_t block, std::size_t cell, const Point& x) {
  using Vector = Eigen::Vector3d;
  const Element& geometry = space.blocks[block].geometry;
  Point reference{};
  std::fill_n(reference.begin(), space.mesh.dimension, 0.25);
  for (int step = 0; step < 12; ++step) {
    Eigen::Matrix3d jacobian = Eigen::Matrix3d::Zero();
    jacobian.diagonal().tail(3 - static_cast<Eigen::Index>(space.mesh.dimension)).setOnes();
    for (std::size_t k = 0; k < geometry.size(); ++k) {
      const Point& node = space.mesh.nodes[space.mesh.blocks[block].node(cell, k)];
      jacobian += Vector(node.data()) * Vector(geometry.gradient(k, reference).data()).transpose();
    }
    const Vector miss = Vector(x.data()) - Vector(position(space, block, cell, reference).data());
    Eigen::Map<Vector>(reference.data()) += jacobian.inverse() * miss;
  }
  return reference;
}

}  // namespace

Space continuous_space(Mesh mesh, std::size_t degree) {
  Space space{std::move(mesh), degree};
  std::map<NodeKey, std::size_t> numbers;
  NodeKey key;
  for (std::size_t b = 0; b < space.mesh.blocks.size(); ++b) {
    const CellBlock& cells = space.mesh.blocks[b];
    const auto element = [&](std::size_t of_degree) {
      return Element(cells.shape, space.mesh.dimension, of_degree);
    };
    Space::Block& block =
        space.blocks.emplace_back(Space::Block{element(cells.degree), element(degree), {}});
    const std::vector<NodeKey> keys = local_keys(block, element(1), degree);
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      for (std::size_t k = 0; k < keys.size(); ++k) {
        key = keys[k];
        for (auto& [vertex, weight] : key) vertex = cells.node(cell, vertex);
        std::ranges::sort(key);
        const auto [entry, is_new] = numbers.try_emplace(key, space.size());
        if (is_new) space.points.push_back(position(space, b, cell, block.element.node(k)));
        block.dofs.push_back(entry->second);
      }
    }
  }
  join_periodic(space, numbers);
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

std::optional<Interpolation> interpolation_at(const Space& space, const Point& x) {
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    const Space::Block& block = space.blocks[b];
    for (std::size_t cell = 0; cell < space.mesh.blocks[b].size(); ++cell) {
      if (!is_near_cell(space.mesh, space.mesh.blocks[b], cell, x)) continue;
      const Point reference = reference_point(space, b, cell, x);
      if (!(block.element.depth(reference) >= -1e-8)) continue;
      Interpolation weights;
      for (std::size_t k = 0; k < block.element.size(); ++k)
        weights.emplace_back(block.cell_dofs(cell)[k], block.element.value(k, reference));
      return weights;
    }
  }
  return std::nullopt;
}

}  // namespace stagecraft::runtime
