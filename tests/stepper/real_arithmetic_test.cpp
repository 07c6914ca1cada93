// Reference values are for the problems of Axelsson, Blaheta, Sysala and Ahmad, "On the solution of
// high order stable time integration methods", from an independent implementation.

#include "generator/format/derivation.hpp"
#include "stepper/systems.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(real_arithmetic)

template <class System>
Statistics march(System& system, const std::string& scheme, double end, int steps, Out u) {
  RungeKutta<System> integrator(system, plan_of(scheme));
  for (int k = 0; k < steps; ++k) take_step(integrator, k * end / steps, end / steps, u);
  return integrator.statistics();
}

BOOST_AUTO_TEST_CASE(shifts_and_condition_bounds) {
  const auto shifts = [](const char* name) { return real_shifts(summarize(scheme_from(name))); };
  CHECK_PRINTED(shifts("radau-iia-2").at(0).symmetric_bound(), "1.101021");
  for (const auto& [name, real, eta, beta, bound] :
       {std::tuple{"radau-iia-3", "3.637834", "2.681083", "3.050430", "1.5148"},
        {"radau-iia-5", "6.286705", "3.655694", "6.543737", "2.0504"},
        {"gauss-5", "7.293477", "4.649349", "7.142046", "1.8330"}}) {
    const std::vector<generator::RealShift> found = shifts(name);
    CHECK_PRINTED(found.at(0).eta, real);
    CHECK_PRINTED(found.at(1).eta, eta);
    CHECK_PRINTED(found[1].beta, beta);
    CHECK_PRINTED(found[1].bound(), bound);
  }
}

/// u_t + sigma(t) (-laplace u - l u_x - 2 exp(-l x)) = 0 on the unit square, with a real solver
/// alone.
struct Paper {
  std::size_t cells;
  double l;
  double frequency;
  runtime::SparseMatrix<> k = {};
  Eigen::VectorXd load = {};
  std::vector<double> initial = {};

  Paper(std::size_t n, double speed, double turns) : cells(n), l(speed), frequency(turns) {
    const int m = static_cast<int>(n) - 1;
    const double h = 1.0 / (m + 1);
    std::vector<Eigen::Triplet<double>> entries;
    load.resize(static_cast<Eigen::Index>(size()));
    for (int row = 0; row < m * m; ++row) {
      const int i = row % m + 1;
      const int j = row / m + 1;
      load(row) = 2 * std::exp(-l * i * h);
      initial.push_back(1 - 2 * std::max(std::abs(i * h - 0.5), std::abs(j * h - 0.5)));
      for (int near = 0; near < 9; ++near) {
        const int p = i + near % 3 - 1;
        const int q = j + near / 3 - 1;
        if (q == 0 || q > m) continue;
        double weight =
            std::array{-1, -4, -1, -4, 20, -4, -1, -4, -1}[static_cast<std::size_t>(near)] /
                (6 * h * h) +
            std::array{0, 0, 0, 0, 1, -1, 0, 0, 0}[static_cast<std::size_t>(near)] * l / h;
        if (p == 0 || p > m) weight /= 1 + h * l;
        if (p == 0) load(row) -= weight * h * 2 * l * q * h * (1 - q * h);
        entries.emplace_back(row, (q - 1) * m + std::clamp(p, 1, m) - 1, weight);
      }
    }
    k.resize(load.size(), load.size());
    k.setFromTriplets(entries.begin(), entries.end());
  }

  [[nodiscard]] std::size_t size() const { return (cells - 1) * (cells - 1); }
  [[nodiscard]] double sigma(double t) const { return 1 + 0.4 * std::sin(frequency * M_PI * t); }
  void rhs(double t, In u, Out f) const {
    runtime::as_mutable_vector(f) = sigma(t) * (load - k * runtime::as_vector(u));
  }
  [[nodiscard]] auto factor(double gamma, double t, In /*u*/) const {
    runtime::SparseMatrix<> matrix = gamma * sigma(t) * k;
    matrix.diagonal().array() += 1;
    auto lu = runtime::klu_solver().real();
    BOOST_REQUIRE(lu->factor(matrix));
    return [lu = std::move(lu)](Out r) { lu->solve(r); };
  }
};

BOOST_AUTO_TEST_CASE(the_papers_time_errors_with_a_real_solver) {
  for (const auto& [scheme, cells, l, turns, gaps] :
       {std::tuple{"radau-iia-2", 20U, 20, 10,
                   std::array{"0.169", "1.59e-2", "2.99e-4", "9.48e-6"}},
        {"radau-iia-2", 50U, 1, 10, {"7.14e-2", "3.87e-3", "2.05e-4", "2.75e-5"}},
        {"radau-iia-2", 50U, 20, 0, {"0.112", "2.44e-2", "4.33e-4", "2.44e-5"}},
        {"backward-euler", 50U, 20, 10, {"0.120", "4.68e-2", "1.41e-2", "2.75e-3"}}}) {
    Paper system(cells, l, turns);
    std::vector<double> coarser;
    for (std::size_t i = 0; i <= 4; ++i) {
      std::vector<double> u = system.initial;
      march(system, scheme, 0.125, 1 << i, u);
      if (i > 0)
        CHECK_PRINTED((runtime::as_vector(u) - runtime::as_vector(coarser)).cwiseAbs().maxCoeff(),
                      gaps[i - 1]);
      coarser = u;
    }
  }
}

BOOST_AUTO_TEST_CASE(iterations_do_not_grow_with_the_mesh) {
  for (const std::size_t cells : {10U, 30U, 100U}) {
    for (const double dt : {0.125, 0.008}) {
      const Paper system(cells, 20, 0);
      std::vector<double> real = system.initial;
      std::vector<double> imaginary(real.size());
      const auto solve = system.factor(dt / std::sqrt(6), 0, {});
      struct Plain {
      } plain;
      const std::size_t count = detail::RealPair<double>()(
          std::sqrt(2.0 / 3), std::sqrt(1.0 / 3), real, imaginary, 1e-10, std::ref(solve),
          [](In v, Out out) { std::ranges::copy(v, out.begin()); },
          detail::InnerProduct<Plain>{plain});
      BOOST_TEST((count >= 4 && count <= 7), cells << " cells: " << count);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_rough_inner_solve_gives_the_same_result) {
  struct Rough : Paper {
    /// Three Gauss-Seidel sweeps.
    [[nodiscard]] auto factor(double gamma, double /*t*/, In /*u*/) const {
      runtime::SparseMatrix<> matrix = gamma * k;
      matrix.diagonal().array() += 1;
      return [matrix](Out r) {
        Eigen::VectorXd x = Eigen::VectorXd::Zero(matrix.rows());
        for (int sweep = 0; sweep < 3; ++sweep)
          x += matrix.triangularView<Eigen::Lower>().solve(runtime::as_vector(r) - matrix * x);
        runtime::as_mutable_vector(r) = x;
      };
    }
  } rough{{12, 5, 0}};
  for (const char* scheme : {"radau-iia-3", "gauss-4", "radau-iia-9"}) {
    std::vector<double> u = rough.initial;
    std::vector<double> v = u;
    march(rough, scheme, 0.2, 2, u);
    march<Paper>(rough, scheme, 0.2, 2, v);
    CHECK_NEAR((runtime::as_vector(u) - runtime::as_vector(v)).norm(), 0, 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(solve_gives_the_same_in_real_arithmetic_and_on_two_threads) {
  const Sandbox box;
  for (const char* problem :
       {"cosine-hill.toml --set mesh.cells=[32,32] --set time.end=1 --steps 3 --scheme gauss-5",
        "burgers-2d.toml --set time.end=0.2 --steps 2 --scheme R34"}) {
    const auto largest = [&](const char* options) -> double {
      return box.json(fmt::format("solve examples/{} {}", problem, options))["outputs"]
          .back()["fields"]["u"]["max"];
    };
    const double plain = largest("");
    BOOST_TEST(largest("--threads 2") == plain);
    CHECK_NEAR(largest("--threads 2 --set time.arithmetic=real"), plain, 1e-13);
  }
}

BOOST_AUTO_TEST_CASE(gauss_keeps_quadratic_invariants) {
  struct Turning {
    static std::size_t size() { return 2; }
    static void rhs(double /*t*/, In u, Out f) {
      std::ranges::copy(std::array{-u[1], u[0]}, f.begin());
    }
    static auto factor(double gamma, double /*t*/, In /*u*/) {
      return [=](Out r) {
        std::ranges::copy(std::array{(r[0] - gamma * r[1]) / (1 + gamma * gamma),
                                     (r[1] + gamma * r[0]) / (1 + gamma * gamma)},
                          r.begin());
      };
    }
  } turning;
  for (const auto& [scheme, error, square] : {std::tuple{"gauss-1", "2.005e-1", "1.0000000000000"},
                                              {"gauss-2", "8.551e-4", "1.0000000000000"},
                                              {"gauss-3", "1.535e-6", "1.0000000000000"},
                                              {"radau-iia-2", "1.689e-2", "0.966808"}}) {
    std::array u{1.0, 0.0};
    march(turning, scheme, 10, 20, u);
    CHECK_PRINTED(std::hypot(u[0] - std::cos(10), u[1] - std::sin(10)), error);
    CHECK_PRINTED(u[0] * u[0] + u[1] * u[1], square);
  }
  for (const auto& [end, error] : {std::pair{10, "8.32e-3"}, {100, "8.32e-2"}}) {
    std::array u{1.0, 0.0};
    march(turning, "theta:0.5", end, 10 * end, u);
    CHECK_PRINTED(std::hypot(u[0] - std::cos(end), u[1] - std::sin(end)), error);
  }
}

BOOST_AUTO_TEST_CASE(the_size_of_the_values_does_not_matter) {
  struct Decay {
    static std::size_t size() { return 1; }
    static void rhs(double /*t*/, In u, Out f) { f[0] = -u[0]; }
    static auto factor(double gamma, double /*t*/, In /*u*/) {
      return [=](Out r) { r[0] /= 1 + gamma; };
    }
  } decay;
  for (const double size : {1e-290, 1e-170, 1e-160, 1e200}) {
    std::array u{size};
    march(decay, "gauss-4", 1, 10, u);
    CHECK_NEAR(u[0] / size, std::exp(-1), 1e-14);
  }
}

Bare relaxing(double rate) {
  return {1, [=](double t, In u, Out f) { f[0] = -rate * (u[0] - std::cos(t)) - std::sin(t); }};
}

BOOST_AUTO_TEST_CASE(a_theta_just_above_a_half_keeps_order_two_for_all_time) {
  for (const auto& [rate, dt, error] : {std::tuple{1.0, 0.1, "6.28e-3"},
                                        {1.0, 0.025, "3.92e-4"},
                                        {1e6, 0.1, "2.00e-3"},
                                        {1e6, 0.025, "1.48e-4"}}) {
    Bare system = relaxing(rate);
    RungeKutta<Bare> integrator(system, plan_of(fmt::format("theta:{}", 0.5 + dt)));
    std::array u{1.0};
    double worst = 0;
    for (int k = 0; k * dt < 100; ++k) {
      take_step(integrator, k * dt, dt, u);
      worst = std::max(worst, std::abs(u[0] - std::cos((k + 1) * dt)));
    }
    CHECK_PRINTED(worst, error);
  }
}

BOOST_AUTO_TEST_CASE(the_order_reduction_table) {
  struct IndexOne : Constrained {  // the table has Gauss too, which would be refused
    static detail::Hints hints() { return {.is_verified = true}; }
  } index_one;
  struct IndexTwo : IndexOne {
    static void rhs(double t, In u, Out f) {
      std::ranges::copy(std::array{u[1], u[0] - std::sin(t)}, f.begin());
    }
  } index_two;
  Bare stiff = relaxing(1e6);
  for (const auto& [scheme, steps, errors] :
       {std::tuple{"radau-iia-2", 10, std::array{"1.00e-5", "9.09e-10", "6.39e-4"}},
        {"radau-iia-2", 40, {"1.61e-7", "5.80e-11", "3.81e-5"}},
        {"gauss-2", 10, {"7.78e-4", "1.28e-4", "0.153"}},
        {"gauss-2", 40, {"4.88e-5", "7.93e-6", "0.153"}}}) {
    std::array u{1.0, 1.0};
    march(index_one, scheme, 1, steps, u);
    CHECK_PRINTED(std::abs(u[1] - 0.25), errors[0]);
    std::array v{1.0};
    march(stiff, scheme, 1, steps, v);
    CHECK_PRINTED(std::abs(v[0] - std::cos(1)), errors[1]);
    u = {0.0, 1.0};
    march(index_two, scheme, 1, steps, u);
    CHECK_PRINTED(std::abs(u[1] - std::cos(1)), errors[2]);
  }
}

BOOST_AUTO_TEST_CASE(the_adjoint_estimate) {
  const Sandbox box;
  for (const auto& [steps, error, bound] :
       {std::tuple{20, "4.649082e-4", "8.559e-4"}, {40, "2.940401e-5", "5.406e-5"}}) {
    const auto goal =
        box.json(fmt::format("solve examples/oscillator.toml --steps {}", steps))["goal"];
    CHECK_PRINTED(goal["error"], error);
    CHECK_PRINTED(std::cos(10) - goal["value"].get<double>(), error);
    CHECK_PRINTED(goal["bound"], bound);
  }
  const auto goal = [&](const char* options) {
    return box.json(std::string("solve examples/gaussian.toml --set time.end=140 --set "
                                "'output.goal=exp(-(x-145)^2/20)' ") +
                    options)["goal"];
  };
  const double converged = goal("--steps 500 --scheme R44")["value"];
  for (const char* options :
       {"--steps 40 --scheme R12", "--steps 40 --scheme gauss-2", "--tol 1e-2 --scheme sdirk-3"}) {
    const auto found = goal(options);
    const double error = converged - found["value"].get<double>();
    CHECK_NEAR(found["error"], error, 1e-3 * std::abs(error));
    BOOST_TEST(found["bound"].get<double>() > std::abs(error));
  }
}

BOOST_AUTO_TEST_SUITE_END()
