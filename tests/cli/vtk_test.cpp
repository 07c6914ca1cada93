#include <fmt/ranges.h>

#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(vtk, Sandbox)

BOOST_AUTO_TEST_CASE(vtk_itself_reads_every_kind_of_cell) {
  if (lacks("python3-vtk9", "/usr/bin/python3 -c 'import vtkmodules'")) return;
  for (const auto& [dimension, element, type] : {std::tuple{1U, "P1", 3},
                                                 {1U, "P2", 21},
                                                 {2U, "P1", 5},
                                                 {2U, "P2", 22},
                                                 {2U, "Q1", 9},
                                                 {2U, "Q2", 28},
                                                 {3U, "P1", 10},
                                                 {3U, "P2", 24},
                                                 {3U, "Q1", 12},
                                                 {3U, "Q2", 29}}) {
    const std::string linear =
        std::string("(1+x+2*y-3*z").substr(0, std::size_t{4} * dimension) + ")";
    const std::string u = element[1] == '1' ? linear : linear + "**2";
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

BOOST_AUTO_TEST_SUITE_END()
