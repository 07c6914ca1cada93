#include <algorithm>
#include <cmath>

#include "runtime/mesh/box.hpp"

namespace stagecraft::runtime {
namespace {

/// Some cubes of a box: along each axis, the first and how many.
struct CubeRange {
  std::vector<std::size_t> first;
  std::vector<std::size_t> cells;
};

/// By cutting across the longest axis again and again, with the ranks shared out in proportion.
CubeRange window_of(const std::vector<BoxAxis>& axes, std::size_t rank, std::size_t ranks) {
  CubeRange window{std::vector<std::size_t>(axes.size()), {}};
  for (const BoxAxis& axis : axes) window.cells.push_back(axis.cells);
  while (ranks > 1) {
    std::size_t axis = 0;
    std::size_t cubes = 1;
    for (std::size_t k = 0; k < axes.size(); ++k) {
      if (window.cells[k] >= window.cells[axis]) axis = k;
      cubes *= window.cells[k];
    }
    const std::size_t length = window.cells[axis];
    const std::size_t cut =
        std::clamp((length * (ranks / 2) + ranks / 2) / ranks, std::size_t{1}, length - 1);
    const std::size_t cubes_below = cubes / length * cut;
    const std::size_t below =
        std::clamp(ranks / 2, ranks - std::min(ranks, cubes - cubes_below), cubes_below);
    if (rank < below) {
      window.cells[axis] = cut;
      ranks = below;
    } else {
      window.first[axis] += cut;
      window.cells[axis] -= cut;
      rank -= below;
      ranks -= below;
    }
  }
  return window;
}

void place_nodes(Mesh& mesh, const std::vector<BoxAxis>& axes, const CubeRange& window) {
  mesh.far_links.resize(axes.size());
  for (std::size_t node = 0; node < mesh.nodes.size(); ++node) {
    std::size_t name = 0;
    std::array<std::size_t, 3> to_image{};
    for (std::size_t k = 0, rest = node, stride = 1; k < axes.size(); ++k) {
      const std::size_t position = window.first[k] + rest % (window.cells[k] + 1);
      mesh.nodes[node][k] = axes[k].position(position);
      name += position * stride;
      if (axes[k].periodic && position == axes[k].cells) to_image[k] = position * stride;
      rest /= window.cells[k] + 1;
      stride *= axes[k].cells + 1;
    }
    mesh.names.push_back(static_cast<std::int64_t>(name));
    for (std::size_t k = 0; k < axes.size(); ++k) {
      if (to_image[k] > 0) mesh.far_links[k][node] = static_cast<std::int64_t>(name - to_image[k]);
    }
  }
}

void number_cells(CellBlock& block, const std::vector<BoxAxis>& axes, const CubeRange& window) {
  std::size_t per_cube = block.size();
  for (const std::size_t count : window.cells) per_cube /= count;
  for (std::size_t cell = 0; cell < block.size(); ++cell) {
    std::size_t number = cell % per_cube;
    for (std::size_t k = 0, rest = cell / per_cube, stride = per_cube; k < axes.size(); ++k) {
      number += (window.first[k] + rest % window.cells[k]) * stride;
      rest /= window.cells[k];
      stride *= axes[k].cells;
    }
    block.numbers.push_back(static_cast<std::int64_t>(number));
  }
}

void keep_outer_sides(Mesh& mesh, const std::vector<BoxAxis>& axes, const CubeRange& window) {
  std::vector<Facet>& all = mesh.boundaries["all"];
  all.clear();
  for (std::size_t side = 0; side < 2 * axes.size(); ++side) {
    const std::size_t k = side / 2;
    std::vector<Facet>& facets = mesh.boundaries[box_side_names[side]];
    if (side % 2 == 0 ? window.first[k] > 0 : window.first[k] + window.cells[k] < axes[k].cells)
      facets.clear();
    if (axes[k].periodic) {
      mesh.boundaries.erase(box_side_names[side]);
      if (side % 2 == 0) mesh.periodic_links.emplace_back();
    } else {
      all.insert(all.end(), facets.begin(), facets.end());
    }
  }
}

}  // namespace

Mesh box_part(const std::vector<BoxAxis>& axes, CellShape shape, const Ranks& ranks) {
  const CubeRange window = window_of(axes, ranks.own, ranks.count);
  std::vector<BoxAxis> own(axes.size());
  for (std::size_t k = 0; k < axes.size(); ++k) own[k].cells = window.cells[k];
  Mesh mesh = box_mesh(own, shape);
  mesh.ranks = ranks;
  place_nodes(mesh, axes, window);
  number_cells(mesh.blocks[0], axes, window);
  keep_outer_sides(mesh, axes, window);
  return mesh;
}

}  // namespace stagecraft::runtime
