// IMEX pairs, Rosenbrock methods and multistep files in the finite element solver.
#include "driver/choose_scheme.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(other_kinds)

// The elements hold the solution, so all of the error is that of the steps.
const std::string forced_burgers = R"toml(
definitions.g = "1 + sin(3*t)/2"
mesh = {box = [[0, 1]], cells = [4], element = "P1"}
equation = {velocity = ["u"], diffusion = 0.02, source = "(1 + x)*(1.5*cos(3*t) + g^2)"}
exact.u = "(1 + x)*g"
initial.u = "exact"
boundary = [{where = "all", dirichlet = "exact"}]
time = {scheme = "R23", end = 0.5, steps = 10}
)toml";

double halving(const std::string& scheme, int steps, const std::vector<std::string>& more = {}) {
  return std::log2(error_of(forced_burgers, scheme, steps, more) /
                   error_of(forced_burgers, scheme, 2 * steps, more));
}

BOOST_AUTO_TEST_CASE(each_kind_shows_its_order_with_moving_dirichlet_data) {
  const std::string files = SOURCE_DIR "/examples/tableaux/";
  for (const auto& [scheme, order] : {std::pair<std::string, int>{"ars-233", 3},
                                      {"ars-443", 3},
                                      {"ark-436", 4},
                                      {"ark-548", 5},
                                      {files + "ars222.json", 2},
                                      {"rodas4", 4},
                                      {files + "ros3p.json", 3},
                                      {files + "adams-bashforth-3.json", 3}}) {
    BOOST_TEST_CONTEXT(scheme) { CHECK_NEAR(halving(scheme, order == 5 ? 32 : 64), order, 0.25); }
  }
}

BOOST_AUTO_TEST_CASE(rodas_keeps_its_order_where_the_mesh_is_stiff) {
  CHECK_NEAR(halving("rodas4", 8, {"mesh.cells=[2000]", "equation.diffusion=1"}), 4, 0.3);
  CHECK_NEAR(halving("rodas4", 32, {"equation.stabilization=supg"}), 4, 0.3);
}

BOOST_AUTO_TEST_CASE(constant_diffusion_is_factored_once_and_needs_no_iteration) {
  const Statistics work = solved("burgers-2d", {"time.scheme=ars-443", "time.steps=40"}).statistics;
  BOOST_TEST(work.factorizations == 1);
  BOOST_TEST(work.newton_iterations == 0);
  // These end with a solve with M.
  BOOST_TEST(
      solved("burgers-2d", {"time.scheme=ark-436", "time.steps=40"}).statistics.factorizations ==
      2);
}

BOOST_AUTO_TEST_CASE(any_choice_of_explicit_terms_solves_the_same_equation) {
  const std::string everything = R"toml(
mesh = {box = [[0, 1], [0, 1]], cells = [2, 2], coordinates = "cylindrical"}
equation = {velocity = ["x/4", 0.5], flux = [0, "u^2/4"], diffusion = "0.01*(1 + u^2)", reaction = "u", source = "cos(t + y)", capacity = "1 + y"}
initial.u = "1 + x*y"
boundary = [{where = "bottom", dirichlet = "1 + t"}, {where = "top", total_flux = "-u/5"}, {where = "right", robin = {alpha = 0.1, value = "t"}}]
point_source = [{at = [0.6, 0.4], rate = "u*t"}]
time = {scheme = "ark-548", end = 0.1, steps = 40}
)toml";
  for (const char* element : {"mesh.element=Q2", "mesh.element=DG1"}) {
    const runtime::Results whole = solved(everything, {element, "time.scheme=R34"});
    for (const char* terms :
         {"[]", "['convection']", "['reaction', 'source']", "['diffusion', 'source']",
          "['convection', 'diffusion', 'reaction', 'source']"})
      CHECK_NEAR(
          distance(solved(everything, {element, std::string("time.explicit=") + terms}), whole), 0,
          1e-8);
  }
}

BOOST_AUTO_TEST_CASE(a_tolerance_holds_between_the_steps) {
  for (const std::string scheme : {"ark-436", "ars-343", "rodas4"}) {
    const runtime::Results results = solved(
        forced_burgers,
        {"time.scheme=" + scheme, "time.tol=1e-6", "mesh.cells=[200]", "output.every=0.013"});
    for (const runtime::Output& output : results.outputs)
      BOOST_TEST(output.fields[0].error_max.value() < 2e-5, scheme << " at " << output.t);
  }
}

BOOST_FIXTURE_TEST_CASE(solve_warns_from_the_pairs_own_limit, Sandbox) {
  write("p.toml", R"toml(
mesh = {box = [[0, 1]], cells = [64], periodic = ["x"]}
equation = {velocity = [1], diffusion = 0.003125}
initial.u = "x < 0.5"
time = {scheme = "ars-222", end = 40, dt = 0.01}
)toml");
  const double limit = json("analyze ars-222 --peclet 5")["schemes"][0]["critical_courant"];
  const auto at = [&](double share) {
    return run(fmt::format("stagecraft solve p.toml --dt {}", share * limit / 64));
  };
  BOOST_TEST(at(0.97).status == 0);
  BOOST_TEST(!contains(at(0.97).err, "unstable"));
  CHECK_CONTAINS(at(1.1).err, "expected to be unstable");
  BOOST_TEST(at(1.1).status == 1);
  CHECK_CONTAINS(
      run("stagecraft solve p.toml --set equation.reaction=400 --set time.explicit=reaction").err,
      "expected to be unstable");
}

BOOST_FIXTURE_TEST_CASE(what_a_kind_cannot_run_is_refused_with_a_remedy, Sandbox) {
  for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
           {"ark-436 --set equation.stabilization=supg", "takes no stabilization"},
           {"ark-436 --set equation.capacity=u", "the mass depends on t or u"},
           {"rodas4 --set equation.capacity=u", "the mass depends on t or u"},
           {"ark-436 --set time.explicit=convecton", "convection"},
           {"examples/tableaux/adams-bashforth-3.json --tol 1e-6", "give a fixed step"}}) {
    const Outcome outcome = run("stagecraft solve examples/gaussian.toml --scheme " + arguments);
    BOOST_TEST(outcome.status == 2, arguments);
    CHECK_CONTAINS(outcome.err, message);
  }
  CHECK_CONTAINS(run("stagecraft solve examples/gaussian.toml --set time.explicit=source").err,
                 "no effect");
}

BOOST_AUTO_TEST_CASE(auto_takes_a_pair_only_where_it_is_ahead) {
  const auto chosen = [](const std::string& problem, const std::vector<std::string>& changes) {
    return driver::choose_scheme(problem_from(problem, changes));
  };
  BOOST_TEST(chosen("burgers-3d", {}) == "ark-436");
  BOOST_TEST(chosen("burgers-1d", {"time.tol=1e-6", "time.explicit=convection"}) == "ark-436");
  for (const char* change :
       {"time.tol=1e-6", "time.end=100", "mesh.cells=[4,4,4]", "equation.flux=['u',0,0]",
        "equation.reaction=u", "equation.diffusion=u", "equation.capacity=1+u^2",
        "equation.stabilization=supg"})
    BOOST_TEST(chosen("burgers-3d", {change}) == "radau", change);
}

BOOST_FIXTURE_TEST_CASE(compare_takes_them_all, Sandbox) {
  write("p.toml", forced_burgers);
  const nlohmann::json schemes = json(
      "compare p.toml examples/tableaux/ars222.json rodas4 "
      "examples/tableaux/adams-bashforth-3.json --steps 64,128")["schemes"];
  BOOST_TEST(schemes.size() == 3);
  for (const auto& scheme : schemes)
    CHECK_NEAR(scheme["runs"][1]["observed_order"].get<double>(), scheme["order"].get<double>(),
               0.25);
}

BOOST_AUTO_TEST_SUITE_END()
