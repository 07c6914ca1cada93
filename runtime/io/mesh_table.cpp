#include <algorithm>
#include <cmath>

#include "input/words.hpp"
#include "runtime/discretization/formulas.hpp"
#include "runtime/io/tables.hpp"

namespace stagecraft::runtime {
namespace {

void read_element(const Setting& mesh, Problem& problem) {
  const Setting element = mesh["element"];
  std::vector<std::string> known;
  for (const std::string family : {"P", "Q", "DG"}) {
    const CellShape shape = family == "P" ? CellShape::simplex : CellShape::cube;
    for (std::size_t degree = 1; degree <= max_degree(shape, family == "DG"); ++degree)
      known.push_back(family + std::to_string(degree));
  }
  const std::string name = element ? known[element.choice("element", known)] : "Q1";
  problem.shape = name[0] == 'P' ? CellShape::simplex : CellShape::cube;
  problem.degree = static_cast<std::size_t>(name.back() - '0');
  problem.discontinuous = name[0] == 'D';
  if (const Setting shape = mesh["shape"]) {
    if (!problem.discontinuous)
      shape.refuse(
          "only DG elements take this; else the element's letter settles it, P for simplices and Q "
          "for cubes");
    problem.shape = static_cast<CellShape>(shape.choice("shape", {"simplex", "cube"}));
  }
}

/// A ratio of the last cell's width to the first's, or a formula for the relative width.
void read_grading(const Setting& setting, Scope& scope, std::size_t k, BoxAxis& axis) {
  const Expression width = scope.data(setting).value;
  if (width.is_constant()) {
    if (!(width.value() > 0))
      setting.refuse("a ratio of widths must be positive, got {}; 1 gives equal cells",
                     width.value());
    axis.shares = geometric_shares(axis.cells, width.value());
    return;
  }
  if (width.depends_on(~VariableSet().set(k)))
    setting.refuse("the width along this axis can depend on {} alone; remove the other variables",
                   "xyz"[k]);
  Program program({width});
  axis.shares = shares_with_widths(axis.cells, [&](const std::vector<double>& shares) {
    std::vector<Point> points(shares.size());
    for (std::size_t i = 0; i < shares.size(); ++i)
      points[i][k] = std::lerp(axis.low, axis.high, shares[i]);
    std::vector<double> widths = values_at(program, points, 0);
    for (std::size_t i = 0; i < shares.size(); ++i) {
      if (!(widths[i] > 1e-100 && widths[i] < 1e100))
        setting.refuse(
            "the width must be positive everywhere, but is {:g} at {} = {:g}; add a constant to it",
            widths[i], "xyz"[k], points[i][k]);
    }
    return widths;
  });
}

void check_widths(const Setting& setting, const BoxAxis& axis) {
  const double width = axis.least_width();
  if (!(width >= 1e-11 * std::max(std::abs(axis.low), std::abs(axis.high)) && width >= 1e-50 &&
        width <= 1e50)) {
    setting.refuse("cells of width {:g} between {:g} and {:g} are beyond double precision; {}",
                   width, axis.low, axis.high,
                   axis.shares.empty() ? "shift or rescale the coordinates" : "grade them less");
  }
}

void read_box(const Setting& mesh, Scope& scope, Problem& problem) {
  const std::vector<Setting> ranges = mesh["box"].items();
  for (const Setting& range : ranges) {
    if (range.items().size() != 2)
      range.refuse("each axis needs its two ends, as in box = [[0, 1]] or [[0, 1], [0, 2]]");
  }
  const Setting cells =
      problem.time.accuracy > 0 ? mesh["cells"] : mesh.required("cells", "cells = [20, 20]");
  constexpr std::size_t stand_in = 32;  // on which a grading is laid out
  if (cells && cells.items().size() != ranges.size()) {
    cells.refuse("the box has {} dimension(s), but there are {} counts; give one for each",
                 ranges.size(), cells.items().size());
  }
  const std::size_t limit = max_cells * problem.ranks.count;
  double total = 1;
  for (std::size_t k = 0; k < ranges.size(); ++k) {
    const std::vector<Setting> ends = ranges[k].items();

    const BoxAxis axis{scope.number(ends[0]), scope.number(ends[1]),
                       cells ? scope.count(cells.items()[k], max_cells) : stand_in};
    if (!(axis.low < axis.high))
      ranges[k].refuse("the lower end {} is not below the upper end {}; swap or part them",
                       axis.low, axis.high);
    check_widths(ranges[k], axis);
    total *= static_cast<double>(axis.cells);
    problem.box.push_back(axis);
  }
  if (total > static_cast<double>(limit))
    cells.refuse("{:g} cells are more than the limit of {}; use fewer", total, limit);
  if (total < static_cast<double>(problem.ranks.count))
    cells.refuse("the mesh is too small for {} ranks; use fewer", problem.ranks.count);
  const std::vector<Setting> gradings = mesh["grading"].items();
  if (mesh["grading"]) mesh["grading"].require_axes(ranges.size());
  for (std::size_t k = 0; k < gradings.size(); ++k) {
    read_grading(gradings[k], scope, k, problem.box[k]);
    check_widths(gradings[k], problem.box[k]);
  }
  std::vector<std::string> axes{"x", "y", "z"};
  axes.resize(ranges.size());
  for (const Setting& axis : mesh["periodic"].items())
    problem.box[axis.choice("axis", axes)].periodic = true;
}

void read_coordinates(const Setting& setting, Problem& problem) {
  const std::size_t power =
      setting.choice("coordinates", {"cartesian", "cylindrical", "spherical"});
  problem.coordinates = {static_cast<Coordinates>(power), setting.place()};
  if (power == 0) return;
  if (problem.dimension() + power > 3)
    setting.refuse("these stand for a mesh of {}, and this one has {}; use \"cartesian\"",
                   power == 1 ? "one or two dimensions" : "one dimension", problem.dimension());
  const Range radius = bounding_box(problem)[0];
  if (radius.low < -1e-12 * radius.high)
    setting.refuse("x is the radius, and reaches {:g}; start the mesh at x = 0 or above",
                   radius.low);
  if (!problem.file_mesh && problem.box[0].periodic)
    setting.refuse("x is the radius, which cannot be periodic; remove it from `periodic`");
}

/// Before the mesh is built. Discontinuous elements have more entries than this.
void check_matrix_size(const Setting& cells, const Problem& problem) {
  const auto p = static_cast<double>(problem.degree);
  const double line = p * (p + 2);  // the entries of one cell of a box, less those of shared nodes
  const double triangle = (p + 1) * (p + 2) / 2;
  const double tetrahedron = triangle * (p + 3) / 3;
  const std::array of_simplices{
      line, 2 * triangle * triangle - 3 * (p + 1) * (p + 1) + 1,
      6 * tetrahedron * tetrahedron - 12 * triangle * triangle + 7 * (p + 1) * (p + 1) - 1};
  double entries = (problem.shape == CellShape::cube ? std::pow(line, problem.box.size())
                                                     : of_simplices[problem.box.size() - 1]) *
                   std::pow(problem.fields.size(), 2);
  for (const BoxAxis& axis : problem.box) entries *= static_cast<double>(axis.cells);
  entries /= static_cast<double>(problem.ranks.count);
  if (entries > std::numeric_limits<int>::max())
    cells.refuse("the matrix would have {:.2g} entries, and the limit is 2^31; use fewer cells",
                 entries);
}

void read_refinement(const Setting& setting, const MeshSource& source, Scope& scope,
                     Problem& problem) {
  if (!problem.file_mesh) setting.refuse("only a mesh file takes this; give a box more `cells`");
  const std::size_t times = scope.number(setting) == 0 ? 0 : scope.count(setting, 30);
  double cells = 0;
  for (const CellBlock& block : problem.file_mesh->blocks)
    cells += static_cast<double>(block.size());
  cells = std::ldexp(problem.ranks.sum(cells), static_cast<int>(times * problem.dimension()));
  if (const std::size_t limit = max_cells * problem.ranks.count;
      times > 0 && cells > static_cast<double>(limit))
    setting.refuse("this makes {:g} cells, and the limit is {}; refine less", cells, limit);
  for (std::size_t k = 0; k < times; ++k)
    problem.file_mesh = std::make_shared<const Mesh>(source.refine(*problem.file_mesh));
}

}  // namespace

std::size_t open_mesh(const Setting& mesh, const std::string& problem_path,
                      const MeshSource& source, Problem& problem, MeshViews& views,
                      std::shared_ptr<const Mesh>& viewed) {
  mesh.allow({"box", "cells", "periodic", "grading", "shape", "file", "element", "coordinates",
              "data", "refine", "max_unknowns"});
  if (mesh["data"] && !mesh["file"])
    mesh["data"].refuse("only a mesh file has data; give one, or use a formula or [tables]");
  for (const std::string& name : mesh["data"].keys()) views[mesh["data"][name].text()];
  if (const Setting file = mesh["file"]) {
    for (const char* key : {"box", "cells", "periodic", "grading", "shape"}) {
      if (mesh[key])
        mesh[key].refuse("the mesh is from a file, which settles this; remove '{}' or 'file'", key);
    }
    const std::filesystem::path path =
        std::filesystem::path(problem_path).parent_path() / file.text();
    const FileMesh read = input::at(file.place(), [&] { return source.read(path, views); });
    problem.file_mesh = read.cells;
    viewed = read.viewed;
    for (const std::string& warning : problem.file_mesh->warnings)
      problem.warnings.push_back(fmt::format("{}: {}", file.place(), warning));
    return problem.dimension();
  }
  const std::size_t dimension =
      mesh.required("box", "box = [[0, 1], [0, 1]], or else file = \"mesh.msh\"").items().size();
  if (dimension < 1 || dimension > 3)
    mesh["box"].refuse("a box has 1, 2 or 3 axes, got {}", dimension);
  return dimension;
}

void read_mesh(const Setting& mesh, const MeshSource& source, Scope& scope, Problem& problem) {
  if (mesh["refine"]) read_refinement(mesh["refine"], source, scope, problem);
  if (!problem.file_mesh) read_box(mesh, scope, problem);
  read_element(mesh, problem);
  if (mesh["coordinates"]) read_coordinates(mesh["coordinates"], problem);
  if (!problem.file_mesh && problem.time.accuracy == 0) check_matrix_size(mesh["cells"], problem);
}

}  // namespace stagecraft::runtime
