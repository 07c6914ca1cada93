// Problems as users write them, in their units: each is right, or says that it is not.
#include <fmt/ranges.h>

#include <fstream>
#include <random>

#include "input/words.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(users_problems)

double value_at(nlohmann::json fields, const std::string& path) {
  for (const std::string& key : input::split(path, '.'))
    fields = nlohmann::json(fields.is_array() ? fields.at(std::stoul(key)) : fields.at(key));
  return fields;
}

BOOST_AUTO_TEST_CASE(each_gives_its_reference_values_or_names_the_cause) {
  const Sandbox box;
  for (const auto& entry :
       nlohmann::json::parse(std::ifstream(SOURCE_DIR "/tests/problems/expected.json"))) {
    BOOST_TEST_CONTEXT(entry["file"]) {
      const Outcome run =
          box.run("stagecraft solve --json " SOURCE_DIR "/" + entry["file"].get<std::string>());
      for (const std::string words : entry.value("says", nlohmann::json::array()))
        CHECK_CONTAINS(run.err, words);
      if (entry.contains("says")) continue;
      BOOST_TEST_REQUIRE(run.err == "");
      const auto summary = nlohmann::json::parse(run.out);
      const auto& fields = summary["outputs"].back()["fields"];
      for (const auto& [path, right] : entry.value("right", std::map<std::string, double>{}))
        CHECK_NEAR(value_at(fields, path) / right, 1, entry["rel"]);
      for (const auto& [name, bounds] :
           entry.value("within", std::map<std::string, std::array<double, 2>>{})) {
        BOOST_TEST(value_at(fields, name + ".min") >= bounds[0]);
        BOOST_TEST(value_at(fields, name + ".max") <= bounds[1]);
      }
      BOOST_TEST(summary["steps"].get<int>() <= entry.value("steps", 10000));
    }
  }
}

const std::string in_units = R"toml(
[parameters]
A = 1
B = 1
L = 1
T = 1
C = 1
[mesh]
box = [[0, "L"]]
cells = [30]
element = "P2"
[equation]
fields = ["a", "b"]
capacity = {a = "C"}
velocity = {a = ["0.3*C*L/T"]}
diffusion = {a = "0.05*C*L^2/T*(1 + (a/A)^2)", b = "0.01*L^2/T"}
source = {a = "-C*a*b/B/T", b = "4*B/T*(a/A)^2"}
[initial]
a = "A*sin(pi*x/L)"
b = 0
[[boundary]]
where = "left"
dirichlet = {a = "t > 0.3*T && t < 0.31*T ? 2*A : 0"}
[time]
end = "T"
tol = 1e-6
[output]
probes = [["0.3*L"]]
)toml";

BOOST_AUTO_TEST_CASE(the_answer_and_the_work_are_the_same_in_any_units) {
  const runtime::Results plain = solved(in_units);
  const runtime::Results fine = solved(in_units, {"time.tol=1e-10"});
  std::mt19937 random(15);
  for (int trial = 0; trial < 12; ++trial) {
    std::vector<std::string> units;
    std::vector<double> sizes;
    for (const char name : std::string("ABLTC")) {
      sizes.push_back(std::pow(10.0, static_cast<double>(random() % 3601) / 100 - 18));
      units.push_back(fmt::format("parameters.{}={}", name, sizes.back()));
    }
    const runtime::Results scaled = solved(in_units, units);
    BOOST_TEST_CONTEXT(fmt::format("{}", fmt::join(units, " "))) {
      for (std::size_t f = 0; f < 2; ++f)
        CHECK_NEAR(scaled.outputs.back().fields[f].probes[0] / sizes[f],
                   fine.outputs.back().fields[f].probes[0], 1e-6);
      CHECK_NEAR(static_cast<double>(scaled.statistics.steps) /
                     static_cast<double>(plain.statistics.steps),
                 1, 0.15);
      BOOST_TEST(scaled.warnings.empty());
    }
  }
  BOOST_TEST(solved(in_units, {"time.atol={a = 0.01, b = 0.01}"}).statistics.steps <
             plain.statistics.steps / 2);
}

const std::string heated = R"toml(
[mesh]
box = [[0, 1]]
cells = [20]
[equation]
diffusion = 1
[initial]
u = 0
[time]
end = 10
tol = 1e-7
)toml";

std::string warnings_of(const std::string& text, const std::vector<std::string>& assignments) {
  return fmt::format("{}", fmt::join(solved(text, assignments).warnings, "\n"));
}

BOOST_AUTO_TEST_CASE(brief_sources_are_found_by_any_scheme_and_fixed_steps_warn) {
  const double root_pi = std::sqrt(std::numbers::pi);
  const std::vector<std::pair<std::string, double>> sources{
      {"exp(-((t - 3.3)/1e-4)^2)/1e-4", root_pi},
      {"exp(-((t - 3.3)/0.02)^2)/0.02 + sin(pi*t)", root_pi},
      {"exp(-((t - 3.3)/1e-3)^2 - 0*x - x)/1e-3", root_pi * (1 - std::exp(-1))},
      {"(tanh((t - 7)/1e-5) - tanh((t - 7.001)/1e-5))/1e-3", 2},
      {"1e-4/(1e-8 + (t - 5)^2)", 2 * std::atan(5e4)},
      {"t > 2 ? exp(-(t - 2)/1e-5)/1e-5 : 0", 1},
      {"max(1 - abs(t - 6.1)/1e-3, 0)/1e-3", 1},
      {"sin(2*pi*t) > 0.99999 ? 100 : 0", 1000 * std::acos(0.99999) / std::numbers::pi}};
  for (const auto& [source, amount] : sources) {
    for (const std::string scheme : {"auto", "gauss-2", "bdf-3"}) {
      BOOST_TEST_CONTEXT(source << " with " << scheme) {
        const runtime::Results results =
            solved(heated, {"equation.source=" + source, "time.scheme=" + scheme});
        CHECK_NEAR(at_end(results).integral / amount, 1, scheme == "bdf-3" ? 2e-4 : 1e-5);
        BOOST_TEST(results.warnings.empty());
      }
    }
  }
  for (const std::size_t k : {0U, 2U, 3U, 4U, 6U, 7U})
    CHECK_CONTAINS(warnings_of(heated, {"equation.source=" + sources[k].first, "time.scheme=R23",
                                        "time.dt=0.1"}),
                   "equation.source: something lasts only");
  for (const std::string harmless :
       {"t < 5 ? 1 : 0", "sin(3*t)^2", "exp(-(t - 5)^2)", "tanh((t - 4)/1e-3)"})
    BOOST_TEST(warnings_of(heated, {"equation.source=" + harmless, "time.scheme=R23",
                                    "time.dt=0.1"}) == "");
}

BOOST_AUTO_TEST_CASE(what_is_smaller_than_a_cell_is_reported_and_what_is_resolved_is_not) {
  const std::vector<std::string> plane{"mesh.box=[[0,1],[0,1]]", "mesh.cells=[20,20]",
                                       "time.tol=1e-2"};
  for (const std::string element : {"Q1", "P2"}) {
    const auto said = [&](const std::string& assignment) {
      std::vector<std::string> all = plane;
      all.insert(all.end(), {"mesh.element=" + element, assignment});
      return warnings_of(heated, all);
    };
    for (const std::string small :
         {"equation.diffusion=abs(x - 0.513) < 1e-4 ? 1e-5 : 1",
          "equation.diffusion=abs(x - 0.3*y - 0.4) < 1e-3 ? 1e-4 : 1",
          "equation.source=exp(-((x - 0.31)^2 + (y - 0.42)^2)/1e-6)",
          "initial.u=exp(-((x - 0.513)/1e-3)^2)",
          "boundary=[{where = 'left', neumann = 'abs(y - 0.513) < 1e-3'}]"})
      BOOST_TEST_CONTEXT(small) CHECK_CONTAINS(said(small), "the mesh does not resolve this near");
    for (const std::string resolved :
         {"equation.diffusion=x < 0.513 ? 1e-3 : 1", "equation.diffusion=exp(3*x*y)",
          "equation.source=sin(9*x)*cos(7*y)", "equation.source=(x - 0.5)^2 + (y - 0.5)^2 < 0.04",
          "initial.u=x < 0.5"})
      BOOST_TEST_CONTEXT(resolved) BOOST_TEST(said(resolved) == "");
  }
}

BOOST_AUTO_TEST_CASE(open_sides_are_reported_but_for_outlets) {
  const std::string inlet = "{where = 'left', dirichlet = 1}";
  BOOST_TEST(warnings_of(heated, {"equation.velocity=[1]", "boundary=[" + inlet + "]"}) == "");
  CHECK_CONTAINS(warnings_of(heated, {"equation.flux=['u']", "boundary=[" + inlet + "]"}),
                 "side 'right'");
  BOOST_TEST(warnings_of(heated, {"equation.flux=['u']",
                                  "boundary=[" + inlet + ", {where = 'right', neumann = 0}]"}) ==
             "");
  CHECK_CONTAINS(warnings_of(heated, {"equation.flux=['u']", "initial.u=1",
                                      "boundary=[{where = 'all', neumann = 0}]"}),
                 "side 'left'");
}

BOOST_AUTO_TEST_CASE(an_overshoot_counts_against_the_range_of_the_whole_run) {
  // One vast step of Crank-Nicolson doubles a jump at the wall.
  const std::string warning =
      warnings_of(heated, {"initial.u=293.15", "boundary=[{where = 'all', dirichlet = 293.16}]",
                           "time={scheme = 'crank-nicolson', end = 1e6, steps = 1}"});
  CHECK_CONTAINS(warning, "keeps it below 293.16.");
  CHECK_CONTAINS(warning, "it reaches 293.17");
  // This u is uniform and follows cos t, a thousandth too high.
  BOOST_TEST(warnings_of(heated, {"initial.u=1", "equation.reaction=1e6",
                                  "equation.source=1e6*cos(t) - sin(t)", "output.every=0.1",
                                  "time={scheme = 'theta:0.6', end = 10, steps = 100}"}) == "");
}

BOOST_AUTO_TEST_CASE(no_example_of_a_published_problem_has_a_warning) {
  const Sandbox box;
  BOOST_TEST(box.run("cd examples; for f in [bcfgo]*.toml lin-sheu/*.toml taylor-galerkin/*.toml; "
                     "do stagecraft solve $f; done")
                 .err == "");
}

BOOST_AUTO_TEST_SUITE_END()
