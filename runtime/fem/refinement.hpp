#pragma once
#include <vector>

#include "runtime/mesh/mesh.hpp"
#include "runtime/mesh/vertex_sets.hpp"

namespace stagecraft::runtime {

struct Refinement {
  Mesh mesh;
  /// The new vertices are its first nodes. Each lies midway between these old ones.
  VertexSets<8> parents = {};
};

/// Each cell cut in two along every axis. The pieces keep its curved shape, its zone and its
/// boundaries, and periodic links stay. Of a rank's part, the names and far links are left out.
[[nodiscard]] Refinement refined(const Mesh& mesh);

}  // namespace stagecraft::runtime
