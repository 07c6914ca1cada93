// The time to reach a time error of 1e-4 on examples/rotation.toml: decoupled Padé schemes against
// the same schemes as one coupled system, and against Crank-Nicolson. Each contender gets its
// fewest steps and its faster sparse solver.
#include <fmt/format.h>

#include <cmath>
#include <iostream>
#include <map>

#include "cli/runnable.hpp"
#include "cli/umfpack_solver.hpp"
#include "generator/reading/scheme_names.hpp"
#include "runtime/io/problem_file.hpp"
#include "runtime/simulation/simulate.hpp"

namespace {

using namespace stagecraft;  // NOLINT(google-build-using-namespace)
using runtime::StagePath;

constexpr double target = 1e-4;

runtime::Results run(const std::string& scheme, int steps, StagePath path = StagePath::decoupled,
                     const runtime::SparseSolver& solver = cli::umfpack_solver()) {
  const runtime::Problem problem = runtime::read_problem(
      SOURCE_DIR "/examples/rotation.toml", {{"time.steps", std::to_string(steps), "steps"}});
  return runtime::simulate(problem, cli::plan_for(generator::find_scheme(scheme)), solver, path);
}

/// To within one step or 1%, by extrapolating the error with the scheme's order.
std::pair<int, double> fewest_steps(const std::string& scheme, int order, int steps,
                                    const runtime::Results& reference) {
  int too_few = 0;
  std::pair<int, double> enough{1 << 20, 0};
  while (enough.first - too_few > std::max(1, enough.first / 100)) {
    const double error =
        (runtime::as_vector(run(scheme, steps).solution) - runtime::as_vector(reference.solution))
            .cwiseAbs()
            .maxCoeff();
    if (error <= target) enough = {steps, error};
    if (error > target) too_few = steps;
    const double estimate =
        steps * std::pow(error / target, 1.0 / order) * (error > target ? 1.004 : 0.996);
    steps =
        std::min(std::max(static_cast<int>(std::ceil(estimate)), too_few + 1), enough.first - 1);
  }
  return enough;
}

struct Timing {
  double seconds = 0;
  const char* solver = "";
};

Timing best_timing(const std::string& scheme, int steps, StagePath path, bool try_klu) {
  Timing best{1e9};
  for (int repeat = 0; repeat < (try_klu ? 4 : 2); ++repeat) {
    const bool klu = repeat >= 2;
    const double seconds =
        run(scheme, steps, path, klu ? runtime::klu_solver() : cli::umfpack_solver())
            .stepping_seconds;
    if (seconds < best.seconds) best = {seconds, klu ? "KLU" : "UMFPACK"};
  }
  return best;
}

}  // namespace

int main() try {
  const runtime::Results reference = run("R88", 40);
  std::map<std::string, double> best{{"decoupled", 1e9}, {"coupled", 1e9}, {"Crank-Nicolson", 1e9}};
  fmt::print("{:<7}{:<16}{:>6}{:>12}{:>9}  solver\n", "scheme", "path", "steps", "time error",
             "seconds");
  for (const auto& [m, guess] :
       {std::pair{1, 4900}, {2, 200}, {3, 65}, {4, 35}, {5, 23}, {6, 16}, {8, 11}}) {
    const std::string scheme = fmt::format("R{0}{0}", m);
    const auto [steps, error] = fewest_steps(scheme, 2 * m, guess, reference);
    for (const std::string& path : m == 1 ? std::vector<std::string>{"Crank-Nicolson"}
                                          : std::vector<std::string>{"decoupled", "coupled"}) {
      // KLU has no dense fronts, and on the larger coupled systems it is many times slower.
      const Timing timing =
          best_timing(scheme, steps, path == "coupled" ? StagePath::coupled : StagePath::decoupled,
                      path != "coupled" || m <= 3);
      best[path] = std::min(best[path], timing.seconds);
      fmt::print("{:<7}{:<16}{:>6}{:>12.2e}{:>9.3f}  {}\n", scheme, path, steps, error,
                 timing.seconds, timing.solver);
      std::cout.flush();
    }
  }
  fmt::print(
      "\nThe best decoupled run is {:.1f} times faster than the best coupled one, and {:.1f} times "
      "faster than Crank-Nicolson.\n",
      best["coupled"] / best["decoupled"], best["Crank-Nicolson"] / best["decoupled"]);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
