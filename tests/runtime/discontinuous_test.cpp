#include <stagecraft/stepper.hpp>

#include "driver/runnable.hpp"
#include "generator/reading/scheme_names.hpp"
#include "runtime/discretization/data_checks.hpp"
#include "runtime/discretization/splitting.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(discontinuous)

/// The reference values start from an exact past, which DG2 holds and a problem file cannot give.
double growing_hill_error(int n, double dt, const std::vector<std::string>& changes = {}) {
  const runtime::Problem problem = problem_from("bdf/growing-hill", changes);
  runtime::Space space = discontinuous_space(problem.mesh(), problem.degree);
  space.faces = inner_faces(space);
  runtime::DirichletValues dirichlet(problem, space);
  runtime::SplitSystem<runtime::DiscreteSystem> system(
      problem, {space, dirichlet, runtime::klu_solver()}, false);
  detail::Integrator<detail::Bdf<decltype(system)>> integrator(
      system, std::get<1>(driver::plan_for(scheme_from(fmt::format("bdf-{}-semi-implicit", n)))));
  const auto exact = [&](int k) {
    return nodal_values(problem.fields[0].exact.value(), space, k * dt);
  };
  integrator.method().history().values = {exact(0)};
  for (int k = 1; k < n; ++k)
    integrator.method().history().push({(k - 1) * dt, dt, k * dt}, exact(k));
  std::vector<double> u = exact(n - 1);
  for (int k = n; k * dt < 1 + dt / 2; ++k) integrator.step({(k - 1) * dt, dt, k * dt}, u);
  return measure(problem, space, {}, 1, u).fields[0].error_l2.value();
}

BOOST_AUTO_TEST_CASE(the_semi_implicit_step_gives_the_reference_errors) {
  const std::array<std::array<const char*, 4>, 3> errors{
      {{"3.106e-1", "1.452e-1", "2.734e-2", "1.356e-2"},
       {"1.125e-1", "3.474e-2", "1.759e-3", "4.562e-4"},
       {"5.335e-2", "1.066e-2", "1.350e-4", "1.799e-5"}}};
  for (std::size_t k = 0; k < 12; ++k)
    CHECK_PRINTED(
        growing_hill_error(static_cast<int>(k / 4 + 1), std::array{0.1, 0.05, 0.01, 0.005}[k % 4]),
        errors[k / 4][k % 4]);
  CHECK_PRINTED(at_end(solved("bdf/growing-hill")).error_l2.value(), "1.350e-4");
  for (const auto& [cells, error] : {std::pair{4, "2.066e-2"}, {8, "5.108e-3"}, {16, "1.254e-3"}})
    CHECK_PRINTED(at_end(solved("bdf/growing-hill",
                                {"mesh.element=DG1", fmt::format("mesh.cells=[{0},{0}]", cells),
                                 "time.dt=1e-3"}))
                      .error_l2.value(),
                  error);
}

const std::string wave = R"toml(
mesh = {box = [[0, 1], [0, 1]], cells = [3, 4], element = "DG1"}
equation = {velocity = [1, 0.5], diffusion = 0.001, source = 4.5}
exact.u = "1 + 2*x - y + 3*t"
initial.u = "exact"
boundary = [{where = "all", dirichlet = "exact"}]
time = {scheme = "R23", end = 0.1, steps = 10}
)toml";

BOOST_AUTO_TEST_CASE(every_scheme_but_the_split_ones_reproduces_a_linear_solution) {
  for (const std::string& name : generator::compiled_names()) {
    if (name.starts_with("lin-sheu") || name.starts_with("tg3-")) continue;
    // Weak boundary data are a source, which these two take at other times than their stages.
    const bool is_off_time = name == "radau-ia-1" || name == "lobatto-iiib-2";
    for (const std::string element : {"DG1", "Q1"}) {
      if (name == "lftg" && element == "DG1") continue;
      const double error =
          error_of(wave, name, 10, {"equation.diffusion=0", "mesh.element=" + element});
      BOOST_TEST((error < 1e-12) != (is_off_time && element == "DG1"), name << " on " << element);
    }
  }
  for (const char* name : {"tg3-split", "tg3-strang", "bdf-4-semi-implicit"})
    BOOST_TEST(error_of(wave, name, 10, {"mesh.element=P1"}) < 1e-12, name);
}

BOOST_AUTO_TEST_CASE(an_unstable_run_is_refused_or_warned_of) {
  const Sandbox box;
  box.write(
      "p.toml",
      "mesh = {box = [[0, 1]], cells = [20], periodic = ['x'], element = 'DG1'}\nequation.velocity "
      "= [1]\ninitial.u = 'sin(2*pi*x)'\ntime = {end = 1, steps = 20}");
  const auto warnings = [&](const std::string& options) {
    return contains(box.json("solve p.toml " + options)["warnings"].dump(),
                    "expected to be unstable")
               ? 1
               : 0;
  };
  // The published limits of three-stage Runge-Kutta schemes are 0.409 and 0.209.
  BOOST_TEST(box.json("solve p.toml --scheme ssprk3 --steps 50")["warnings"].empty());
  BOOST_TEST(warnings("--scheme ssprk3 --steps 45") == 1);
  BOOST_TEST(warnings("--scheme ssprk3 --steps 97 --set mesh.element=DG2") == 0);
  BOOST_TEST(warnings("--scheme ssprk3 --steps 90 --set mesh.element=DG2") == 1);
  for (const auto& [options, message] :
       {std::pair{"lftg", "use tg3"},
        {"lftg --set mesh.element=P1 --set mesh.periodic=[]", "use tg3"},
        {"bdf-5-combined", "not zero-stable"},
        {"bdf-4-combined --tol 1e-8", "only with equal steps"}}) {
    const Outcome outcome = box.run(std::string("stagecraft solve p.toml --scheme ") + options);
    BOOST_TEST(outcome.status == 2);
    CHECK_CONTAINS(outcome.err, message);
  }
}

BOOST_AUTO_TEST_CASE(orders_in_space_with_moving_boundary_data) {
  for (const std::string shape : {"simplex", "cube"}) {
    for (const int degree : {1, 2}) {
      for (const std::string convection : {"velocity=['u',0]", "flux=['u^2/2',0]"}) {
        const auto error = [&](int cells) {
          return at_end(
                     solved(wave, {fmt::format("mesh.element=DG{}", degree), "mesh.shape=" + shape,
                                   fmt::format("mesh.cells=[{0},{0}]", cells), "mesh.grading=[2,1]",
                                   "definitions.s=2*x+3*y-t", "exact.u=sin(s)", "time.steps=2",
                                   "equation={" + convection +
                                       ",diffusion=[[0.2,0.05],[0.05,0.1]],source='sin(2*s)-cos(s)+"
                                       "2.3*sin(s)'}"}))
              .error_l2.value();
        };
        BOOST_TEST_CONTEXT(shape << degree << convection) {
          CHECK_NEAR(std::log2(error(8) / error(16)), degree + 1, 0.15);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(faces_match_in_three_dimensions_and_across_periodic_sides) {
  for (const std::string shape : {"simplex", "cube"}) {
    BOOST_TEST(error_of(wave, "R23", 2,
                        {"mesh={box=[[0,1],[0,1],[0,1]],cells=[2,2,2],element='DG2',shape='" +
                             shape + "'}",
                         "exact.u=t+x*y+z^2",
                         "equation={velocity=[1,-1,2],diffusion=0.5,source='y-x+4*z'}"}) < 1e-12);
    const auto periodic = [&](int cells) {
      return at_end(solved(
          wave, {"mesh={box=[[0,1],[0,1]],periodic=['x','y'],element='DG2',shape='" + shape + "'}",
                 fmt::format("mesh.cells=[{0},{0}]", cells), "exact.u=2+sin(2*pi*(x+y-3*t))",
                 "equation={velocity=[1,2]}"}));
    };
    CHECK_NEAR(periodic(12).integral, 2, 1e-12);
    CHECK_NEAR(std::log2(periodic(12).error_l2.value() / periodic(24).error_l2.value()), 3, 0.2);
  }
}

BOOST_AUTO_TEST_CASE(a_diffusion_that_jumps_on_a_face_keeps_its_kink) {
  BOOST_TEST(error_of(wave, "R23", 2,
                      {"mesh.cells=[4,2]", "equation={diffusion='x < 0.5 ? 1 : 10'}",
                       "exact.u=x < 0.5 ? 10*x : 4.5 + x"}) < 1e-11);
}

BOOST_AUTO_TEST_CASE(a_point_source_on_a_face_gives_the_kink_of_greens_function) {
  for (const char* element : {"mesh.element=DG1", "mesh.element=DG4"}) {
    const runtime::Results results = solved(R"toml(mesh = {box = [[0, 1]], cells = [10]}
equation.diffusion = 1
exact.u = "min(0.7*x, 0.3*(1 - x))"
initial.u = 0
boundary = [{where = "all", dirichlet = 0}]
point_source = [{at = [0.3], rate = 1}]
time.steady = true
)toml",
                                            {element});
    CHECK_NEAR(results.outputs.back().fields[0].error_max.value(), 0, 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(a_condition_inside_the_mesh_is_warned_of) {
  const Sandbox box;
  box.write(
      "m.msh",
      "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n3\n1 0 0 0\n2 1 0 0\n3 2 0 0\n$EndNodes\n"
      "$Elements\n4\n1 15 2 7 1 2\n2 15 2 8 2 3\n3 1 2 1 1 1 2\n4 1 2 1 1 2 3\n$EndElements\n");
  box.write("p.toml", R"toml(mesh = {file = "m.msh", element = "DG2"}
equation.diffusion = 1
initial.u = 1
boundary = [{where = "7", dirichlet = 1}]
time.steady = true
)toml");
  CHECK_CONTAINS(box.json("solve p.toml")["warnings"].dump(), "only at first order");
  BOOST_TEST(box.json("solve p.toml --set mesh.element=P2")["warnings"].empty());
  BOOST_TEST(box.json("solve p.toml --set 'boundary[0].where=8'")["warnings"].empty());
}

BOOST_AUTO_TEST_CASE(fluxes_that_couple_the_fields_carry_a_standing_wave) {
  const runtime::Results results = solved(R"toml(
mesh = {box = [[0, 1]], cells = [20], periodic = ["x"], element = "DG2"}
equation = {fields = ["a", "b"], flux = {a = ["b"], b = ["a"]}}
exact = {a = "cos(2*pi*x)*cos(2*pi*t)", b = "sin(2*pi*x)*sin(2*pi*t)"}
initial = {a = "exact", b = "exact"}
time = {scheme = "R33", end = 3.1, steps = 60}
)toml");
  BOOST_TEST(at_end(results).error_max.value() < 1e-3);
}

BOOST_AUTO_TEST_SUITE_END()
