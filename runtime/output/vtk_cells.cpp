#include "runtime/output/vtk_cells.hpp"

#include <Eigen/Core>

#include "input/words.hpp"
#include "runtime/fem/sampling.hpp"

namespace stagecraft::runtime {
namespace {

/// Of a node, in steps of the lattice.
using LatticePlace = Eigen::Vector3i;
using LatticePlaces = std::vector<LatticePlace>;

LatticePlace place_of(const Point& x, int degree) {
  return (degree * Eigen::Array3d(x.data())).round().cast<int>();
}

/// The inner nodes of each part of a cube, which is a vertex and the far ends of the part's axes.
/// The first axis runs fastest.
LatticePlaces cube_places(const char* parts, int degree) {
  LatticePlaces all;
  for (const std::string& part : input::split(parts, ' ')) {
    const auto vertex = [&](std::size_t k) {
      return place_of(mean_of_vertices(CellShape::cube, part.substr(k, 1)), 1);
    };
    LatticePlaces places{degree * vertex(0)};
    for (std::size_t axis = 1; axis < part.size(); ++axis) {
      LatticePlaces wider;
      for (int step = 1; step < degree; ++step) {
        for (const LatticePlace& place : places)
          wider.emplace_back(place + step * (vertex(axis) - vertex(0)));
      }
      places = std::move(wider);
    }
    all.insert(all.end(), places.begin(), places.end());
  }
  return all;
}

/// The vertices, the edges and a tetrahedron's faces; and then what is inside, as a smaller
/// simplex.
void add_simplex_places(const LatticePlaces& vertices, int degree, LatticePlaces& all) {
  if (degree == 0) return all.push_back(vertices[0]);
  const auto inside = [&](LatticePlaces corners) {
    const int count = static_cast<int>(corners.size());
    if (degree < count) return;
    LatticePlace sum = LatticePlace::Zero();
    for (const LatticePlace& corner : corners) sum += corner;
    for (LatticePlace& corner : corners) corner += (sum - count * corner) / degree;
    add_simplex_places(corners, degree - count, all);
  };
  all.insert(all.end(), vertices.begin(), vertices.end());
  for (const auto& [from, to] :
       {std::pair{0U, 1U}, {1U, 2U}, {2U, 0U}, {0U, 3U}, {1U, 3U}, {2U, 3U}}) {
    for (int step = 1; step < degree && to < vertices.size(); ++step)
      all.emplace_back(vertices[from] + step * (vertices[to] - vertices[from]) / degree);
  }
  if (vertices.size() == 4) {
    for (const auto& [a, b, c] : {std::array{0U, 1U, 3U}, {2U, 3U, 1U}, {0U, 3U, 2U}, {0U, 2U, 1U}})
      inside({vertices[a], vertices[b], vertices[c]});
  }
  inside(vertices);
}

LatticePlaces vtk_places(CellShape shape, std::size_t dimension, int degree) {
  if (dimension == 1) return cube_places("0 1 01", degree);
  if (shape == CellShape::simplex) {
    LatticePlaces vertices{LatticePlace::Zero()};
    for (std::size_t axis = 0; axis < dimension; ++axis)
      vertices.emplace_back(degree * LatticePlace::Unit(static_cast<Eigen::Index>(axis)));
    LatticePlaces all;
    add_simplex_places(vertices, degree, all);
    return all;
  }
  if (dimension == 2) return cube_places("0 1 2 3 01 12 32 03 013", degree);
  // VTK 9.1 exchanged the last two edges of the Lagrange cell, and does so to a file of version 1.0
  // as it reads it.
  return cube_places(
      degree > 2
          ? "0 1 2 3 4 5 6 7 01 12 32 03 45 56 76 47 04 15 37 26 034 125 014 327 013 457 0134"
          : "0 1 2 3 4 5 6 7 01 12 32 03 45 56 76 47 04 15 26 37 034 125 014 327 013 457 0134",
      degree);
}

}  // namespace

VtkCell vtk_cell(CellShape shape, std::size_t dimension, std::size_t degree) {
  using ByDegree = std::array<int, 3>;
  constexpr std::array<ByDegree, 3> simplices{{{3, 21, 68}, {5, 22, 69}, {10, 24, 71}}};
  constexpr std::array<ByDegree, 3> cubes{{{3, 21, 68}, {9, 28, 70}, {12, 29, 72}}};
  VtkCell cell{(shape == CellShape::cube
                    ? cubes
                    : simplices)[dimension - 1][std::min<std::size_t>(degree, 3) - 1]};
  const int steps = static_cast<int>(degree);
  LatticePlaces lattice;
  for (const Point& x : lattice_points(shape, dimension, degree))
    lattice.push_back(place_of(x, steps));
  const auto number = [&](const LatticePlace& place) {
    return static_cast<std::size_t>(std::ranges::find(lattice, place) - lattice.begin());
  };
  for (const LatticePlace& place : vtk_places(shape, dimension, steps)) {
    cell.nodes.push_back(number(place));
    cell.mirrored.push_back(
        number(dimension == 1 ? place : LatticePlace(place[1], place[0], place[2])));
  }
  return cell;
}

}  // namespace stagecraft::runtime
