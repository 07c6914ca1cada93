#include "support.hpp"

/// A problem with an exact solution, of which the search must know nothing.
struct Accuracy : Sandbox {
  nlohmann::json solve_for(const std::string& text, double accuracy,
                           const std::string& options = "") {
    write("p.toml", text);
    return json(fmt::format("solve p.toml --accuracy {} {}", accuracy, options));
  }

  static double true_error(const nlohmann::json& run, const std::string& field = "u") {
    double error = 0;
    double size = 0;
    for (const auto& output : run["outputs"]) {
      const auto& f = output["fields"][field];
      error = std::max<double>(error, f["error_sampled"]);
      size = std::max<double>({size, f["max"], -f["min"].get<double>()});
    }
    return error / size;
  }

  static void check(const nlohmann::json& run, const std::string& field = "u") {
    BOOST_TEST_CONTEXT(run["search"].dump()) {
      BOOST_TEST((run["accuracy_met"] == true && run["warnings"].empty()));
      BOOST_TEST(true_error(run, field) <= run["accuracy"].get<double>());
      CHECK_NEAR(std::log(run["error_estimate"][field].get<double>() / true_error(run, field)), 0,
                 std::log(5));
    }
  }
};

const std::string drifting_hill = R"toml(mesh.box = [[0, 150]]
equation = {velocity = [1], diffusion = 0.2}
definitions.hill = "exp(-(x - 40 - t)^2/(25 + 0.8*t))/sqrt(25 + 0.8*t)"
initial.u = "hill"
time.end = 60
)toml";

BOOST_FIXTURE_TEST_SUITE(accuracy, Accuracy)

BOOST_AUTO_TEST_CASE(the_error_is_within_the_request_and_near_the_estimate) {
  for (const double accuracy : {1e-3, 1e-6, 1e-9})
    check(solve_for(drifting_hill + "exact.u = 'hill'", accuracy));
  check(json("solve examples/oblique-front.toml --accuracy 1e-3"));
  check(solve_for(R"toml(mesh = {box = [[0, 1]], periodic = ["x"], element = "DG1"}
equation.velocity = [1]
initial.u = "exact"
exact.u = "exp(2*sin(2*pi*(x - t)))"
time.end = 10
output.every = 0.13
)toml",
                  1e-5));
  check(solve_for(R"toml(mesh.box = [[0, 1], [0, 1], [0, 1]]
equation = {diffusion = 1, source = "29*sin(2*x + 3*y + 4*z)"}
initial.u = 0
exact.u = "sin(2*x + 3*y + 4*z)"
boundary = [{where = "all", dirichlet = "exact"}]
time.steady = true
)toml",
                  1e-3));
}

BOOST_AUTO_TEST_CASE(the_exact_solution_has_no_say) {
  const auto without = solve_for(drifting_hill, 1e-5);
  const auto wrong = solve_for(drifting_hill + "exact.u = '1000*x'", 1e-5);
  for (const char* key : {"element", "cells", "tol", "error_estimate", "steps"})
    BOOST_TEST(without.at(key) == wrong.at(key), key);
}

BOOST_AUTO_TEST_CASE(each_field_counts_by_its_own_size) {
  const auto run = solve_for(R"toml(mesh = {box = [[0, 1e-6]], periodic = ["x"]}
equation = {fields = ["big", "small"], velocity = [1e-3]}
initial = {big = "exact", small = "exact"}
exact = {big = "1e9*sin(2e6*pi*(x - 1e-3*t))", small = "1e-9*exp(5*sin(2e6*pi*(x - 1e-3*t)))"}
time.end = 7e-4
)toml",
                             1e-6);
  check(run, "small");
  BOOST_TEST(true_error(run, "big") < 1e-6);
}

BOOST_AUTO_TEST_CASE(a_spike_that_coarse_runs_would_all_miss_is_found) {
  check(solve_for(R"toml(mesh.box = [[0, 1]]
equation.diffusion = 1e-9
initial.u = "exact"
exact.u = "2 + exp(-(x - 0.3137)^2/(4e-9*(t + 1)))/sqrt(t + 1)"
time.end = 1
)toml",
                  1e-5));
}

BOOST_AUTO_TEST_CASE(jumps_in_the_data_fall_between_cells) {
  // Two bodies touch. The face keeps the mean of their values, weighted by sqrt(k c).
  const auto run = solve_for(R"toml(mesh.box = [[-3, 4]]
equation = {capacity = "x < 0.3 ? 4 : 1", diffusion = "x < 0.3 ? 1 : 9"}
initial.u = "x < 0.3 ? 1 : 0"
exact.u = "x < 0.3 ? 0.4 + 0.6*erf((0.3 - x)/sqrt(t)) : 0.4*erfc((x - 0.3)/sqrt(36*t))"
time.end = 0.01
)toml",
                             1e-6);
  check(run);
}

BOOST_AUTO_TEST_CASE(an_axis_along_which_nothing_changes_stays_coarse) {
  const auto run =
      solve_for(drifting_hill + "exact.u = 'hill'", 1e-4,
                "--set 'mesh.box=[[0, 150], [0, 150]]' --set 'equation.velocity=[1, 0]'");
  check(run);
  BOOST_TEST((run["cells"][0] > 10 && run["cells"][1] <= 4));
}

BOOST_AUTO_TEST_CASE(on_a_mesh_file_only_the_degree_is_chosen) {
  std::string mesh = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n25\n";
  for (int k = 0; k < 25; ++k)
    mesh +=
        fmt::format("{} {} {} 0\n", k + 1, k % 5 / 4.0 + 0.03 * std::sin(k), (k - k % 5) / 20.0);
  mesh += "$EndNodes\n$Elements\n32\n";
  for (int k = 0; k < 16; ++k) {
    const int n = k / 4 * 5 + k % 4 + 1;
    mesh += fmt::format("{} 2 2 1 1 {} {} {}\n{} 2 2 1 1 {} {} {}\n", 2 * k + 1, n, n + 1, n + 6,
                        2 * k + 2, n, n + 6, n + 5);
  }
  write("m.msh", mesh + "$EndElements\n");
  const std::string text = R"toml(mesh.file = "m.msh"
equation.diffusion = 0.1
initial.u = "exact"
exact.u = "sin(3*x + y)*exp(-t)"
boundary = [{where = "all", dirichlet = "exact"}]
time.end = 1
)toml";
  const auto run = solve_for(text, 1e-4);
  check(run);
  BOOST_TEST((run["cells"] == std::vector{32} && run["element"].get<std::string>()[0] == 'P'));
  const auto beyond = solve_for(text, 1e-11);
  BOOST_TEST((beyond["accuracy_met"] == false && beyond["element"] == "P6"));
  CHECK_CONTAINS(beyond["warnings"].back(), "Refine the mesh file");
}

BOOST_AUTO_TEST_CASE(a_degree_that_symmetry_makes_useless_is_no_convergence) {
  write("m.msh",
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n"
        "$EndNodes\n$Elements\n1\n1 3 0 1 2 3 4\n$EndElements\n");
  const std::string text = R"toml(mesh.file = "m.msh"
equation = {diffusion = 1, source = "8*pi^2*sin(2*pi*x)*sin(2*pi*y)"}
initial.u = 0
exact.u = "sin(2*pi*x)*sin(2*pi*y)"
boundary = [{where = "all", dirichlet = 0}]
time.steady = true
)toml";
  const auto odd = solve_for(text, 1e-5);
  BOOST_TEST((odd["accuracy_met"] == false && true_error(odd) > 1e-5));
  CHECK_NEAR(std::log(odd["error_estimate"]["u"].get<double>() / true_error(odd)), 0, std::log(2));
  const auto even = solve_for(text, 1e-3, "--set mesh.refine=1");
  BOOST_TEST((even["accuracy_met"] == true && true_error(even) <= 1e-3), even["search"].dump());
}

BOOST_AUTO_TEST_CASE(a_singularity_ends_at_the_limit_with_what_was_reached) {
  const auto run = solve_for(R"toml(mesh = {box = [[0, 1], [0, 1]], max_unknowns = 8000}
equation.diffusion = 1
initial.u = 0
exact.u = "sqrt(sqrt(x^2 + y^2) + x)"
boundary = [{where = "all", dirichlet = "exact"}]
time.steady = true
)toml",
                             1e-6);
  BOOST_TEST((run["accuracy_met"] == false && run["unknowns"] <= 8000));
  CHECK_NEAR(std::log(run["error_estimate"]["u"].get<double>() / true_error(run)), 0, std::log(5));
  for (const char* part : {"1e-06 is not reached", "not smooth", "max_unknowns"})
    CHECK_CONTAINS(run["warnings"].back(), part);
}

BOOST_AUTO_TEST_CASE(a_layer_that_the_first_meshes_barely_show_is_found) {
  // Carslaw and Jaeger's half-space under a constant flux. The heat gets a thousandth of the way.
  const std::string slab = R"toml(mesh.box = [[0, 1]]
equation = {capacity = 2e6, diffusion = 1}
definitions = {d = "sqrt(2e-6*t)", base = "300 + 50*x"}
exact.u = "base + 2e4*(d*exp(-(x/d)^2)/sqrt(pi) - x*erfc(x/d))"
initial.u = "base"
boundary = [{where = "left", neumann = "2e4 - 50"}, {where = "right", neumann = 50}]
time.end = 1
)toml";
  const auto run = solve_for(slab, 1e-2);
  BOOST_TEST((run["accuracy_met"] == true && true_error(run) <= 1e-2), run["search"].dump());
  const auto cramped = solve_for(slab, 1e-2, "--set mesh.max_unknowns=40");
  BOOST_TEST((cramped["accuracy_met"] == false && true_error(cramped) > 1e-2));
  CHECK_CONTAINS(cramped["warnings"].back(), "It grows as the mesh is refined");
}

BOOST_AUTO_TEST_CASE(errors_that_add_up_over_the_steps_count) {
  for (const auto& [scheme, accuracy] :
       {std::pair{"backward-euler", 1e-2}, {"ars-111", 1e-2}, {"bdf-2", 1e-3}, {"bdf-4", 1e-6}})
    check(
        solve_for(drifting_hill + "exact.u = 'hill'", accuracy, std::string("--scheme ") + scheme));
}

BOOST_AUTO_TEST_CASE(the_folder_holds_the_last_run) {
  write("p.toml", drifting_hill + "time.accuracy = 1e-4\n");
  CHECK_CONTAINS(output("stagecraft solve p.toml -o out"), "For an accuracy of 0.0001: Q");
  const auto summary = nlohmann::json::parse(read("out/summary.json"));
  BOOST_TEST(summary["search"].size() > 1);
  CHECK_CONTAINS(read("out/solution-0001.vtu"),
                 fmt::format("NumberOfCells=\"{}\"", summary["cells"][0].get<int>()));
  CHECK_CONTAINS(read("out/index.html"), "The error of u is about");
}

BOOST_AUTO_TEST_CASE(faults_are_refused) {
  write("p.toml", drifting_hill + "time.accuracy = 1e-3\n");
  output("stagecraft solve p.toml -o out");
  write("both.toml", drifting_hill + "time.accuracy = 1e-3\ntime.tol = 1e-3\n");
  for (const auto& [arguments, message] :
       {std::pair{"p.toml --accuracy 1e-15", "from 1e-12 to below 1"},
        {"p.toml --accuracy 1e-3 --dt 1", "excludes"},
        {"p.toml --tol 1e-3", "'cells' is missing"},
        {"p.toml -o out --resume", "leave out --resume"},
        {"both.toml", "both tol and accuracy"}}) {
    const Outcome outcome = run(std::string("stagecraft solve ") + arguments);
    BOOST_TEST(outcome.status == 2);
    CHECK_CONTAINS(outcome.err, message);
  }
  const Outcome blown = run("stagecraft solve p.toml --set 'equation.source=1 + u^2'");
  BOOST_TEST(blown.status == 1);
  CHECK_CONTAINS(blown.err, "t = 1.");
}

BOOST_AUTO_TEST_SUITE_END()
