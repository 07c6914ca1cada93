#include "generator/reading/scheme_names.hpp"
#include "input/input_error.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(stabilization)

const std::string manufactured = R"toml(
mesh = {box = [[0, 1]], cells = [4]}
equation.stabilization = "least-squares"
exact.u = 0
initial.u = "exact"
boundary = [{where = "all", dirichlet = "exact"}]
time = {scheme = "R22", end = 0.5, steps = 5}
)toml";

double error_max(const std::vector<std::string>& changes) {
  return solved(manufactured, changes).outputs.back().fields[0].error_max.value();
}

BOOST_AUTO_TEST_CASE(least_squares_is_consistent_for_every_a_stable_pade_scheme) {
  for (const std::string& name : generator::runge_kutta_names()) {
    if (!name.starts_with("pade-") || name[7] == '0') continue;
    const double error =
        error_max({"time.scheme=" + name, "mesh.box=[[0,1],[0,2]]", "mesh.cells=[3,4]",
                   "mesh.element=P1", "exact.u=1 + 2*x - y + 3*t", "equation.velocity=[1,0.5]",
                   "equation.diffusion=0.01", "equation.source=4.5"});
    BOOST_TEST(error < 1e-11, name << ": " << error);
  }
}

BOOST_AUTO_TEST_CASE(both_kinds_hold_a_quadratic_solution_of_a_nonlinear_problem_in_3d) {
  for (const std::string kind : {"least-squares", "supg"}) {
    for (const std::string element : {"P2", "Q2"}) {
      // div(D grad u) = 0.2 + 0.4 x + 0.03 for u = t + x^2 + yz.
      const double error =
          error_max({"equation.stabilization=" + kind, "mesh.element=" + element,
                     "mesh.box=[[0,1],[0,1],[0,1]]", "mesh.cells=[2,2,2]", "mesh.grading=[2,1,0.5]",
                     "time.steps=2", "definitions.e=t + x^2 + y*z", "exact.u=e",
                     R"toml(equation.velocity=["u", "t", 1])toml",
                     R"toml(equation.diffusion=[["0.1+0.1*x",0,0],[0,0.1,0.01],[0,0.02,0.1]])toml",
                     "equation.source=1 + 2*x*e + t*z + y - 0.23 - 0.4*x"});
      BOOST_TEST(error < 1e-12, kind << " " << element << ": " << error);
    }
  }
}

BOOST_AUTO_TEST_CASE(least_squares_stays_stable_where_diffusion_rules_at_a_large_step) {
  BOOST_TEST(error_max({"mesh.cells=[64]", "time.end=1.3", "time.steps=10", "time.scheme=R23",
                        "exact.u=x*t", "equation.velocity=['u']", "equation.diffusion=1+u",
                        "equation.source=x+x*t^2-t^2"}) < 1e-10);
  const runtime::Results results =
      solved(manufactured, {"mesh.cells=[256]", "exact.u=exp(-t)*sin(x-t)", "equation.velocity=[1]",
                            "equation.diffusion=1"});
  BOOST_TEST(
      (at_end(results).error_max.value() < 1e-5 && results.statistics.newton_iterations < 200));
}

BOOST_AUTO_TEST_CASE(second_derivatives_are_right_on_a_curved_cell) {
  // Q2 on a cell with a bulging side still holds x and y, whose Laplacians are 0.
  const Sandbox box;
  box.write("m.msh",
            "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Nodes\n1 8 1 8\n2 1 0 8\n1 2 3 4 5 6 7 8\n0 0 "
            "0 1 0 0 1.2 1.1 0 0 1 0 .5 0 0 1.3 .5 0 .5 1 0 0 .5 0\n$EndNodes\n$Elements\n1 1 1 "
            "1\n2 1 16 1\n1 1 2 3 4 5 6 7 8\n$EndElements\n");
  box.write("p.toml", manufactured);
  const auto result = box.json(
      "solve p.toml --set 'mesh={file=\"m.msh\",element=\"Q2\"}' --set exact.u=x+2*y-3*t --set "
      "equation.velocity=[1,1] --set equation.diffusion=1");
  BOOST_TEST(result["outputs"][0]["fields"]["u"]["error_max"].get<double>() < 1e-12);
}

BOOST_AUTO_TEST_CASE(supg_is_nodally_exact_in_a_steady_layer) {
  BOOST_TEST(error_max({"equation.stabilization=supg", "mesh.cells=[10]", "equation.velocity=[1]",
                        "equation.diffusion=1e-9", "exact.u=x > 0.99", "initial.u=1",
                        "time.scheme=R23", "time.end=100", "time.steps=20"}) < 1e-7);
}

BOOST_AUTO_TEST_CASE(orders_with_mesh_and_step_refined_together) {
  for (const auto& [kind, element, order] :
       {std::tuple{"least-squares", "P1", 3}, {"supg", "P1", 3}, {"least-squares", "P2", 3}}) {
    const std::vector<std::string> wave{std::string("equation.stabilization=") + kind,
                                        std::string("mesh.element=") + element,
                                        "mesh.periodic=['x']",
                                        "equation.velocity=[1]",
                                        "exact.u=sin(2*pi*(x-t))",
                                        "time.scheme=R33",
                                        "time.end=1"};
    const auto error = [&](int cells) {
      std::vector<std::string> changes = wave;
      changes.insert(changes.end(), {fmt::format("mesh.cells=[{}]", cells),
                                     fmt::format("time.steps={}", cells / 2)});
      return error_max(changes);
    };
    BOOST_TEST_CONTEXT(kind << " " << element) {
      CHECK_NEAR(std::log2(error(64) / error(128)), order, 0.1);
    }
  }
}

BOOST_AUTO_TEST_CASE(on_a_fixed_mesh_least_squares_approaches_galerkin_at_first_order) {
  const auto gap = [](const char* steps) {
    return distance(solved("gaussian", {steps, "equation.stabilization=least-squares"}),
                    solved("gaussian", {steps}));
  };
  CHECK_NEAR(std::log2(gap("time.steps=400") / gap("time.steps=800")), 1, 0.1);
}

BOOST_AUTO_TEST_CASE(a_sharp_front_no_longer_pollutes_the_plateau) {
  const auto wiggle = [](const std::string& kind) {
    return std::abs(solved("front", {"equation.stabilization=" + kind,
                                     "output.probes=[[0.7,0.95],[0.725,0.95]]"})
                        .outputs.back()
                        .fields[0]
                        .probes[0] -
                    1);
  };
  BOOST_TEST(wiggle("none") > 0.1);
  BOOST_TEST(wiggle("supg") < 0.001);
  BOOST_TEST(wiggle("least-squares") < 0.001);
}

BOOST_AUTO_TEST_CASE(a_shock_moves_at_its_speed) {
  for (const std::string kind : {"least-squares", "supg"}) {
    const runtime::FieldSummary u =
        solved(manufactured,
               {"equation.stabilization=" + kind, "mesh.cells=[100]", "equation.flux=['u^2/2']",
                "equation.diffusion=1e-4", "exact.u=x < 0.205 + t/2", "time.steps=50",
                "output.probes=[[0.42],[0.49]]"})
            .outputs.back()
            .fields[0];
    CHECK_NEAR(u.integral, 0.455, 1e-4);
    CHECK_NEAR(u.probes[0], 1, 0.05);
    CHECK_NEAR(u.probes[1], 0, 0.05);
  }
}

BOOST_AUTO_TEST_CASE(supg_takes_any_scheme_and_adaptive_steps) {
  const auto run = [](const char* scheme, const char* step) {
    return solved("gaussian", {"equation.stabilization=supg", scheme, step});
  };
  const runtime::Results reference = run("time.scheme=R44", "time.steps=200");
  BOOST_TEST(distance(run("time.scheme=R23", "time.tol=1e-7"), reference) < 1e-7);
  BOOST_TEST(distance(run("time.scheme=rk4", "time.steps=2000"), reference) < 1e-7);
}

BOOST_AUTO_TEST_CASE(what_least_squares_cannot_take_is_refused) {
  for (const auto& [change, message] : {std::pair{"time.scheme=gauss-2", "such as R22"},
                                        {"time.scheme=rk4", "such as R22"},
                                        {"time.tol=1e-6", "give dt or steps"}}) {
    const std::vector<std::string> changes{change};
    CHECK_CONTAINS(message_of<input::InputError>([&] { solved(manufactured, changes); }), message);
  }
}

BOOST_AUTO_TEST_SUITE_END()
