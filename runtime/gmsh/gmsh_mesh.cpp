#include "runtime/gmsh/gmsh_mesh.hpp"

#include <fmt/ranges.h>

#include <Eigen/LU>
#include <algorithm>
#include <limits>

#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "input/words.hpp"
#include "runtime/gmsh/msh_layout.hpp"
#include "runtime/mesh/vertex_sets.hpp"

namespace stagecraft::runtime {
namespace {

using Eigen::Vector3d;
using input::refuse;

constexpr std::size_t max_mesh_file_bytes = std::size_t{2} << 30U;

std::string lost_cells(std::size_t dimension) {
  return fmt::format(
      "the model has a {0} whose cells were not saved; Gmsh saves only physical groups, so put the "
      "{0} in one and mesh it",
      dimension == 3 ? "volume" : "surface");
}

/// The format's name, if it is one that the converter takes.
std::optional<std::string_view> foreign_format(std::string_view bytes) {
  const std::string head = input::lower_case(bytes.substr(0, 4096));
  if (head.find("$meshformat") != std::string::npos) return std::nullopt;
  if (head.starts_with("cdf")) return "Exodus";
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> marks{
      {{"meshversionformatted", "Medit"},
       {"# vtk datafile", "VTK"},
       {"<vtkfile", "VTU"},
       {"<xdmf", "XDMF"},
       {"*heading", "Abaqus"},
       {"*node", "Abaqus"},
       {"\x89hdf", "HDF5, such as Exodus or MED"}}};
  for (const auto& [mark, name] : marks) {
    if (head.find(mark) != std::string::npos) return name;
  }
  return std::nullopt;
}

class MeshBuilder {
 public:
  explicit MeshBuilder(const MshFile& file) : file_(file), indices_(file.points.size(), unused) {}

  Mesh build(MeshViews* views) {
    mesh_.dimension = 0;
    for (const MshElements& run : file_.runs)
      mesh_.dimension = std::max(mesh_.dimension, run.type->dimension);
    if (mesh_.dimension == 0)
      refuse(
          "the file has no cells; mesh the geometry, and put the domain in a physical group too");
    for (const MshElements& run : file_.runs) {
      for (std::size_t k = 0; k < run.tags.size() && run.type->dimension == mesh_.dimension; ++k)
        add_cell(run, k);
    }
    flatten();
    if (file_.geometry_dimension > mesh_.dimension)
      mesh_.warnings.push_back(fmt::format("the problem is solved in {} dimension(s), but {}",
                                           mesh_.dimension, lost_cells(file_.geometry_dimension)));
    for (std::size_t b = 0; b < kinds_.size(); ++b) {
      for (std::size_t cell = 0; cell < mesh_.blocks[b].size(); ++cell) check_shape(b, cell);
    }
    add_periodic_links();
    add_outer_sides();
    add_boundaries();
    add_regions();
    for (const auto& [name, data] : file_.data) (*views)[name] = laid_out(data);
    return std::move(mesh_);
  }

 private:
  static constexpr std::size_t unused = -1UL;

  /// What the builder knows of one block of the mesh.
  struct Kind {
    const MshType* type;
    MshLayout layout;
    std::vector<long> tags = {};
  };
  struct Place {
    std::uint32_t cell;
    std::uint8_t block;
    std::uint8_t side = 0;
    bool shared = false;
  };

  /// Sets nodes_ to the element's, and returns those that are vertices.
  std::span<const std::size_t> load_nodes(const MshElements& run, std::size_t k) {
    nodes_.clear();
    for (const long tag : run.nodes_of(k)) {
      const auto found = file_.nodes.find(tag);
      if (found == file_.nodes.end())
        refuse("element {} uses node {}, which the file does not have; export the mesh again",
               run.tags[k], tag);
      if (indices_[found->second] == unused) {
        indices_[found->second] = mesh_.nodes.size();
        mesh_.nodes.push_back(file_.points[found->second]);
      }
      nodes_.push_back(indices_[found->second]);
    }
    const std::size_t dimension = run.type->dimension;
    return std::span(nodes_).first(run.type->shape == CellShape::cube ? std::size_t{1} << dimension
                                                                      : dimension + 1);
  }

  std::size_t block_of(const MshType& type) {
    const auto found = std::ranges::find(kinds_, &type, &Kind::type);
    if (found != kinds_.end()) return static_cast<std::size_t>(found - kinds_.begin());
    kinds_.push_back({&type, layout_of(type)});
    mesh_.blocks.push_back({type.shape, type.degree, kinds_.back().layout.sources.size()});
    return kinds_.size() - 1;
  }

  /// The zone of a cell that lies in these groups too.
  std::uint32_t zone_with(std::uint32_t zone, const std::vector<long>& groups) {
    std::set<long> all = zone_groups_[zone];
    for (const long group : groups) all.insert(std::abs(group));
    const auto [entry, is_new] = zones_.try_emplace(all, zone_groups_.size());
    if (is_new) zone_groups_.push_back(std::move(all));
    return entry->second;
  }

  void add_cell(const MshElements& run, std::size_t k) {
    const auto [number, is_new] =
        cell_sets_.insert(VertexSets<8>::set_of(load_nodes(run, k), std::identity{}));
    if (!file_.data.empty()) cell_numbers_[run.tags[k]] = number;
    if (!is_new) {  // format 2.2 repeats a cell for each of its groups
      std::uint32_t& zone = mesh_.blocks[cells_[number].block].zones[cells_[number].cell];
      zone = zone_with(zone, run.groups);
      return;
    }
    const std::size_t b = block_of(*run.type);
    CellBlock& block = mesh_.blocks[b];
    Place place = cells_.emplace_back(
        Place{static_cast<std::uint32_t>(block.size()), static_cast<std::uint8_t>(b)});
    kinds_[b].tags.push_back(run.tags[k]);
    if (std::exchange(zoned_run_, &run) != &run) run_zone_ = zone_with(0, run.groups);
    block.zones.push_back(run_zone_);
    for (const auto& sources : kinds_[b].layout.sources) {
      block.nodes.push_back(sources.size() == 1 ? nodes_[sources[0].first] : mesh_.nodes.size());
      if (sources.size() == 1) continue;
      Vector3d x = Vector3d::Zero();
      for (const auto& [node, weight] : sources) {
        x += weight * Vector3d(mesh_.nodes[nodes_[node]].data());
        if (!file_.data.empty()) made_nodes_[mesh_.nodes.size()].emplace_back(nodes_[node], weight);
      }
      mesh_.nodes.push_back({x[0], x[1], x[2]});
    }
    for (const auto& vertices : kinds_[b].layout.side_vertices) {
      const auto [side, is_first] = side_sets_.insert(VertexSets<4>::set_of(
          vertices, [&](std::size_t v) { return block.node(place.cell, v); }));
      if (is_first) sides_.push_back(place);
      if (!is_first && std::exchange(sides_[side].shared, true))
        refuse(
            "element {} shares a side with two others, so cells overlap; mesh the geometry again",
            run.tags[k]);
      ++place.side;
    }
  }

  /// Drops the coordinates beyond the mesh's dimension, which must not vary.
  void flatten() {
    const Point origin = mesh_.nodes[0];
    double extent = 0;
    for (const Point& x : mesh_.nodes)
      extent = std::max(extent, (Vector3d(x.data()) - Vector3d(origin.data())).norm());
    for (Point& x : mesh_.nodes) {
      for (std::size_t axis = mesh_.dimension; axis < 3; ++axis) {
        if (std::abs(std::exchange(x[axis], 0) - origin[axis]) <= 1e-9 * extent) continue;
        refuse(
            "the cells have {} dimension(s), but {} varies; lay the mesh along the first axes, "
            "unless {}",
            mesh_.dimension, "xyz"[axis],
            lost_cells(std::max(file_.geometry_dimension, mesh_.dimension + 1)));
      }
    }
  }

  /// Either orientation will do, but it must not change or vanish inside the cell.
  void check_shape(std::size_t b, std::size_t cell) const {
    const auto node = [&](std::size_t k) -> const Point& {
      return mesh_.nodes[mesh_.blocks[b].node(cell, k)];
    };
    double last = 0;
    for (const std::vector<Vector3d>& gradients : kinds_[b].layout.gradients) {
      Eigen::Matrix3d jacobian = Eigen::Matrix3d::Zero();
      jacobian.diagonal().tail(3 - static_cast<Eigen::Index>(mesh_.dimension)).setOnes();
      for (std::size_t k = 1; k < gradients.size(); ++k)
        jacobian +=
            (Vector3d(node(k).data()) - Vector3d(node(0).data())) * gradients[k].transpose();
      const double volume = jacobian.determinant();
      if (!(std::abs(volume) > 1e-12 * jacobian.colwise().norm().prod()) ||
          volume * std::exchange(last, volume) < 0) {
        refuse(
            "element {} at ({:g}) is degenerate: it is flat or folds over itself; mesh the "
            "geometry again",
            kinds_[b].tags[cell], fmt::join(node(0), ", "));
      }
    }
  }

  void add_periodic_links() {
    for (const auto& pairs : file_.periodic_links) {
      std::map<std::size_t, std::size_t>& link = mesh_.periodic_links.emplace_back();
      for (const auto& [node, master] : pairs) {
        if (!file_.nodes.contains(node) || !file_.nodes.contains(master))
          refuse(
              "the periodic pair {} {} names a node that the file does not have; export the mesh "
              "again",
              node, master);
        const std::pair ends(indices_[file_.nodes.at(node)], indices_[file_.nodes.at(master)]);
        if (ends.first != unused && ends.second != unused) link.insert(ends);
      }
    }
  }

  [[nodiscard]] Facet facet(std::size_t side) const {
    return {sides_[side].block, sides_[side].cell, sides_[side].side};
  }

  void add_outer_sides() {
    std::vector<bool> joined(sides_.size());
    for (std::size_t side = 0; side < sides_.size(); ++side) {
      if (sides_[side].shared) continue;
      for (const auto& link : mesh_.periodic_links) {
        if (const auto image = side_sets_.image(side, link)) joined[side] = joined[*image] = true;
      }
    }
    for (std::size_t side = 0; side < sides_.size(); ++side) {
      if (!sides_[side].shared && !joined[side]) mesh_.boundaries["all"].push_back(facet(side));
    }
  }

  /// A group goes by its tag and by its name.
  [[nodiscard]] std::vector<std::string> names_of(long group, std::size_t dimension) const {
    std::vector<std::string> names{std::to_string(std::abs(group))};
    const auto name = file_.names.find({dimension, std::abs(group)});
    if (name != file_.names.end() && name->second != "all") names.push_back(name->second);
    return names;
  }

  void add_boundaries() {
    for (const MshElements& run : file_.runs) {
      if (run.type->dimension + 1 != mesh_.dimension || run.groups.empty()) continue;
      std::vector<Facet> facets;
      for (std::size_t k = 0; k < run.tags.size(); ++k) {
        const auto side =
            side_sets_.find(VertexSets<4>::set_of(load_nodes(run, k), std::identity{}));
        if (!side)
          refuse(
              "boundary element {} is not a side of any cell; put the whole domain in a physical "
              "group",
              run.tags[k]);
        facets.push_back(facet(*side));
      }
      for (const long group : run.groups) {
        for (const std::string& name : names_of(group, run.type->dimension))
          std::ranges::copy(facets, std::back_inserter(mesh_.boundaries[name]));
      }
    }
  }

  void add_regions() {
    mesh_.zone_count = zone_groups_.size();
    for (const auto& [groups, zone] : zones_) {
      for (const long group : groups) {
        for (const std::string& name : names_of(group, mesh_.dimension))
          mesh_.regions[name].insert(zone);
      }
    }
  }

  /// Where the values of a node or an element go; `unused` if it is not in the mesh.
  [[nodiscard]] std::size_t row_of(long tag, bool is_element) const {
    if (!is_element) return file_.nodes.contains(tag) ? indices_[file_.nodes.at(tag)] : unused;
    if (!cell_numbers_.contains(tag)) return unused;
    const Place& place = cells_[cell_numbers_.at(tag)];
    std::size_t row = place.cell;
    for (std::size_t b = 0; b < place.block; ++b) row += mesh_.blocks[b].size();
    return row;
  }

  [[nodiscard]] MeshData laid_out(const MshData& data) const {
    const std::size_t n = data.components;
    const std::size_t rows = data.is_by_element ? cells_.size() : mesh_.nodes.size();
    std::vector<double> values(rows * n, std::numeric_limits<double>::quiet_NaN());
    for (std::size_t k = 0; k < data.tags.size(); ++k) {
      if (const std::size_t row = row_of(data.tags[k], data.is_by_element); row != unused)
        std::copy_n(&data.values[k * n], n, &values[row * n]);
    }
    for (const auto& [node, sources] : made_nodes_) {
      for (std::size_t c = 0; c < n && !data.is_by_element; ++c) {
        double& sum = values[node * n + c] = 0;
        for (const auto& [source, weight] : sources) sum += weight * values[source * n + c];
      }
    }
    return {data.is_by_element, n, std::move(values)};
  }

  const MshFile& file_;
  Mesh mesh_;
  std::vector<std::size_t> indices_;  ///< the mesh's node for each of the file's points
  std::vector<std::size_t> nodes_;
  std::vector<Kind> kinds_;
  VertexSets<8> cell_sets_;
  std::vector<Place> cells_;
  VertexSets<4> side_sets_;
  std::vector<Place> sides_;
  std::map<std::set<long>, std::uint32_t> zones_{{{}, 0}};
  std::vector<std::set<long>> zone_groups_{{}};
  const MshElements* zoned_run_ = nullptr;
  std::uint32_t run_zone_ = 0;
  // Only with data.
  std::unordered_map<long, std::size_t> cell_numbers_;  ///< by element tag
  std::map<std::size_t, std::vector<std::pair<std::size_t, double>>> made_nodes_;
};

}  // namespace

Mesh parse_gmsh_mesh(std::string_view bytes, MeshViews* views) {
  std::vector<std::string> wanted;
  for (const auto& view : views != nullptr ? *views : MeshViews{}) wanted.push_back(view.first);
  // What Gmsh wrote is read as it is, as it may be binary; what an editor saved is decoded.
  if (bytes.starts_with("$MeshFormat\n") || bytes.starts_with("$MeshFormat\r\n"))
    return MeshBuilder(parse_msh(bytes, wanted)).build(views);
  return MeshBuilder(parse_msh(input::decode_text(bytes), wanted)).build(views);
}

Mesh read_gmsh_mesh(const std::filesystem::path& path, MeshViews* views) {
  std::error_code ignored;
  if (is_other(std::filesystem::status(path, ignored)))
    input::refuse("{}: this is a device or a pipe; name a mesh file", path.string());
  const std::string bytes = input::read_bytes(path, max_mesh_file_bytes);
  if (const auto format = foreign_format(bytes))
    input::refuse(
        "{0}: this is {1}, and only Gmsh meshes are read; convert it, with its groups, by: "
        "stagecraft-convert-mesh '{0}' '{2}'",
        path.string(), *format,
        std::filesystem::path(path)
            .replace_extension(path.extension() == ".msh" ? ".gmsh.msh" : ".msh")
            .string());
  return input::at(path.string(), [&] { return parse_gmsh_mesh(bytes, views); });
}

}  // namespace stagecraft::runtime
