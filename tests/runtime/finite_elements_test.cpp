#include <fmt/ranges.h>

#include "generator/reading/scheme_names.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(finite_elements)

/// A problem with its exact solution as initial and boundary data. The caller sets the rest.
const std::string with_exact = R"toml(
mesh = {box = [[0, 1]], cells = [4]}
exact.u = 0
initial.u = "exact"
boundary = [{where = "all", dirichlet = "exact"}]
time = {scheme = "R23", end = 0.5, steps = 10}
)toml";

BOOST_AUTO_TEST_CASE(orders_in_space) {
  // u = exp(-t) sin(x + 2y + z) in d dimensions, with coefficients that vary in space and time.
  for (const auto& [dimension, element, cells] : {std::tuple{1, "P1", 8},
                                                  {1, "P2", 8},
                                                  {2, "P1", 8},
                                                  {2, "Q1", 8},
                                                  {2, "P2", 6},
                                                  {2, "Q2", 6},
                                                  {3, "P1", 4},
                                                  {3, "Q1", 4}}) {
    const auto d = static_cast<std::size_t>(dimension);
    const std::string name = element;
    const auto error = [&](int n) {
      const std::vector<std::string> changes{
          fmt::format("mesh.box=[{}]", fmt::join(std::vector<std::string>(d, "[0,1]"), ",")),
          fmt::format("mesh.cells=[{}]", fmt::join(std::vector(d, n), ",")),
          "mesh.element=" + name,
          std::string("definitions.s=") + std::array{"x", "x+2*y", "x+2*y+z"}[d - 1],
          "exact.u=exp(-t)*sin(s)",
          fmt::format("equation.velocity=[\"1+t\"{}]", std::string(",0,0").substr(0, 2 * d - 2)),
          "equation.diffusion=1+x",
          "equation.reaction=x*t",
          fmt::format("equation.source=exp(-t)*((x*t - 1 + {}*(1+x))*sin(s) + t*cos(s))",
                      std::array{1, 5, 6}[d - 1])};
      return at_end(solved(with_exact, changes)).error_l2.value();
    };
    BOOST_TEST_CONTEXT(name << " in " << d << "D") {
      CHECK_NEAR(std::log2(error(cells) / error(2 * cells)), name[1] - '0' + 1, 0.1);
    }
  }
}

BOOST_AUTO_TEST_CASE(every_scheme_reproduces_a_solution_that_is_linear_in_space_and_time) {
  for (const std::string& name : generator::runge_kutta_names()) {
    const runtime::Results results = solved(
        with_exact, {"time.scheme=" + name, "mesh.box=[[0,1],[0,2]]", "mesh.cells=[3,4]",
                     "mesh.element=P1", "exact.u=1 + 2*x - y + 3*t", "equation.velocity=[1,0.5]",
                     "equation.diffusion=0.01", "equation.source=4.5"});
    BOOST_TEST(at_end(results).error_max.value() < 1e-13,
               name << ": " << at_end(results).error_max.value());
  }
}

BOOST_AUTO_TEST_CASE(moving_boundary_data_keep_the_order_in_time) {
  // The elements hold this solution exactly, so all error is from time stepping.
  for (const auto& [name, order] : {std::pair{"R23", 5},
                                    {"R22", 4},
                                    {"gauss-2", 4},
                                    {"radau-ia-2", 3},
                                    {"lobatto-iiib-3", 4},
                                    {"lobatto-iiic-3", 4},
                                    {"rk4", 4},
                                    {"dopri5", 5},
                                    {"R22-nested", 2},
                                    {"sdirk-3", 3}}) {
    const std::string scheme = name;
    const auto error = [&](int steps) {
      return at_end(
                 solved(with_exact, {"time.scheme=" + scheme, fmt::format("time.steps={}", steps),
                                     "exact.u=(1+x)*sin(3*t+1)", "equation.diffusion=0.02",
                                     R"(equation.velocity=["u"])",
                                     "equation.source=(1+x)*(3*cos(3*t+1) + sin(3*t+1)^2)"}))
          .error_max.value();
    };
    BOOST_TEST_CONTEXT(scheme) { CHECK_NEAR(std::log2(error(40) / error(80)), order, 0.2); }
  }
}

BOOST_AUTO_TEST_CASE(lobatto_iiib_does_not_get_worse_on_finer_meshes) {
  const auto error = [](const char* cells) {
    return at_end(solved(with_exact, {"time.scheme=lobatto-iiib-3", cells, "exact.u=(1+x)*sin(3*t)",
                                      "equation.diffusion=1", "equation.source=3*(1+x)*cos(3*t)"}))
        .error_max.value();
  };
  // The error rises a little while the mesh resolves its boundary layer, and then stays.
  BOOST_TEST(error("mesh.cells=[2560]") < 1.1 * error("mesh.cells=[640]"));
  BOOST_TEST(error("mesh.cells=[2560]") < 1e-6);
}

BOOST_AUTO_TEST_CASE(the_decoupled_path_equals_the_coupled_one) {
  for (const char* scheme : {"R22", "R33", "R66", "gauss-3", "lobatto-iiib-4", "R23-nested",
                             "sdirk-3", "radau-iia-11", "rk4"}) {
    for (const char* problem : {"burgers-2d", "cosine-hill"}) {
      const std::vector<std::string> changes{std::string("time.scheme=") + scheme,
                                             "mesh.cells=[8,8]", "time.end=0.2", "time.steps=4",
                                             "boundary[0].dirichlet=sin(t)*y"};
      BOOST_TEST_CONTEXT(scheme << " on " << problem) {
        CHECK_NEAR(distance(solved(problem, changes),
                            solved(problem, changes, runtime::StagePath::coupled)),
                   0, 1e-13);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(periodic_boxes_conserve_and_wrap) {
  for (const char* element : {"P1", "Q1", "Q2"}) {
    const runtime::Results results = solved(
        with_exact, {"mesh.box=[[0,1],[0,1]]", "mesh.cells=[24,24]", R"(mesh.periodic=["x","y"])",
                     std::string("mesh.element=") + element, "equation.velocity=[1,2]",
                     "exact.u=2 + sin(2*pi*(x-t))*cos(2*pi*(y-2*t))", "time.steps=20",
                     "output.probes=[[0,0.3],[1,0.3]]"});
    BOOST_TEST(results.solution.size() == (element[1] == '1' ? 576 : 2304));
    CHECK_NEAR(at_end(results).integral, 2, 1e-12);
    CHECK_NEAR(at_end(results).probes[0], at_end(results).probes[1], 1e-13);
    BOOST_TEST(at_end(results).error_max.value() < 2e-3);
  }
}

BOOST_AUTO_TEST_CASE(triangles_follow_the_rising_diagonal) {
  const runtime::Results results =
      solved(with_exact, {"mesh.box=[[0,1],[0,1]]", "mesh.cells=[1,1]", "mesh.element=P1",
                          "exact.u=x*y", "output.probes=[[0.5,0.5]]"});
  CHECK_NEAR(at_end(results).probes[0], 0.5, 1e-15);
}

BOOST_AUTO_TEST_CASE(coupled_fields_with_their_own_coefficients) {
  const runtime::Results results = solved(R"toml(
mesh = {box = [[0, 1]], cells = [3]}
equation = {fields = ["a", "b"], source = {a = "b", b = "-a"}, diffusion = {b = 2}}
exact = {a = "sin(t)", b = "cos(t)"}
initial = {a = 0, b = 1}
time = {scheme = "R44", end = 2, dt = 0.25}
)toml");
  BOOST_TEST(results.statistics.newton_iterations == 0);
  for (const runtime::FieldSummary& field : results.outputs.back().fields)
    BOOST_TEST(field.error_max.value() < 1e-11);
}

BOOST_AUTO_TEST_CASE(a_later_boundary_entry_overrides_an_earlier_one) {
  const runtime::Results results =
      solved(with_exact, {R"(boundary=[{where="all",dirichlet=1},{where="right",dirichlet=3}])",
                          "equation.diffusion=1000", "output.probes=[[0.3]]"});
  CHECK_NEAR(at_end(results).probes[0], 1.6, 1e-12);
}

BOOST_AUTO_TEST_CASE(neumann_and_robin_conditions_hold_a_quadratic_solution) {
  // With diffusion 2, the flux of u = t + x^2 + 3x + y z + y is 10 on the right and -6 on the left.
  for (const char* element : {"P2", "Q2"}) {
    const runtime::Results results = solved(
        with_exact,
        {"mesh.box=[[0,1],[0,2],[0,3]]", "mesh.cells=[2,2,2]",
         std::string("mesh.element=") + element, "exact.u=t + x^2 + 3*x + y*z + y",
         "equation.diffusion=2", "equation.source=-3",
         R"toml(boundary=[{where="all",dirichlet=99}, {where=["bottom","back"],dirichlet="exact"}, {where="right",neumann=10},
                     {where="top",neumann="2*z+2"}, {where="front",neumann="2*y"}, {where="left",robin={alpha="1+t",value="-6+(1+t)*(t+y*z+y)"}}])toml"});
    BOOST_TEST(at_end(results).error_max.value() < 1e-11,
               element << ": " << at_end(results).error_max.value());
  }
  // From rest, a flux is the only source of growth, and the integral gains what flows in.
  CHECK_NEAR(at_end(solved(with_exact, {"exact.u=1e-9", "equation.diffusion=1",
                                        R"(boundary=[{where="left",neumann=4}])"}))
                 .integral,
             2 + 1e-9, 1e-13);
}

BOOST_AUTO_TEST_CASE(a_flux_and_a_diffusion_tensor_hold_a_quadratic_solution) {
  // u = t + xy; D grad u = (2y + x, y/2 + 3x), and div(xu, u^2/2) = t + 2xy + xu.
  for (const char* element : {"P2", "Q2"}) {
    const runtime::Results results = solved(
        with_exact,
        {"mesh.box=[[0,1],[0,2]]", "mesh.cells=[3,2]", std::string("mesh.element=") + element,
         "exact.u=t + x*y", "equation.diffusion=[[2,1],[0.5,3]]",
         R"(equation.flux=["x*u", "u^2/2"])", "equation.source=1 + t + 2*x*y + x*(t + x*y) - 1.5",
         R"(boundary=[{where="all",dirichlet="exact"}, {where="right",neumann="2*y+x"}, {where="bottom",neumann="-3*x"}])"});
    BOOST_TEST(at_end(results).error_max.value() < 1e-12,
               element << ": " << at_end(results).error_max.value());
  }
  const auto with_tensor = [](const char* tensor) {
    return message_of<std::runtime_error>([&] {
      solved(with_exact, {"mesh.box=[[0,1],[0,1]]", "mesh.cells=[2,2]", tensor});
    });
  };
  CHECK_CONTAINS(with_tensor("equation.diffusion=[[1,2],[2,1]]"), "negative in some direction");
  CHECK_CONTAINS(
      with_tensor(
          R"toml(equation.diffusion=[["cos(x)^2","cos(x)*sin(x)"],["cos(x)*sin(x)","sin(x)^2"]])toml"),
      "nothing was thrown");
}

BOOST_AUTO_TEST_CASE(a_flux_conserves_across_a_jump_in_its_coefficient) {
  const runtime::Results results = solved(
      with_exact, {R"(mesh.periodic=["x"])", "mesh.cells=[40]", "exact.u=2 + sin(2*pi*x)",
                   "equation.diffusion=0.05", R"(equation.flux=["(x < 0.37 ? 1 : 0.2) * u^2"])"});
  CHECK_NEAR(at_end(results).integral, 2, 1e-13);
  BOOST_TEST(at_end(results).max > 3);
}

BOOST_AUTO_TEST_CASE(outputs_between_steps_are_accurate_and_leave_the_run_alone) {
  const std::vector<std::string> changes{"exact.u=sin(5*t)", "equation.source=5*cos(5*t)",
                                         "boundary=[]", "time.dt=0.07"};
  std::vector<std::string> with_times = changes;
  with_times.emplace_back("output.times=[0.33, 0, 0.1, 0.21, 9]");
  const runtime::Results results = solved(with_exact, with_times);
  BOOST_TEST((results.outputs.size() == 5 && results.outputs[3].t == 0.33 &&
              results.statistics.steps == 8));
  // The collocation cubic misses by dt^4 max|u''''| / 3! times the largest integral of its node
  // polynomial, which is 0.0068.
  for (const runtime::Output& output : results.outputs)
    BOOST_TEST(output.fields[0].error_max.value() < std::pow(0.07 * 5, 4) / 6 * 0.0068);
  BOOST_TEST(at_end(results).error_max.value() < 2e-7);
  BOOST_TEST(results.statistics.factorizations == 4);
  BOOST_TEST(distance(results, solved(with_exact, changes)) == 0);
  CHECK_CONTAINS(problem_from(with_exact, with_times).warnings.at(0), "t = 9 lies outside");
}

BOOST_AUTO_TEST_CASE(hard_stage_equations_converge) {
  for (const char* diffusion : {"t^2", "1 + 0.99*sin(40*t)", "u^4", "exp(5*u)"}) {
    const runtime::Results results =
        solved(with_exact, {"mesh.cells=[200]", "initial.u=sin(pi*x)",
                            std::string("equation.diffusion=") + diffusion});
    BOOST_TEST((at_end(results).max < 1 && at_end(results).min > -1e-3), diffusion);
  }
  // So stiff that round-off stalls the iteration far above the last digit.
  BOOST_TEST(at_end(solved(with_exact, {"mesh.cells=[20000]", "exact.u=1+x",
                                        "equation.diffusion=10", "equation.source=u*u-(1+x)^2"}))
                 .error_max.value() < 1e-8);
}

BOOST_AUTO_TEST_CASE(a_vast_field_does_not_spoil_a_small_one) {
  const auto small = [](const char* other) {
    return at_end(solved(with_exact, {"boundary=[]", "exact.u=1+x", R"(equation.fields=["u","n"])",
                                      other, R"(equation.source={u="-10*u^2"})"}))
        .max;
  };
  CHECK_NEAR(small("initial.n=1e16"), small("initial.n=1"), 1e-13);
}

BOOST_AUTO_TEST_CASE(boundary_data_that_a_scheme_cannot_follow_are_reported) {
  const auto run = [](const char* scheme, const char* data) {
    return solved(with_exact, {scheme, "equation.diffusion=1", data});
  };
  CHECK_CONTAINS(run("time.scheme=gauss-2", "exact.u=t>0.22").warnings.at(0),
                 "from t = 0.2 missed them by 1");
  BOOST_TEST(run("time.scheme=gauss-2", "exact.u=sin(9*t)").warnings.empty());
  BOOST_TEST(run("time.scheme=R23", "exact.u=t>0.22").warnings.empty());
  CHECK_CONTAINS(message_of<StepFailure>([&] { run("time.scheme=radau-ia-2", "exact.u=sqrt(t)"); }),
                 "rate of a prescribed value is not finite at t = 0");
}

BOOST_AUTO_TEST_CASE(blow_up_is_a_failure_and_true_growth_is_not) {
  const auto failure = [](const std::string& problem, const std::vector<std::string>& changes) {
    return message_of<StepFailure>([&] { solved(problem, changes); });
  };
  CHECK_CONTAINS(failure("gaussian", {"time.scheme=rk4"}), "blew up");
  CHECK_CONTAINS(failure("gaussian", {"time.scheme=rk4", "time.dt=2", "equation.source=1e-3"}),
                 "blew up");
  CHECK_CONTAINS(failure(with_exact, {"boundary=[]", "exact.u=1", "equation.source=u^2",
                                      "time.end=2", "time.steps=40", "time.scheme=R11"}),
                 "from t = 0.9");
  CHECK_CONTAINS(failure(with_exact, {"boundary=[]", "exact.u=1", "equation.source=u^2",
                                      "time.end=1.05", "time.scheme=rk4"}),
                 "blew up");
  const runtime::Results growth =
      solved(with_exact, {"boundary=[]", "exact.u=exp(100*t)", "equation.reaction=-100",
                          "time.steps=500", "time.scheme=rk4"});
  CHECK_NEAR(at_end(growth).max / std::exp(50), 1, 1e-4);
}

BOOST_AUTO_TEST_SUITE_END()
