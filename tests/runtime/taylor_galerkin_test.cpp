// Reference values are from an independent implementation of the published schemes.
#include "input/input_error.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(taylor_galerkin)

BOOST_AUTO_TEST_CASE(the_shock) {
  for (const auto& [scheme, dt, front, integral, high, low] :
       {std::tuple{"tg3", 0.005, "0.504238", "0.503816", "1.047823", "-0.173827"},
        {"tg3", 0.01, "0.505349", "0.505380", "1.000000", "-0.020136"},
        {"tg2", 0.005, "0.504104", "0.503699", "1.050171", "-0.200823"},
        {"tg2pe", 0.005, "0.503173", "0.503425", "1.209268", "-0.211226"}}) {
    const runtime::Results results =
        solved("taylor-galerkin/shock",
               {std::string("time.scheme=") + scheme, fmt::format("time.dt={}", dt)});
    const std::vector<double>& u = results.solution;
    std::size_t k = u.size() - 1;
    while (u[k] < 0.5) --k;
    CHECK_PRINTED((static_cast<double>(k) + (u[k] - 0.5) / (u[k] - u[k + 1])) / 100, front);
    CHECK_PRINTED(at_end(results).integral, integral);
    CHECK_PRINTED(at_end(results).max, high);
    CHECK_PRINTED(at_end(results).min, low);
    BOOST_TEST(results.statistics.linear_solves == results.statistics.steps);
  }
  CHECK_CONTAINS(
      message_of<StepFailure>([] { solved("taylor-galerkin/shock", {"time.dt=0.0125"}); }),
      "blew up");
  CHECK_CONTAINS(message_of<StepFailure>([] {
                   solved("taylor-galerkin/shock", {"time.dt=0.01", "time.scheme=tg2"});
                 }),
                 "blew up");
}

BOOST_AUTO_TEST_CASE(the_n_wave) {
  for (const auto& [scheme, nu, cells, error] : {std::tuple{"tg3-split", 0.005, 100, "9.5283e-4"},
                                                 {"tg3-split", 0.005, 400, "2.5185e-4"},
                                                 {"tg3-split", 0.0005, 100, "1.4445e-2"},
                                                 {"tg3-split", 0.0005, 200, "4.7687e-3"},
                                                 {"eg", 0.0005, 100, "6.2409e-2"},
                                                 {"tg3-strang", 0.005, 100, "1.891e-4"},
                                                 {"tg3-strang", 0.005, 400, "1.189e-5"}}) {
    CHECK_PRINTED(
        error_of("taylor-galerkin/n-wave", scheme, cells,
                 {fmt::format("parameters.nu={}", nu), fmt::format("mesh.cells=[{}]", cells)}),
        error);
  }
}

BOOST_AUTO_TEST_CASE(smooth_burgers_in_either_form) {
  for (const auto& [scheme, coarse, fine] : {std::tuple{"tg2", "8.318e-5", "2.100e-5"},
                                             {"tg3", "5.208e-5", "1.297e-5"},
                                             {"tg2pe", "9.994e-5", "2.517e-5"},
                                             {"3tg", "5.094e-5", "1.269e-5"}}) {
    CHECK_PRINTED(error_of("taylor-galerkin/smooth-burgers", scheme, 20), coarse);
    CHECK_PRINTED(error_of("taylor-galerkin/smooth-burgers", scheme, 40,
                           {"mesh.cells=[200]", "equation={velocity=['u']}"}),
                  fine);
  }
}

BOOST_AUTO_TEST_CASE(the_gaussian_and_viscous_burgers) {
  const std::vector<std::string> ends{
      "boundary=[{where='left',dirichlet=0},{where='right',dirichlet='exact'}]"};
  CHECK_PRINTED(error_of("gaussian", "3tg", 123, ends), "1.5648e-3");
  CHECK_PRINTED(error_of("gaussian", "tg2pe", 292, ends), "1.2065e-2");
  for (const auto& [scheme, steps, middle, wall] :
       {std::tuple{"3tg", 10998, "0.3767225", "0.7282184"},
        {"tg2pe", 13809, "0.3767224", "0.7281474"}}) {
    const runtime::Results results = solved(
        "burgers-1d", {std::string("time.scheme=") + scheme, fmt::format("time.steps={}", steps)});
    CHECK_PRINTED(at_end(results).probes[1], middle);
    CHECK_PRINTED(at_end(results).probes[3], wall);
  }
}

const std::string slanted = R"toml(
mesh = {box = [[0, 1], [0, 1]], cells = [3, 3]}
equation = {velocity = ["1 + t*y", "x"], reaction = "x", source = "(1 + x + 2*y)*(3*cos(3*t) + x*sin(3*t)) + (1 + t*y + 2*x)*sin(3*t)"}
exact.u = "(1 + x + 2*y)*sin(3*t)"
initial.u = "exact"
boundary = [{where = ["left", "bottom"], dirichlet = "exact"}]
time = {scheme = "tg2", end = 0.5, steps = 1}
)toml";

BOOST_AUTO_TEST_CASE(orders_in_time_with_data_that_move) {
  // The elements hold this solution, so all error is from the steps.
  for (const std::string element : {"Q1", "P2", "DG1"}) {
    for (const auto& [scheme, order] : {std::pair{"tg2", 2},
                                        {"tg2pe", 2},
                                        {"tg3", 3},
                                        {"ttg3", 3},
                                        {"tg4", 4},
                                        {"r22-two-derivative", 4}}) {
      const auto error = [&, name = scheme](int steps) {
        return error_of(slanted, name, steps, {"mesh.element=" + element});
      };
      BOOST_TEST_CONTEXT(scheme << " on " << element) {
        CHECK_NEAR(std::log2(error(80) / error(160)), order, 0.15);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_scheme_that_cannot_names_one_that_can) {
  for (const auto& [problem, change, message] :
       {std::tuple{"gaussian", "time.scheme=tg3",
                   "tg3 is for convection alone, and this problem has diffusion; use tg3-strang"},
        {"taylor-galerkin/shock", "time.tol=1e-4", "use R23"},
        {"taylor-galerkin/shock", "equation.stabilization=supg", "use R22"}}) {
    const std::string name = problem;
    const std::vector<std::string> changes{change};
    CHECK_CONTAINS(message_of<input::InputError>([&] { solved(name, changes); }), message);
  }
}

BOOST_AUTO_TEST_SUITE_END()
