#include <numbers>

#include "analysis/dispersion/courant_limits.hpp"
#include "analysis/dispersion/problem_numbers.hpp"
#include "driver/analyze/analyze.hpp"
#include "driver/runnable.hpp"
#include "input/input_error.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(high_degree_waves)

using analysis::Complex;
using analysis::Discretization;
using analysis::SpaceKind;
using analysis::SpatialOperator;
using std::numbers::pi;

analysis::Method method(const std::string& name) {
  const generator::Scheme scheme = scheme_from(name);
  analysis::Method result = driver::method_for(scheme, summarize(scheme));
  driver::add_shape(result, derive(scheme, 20));
  return result;
}

Discretization space(const std::string& name, const std::string& stabilization = "none") {
  return driver::wave_settings({.schemes = {}, .space = name, .stabilization = stabilization})
      .discretization;
}

/// (p! / (2p + 1)!)^2 / 2
double leading_factor(std::size_t degree) {
  const auto p = static_cast<double>(degree);
  return std::pow(std::tgamma(p + 1) / std::tgamma(2 * p + 2), 2) / 2;
}

/// The limit of error(xi) / xi^power, from an expansion in xi^2.
template <class Error>
double leading_term(Error error, double xi, double power) {
  const auto scaled = [&](double at) { return error(at) / std::pow(at, power); };
  return (8 * scaled(xi) - 6 * scaled(std::sqrt(2.0) * xi) + scaled(2 * xi)) / 3;
}

// Ainsworth, "Dispersive behaviour of high order finite element schemes for the one-way wave
// equation". The error has order 2p + 2 at odd degrees, and 2p at even ones.
BOOST_AUTO_TEST_CASE(continuous_elements_have_ainsworths_phase_error) {
  for (std::size_t degree = 1; degree <= 4; ++degree) {
    const auto p = static_cast<double>(degree);
    const SpatialOperator line({.degree = degree});
    const bool is_odd = degree % 2 == 1;
    const double expected =
        leading_factor(degree) * (is_odd ? -(p + 1) / (2 * p + 3) : (2 * p + 1) / (p + 1));
    const auto error = [&](double xi) { return *exact_in_time(line, xi, {1, 0}).phase_error; };
    CHECK_NEAR(leading_term(error, 0.12 * p, is_odd ? 2 * p + 2 : 2 * p) / expected, 1, 2e-3);
  }
}

// At every xi: a line of upwind cells passes a wave on by the Pade approximant [p/p+1] of exp(-z).
// Ainsworth, "Dispersive and dissipative behaviour of high order discontinuous Galerkin finite
// element methods".
BOOST_AUTO_TEST_CASE(every_branch_of_discontinuous_elements_solves_the_pade_relation) {
  const auto pade_sum = [](double own, double other, Complex z) {
    Complex sum = 0;
    Complex term = 1;
    for (int k = 0; k <= own; ++k) {
      sum += term;
      term *= z * (own - k) / ((own + other - k) * (k + 1));
    }
    return sum;
  };
  for (std::size_t degree = 1; degree <= 6; ++degree) {
    const auto p = static_cast<double>(degree);
    const SpatialOperator line({.space = SpaceKind::discontinuous, .degree = degree});
    for (const double xi : {0.3, 2.0, 1.1 * p}) {
      const std::vector<Complex> rates = line.rates({xi, 0}, {1, 0});
      BOOST_TEST(rates.size() == degree + 1);
      for (const Complex z : rates)
        CHECK_NEAR(std::abs(pade_sum(p, p + 1, -z) / pade_sum(p + 1, p, z) - std::polar(1.0, xi)),
                   0, 1e-10);
      CHECK_NEAR(std::abs(line.own_rate({xi, 0}, {1, 0}) + Complex(0, xi)), 0,
                 xi > p + 0.5 ? 0.2 : 0.02);
    }
  }
}

// Ainsworth, "Discrete dispersion relation for hp-version finite element approximation at high wave
// number": the eigenvalue exceeds xi^2 by the share (p! / (2p)!)^2 xi^2p / (2p + 1).
BOOST_AUTO_TEST_CASE(continuous_elements_have_ainsworths_damping_error) {
  for (std::size_t degree = 1; degree <= 6; ++degree) {
    const auto p = static_cast<double>(degree);
    const SpatialOperator line({.degree = degree});
    const auto error = [&](double xi) {
      return *exact_in_time(line, xi, {0, 1}).damping_ratio - 1;
    };
    CHECK_NEAR(
        leading_term(error, 0.04 * p * p + 0.1, 2 * p) / (2 * (2 * p + 1) * leading_factor(degree)),
        1, 0.02);
  }
}

BOOST_AUTO_TEST_CASE(the_aliases_of_a_wave_share_out_all_branches) {
  for (const char* name : {"P3", "P4", "P7", "P8", "DG2", "DG5", "Q3"}) {
    const SpatialOperator cells(space(name));
    for (const analysis::StepNumbers step : {analysis::StepNumbers{1, 0}, {1, 0.1}, {0, 1}}) {
      const analysis::WaveVector wave{2.1, name[0] == 'Q' ? 0.7 : 0};
      Complex sum = 0;
      for (const analysis::WaveVector& alias : cells.aliases(wave))
        sum += cells.own_rate(alias, step);
      const analysis::Symbol rate = cells.rate(wave, step);
      CHECK_NEAR(std::abs(sum - rate.trace()), 0, 1e-11 * rate.norm());
    }
  }
}

/// Diffusion removes the other branches, and then each step multiplies by the predicted G.
BOOST_AUTO_TEST_CASE(predictions_equal_periodic_runs) {
  for (const auto& [name, stabilization, scheme] : {std::tuple{"P3", "none", "R23"},
                                                    {"P4", "supg", "R12"},
                                                    {"P3", "least-squares", "R23"},
                                                    {"Q5", "none", "R12"},
                                                    {"P6", "none", "bdf-2"},
                                                    {"P3", "none", "ars-222"},
                                                    {"DG1", "none", "R23"},
                                                    {"DG4", "none", "R12"},
                                                    {"DG3", "none", "ars-222"},
                                                    {"Q3", "supg", "R23"}}) {
    const bool is_square = name[0] == 'Q';
    const char* const phase = is_square ? "pi/2*x + 2*pi/3*y" : "2*pi/3*x";
    const auto origin = [&, name = name, stabilization = stabilization,
                         scheme = scheme](int steps) {
      const runtime::Results results = solved(fmt::format(
          "mesh = {{{}, element = '{}'}}\nequation = {{fields = ['re', 'im'], velocity = {}, "
          "diffusion "
          "= 0.2, stabilization = '{}'}}\ninitial = {{re = 'cos({})', im = 'sin({})'}}\n"
          "time = {{scheme = '{}', end = {}, dt = 0.25}}\n",
          is_square ? "box = [[0, 4], [0, 3]], cells = [4, 3], periodic = ['x', 'y']"
                    : "box = [[0, 3]], cells = [3], periodic = ['x']",
          name, is_square ? "[0.6, 0.8]" : "[1]", stabilization, phase, phase, scheme,
          0.25 * steps));
      return Complex(results.solution[0], results.solution[1]);
    };
    BOOST_TEST_CONTEXT(name << ", " << stabilization << ", " << scheme) {
      Discretization cells = space(name, stabilization);
      cells.angle = std::atan2(4, 3) * 180 / pi;
      const analysis::Method steps = method(scheme);
      const double xi = is_square ? 5 * pi / 6 : 2 * pi / 3;
      const auto wave = analysis::FullyDiscrete(steps, cells).dispersion({xi}, {0.25, 0.05})[0];
      const Complex g = origin(41) / origin(40);
      CHECK_NEAR(std::abs(g), wave.amplification, 1e-7);
      CHECK_NEAR(-std::arg(g), 0.25 * xi * (1 + *wave.phase_error), 1e-7);
    }
  }
}

// Cockburn and Shu, "Runge-Kutta discontinuous Galerkin methods for convection-dominated problems",
// whose numbers are rounded down.
BOOST_AUTO_TEST_CASE(discontinuous_elements_have_the_published_courant_limits) {
  const auto limit = [](const char* scheme, std::size_t degree) {
    const analysis::Method steps = method(scheme);
    return analysis::critical_courant(
        {steps, {.space = SpaceKind::discontinuous, .degree = degree}}, {});
  };
  constexpr std::array third{0.409, 0.209, 0.130, 0.089, 0.066, 0.051};
  constexpr std::array fourth{0.464, 0.235, 0.145, 0.100, 0.073, 0.056};
  for (std::size_t k = 0; k < 6; ++k) {
    CHECK_NEAR(limit("R30", k + 1), third[k] + 5e-4, 5e-4);
    CHECK_NEAR(limit("rk4", k + 1), fourth[k] + 5e-4, 5e-4);
  }
  CHECK_NEAR(limit("R20", 1), 1.0 / 3, 1e-5);
  BOOST_TEST(limit("R20", 2) == 0);
}

BOOST_AUTO_TEST_CASE(the_phase_error_of_a_band_includes_its_resonances) {
  const SpatialOperator line({.degree = 5});
  double worst = 0;
  for (int k = 0; k <= 2000; ++k)
    worst = std::max(worst, std::abs(*exact_in_time(line, 2.87 + 1e-5 * k, {1, 0}).phase_error));
  BOOST_TEST(worst > 10 * std::abs(*exact_in_time(line, 3.5, {1, 0}).phase_error));
  CHECK_NEAR(std::abs(mesh_phase_error(line, {}, 3.5)) / worst, 1.02, 0.021);
}

BOOST_AUTO_TEST_CASE(the_step_that_a_warning_names_is_near_the_true_limit) {
  const analysis::Method rk4 = method("rk4");
  for (const char* element : {"'Q6'", "'P4'", "'DG3'", "'DG2', shape = 'simplex'"}) {
    for (const char* term : {"velocity = [1, 0]", "diffusion = 1"}) {
      const auto text = [&](double dt) {
        return fmt::format(
            "mesh = {{box = [[0, 1], [0, 1]], cells = [2, 2], periodic = ['x', 'y'], element = "
            "{}}}\n"
            "equation.{}\ninitial.u = 'sin(917*x*x + 1333*y*(x + y))'\n"
            "time = {{scheme = 'rk4', end = {}, steps = 200}}\n",
            element, term, 200 * dt);
      };
      BOOST_TEST_CONTEXT(element << ", " << term) {
        const std::string warning = step_warnings(problem_from(text(1)), rk4).at(0);
        const double dt = std::stod(warning.substr(warning.find("take dt = ") + 10));
        BOOST_TEST(at_end(solved(text(dt))).max < 3);
        BOOST_CHECK_THROW(solved(text(1.25 * dt)), StepFailure);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(degrees_are_ranked_by_their_cost) {
  const auto choices = [](const char* spaces, double budget) {
    return driver::analyze({.schemes = {"rk4", "R33"}, .space = spaces, .phase_budget = budget})
        .choices;
  };
  const std::vector<driver::SpaceChoice> fine = choices("P1,P2,P4", 1e-7);
  BOOST_TEST((fine.size() == 6 && fine[0].space == "P4" && fine[0].scheme == "pade-3-3"));
  BOOST_TEST(choices("P1,P4", 0.05)[0].space == "P1");
  BOOST_TEST(choices("P2,P1,p2", 0.05).size() == 4);
  // A run with the advised cells and step has the phase error that was allowed.
  const analysis::MeshAdvice& best = fine[0].advice;
  const double h = best.xi / (2 * pi);
  const analysis::Method r33 = method("R33");
  const auto wave =
      analysis::FullyDiscrete(r33, space("P4")).dispersion({best.xi}, {best.courant, 0});
  CHECK_NEAR(std::abs(*wave[0].phase_error), 1e-7, 1e-9);
  CHECK_NEAR(best.cost, 3 / (best.courant * h) * 4 / h * 6, 1e-9 * best.cost);
  CHECK_CONTAINS(message_of<input::InputError>(
                     [] { (void)driver::wave_settings({.schemes = {}, .space = "P"}); }),
                 "add --phase-budget");
  CHECK_CONTAINS(message_of<input::InputError>([&] { (void)choices("P2,Q2", 0.01); }),
                 "do not compare");
}

BOOST_AUTO_TEST_SUITE_END()
