#include <stagecraft/schemes/gauss_2.hpp>
#include <stagecraft/schemes/pade_8_8.hpp>
#include <stagecraft/schemes/radau_iia_3.hpp>
#include <stagecraft/schemes/rk4.hpp>
#include <stagecraft/schemes/sdirk_4.hpp>
#include <stagecraft/stepper.hpp>

#include "stepper/systems.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(stepping)
using Radau = Stepper<schemes::radau_iia_3, Bare>;

/// u' = -rate u, with factors that count what is done to them.
template <class Number, bool is_linear>
struct Decay {
  using Real = Number;
  static constexpr bool linear = is_linear;
  Real rate = 1;
  int made = 0;
  int updated = 0;

  template <class Scalar>
  struct Factor {
    Decay* system;
    Scalar pivot;
    void operator()(std::span<Scalar> r) const { r[0] /= pivot; }
    void update(Scalar gamma, Real /*t*/, std::span<const Real> /*u*/) {
      pivot = Real{1} + gamma * system->rate;
      ++system->updated;
    }
  };
  [[nodiscard]] static std::size_t size() { return 1; }
  void rhs(Real /*t*/, std::span<const Real> u, std::span<Real> f) const { f[0] = -rate * u[0]; }
  template <class Scalar>
  Factor<Scalar> factor(Scalar gamma, Real /*t*/, std::span<const Real> /*u*/) {
    ++made;
    return {this, Real{1} + gamma * rate};
  }
};

BOOST_AUTO_TEST_CASE(a_linear_problem_factors_once_for_each_shift) {
  Decay<double, true> system;
  std::vector u{1.0};
  Stepper<schemes::radau_iia_3, decltype(system)> stepper(system);
  const Statistics work = stepper.integrate(0, 1, u, {.dt = 0.1});
  BOOST_TEST((work.steps == 10 && work.factorizations == 2 && work.linear_solves == 20 &&
              work.newton_iterations == 0));
  CHECK_NEAR(u[0], std::exp(-1), 1e-9);
  BOOST_TEST(stepper.integrate(1, 1.25, u, {.dt = 0.1}).steps == 3);
  BOOST_TEST((system.made == 2 && system.updated == 2));
  CHECK_NEAR(u[0], std::exp(-1.25), 1e-9);

  Stepper<schemes::sdirk_4, decltype(system)> diagonal(system);
  BOOST_TEST(diagonal.integrate(0, 1, u, {.dt = 0.1}).factorizations == 1);
}

BOOST_AUTO_TEST_CASE(factors_are_kept_while_newton_is_fast_and_renewed_when_not) {
  Decay<double, false> system{1e9};
  std::vector u{1.0};
  Stepper<schemes::radau_iia_3, decltype(system)> stepper(system);
  BOOST_TEST(stepper.integrate(0, 1, u, {.dt = 0.1}).factorizations == 2);
  // Against the old, far stiffer, Jacobian every correction looks negligible.
  system.rate = 1;
  u = {1.0};
  stepper.integrate(0, 1, u, {.dt = 0.1, .newton_tol = 1e-6});
  CHECK_NEAR(u[0], std::exp(-1), 1e-6);
}

BOOST_AUTO_TEST_CASE(ill_conditioned_modes_are_refined_in_single_precision) {
  Decay<float, true> system;
  std::vector u{1.0F};
  Stepper<schemes::pade_8_8, decltype(system)>(system).integrate(0, 2, u, {.dt = 1});
  CHECK_NEAR(u[0], std::exp(-2.0), 1e-7);
}

BOOST_AUTO_TEST_CASE(rounding_leaves_no_sliver) {
  for (int steps = 1; steps < 400; ++steps) {
    for (const double start : {0.0, 0.1, 1e6}) {
      const double end = start + 0.7;
      for (const double dt : {0.7 / steps, (end - start) / steps}) {
        const auto grid = detail::step_grid(start, end, dt);
        BOOST_REQUIRE(
            (grid.count == static_cast<std::size_t>(steps) && grid.size(grid.count - 1) == dt));
      }
    }
  }
  BOOST_TEST(detail::step_grid(0.0, 1.0, 5.0).size(0) == 1);
  BOOST_TEST(detail::step_grid(1.0, 1.0, 5.0).count == 0);
}

BOOST_AUTO_TEST_CASE(robertson_from_rest_with_large_steps) {
  Bare system{3, [](double, In y, Out f) {
                f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
                f[2] = 3e7 * y[1] * y[1];
                f[1] = -f[0] - f[2];
              }};
  std::vector y{1.0, 0.0, 0.0};
  Radau(system).integrate(0, 40, y, {.dt = 0.1});
  CHECK_NEAR(y[0], 0.7158270687, 1e-8);  // Hairer and Wanner's reference values
  CHECK_NEAR(y[1], 9.185534765e-6, 1e-12);
  y = {1.0, 0.0, 0.0};
  Radau(system).integrate(0, 1e5, y, {.dt = 1000});
  CHECK_NEAR(y[0], 0.0178659, 1e-4);
}

BOOST_AUTO_TEST_CASE(a_small_entry_beside_a_vast_one_is_solved_too) {
  Bare system{2, [](double, In u, Out f) {
                f[0] = -u[0];
                f[1] = -1e6 * u[1] * u[1];
              }};
  std::vector u{1e12, 1e-6};
  Radau(system).integrate(0, 1, u, {.dt = 0.05});
  CHECK_NEAR(u[1] * 1e6, 0.5, 1e-10);
}

BOOST_AUTO_TEST_CASE(a_fast_small_entry_beside_a_constant_one) {
  Bare system{2, [](double, In u, Out f) {
                std::ranges::copy(std::array{0.0, -10 * u[1] * u[1]}, f.begin());
              }};
  std::vector beside_vast{1e16, 1.0};
  std::vector beside_one{1.0, 1.0};
  Radau(system).integrate(0, 1, beside_vast, {.dt = 0.1});
  Radau(system).integrate(0, 1, beside_one, {.dt = 0.1});
  CHECK_NEAR(beside_vast[1], beside_one[1], 1e-13);
}

BOOST_AUTO_TEST_CASE(stiffness_that_vanishes_does_not_freeze_the_solution) {
  Bare system{
      2, [](double t, In u, Out f) {
        std::ranges::copy(std::array{t < 0.5001 ? -1e18 * (u[0] - 1) : 1, std::cos(t)}, f.begin());
      }};
  for (const double tolerance : {0.0, 1e-6}) {
    std::vector u{1.0, 0.0};
    Radau(system).integrate(0, 1, u, {.dt = 0.1, .newton_tol = tolerance});
    CHECK_NEAR(u[0], 1.5, 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(decay_into_round_off_and_underflow) {
  for (Bare system : {Bare{1, [](double, In u, Out f) { f[0] = 1 - std::exp(u[0]); }},
                      Bare{1, [](double, In u, Out f) { f[0] = -u[0]; }}}) {
    std::vector u{1.0};
    Radau(system).integrate(0, 1000, u, {.dt = 0.5});
    CHECK_NEAR(u[0], 0, 1e-14);
  }
}

BOOST_AUTO_TEST_CASE(stiffness_that_varies_widely_within_a_step) {
  Bare system{
      1, [](double t, In u, Out f) { f[0] = -1e8 * t * t * (u[0] - std::cos(t)) - std::sin(t); }};
  std::vector u{1.0};
  Radau(system).integrate(0, 1, u, {.dt = 0.25});
  CHECK_NEAR(u[0], std::cos(1), 1e-9);
}

BOOST_AUTO_TEST_CASE(gauss_keeps_angular_momentum) {
  Bare system{4, [](double, In u, Out f) {
                const double pull = -std::pow(std::hypot(u[0], u[1]), -3);
                std::ranges::copy(std::array{u[2], u[3], pull * u[0], pull * u[1]}, f.begin());
              }};
  std::vector u{0.5, 0.0, 0.0, std::sqrt(3.0)};
  Stepper<schemes::gauss_2, Bare>(system).integrate(0, 50, u, {.dt = 0.05});
  CHECK_NEAR(u[0] * u[3] - u[1] * u[2], std::sqrt(0.75), 1e-12);
}

BOOST_AUTO_TEST_CASE(a_singular_mass_matrix_of_index_one) {
  Constrained system;
  std::vector u{1.0, 1.0};
  Stepper<schemes::radau_iia_3, Constrained>(system).integrate(0, 1, u, {.dt = 0.1});
  CHECK_NEAR(u[1], 0.25, 1e-9);
}

BOOST_AUTO_TEST_CASE(prescribed_values_and_a_systems_own_inner_product) {
  struct Driven : Bare {
    int products = 0;
    static std::vector<Prescribed<>> prescribed(double t) {
      return {{0, std::sin(t), std::cos(t)}};
    }
    double dot(In a, In b) {
      ++products;
      return a[0] * b[0] + a[1] * b[1];
    }
  } system{{2, [](double, In u, Out f) { std::ranges::copy(std::array{99.0, u[0]}, f.begin()); }}};
  std::vector u{7.0, 0.0};
  std::vector v = u;
  Stepper<schemes::radau_iia_3, Driven>(system).integrate(0, 1, u, {.dt = 0.05});
  Stepper<schemes::gauss_2, Driven>(system).integrate(0, 1, v, {.dt = 0.05});
  BOOST_TEST((u[0] == std::sin(1) && v[0] == std::sin(1) && system.products > 0));
  CHECK_NEAR(u[1], 1 - std::cos(1), 1e-11);
  CHECK_NEAR(v[1], 1 - std::cos(1), 1e-8);
}

BOOST_AUTO_TEST_CASE(a_failure_leaves_the_last_good_step) {
  Bare system{1, [](double t, In, Out f) { f[0] = t < 0.51 ? 1 : std::nan(""); }};
  std::vector u{0.0};
  CHECK_CONTAINS(message_of<StepFailure>([&] { Radau(system).integrate(0, 1, u, {.dt = 0.25}); }),
                 "from t = 0.5 to 0.75");
  CHECK_NEAR(u[0], 0.5, 1e-15);
  CHECK_CONTAINS(
      message_of<StepFailure>([&] { Stepper<schemes::rk4, Bare>(system).step(0.5, 0.25, u); }),
      "no longer finite");
  CHECK_NEAR(u[0], 0.5, 1e-15);
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused) {
  Bare system{1, [](double, In, Out f) { f[0] = 0; }};
  Radau stepper(system);
  const auto refusal = [&](double end, std::size_t size, const Options<>& options) {
    std::vector<double> u(size);
    return message_of<std::invalid_argument>([&] { stepper.integrate(0, end, u, options); });
  };
  CHECK_CONTAINS(refusal(1, 1, {.rtol = 1e-20}), "rtol must be");
  CHECK_CONTAINS(refusal(1, 1, {.dt = -0.1}), "must be positive");
  CHECK_CONTAINS(refusal(1, 1, {.atol = -1}), "not negative");
  CHECK_CONTAINS(refusal(1, 2, {.dt = 0.1}), "u has 2 entries");
}

BOOST_AUTO_TEST_SUITE_END()
