#include <fmt/ranges.h>

#include "runtime/solvers/fitted_solver.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(sparse_solvers)

const std::string drifting = R"toml(
mesh = {box = [[0, 1]], cells = [4]}
equation.diffusion = "0.01 + 0.01*x"
initial.u = "sin(5*x + y*y - z)"
time = {scheme = "R23", end = 0.6, steps = 2}
)toml";

BOOST_AUTO_TEST_CASE(every_kind_agrees_with_the_library) {
  for (const std::string shape :
       {"box=[[0,1]],cells=[1]", "box=[[0,1]],cells=[2]", "box=[[0,1]],cells=[131],grading=[50]",
        "box=[[0,1]],cells=[30],periodic=['x'],element='P2'", "box=[[0,1]],cells=[9],element='DG2'",
        "box=[[0,1],[0,1]],cells=[70,37]", "box=[[0,1],[0,9]],cells=[1,90],element='P1'",
        "box=[[0,1],[0,1]],cells=[13,11],periodic=['x','y'],element='Q2',grading=[0.1,3]",
        "box=[[0,1],[0,1]],cells=[7,6],element='DG2',shape='simplex'",
        "box=[[0,1],[0,1],[0,1]],cells=[5,4,3],element='P2'"}) {
    const auto dimension =
        static_cast<std::size_t>(std::ranges::count(shape.substr(0, shape.find("cells")), '[') - 1);
    for (const std::string speed : {"1", "'u'"}) {
      const auto run = [&](const std::string& solver) {
        return solved(drifting, {"mesh={" + shape + "}",
                                 fmt::format("initial.u=sin(5*x+{})", dimension > 1 ? "y*y" : "1"),
                                 fmt::format("equation.velocity=[{}]",
                                             fmt::join(std::vector(dimension, speed), ",")),
                                 "time.end=0.1", "time.solver=" + solver});
      };
      const runtime::Results reference = run("library");
      for (const auto& [solver, name] :
           {std::pair{"auto", dimension == 1 ? "band LU" : "multifrontal LU"},
            {"iterative", "BiCGSTAB with ILU(0)"}}) {
        const runtime::Results results = run(solver);
        BOOST_TEST(distance(results, reference) < 1e-11,
                   shape << " " << solver << ": " << distance(results, reference));
        BOOST_TEST(results.solver == name, shape << ": " << results.solver);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_matrix_that_needs_pivoting_goes_to_the_library) {
  for (const double diagonal : {0.0, 1e-9}) {
    Eigen::MatrixXd dense =
        Eigen::MatrixXd::NullaryExpr(40, 40, [&](Eigen::Index i, Eigen::Index j) {
          return i == j                 ? diagonal
                 : std::abs(i - j) == 1 ? 2 + std::sin(static_cast<double>(i + 3 * j))
                                        : 0;
        });
    runtime::SparseMatrix<> matrix = dense.sparseView();
    for (int k = 0; k < 40; ++k) matrix.coeffRef(k, k) = diagonal;
    matrix.makeCompressed();
    std::vector<runtime::Point> points(40);
    for (std::size_t k = 0; k < 40; ++k) points[k][0] = static_cast<double>(k);
    for (const auto& [dimension, kind] : {std::pair{1U, runtime::SolverKind::direct},
                                          {2U, runtime::SolverKind::direct},
                                          {2U, runtime::SolverKind::iterative}}) {
      const runtime::SparseSolver solver =
          fitted_solver(points, dimension, kind, runtime::klu_solver());
      const auto lu = solver.real();
      BOOST_REQUIRE(lu->factor(matrix));
      std::vector<double> x(40, 1.0);
      lu->solve(x);
      BOOST_TEST(((dense * runtime::as_vector(x)).array() - 1).abs().maxCoeff() < 1e-11);
      if (diagonal == 0 || kind == runtime::SolverKind::direct)
        CHECK_CONTAINS(solver.describe(), "then KLU");
    }
  }
}

BOOST_AUTO_TEST_CASE(single_precision_serves_in_any_units_until_the_matrix_is_too_stiff) {
  // The five-point Laplacian with insulated sides, plus a shift.
  constexpr int n = 70;
  std::vector<runtime::Point> points;
  std::vector<Eigen::Triplet<double>> entries;
  for (int k = 0; k < n * n; ++k) {
    const std::div_t place = std::div(k, n);
    points.push_back({1.0 * place.rem, 1.0 * place.quot, 0});
    for (const int other : {place.rem > 0 ? k - 1 : k, place.quot > 0 ? k - n : k})
      entries.insert(entries.end(), {{k, k, 1}, {other, other, 1}, {k, other, -1}, {other, k, -1}});
  }
  const auto error = [&](double shift, double unit) {
    runtime::SparseMatrix<> matrix(std::ssize(points), std::ssize(points));
    matrix.setFromTriplets(entries.begin(), entries.end());
    matrix.diagonal().array() += shift;
    matrix *= unit;
    const auto lu =
        fitted_solver(points, 2, runtime::SolverKind::direct, runtime::klu_solver()).real();
    lu->allow_residual(1e-4);
    BOOST_REQUIRE(lu->factor(matrix));
    const Eigen::VectorXd known = Eigen::VectorXd::LinSpaced(matrix.rows(), 1, 2);
    Eigen::VectorXd x = matrix * known;
    lu->solve({x.data(), points.size()});
    return (x - known).cwiseAbs().maxCoeff();
  };
  for (const double unit : {1e-60, 1.0, 1e60})
    BOOST_TEST((error(1, unit) > 1e-9 && error(1, unit) < 1e-5));
  for (const double shift : {1e-4, 1e-7, 1e-10}) BOOST_TEST(error(shift, 1) < 1e-3);
}

BOOST_AUTO_TEST_CASE(every_vector_width_gives_the_same) {
  const Sandbox box;
  const auto largest = [&](int width) -> double {
    return nlohmann::json::parse(
               box.output(fmt::format("STAGECRAFT_VECTOR_WIDTH={} stagecraft solve "
                                      "examples/burgers-2d.toml --set mesh.cells=[70,9] --json",
                                      width)))["outputs"]
        .back()["fields"]["u"]["max"];
  };
  CHECK_NEAR(largest(2), largest(8), 1e-13);
  CHECK_NEAR(largest(4), largest(8), 1e-13);
}

BOOST_AUTO_TEST_CASE(a_tolerance_alone_chooses_the_scheme) {
  const Sandbox box;
  for (const double tol : {1e-2, 1e-10}) {
    const auto run = [&](const std::string& time) {
      return box.json(
          "solve examples/gaussian.toml --set 'output.probes=[[44]]' --set 'time={end=24," + time +
          "}'");
    };
    const auto chosen = run(fmt::format("tol={}", tol));
    BOOST_TEST(chosen["scheme"] == "radau");
    BOOST_TEST(chosen["solver"] == "band LU");
    const auto probe = [](const nlohmann::json& results) -> double {
      return results["outputs"].back()["fields"]["u"]["probes"][0];
    };
    CHECK_NEAR(probe(chosen), probe(run("steps=200,scheme=\"R55\"")), tol);
  }
  CHECK_CONTAINS(box.run("stagecraft solve examples/gaussian.toml --scheme auto").err,
                 "only with tol");
}

BOOST_AUTO_TEST_CASE(threads_never_meet_inside_the_blas) {
  const Sandbox box;
  box.write("watch.c", R"c(#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <unistd.h>
static _Atomic int inside, calls;
typedef void* P;
#define ALL P a, P b, P c, P d, P e, P f, P g, P h, P i, P j, P k, P l, P m
#define WATCH(name) void name(ALL) { \
  if (inside++) _exit(9); \
  if (calls++ == 0) fputs("watching\n", stderr); \
  if (calls % 16 == 0) usleep(50); \
  ((void (*)(ALL))dlsym(RTLD_NEXT, #name))(a, b, c, d, e, f, g, h, i, j, k, l, m); \
  --inside; }
WATCH(dgemm_) WATCH(zgemm_) WATCH(dgemv_) WATCH(zgemv_) WATCH(dger_) WATCH(zgeru_)
WATCH(dtrsm_) WATCH(ztrsm_) WATCH(dtrsv_) WATCH(ztrsv_)
)c");
  box.output("gcc -shared -fPIC watch.c -o watch.so -ldl");
  const std::string solve =
      "solve examples/rotation.toml --set mesh.cells=[32,32] --set time.solver=library --scheme "
      "R55 --threads ";
  const std::string watched = box.output("LD_PRELOAD=./watch.so stagecraft " + solve + "3 --json");
  CHECK_CONTAINS(box.read(".err"), "watching");
  BOOST_TEST(nlohmann::json::parse(watched)["outputs"] == box.json(solve + "1")["outputs"]);
}

BOOST_AUTO_TEST_CASE(a_large_field_does_not_hide_bad_factors_of_a_small_one) {
  // Sound waves, with the velocity in units s. The scheme conserves their energy.
  const std::string waves = R"toml(
parameters.s = 1
mesh = {box = [[0, 1], [0, 1]], cells = [24, 24], periodic = ["x", "y"]}
equation.fields = ["p", "v", "w"]
equation.flux = {p = ["1e5*v/s", "1e5*w/s"], v = ["1e5*p*s", 0], w = [0, "1e5*p*s"]}
initial = {p = "sin(2*pi*x)*sin(2*pi*y)", v = 0, w = 0}
time = {scheme = "R44", end = 1, steps = 4}
)toml";
  for (const std::string unit : {"1e-12", "1e-6"}) {
    const runtime::Results results = solved(waves, {"parameters.s=" + unit});
    BOOST_TEST(results.solver == "multifrontal LU, then UMFPACK");
    CHECK_NEAR(at_end(results).max, 0.99999974, 1e-8);
  }
  for (const char* example : {"rotation", "cosine-hill", "front", "burgers-2d"})
    BOOST_TEST(solved(example).solver == "multifrontal LU", example);
}

BOOST_AUTO_TEST_SUITE_END()
