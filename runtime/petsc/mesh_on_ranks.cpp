#include "runtime/petsc/mesh_on_ranks.hpp"

#include <algorithm>
#include <numeric>

#include "input/input_error.hpp"
#include "runtime/output/checkpoint.hpp"
#include "runtime/output/checksum.hpp"
#include "runtime/petsc/partitioner.hpp"
#include "runtime/petsc/vertex_keys.hpp"

namespace stagecraft::runtime {
namespace {

/// The boundaries that a side lies in, by their places in the mesh's list.
using SideGroup = std::vector<std::size_t>;

/// A mesh on its way from the first rank, where it is whole. The others have its outline.
class Delivery {
 public:
  Delivery(const std::filesystem::path& path, MeshViews& views, MeshFacts& facts) : views_(views) {
    const Json outline = Json::from_cbor(on_first_rank([&] {
      whole_ = read_gmsh_mesh(path, &views_);
      std::string bytes;
      Json::to_cbor(make_outline(facts), bytes);
      return bytes;
    }));
    facts.checksums = outline["checksums"];
    if (world().own > 0) take_outline(outline);
  }

  [[nodiscard]] const Mesh& whole() const { return whole_; }

  /// These cells, and if there are `views`, their values there.
  Mesh part(const std::vector<std::int64_t>& cells, MeshViews* views) const {
    Mesh part{.dimension = whole_.dimension,
              .regions = whole_.regions,
              .zone_count = whole_.zone_count,
              .warnings = whole_.warnings,
              .ranks = world()};
    add_cells(part, cells);
    for (const CellBlock& block : part.blocks)
      part.names.insert(part.names.end(), block.nodes.begin(), block.nodes.end());
    std::ranges::sort(part.names);
    part.names.erase(std::unique(part.names.begin(), part.names.end()), part.names.end());
    for (CellBlock& block : part.blocks) {
      for (std::size_t& node : block.nodes)
        node = static_cast<std::size_t>(
            std::ranges::lower_bound(part.names, static_cast<std::int64_t>(node)) -
            part.names.begin());
    }
    const Star of_nodes(whole_.nodes.size(), part.names);
    add_nodes(part, of_nodes);
    if (views == nullptr) return part;
    const Star of_cells(first_cell(whole_.blocks.size()), cells);
    for (const auto& [name, data] : views_) {
      MeshData& own = (*views)[name] = {data.is_by_cell, data.components};
      own.values.resize((data.is_by_cell ? cells.size() : part.nodes.size()) * data.components);
      (data.is_by_cell ? of_cells : of_nodes).fetch(data.values, own.values, data.components);
    }
    return part;
  }

 private:
  /// Of a cell's row: then come the groups of its sides, and its nodes.
  enum Column : std::size_t { block_column, zone_column, first_side, first_node = first_side + 6 };

  [[nodiscard]] std::size_t first_cell(std::size_t block) const {
    std::size_t count = 0;
    for (std::size_t b = 0; b < block; ++b) count += whole_.blocks[b].size();
    return count;
  }

  void group_sides() {
    std::map<Facet, SideGroup> of_sides;
    for (std::size_t k = 0; const auto& [name, facets] : whole_.boundaries) {
      for (const Facet& facet : facets) of_sides[facet].push_back(k);
      ++k;
    }
    std::map<SideGroup, std::size_t> numbers;
    for (const auto& [facet, group] : of_sides) {
      const auto [found, is_new] = numbers.try_emplace(group, groups_.size());
      if (is_new) groups_.push_back(group);
      side_groups_.emplace_back(facet, found->second);
    }
  }

  Json make_outline(MeshFacts& facts) {
    group_sides();
    Problem alone;
    alone.identity = "{}";
    alone.file_mesh = {std::shared_ptr<void>(), &whole_};
    facts.links = periodic_links(alone);
    Json outline{{"dimension", whole_.dimension},
                 {"regions", whole_.regions},
                 {"zones", whole_.zone_count},
                 {"warnings", whole_.warnings},
                 {"links", whole_.periodic_links.size()},
                 {"groups", groups_},
                 {"checksums", run_identity(alone, Space{whole_}, {})["mesh"]["file"]}};
    for (const CellBlock& block : whole_.blocks)
      outline["blocks"].push_back({block.shape, block.degree, block.nodes_per_cell});
    for (const auto& [name, facets] : whole_.boundaries) outline["boundaries"].push_back(name);
    for (const auto& [name, data] : views_) {
      outline["views"][name] = {data.is_by_cell, data.components};
      outline["checksums"].push_back(checksum<double>(data.values));
    }
    return outline;
  }

  void take_outline(const Json& outline) {
    whole_.dimension = outline["dimension"];
    outline["regions"].get_to(whole_.regions);
    whole_.zone_count = outline["zones"];
    outline["warnings"].get_to(whole_.warnings);
    whole_.periodic_links.resize(outline["links"]);
    outline["groups"].get_to(groups_);
    for (const Json& block : outline["blocks"])
      whole_.blocks.push_back({block[0], block[1], block[2]});
    for (const Json& name : outline["boundaries"]) whole_.boundaries[name];
    for (auto& [name, data] : views_) data = {outline["views"][name][0], outline["views"][name][1]};
  }

  [[nodiscard]] std::vector<double> cell_rows(std::size_t width) const {
    std::vector<double> rows(first_cell(whole_.blocks.size()) * width);
    double* row = rows.data();
    for (std::size_t b = 0; b < whole_.blocks.size(); ++b) {
      const CellBlock& block = whole_.blocks[b];
      for (std::size_t cell = 0; cell < block.size(); ++cell, row += width) {
        row[block_column] = static_cast<double>(b);
        row[zone_column] = block.zones[cell];
        for (std::size_t k = 0; k < block.nodes_per_cell; ++k)
          row[first_node + k] = static_cast<double>(block.node(cell, k));
      }
    }
    for (const auto& [facet, group] : side_groups_)
      rows[(first_cell(facet.block) + facet.cell) * width + first_side + facet.side] =
          static_cast<double>(group);
    return rows;
  }

  /// With the whole mesh's numbers for their nodes.
  void add_cells(Mesh& part, const std::vector<std::int64_t>& cells) const {
    std::size_t width = 0;
    for (const CellBlock& block : whole_.blocks) {
      part.blocks.push_back({block.shape, block.degree, block.nodes_per_cell});
      width = std::max(width, first_node + block.nodes_per_cell);
    }
    std::vector<std::vector<Facet>*> boundaries;
    boundaries.reserve(whole_.boundaries.size());
    for (const auto& [name, facets] : whole_.boundaries)
      boundaries.push_back(&part.boundaries[name]);
    std::vector<double> rows(cells.size() * width);
    Star(first_cell(whole_.blocks.size()), cells).fetch(cell_rows(width), rows, width);
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      const auto entry = [&](std::size_t k) {
        return static_cast<std::size_t>(rows[cell * width + k]);
      };
      CellBlock& block = part.blocks[entry(block_column)];
      for (std::size_t k = first_side; k < first_node; ++k) {
        for (const std::size_t boundary : groups_[entry(k)])
          boundaries[boundary]->push_back({entry(block_column), block.size(), k - first_side});
      }
      block.zones.push_back(static_cast<std::uint32_t>(entry(zone_column)));
      block.numbers.push_back(cells[cell]);
      for (std::size_t k = 0; k < block.nodes_per_cell; ++k)
        block.nodes.push_back(entry(first_node + k));
    }
  }

  void add_nodes(Mesh& part, const Star& of_nodes) const {
    const auto flat = [](auto& points) {
      return std::span(points.empty() ? nullptr : points[0].data(), 3 * points.size());
    };
    part.nodes.resize(part.names.size());
    of_nodes.fetch(flat(whole_.nodes), flat(part.nodes), 3);
    part.periodic_links.resize(whole_.periodic_links.size());
    for (const auto& link : whole_.periodic_links) {
      std::vector<double> images(whole_.nodes.size(), -1);
      for (const auto& [node, image] : link) images[node] = static_cast<double>(image);
      std::vector<double> own(part.nodes.size());
      of_nodes.fetch(images, own, 1);
      auto& far = part.far_links.emplace_back();
      for (std::size_t node = 0; node < own.size(); ++node) {
        if (own[node] >= 0) far[node] = static_cast<std::int64_t>(own[node]);
      }
    }
  }

  Mesh whole_;
  MeshViews views_;
  std::vector<SideGroup> groups_{{}};
  std::vector<std::pair<Facet, std::size_t>> side_groups_;
};

FileMesh distributed(const std::filesystem::path& path, MeshViews& views, MeshFacts& facts) {
  const Delivery delivery(path, views, facts);
  const Ranks ranks = world();
  const auto require = [&](bool holds) {
    if (ranks.any(!holds))
      input::refuse("the mesh is too small for {} ranks; use fewer", ranks.count);
  };
  std::size_t cells = 0;
  for (const CellBlock& block : delivery.whole().blocks) cells += block.size();
  require(ranks.own > 0 || cells >= ranks.count);
  // On a side between two cells, a view by cell takes the mean of both.
  const CellShare share = share_cells(delivery.whole(), !views.empty());
  require(!share.own.empty());
  const auto own = std::make_shared<Mesh>(delivery.part(share.own, nullptr));
  if (share.is_in_file_order)
    own->warnings.emplace_back(
        "the cells are dealt out in the file's order, which costs messages and iterations; use a "
        "PETSc with PT-Scotch or ParMETIS of its own index size");
  return {own, views.empty()
                   ? own
                   : std::make_shared<const Mesh>(delivery.part(share.with_halo, &views))};
}

/// A new vertex is named by the address of its first copy. Only those on the surface have others.
Mesh refined_part(const Mesh& part) {
  Refinement fine = refined(part);
  Mesh& mesh = fine.mesh;
  mesh.names.resize(mesh.nodes.size());
  std::iota(mesh.names.begin(), mesh.names.end(), address_of(part.ranks.own, 0));
  std::vector<bool> is_outer(mesh.nodes.size());
  for (const auto& [facet, corners] : surface_of(mesh)) {
    for (const auto& [vertex, weight] : corners) is_outer[vertex] = true;
  }
  constexpr std::int64_t nameless = std::numeric_limits<std::int64_t>::max();
  VertexKeys keys(part);
  std::vector<std::int64_t> labels;
  std::vector<std::pair<std::size_t, std::size_t>> posts;  // the vertex, and 0 or its link from 1
  for (std::size_t vertex = 0; vertex < fine.parents.size(); ++vertex) {
    if (!is_outer[vertex]) continue;
    Blend point;
    for (const std::uint32_t parent : fine.parents[vertex]) {
      if (parent != VertexSets<8>::none) point.emplace_back(parent, 1);
    }
    for (std::size_t k = 0; k <= part.far_links.size(); ++k) {
      if (!keys.post(point, k == 0 ? nullptr : &part.far_links[k - 1], /*even_if_fixed=*/true))
        continue;
      posts.emplace_back(vertex, k);
      labels.push_back(k == 0 ? mesh.names[vertex] : nameless);
    }
  }
  labels = keys.least(labels);
  mesh.far_links.resize(part.far_links.size());
  for (std::size_t k = 0; k < posts.size(); ++k) {
    const auto [vertex, link] = posts[k];
    if (labels[k] != nameless)
      (link == 0 ? mesh.names[vertex] : mesh.far_links[link - 1][vertex]) = labels[k];
  }
  return std::move(mesh);
}

}  // namespace

MeshSource mesh_on_ranks(MeshFacts& facts) {
  return {world(),
          [&facts](const std::filesystem::path& path, MeshViews& views) {
            return distributed(path, views, facts);
          },
          refined_part};
}

}  // namespace stagecraft::runtime
