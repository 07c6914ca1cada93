#include "runtime/petsc/partitioner.hpp"

#include <dlfcn.h>
#include <petscdmplex.h>

#include <algorithm>
#include <numeric>

#include "runtime/petsc/vertex_keys.hpp"

namespace stagecraft::runtime {
namespace {

/// For each node, the one that stands for all that periodic links join to it.
std::vector<std::size_t> joined_nodes(const Mesh& mesh) {
  std::vector<std::size_t> parents(mesh.nodes.size());
  std::iota(parents.begin(), parents.end(), 0);
  const auto root = [&](std::size_t node) {
    while (parents[node] != node) node = parents[node];
    return node;
  };
  for (const auto& link : mesh.periodic_links) {
    for (const auto& [node, image] : link) parents[root(node)] = root(image);
  }
  for (std::size_t& parent : parents) parent = root(parent);
  return parents;
}

/// Of cells and vertices alone. Cells are neighbours across a periodic link too.
PetscOwned<DM> plex_of(const Mesh& mesh) {
  const auto vertices = vertex_nodes(mesh);
  const std::vector<std::size_t> joined = joined_nodes(mesh);
  std::vector<PetscInt> sizes;
  for (std::size_t b = 0; b < vertices.size(); ++b)
    sizes.insert(sizes.end(), mesh.blocks[b].size(), static_cast<PetscInt>(vertices[b].size()));
  const auto cells = static_cast<PetscInt>(sizes.size());
  std::vector<PetscInt> points(mesh.nodes.size(), -1);
  const auto point_of = [&](std::size_t node) {
    if (points[node] < 0) {
      points[node] = static_cast<PetscInt>(sizes.size());
      sizes.push_back(0);
    }
    return points[node];
  };
  std::vector<PetscInt> cones;
  for (std::size_t b = 0; b < vertices.size(); ++b) {
    for (std::size_t cell = 0; cell < mesh.blocks[b].size(); ++cell) {
      const auto node = [&](std::size_t k) { return mesh.blocks[b].node(cell, k); };
      for (const std::size_t k : vertices[b]) {
        // A cell that is joined to itself keeps its vertices apart.
        const bool is_double = std::ranges::count(vertices[b], joined[node(k)], [&](std::size_t j) {
                                 return joined[node(j)];
                               }) > 1;
        cones.push_back(point_of(is_double ? node(k) : joined[node(k)]));
      }
    }
  }
  auto plex = petsc_make<DM>(DMPlexCreate, PETSC_COMM_WORLD);
  check_petsc(DMSetDimension(plex.get(), static_cast<PetscInt>(mesh.dimension)));
  const std::array counts{static_cast<PetscInt>(sizes.size()) - cells, cells};
  const std::vector<PetscInt> orientations(cones.size());
  const std::vector<double> unused(sizes.size() * mesh.dimension);  // coordinates
  check_petsc(DMPlexCreateFromDAG(plex.get(), 1, counts.data(), sizes.data(), cones.data(),
                                  orientations.data(), unused.data()));
  return plex;
}

PetscPartitionerType best_partitioner() {
#ifdef PETSC_HAVE_PTSCOTCH
  // Debian 12 links its PETSc with 64-bit indices to a Scotch with 32, which corrupts the heap.
  const auto index_size = reinterpret_cast<int (*)()>(dlsym(RTLD_DEFAULT, "SCOTCH_numSizeof"));
  if (index_size == nullptr || index_size() == sizeof(PetscInt)) return PETSCPARTITIONERPTSCOTCH;
#endif
#ifdef PETSC_HAVE_PARMETIS
  return PETSCPARTITIONERPARMETIS;
#else
  return PETSCPARTITIONERSIMPLE;
#endif
}

struct Forest {
  PetscInt count = 0;
  const PetscInt* leaves = nullptr;
  const PetscSFNode* roots = nullptr;

  explicit Forest(PetscSF forest) {
    check_petsc(PetscSFGetGraph(forest, nullptr, &count, &leaves, &roots));
  }
  [[nodiscard]] PetscInt leaf(PetscInt k) const { return leaves != nullptr ? leaves[k] : k; }
};

}  // namespace

CellShare share_cells(const Mesh& whole, bool wants_halo) {
  CellShare share;
  if (world().count == 1) {
    for (const CellBlock& block : whole.blocks) share.own.resize(share.own.size() + block.size());
    std::iota(share.own.begin(), share.own.end(), 0);
    share.with_halo = share.own;
    return share;
  }
  const auto plex = plex_of(whole);
  PetscPartitioner partitioner = nullptr;
  check_petsc(DMPlexGetPartitioner(plex.get(), &partitioner));
  check_petsc(PetscPartitionerSetType(partitioner, best_partitioner()));
  check_petsc(PetscPartitionerSetFromOptions(partitioner));
  PetscPartitionerType type = nullptr;
  check_petsc(PetscPartitionerGetType(partitioner, &type));
  share.is_in_file_order = std::string_view(type) == PETSCPARTITIONERSIMPLE;
  PetscSF moves = nullptr;
  const auto part = petsc_make<DM>(DMPlexDistribute, plex.get(), wants_halo ? 1 : 0, &moves);
  const PetscOwned<PetscSF> migration(moves);

  PetscInt end = 0;
  PetscSF overlap = nullptr;
  check_petsc(DMPlexGetChart(part.get(), nullptr, &end));
  check_petsc(DMGetPointSF(part.get(), &overlap));
  std::vector<bool> is_halo(static_cast<std::size_t>(end));
  const Forest others(overlap);
  for (PetscInt k = 0; k < others.count; ++k)
    is_halo[static_cast<std::size_t>(others.leaf(k))] = true;
  const Forest origins(moves);
  for (PetscInt k = 0; k < origins.count; ++k) {
    PetscInt corners = 0;
    check_petsc(DMPlexGetConeSize(part.get(), origins.leaf(k), &corners));
    if (corners == 0) continue;
    share.with_halo.push_back(origins.roots[k].index);
    if (!is_halo[static_cast<std::size_t>(origins.leaf(k))])
      share.own.push_back(origins.roots[k].index);
  }
  std::ranges::sort(share.own);
  std::ranges::sort(share.with_halo);
  return share;
}

}  // namespace stagecraft::runtime
