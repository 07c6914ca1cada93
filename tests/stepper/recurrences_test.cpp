#include <fmt/ranges.h>

#include <stagecraft/schemes/bdf_3.hpp>
#include <stagecraft/schemes/tg3_strang.hpp>
#include <stagecraft/stepper.hpp>

#include "driver/runnable.hpp"
#include "generator/reading/scheme_names.hpp"
#include "generator/schemes/bdf.hpp"
#include "stepper/stiff_classics.hpp"
#include "stepper/systems.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(recurrences)
/// The integrator takes its word that a past which a test has put there is its own.
struct Trusted : Bare {
  static detail::Hints hints() { return {.is_verified = true}; }
};
using Bdf = detail::Integrator<detail::Bdf<Trusted>>;

detail::RecurrencePlan<double> recurrence_of(const std::string& name) {
  return std::get<1>(driver::plan_for(scheme_from(name)));
}

/// u' = u^2 cos(t + 1), with its second derivative.
struct Riccati {
  static std::size_t size() { return 1; }
  static void rhs(double t, In u, Out f) { f[0] = u[0] * u[0] * std::cos(t + 1); }
  static void second_derivative(double t, In u, Out g) {
    g[0] = u[0] * u[0] * (2 * u[0] * std::pow(std::cos(t + 1), 2) - std::sin(t + 1));
  }
  static double exact(double t) { return 1 / (1 + std::sin(1) - std::sin(1 + t)); }
};

/// From the largest error on the way: at one time it may pass through 0.
template <template <class> class Method, class System>
double observed_order(System system, const std::string& name, int steps) {
  const auto error = [&](int count) {
    detail::Integrator<Method<System>> integrator(system, recurrence_of(name));
    std::array u{1.0};
    double largest = 0;
    for (integrator.start(0, 2, {.dt = 2.0 / count}); !integrator.finished();) {
      integrator.advance(u);
      largest = std::max(
          largest,
          std::abs(u[0] - std::conditional_t<std::is_same_v<System, Bare>, Riccati, System>::exact(
                              integrator.time())));
    }
    return largest;
  };
  return std::log2(error(steps) / error(2 * steps));
}

BOOST_AUTO_TEST_CASE(observed_orders_are_those_that_the_generator_proves) {
  for (const char* name : {"tg2", "tg3", "ttg3", "tg4", "lftg", "r33-two-derivative", "lin-sheu-3",
                           "lin-sheu-3-explicit", "lin-sheu-4-explicit"}) {
    BOOST_TEST_CONTEXT(name) {
      CHECK_NEAR(observed_order<detail::Taylor>(Riccati{}, name, 200),
                 summarize(scheme_from(name)).order.order, 0.15);
    }
  }
  for (const auto& [name, order] : {std::pair{"bdf-1", 1},
                                    {"bdf-2", 2},
                                    {"bdf-3", 3},
                                    {"bdf-4", 4},
                                    {"bdf-5", 5},
                                    {"bdf-3-b", 3},
                                    {"bdf-5-b", 5},
                                    {"bdf-2-combined", 3},
                                    {"bdf-4-combined", 5}}) {
    BOOST_TEST(summarize(scheme_from(name)).order.order == order);
    BOOST_TEST_CONTEXT(name) {
      CHECK_NEAR(observed_order<detail::Bdf>(Bare{1, Riccati::rhs}, name, 200), order, 0.2);
    }
  }
}

/// The same equation plus -u, split. With v = 1/u it is linear.
struct Split {
  Riccati part;
  static std::size_t size() { return 1; }
  static void rhs(double /*t*/, In u, Out f) { f[0] = -u[0]; }
  Riccati& convection() { return part; }
  static double forced(double t) { return (std::cos(t + 1) - std::sin(t + 1)) / 2; }
  static double exact(double t) { return 1 / (forced(t) + (1 - forced(0)) * std::exp(t)); }
};

BOOST_AUTO_TEST_CASE(orders_of_the_split_schemes) {
  CHECK_NEAR(observed_order<detail::Taylor>(Split{}, "tg3-split", 100), 1, 0.1);
  CHECK_NEAR(observed_order<detail::Taylor>(Split{}, "tg3-strang", 100), 2, 0.1);
  CHECK_NEAR(observed_order<detail::Bdf>(Split{}, "bdf-4-semi-implicit", 100), 4, 0.15);
  Split system;
  std::array u{1.0};
  Stepper<schemes::tg3_strang, Split>(system).integrate(0, 2, u, {.dt = 0.003});
  CHECK_NEAR(u[0], Split::exact(2), 1e-6);
}

BOOST_AUTO_TEST_CASE(the_emitted_weights_are_the_exact_ones) {
  const std::array ratios{2.0, 1.0 / 3, 1.25, 0.5};
  const std::vector<generator::Number> exact{2, generator::fraction(1, 3),
                                             generator::fraction(5, 4), generator::fraction(1, 2)};
  for (std::size_t n = 1; n <= 5; ++n) {
    const detail::BdfWeights<double> weights = recurrence_of("bdf-5").bdf(n, ratios.data());
    const auto pair =
        generator::bdf_pair(generator::select(exact, generator::index_range(0, n - 1)));
    for (std::size_t i = 0; i <= n; ++i) {
      for (const auto& [found, wanted] : {std::pair{weights.a[i], pair.a[i]},
                                          {weights.b[i], pair.b[i]},
                                          {weights.beta[i], pair.beta[i]}})
        CHECK_NEAR(found, to_double(wanted), 1e-13);
    }
    CHECK_NEAR(weights.delta, to_double(pair.delta), 1e-12);
    if (n != 3) continue;
    const auto texts = generator::map(std::vector{pair.a[1], pair.b[3], pair.beta[1],
                                                  pair.constant_a, pair.constant_b, pair.delta},
                                      [](const generator::Number& x) { return to_text(x); });
    BOOST_TEST(fmt::to_string(fmt::join(texts, " ")) == "-9/2 -1/18 9/2 -3/32 -21/320 -10/3");
  }
  BOOST_TEST(generator::bdf_formulas(2).delta == "-2*(r1+1)^2/(3*r1+2)");
}

template <class Exact>
std::vector<double> start_exactly(Bdf& integrator, const std::vector<double>& times, Exact exact) {
  integrator.method().history().values = {{exact(times[0])}};
  for (std::size_t k = 1; k < times.size(); ++k)
    integrator.method().history().push({times[k - 1], times[k] - times[k - 1], times[k]},
                                       std::array{exact(times[k])});
  return integrator.method().history().values.back();
}

BOOST_AUTO_TEST_CASE(the_estimate_tends_to_the_true_error) {
  Trusted system{{1, [](double, In u, Out f) { f[0] = -u[0]; }}};
  for (std::size_t n = 1; n <= 3; ++n) {
    const auto step = [&](const char* suffix) {
      Bdf integrator(system, recurrence_of(fmt::format("bdf-{}{}", n, suffix)));
      const std::vector times{-0.2, -0.05, 0.0};
      std::vector u = start_exactly(integrator, {times.end() - static_cast<long>(n), times.end()},
                                    [](double t) { return std::exp(-t); });
      integrator.step({0, 0.1, 0.1}, u);
      return u[0];
    };
    CHECK_PRINTED((step("-combined") - step("")) / (std::exp(-0.1) - step("")),
                  (std::array{"1.0178", "1.0040", "1.0022"}[n - 1]));
  }
}

double steep(double t) { return std::exp(500 * (t - 1)); }
const Bare steep_system{1, [](double t, In, Out f) { f[0] = 500 * steep(t); }};

std::vector<double> first_times(std::size_t n, double dt) {
  return generator::map(generator::index_range(0, n),
                        [&](std::size_t k) { return static_cast<double>(k) * dt; });
}

BOOST_AUTO_TEST_CASE(fixed_steps_on_the_steep_exponential) {
  for (const auto& [name, steps, error] : {std::tuple{"bdf-1-combined", 100, "1.534"},
                                           {"bdf-1-combined", 1000, "2.075e-2"},
                                           {"bdf-2-combined", 100, "1.038"},
                                           {"bdf-2-combined", 10000, "3.449e-6"},
                                           {"bdf-3-combined", 1000, "6.313e-4"},
                                           {"bdf-3-combined", 10000, "7.651e-8"},
                                           {"bdf-1", 1000, "2.707e-1"},
                                           {"bdf-2", 1000, "6.185e-2"},
                                           {"bdf-3", 10000, "2.944e-5"}}) {
    Trusted system{steep_system};
    Bdf integrator(system, recurrence_of(name));
    const std::vector<double> times = first_times(recurrence_of(name).recurrence.past, 1.0 / steps);
    std::vector u = start_exactly(integrator, times, steep);
    for (integrator.start(times.back(), 1, {.dt = 1.0 / steps}); !integrator.finished();)
      integrator.advance(u);
    CHECK_PRINTED(std::abs(u[0] - 1), error);
  }
}

BOOST_AUTO_TEST_CASE(the_published_step_rule_on_the_steep_exponential) {
  for (const auto& [n, tol, accepted, rejected, error] : {std::tuple{1U, 1e-3, 71U, 14U, "1.10e-3"},
                                                          {2U, 1e-5, 111U, 12U, "1.47e-5"},
                                                          {3U, 1e-5, 64U, 11U, "1.30e-5"},
                                                          {3U, 1e-7, 165U, 9U, "2.17e-7"}}) {
    Trusted system{steep_system};
    Bdf combined(system, recurrence_of(fmt::format("bdf-{}-combined", n)));
    Bdf plain(system, recurrence_of(fmt::format("bdf-{}", n)));
    std::vector u = start_exactly(combined, first_times(n, 1e-3), steep);
    std::array<std::size_t, 2> counts{};
    for (double t = (n - 1) * 1e-3, dt = 1e-3; t < 1;) {
      const detail::Interval<double> step{t, std::min(dt, 1 - t), std::min(t + dt, 1.0)};
      const auto before = plain.method().history() = combined.method().history();
      std::vector a = u;
      std::vector c = u;
      plain.step(step, a);
      combined.step(step, c);
      const double estimate = std::abs(c[0] - a[0]);
      dt = step.dt * std::clamp(0.9 * std::pow(tol / estimate, 1.0 / (n + 1)), 0.2, 1.5);
      ++counts[estimate > tol ? 1 : 0];
      if (estimate > tol) combined.method().history() = before;
      if (estimate <= tol) std::tie(t, u) = std::pair(step.end, c);
    }
    BOOST_TEST((counts[0] == accepted && counts[1] == rejected), counts[0] << "+" << counts[1]);
    CHECK_PRINTED(std::abs(u[0] - 1), error);
  }
}

template <class Problem>
void check_bdf_classic(const std::string& name) {
  double coarser = 1;
  for (const double tol : {1e-5, 1e-8}) {
    Trusted system{{Problem::size(), Problem::rhs}};
    Bdf integrator(system, recurrence_of(name));
    std::array y = Problem::initial;
    for (integrator.start(0, Problem::end, {.rtol = tol, .atol = tol * Problem::atol_share});
         !integrator.finished();)
      integrator.advance(y);
    // Each step's error is within the tolerance, and at worst they all add up.
    const double error = classics::mixed_error<Problem>(y);
    BOOST_TEST((error < tol * static_cast<double>(integrator.statistics().steps) &&
                error < std::exchange(coarser, error) / 50),
               name << " on " << Problem::name << ": " << error);
  }
}

BOOST_AUTO_TEST_CASE(adaptive_bdf_on_the_stiff_classics) {
  for (const char* name : {"bdf-3", "bdf-5"}) {
    check_bdf_classic<classics::VanDerPol>(name);
    check_bdf_classic<classics::Robertson>(name);
    check_bdf_classic<classics::Hires>(name);
  }
}

BOOST_AUTO_TEST_CASE(adaptive_bdf_stops_newton_at_its_tolerance) {
  Bare system{classics::Hires::size(), classics::Hires::rhs};
  std::array y = classics::Hires::initial;
  const Statistics work = Stepper<schemes::bdf_3, Bare>(system).integrate(
      0, classics::Hires::end, y, {.rtol = 1e-5, .atol = 1e-9});
  // Two formulas a step. To round-off, each takes about four iterations.
  BOOST_TEST(work.newton_iterations < 5 * (work.steps + work.rejected));
}

BOOST_AUTO_TEST_CASE(bdf_has_dense_output_on_stiff_problems_and_takes_constraints) {
  Bare system{1, [](double t, In u, Out f) { f[0] = -1e9 * (u[0] - std::cos(t)) - std::sin(t); }};
  Stepper<schemes::bdf_3, Bare> stepper(system);
  for (const Options<>& options : {Options<>{.rtol = 1e-6}, {.dt = 0.03}}) {
    std::array u{1.0};
    double from = 0;
    stepper.integrate(0, 10, u, options, [&](double t, In) {
      std::array<double, 1> middle{};
      stepper.interpolate((from + t) / 2, middle);
      CHECK_NEAR(middle[0], std::cos((std::exchange(from, t) + t) / 2), 2e-6);
    });
  }
  Constrained constrained;
  std::array v{1.0, 1.0};
  Stepper<schemes::bdf_3, Constrained>(constrained).integrate(0, 1, v, {.rtol = 1e-9});
  CHECK_NEAR(v[1], 0.25, 1e-7);
}

BOOST_AUTO_TEST_CASE(a_changed_solution_starts_anew) {
  Bare system{1, [](double, In u, Out f) { f[0] = -u[0]; }};
  Stepper<schemes::bdf_3, Bare> stepper(system);
  std::array u{1.0};
  stepper.integrate(0, 1, u, {.dt = 0.01});
  u[0] = 5;
  stepper.integrate(1, 2, u, {.dt = 0.01});
  CHECK_NEAR(u[0], 5 * std::exp(-1), 1e-6);
}

BOOST_AUTO_TEST_SUITE_END()
