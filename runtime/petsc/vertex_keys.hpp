// Finds which points on the surfaces of the ranks' parts are the same.
#pragma once
#include <vector>

#include "runtime/mesh/mesh.hpp"
#include "runtime/petsc/world.hpp"

namespace stagecraft::runtime {

/// A point on a cell's side, as whole-number weights on some of a part's vertices.
using Blend = std::vector<std::pair<std::size_t, int>>;

/// A point is known on every rank by the names of its vertices and their weights, in lowest terms.
class VertexKeys {
 public:
  explicit VertexKeys(const Mesh& part) : part_(part) {}

  /// Posts the point, or with a link its image. False if the link gives it none, or leaves it in
  /// place, as on the axis of a rotation.
  bool post(const Blend& point, const std::map<std::size_t, std::int64_t>* link = nullptr,
            bool even_if_fixed = false);
  [[nodiscard]] std::size_t size() const { return keys_.size() / width; }

  /// With one label for each post.
  [[nodiscard]] std::vector<std::int64_t> least(std::span<const std::int64_t> labels) const {
    return least_labels(keys_, width, labels);
  }

 private:
  static constexpr std::size_t most_vertices = 4;
  static constexpr std::size_t width = most_vertices + 1;

  const Mesh& part_;
  std::vector<std::int64_t> keys_;
};

/// By block: the geometry's node at each vertex.
[[nodiscard]] std::vector<std::vector<std::size_t>> vertex_nodes(const Mesh& mesh);

/// The sides with no other cell of this part behind them, and their vertices.
[[nodiscard]] std::vector<std::pair<Facet, Blend>> surface_of(const Mesh& part);

}  // namespace stagecraft::runtime
