#include "runtime/simulation/simulate.hpp"

#include <stagecraft/detail/methods/variable_order.hpp>

#include "runtime/checks/resolution.hpp"
#include "runtime/checks/time_features.hpp"
#include "runtime/discretization/data_checks.hpp"

namespace stagecraft::runtime {

Simulation::Simulation(const Problem& problem, TimeScheme scheme, std::unique_ptr<Backend> backend)
    : problem_(problem),
      scheme_(std::move(scheme)),
      backend_(std::move(backend)),
      results_(backend_->start()),
      watch_(problem, results_.solution) {
  const Space& space = backend_->setup().space;
  const bool has_constraints = has_algebraic_unknowns(problem, space);
  check_scheme_fits(problem, scheme_, has_constraints);
  results_.is_steady = problem.time.is_steady;
  results_.links = periodic_links(problem);
  TimeFeatures features = time_features(problem);
  stops_ = std::move(features.stops);
  results_.warnings = std::move(features.warnings);
  std::ranges::copy(one_sided_conditions(problem, space.mesh),
                    std::back_inserter(results_.warnings));
  // The search for an accuracy has a stricter check of its own.
  if (problem.time.accuracy == 0)
    std::ranges::copy(unresolved_data(problem, space, stops_),
                      std::back_inserter(results_.warnings));
  start_marcher(problem.time.start);
  if (!problem.has_plain_capacities() || has_constraints) {
    marcher_->prepare(results_.solution);
    if (scales_) scales_->forget();
    watch_ = {problem, results_.solution};
  }
  start_audit();
  results_.assembly_seconds = backend_->age.seconds();
}

void Simulation::start_marcher(double start) {
  TimeSettings time = problem_.time;
  time.start = run_start_ = start;
  time.stops = stops_;
  marcher_ = backend_->marcher(scheme_, time);
  if (!time.is_adaptive()) return;
  scales_.emplace(problem_, *backend_, stops_, results_.tallies);
  marcher_->follow_scales(std::bind_front(&FieldScales::set, &*scales_));
}

void Simulation::start_audit() { audit_.emplace(problem_, backend_->setup(), scheme_, results_); }

void Simulation::estimate_goal(const std::function<detail::StagePlan<double>(std::size_t)>& radau) {
  if (problem_.goal.empty()) return;
  auto plan = std::get<detail::StagePlan<double>>(scheme_);
  // On a linear problem, a scheme of variable order stays with its first choice.
  if (!plan.orders.empty() && problem_.time.is_adaptive()) {
    plan = plan.orders[detail::best_member(plan.orders.size(), problem_.time.rtol,
                                           results_.solution.size() < detail::cheap_size)]();
  }
  const std::size_t degree = plan.dense[0].size() - 1;
  goal_.emplace(problem_, backend_->setup(), degree, radau(degree + 4));
}

void Simulation::record(double t, std::span<const double> u, const TakenStep* step,
                        const OutputHandler& on_output) {
  results_.stepping_seconds += stepping_.seconds();
  results_.outputs.push_back(backend_->measure(t, u));
  audit_->at_output(results_.outputs.back(), u, step);
  if (on_output) on_output(t, u);
  stepping_ = {};
}

void Simulation::take_step() {
  backend_->notes.undefined_u.clear();
  try {
    marcher_->advance(results_.solution);
  } catch (const StepFailure& failure) {
    // The rank that has the entry at fault can say where it lies.
    const bool knows = failure.entry() && *failure.entry() < results_.solution.size();
    const std::string cause = problem_.ranks.of_best(knows ? 1 : 0, std::string(failure.what()));
    throw StepFailure(cause + audit_->explain_failure(backend_->notes), failure.time(),
                      failure.entry());
  }
  results_.t = marcher_->time();
  audit_->limit(results_.solution);
}

void Simulation::advance(const OutputHandler& on_output) {
  stepping_ = {};
  std::vector<double>& u = results_.solution;
  const std::vector<double>& times = problem_.output_times;
  const double slack = problem_.time.slack();
  const double from = results_.t;
  auto next = results_.outputs.empty() ? times.begin()
                                       : std::ranges::upper_bound(times, results_.outputs.back().t);
  for (; *next <= from + slack && next + 1 != times.end(); ++next) {
    if (*next >= from - slack) record(*next, u, nullptr, on_output);
  }
  std::vector<double>& other = spare_ = u;
  take_step();
  const TakenStep step{*marcher_, from, results_.t};
  audit_->after_step(step, other);
  if (finished()) results_.balance = audit_->balance();
  if (goal_) goal_->add_step(*marcher_, from);
  if (goal_ && finished()) results_.goal = goal_->finish(u);
  if (finished() || results_.solver.empty()) results_.solver = backend_->setup().solver.describe();
  if (!problem_.time.is_adaptive()) watch(from, other);
  results_.statistics = detail::combine(marcher_->statistics(), other_work_, std::plus{});
  if (finished()) backend_->finish(results_);
  for (; *next < results_.t - slack; ++next) {
    marcher_->interpolate(*next, other);
    audit_->limit(other);
    record(*next, other, &step, on_output);
  }
  for (; next != times.end() && *next <= results_.t + slack &&
         (finished() || next + 1 != times.end());
       ++next)
    record(*next, u, &step, on_output);
  results_.stepping_seconds += stepping_.seconds();
}

void Simulation::watch(double from, const std::vector<double>& before) {
  const std::vector<double>& u = results_.solution;
  std::array sizes{marcher_->prescribed_drift(), backend_->setup().dirichlet.largest,
                   as_vector(u).cwiseAbs().maxCoeff()};
  problem_.ranks.largest(sizes);
  const auto [drift, data_size, size] = sizes;
  drift_.note(from, drift);
  const auto halved = [&] {
    // With a marcher of its own, so that the run keeps its factors.
    const auto side = backend_->marcher(
        scheme_, {{}, from, results_.t, (results_.t - from) / 2, problem_.time.newton_tol});
    std::vector<double> again = before;
    while (!side->finished()) side->advance(again);
    other_work_ = detail::combine(other_work_, side->statistics(), std::plus{});
    other_work_.steps -= side->statistics().steps;
    return again;
  };
  watch_.check(results_.t, u, size, data_size, std::cref(halved));
  if (!finished()) return;
  watch_.finish(results_.t, u);
  drift_.warn(data_size, size, results_.warnings);
}

MarcherState Simulation::state() {
  MarcherState state = marcher_->state();
  problem_.ranks.largest(state.emplace_back(backend_->notes.couplings));
  state.push_back({problem_.ranks.largest(backend_->setup().dirichlet.largest), drift_.size,
                   drift_.time, run_start_});
  return state;
}

void Simulation::resume(const Results& earlier, const MarcherState& state) {
  Results results = earlier;
  results.points = std::move(results_.points);
  results.links = results_.links;
  results.is_steady = results_.is_steady;
  results.assembly_seconds += results_.assembly_seconds;
  for (const std::string& warning : results_.warnings) {
    if (std::ranges::count(results.warnings, warning) == 0) results.warnings.push_back(warning);
  }
  results_ = std::move(results);
  other_work_ = earlier.statistics;
  start_marcher(state.empty() ? earlier.t : state.back().at(3));
  start_audit();
  if (earlier.t == problem_.time.end) results_.balance = audit_->balance();
  if (state.empty()) return;
  marcher_->restore(state);
  backend_->notes.couplings = state.at(state.size() - 2);
  backend_->setup().dirichlet.largest = state.back()[0];
  drift_.size = state.back()[1];
  drift_.time = state.back()[2];
}

}  // namespace stagecraft::runtime
