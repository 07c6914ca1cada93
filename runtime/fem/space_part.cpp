#include "runtime/fem/space_part.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace stagecraft::runtime {
namespace {

constexpr std::size_t left_out = std::numeric_limits<std::size_t>::max();

/// Renumbers the lists from 0, in the same order, and returns the old numbers.
std::vector<std::size_t> compress(const std::vector<std::vector<std::size_t>*>& lists,
                                  std::size_t count) {
  std::vector<std::size_t> numbers(count, left_out);
  for (const auto* list : lists) {
    for (const std::size_t k : *list) numbers[k] = 0;
  }
  std::vector<std::size_t> kept;
  for (std::size_t k = 0; k < count; ++k) {
    if (numbers[k] == left_out) continue;
    numbers[k] = kept.size();
    kept.push_back(k);
  }
  for (auto* list : lists) {
    for (std::size_t& k : *list) k = numbers[k];
  }
  return kept;
}

/// Returns the new number of each cell, by block.
std::vector<std::vector<std::size_t>> copy_cells(
    const Space& whole, const std::function<bool(std::size_t, std::size_t)>& keeps, Space& part) {
  std::vector<std::vector<std::size_t>> numbers;
  for (std::size_t b = 0; b < whole.blocks.size(); ++b) {
    const CellBlock& from = whole.mesh.blocks[b];
    CellBlock& cells =
        part.mesh.blocks.emplace_back(CellBlock{from.shape, from.degree, from.nodes_per_cell});
    Space::Block& block = part.blocks.emplace_back(
        Space::Block{whole.blocks[b].geometry, whole.blocks[b].element, {}});
    numbers.emplace_back(from.size(), left_out);
    for (std::size_t cell = 0; cell < from.size(); ++cell) {
      if (!keeps(b, cell)) continue;
      numbers[b][cell] = cells.size();
      for (std::size_t k = 0; k < from.nodes_per_cell; ++k)
        cells.nodes.push_back(from.node(cell, k));
      if (!from.zones.empty()) cells.zones.push_back(from.zones[cell]);
      std::ranges::copy(whole.blocks[b].cell_dofs(cell), std::back_inserter(block.dofs));
    }
  }
  return numbers;
}

void bisect(const std::vector<Point>& points, std::span<std::size_t> members, int first, int parts,
            std::vector<int>& owners) {
  if (parts == 1 || members.empty()) {
    for (const std::size_t k : members) owners[k] = first;
    return;
  }
  std::array<double, 3> lengths{};
  for (std::size_t a = 0; a < 3; ++a) {
    const auto [low, high] =
        std::ranges::minmax(members, {}, [&](std::size_t k) { return points[k][a]; });
    lengths[a] = points[high][a] - points[low][a];
  }
  const auto axis = static_cast<std::size_t>(std::ranges::max_element(lengths) - lengths.begin());
  const auto key = [&](std::size_t k) { return std::pair(points[k][axis], points[k]); };
  const auto middle = members.begin() + std::ssize(members) * (parts / 2) / parts;
  std::ranges::nth_element(members, middle, {}, key);
  const std::span<std::size_t> upper = std::ranges::partition(
      members, [&, cut = key(*middle)](std::size_t k) { return key(k) < cut; });
  bisect(points, members.first(members.size() - upper.size()), first, parts / 2, owners);
  bisect(points, upper, first + parts / 2, parts - parts / 2, owners);
}

}  // namespace

SpacePart part_of(const Space& whole, const std::function<bool(std::size_t, std::size_t)>& keeps) {
  SpacePart part{{.mesh = {.dimension = whole.mesh.dimension,
                           .regions = whole.mesh.regions,
                           .zone_count = whole.mesh.zone_count},
                  .degree = whole.degree,
                  .discontinuous = whole.discontinuous},
                 {}};
  Space& space = part.space;
  const auto numbers = copy_cells(whole, keeps, space);
  const auto renumber = [&](Facet& facet) {
    facet.cell = numbers[facet.block][facet.cell];
    return facet.cell != left_out;
  };
  for (const auto& [name, facets] : whole.mesh.boundaries) {
    std::vector<Facet>& kept = space.mesh.boundaries[name];
    for (Facet facet : facets) {
      if (renumber(facet)) kept.push_back(facet);
    }
  }
  for (Face face : whole.faces) {
    if (renumber(face.own) && renumber(face.other)) space.faces.push_back(face);
  }
  std::vector<std::vector<std::size_t>*> nodes;
  std::vector<std::vector<std::size_t>*> dofs;
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    nodes.push_back(&space.mesh.blocks[b].nodes);
    dofs.push_back(&space.blocks[b].dofs);
  }
  for (const std::size_t node : compress(nodes, whole.mesh.nodes.size()))
    space.mesh.nodes.push_back(whole.mesh.nodes[node]);
  part.dofs = compress(dofs, whole.size());
  for (const std::size_t dof : part.dofs) space.points.push_back(whole.points[dof]);
  return part;
}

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

std::vector<int> partition(const std::vector<Point>& points, int parts) {
  std::vector<std::size_t> members(points.size());
  std::iota(members.begin(), members.end(), 0);
  std::vector<int> owners(points.size());
  bisect(points, members, 0, parts, owners);
  return owners;
}

}  // namespace stagecraft::runtime
