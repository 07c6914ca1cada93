#include "runtime/fem/space.hpp"
#include "runtime/mesh/vertex_sets.hpp"

namespace stagecraft::runtime {
namespace {

/// The mesh's nodes at a side's corners, in the order of side_corners.
class SideVertices {
 public:
  explicit SideVertices(const Space& space) : mesh_(space.mesh) {
    for (std::size_t b = 0; b < space.blocks.size(); ++b) {
      const Element& geometry = space.blocks[b].geometry;
      local_.emplace_back(geometry.sides());
      for (std::size_t side = 0; side < geometry.sides(); ++side) {
        for (const Point& corner : side_corners(mesh_.blocks[b].shape, mesh_.dimension, side)) {
          std::size_t& k = local_[b][side].emplace_back(0);
          while (geometry.node(k) != corner) ++k;
        }
      }
    }
  }

  [[nodiscard]] std::vector<std::size_t> of(const Facet& facet) const {
    std::vector<std::size_t> vertices = local_[facet.block][facet.side];
    for (std::size_t& k : vertices) k = mesh_.blocks[facet.block].node(facet.cell, k);
    return vertices;
  }

 private:
  const Mesh& mesh_;
  std::vector<std::vector<std::vector<std::size_t>>> local_;
};

Face matched(const Facet& own, const std::vector<std::size_t>& own_vertices, const Facet& other,
             const std::vector<std::size_t>& other_vertices) {
  Face face{own, other};
  for (std::size_t k = 0; k < own_vertices.size(); ++k)
    face.corners[k] = static_cast<std::uint8_t>(std::ranges::find(other_vertices, own_vertices[k]) -
                                                other_vertices.begin());
  return face;
}

}  // namespace

std::vector<Face> inner_faces(const Space& space) {
  const SideVertices vertices(space);
  VertexSets<4> sets;
  std::vector<Facet> owners;
  std::vector<bool> is_paired;
  std::vector<Face> faces;
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    const std::size_t sides = space.blocks[b].geometry.sides();
    for (std::size_t k = 0; k < space.mesh.blocks[b].size() * sides; ++k) {
      const Facet facet{b, k / sides, k % sides};
      const auto [number, is_new] =
          sets.insert(VertexSets<4>::set_of(vertices.of(facet), std::identity{}));
      if (is_new) {
        owners.push_back(facet);
        is_paired.push_back(false);
      } else {
        faces.push_back(
            matched(owners[number], vertices.of(owners[number]), facet, vertices.of(facet)));
        is_paired[number] = true;
      }
    }
  }
  for (const auto& link : space.mesh.periodic_links) {
    for (std::size_t number = 0; number < owners.size(); ++number) {
      const auto image = is_paired[number] ? std::nullopt : sets.image(number, link);
      if (!image || is_paired[*image] || *image == number) continue;
      std::vector<std::size_t> moved = vertices.of(owners[number]);
      for (std::size_t& vertex : moved) vertex = link.at(vertex);
      faces.push_back(matched(owners[number], moved, owners[*image], vertices.of(owners[*image])));
      is_paired[number] = is_paired[*image] = true;
    }
  }
  return faces;
}

}  // namespace stagecraft::runtime
