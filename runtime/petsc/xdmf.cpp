#include "runtime/petsc/xdmf.hpp"

#include <Eigen/LU>
#include <map>

#include "runtime/mesh/subcells.hpp"

namespace stagecraft::runtime {
namespace {

struct XdmfKind {
  const char* name;
  int code;
  std::vector<std::size_t> order;  ///< XDMF goes round each face of a cube
  std::vector<std::size_t> mirrored;
};

XdmfKind xdmf_kind(CellShape shape, std::size_t dimension) {
  if (dimension == 1) return {"Polyline", 2, {0, 1}, {1, 0}};
  if (shape == CellShape::simplex) {
    if (dimension == 2) return {"Triangle", 4, {0, 1, 2}, {0, 2, 1}};
    return {"Tetrahedron", 6, {0, 1, 2, 3}, {0, 2, 1, 3}};
  }
  if (dimension == 2) return {"Quadrilateral", 5, {0, 1, 3, 2}, {0, 2, 3, 1}};
  return {"Hexahedron", 9, {0, 1, 3, 2, 4, 5, 7, 6}, {0, 2, 3, 1, 4, 6, 7, 5}};
}

/// The element's nodes at the vertices of each piece.
std::vector<std::vector<std::size_t>> lattice_pieces(CellShape shape, std::size_t dimension,
                                                     std::size_t degree) {
  const auto pieces = subcells(shape, dimension, degree);
  std::map<LatticePoint, std::size_t> nodes;  // backwards, as x runs fastest
  for (const auto& piece : pieces) {
    for (const auto [x, y, z] : piece) nodes[{z, y, x}];
  }
  for (std::size_t k = 0; auto& [point, node] : nodes) node = k++;
  std::vector<std::vector<std::size_t>> result;
  for (const auto& piece : pieces) {
    result.emplace_back();
    for (const auto [x, y, z] : piece) result.back().push_back(nodes[{z, y, x}]);
  }
  return result;
}

bool has_negative_volume(const Space& space, CellShape shape, std::span<const std::size_t> dofs,
                         const std::vector<std::size_t>& piece) {
  Eigen::Matrix3d edges = Eigen::Matrix3d::Identity();
  for (std::size_t a = 0; a < space.mesh.dimension; ++a) {
    const std::size_t end = piece[shape == CellShape::cube ? std::size_t{1} << a : a + 1];
    edges.col(static_cast<Eigen::Index>(a)) =
        as_vector(space.points[dofs[end]]) - as_vector(space.points[dofs[piece[0]]]);
  }
  return edges.determinant() < 0;
}

std::string data_item(const std::string& table, const std::string& sizes, const char* type) {
  return fmt::format(
      "<DataItem Dimensions=\"{}\" NumberType=\"{}\" Precision=\"8\" "
      "Format=\"HDF\">{}:/{}</DataItem>",
      sizes, type, hdf5_frames_name, table);
}

}  // namespace

XdmfCells xdmf_cells(const DisplayMesh& mesh, std::size_t first_node) {
  const Space& space = mesh.nodes();
  const std::vector<CellBlock>& blocks = space.mesh.blocks;
  const XdmfKind first = xdmf_kind(blocks[0].shape, space.mesh.dimension);
  const bool is_mixed =
      space.mesh.dimension > 1 &&
      std::ranges::count(blocks, blocks[0].shape, &CellBlock::shape) < std::ssize(blocks);
  XdmfCells cells{is_mixed ? "Mixed" : first.name, 0, is_mixed ? 1 : first.order.size()};
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const XdmfKind kind = xdmf_kind(blocks[b].shape, space.mesh.dimension);
    const auto pieces = lattice_pieces(blocks[b].shape, space.mesh.dimension, space.degree);
    for (std::size_t k = 0; k < blocks[b].size() * pieces.size(); ++k, ++cells.count) {
      const std::span<const std::size_t> dofs = space.blocks[b].cell_dofs(k / pieces.size());
      const std::vector<std::size_t>& piece = pieces[k % pieces.size()];
      if (is_mixed) cells.entries.push_back(kind.code);
      for (const std::size_t v :
           has_negative_volume(space, blocks[b].shape, dofs, piece) ? kind.mirrored : kind.order)
        cells.entries.push_back(static_cast<std::int64_t>(first_node + dofs[piece[v]]));
    }
  }
  return cells;
}

std::string xdmf_file(const Json& frames) {
  std::string text =
      "<?xml version=\"1.0\"?>\n<!-- Made by stagecraft -->\n<Xdmf Version=\"3.0\">\n<Domain>\n"
      "<Grid Name=\"solution\" GridType=\"Collection\" CollectionType=\"Temporal\">\n";
  for (const Json& frame : frames) {
    if (!frame.contains("mesh")) continue;
    const Json& mesh = frame["mesh"];
    const std::string group = mesh["group"];
    const std::string points = mesh["points"].dump();
    const std::string columns = mesh["columns"].dump();
    const bool is_mixed = columns == "1";
    text += fmt::format(
        "<Grid Name=\"solution\" GridType=\"Uniform\">\n<Time Value=\"{}\"/>\n"
        "<Topology TopologyType=\"{}\" NumberOfElements=\"{}\"{}>{}</Topology>\n"
        "<Geometry GeometryType=\"XYZ\">{}</Geometry>\n",
        frame["t"].get<double>(), mesh["type"].get<std::string>(), mesh["cells"].dump(),
        is_mixed ? "" : " NodesPerElement=\"" + columns + "\"",
        data_item(group + "/cells", mesh["rows"].dump() + (is_mixed ? "" : " " + columns), "Int"),
        data_item(group + "/points", points + " 3", "Float"));
    for (const std::string& name : frame["fields"].get<std::vector<std::string>>())
      text += fmt::format(
          "<Attribute Name=\"{}\" AttributeType=\"Scalar\" Center=\"Node\">{}</Attribute>\n", name,
          data_item(fmt::format("{}/{}", frame["group"].get<std::string>(), name), points,
                    "Float"));
    text += "</Grid>\n";
  }
  return text + "</Grid>\n</Domain>\n</Xdmf>\n";
}

}  // namespace stagecraft::runtime
