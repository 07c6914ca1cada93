#include "input/words.hpp"
#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(commands, Sandbox)

BOOST_AUTO_TEST_CASE(every_command_has_help_with_an_example) {
  for (const std::string command : {"list", "derive", "generate", "analyze", "solve", "compare"}) {
    CHECK_CONTAINS(output("stagecraft " + command + " --help"),
                   "Example:\n  stagecraft " + command);
  }
  BOOST_TEST(json("list")["schemes"].size() == 99);
  CHECK_CONTAINS(output("stagecraft list"), "R22-nested");
}

BOOST_AUTO_TEST_CASE(derive_as_json) {
  const auto r22 = json("derive r22");
  BOOST_TEST((r22["name"] == "pade-2-2" && r22["stages"] == 3 && r22["order"] == 4 &&
              r22["linear_order"] == 4 && r22["stage_order"] == 3));
  BOOST_TEST(
      (r22["a_stable"] == true && r22["l_stable"] == false && r22["pade"].dump() == "[2,2]"));
  BOOST_TEST(r22["stability_function"]["denominator"][2]["exact"] == "1/12");
  BOOST_TEST(r22["nested"]["implicit"][1]["exact"] == "1/6");
  BOOST_TEST(r22["increment"]["A"][1][0]["value"] == "0.5416666666666666666666666666666666666667");
  const auto gauss = json("derive gauss-2 --digits 5");
  BOOST_TEST(gauss["tableau"]["A"][0][1].dump() ==
             R"({"exact":"1/4-sqrt(3)/6","value":"-0.038675"})");
  BOOST_TEST(gauss["increment"].is_null());
  BOOST_TEST(json("derive sdirk-2")["pade"].is_null());
  BOOST_TEST(json("derive gauss-4")["nodes"]["polynomial"] == "1-20*x+90*x^2-140*x^3+70*x^4");
}

BOOST_AUTO_TEST_CASE(analyze_as_json) {
  const auto schemes = json("analyze R33 R30 --courant 3 --xi pi/4 --phase-budget 0.01")["schemes"];
  BOOST_TEST((schemes[0]["real_interval"] == "inf" && schemes[0]["critical_courant"] == "inf" &&
              schemes[0]["embedded_order"].is_null()));
  BOOST_TEST(schemes[0]["dispersion"][0]["damping_ratio"].is_null());
  CHECK_NEAR(schemes[0]["dispersion"][0]["phase_error"].get<double>(), -0.00361107, 1e-8);
  BOOST_TEST((schemes[1]["order"] == 2 && schemes[1]["linear_order"] == 3 &&
              schemes[1]["max_courant"] < schemes[0]["max_courant"]));
  CHECK_CONTAINS(schemes[1]["warnings"].dump(), "unstable at Courant number 3");
  const auto from_file = json("analyze --problem examples/gaussian.toml");
  BOOST_TEST((from_file["schemes"][0]["name"] == "pade-3-3" &&
              from_file["schemes"][0]["dispersion"][0]["courant"] == 6));
  CHECK_NEAR(from_file["peclet"].get<double>(), 5, 1e-12);
  CHECK_CONTAINS(output("stagecraft analyze R22 --phase-budget 1e-4"),
                 "the mesh alone exceeds the budget");
  BOOST_TEST(std::ranges::count(output("stagecraft analyze dopri5"), '\n') <= 24);
}

BOOST_AUTO_TEST_CASE(solve_as_json) {
  const auto run =
      json("solve examples/gaussian.toml --scheme R22 --steps 54 --set 'output.probes=[[128]]'");
  BOOST_TEST((run["scheme"] == "pade-2-2" && run["unknowns"] == 151 && run["steps"] == 54 &&
              run["rejected"] == 0));
  BOOST_TEST((run["factorizations"] == 1 && run["linear_solves"] == 54 &&
              run["newton_iterations"] == 0 && run["seconds"]["stepping"] > 0));
  const auto& u = run["outputs"][2]["fields"]["u"];
  CHECK_NEAR(u["error_max"].get<double>(), 5.8508e-4, 1e-8);
  BOOST_TEST((run["outputs"][2]["t"] == 108 && u["probes"][0] == u["max"]));
}

BOOST_AUTO_TEST_CASE(every_command_takes_a_file_whatever_its_name) {
  write("my files/pade-2-2.txt", "1 | 1\n | 1\n");
  write("my files/p.toml", read("examples/gaussian.toml"));
  output("sed -i 's/\"R33\"/\"pade-2-2.txt\"/' 'my files/p.toml'");
  const auto error = [&](const std::string& arguments) {
    return json(arguments)["outputs"][2]["fields"]["u"]["error_max"].get<double>();
  };
  CHECK_NEAR(error("solve 'my files/p.toml'"),
             error("solve examples/gaussian.toml --scheme backward-euler"), 1e-14);
  BOOST_TEST(json("derive 'my files/pade-2-2.txt'")["order"] == 1);
  BOOST_TEST(json("analyze 'my files/pade-2-2.txt'")["schemes"][0]["l_stable"] == true);
  write("old.txt", "Pad\xE9\n1 | 1\n | 1\n");
  CHECK_CONTAINS(json("derive old.txt")["warnings"].dump(), "Windows-1252");
  const auto pair = json("analyze examples/tableaux/ars222.json")["schemes"];
  BOOST_TEST((pair[0]["structure"] == "explicit" && pair[1]["l_stable"] == true &&
              pair[1]["coupled_order"] == 2));
  BOOST_TEST(json("solve examples/gaussian.toml --scheme examples/tableaux/ars222.json#implicit")
                 ["scheme"] == "ars222-implicit");
}

BOOST_AUTO_TEST_CASE(compare_separates_time_error_from_space_error) {
  const auto study =
      json("compare examples/burgers-2d.toml R11 R22 R23 --steps 10,20,40 -o page.html");
  CHECK_NEAR(study["schemes"][1]["runs"][1]["time_error"].get<double>(), 1.86e-6, 5e-9);
  for (const auto& scheme : study["schemes"])
    CHECK_NEAR(scheme["runs"][2]["observed_order"].get<double>(), scheme["order"].get<double>(),
               0.05);
  CHECK_NEAR(study["space_error"].get<double>(), 2.14e-2, 1e-3);
  CHECK_CONTAINS(read("page.html"), "Work and precision");
  // The file's one step is too long for the reference, and the solution does not vary in space.
  write("steep.toml",
        "mesh = {box = [[0, 1]], cells = [2]}\nequation.source = 'u^2'\ninitial.u = 1\ntime = "
        "{scheme = 'R22', end = 0.99, steps = 1}");
  BOOST_TEST(json("compare steep.toml R22 --steps 200,400")["space_error"].get<double>() < 1e-8);
  const auto gaussian = json("compare examples/gaussian.toml rk4 R33 --steps 18,144");
  BOOST_TEST((gaussian["schemes"][0]["runs"][0]["failure"].is_string() &&
              gaussian["schemes"][0]["runs"][1]["failure"].is_null()));
  CHECK_NEAR(gaussian["space_error"].get<double>(), 5.85e-4, 1e-6);
}

BOOST_AUTO_TEST_CASE(compare_estimates_the_space_error_of_any_elements) {
  const std::string text = R"toml(mesh = {box = [[0, 1], [0, 1]], cells = [3, 2], grading = [2, 1]}
definitions.wave = "exp(-1.3*t)*sin(2*x + 3*y)"
equation.diffusion = 0.1
initial.u = "wave"
boundary = [{where = "all", dirichlet = "wave"}]
time = {scheme = "R33", end = 0.5, steps = 8}
)toml";
  write("unknown.toml", text);
  write("known.toml", text + "exact.u = 'wave'");
  for (const char* element : {"Q2", "Q3", "Q5", "P3", "DG3", "DG3 --set mesh.shape=simplex"}) {
    const auto error = [&](const char* file) {
      return json(fmt::format("compare {}.toml R33 --steps 8 --set mesh.element={}", file,
                              element))["space_error"]
          .get<double>();
    };
    BOOST_TEST_CONTEXT(element) {
      CHECK_NEAR(std::log(error("unknown") / error("known")), 0, std::log(2));
    }
  }
}

BOOST_AUTO_TEST_CASE(compare_takes_steps_from_courant_numbers_and_critical_steps) {
  const auto schemes =
      json("compare examples/gaussian.toml 3tg tg2pe R22 --critical 0.9 --courant 3,5")["schemes"];
  // TG2Pe is stable while c^2 + 2 d <= 1/3, and here d = c/5.
  CHECK_NEAR(schemes[1]["critical_dt"].get<double>(), std::sqrt(0.04 + 1.0 / 3) - 0.2, 1e-5);
  BOOST_TEST(schemes[0]["runs"][0]["steps"] == 123);
  CHECK_PRINTED(schemes[0]["runs"][0]["total_error"], "1.5648e-3");
  BOOST_TEST(schemes[2]["critical_dt"].is_null());
  BOOST_TEST(schemes[2]["runs"][0]["steps"] == 22);
  CHECK_NEAR(schemes[2]["runs"][1]["courant"].get<double>(), 3, 1e-12);

  // Euler's limit is d = 1/6, and a file with tol needs no other steps.
  write("heat.toml",
        "mesh = {box = [[0, 1]], cells = [10]}\nequation.diffusion = 2\ninitial.u = 'x'\n"
        "time = {end = 0.1, tol = 1e-3}");
  CHECK_NEAR(json("compare heat.toml eg --critical 0.5")["schemes"][0]["critical_dt"].get<double>(),
             0.01 / 12, 1e-8);
  for (const auto& [arguments, message] :
       {std::pair{"heat.toml R22 --courant 1", "no Courant number"},
        {"heat.toml eg --critical 0", "out of range"},
        {"heat.toml eg --critical 0.001 --set time.end=100", "the limit is"},
        {"heat.toml R22 --steps 2 --courant 1", "give one"},
        {"heat.toml R22 --steps 2 --solutions", "nowhere to draw"},
        {"examples/cosine-hill.toml eg --critical 0.9", "at any step"}}) {
    const Outcome outcome = run(std::string("stagecraft compare ") + arguments);
    BOOST_TEST(outcome.status == 2);
    CHECK_CONTAINS(outcome.err, message);
  }
}

BOOST_AUTO_TEST_CASE(compare_draws_all_runs_along_a_line) {
  // Each step of backward Euler halves u, and one of Crank-Nicolson leaves a third.
  write("plane.toml",
        "mesh = {box = [[0, 1], [0, 1]], cells = [3, 2]}\nequation.reaction = 1\n"
        "initial.u = 'x + 2*y'\ntime = {scheme = 'R11', end = 2, steps = 2}\n"
        "output = {times = [1], lines = [[[0.5, -1], [1, 2]]]}");
  output("stagecraft compare plane.toml R01 R11 --steps 2 --solutions --figures f");
  for (const auto& [file, series, factor] : {std::tuple{"all", "\"pade-0-1, 2 steps\",", 0.25},
                                             {"all", "\"pade-1-1, 2 steps\",", 1.0 / 9},
                                             {"run-2", "t = 1,", 1.0 / 3}}) {
    int points = 0;
    for (const std::string& row :
         input::split(read(fmt::format("f/{}-line-1-u.csv", file)), '\n')) {
      if (!row.starts_with(series)) continue;
      const double y = std::stod(row.substr(std::string_view(series).size()));
      CHECK_NEAR(std::stod(row.substr(row.rfind(',') + 1)), factor * (0.5 + (y + 1) / 6 + 2 * y),
                 1e-6);
      ++points;
    }
    BOOST_TEST(points == 201);  // the third that lies in the mesh
  }
  output("stagecraft solve plane.toml -o results");
  CHECK_CONTAINS(read("results/index.html"), "y, from (0.5, -1) to (1, 2)");
  for (const auto& [lines, message] : {std::pair{"[[[2,0],[3,1]]]", "outside the mesh"},
                                       {"[[0,0],[1,1]]", "needs 2 coordinate"},
                                       {"[[[0,0]]]", "needs 2 ends"},
                                       {"[[[1,1],[1,1]]]", "the same point"}})
    CHECK_CONTAINS(
        run(fmt::format("stagecraft solve plane.toml -o bad --set 'output.lines={}'", lines)).err,
        message);
}

BOOST_AUTO_TEST_CASE(a_part_that_a_file_lacks_is_named) {
  CHECK_CONTAINS(run("stagecraft derive examples/tableaux/ars222.json#half").err,
                 "no part '#half'");
}

BOOST_AUTO_TEST_CASE(a_report_is_small_and_complete_without_its_script) {
  output("stagecraft analyze R12 R22 R23 R33 -o report.html --figures figures");
  const std::string page = read("report.html");
  BOOST_TEST(page.size() < 1'000'000);
  const std::string still = page.substr(0, page.find("<script>"));
  for (const char* part : {"is the cheapest", "<math", "id=\"regions\"", "id=\"order-star-4\"",
                           "id=\"spectrum-1\"", "id=\"mixed-3-damping\"", "id=\"phase-map-2\""}) {
    BOOST_TEST(contains(still, part), part);
  }
  BOOST_TEST((!contains(page, "src=") && !contains(page, "href=\"http")));
  CHECK_CONTAINS(read("figures/convection-3-phase.csv"), "pade-3-3,0.7853982,-0.04302114\n");
  BOOST_TEST(contains(page, read("figures/regions.svg")));
  output("stagecraft analyze R30 R40 -o report.html --figures figures");
  CHECK_CONTAINS(read("figures/critical-courant.csv"), "pade-3-0,1,0.209395");
}

BOOST_AUTO_TEST_CASE(bad_input_exits_2_and_prints_no_result) {
  for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "--help"},
           {"analyse R22", "did you mean 'analyze'"},
           {"derive radau-iaa-7", "radau-iia-7"},
           {"derive R00", "R11"},
           {"derive lobatto-iiia-1", "try lobatto-iiia-2"},
           {"derive gauss-100000", "64"},
           {"derive pade-99999999999-2", "limit"},
           {"derive R22 --digits 0", "from 1 to 1000"},
           {"derive R22 --format latx", "did you mean 'latex'"},
           {"derive bdf-7", "from 1 to 5 steps"},
           {"derive missing.json", "missing.json: cannot open"},
           {"derive 'theta:9^9^9^9'", "digits"},
           {"derive collocation:1/2,0.5", "twice"},
           {"derive gauss-2 --format arkode", "ARKODE takes only"},
           {"derive R22 --format petsc", "singular"},
           {"generate R22", "--output"},
           {"analyze", "no scheme"},
           {"analyze R22 --xi 4", "--xi"},
           {"analyze R22 --courant -1", "--courant"},
           {"analyze R22 --space P9", "--space"},
           {"analyze R22 --diffusion 1 --peclet 2", "excludes"},
           {"analyze gauss-2 --stabilization least-squares", "increment form"},
           {"analyze R22 --space upwind --stabilization supg", "finite elements"},
           {"analyze R22 -o examples/heat.cpp", "will not replace"},
           {"solve missing.toml", "missing.toml: cannot open"},
           {"solve examples", "folder"},
           {"solve examples/gaussian.toml --dt -1", "--dt -1: time.dt: the step must be positive"},
           {"derive theta-0.55", "the nearest are theta:0.55"},
           {"solve examples/gaussian.toml --scheme R2", "--scheme R2: time.scheme: unknown scheme"},
           {"solve examples/gaussian.toml --tol 2", "must lie between"},
           {"solve examples/gaussian.toml --resume", "add -o DIR"},
           {"solve examples/gaussian.toml --backend cuda", "only other backend"},
           {"solve examples/gaussian.toml --threads 0", "from 1 to"},
           {"compare examples/gaussian.toml R22 --steps 1.5", "whole number"}}) {
    const Outcome outcome = run("stagecraft " + arguments);
    BOOST_TEST((outcome.status == 2 && outcome.out.empty()), arguments);
    CHECK_CONTAINS(outcome.err, message);
  }
}

BOOST_AUTO_TEST_CASE(a_failed_run_exits_1_after_a_warning) {
  const Outcome outcome = run("stagecraft solve examples/gaussian.toml --scheme rk4 --json");
  BOOST_TEST((outcome.status == 1 && outcome.out.empty()));
  for (const char* part : {"expected to be unstable", "blew up", "at t = ", "try a smaller step"})
    CHECK_CONTAINS(outcome.err, part);
}

BOOST_AUTO_TEST_CASE(generate_is_deterministic_and_writes_all_or_nothing) {
  output(
      "stagecraft generate R22 gauss-5 -o a && stagecraft generate gauss-5 R22 -o b && stagecraft "
      "generate R22 -o b && diff -r a b");
  write("c/stagecraft/stepper.hpp", "mine");
  BOOST_TEST(run("stagecraft generate R22 -o c").status == 2);
  BOOST_TEST((read("c/stagecraft/stepper.hpp") == "mine" && !has("c/stagecraft/schemes")));
  BOOST_TEST((run("stagecraft generate R22 nonsense -o d").status == 2 && !has("d")));
}

BOOST_AUTO_TEST_CASE(a_scheme_that_does_not_fit_is_refused_with_a_remedy) {
  write("short.txt", "0.2929 | 0.2929\n1 | 0.7071 0.2929\n | 0.7071 0.2929\n");
  const std::string solve = "solve examples/gaussian.toml --scheme ";
  for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
           {solve + "bdf-5-combined", "not zero-stable"},
           {solve + "short.txt --tol 1e-9", "short.txt misses its order conditions by"},
           {"generate bdf-5-combined -o k", "not zero-stable"},
           {"generate tg3 --lang c -o k", "second derivative, and the C interface has none"},
           {"generate bdf-2-semi-implicit --lang c -o k", "split system, and the C interface"},
           {"analyze tg3 --stabilization supg", "tg3 takes no stabilization"}}) {
    const Outcome outcome = run("stagecraft " + arguments);
    BOOST_TEST(outcome.status == 2, arguments);
    CHECK_CONTAINS(outcome.err, message);
  }
}

BOOST_AUTO_TEST_CASE(a_problem_with_only_a_tolerance_is_analysed_as_it_is_solved) {
  output("sed '/^scheme/d; s/^dt = 6/tol = 1e-6/' examples/gaussian.toml >p.toml");
  const auto found = json("analyze --problem p.toml");
  CHECK_CONTAINS(read(".err"), "has tol and no step");
  BOOST_TEST(found["schemes"][0]["name"] == json("solve p.toml")["scheme"]);
  CHECK_NEAR(found["peclet"], 5, 1e-12);
  BOOST_TEST(found["schemes"][0]["dispersion"][0]["courant"] == 1);
  const auto chosen = json("analyze R22 --problem p.toml --courant 3");
  BOOST_TEST(read(".err") == "");
  CHECK_NEAR(chosen["schemes"][0]["dispersion"][0]["diffusion"], 0.6, 1e-12);
}

BOOST_AUTO_TEST_CASE(compare_gives_the_warnings_of_its_runs) {
  write("p.toml", R"toml(mesh = {box = [[0, 1]], cells = [10]}
equation = {diffusion = 0.02, reaction = -5}
initial.u = 0
boundary = [{where = "all", dirichlet = "t > 0.3 ? 1 : 0"}]
time = {scheme = "gauss-2", end = 1, steps = 1})toml");
  const std::vector<std::string> alone = json("solve p.toml")["warnings"];
  BOOST_TEST_REQUIRE(alone.size() == 2);  // one before the run, and one from it
  const auto study = json("compare p.toml gauss-2 --steps 1,2 -o page.html");
  BOOST_TEST(study["schemes"][0]["runs"][0]["warnings"] == alone);
  for (const std::string& warning : alone) {
    for (const std::string& place : {read(".err"), study["warnings"].dump(), read("page.html")})
      BOOST_TEST(contains(place, "gauss-2: with 1 steps, " + warning), warning);
  }
}

BOOST_AUTO_TEST_SUITE_END()
