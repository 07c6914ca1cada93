#include "runtime/simulation/simulate.hpp"

#include <fmt/format.h>

#include <chrono>

#include "runtime/discretization/data_checks.hpp"
#include "runtime/fem/space_part.hpp"

namespace stagecraft::runtime {
namespace {

double seconds_now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

Space space_for(const Problem& problem, const TimeScheme& scheme) {
  check_scheme_fits(problem, scheme);
  return space_of(problem);
}

}  // namespace

Space space_of(const Problem& problem) {
  if (!problem.discontinuous) return continuous_space(problem.mesh(), problem.degree);
  Space space = discontinuous_space(problem.mesh(), problem.degree);
  space.faces = inner_faces(space);
  return space;
}

std::vector<double> initial_values(const Problem& problem, const Space& space,
                                   DirichletValues& dirichlet) {
  std::vector<double> u(space.size() * problem.fields.size());
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    const std::vector<double> values =
        nodal_values(problem.fields[f].initial, space, problem.time.start);
    as_mutable_vector(u)(Eigen::seqN(f, space.size(), problem.fields.size())) = as_vector(values);
  }
  if (problem.discontinuous) return u;
  for (const Prescribed<>& given : dirichlet.at(problem.time.start)) u[given.index] = given.value;
  return u;
}

Simulation::Simulation(const Problem& problem, const TimeScheme& scheme, const SparseSolver& solver,
                       StagePath path, std::size_t threads)
    : problem_(problem),
      scheme_(scheme),
      path_(path),
      began_(seconds_now()),
      space_(space_for(problem, scheme)),
      probes_(locate_probes(problem, space_)),
      dirichlet_(problem, space_),
      setup_{
          space_, dirichlet_,
          fitted_solver(cutting_points(space_), problem.dimension(), problem.time.solver, solver),
          threads},
      results_{initial_values(problem, space_, dirichlet_), space_.points, problem.time.start},
      watch_(problem, results_.solution),
      marcher_(make_marcher(problem, setup_, scheme, problem.time, path)) {
  check_coefficients(problem, space_, results_.solution);
  results_.assembly_seconds = seconds_now() - began_;
}

void Simulation::estimate_goal(detail::StagePlan<double> adjoint) {
  goal_.emplace(problem_, setup_, std::get<detail::StagePlan<double>>(scheme_).dense[0].size() - 1,
                std::move(adjoint));
}

void Simulation::record(double t, std::span<const double> u, const OutputHandler& on_output) {
  results_.stepping_seconds += seconds_now() - began_;
  results_.outputs.push_back(measure(problem_, space_, probes_, t, u));
  if (on_output) on_output(t, u);
  began_ = seconds_now();
}

void Simulation::advance(const OutputHandler& on_output) {
  began_ = seconds_now();
  std::vector<double>& u = results_.solution;
  const std::vector<double>& times = problem_.output_times;
  const double slack = problem_.time.slack();
  const double from = results_.t;
  auto next = results_.outputs.empty() ? times.begin()
                                       : std::ranges::upper_bound(times, results_.outputs.back().t);
  for (; *next <= from + slack && next + 1 != times.end(); ++next) {
    if (*next >= from - slack) record(*next, u, on_output);
  }
  std::vector<double>& other = spare_ = u;
  marcher_->advance(u);
  results_.t = marcher_->time();
  if (goal_) goal_->add_step(*marcher_, from);
  if (goal_ && finished()) results_.goal = goal_->finish(u);
  if (finished() || results_.solver.empty()) results_.solver = setup_.solver.describe();
  if (!problem_.time.is_adaptive()) watch(from, other);
  results_.statistics = detail::combine(marcher_->statistics(), other_work_, std::plus{});
  for (; *next < results_.t - slack; ++next) {
    marcher_->interpolate(*next, other);
    record(*next, other, on_output);
  }
  for (; next != times.end() && *next <= results_.t + slack &&
         (finished() || next + 1 != times.end());
       ++next)
    record(*next, u, on_output);
  results_.stepping_seconds += seconds_now() - began_;
}

void Simulation::watch(double from, const std::vector<double>& before) {
  const std::vector<double>& u = results_.solution;
  drift_.note(from, marcher_->prescribed_drift());
  const auto halved = [&] {
    // With a marcher of its own, so that the run keeps its factors.
    const auto side = make_marcher(
        problem_, setup_, scheme_,
        {{}, from, results_.t, (results_.t - from) / 2, problem_.time.newton_tol}, path_);
    std::vector<double> again = before;
    while (!side->finished()) side->advance(again);
    other_work_ = detail::combine(other_work_, side->statistics(), std::plus{});
    other_work_.steps -= side->statistics().steps;
    return again;
  };
  watch_.check(results_.t, u, dirichlet_.largest, std::cref(halved));
  if (!finished()) return;
  watch_.finish(results_.t, u);
  drift_.warn(dirichlet_.largest, watch_.size_of(u), results_.warnings);
}

MarcherState Simulation::state() {
  MarcherState state = marcher_->state();
  state.push_back({dirichlet_.largest, drift_.size, drift_.time, run_start_});
  return state;
}

void Simulation::resume(const Results& earlier, const MarcherState& state) {
  results_ = {earlier.solution,
              space_.points,
              earlier.t,
              earlier.statistics,
              results_.assembly_seconds + earlier.assembly_seconds,
              earlier.stepping_seconds,
              earlier.outputs,
              earlier.warnings};
  other_work_ = earlier.statistics;
  TimeSettings time = problem_.time;
  time.start = run_start_ = state.empty() ? earlier.t : state.back().at(3);
  marcher_ = make_marcher(problem_, setup_, scheme_, time, path_);
  if (state.empty()) return;
  marcher_->restore(state);
  dirichlet_.largest = state.back()[0];
  drift_.size = state.back()[1];
  drift_.time = state.back()[2];
}

Results simulate(const Problem& problem, const TimeScheme& scheme, const SparseSolver& solver,
                 StagePath path) {
  Simulation simulation(problem, scheme, solver, path);
  while (!simulation.finished()) simulation.advance();
  return simulation.results();
}

}  // namespace stagecraft::runtime
