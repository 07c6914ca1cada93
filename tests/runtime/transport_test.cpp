// Capacities, gradients, sides, coordinates, fluxes and the limiter.
#include "input/input_error.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(transport)

/// Quadratic in x, so that only the steps make an error. Its rate is w, and u_x is 2 g x.
const std::string manufactured = R"toml(
[definitions]
g = "1 + sin(2*t)/2"
e = "2 + g*x^2"
w = "cos(2*t)*x^2"
[mesh]
box = [[0, 1]]
cells = [2]
element = "P2"
[equation]
diffusion = 0.01
source = "w - 0.02*g"
[exact]
u = "e"
[initial]
u = "exact"
[[boundary]]
where = "right"
neumann = "0.02*g"
[time]
end = 1
)toml";

const std::vector<std::vector<std::string>> terms{
    {"equation.capacity=2 + x", "equation.source=(2 + x)*w - 0.02*g + e^2 - u^2"},
    {"equation.capacity=u^2 + t", "equation.source=(e^2 + t)*w - 0.02*g"},
    {"equation.stored=u^3 + t*u", "equation.source=(3*e^2 + t)*w + e - 0.02*g"},
    {"equation.source=w - 0.02*g + grad_x(u)^2/9 - (2*g*x)^2/9"},
    {"boundary[0].neumann=0.02*g + (e^4 - u^4)/900"},
    {"equation.velocity=[0.1]", "equation.source=w - 0.02*g + 0.2*g*x",
     "boundary=[{where = 'left', total_flux = '0.1*e'}, {where = 'right', total_flux = '0.02*g - "
     "0.1*u'}]"},
    {"mesh.coordinates=cylindrical", "equation.source=w - 0.04*g + e^2 - u^2"},
    {"mesh.coordinates=spherical", "mesh.element=DG2", "equation.source=w - 0.06*g + e^2 - u^2"},
    {"point_source=[{at = [0.3], rate = '(e^2 - u^2)/20'}]"},
    {"equation.fields=['u', 'p']", "equation.capacity={p = 0}", "initial.p=7",
     "equation.diffusion={u = 0.01}", "boundary[0].field=u",
     "equation.source={u = 'w - 0.02*g + p^2 - (2*g*x)^2', p = 'grad_x(u)/3 + 4*g*x/3 - p'}"}};

BOOST_AUTO_TEST_CASE(each_term_keeps_the_order_the_tolerance_and_the_balance) {
  for (const std::vector<std::string>& term : terms) {
    BOOST_TEST_CONTEXT(term[0]) {
      for (const auto& [scheme, order] : {std::pair{"R23", 5}, {"bdf-2", 2}})
        CHECK_NEAR(std::log2(error_of(manufactured, scheme, 24, term) /
                             error_of(manufactured, scheme, 48, term)),
                   order, 0.45);
      for (const std::string arithmetic : {"complex", "real"}) {
        std::vector<std::string> adaptive = term;
        adaptive.insert(adaptive.end(),
                        {"time.tol=1e-8", "time.scheme=radau", "time.arithmetic=" + arithmetic});
        const runtime::Results results = solved(manufactured, adaptive);
        BOOST_TEST(at_end(results).error_max.value() < 3e-8);
        CHECK_NEAR(results.balance[0].rest.value(), 0, 1e-6);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_field_with_no_capacity_starts_consistent) {
  std::vector<std::string> term = terms.back();
  term.insert(term.end(), {"time.scheme=R22", "time.steps=4", "output.times=[0]"});
  CHECK_NEAR(solved(manufactured, term).outputs[0].fields[1].max, 2, 1e-7);
}

BOOST_AUTO_TEST_CASE(fluxes_are_those_of_the_exact_solution_and_add_up_to_the_balance) {
  const std::string plate = R"toml(
[mesh]
box = [[0, 1], [0, 1]]
cells = [3, 4]
element = "P2"
[equation]
capacity = 3
diffusion = 2
velocity = [1, 0]
source = "3*(x^2 + 2*y) + 2*x*(1 + t) - 4*(1 + t)"
[exact]
u = "(1 + t)*(x^2 + 2*y)"
[initial]
u = "exact"
[[boundary]]
where = "all"
dirichlet = "exact"
[[boundary]]
where = "top"
when = "x < 0.6"
neumann = "4*(1 + t)"
[time]
end = 1
scheme = "R23"
steps = 3
[output]
fluxes = ["left", "right", "bottom", "top", "all"]
)toml";
  for (const std::string variant :
       {"mesh.element=P2", "mesh.element=DG2", "equation.stabilization=supg",
        "equation.capacity=3 + 0*t + (u - (1 + t)*(x^2 + 2*y))"}) {
    BOOST_TEST_CONTEXT(variant) {
      const runtime::Results results = solved(plate, {variant});
      const std::array<double, 5> inflows{2, 8 - 4, -8, 8, 6};
      for (std::size_t k = 0; k < inflows.size(); ++k)
        CHECK_NEAR(at_end(results).fluxes[k].second, inflows[k], 1e-7);
      CHECK_NEAR(results.balance[0].change, 4, 1e-8);
      CHECK_NEAR(results.balance[0].sides, 4.5, 1e-8);
      CHECK_NEAR(results.balance[0].sources, -0.5, 1e-8);
    }
  }
}

BOOST_AUTO_TEST_CASE(steps_that_cross_a_melting_front_keep_the_heat) {
  const std::string file = SOURCE_DIR "/tests/problems/melting.toml";
  for (const std::string scheme : {"backward-euler", "R23", "bdf-2"}) {
    BOOST_TEST_CONTEXT(scheme) {
      const runtime::Results results = solved(file, {"time.scheme=" + scheme, "time.steps=20",
                                                     "boundary=[{where = 'left', neumann = 3}]"});
      CHECK_NEAR(results.balance[0].change, 1.5, 1e-10);
      BOOST_TEST(at_end(results).probes[0] > 0);  // the front has crossed 50 cells
    }
  }
}

BOOST_AUTO_TEST_CASE(the_limiter_keeps_the_bounds_and_the_integral) {
  const runtime::Results front =
      solved("front", {"equation.stabilization=limited", "mesh.cells=[20,20]"});
  for (const runtime::Output& output : front.outputs) {
    BOOST_TEST(output.fields[0].min >= 0);
    BOOST_TEST(output.fields[0].max <= 1);
  }
  const std::string square = R"toml(
[mesh]
box = [[0, 1]]
cells = [100]
periodic = ["x"]
[equation]
velocity = [1]
stabilization = "limited"
[exact]
u = "abs(x - 0.5) < 0.205"
[initial]
u = "exact"
[time]
end = 1
scheme = "R23"
steps = 40
)toml";
  const runtime::FieldSummary moved = at_end(solved(square));
  CHECK_NEAR(moved.integral, 0.41, 1e-13);
  BOOST_TEST((moved.min >= 0 && moved.max <= 1 && moved.max > 0.99));
  const runtime::FieldSummary grown =
      at_end(solved(square, {"equation.source=20*u*(1 - u)", "initial.u=(abs(x - 0.5) < 0.2)/2"}));
  BOOST_TEST((grown.min >= 0 && grown.max <= 1 + 1e-12 && grown.max > 0.99));
}

BOOST_AUTO_TEST_CASE(what_cannot_work_is_refused_with_the_reason) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{"equation.stored=u^3", "time.scheme=gauss-2"}, "the mass depends on t or u"},
      {{"equation.capacity=x < 0.5", "time.scheme=rk4"}, "the mass matrix is singular"},
      {{"equation.capacity=2", "time.scheme=tg3-split"}, "cannot take a capacity"},
      {{"equation.capacity=0"}, "only the gradient of u"},
      {{"equation.capacity=-2"}, "the capacity is negative"},
      {{"equation.stored=-u^3"}, "falls as u rises"},
      {{"equation.stored=u", "equation.capacity=1"}, "keep one"},
      {{"equation.stored=u^3", "equation.stabilization=supg"}, "no `stored`"},
      {{"equation.stabilization=limited"}, "Q1 or P1"},
      {{"equation.stabilization=limited", "mesh.element=P1", "time.scheme=bdf-2"}, "past steps"},
      {{"equation.source=grad_x(u)", "mesh.element=DG1"}, "misses the jumps"},
      {{"equation.source=grad_y(u)"}, "no grad_y"},
      {{"equation.source=grad_x(grad_x(u))"}, "no second derivatives"},
      {{"equation.source=log(1 - u)"}, "logarithm"},
      {{"mesh.coordinates=spherical", "mesh.box=[[-1, 1]]"}, "x is the radius"},
      {{"mesh.coordinates=spherical", "boundary=[{where = 'left', dirichlet = 1}]"}, "no area"},
      {{"boundary[0].when=x < 0.5"}, "would do nothing"},
      {{"region=[{when = 'x > 2', source = 1}]"}, "would do nothing"},
      {{"point_source=[{at = [2], rate = 1}]"}, "outside the mesh"},
      {{"output.fluxes=['lfet']"}, "did you mean 'left'"},
      {{"time.steady=true"}, "depends on t"}};
  for (const auto& [assignments, reason] : cases) {
    std::vector<std::string> all{"time.scheme=R23", "time.steps=2"};
    all.insert(all.end(), assignments.begin(), assignments.end());
    CHECK_CONTAINS(message_of<input::InputError>([&] { (void)solved(manufactured, all); }), reason);
  }
}

BOOST_AUTO_TEST_CASE(a_steady_state_is_the_one_that_the_problem_reaches) {
  const auto steady = [](const std::string& source) {
    return solved(manufactured, {"time={steady = true}", "boundary=[]", "initial.u=0.01*(1 + x)",
                                 "exact={}", "equation.source=" + source});
  };
  CHECK_NEAR(at_end(steady("u*(1 - u)")).min, 1, 1e-12);  // and not the nearer root, 0
  CHECK_NEAR(at_end(steady("0")).max, 0.015, 1e-11);
  for (const std::string endless : {"1", "2 + sin(u)"})
    CHECK_CONTAINS(message_of<StepFailure>([&] { steady(endless); }), "no steady state");
}

BOOST_AUTO_TEST_CASE(a_steady_state_is_reached_beside_very_thin_cells) {
  const std::string text =
      R"toml(mesh = {box = [[0, 1]], cells = [40], element = "Q2", grading = [1e9]}
equation.diffusion = 1
exact.u = "1 + x"
initial.u = 1
boundary = [{where = "all", dirichlet = "exact"}]
time.steady = true
)toml";
  CHECK_NEAR(at_end(solved(text)).error_max.value(), 0, 1e-11);
  CHECK_NEAR(at_end(solved(text, {"equation.diffusion=u", "equation.source=-1"})).error_max.value(),
             0, 1e-10);
}

BOOST_AUTO_TEST_CASE(a_resumed_run_goes_on_with_its_store_its_fluxes_and_its_balance) {
  const Sandbox box;
  const std::string run =
      "solve " SOURCE_DIR "/tests/problems/infiltration.toml --set 'output.fluxes=[\"left\"]' ";
  const auto whole = box.json(run);
  box.output("stagecraft " + run + "--set time.end=3000 -o part");
  const auto resumed = box.json(run + "-o part --resume");
  BOOST_TEST(resumed["outputs"][0]["fields"]["h"]["fluxes"]["left"].get<double>() > 0);
  for (const std::string key : {"change", "sides"})
    CHECK_NEAR(
        resumed["balance"]["h"][key].get<double>() / whole["balance"]["h"][key].get<double>(), 1,
        1e-6);
}

BOOST_AUTO_TEST_SUITE_END()
