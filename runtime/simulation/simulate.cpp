#include "runtime/simulation/simulate.hpp"

#include <fmt/format.h>

#include <chrono>

#include <stagecraft/detail/engine.hpp>
#include <stagecraft/detail/step_grid.hpp>

#include "runtime/simulation/coupled_solver.hpp"
#include "runtime/simulation/data_checks.hpp"
#include "runtime/simulation/growth_watch.hpp"

namespace stagecraft::runtime {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

std::vector<double> initial_values(const Problem& problem, const Space& space,
                                   DiscreteSystem& system) {
  std::vector<double> u(system.size());
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    const std::vector<double> values =
        nodal_values(problem.fields[f].initial, space, problem.time.start);
    as_mutable_vector(u)(Eigen::seqN(f, space.size(), problem.fields.size())) = as_vector(values);
  }
  for (const Prescribed<>& given : system.prescribed(problem.time.start))
    u[given.index] = given.value;
  return u;
}

/// Advances results.solution, and calls record(t, u) at each output time.
template <class Solver, class Record>
void march(const Problem& problem, DiscreteSystem& system, const detail::StagePlan<double>& plan,
           Results& results, Record record) {
  std::vector<double>& u = results.solution;
  const double tolerance = problem.time.newton_tol;
  const detail::StepGrid<double> grid =
      detail::step_grid(problem.time.start, problem.time.end, problem.time.dt);
  detail::Engine<DiscreteSystem, Solver> engine(system, plan);
  Statistics extra;
  // With an engine of its own, so that the run keeps its factors.
  const auto side_steps = [&](std::vector<double> v, double t, double dt, int count) {
    detail::Engine<DiscreteSystem, Solver> side(system, plan);
    for (int k = 0; k < count; ++k) side.step(t + k * dt, dt, v, tolerance);
    extra = detail::combine(extra, side.statistics(), std::plus{});
    return v;
  };
  GrowthWatch watch(problem, u);
  std::vector<double> before;
  std::pair worst_drift(0.0, 0.0);  // and its time
  auto next = problem.output_times.begin();
  for (std::size_t k = 0;; ++k) {
    const double t = grid.time(k);
    for (; next != problem.output_times.end() && *next <= t + grid.slack(); ++next)
      record(*next, u);
    if (k == grid.count) break;
    for (; *next < grid.time(k + 1) - grid.slack(); ++next)
      record(*next, side_steps(u, t, *next - t, 1));
    before = u;
    engine.step(t, grid.size(k), u, tolerance);
    worst_drift = std::max(worst_drift, {engine.prescribed_drift(), t});
    watch.check(grid.time(k + 1), u, system.largest_prescribed(),
                [&] { return side_steps(before, t, grid.size(k) / 2, 2); });
  }
  extra.steps = 0;
  watch.finish(grid.end, u);
  results.statistics = detail::combine(engine.statistics(), extra, std::plus{});
  if (worst_drift.first >
      0.05 * std::max(system.largest_prescribed(), 1e-6 * as_vector(u).cwiseAbs().maxCoeff())) {
    results.warnings.push_back(fmt::format(
        "the Dirichlet data change too abruptly for this scheme, which integrates their rate: the "
        "step from t = {:g} missed them "
        "by {:.3g}; take a smaller step, or a scheme whose last stage is its result, such as R23",
        worst_drift.second, worst_drift.first));
  }
}

}  // namespace

Results simulate(const Problem& problem, const detail::StagePlan<double>& plan,
                 const SparseSolver& solver, StagePath path) {
  Clock::time_point start = Clock::now();
  const Space space = continuous_space(problem.mesh(), problem.degree);
  const std::vector<Interpolation> probes = locate_probes(problem, space);
  DiscreteSystem system(problem, space, solver);
  Results results{initial_values(problem, space, system), space.points};
  check_coefficients(problem, space, results.solution);
  results.assembly_seconds = seconds_since(start);

  start = Clock::now();
  const auto record = [&](double t, std::span<const double> u) {
    results.stepping_seconds += seconds_since(start);
    results.outputs.push_back(measure(problem, space, probes, t, u));
    start = Clock::now();
  };
  if (path == StagePath::coupled) {
    march<CoupledSolver>(problem, system, without_modes(plan), results, record);
  } else {
    march<detail::DecoupledSolver<DiscreteSystem>>(problem, system, plan, results, record);
  }
  return results;
}

}  // namespace stagecraft::runtime
