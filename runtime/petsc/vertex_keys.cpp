#include "runtime/petsc/vertex_keys.hpp"

#include <algorithm>
#include <numeric>

#include "runtime/fem/element.hpp"
#include "runtime/mesh/vertex_sets.hpp"

namespace stagecraft::runtime {

bool VertexKeys::post(const Blend& point, const std::map<std::size_t, std::int64_t>* link,
                      bool even_if_fixed) {
  std::vector<std::pair<std::int64_t, int>> named;
  int divisor = 0;
  bool has_moved = link == nullptr || even_if_fixed;
  for (const auto& [vertex, weight] : point) {
    if (link != nullptr && !link->contains(vertex)) return false;
    named.emplace_back(link != nullptr ? link->at(vertex) : part_.names[vertex], weight);
    has_moved = has_moved || named.back().first != part_.names[vertex];
    divisor = std::gcd(divisor, weight);
  }
  if (!has_moved) return false;
  std::ranges::sort(named);
  std::int64_t weights = 0;
  for (std::size_t k = 0; k < most_vertices; ++k) {
    keys_.push_back(k < named.size() ? named[k].first : -1);
    if (k < named.size()) weights = weights * 32768 + named[k].second / divisor;
  }
  keys_.push_back(weights);
  return true;
}

std::vector<std::vector<std::size_t>> vertex_nodes(const Mesh& mesh) {
  std::vector<std::vector<std::size_t>> nodes;
  for (const CellBlock& block : mesh.blocks) {
    const Element geometry(block.shape, mesh.dimension, block.degree);
    const Element linear(block.shape, mesh.dimension, 1);
    for (std::size_t v = 0; std::size_t & node : nodes.emplace_back(linear.size())) {
      while (geometry.node(node) != linear.node(v)) ++node;
      ++v;
    }
  }
  return nodes;
}

std::vector<std::pair<Facet, Blend>> surface_of(const Mesh& part) {
  const auto vertices = vertex_nodes(part);
  std::vector<std::vector<std::vector<std::size_t>>> sides;  // their nodes, by block
  for (std::size_t b = 0; b < part.blocks.size(); ++b) {
    const Element linear(part.blocks[b].shape, part.dimension, 1);
    sides.emplace_back(linear.sides());
    for (std::size_t k = 0; k < linear.sides() * linear.size(); ++k) {
      if (linear.is_on_side(k % linear.size(), k / linear.size()))
        sides[b][k / linear.size()].push_back(vertices[b][k % linear.size()]);
    }
  }
  VertexSets<4> sets;
  std::vector<std::size_t>
      lone;  // side * blocks + block, counted through all cells, until it is met again
  constexpr auto paired = static_cast<std::size_t>(-1);
  for (std::size_t b = 0; b < part.blocks.size(); ++b) {
    const std::size_t count = sides[b].size();
    for (std::size_t k = 0, end = part.blocks[b].size() * count; k < end; ++k) {
      const auto [number, is_new] = sets.insert(VertexSets<4>::set_of(
          sides[b][k % count], [&](std::size_t j) { return part.blocks[b].node(k / count, j); }));
      (is_new ? lone.emplace_back() : lone[number]) = is_new ? k * sides.size() + b : paired;
    }
  }
  std::erase(lone, paired);
  std::vector<std::pair<Facet, Blend>> surface;
  for (const std::size_t code : lone) {
    const std::size_t b = code % sides.size();
    const std::size_t k = code / sides.size();
    auto& [facet, corners] =
        surface.emplace_back(Facet{b, k / sides[b].size(), k % sides[b].size()}, Blend{});
    for (const std::size_t j : sides[b][facet.side])
      corners.emplace_back(part.blocks[b].node(facet.cell, j), 1);
  }
  return surface;
}

}  // namespace stagecraft::runtime
