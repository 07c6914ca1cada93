#include <fmt/ranges.h>

#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(vtk, Sandbox)

BOOST_AUTO_TEST_CASE(vtk_itself_reads_every_kind_of_cell) {
  if (lacks("python3-vtk9", "/usr/bin/python3 -c 'import vtkmodules'")) return;
  for (const auto& [dimension, element, type] :
       {std::tuple{1U, "P1", 3}, {1U, "P2", 21},  {2U, "P1", 5},  {2U, "P2", 22},  {2U, "Q1", 9},
        {2U, "Q2", 28},          {3U, "P1", 10},  {3U, "P2", 24}, {3U, "Q1", 12},  {3U, "Q2", 29},
        {1U, "Q8", 68},          {1U, "DG3", 68}, {2U, "P3", 69}, {2U, "P4", 69},  {2U, "P5", 69},
        {2U, "P6", 69},          {2U, "Q3", 70},  {2U, "Q8", 70}, {2U, "DG4", 70}, {3U, "P3", 71},
        {3U, "P4", 71},          {3U, "P5", 71},  {3U, "P6", 71}, {3U, "Q3", 72},  {3U, "Q5", 72},
        {3U, "DG3", 72}}) {
    const std::string linear =
        std::string("(1+x+2*y-3*z").substr(0, std::size_t{4} * dimension) + ")";
    const std::string u = fmt::format("({}/7)**{}", linear, std::string(element).back());
    write("p.toml", fmt::format("mesh = {{box = [{}], cells = [{}], element = '{}'}}\ninitial.u = "
                                "'{}'\ntime = {{scheme = 'R11', end = 0.25, steps = 1}}\n",
                                fmt::join(std::vector<std::string>(dimension, "[0, 2]"), ","),
                                fmt::join(std::vector(dimension, 2), ","), element, u));
    const auto read = nlohmann::json::parse(
        output("stagecraft solve p.toml -o out >log && /usr/bin/python3 " SOURCE_DIR
               "/tests/programs/read_vtu.py out/solution-0001.vtu '" +
               u + "'"));
    BOOST_TEST_CONTEXT(element << " in " << dimension << "D") {
      BOOST_TEST((read["type"] == type && read["time"] == 0.25));
      CHECK_NEAR(read["miss"], 0, 1e-12);
      CHECK_NEAR(read["measure"], std::exp2(dimension), 1e-12);
    }
  }
}

BOOST_AUTO_TEST_CASE(curved_and_periodic_cells_keep_their_degree) {
  if (lacks("python3-vtk9", "/usr/bin/python3 -c 'import vtkmodules'")) return;
  const auto miss = [&](const std::string& mesh, const std::string& u) {
    write("p.toml", fmt::format("mesh = {{{}}}\ninitial.u = '{}'\n"
                                "time = {{scheme = 'R11', end = 1, steps = 1}}\n",
                                mesh, u));
    return nlohmann::json::parse(
        output("stagecraft solve p.toml -o out >log && /usr/bin/python3 " SOURCE_DIR
               "/tests/programs/read_vtu.py out/solution-0001.vtu '" +
               u + "'"))["miss"];
  };
  // A quadrilateral and a clockwise triangle, with bulging sides.
  write("m.msh", R"($MeshFormat
2.2 0 8
$EndMeshFormat
$Nodes
12
1 0 0 0
2 1 0 0
3 1 1 0
4 0 1 0
5 0.5 -0.1 0
6 1.1 0.5 0
7 0.5 1.2 0
8 0.05 0.5 0
9 0.55 0.5 0
10 2 0.5 0
11 1.6 0.9 0
12 1.5 0.1 0
$EndNodes
$Elements
2
1 10 2 1 1 1 2 3 4 5 6 7 8 9
2 9 2 1 1 2 3 10 6 11 12
$EndElements
)");
  for (const std::string element : {"P6", "DG6"})
    CHECK_NEAR(miss("file = 'm.msh', element = '" + element + "'", "(x - y/2)**3"), 0, 1e-12);
  for (const std::string element : {"P5", "Q4"})
    CHECK_NEAR(miss("box = [[0, 1], [0, 1]], cells = [2, 1], periodic = ['x', 'y'], element = '" +
                        element + "'",
                    "x*x*(1 - x) + y*(1 - y**3)"),
               0, 1e-12);
}

BOOST_AUTO_TEST_SUITE_END()
