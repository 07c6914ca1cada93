#include "runtime/petsc/shared_space.hpp"

#include <algorithm>
#include <limits>

#include "runtime/petsc/vertex_keys.hpp"

namespace stagecraft::runtime {
namespace {

/// Added to the label of a point that a periodic link leads away from.
constexpr std::int64_t is_led_away = std::int64_t{1} << 60U;

/// Each copy, and where its owner is.
struct Copies {
  std::vector<std::size_t> dofs;
  std::vector<Address> owners;
};

/// Calls visit(dof, point) once for each degree of freedom on the surface.
template <class Visit>
void for_each_surface_dof(const Space& space, Visit visit) {
  const auto vertices = vertex_nodes(space.mesh);
  std::vector<bool> is_done(space.size());
  for (const auto& [facet, corners] : surface_of(space.mesh)) {
    const Space::Block& block = space.blocks[facet.block];
    for (std::size_t k = 0; k < block.element.size(); ++k) {
      const std::size_t dof = block.cell_dofs(facet.cell)[k];
      if (!block.element.is_on_side(k, facet.side) || is_done[dof]) continue;
      is_done[dof] = true;
      Blend point;
      for (std::size_t v = 0; const int weight : block.element.vertex_weights(k)) {
        const std::size_t node =
            space.mesh.blocks[facet.block].node(facet.cell, vertices[facet.block][v++]);
        if (weight != 0) point.emplace_back(node, weight);
      }
      visit(dof, point);
    }
  }
}

/// The least label spreads along the periodic links until none changes. As in one process, the
/// owner lies at the end that a link leads to.
Copies continuous_copies(const Space& space) {
  const Ranks& ranks = space.mesh.ranks;
  VertexKeys keys(space.mesh);
  std::vector<std::size_t> posters;
  std::vector<std::int64_t> labels(space.size());
  for_each_surface_dof(space, [&](std::size_t dof, const Blend& point) {
    labels[dof] = address_of(ranks.own, dof);
    keys.post(point);
    for (const auto& link : space.mesh.far_links) {
      if (keys.post(point, &link)) labels[dof] = is_led_away + address_of(ranks.own, dof);
    }
    posters.resize(keys.size(), dof);
  });
  for (bool has_changed = true; has_changed;) {
    std::vector<std::int64_t> posted(posters.size());
    std::ranges::transform(posters, posted.begin(), [&](std::size_t dof) { return labels[dof]; });
    const std::vector<std::int64_t> least = keys.least(posted);
    for (std::size_t k = 0; k < least.size(); ++k)
      labels[posters[k]] = std::min(labels[posters[k]], least[k]);
    has_changed = !space.mesh.periodic_links.empty() && ranks.any(least != posted);
  }
  std::ranges::sort(posters);
  posters.erase(std::unique(posters.begin(), posters.end()), posters.end());
  Copies copies;
  for (const std::size_t dof : posters) {
    if (labels[dof] % is_led_away == address_of(ranks.own, dof)) continue;
    copies.dofs.push_back(dof);
    copies.owners.push_back(labels[dof] % is_led_away);
  }
  return copies;
}

/// What a rank needs to know of the cell behind a side. Doubles are what a Star carries.
struct SideRecord {
  double block = 0;
  double side = 0;
  double zone = 0;
  double number = 0;
  double first_dof = 0;             ///< an Address
  std::array<double, 4> corners{};  ///< their names, as they were posted
  std::array<Point, 27> nodes{};
};

SideRecord record_of(const Space& space, const Facet& facet, const Blend& corners,
                     const std::map<std::size_t, std::int64_t>* link) {
  const CellBlock& cells = space.mesh.blocks[facet.block];
  SideRecord record{static_cast<double>(facet.block), static_cast<double>(facet.side),
                    cells.zones.empty() ? 0.0 : cells.zones[facet.cell],
                    static_cast<double>(cells.numbers[facet.cell]),
                    static_cast<double>(address_of(
                        space.mesh.ranks.own, space.blocks[facet.block].cell_dofs(facet.cell)[0]))};
  for (std::size_t k = 0; k < corners.size(); ++k)
    record.corners[k] = static_cast<double>(link != nullptr ? link->at(corners[k].first)
                                                            : space.mesh.names[corners[k].first]);
  for (std::size_t k = 0; k < cells.nodes_per_cell; ++k)
    record.nodes.at(k) = space.mesh.nodes[cells.node(facet.cell, k)];
  return record;
}

std::span<double> as_doubles(std::vector<SideRecord>& records) {
  return {reinterpret_cast<double*>(records.data()),
          records.size() * sizeof(SideRecord) / sizeof(double)};
}

/// Adds the far cell to the ghosts, whose blocks follow the `own_blocks`.
Face add_ghost(Mesh& mesh, std::size_t own_blocks, const Facet& facet, const SideRecord& near,
               const SideRecord& far) {
  const std::size_t b = own_blocks + static_cast<std::size_t>(far.block);
  CellBlock& ghosts = mesh.blocks[b];
  Face face{facet, {b, ghosts.size(), static_cast<std::size_t>(far.side)}};
  for (std::size_t k = 0; k < side_corners(ghosts.shape, mesh.dimension, face.other.side).size();
       ++k)
    face.corners[k] = static_cast<std::uint8_t>(std::ranges::find(far.corners, near.corners[k]) -
                                                far.corners.begin());
  for (std::size_t k = 0; k < ghosts.nodes_per_cell; ++k) {
    ghosts.nodes.push_back(mesh.nodes.size());
    mesh.nodes.push_back(far.nodes[k]);
  }
  ghosts.zones.push_back(static_cast<std::uint32_t>(far.zone));
  ghosts.numbers.push_back(static_cast<std::int64_t>(far.number));
  return face;
}

/// Of two sides that meet, the one with the higher label fetches the other's cell. Across a
/// periodic link, the face is then seen from the same side as in one process.
Copies add_ghosts(Space& space) {
  VertexKeys keys(space.mesh);
  std::vector<Facet> facets;
  std::vector<SideRecord> records;
  std::vector<Address> labels;
  for (const auto& [facet, corners] : surface_of(space.mesh)) {
    for (std::size_t k = 0; k <= space.mesh.far_links.size(); ++k) {
      const auto* const link = k == 0 ? nullptr : &space.mesh.far_links[k - 1];
      if (!keys.post(corners, link)) continue;
      labels.push_back(address_of(space.mesh.ranks.own, labels.size()) +
                       (k == 0 ? 0 : is_led_away));
      facets.push_back(facet);
      records.push_back(record_of(space, facet, corners, link));
    }
  }
  std::vector<SideRecord> partners(records.size());
  std::vector<Address> least = keys.least(labels);
  for (std::vector<Address>* list : {&least, &labels}) {
    for (Address& label : *list) label %= is_led_away;
  }
  Star(records.size(), least)
      .fetch(as_doubles(records), as_doubles(partners), sizeof(SideRecord) / sizeof(double));

  std::vector<Face> faces = inner_faces(space);
  const std::size_t first_face = faces.size();
  const std::size_t own_blocks = space.blocks.size();
  Mesh mesh = std::move(space.mesh);
  for (std::size_t b = 0; b < own_blocks; ++b) {
    const CellBlock& own = mesh.blocks[b];
    mesh.blocks.push_back({own.shape, own.degree, own.nodes_per_cell, {}, {}, {}, true});
  }
  std::vector<Address> first_dofs;
  for (std::size_t k = 0; k < least.size(); ++k) {
    if (least[k] == labels[k]) continue;
    faces.push_back(add_ghost(mesh, own_blocks, facets[k], records[k], partners[k]));
    first_dofs.push_back(static_cast<Address>(partners[k].first_dof));
  }
  space = discontinuous_space(std::move(mesh), space.degree);
  Copies copies;
  for (std::size_t k = 0; k < first_dofs.size(); ++k) {
    const Facet& far = faces[first_face + k].other;
    for (const std::size_t dof : space.blocks[far.block].cell_dofs(far.cell)) {
      copies.dofs.push_back(dof);
      copies.owners.push_back(first_dofs[k]++);
    }
  }
  space.faces = std::move(faces);
  return copies;
}

/// By the first cell of the whole mesh that has it, and its place there.
std::vector<std::int64_t> dof_names(const Space& space, const Star& copies) {
  std::size_t widest = 0;
  for (const Space::Block& block : space.blocks) widest = std::max(widest, block.element.size());
  std::vector<double> names(space.size(), std::numeric_limits<double>::infinity());
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    const std::size_t nodes = space.blocks[b].element.size();
    for (std::size_t k = 0; const std::size_t dof : space.blocks[b].dofs) {
      const auto cell = static_cast<std::size_t>(space.mesh.blocks[b].numbers[k / nodes]);
      names[dof] = std::min(names[dof], static_cast<double>(cell * widest + k++ % nodes));
    }
  }
  copies.combine(names, 1, MPI_MIN);
  return {names.begin(), names.end()};
}

}  // namespace

SharedSpace shared_space(const Problem& problem) {
  SharedSpace shared{(problem.discontinuous ? discontinuous_space : continuous_space)(
      problem.mesh(), problem.degree)};
  Space& space = shared.space;
  Copies copies = problem.discontinuous ? add_ghosts(space) : continuous_copies(space);
  shared.copies = std::make_shared<const Star>(space.size(), copies.owners, copies.dofs);
  Sharing& sharing = space.sharing;
  sharing.exchange = [star = shared.copies, size = space.size()](std::span<double> values) {
    star->combine(values, values.size() / size);
  };
  sharing.is_own.assign(space.size(), true);
  for (const std::size_t dof : copies.dofs) sharing.is_own[dof] = false;
  sharing.whole_size = static_cast<std::size_t>(
      problem.ranks.sum(static_cast<double>(space.size() - copies.dofs.size())));
  sharing.copies = std::move(copies.dofs);
  std::ranges::sort(sharing.copies);
  sharing.names = dof_names(space, *shared.copies);
  shared.copies->fetch({space.points[0].data(), 3 * space.size()}, 3);
  shared.is_shared.resize(space.size());
  for (const std::size_t dof : sharing.with_copies(sharing.copies)) shared.is_shared[dof] = true;
  return shared;
}

}  // namespace stagecraft::runtime
