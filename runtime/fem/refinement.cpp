#include "runtime/fem/refinement.hpp"

#include "runtime/fem/element.hpp"
#include "runtime/mesh/subcells.hpp"
#include "runtime/solvers/sparse_matrix.hpp"

namespace stagecraft::runtime {
namespace {

/// A node of a piece of a cell, in terms of the cell's own nodes.
struct PieceNode {
  std::vector<double> weights;
  std::vector<std::size_t> parents;  ///< none if it is no vertex
};

/// How the cells of one block are cut.
struct Cut {
  std::vector<PieceNode> nodes;  ///< piece by piece
  /// By the cell's side: the pieces' sides that lie on it.
  std::vector<std::vector<Facet>> sides;
};

PieceNode piece_node(const Element& geometry, const Element& linear,
                     const std::vector<Point>& corners, std::size_t k) {
  Point x{};
  bool is_vertex = false;
  for (std::size_t v = 0; v < linear.size(); ++v) {
    as_mutable_vector(x) += linear.value(v, geometry.node(k)) * as_vector(corners[v]);
    is_vertex = is_vertex || geometry.node(k) == linear.node(v);
  }
  PieceNode node;
  for (std::size_t j = 0; j < geometry.size(); ++j) {
    node.weights.push_back(geometry.value(j, x));
    for (std::size_t v = 0; v < linear.size() && is_vertex; ++v) {
      if (geometry.node(j) == linear.node(v) && linear.value(v, x) > 0.01)
        node.parents.push_back(j);
    }
  }
  return node;
}

bool lies_on(const Element& linear, const std::vector<Point>& corners, std::size_t own_side,
             std::size_t side) {
  for (std::size_t v = 0; v < linear.size(); ++v) {
    for (std::size_t far = 0; far < linear.size() && linear.is_on_side(v, own_side); ++far) {
      if (!linear.is_on_side(far, side) && linear.value(far, corners[v]) > 0.01) return false;
    }
  }
  return true;
}

Cut cut_of(const CellBlock& block, std::size_t dimension) {
  const Element geometry(block.shape, dimension, block.degree);
  const Element linear(block.shape, dimension, 1);
  const std::size_t sides = linear.sides();
  Cut cut{{}, std::vector<std::vector<Facet>>(sides)};
  for (std::size_t piece = 0; const auto& vertices : subcells(block.shape, dimension, 2)) {
    std::vector<Point> corners(vertices.size());
    for (std::size_t k = 0; k < 3 * corners.size(); ++k)
      corners[k / 3][k % 3] = static_cast<double>(vertices[k / 3][k % 3]) / 2;
    for (std::size_t k = 0; k < geometry.size(); ++k)
      cut.nodes.push_back(piece_node(geometry, linear, corners, k));
    for (std::size_t k = 0; k < sides * sides; ++k) {
      if (lies_on(linear, corners, k % sides, k / sides))
        cut.sides[k / sides].push_back({0, piece, k % sides});
    }
    ++piece;
  }
  return cut;
}

/// The vertices in the first pass, and the other nodes in the second.
void add_nodes(const Mesh& mesh, std::size_t b, const Cut& cut, bool are_vertices,
               Refinement& fine) {
  const CellBlock& block = mesh.blocks[b];
  std::vector<std::size_t>& nodes = fine.mesh.blocks[b].nodes;
  nodes.resize(block.size() * cut.nodes.size());
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    const std::size_t cell = k / cut.nodes.size();
    const auto& [weights, parents] = cut.nodes[k % cut.nodes.size()];
    if (parents.empty() == are_vertices) continue;
    const auto of_cell = [&](std::size_t j) { return block.node(cell, j); };
    nodes[k] = are_vertices ? fine.parents.insert(VertexSets<8>::set_of(parents, of_cell)).first
                            : fine.mesh.nodes.size();
    if (nodes[k] < fine.mesh.nodes.size()) continue;
    Point& x = fine.mesh.nodes.emplace_back();
    for (std::size_t j = 0; j < weights.size(); ++j)
      as_mutable_vector(x) += weights[j] * as_vector(mesh.nodes[of_cell(j)]);
  }
}

CellBlock pieces_of(const CellBlock& block, std::size_t pieces) {
  CellBlock fine{block.shape, block.degree, block.nodes_per_cell};
  for (const std::uint32_t zone : block.zones) fine.zones.insert(fine.zones.end(), pieces, zone);
  for (const std::int64_t number : block.numbers) {
    for (std::int64_t k = 0, count = static_cast<std::int64_t>(pieces); k < count; ++k)
      fine.numbers.push_back(number * count + k);
  }
  return fine;
}

}  // namespace

Refinement refined(const Mesh& mesh) {
  const std::size_t pieces = std::size_t{1} << mesh.dimension;
  Refinement fine{{.dimension = mesh.dimension,
                   .regions = mesh.regions,
                   .zone_count = mesh.zone_count,
                   .coordinates = mesh.coordinates,
                   .warnings = mesh.warnings,
                   .ranks = mesh.ranks}};
  std::vector<Cut> cuts;
  for (const CellBlock& block : mesh.blocks) {
    cuts.push_back(cut_of(block, mesh.dimension));
    fine.mesh.blocks.push_back(pieces_of(block, pieces));
  }
  for (const bool are_vertices : {true, false}) {
    for (std::size_t b = 0; b < cuts.size(); ++b) add_nodes(mesh, b, cuts[b], are_vertices, fine);
  }
  for (const auto& [name, facets] : mesh.boundaries) {
    std::vector<Facet>& list = fine.mesh.boundaries[name];
    for (const auto& [block, cell, side] : facets) {
      for (const Facet& part : cuts[block].sides[side])
        list.push_back({block, cell * pieces + part.cell, part.side});
    }
  }
  for (const auto& link : mesh.periodic_links) {
    auto& pairs = fine.mesh.periodic_links.emplace_back();
    for (std::size_t vertex = 0; vertex < fine.parents.size() && !link.empty(); ++vertex) {
      if (const auto image = fine.parents.image(vertex, link)) pairs[vertex] = *image;
    }
  }
  return fine;
}

}  // namespace stagecraft::runtime
