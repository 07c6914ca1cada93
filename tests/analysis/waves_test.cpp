#include <numbers>

#include "analysis/dispersion/courant_limits.hpp"
#include "analysis/dispersion/problem_numbers.hpp"
#include "analysis/stability/boundary_locus.hpp"
#include "driver/runnable.hpp"
#include "generator/reading/scheme_names.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(waves)
using analysis::Complex;
using analysis::Discretization;
using analysis::FullyDiscrete;
using analysis::SpaceKind;
using analysis::Stabilization;
using std::numbers::pi;

analysis::Method method(const std::string& name) {
  const generator::Derivation d = derive(scheme_from(name), 20);
  analysis::Method result = driver::method_for(d.scheme, d.summary);
  driver::add_shape(result, d);
  return result;
}

analysis::Dispersion wave(const std::string& name, double xi, analysis::StepNumbers step,
                          const Discretization& space = {}) {
  return FullyDiscrete(method(name), space).dispersion({xi}, step)[0];
}

double critical(const std::string& name, const analysis::Regime& regime,
                const Discretization& space = {}) {
  return critical_courant(FullyDiscrete(method(name), space), regime);
}

BOOST_AUTO_TEST_CASE(the_kernels_give_the_exact_stability_function) {
  std::vector<std::string> names = generator::runge_kutta_names();
  names.insert(names.end(),
               {"radau-iia-9", "gauss-20", "R07", R"({"A": [[1, -1], [1, -1]], "b": [0.5, 0.5]})"});
  for (const std::string& name : names) {
    const generator::RationalFunction r = stability_function(runge_kutta_from(name));
    const analysis::Amplifier amplify({name, plan_of(name)});
    for (const Complex z :
         {Complex(-0.5, 0.25), Complex(0, 3), Complex(-8, -5), Complex(0.75, 0)}) {
      const generator::BigComplex point =
          cln::complex(generator::to_rational(z.real()), generator::to_rational(z.imag()));
      const generator::BigComplex exact =
          approximate(r.numerator, 40)(point) / approximate(r.denominator, 40)(point);
      const Complex expected(generator::to_double(cln::realpart(exact)),
                             generator::to_double(cln::imagpart(exact)));
      BOOST_TEST_CONTEXT(name << " at " << z) {
        CHECK_NEAR(std::abs(amplify(z) - expected), 0, 2e-12 * (1 + std::abs(expected)));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_fourier_table) {
  struct Row {
    const char* name;
    std::array<double, 7> values;
  };
  for (const auto& [name, values] :
       {Row{"R11", {1, -0.26503496, -0.50402940, 0.75398835, -0.02900290, 0.91554913, 0.97354950}},
        {"R12",
         {0.80961245, -0.07259599, -0.30357268, 0.72360947, -0.01018263, 1.04888804, 0.71141457}},
        {"R22", {1, -0.03189674, -0.18734008, 0.72322902, -0.00200831, 1.05059317, 0.88761580}},
        {"R23",
         {0.98375454, -0.00543662, -0.08139192, 0.72285600, -0.00231264, 1.05226588, 0.80978789}},
        {"R33", {1, -0.00361107, -0.04302114, 0.72282992, -0.00227111, 1.05238287, 0.85549664}}}) {
    const analysis::Dispersion mixed = wave(name, pi / 4, {1, 0.5});
    const std::array found{
        wave(name, pi / 4, {3, 0}).amplification,
        *wave(name, pi / 4, {3, 0}).phase_error,
        *wave(name, pi / 4, {6, 0}).phase_error,
        mixed.amplification,
        *mixed.phase_error,
        *mixed.damping_ratio,
        wave(name, pi / 4, {3, 0}, {SpaceKind::line, Stabilization::least_squares}).amplification};
    for (std::size_t k = 0; k < found.size(); ++k) {
      BOOST_TEST_CONTEXT(name << ", column " << k) { CHECK_NEAR(found[k], values[k], 5.1e-9); }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_critical_courant_table) {
  CHECK_NEAR(critical("R20", {0, 1.0}), 1.0 / 6, 5e-7);
  BOOST_TEST(critical("R20", {}) == 0);
  CHECK_NEAR(critical("R30", {0, 1.0}), 0.209395, 5e-7);
  CHECK_NEAR(critical("R30", {0, 10.0 / 3}), 0.697985, 5e-7);
  CHECK_NEAR(critical("R30", {}), 1, 5e-7);
  CHECK_NEAR(critical("R40", {0, 1.0}), 0.232108, 5e-7);
  CHECK_NEAR(critical("R40", {0, 10.0 / 3}), 0.773693, 5e-7);
  CHECK_NEAR(critical("R40", {}), 1.632993, 5e-7);
  BOOST_TEST(std::isinf(critical("R33", {0, 1.0})));
}

BOOST_AUTO_TEST_CASE(textbook_limits_of_other_spaces) {
  CHECK_NEAR(critical("R10", {}, {SpaceKind::upwind}), 1, 1e-6);
  CHECK_NEAR(critical("R10", {0, 1.0}, {SpaceKind::central}), 0.5, 1e-6);  // d <= 1/2
  CHECK_NEAR(critical("R10", {0, 20.0}, {SpaceKind::lumped}), 0.1, 1e-6);  // c^2 <= 2d
  CHECK_NEAR(critical("R10", {0.125}, {SpaceKind::central}), 0.5, 1e-6);
  BOOST_TEST(critical("R10", {0.6}, {SpaceKind::central}) == 0);
  BOOST_TEST(critical("R10", {}, {SpaceKind::line, Stabilization::supg}) == 0);
  CHECK_NEAR(critical("rk4", {}, {SpaceKind::exact}), std::sqrt(8.0) / pi, 1e-6);
  CHECK_NEAR(critical("rk4", {}, {.degree = 2}), 2.0 / 3,
             1e-6);  // the top frequency is 3 sqrt(2)
  CHECK_NEAR(critical("R30", {}, {SpaceKind::square, Stabilization::none, 45}), std::sqrt(0.5),
             1e-6);
  for (const char* name : {"R11", "R22", "R23", "R33"})
    BOOST_TEST(std::isinf(critical(name, {}, {SpaceKind::line, Stabilization::least_squares})),
               name);
}

BOOST_AUTO_TEST_CASE(the_phase_is_followed_through_many_turns) {
  // Each pole of a diagonal approximant turns the phase by twice its own angle.
  const analysis::Method r88 = method("R88");
  for (const double c : {5.0, 40.0, 1000.0, 1e5}) {
    for (const double xi : {1.0, 3.1}) {
      double phase = 0;
      for (const Complex pole : r88.poles)
        phase += 2 * std::arg(1.0 + Complex(0, c * std::sin(xi)) / pole);
      CHECK_NEAR(*FullyDiscrete(r88, {SpaceKind::central}).dispersion({xi}, {c, 0})[0].phase_error,
                 phase / (c * xi) - 1, 1e-9);
    }
  }
}

BOOST_AUTO_TEST_CASE(group_velocity_and_the_branches_of_quadratic_elements) {
  CHECK_NEAR(*wave("R11", 1, {2, 0}, {SpaceKind::exact}).group_velocity, 0.5,
             1e-8);  // 1 / (1 + (c xi / 2)^2)
  CHECK_NEAR(*wave("R66", pi, {0.01, 0}).group_velocity, -3, 1e-6);
  CHECK_NEAR(*wave("R22", pi, {1e5, 0}).group_velocity, -3, 1e-4);
  BOOST_TEST(!wave("R22", 1e-4, {1, 1e-9}).damping_ratio);
  const analysis::SpatialOperator p2({.degree = 2});
  for (const double xi : {0.5, 2.0, 4.0, 6.0}) {
    const double frequency =
        (-2 * std::sin(xi) + std::sqrt((1 - std::cos(xi)) * (19 - std::cos(xi)))) /
        (3 - std::cos(xi)) * 2;
    CHECK_NEAR(*exact_in_time(p2, xi, {1, 0}).phase_error, frequency / xi - 1, 1e-12);
  }
  CHECK_NEAR(*exact_in_time(p2, 2 * pi, {0, 1}).damping_ratio, 60 / (4 * pi * pi), 1e-12);
}

BOOST_AUTO_TEST_CASE(stabilization_with_diffusion_keeps_the_phase_to_fourth_order) {
  for (const Stabilization kind : {Stabilization::supg, Stabilization::least_squares}) {
    const auto error = [&](double xi) {
      return *wave("R33", xi, {1, 0.5}, {SpaceKind::line, kind}).phase_error;
    };
    CHECK_NEAR(std::log2(error(0.1) / error(0.05)), 4, 0.05);
  }
  // Without diffusion, SUPG's symbol on linear elements has a closed form.
  const double xi = 1.3;
  const Complex g =
      -Complex(1 - std::cos(xi), std::sin(xi)) / Complex((2 + std::cos(xi)) / 3, -std::sin(xi) / 2);
  CHECK_NEAR(wave("R11", xi, {1, 0}, {SpaceKind::line, Stabilization::supg}).amplification,
             std::abs((2.0 + g) / (2.0 - g)), 1e-14);
}

/// G of the wave exp(i k·x), from one finite element step of its real and imaginary parts.
Complex measured(const std::string& mesh, const std::string& velocity, const std::string& phase,
                 const std::string& scheme, analysis::StepNumbers step,
                 Stabilization kind = Stabilization::none) {
  const runtime::Results results =
      solved(fmt::format("mesh = {}\nequation = {{fields = ['re', 'im'], velocity = {}, diffusion "
                         "= {}}}\ninitial = "
                         "{{re = 'cos({})', im = 'sin({})'}}\n"
                         "time = {{scheme = '{}', end = {}, steps = 1}}\n",
                         mesh, velocity, step.diffusion / step.courant, phase, phase, scheme,
                         step.courant),
             {fmt::format("equation.stabilization={}",
                          analysis::stabilization_names[static_cast<std::size_t>(kind)])});
  return {results.solution[0], results.solution[1]};  // at the origin
}

void check_prediction(const analysis::Dispersion& predicted, Complex g) {
  CHECK_NEAR(std::abs(g), predicted.amplification, 1e-8);
  const double lag = predicted.step.courant * predicted.xi * (1 + predicted.phase_error.value());
  CHECK_NEAR(std::remainder(std::arg(g) + lag, 2 * pi), 0, 1e-8);
}

BOOST_AUTO_TEST_CASE(predictions_equal_periodic_finite_element_runs) {
  for (const char* name :
       {"R11", "R12", "R23", "R33", "R22-nested", "gauss-3", "sdirk-4", "radau-iia-6", "rk4"}) {
    for (const analysis::StepNumbers step : {analysis::StepNumbers{1, 0.2}, {3, 0}}) {
      BOOST_TEST_CONTEXT(name << ", c = " << step.courant) {
        check_prediction(wave(name, pi / 4, step),
                         measured("{box = [[0, 16]], cells = [16], periodic = ['x']}", "[1]",
                                  "pi/4*x", name, step));
        check_prediction(
            wave(name, 5 * pi / 8, step,
                 {SpaceKind::square, Stabilization::none, std::atan2(3, 4) * 180 / pi}),
            measured("{box = [[0, 4], [0, 16]], cells = [4, 16], periodic = ['x', 'y']}",
                     "[0.8, 0.6]", "pi/8*(4*x + 3*y)", name, step));
      }
    }
  }
}

const std::string periodic_line = "{box = [[0, 16]], cells = [16], periodic = ['x']}";

BOOST_AUTO_TEST_CASE(a_periodic_run_gives_the_tabulated_damping_of_least_squares) {
  for (const auto& [name, amplification] : {std::pair{"R11", 0.97354950},
                                            {"R12", 0.71141457},
                                            {"R22", 0.88761580},
                                            {"R23", 0.80978789},
                                            {"R33", 0.85549664}}) {
    CHECK_NEAR(std::abs(measured(periodic_line, "[1]", "pi/4*x", name, {3, 0},
                                 Stabilization::least_squares)),
               amplification, 5e-9);
  }
}

BOOST_AUTO_TEST_CASE(stabilized_predictions_equal_periodic_runs) {
  for (const Stabilization kind : {Stabilization::least_squares, Stabilization::supg}) {
    for (const char* name :
         {"R01", "R11", "R13", "R22", "R23", "R55", "R11-nested", "R23-nested"}) {
      for (const analysis::StepNumbers step : {analysis::StepNumbers{1, 0.5}, {20, 0}, {5, 30}}) {
        BOOST_TEST_CONTEXT(name << ", c = " << step.courant << ", kind "
                                << static_cast<int>(kind)) {
          check_prediction(wave(name, pi / 4, step, {SpaceKind::line, kind}),
                           measured(periodic_line, "[1]", "pi/4*x", name, step, kind));
          check_prediction(
              wave(name, 5 * pi / 8, step, {SpaceKind::square, kind, std::atan2(3, 4) * 180 / pi}),
              measured("{box = [[0, 4], [0, 16]], cells = [4, 16], periodic = ['x', 'y']}",
                       "[0.8, 0.6]", "pi/8*(4*x + 3*y)", name, step, kind));
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(quadratic_elements_keep_the_physical_branch_in_a_long_run) {
  // Diffusion removes the other branch, and then each step multiplies by the predicted G.
  const auto origin = [](int steps, std::string_view kind) {
    const runtime::Results results = solved(
        "mesh = {box = [[0, 8]], cells = [8], periodic = ['x'], element = 'P2'}\nequation = "
        "{fields = ['re', 'im'], velocity = [1], diffusion = 0.2}\n"
        "initial = {re = 'cos(pi/4*x)', im = 'sin(pi/4*x)'}\ntime = {scheme = 'R23', dt = 1}\n",
        {fmt::format("time.end={}", steps), fmt::format("equation.stabilization={}", kind)});
    return Complex(results.solution[0], results.solution[1]);
  };
  for (std::size_t k = 0; k < 3; ++k) {
    const std::string_view kind = analysis::stabilization_names[k];
    check_prediction(
        wave("R23", pi / 4, {1, 0.2}, {SpaceKind::line, static_cast<Stabilization>(k), 0, 2}),
        origin(13, kind) / origin(12, kind));
  }
}

BOOST_AUTO_TEST_CASE(advice_meets_the_budget_exactly) {
  const analysis::Method r22 = method("R22");
  const analysis::StepAdvice advice = advise_step(FullyDiscrete(r22, {}), {}, pi / 4, 0.03189674);
  CHECK_NEAR(advice.max_courant, 3, 1e-6);
  CHECK_NEAR(advice.cost, 2.0 / 3, 1e-6);
  BOOST_TEST((advise_step(FullyDiscrete(r22, {}), {}, pi / 4, 0.002).limited_by ==
              analysis::StepLimit::mesh));
  const analysis::Method r30 = method("R30");
  const analysis::StepAdvice limited = advise_step(FullyDiscrete(r30, {}), {}, pi / 4, 0.1);
  BOOST_TEST((limited.limited_by == analysis::StepLimit::stability));
  CHECK_NEAR(limited.max_courant, 1, 1e-6);
}

BOOST_AUTO_TEST_CASE(numbers_and_warnings_from_problem_files) {
  const analysis::ProblemNumbers gaussian = analysis::problem_numbers(problem_from("gaussian"));
  CHECK_NEAR(gaussian.step.courant, 6, 1e-12);
  CHECK_NEAR(gaussian.step.diffusion, 1.2, 1e-12);
  CHECK_NEAR(analysis::problem_numbers(problem_from("burgers-1d")).step.courant, 1000.0 / 167,
             1e-9);
  CHECK_NEAR(analysis::problem_numbers(problem_from("cosine-hill")).discretization.angle, 45, 1e-9);
  const double limit = critical("rk4", {0, 5.0});
  const auto warning = [](double dt) {
    return step_warnings(problem_from("gaussian", {fmt::format("time.dt={}", dt)}), method("rk4"));
  };
  BOOST_TEST(warning(0.99 * limit).empty());
  CHECK_CONTAINS(warning(1.05 * limit).at(0), "expected to be unstable");
  BOOST_TEST(step_warnings(problem_from("gaussian"), method("R11")).empty());
  const auto implicit = [](const std::vector<std::string>& changes) {
    return step_warnings(problem_from("gaussian", changes), method("R23")).at(0);
  };
  CHECK_CONTAINS(implicit({"equation.source=2*u"}), "can grow by exp(12)");
  CHECK_CONTAINS(implicit({"boundary=[]", "time.end=1e14", "time.steps=2"}),
                 "round-off can shift the mean");
}

BOOST_AUTO_TEST_CASE(internal_amplification) {
  // The midpoint rule has z / (1 - z/2). In R20 it is z, which reaches sqrt(2 + 2 sqrt(2)).
  CHECK_NEAR(analysis::internal_amplification(method("gauss-1")), 2, 1e-3);
  CHECK_NEAR(analysis::internal_amplification(method("R20")), std::sqrt(2 + std::sqrt(8.0)), 1e-3);
  BOOST_TEST(analysis::internal_amplification(method("forward-euler")) == 0);
  BOOST_TEST(std::isinf(analysis::internal_amplification(method("lobatto-iiib-3"))));
}

BOOST_AUTO_TEST_SUITE_END()
