#include "analysis/report/solution_figures.hpp"
#include "input/words.hpp"
#include "runtime/fem/sampling.hpp"
#include "runtime/output/raster.hpp"
#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(result_files, Sandbox)

std::vector<std::vector<double>> numbers_of(const std::string& csv) {
  std::vector<std::vector<double>> rows;
  for (const std::string& line : input::split(input::trim(csv.substr(csv.find('\n'))), '\n')) {
    rows.emplace_back();
    for (const std::string& cell : input::split(line, ','))
      rows.back().push_back(std::strtod(cell.c_str(), nullptr));
  }
  return rows;
}

BOOST_AUTO_TEST_CASE(profiles_and_probes_hold_the_solution) {
  write("p.toml", R"toml(
mesh = {box = [[0, 1]], cells = [32], periodic = ["x"], element = "P2"}
equation.velocity = [1]
exact.u = "sin(2*pi*(x - t))"
initial.u = "exact"
time = {scheme = "R44", end = 0.5, steps = 10}
output = {times = [0.12], probes = [[0.25]]}
)toml");
  const auto printed = json("solve p.toml -o 'a b/é'");
  BOOST_TEST(printed["outputs"] == nlohmann::json::parse(read("a b/é/summary.json"))["outputs"]);
  CHECK_CONTAINS(read("a b/é/solution.pvd"),
                 R"(timestep="0.12" part="0" file="solution-0001.vtu")");
  BOOST_TEST(read("a b/é/profile-0001.csv").starts_with("x,u,error(u)\n"));
  const auto profile = numbers_of(read("a b/é/profile-0001.csv"));
  BOOST_TEST((profile.size() == 65 && profile.back()[0] == 1));  // both periodic ends
  for (const auto& row : profile) CHECK_NEAR(row[1], std::sin(2 * M_PI * (row[0] - 0.12)), 2e-3);
  const auto probes = numbers_of(read("a b/é/probes.csv"));
  BOOST_TEST(probes.size() == 12);
  for (const auto& row : probes) CHECK_NEAR(row[1], std::cos(2 * M_PI * row[0]), 2e-3);
}

BOOST_AUTO_TEST_CASE(pixels_lie_where_they_claim_to) {
  for (const auto shape : {runtime::CellShape::simplex, runtime::CellShape::cube}) {
    const runtime::Space space =
        continuous_space(box_mesh({{0, 1, 3}, {0, 2, 2}, {0, 1, 2}}, shape), 2);
    std::vector<double> values;
    values.reserve(space.size());
    for (const auto& [x, y, z] : space.points) values.push_back(x * z + y * y);
    runtime::Interpolator interpolator(space);
    const auto pixels = rasterize(space, {{0, 2}, {0, 0}, {2, 1}, {20, 10}, 0.7});
    for (std::size_t k = 0; k < pixels.size(); ++k) {
      const std::size_t row = k / 20;
      const double x = (static_cast<double>(k % 20) + 0.5) / 10;
      BOOST_TEST(pixels[k].has_value() == (x < 1));
      if (x < 1)
        CHECK_NEAR(runtime::interpolated(interpolator.weights(pixels[k].value()), values),
                   x * (static_cast<double>(row) + 0.5) / 10 + 0.49, 1e-12);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_error_is_sampled_and_drawn_between_the_nodes) {
  // At four Lobatto nodes, the interpolant of x^4 exceeds it by (1 - x^2)(x^2 - 1/5).
  for (const char* mesh : {"box = [[-1, 1]], cells = [1], element = 'P3'",
                           "box = [[-1, 1], [0, 1]], cells = [1, 2], element = 'DG3'",
                           "box = [[-1, 1], [0, 1], [0, 1]], cells = [1, 1, 2], element = 'Q3'"}) {
    write("p.toml", fmt::format("mesh = {{{}}}\nexact.u = 'x^4'\ninitial.u = 'exact'\n"
                                "time = {{scheme = 'R11', end = 1, steps = 1}}\n",
                                mesh));
    const auto u = json("solve p.toml")["outputs"][0]["fields"]["u"];
    CHECK_NEAR(u["error_max"], 0, 1e-14);
    CHECK_NEAR(u["error_sampled"], 0.2, 1e-13);
    const runtime::Problem problem = problem_from(read("p.toml"));
    const analysis::Figure error =
        analysis::solution_sections(problem, space_of(problem),
                                    {{1, solved(read("p.toml")).solution}})[0]
            .figures.back();
    if (problem.dimension() > 1) {
      CHECK_NEAR(error.image.low, -0.2, 1e-3);
      CHECK_NEAR(error.image.high, 0.16, 1e-3);
      continue;
    }
    BOOST_TEST(error.series[0].curves[0].size() > 100);
    for (const auto& [x, y] : error.series[0].curves[0])
      CHECK_NEAR(y, (1 - x * x) * (x * x - 0.2), 1e-13);
  }
}

/// Starts a run that would last for long, and signals it when it has written a few frames.
const std::string interrupt = R"sh(python3 - <<'END'
import os, signal, subprocess, sys, time
run = subprocess.Popen("exec stagecraft solve {} -o cut", shell=True)
while run.poll() is None and not os.path.exists("cut/solution-0003.vtu"):
    time.sleep(0.001)
run.send_signal(signal.{})
sys.exit(-run.wait())
END
)sh";

BOOST_AUTO_TEST_CASE(a_stopped_run_resumes_to_the_same_bits) {
  for (const auto& [options, signal, number] :
       {std::tuple{"1d.toml --tol 1e-9", "SIGINT", 2},
        {"1d.toml --steps 100", "SIGTERM", 15},
        {"1d.toml --tol 1e-7", "SIGKILL", 9},
        {"2d.toml --scheme bdf-3 --steps 200", "SIGTERM", 15},
        {"2d.toml --scheme bdf-2 --tol 1e-5", "SIGINT", 2}}) {
    const std::string arguments =
        fmt::format("examples/burgers-{} --set output.every=0.025", options);
    output("rm -rf cut whole; stagecraft solve " + arguments + " -o whole");
    const Outcome stopped = run(fmt::format(fmt::runtime(interrupt), arguments, signal));
    BOOST_TEST_REQUIRE(stopped.status == number);
    BOOST_TEST(!has("cut/summary.json"));
    if (number != 9) CHECK_CONTAINS(stopped.err, "add --resume");
    output(
        "for f in cut/*.vtu cut/*.pvd; do python3 -c 'import sys, xml.dom.minidom as m; "
        "m.parse(sys.argv[1])' $f || exit 1; done");
    BOOST_TEST(json("solve " + arguments + " -o cut --resume")["steps"] ==
               nlohmann::json::parse(read("whole/summary.json"))["steps"]);
    BOOST_TEST(
        run("diff -r -x checkpoint -x summary.json -x index.html -x .stagecraft-files cut whole")
            .out == "");
  }
}

BOOST_AUTO_TEST_CASE(a_finished_run_goes_on_to_a_later_end) {
  output("stagecraft solve examples/gaussian.toml --set time.end=60 -o out");
  const auto resumed = json("solve examples/gaussian.toml -o out --resume");
  const auto whole = json("solve examples/gaussian.toml");
  BOOST_TEST((resumed["outputs"] == whole["outputs"] && resumed["steps"] == 18));
  BOOST_TEST(json("solve examples/gaussian.toml -o out --resume")["outputs"] == whole["outputs"]);
}

BOOST_AUTO_TEST_CASE(a_checkpoint_of_format_1_still_resumes) {
  output("mkdir out && cp " SOURCE_DIR
         "/tests/stored/checkpoint-1 out/checkpoint && printf '# Made by "
         "stagecraft\\ncheckpoint\\n' > out/.stagecraft-files");
  const auto error = [](const nlohmann::json& result) -> double {
    return result["outputs"][2]["fields"]["u"]["error_max"];
  };
  const auto resumed = json("solve examples/gaussian.toml -o out --resume");
  BOOST_TEST(resumed["steps"] == 18);
  CHECK_NEAR(error(resumed), 6.5450e-4, 1e-8);
}

BOOST_AUTO_TEST_CASE(a_checkpoint_that_does_not_fit_is_refused) {
  const std::string solve = "stagecraft solve examples/gaussian.toml -o out ";
  const auto refusal = [&](const std::string& command) {
    const Outcome outcome = run(command);
    BOOST_TEST(outcome.status == 2);
    return outcome.err;
  };
  CHECK_CONTAINS(refusal(solve + "--resume"), "no checkpoint");
  output(solve);
  const std::string good = read("out/checkpoint");
  CHECK_CONTAINS(refusal(solve + "--resume --dt 3"), "time.dt differs");
  CHECK_CONTAINS(refusal(solve + "--resume --scheme R22"), "time.scheme differs");
  CHECK_CONTAINS(refusal(solve + "--resume --set parameters.nu=1"), "parameters.nu differs");
  CHECK_CONTAINS(refusal(solve + "--resume --set time.end=50"), "already reached");
  CHECK_CONTAINS(refusal(solve + "--set boundary[0].where=roof"), "no boundary");
  BOOST_TEST((read("out/checkpoint") == good && has("out/solution-0003.vtu")));
  write("out/checkpoint", good.substr(0, good.size() / 2));
  CHECK_CONTAINS(refusal(solve + "--resume"), "cut short");
  write("out/checkpoint", "Made by stagecraft: checkpoint 99 0\n");
  CHECK_CONTAINS(refusal(solve + "--resume"), "format 99");
}

BOOST_AUTO_TEST_CASE(a_damaged_frame_is_refused_until_it_is_removed) {
  const std::string solve =
      "stagecraft solve '" SOURCE_DIR "/tests/released/folders/wave.toml' -o out";
  const std::string released = "cp -r '" SOURCE_DIR "/tests/released/folders/fixed' out";
  for (const auto& [make, damage] :
       std::vector<std::pair<std::string, std::string>>{{solve, "truncate -s 0"},
                                                        {solve, "sed -i s/3/4/"},
                                                        {released, "truncate -s 0"},
                                                        {released, "truncate -s -9"}}) {
    for (const std::string frame : {"out/solution-0001.vtu", "out/profile-0000.csv"}) {
      output(fmt::format("rm -rf out && {} && {} {}", make, damage, frame));
      const Outcome refused = run(solve + " --resume --set time.end=2");
      BOOST_TEST(refused.status == 2, damage << " " << frame);
      CHECK_CONTAINS(refused.err, frame + ": this frame is cut short or damaged");
      output(fmt::format("rm {} && {} --resume --set time.end=2", frame, solve));
      CHECK_CONTAINS(read(".err"), frame + " is gone");
    }
  }
}

BOOST_AUTO_TEST_CASE(all_that_a_checkpoint_counts_on_reaches_the_disk_before_it) {
  write("log.c", R"c(#include <stdio.h>
#include <string.h>
#include <unistd.h>
int fsync(int file) {
  char link[40], path[4096] = "";
  sprintf(link, "/proc/self/fd/%d", file);
  return readlink(link, path, 4095) < 0 || fprintf(stderr, "%s ", strrchr(path, '/') + 1) < 0;
})c");
  output(
      "gcc -shared -fPIC log.c -o log.so && LD_PRELOAD=./log.so stagecraft solve "
      "examples/gaussian.toml --set output.times=[] -o new/out");
  // The checkpoint and the summary are synced as the draft, and then their names in the folder.
  const std::string synced = read(".err");
  BOOST_TEST(synced.starts_with(
      ".stagecraft-files profile-0000.csv solution-0000.vtu solution.pvd stagecraft-test-"));
  CHECK_CONTAINS(
      synced,
      " new out .stagecraft-draft out "
      ".stagecraft-files profile-0001.csv solution-0001.vtu solution.pvd out .stagecraft-draft out "
      ".stagecraft-files index.html out .stagecraft-draft out ");
}

BOOST_AUTO_TEST_CASE(only_its_own_files_are_replaced) {
  write("out/profile-0002.csv", "mine");
  write("out/notes.txt", "mine");
  CHECK_CONTAINS(run("stagecraft solve examples/gaussian.toml -o out").err,
                 "profile-0002.csv: stagecraft did not write");
  output(
      "mv out/profile-0002.csv out/profile-0009.csv && stagecraft solve examples/gaussian.toml -o "
      "out");
  output("stagecraft solve examples/gaussian.toml --set output.times=[] -o out");
  BOOST_TEST((has("out/solution-0001.vtu") && !has("out/solution-0002.vtu")));
  BOOST_TEST((read("out/notes.txt") == "mine" && read("out/profile-0009.csv") == "mine"));
}

BOOST_AUTO_TEST_CASE(a_disk_that_fills_leaves_no_short_file) {
  const Outcome outcome = run("ulimit -f 8; stagecraft solve examples/gaussian.toml -o out");
  BOOST_TEST(outcome.status == 1);
  CHECK_CONTAINS(outcome.err, "solution-0000.vtu: cannot write");
  BOOST_TEST(output("ls -A out") == ".stagecraft-files\n");
}

BOOST_AUTO_TEST_CASE(a_failed_run_leaves_a_page_that_says_so) {
  BOOST_TEST(run("stagecraft solve examples/gaussian.toml --scheme rk4 -o out").status == 1);
  CHECK_CONTAINS(read("out/index.html"), "The run failed");
}

BOOST_AUTO_TEST_CASE(progress_shows_on_a_terminal) {
  CHECK_CONTAINS(output(R"sh(python3 - <<'END'
import os, pty, subprocess
ours, theirs = pty.openpty()
run = subprocess.Popen("exec stagecraft solve examples/gaussian.toml --steps 1e8", shell=True, stderr=theirs)
os.close(theirs)
print(os.read(ours, 200))
run.kill()
END
)sh"),
                 "of 108");
}

BOOST_AUTO_TEST_SUITE_END()
