#pragma once
#include "runtime/io/mesh_source.hpp"
#include "runtime/output/json.hpp"

namespace stagecraft::runtime {

/// What is remembered of a mesh file, once no rank has all of it.
struct MeshFacts {
  Json checksums;                   ///< of its cells, groups and views; null for a box
  std::vector<PeriodicLink> links;  ///< on the first rank
};

/// The first rank reads a file, deals out its cells and forgets it. Each rank refines its own part.
/// `facts` is filled in, and must outlive the source.
[[nodiscard]] MeshSource mesh_on_ranks(MeshFacts& facts);

}  // namespace stagecraft::runtime
