#include "runtime/output/vtk.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <Eigen/LU>
#include <numeric>

#include "runtime/fem/assembler.hpp"
#include "runtime/fem/sampling.hpp"
#include "runtime/output/vtk_cells.hpp"

namespace stagecraft::runtime {
namespace {

constexpr const char* vtk_head = "<?xml version=\"1.0\"?>\n<!-- Made by stagecraft -->\n";

/// VTK would give such a cell a negative volume.
bool is_mirrored(const Space& space, std::span<const std::size_t> dofs,
                 const std::vector<std::size_t>& order, CellShape shape) {
  if (space.mesh.dimension == 1) return false;
  const auto ends = shape == CellShape::cube ? std::array{1U, 3U, 4U} : std::array{1U, 2U, 3U};
  Eigen::Matrix3d edges = Eigen::Matrix3d::Identity();
  for (std::size_t a = 0; a < space.mesh.dimension; ++a) {
    edges.col(static_cast<Eigen::Index>(a)) =
        as_vector(space.points[dofs[order[ends[a]]]]) - as_vector(space.points[dofs[order[0]]]);
  }
  return edges.determinant() < 0;
}

template <class Number>
void add_array(std::string& text, const std::string& attributes, std::span<const Number> values) {
  text += "<DataArray " + attributes + " format=\"ascii\">\n";
  std::array<char, 32> digits{};
  for (std::size_t k = 0; k < values.size(); ++k) {
    text.append(digits.data(), fmt::format_to(digits.data(), FMT_COMPILE("{}"), values[k]));
    text += k % 6 == 5 ? '\n' : ' ';
  }
  text += "\n</DataArray>\n";
}

Space display_nodes(const Space& space) {
  Mesh mesh = space.mesh;
  mesh.periodic_links.clear();
  std::size_t degree = space.degree;
  for (const CellBlock& block : mesh.blocks) degree = std::max(degree, block.degree);
  Space nodes =
      (space.discontinuous ? discontinuous_space : continuous_space)(std::move(mesh), degree);
  for (std::size_t b = 0; b < nodes.blocks.size() && degree > 2; ++b) {
    const CellBlock& cells = nodes.mesh.blocks[b];
    const auto lattice = lattice_points(cells.shape, nodes.mesh.dimension, degree);
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      for (std::size_t k = 0; k < lattice.size(); ++k)
        nodes.points[nodes.blocks[b].cell_dofs(cell)[k]] = position(nodes, b, cell, lattice[k]);
    }
  }
  return nodes;
}

}  // namespace

DisplayMesh::DisplayMesh(const Space& space) : space_(space), nodes_(display_nodes(space)) {
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    auto& rows = weights_.emplace_back();
    for (const Point& x :
         lattice_points(space.mesh.blocks[b].shape, space.mesh.dimension, nodes_.degree)) {
      Interpolation& row = rows.emplace_back();
      for (std::size_t k = 0; const double weight : space.blocks[b].element.values(x)) {
        if (weight != 0) row.emplace_back(k, weight);
        ++k;
      }
    }
  }
}

std::vector<std::size_t> DisplayMesh::along_x() const {
  std::vector<std::size_t> order(nodes_.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t k) { return nodes_.points[k][0]; });
  return order;
}

std::vector<double> DisplayMesh::values(std::span<const double> u, std::size_t field,
                                        std::size_t fields) const {
  std::vector<double> result(nodes_.size());
  for (std::size_t b = 0; b < space_.blocks.size(); ++b) {
    const Space::Block& own = space_.blocks[b];
    const Space::Block& shown = nodes_.blocks[b];
    for (std::size_t cell = 0; cell < space_.mesh.blocks[b].size(); ++cell) {
      for (std::size_t i = 0; i < shown.element.size(); ++i) {
        double& sum = result[shown.cell_dofs(cell)[i]] = 0;
        for (const auto& [k, weight] : weights_[b][i])
          sum += weight * u[own.cell_dofs(cell)[k] * fields + field];
      }
    }
  }
  return result;
}

std::vector<NamedValues> displayed_fields(const Problem& problem, const DisplayMesh& mesh, double t,
                                          std::span<const double> u) {
  std::vector<NamedValues> shown;
  shown.reserve(problem.fields.size());
  for (std::size_t f = 0; f < problem.fields.size(); ++f)
    shown.push_back({problem.fields[f].name, mesh.values(u, f, problem.fields.size())});
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    if (!problem.fields[f].exact) continue;
    Program exact({problem.fields[f].exact->value});
    std::vector<double> error = values_at(exact, mesh.nodes().points, t);
    as_mutable_vector(error) = as_vector(shown[f].values) - as_vector(error);
    // VTK's text has no NaN, and an exact solution may be singular at the start.
    if (as_vector(error).allFinite())
      shown.push_back({"error(" + shown[f].name + ")", std::move(error)});
  }
  return shown;
}

std::string vtu_geometry(const DisplayMesh& mesh) {
  const Space& space = mesh.nodes();
  std::vector<std::size_t> connectivity;
  std::vector<std::size_t> offsets;
  std::vector<int> types;
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    const CellShape shape = space.mesh.blocks[b].shape;
    const auto [type, plain, mirrored] = vtk_cell(shape, space.mesh.dimension, space.degree);
    for (std::size_t cell = 0; cell < space.mesh.blocks[b].size(); ++cell) {
      const std::span<const std::size_t> dofs = space.blocks[b].cell_dofs(cell);
      for (const std::size_t k : is_mirrored(space, dofs, plain, shape) ? mirrored : plain)
        connectivity.push_back(dofs[k]);
      offsets.push_back(connectivity.size());
      types.push_back(type);
    }
  }
  std::vector<double> coordinates;
  for (const Point& x : space.points) coordinates.insert(coordinates.end(), x.begin(), x.end());
  std::string text = "<Points>\n";
  add_array<double>(text, R"(type="Float64" NumberOfComponents="3")", coordinates);
  text += "</Points>\n<Cells>\n";
  add_array<std::size_t>(text, R"(type="Int64" Name="connectivity")", connectivity);
  add_array<std::size_t>(text, R"(type="Int64" Name="offsets")", offsets);
  add_array<int>(text, R"(type="UInt8" Name="types")", types);
  return text += "</Cells>\n";
}

std::string vtu_file(const DisplayMesh& mesh, const std::string& geometry, double t,
                     const std::vector<NamedValues>& fields) {
  std::size_t cells = 0;
  for (const CellBlock& block : mesh.nodes().mesh.blocks) cells += block.size();
  std::string text = vtk_head;
  text +=
      "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" "
      "byte_order=\"LittleEndian\">\n<UnstructuredGrid>\n<FieldData>\n";
  add_array<double>(text, R"(type="Float64" Name="TimeValue" NumberOfTuples="1")", {&t, 1});
  text += fmt::format(
      "</FieldData>\n<Piece NumberOfPoints=\"{}\" NumberOfCells=\"{}\">\n<PointData "
      "Scalars=\"{}\">\n",
      mesh.nodes().size(), cells, fields[0].name);
  for (NamedValues field : fields) {
    // Readers that go through the C++ streams stop at a subnormal number.
    std::ranges::replace_if(
        field.values, [](double x) { return !std::isnormal(x); }, 0.0);
    add_array<double>(text, fmt::format(R"(type="Float64" Name="{}")", field.name), field.values);
  }
  text += "</PointData>\n";
  text += geometry;
  return text += "</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}

std::string pvtu_file(const std::vector<NamedValues>& fields,
                      const std::vector<std::string>& pieces) {
  std::string text = fmt::format(
      "{}<VTKFile type=\"PUnstructuredGrid\" version=\"1.0\">\n<PUnstructuredGrid "
      "GhostLevel=\"0\">\n<PPointData Scalars=\"{}\">\n",
      vtk_head, fields[0].name);
  for (const NamedValues& field : fields)
    text += fmt::format("<PDataArray type=\"Float64\" Name=\"{}\"/>\n", field.name);
  text +=
      "</PPointData>\n<PPoints>\n<PDataArray type=\"Float64\" "
      "NumberOfComponents=\"3\"/>\n</PPoints>\n";
  for (const std::string& piece : pieces) text += fmt::format("<Piece Source=\"{}\"/>\n", piece);
  return text + "</PUnstructuredGrid>\n</VTKFile>\n";
}

std::string pvd_file(const std::vector<std::pair<double, std::string>>& frames) {
  std::string text =
      std::string(vtk_head) + "<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n";
  for (const auto& [t, name] : frames)
    text += fmt::format("<DataSet timestep=\"{}\" part=\"0\" file=\"{}\"/>\n", t, name);
  return text + "</Collection>\n</VTKFile>\n";
}

}  // namespace stagecraft::runtime
