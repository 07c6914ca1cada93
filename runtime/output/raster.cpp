#include "runtime/output/raster.hpp"

#include <Eigen/Geometry>
#include <Eigen/LU>
#include <algorithm>
#include <cmath>

#include "runtime/mesh/box.hpp"

namespace stagecraft::runtime {
namespace {

using Eigen::Vector3d;

/// The reference cell cut into simplices, `cuts` times along each edge.
Mesh reference_pieces(CellShape shape, std::size_t dimension, std::size_t cuts) {
  Mesh pieces = box_mesh(std::vector(dimension, BoxAxis{0, 1, cuts}), CellShape::simplex);
  if (shape == CellShape::cube) return pieces;
  // The part x >= y >= z of the cube is made of whole pieces, and differences map it to the
  // simplex.
  for (Point& x : pieces.nodes) x = {x[0] - x[1], x[1] - x[2], x[2]};
  CellBlock& block = pieces.blocks[0];
  std::vector<std::size_t> kept;
  for (std::size_t cell = 0; cell < block.size(); ++cell) {
    const auto nodes =
        std::span(block.nodes).subspan(cell * block.nodes_per_cell, block.nodes_per_cell);
    if (std::ranges::all_of(nodes,
                            [&](std::size_t k) { return std::ranges::min(pieces.nodes[k]) >= 0; }))
      kept.insert(kept.end(), nodes.begin(), nodes.end());
  }
  block.nodes = std::move(kept);
  return pieces;
}

/// In pixels, so that their centres are whole numbers, and with the window's plane at z = 0.
Vector3d in_pixels(const Window& window, const Point& x) {
  Vector3d result(0, 0, x[3 - window.axes[0] - window.axes[1]] - window.level);
  for (std::size_t k = 0; k < 2; ++k) {
    result.data()[k] = (x[window.axes[k]] - window.low[k]) / (window.high[k] - window.low[k]) *
                           static_cast<double>(window.pixels[k]) -
                       0.5;
  }
  return result;
}

/// Calls visit(pixel, shares of the corners after the first) for each pixel inside a simplex.
template <class Visit>
void for_each_pixel(const Window& window, const std::vector<Vector3d>& corners, Visit visit) {
  Eigen::AlignedBox3d box;
  Eigen::Matrix3d edges = Eigen::Matrix3d::Identity();
  for (std::size_t k = 0; k < corners.size(); ++k) {
    box.extend(corners[k]);
    if (k > 0) edges.col(static_cast<Eigen::Index>(k - 1)) = corners[k] - corners[0];
  }
  const Eigen::Matrix3d inverse = edges.inverse();
  const auto first = [&](Eigen::Index k) {
    return static_cast<std::size_t>(std::max(std::ceil(box.min()[k] - 1e-9), 0.0));
  };
  const auto within = [&](std::size_t i, Eigen::Index k) {
    return i < window.pixels[static_cast<std::size_t>(k)] &&
           static_cast<double>(i) <= box.max()[k] + 1e-9;
  };
  for (std::size_t j = first(1); within(j, 1); ++j) {
    for (std::size_t i = first(0); within(i, 0); ++i) {
      const Vector3d shares =
          inverse * (Vector3d(static_cast<double>(i), static_cast<double>(j), 0) - corners[0]);
      if (shares.minCoeff() > -1e-9 && shares.sum() < 1 + 1e-9)
        visit(j * window.pixels[0] + i, shares);
    }
  }
}

bool meets_plane(const Space& space, const CellBlock& cells, std::size_t cell,
                 const Window& window) {
  Eigen::AlignedBox3d box;
  for (std::size_t k = 0; k < cells.nodes_per_cell; ++k)
    box.extend(in_pixels(window, space.mesh.nodes[cells.node(cell, k)]));
  return std::abs(box.center().z()) <= box.sizes().z();
}

}  // namespace

std::vector<std::optional<CellPoint>> rasterize(const Space& space, const Window& window) {
  std::vector<std::optional<CellPoint>> pixels(window.pixels[0] * window.pixels[1]);
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    const CellBlock& cells = space.mesh.blocks[b];
    const bool is_flat = cells.nodes_per_cell == space.mesh.dimension + 1 || cells.size() > 5000;
    const Mesh pieces = reference_pieces(cells.shape, space.mesh.dimension,
                                         is_flat ? 1 : (cells.size() > 200 ? 2 : 8));
    const CellBlock& simplices = pieces.blocks[0];
    std::vector<Vector3d> placed(pieces.nodes.size());
    std::vector<Vector3d> corners(simplices.nodes_per_cell);
    for (std::size_t k = 0; k < cells.size() * simplices.size(); ++k) {
      const std::size_t cell = k / simplices.size();
      const std::size_t piece = k % simplices.size();
      if (piece == 0 && !meets_plane(space, cells, cell, window)) {
        k += simplices.size() - 1;
        continue;
      }
      for (std::size_t node = 0; node < placed.size() && piece == 0; ++node)
        placed[node] = in_pixels(window, position(space, b, cell, pieces.nodes[node]));
      for (std::size_t c = 0; c < corners.size(); ++c)
        corners[c] = placed[simplices.node(piece, c)];
      const auto corner = [&](std::size_t c) {
        return Vector3d(pieces.nodes[simplices.node(piece, c)].data());
      };
      for_each_pixel(window, corners, [&](std::size_t pixel, const Vector3d& shares) {
        Vector3d x = corner(0);
        for (std::size_t c = 1; c < corners.size(); ++c)
          x += shares.data()[c - 1] * (corner(c) - corner(0));
        pixels[pixel] = CellPoint{b, cell, {x[0], x[1], x[2]}};
      });
    }
  }
  return pixels;
}

}  // namespace stagecraft::runtime
