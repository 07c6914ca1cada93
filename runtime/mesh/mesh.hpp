#pragma once
#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "runtime/mesh/ranks.hpp"

namespace stagecraft::runtime {

/// Unused coordinates are 0.
using Point = std::array<double, 3>;

/// A simplex has the sides x_k = 0, and last sum x_k = 1. A cube has the sides x_k = 0 and x_k = 1
/// as numbers 2k and 2k + 1.
enum class CellShape { simplex, cube };

/// Cells of one kind. Their geometry is a Lagrange element of `degree`, whose node order they
/// follow, so curved cells need nothing new.
struct CellBlock {
  CellShape shape = CellShape::cube;
  std::size_t degree = 1;
  std::size_t nodes_per_cell = 0;
  std::vector<std::size_t> nodes = {};
  /// Of each cell, if the mesh has regions. Cells of one zone lie in the same regions.
  std::vector<std::uint32_t> zones = {};
  /// On ranks: of each cell in the whole mesh, whatever the ranks are. They rise.
  std::vector<std::int64_t> numbers = {};
  /// Its cells are other ranks', and are here only as the far sides of faces. It follows the
  /// others.
  bool is_ghost = false;

  [[nodiscard]] std::size_t size() const { return nodes.size() / nodes_per_cell; }
  [[nodiscard]] std::size_t node(std::size_t cell, std::size_t k) const {
    return nodes[cell * nodes_per_cell + k];
  }
};

struct Facet {
  std::size_t block = 0;
  std::size_t cell = 0;
  std::size_t side = 0;

  friend auto operator<=>(const Facet&, const Facet&) = default;
};

/// x is the radius of the last two. The number is its power in the volume.
enum class Coordinates { cartesian, cylindrical, spherical };

/// Always unstructured, and numbered locally: a part of a larger mesh is a Mesh too.
struct Mesh {
  std::size_t dimension = 1;
  std::vector<Point> nodes = {};
  std::vector<CellBlock> blocks = {};
  /// By name. "all" is every outer side that is not periodic.
  std::map<std::string, std::vector<Facet>> boundaries = {{"all", {}}};
  /// Each link maps the vertices of one side onto those of the side that it is joined to. The
  /// geometry keeps both; only unknowns are identified.
  std::vector<std::map<std::size_t, std::size_t>> periodic_links = {};
  std::map<std::string, std::set<std::uint32_t>> regions = {};  ///< their zones, by name
  std::size_t zone_count = 1;
  Coordinates coordinates = Coordinates::cartesian;
  std::vector<std::string> warnings = {};  ///< about its file

  // For one rank's part. No cell belongs to two, and every part lists every boundary.
  Ranks ranks = {};
  std::vector<std::int64_t> names = {};  ///< of the vertices, in the whole mesh
  /// From a vertex to the name of its image. These stand in for periodic_links, which are then
  /// empty.
  std::vector<std::map<std::size_t, std::int64_t>> far_links = {};
};

/// Values that a file gives with its mesh: a view, in Gmsh's words.
struct MeshData {
  bool is_by_cell = false;
  std::size_t components = 1;
  /// Node by node, or cell by cell and block by block. NaN where the file has none.
  std::vector<double> values = {};
};

}  // namespace stagecraft::runtime
