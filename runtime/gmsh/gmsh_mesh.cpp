#include "runtime/gmsh/gmsh_mesh.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <set>

#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "runtime/fem/element.hpp"
#include "runtime/fem/quadrature.hpp"
#include "runtime/gmsh/msh_file.hpp"

namespace stagecraft::runtime {
namespace {

using Eigen::Vector3d;
using input::refuse;
using NodeSet = std::vector<std::size_t>;  ///< sorted

constexpr std::size_t max_mesh_file_bytes = std::size_t{2} << 30U;

/// Gmsh goes round each face of a cube.
Vector3d reference_vertex(CellShape shape, int vertex) {
  if (shape == CellShape::simplex)
    return vertex == 0 ? Vector3d::Zero().eval() : Vector3d::Unit(vertex - 1).eval();
  return Eigen::Vector3i((vertex ^ vertex >> 1) & 1, vertex >> 1 & 1, vertex >> 2 & 1)
      .cast<double>();
}

/// How a Gmsh type maps onto the Lagrange element.
struct Layout {
  /// For each of the element's nodes, weights on Gmsh's nodes. A node that Gmsh has too is a single
  /// one; the centres that a serendipity cell lacks are interpolated.
  std::vector<std::vector<std::pair<std::size_t, double>>> sources;
  std::vector<NodeSet> side_vertices;
  std::vector<std::vector<Vector3d>> gradients;  ///< at some inner points, by node
  std::size_t block = 0;
};

std::vector<std::pair<std::size_t, double>> sources_of(const Vector3d& x,
                                                       const std::vector<Vector3d>& given) {
  const auto same =
      std::ranges::find_if(given, [&](const Vector3d& y) { return (x - y).norm() < 1e-9; });
  if (same != given.end()) return {{same - given.begin(), 1.0}};
  // The serendipity functions, at the centre of a face or of the cell.
  const auto central = (x.array() == 0.5).eval();
  std::vector<std::pair<std::size_t, double>> weights;
  for (std::size_t k = 0; k < given.size(); ++k) {
    if (!(central || given[k].array() == x.array()).all()) continue;
    weights.emplace_back(
        k, (given[k].array() == 0.5).any() ? (central.count() == 2 ? 0.5 : 0.25) : -0.25);
  }
  return weights;
}

Layout layout_of(const MshType& type) {
  std::vector<Vector3d> given;
  for (const std::string& vertices : type.nodes) {
    Vector3d sum = Vector3d::Zero();
    for (const char vertex : vertices) sum += reference_vertex(type.shape, vertex - '0');
    given.emplace_back(sum / static_cast<double>(vertices.size()));
  }
  const Element element(type.shape, type.dimension, type.degree);
  Layout layout{{}, std::vector<NodeSet>(element.sides()), {}};
  for (std::size_t k = 0; k < element.size(); ++k) {
    const Vector3d x(element.node(k).data());
    layout.sources.push_back(sources_of(x, given));
    for (std::size_t side = 0; side < element.sides(); ++side) {
      if (element.is_on_side(k, side) && x == x.array().round().matrix())
        layout.side_vertices[side].push_back(k);
    }
  }
  for (const QuadraturePoint& point : quadrature(type.shape, type.dimension, 3 * type.degree)) {
    std::vector<Vector3d>& row = layout.gradients.emplace_back();
    for (std::size_t k = 0; k < element.size(); ++k)
      row.emplace_back(element.gradient(k, point.x).data());
  }
  return layout;
}

class MeshBuilder {
 public:
  explicit MeshBuilder(const MshFile& file) : file_(file) {}

  Mesh build() {
    mesh_.dimension = 0;
    for (const MshElement& element : file_.elements)
      mesh_.dimension = std::max(mesh_.dimension, element.type->dimension);
    if (mesh_.dimension == 0)
      refuse(
          "the file has no cells; mesh the geometry, and put the domain in a physical group too");
    std::set<NodeSet> seen;  // format 2.2 repeats a cell for each of its groups
    for (const MshElement& element : file_.elements) {
      if (element.type->dimension == mesh_.dimension && seen.insert(vertices(element)).second)
        add_cell(element);
    }
    flatten();
    add_periodic_links();
    add_boundaries();
    return std::move(mesh_);
  }

 private:
  std::size_t index_of(long tag, const MshElement& element) {
    const auto [entry, is_new] = indices_.try_emplace(tag, mesh_.nodes.size());
    if (!is_new) return entry->second;
    if (!file_.nodes.contains(tag))
      refuse("element {} uses node {}, which the file does not have; export the mesh again",
             element.tag, tag);
    mesh_.nodes.push_back(file_.nodes.at(tag));
    return entry->second;
  }

  NodeSet vertices(const MshElement& element) {
    NodeSet result;
    for (std::size_t k = 0; k < element.nodes.size() && element.type->nodes[k].size() == 1; ++k)
      result.push_back(index_of(element.nodes[k], element));
    std::ranges::sort(result);
    return result;
  }

  void add_cell(const MshElement& element) {
    const MshType& type = *element.type;
    if (!layouts_.contains(type.code)) {
      Layout& added = layouts_[type.code] = layout_of(type);
      added.block = mesh_.blocks.size();
      mesh_.blocks.push_back({type.shape, type.degree, added.sources.size()});
    }
    const Layout& layout = layouts_.at(type.code);
    std::vector<std::size_t> nodes;
    for (const auto& sources : layout.sources) {
      Vector3d x = Vector3d::Zero();
      for (const auto& [k, weight] : sources)
        x += weight * Vector3d(mesh_.nodes[index_of(element.nodes[k], element)].data());
      nodes.push_back(sources.size() == 1 ? index_of(element.nodes[sources[0].first], element)
                                          : mesh_.nodes.size());
      if (sources.size() > 1) mesh_.nodes.push_back({x[0], x[1], x[2]});
    }
    cells_.push_back({element.tag, &layout, nodes});
    CellBlock& block = mesh_.blocks[layout.block];
    for (std::size_t side = 0; side < layout.side_vertices.size(); ++side) {
      NodeSet key;
      for (const std::size_t k : layout.side_vertices[side]) key.push_back(nodes[k]);
      std::ranges::sort(key);
      std::vector<Facet>& owners = facets_[key];
      owners.push_back({layout.block, block.size(), side});
      if (owners.size() > 2)
        refuse(
            "element {} shares a side with two others, so cells overlap; mesh the geometry again",
            element.tag);
    }
    block.nodes.insert(block.nodes.end(), nodes.begin(), nodes.end());
  }

  /// Drops the coordinates beyond the mesh's dimension, which must not vary, and checks the cells.
  void flatten() {
    const Point origin = mesh_.nodes[0];
    double extent = 0;
    for (const Point& x : mesh_.nodes)
      extent = std::max(extent, (Vector3d(x.data()) - Vector3d(origin.data())).norm());
    for (Point& x : mesh_.nodes) {
      for (std::size_t axis = mesh_.dimension; axis < 3; ++axis) {
        if (std::abs(std::exchange(x[axis], 0) - origin[axis]) <= 1e-9 * extent) continue;
        refuse(
            "the cells have {} dimension(s), but {} varies; lay the mesh along the first axes, or "
            "mesh the volume too",
            mesh_.dimension, "xyz"[axis]);
      }
    }
    for (const Cell& cell : cells_) check_shape(cell);
  }

  struct Cell {
    long tag;
    const Layout* layout;
    std::vector<std::size_t> nodes;
  };

  /// Either orientation will do, but it must not change or vanish inside the cell.
  void check_shape(const Cell& cell) const {
    double last = 0;
    for (const std::vector<Vector3d>& gradients : cell.layout->gradients) {
      Eigen::Matrix3d jacobian = Eigen::Matrix3d::Zero();
      jacobian.diagonal().tail(3 - static_cast<Eigen::Index>(mesh_.dimension)).setOnes();
      for (std::size_t k = 1; k < cell.nodes.size(); ++k) {
        jacobian += (Vector3d(mesh_.nodes[cell.nodes[k]].data()) -
                     Vector3d(mesh_.nodes[cell.nodes[0]].data())) *
                    gradients[k].transpose();
      }
      const double volume = jacobian.determinant();
      if (!(std::abs(volume) > 1e-12 * jacobian.colwise().norm().prod()) ||
          volume * std::exchange(last, volume) < 0) {
        refuse(
            "element {} at ({:g}) is degenerate: it is flat or folds over itself; mesh the "
            "geometry again",
            cell.tag, fmt::join(mesh_.nodes[cell.nodes[0]], ", "));
      }
    }
  }

  void add_periodic_links() {
    for (const auto& pairs : file_.periodic_links) {
      std::map<std::size_t, std::size_t>& link = mesh_.periodic_links.emplace_back();
      for (const auto& [node, master] : pairs) {
        if (!file_.nodes.contains(node) || !file_.nodes.contains(master)) {
          refuse(
              "the periodic pair {} {} names a node that the file does not have; export the mesh "
              "again",
              node, master);
        }
        if (indices_.contains(node) && indices_.contains(master))
          link[indices_.at(node)] = indices_.at(master);
      }
    }
  }

  void add_boundaries() {
    std::set<NodeSet> joined;
    for (const auto& [key, owners] : facets_) {
      for (const auto& link : mesh_.periodic_links) {
        if (owners.size() > 1 ||
            !std::ranges::all_of(key, [&](std::size_t node) { return link.contains(node); }))
          continue;
        NodeSet image;
        for (const std::size_t node : key) image.push_back(link.at(node));
        std::ranges::sort(image);
        joined.insert({key, image});
      }
    }
    std::vector<Facet> outer;
    for (const auto& [key, owners] : facets_) {
      if (owners.size() == 1 && !joined.contains(key)) outer.push_back(owners[0]);
    }
    for (const MshElement& element : file_.elements) {
      if (element.type->dimension + 1 != mesh_.dimension || element.groups.empty()) continue;
      const auto found = facets_.find(vertices(element));
      if (found == facets_.end())
        refuse(
            "boundary element {} is not a side of any cell; put the whole domain in a physical "
            "group",
            element.tag);
      for (const long group : element.groups) {
        mesh_.boundaries[std::to_string(std::abs(group))].push_back(found->second[0]);
        const auto name = file_.names.find({element.type->dimension, std::abs(group)});
        if (name != file_.names.end()) mesh_.boundaries[name->second].push_back(found->second[0]);
      }
    }
    mesh_.boundaries["all"] = outer;
  }

  const MshFile& file_;
  Mesh mesh_;
  std::unordered_map<long, std::size_t> indices_;
  std::map<int, Layout> layouts_;
  std::vector<Cell> cells_;
  std::map<NodeSet, std::vector<Facet>> facets_;
};

}  // namespace

Mesh parse_gmsh_mesh(std::string_view bytes) {
  // What Gmsh wrote is read as it is, as it may be binary; what an editor saved is decoded.
  if (bytes.starts_with("$MeshFormat\n") || bytes.starts_with("$MeshFormat\r\n"))
    return MeshBuilder(parse_msh(bytes)).build();
  return MeshBuilder(parse_msh(input::decode_text(bytes))).build();
}

Mesh read_gmsh_mesh(const std::filesystem::path& path) {
  const std::string bytes = input::read_bytes(path, max_mesh_file_bytes);
  return input::at(path.string(), [&] { return parse_gmsh_mesh(bytes); });
}

}  // namespace stagecraft::runtime
