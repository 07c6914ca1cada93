#include <cstdlib>

#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "runtime/fem/assembler.hpp"
#include "runtime/gmsh/gmsh_mesh.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(published_meshes)

BOOST_FIXTURE_TEST_CASE(each_has_its_measure_its_boundary_and_its_unknowns, Sandbox) {
  if (lacks("the folder of published meshes in STAGECRAFT_TEST_DATA",
            "test -n \"$STAGECRAFT_TEST_DATA\""))
    return;
  // `quadratic` counts the unknowns of degree 2, after periodic ones are joined.
  struct Row {
    const char* file;
    double measure;
    const char* boundary;
    double boundary_measure;
    std::size_t quadratic;
  };
  for (const Row& row : {Row{"square", 1, "8", 1, 101},
                         {"square_bin_physnames", 1, "rightside", 1, 525},
                         {"hybrid_triquad", 2, "all", 4 + std::sqrt(8.0), 166},
                         {"compass", 2.828427124746, "ENE", std::sqrt(2 - std::sqrt(2.0)), 41},
                         {"gmsh-qua-8node", 1, "Neumann", 1, 25},
                         {"periodic-square", 1, "all", 0, 64},
                         {"periodic-annulus-sector", 1.570795187609, "1", 0, 60},
                         {"gmsh-3d-binary-64", 1, "boundary", 4, 0},
                         {"cube_q2", 1, "all", 6, 63},
                         {"periodic-cube", 1, "all", 0, 512}}) {
    BOOST_TEST_CONTEXT(row.file) {
      const std::string bytes = input::read_bytes(
          fmt::format("{}/meshes/{}.msh", std::getenv("STAGECRAFT_TEST_DATA"), row.file));
      const runtime::Space space = continuous_space(runtime::parse_gmsh_mesh(bytes), 2);
      CHECK_NEAR(runtime::Assembler(space, 1, 6).integral(1.0, {}), row.measure, 1e-11);
      if (row.boundary != std::string("1")) {
        CHECK_NEAR(runtime::Assembler(space, 1, 6, space.mesh.boundaries.at(row.boundary))
                       .integral(1.0, {}),
                   row.boundary_measure, 1e-9);
      }
      if (row.quadratic > 0) BOOST_TEST(space.size() == row.quadratic);
      // The interpolant of a smooth function is smooth only if neighbours agree on their nodes.
      const runtime::Space fine = continuous_space(space.mesh, 6);
      if (space.mesh.periodic_links.empty()) {
        std::vector<double> u;
        u.reserve(fine.size());
        for (const runtime::Point& x : fine.points) u.push_back(x[0] * x[1] * x[1]);
        const runtime::Expression y = runtime::Expression::variable(1);
        const runtime::Expression miss = runtime::variables::of({0, 1}) - y * y;
        CHECK_NEAR(runtime::Assembler(fine, 1, 4).integral(miss * miss, {0, u}), 0, 1e-20);
      } else if (row.boundary_measure == 0 && row.measure == 1) {
        BOOST_TEST(fine.size() == row.quadratic * (space.mesh.dimension == 2 ? 9 : 27));
      }
      for (std::size_t length = 1; length < bytes.rfind("$EndElements"); length += 97) {
        BOOST_CHECK_THROW((void)runtime::parse_gmsh_mesh(bytes.substr(0, length)),
                          input::InputError);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
