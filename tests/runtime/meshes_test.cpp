#include <fmt/ranges.h>

#include <numeric>
#include <random>

#include "input/input_error.hpp"
#include "runtime/fem/assembler.hpp"
#include "runtime/gmsh/gmsh_mesh.hpp"
#include "runtime/mesh/box.hpp"
#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(meshes, Sandbox)
using runtime::CellShape;

/// The unit square or cube with its inner nodes shaken, in format 2.2. The seed shuffles the tags,
/// which have gaps, and the lines, and turns the quadrilaterals.
std::string shaken_box(std::size_t dimension, CellShape shape, std::size_t cells, unsigned tag_seed,
                       double shake = 1) {
  const runtime::Mesh mesh =
      runtime::box_mesh(std::vector(dimension, runtime::BoxAxis{0, 1, cells}), shape);
  std::vector<std::size_t> tags(mesh.nodes.size());
  std::iota(tags.begin(), tags.end(), 1);
  std::shuffle(tags.begin(), tags.end(), std::mt19937(tag_seed));
  std::mt19937 random(7);
  std::string text = fmt::format("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n{}\n", tags.size());
  std::vector<std::string> lines;
  const auto add_shuffled = [&] {
    std::shuffle(lines.begin(), lines.end(), std::mt19937(tag_seed));
    text += fmt::to_string(fmt::join(std::exchange(lines, {}), ""));
  };
  for (std::size_t k = 0; k < tags.size(); ++k) {
    runtime::Point x = mesh.nodes[k];
    for (double& coordinate : x) {
      if (coordinate > 0 && coordinate < 1)
        coordinate +=
            shake * (static_cast<double>(random() % 101) - 50) / 350 / static_cast<double>(cells);
    }
    lines.push_back(fmt::format("{} {}\n", 3 * tags[k], fmt::join(x, " ")));
  }
  add_shuffled();
  const runtime::CellBlock& block = mesh.blocks[0];
  text += fmt::format("$EndNodes\n$Elements\n{}\n", block.size());
  for (std::size_t cell = 0; cell < block.size(); ++cell) {
    std::string& line = lines.emplace_back(
        fmt::format("{} {} 0", cell + 1, 2 * dimension - (shape == CellShape::simplex ? 2 : 1)));
    for (std::size_t corner = 0; corner < block.nodes_per_cell; ++corner) {
      const std::size_t k =
          (corner + (dimension == 2 && shape == CellShape::cube ? tag_seed * cell : 0)) %
          block.nodes_per_cell;
      line += fmt::format(
          " {}", 3 * tags[block.node(cell, shape == CellShape::cube ? k ^ (k >> 1 & 1U) : k)]);
    }
    line += "\n";
  }
  add_shuffled();
  return text + "$EndElements\n";
}

double error_on(const Sandbox& box, const std::string& mesh, std::size_t dimension, int degree) {
  box.write("case/box.msh", mesh);
  box.write("case/p.toml", fmt::format(R"toml(
mesh = {{file = "box.msh", element = "P{0}"}}
definitions.s = "{1}"
equation = {{velocity = [1, 0{2}], diffusion = 1, source = "exp(-t) * ({3}*sin(s) + cos(s))"}}
exact.u = "exp(-t) * sin(s)"
initial.u = "exact"
boundary = [{{where = "all", dirichlet = "exact"}}]
time = {{scheme = "R23", end = 0.2, steps = 4}}
)toml",
                                       degree, dimension == 2 ? "x + 2*y" : "x + 2*y + z",
                                       dimension == 2 ? "" : ", 0", dimension + 2));
  return box.json("solve case/p.toml")["outputs"][0]["fields"]["u"]["error_l2"].get<double>();
}

BOOST_AUTO_TEST_CASE(orders_in_space_on_irregular_meshes) {
  for (const std::size_t dimension : {2U, 3U}) {
    for (const CellShape shape : {CellShape::simplex, CellShape::cube}) {
      for (const int degree : {1, 2}) {
        const std::size_t cells = dimension == 2 ? 12 : static_cast<std::size_t>(8 - 2 * degree);
        const auto error = [&](std::size_t n) {
          return error_on(*this, shaken_box(dimension, shape, n, 1), dimension, degree);
        };
        BOOST_TEST_CONTEXT(dimension << "D, shape " << static_cast<int>(shape) << ", degree "
                                     << degree) {
          CHECK_NEAR(std::log2(error(cells) / error(2 * cells)), degree + 1, 0.2);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(renumbering_changes_nothing) {
  for (const std::size_t dimension : {2U, 3U}) {
    for (const CellShape shape : {CellShape::simplex, CellShape::cube}) {
      const auto error = [&](unsigned seed) {
        return error_on(*this, shaken_box(dimension, shape, 9 - 2 * dimension, seed), dimension, 2);
      };
      const double first = error(1);
      for (const unsigned seed : {2U, 3U, 4U}) CHECK_NEAR(error(seed), first, 1e-15);
    }
  }
}

const std::string two_triangles = R"($MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
1
1 7 "slanted side"
$EndPhysicalNames
$Nodes
4
1 0 0 0
2 3 0 0
3 0 4 0
4 -1 0 0
$EndNodes
$Elements
5
1 2 2 1 1 1 2 3
2 2 2 2 1 1 2 3
3 2 2 1 1 1 4 3
4 1 2 7 1 2 3
5 1 2 8 1 2 3
$EndElements
)";

BOOST_AUTO_TEST_CASE(groups_by_name_and_tag_and_entities_in_several) {
  const runtime::Space space = continuous_space(runtime::parse_gmsh_mesh(two_triangles), 1);
  CHECK_NEAR(runtime::Assembler(space, 1, 1).integral(1.0, {}), 8, 1e-14);
  for (const auto& [name, length] :
       {std::pair{"slanted side", 5.0}, {"7", 5.0}, {"8", 5.0}, {"all", 9 + std::sqrt(17.0)}}) {
    CHECK_NEAR(runtime::Assembler(space, 1, 1, space.mesh.boundaries.at(name)).integral(1.0, {}),
               length, 1e-14);
  }
}

BOOST_AUTO_TEST_CASE(a_curved_cell_with_no_centre_node) {
  // One side of the unit square bulges by a parabola of height 0.3.
  const runtime::Space space = continuous_space(
      runtime::parse_gmsh_mesh(
          "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Nodes\n1 8 1 8\n2 1 0 8\n1 2 3 4 5 6 7 8\n0 0 0 "
          "1 0 0 1 1 0 0 1 0 .5 0 0 1.3 .5 0 .5 1 0 0 .5 0\n"
          "$EndNodes\n$Elements\n1 1 1 1\n2 1 16 1\n1 1 2 3 4 5 6 7 8\n$EndElements\n"),
      2);
  CHECK_NEAR(runtime::Assembler(space, 1, 6).integral(1.0, {}), 1.2, 1e-14);
  CHECK_NEAR(space.points[4][0], 0.65, 1e-15);
  BOOST_TEST((interpolation_at(space, {1.29, 0.5, 0}) && !interpolation_at(space, {1.29, 0.1, 0})));
}

BOOST_AUTO_TEST_CASE(points_are_found_in_cells_that_are_far_from_parallelograms) {
  std::mt19937 random(3);
  for (const auto& [dimension, shake, origin] :
       {std::tuple{std::size_t{2}, 2.0, 0.0}, {2, 2.0, 5e6}, {3, 1.6, 0.0}}) {
    runtime::Mesh mesh =
        runtime::parse_gmsh_mesh(shaken_box(dimension, CellShape::cube, 5, 1, shake));
    for (runtime::Point& node : mesh.nodes) node[0] += origin;
    const runtime::Space space = continuous_space(mesh, 1);
    double worst = 0;
    for (int k = 0; k < 3000; ++k) {
      runtime::Point x{origin};
      for (std::size_t axis = 0; axis < dimension; ++axis)
        x[axis] += static_cast<double>(random() % 1001) / 1000;
      const runtime::CellPoint at = locate(space, x).value();
      const runtime::Point back = position(space, at.block, at.cell, at.reference);
      worst = std::max(worst, std::hypot(back[0] - x[0], back[1] - x[1], back[2] - x[2]));
    }
    CHECK_NEAR(worst, 0, 1e-11 + 1e-15 * origin);
  }
}

BOOST_AUTO_TEST_CASE(data_at_nodes_follow_a_kite) {
  std::string nodes;
  std::string values;
  for (int k = 0; k < 9; ++k) {
    const double x = k == 4 ? 0.7 : k % 3 / 2.0;
    nodes += fmt::format("{} {} {} 0\n", k + 1, x, k == 4 ? 0.7 : (k - k % 3) / 6.0);
    values += fmt::format("{} {}\n", k + 1, x);
  }
  write("m.msh", "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n9\n" + nodes +
                     "$EndNodes\n$Elements\n4\n1 3 0 1 2 5 4\n2 3 0 2 3 6 5\n3 3 0 4 5 8 7\n"
                     "4 3 0 5 6 9 8\n$EndElements\n$NodeData\n1\n\"X\"\n1\n0\n3\n0\n1\n9\n" +
                     values + "$EndNodeData\n");
  write("p.toml", R"toml(mesh = {file = "m.msh", element = "Q4", data = {X = "X"}}
equation.source = "X"
exact.u = "x*t"
initial.u = 0
time = {scheme = "R23", end = 1, steps = 1}
)toml");
  CHECK_NEAR(json("solve p.toml")["outputs"][0]["fields"]["u"]["error_max"], 0, 1e-11);
}

BOOST_AUTO_TEST_CASE(a_cubic_triangle) {
  // Its lower side is y = -x²(1 - x), through nodes at the thirds.
  const runtime::Space space = continuous_space(
      runtime::parse_gmsh_mesh(fmt::format(
          "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n10\n1 0 0 0\n2 1 0 0\n3 0 1 0\n"
          "4 {0} {2} 0\n5 {1} {3} 0\n6 {1} {0} 0\n7 {0} {1} 0\n8 0 {1} 0\n9 0 {0} 0\n"
          "10 {0} 0.3 0\n$EndNodes\n$Elements\n1\n1 21 0 1 2 3 4 5 6 7 8 9 10\n$EndElements\n",
          1.0 / 3, 2.0 / 3, -2.0 / 27, -4.0 / 27)),
      4);
  CHECK_NEAR(runtime::Assembler(space, 1, 6).integral(1.0, {}), 0.5 + 1.0 / 12, 1e-14);
}

BOOST_AUTO_TEST_CASE(diffusion_by_region_gives_the_kink_of_two_materials) {
  // Cell 2 is in both groups, and the later entry wins there.
  write(
      "m.msh",
      "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n1\n1 5 \"steel\"\n$EndPhysicalNames\n"
      "$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 2 0 0\n4 3 0 0\n$EndNodes\n$Elements\n4\n"
      "1 1 2 5 1 1 2\n2 1 2 5 1 2 3\n3 1 2 6 1 2 3\n4 1 0 3 4\n$EndElements\n");
  write("p.toml", R"toml(
mesh = {file = "m.msh", element = "P2"}
equation.diffusion = 1
region = [{where = "steel", diffusion = 4}, {where = 6, diffusion = 2}]
initial.u = 0
boundary = [{where = "all", dirichlet = "7 * x / 3"}]
time = {scheme = "R23", end = 1e4, steps = 10}
output.probes = [[1], [2]]
)toml");
  const auto probes = json("solve p.toml")["outputs"][0]["fields"]["u"]["probes"];
  CHECK_NEAR(probes[0], 1, 1e-12);  // the resistances are as 1 : 2 : 4
  CHECK_NEAR(probes[1], 3, 1e-12);
  CHECK_CONTAINS(run("stagecraft solve p.toml --set region[0].where=stel").err,
                 "did you mean 'steel'");
}

BOOST_AUTO_TEST_CASE(graded_boxes_have_the_widths_asked_for) {
  const runtime::Problem problem = problem_from(
      "rotation", {"mesh.box=[[0,15],[1,16]]", "mesh.cells=[4,4]", "mesh.grading=[8,'y']"});
  for (std::size_t k = 0; k <= 4; ++k) {
    CHECK_NEAR(problem.box[0].position(k), std::exp2(k) - 1, 1e-13);
    CHECK_NEAR(problem.box[1].position(k), std::exp2(k), 1e-6);
  }
  const auto estimate = json(
      "compare examples/burgers-1d.toml R22 --steps 40 --set mesh.cells=[60] --set time.steps=40 "
      "--set mesh.grading=[0.01]");
  BOOST_TEST(estimate["space_error"].get<double>() < 0.01);  // on equal cells the layer makes it 1
}

BOOST_AUTO_TEST_CASE(faults_name_their_cause) {
  struct Fault {
    std::string right, wrong, message;
  };
  for (const Fault& fault :
       std::vector<Fault>{{"$MeshFormat\n2.2", "solid\n2.2", "not a Gmsh mesh"},
                          {"2.2 0", "3.0 0", "format 3.0 is not read"},
                          {"$Nodes\n4", "$Nodes\n1000000000000000", "does not fit"},
                          {"$Nodes\n4", "$Nodes\n3", "expected $EndNodes"},
                          {"2 3 0 0", "2 3,5 0 0", "line 11: expected a number, but found '3,5'"},
                          {"4 -1 0 0", "3 -1 0 0", "node 3 is given twice"},
                          {"1 4 3", "1 9 3", "element 3 uses node 9"},
                          {"4 -1 0 0", "4 0 2 0", "element 3 at (0, 0, 0) is degenerate"},
                          {"4 -1 0 0", "4 -1 0 1", "z varies"},
                          {"3 2 2 1 1", "3 6 2 1 1", "prisms (type 6)"},
                          {"7 1 2 3", "7 1 2 4", "element 4 is not a side"}}) {
    const std::string text =
        std::string(two_triangles)
            .replace(two_triangles.find(fault.right), fault.right.size(), fault.wrong);
    CHECK_CONTAINS(message_of<input::InputError>([&] { (void)runtime::parse_gmsh_mesh(text); }),
                   fault.message);
  }
  for (std::size_t length = 0; length + 1 < two_triangles.size(); ++length) {
    BOOST_CHECK_THROW((void)runtime::parse_gmsh_mesh(two_triangles.substr(0, length)),
                      input::InputError);
  }
}

BOOST_AUTO_TEST_CASE(a_refined_file_is_the_finer_mesh) {
  // One periodic cube, whose refinement is a box.
  const std::string text = R"toml(equation = {velocity = [1, 0, 0], diffusion = 0.1}
initial = {u = "sin(2*pi*x)*y + z^2"}
boundary = [{where = "all", robin = {alpha = 2, value = "y"}}]
time = {scheme = "R22", end = 0.2, steps = 2}
output = {probes = [[0.1, 0.3, 0.8]]}
)toml";
  const auto file =
      solved(text, {"mesh.file=" SOURCE_DIR "/tests/fuzz/seeds/periodic-4.1.msh", "mesh.refine=2"});
  const auto box = solved(text, {"mesh={box=[[0,1],[0,1],[0,1]],cells=[4,4,4],periodic=['x']}"});
  BOOST_TEST(file.solution.size() == box.solution.size());
  CHECK_NEAR(at_end(file).probes[0], at_end(box).probes[0], 1e-13);
  CHECK_CONTAINS(
      message_of<input::InputError>([&] { (void)problem_from("cube", {"mesh.refine=1"}); }),
      "only a mesh file");
}

BOOST_AUTO_TEST_CASE(refined_simplices_converge_with_their_degree) {
  for (const std::size_t dimension : {2U, 3U}) {
    write("box.msh", shaken_box(dimension, CellShape::simplex, 2, 3));
    write("p.toml", R"toml(mesh = {file = "box.msh", element = "P2"}
equation = {diffusion = 1}
exact = {u = "exp(x)*sin(y)"}
initial = {u = 0}
boundary = [{where = "all", dirichlet = "exact"}]
time = {steady = true}
)toml");
    const auto error = [&](int times) {
      return json(fmt::format("solve p.toml --set mesh.refine={}",
                              times))["outputs"][0]["fields"]["u"]["error_l2"]
          .get<double>();
    };
    CHECK_NEAR(std::log2(error(1) / error(2)), 3, 0.15);
  }
}

BOOST_AUTO_TEST_SUITE_END()
