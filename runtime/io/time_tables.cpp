#include <algorithm>
#include <cmath>

#include <stagecraft/detail/control/integrator.hpp>

#include "runtime/io/tables.hpp"

namespace stagecraft::runtime {
namespace {

constexpr double max_outputs = 100'000;

double read_step(const Setting& time, Scope& scope, const TimeSettings& settings) {
  const double span = settings.end - settings.start;
  const Setting step = time["steps"]
                           ? time["steps"]
                           : time.required("dt", "dt = 0.1, or else steps = 10 or tol = 1e-6");
  const double dt = time["steps"]
                        ? span / static_cast<double>(scope.count(step, detail::max_fixed_steps))
                        : scope.number(step);
  if (!(dt > 0)) step.refuse("the step must be positive, got {}; time runs from start to end", dt);
  if (span / dt > static_cast<double>(detail::max_fixed_steps)) {
    step.refuse("this needs {:g} steps, and the limit is {}; take a larger step", span / dt,
                detail::max_fixed_steps);
  }
  if (dt < 1e-13 * std::abs(settings.start))
    step.refuse("the step is lost in rounding at t = {:g}; shift the time to start near 0",
                settings.start);
  return dt;
}

double read_share(const Setting& setting, Scope& scope, double least) {
  const double value = scope.number(setting);
  if (!(value > least && value < 1))
    setting.refuse("this must lie between {:.1g} and 1, got {}; try 1e-8", least, value);
  return value;
}

double read_positive(const Setting& setting, Scope& scope, double otherwise) {
  if (!setting) return otherwise;
  const double value = scope.number(setting);
  if (!(value > 0))
    setting.refuse("this must be positive, got {}; raise it, or leave it out", value);
  return value;
}

void read_tolerances(const Setting& time, Scope& scope, Problem& problem) {
  TimeSettings& settings = problem.time;
  if (settings.accuracy > 0 && problem.stabilization == Stabilization::least_squares) {
    problem.stabilization = Stabilization::supg;
    problem.warnings.push_back(
        problem.stabilization_place +
        ": least squares needs fixed steps, so with an accuracy supg takes its place");
  }
  if (problem.stabilization == Stabilization::least_squares) {
    time["tol"].refuse(
        "least squares damps in proportion to the step, so the step is part of the model; give dt "
        "or steps, or use stabilization = \"supg\"");
  }
  settings.rtol = settings.accuracy > 0 ? settings.accuracy
                                        : read_share(time["tol"], scope, detail::min_rtol<double>);
  for (const Field& field : problem.fields)
    settings.atols.push_back(read_positive(for_field(time["atol"], problem, field.name), scope, 0));
  settings.atol = time["atol"] && !time["atol"].is_table() ? settings.atols[0] : settings.rtol;
  const double span = settings.end - settings.start;
  settings.max_dt = read_positive(time["max_dt"], scope, span / 8);
  if (span / settings.max_dt > static_cast<double>(detail::max_fixed_steps))
    time["max_dt"].refuse("this needs more than {} steps; take a larger one",
                          detail::max_fixed_steps);
}

/// The run is then one step from -1 to 0.
void read_steady(const Setting& time, Problem& problem) {
  for (const std::string& key : time.keys()) {
    if (key != "steady" && key != "solver" && key != "arithmetic" && key != "max_steps" &&
        key != "accuracy")
      problem.warnings.push_back(time[key].place() + ": this has no effect with steady = true");
  }
  TimeSettings& settings = problem.time;
  settings.scheme = {"radau-iia-2", time["steady"].place()};
  settings.start = -1;
  settings.rtol = settings.atol = 1e-3;
  settings.atols.resize(problem.fields.size());
}

void read_steps(const Setting& time, Scope& scope, Problem& problem) {
  const Setting tolerance = time[time["accuracy"] ? "accuracy" : "tol"];
  const Setting scheme =
      tolerance && !time["scheme"]
          ? tolerance
          : time.required("scheme", "scheme = \"R33\", or give tol to have one chosen");
  const Setting end = time.required("end", "end = 1");
  TimeSettings& settings = problem.time;
  settings.scheme = {time["scheme"] ? scheme.text() : "auto", scheme.place()};
  settings.start = scope.number(time["start"]);
  settings.end = scope.number(end);
  if (!(settings.end > settings.start))
    end.refuse("the end {} must lie after the start {}", settings.end, settings.start);
  for (const auto& [first, second] : {std::pair{"dt", "steps"},
                                      {"dt", "tol"},
                                      {"steps", "tol"},
                                      {"dt", "accuracy"},
                                      {"steps", "accuracy"},
                                      {"tol", "accuracy"}}) {
    if (time[first] && time[second])
      time[second].refuse("both {} and {} are given; keep one", first, second);
  }
  if (time["newton_tol"]) settings.newton_tol = read_share(time["newton_tol"], scope, 0);
  if (tolerance) {
    read_tolerances(time, scope, problem);
  } else {
    settings.dt = read_step(time, scope, settings);
  }
  for (const std::string key : {"atol", "max_dt", "newton_tol"}) {
    if (time[key] && (key == "newton_tol") == settings.is_adaptive())
      problem.warnings.push_back(fmt::format("{}: this has no effect {} tol", time[key].place(),
                                             settings.is_adaptive() ? "with" : "without"));
  }
}

Placed<Terms> read_terms(const Setting& setting) {
  constexpr std::array members{&Terms::convection, &Terms::diffusion, &Terms::reaction,
                               &Terms::source};
  Terms terms;
  for (const Setting& item : setting.items())
    terms.*members[item.choice("term", {"convection", "diffusion", "reaction", "source"})] = true;
  return {terms, setting.place()};
}

void read_lines(const Setting& lines, Scope& scope, Problem& problem) {
  constexpr std::size_t max_lines = 12;
  constexpr const char* example = "a list of pairs of points, as in lines = [[[0, 0], [1, 1]]]";
  for (const Setting& line : lines.items()) {
    if (problem.lines.size() == max_lines)
      lines.refuse("at most {} lines are drawn; leave some out", max_lines);
    const std::vector<Setting> ends = line.items();
    if (ends.size() != 2)
      line.refuse("a line needs 2 ends, got {}; write {}", ends.size(), example);
    const auto end = [&](std::size_t k) {
      return read_point(ends[k], scope, problem.dimension(), "the end of a line", example).value;
    };
    problem.lines.push_back({{end(0), end(1)}, line.place()});
    if (const auto& [from, to] = problem.lines.back().value; from == to)
      line.refuse("the line's ends are the same point; move one, or make it a probe");
  }
}

}  // namespace

void read_accuracy(const Setting& document, Scope& scope, Problem& problem) {
  const Setting limit = document["mesh"]["max_unknowns"];
  if (limit) problem.max_unknowns = scope.count(limit, max_cells);
  const Setting accuracy = document["time"]["accuracy"];
  if (limit && !accuracy)
    problem.warnings.push_back(limit.place() + ": this has no effect without accuracy");
  if (!accuracy) return;
  problem.time.accuracy = scope.number(accuracy);
  problem.time.accuracy_place = accuracy.place();
  if (!(problem.time.accuracy >= 1e-12 && problem.time.accuracy < 1))
    accuracy.refuse("this is a share of each field's size, from 1e-12 to below 1, got {}; try 1e-6",
                    problem.time.accuracy);
}

void read_time(const Setting& time, Scope& scope, Problem& problem) {
  time.allow({"scheme", "start", "end", "dt", "steps", "tol", "atol", "max_dt", "newton_tol",
              "arithmetic", "solver", "steady", "max_steps", "explicit", "accuracy"});
  TimeSettings& settings = problem.time;
  settings.real_arithmetic =
      time["arithmetic"] && time["arithmetic"].choice("arithmetic", {"complex", "real"}) == 1;
  if (time["solver"])
    settings.solver = static_cast<SolverKind>(
        time["solver"].choice("solver", {solver_names.begin(), solver_names.end()}));
  if (time["max_steps"])
    settings.max_steps = scope.count(time["max_steps"], detail::max_fixed_steps);
  settings.is_steady = time["steady"] && time["steady"].truth();
  if (settings.is_steady) return read_steady(time, problem);
  read_steps(time, scope, problem);
  if (time["explicit"]) settings.given_explicit = read_terms(time["explicit"]);
}

void read_output(const Setting& output, Scope& scope, Problem& problem) {
  output.allow({"times", "every", "probes", "goal", "fluxes", "lines"});
  read_lines(output["lines"], scope, problem);
  if (output["fluxes"]) problem.fluxes = output["fluxes"].group_names();
  for (const Setting& probe : output["probes"].items())
    problem.probes.push_back(read_point(probe, scope, problem.dimension(), "a probe",
                                        "a list of points, as in probes = [[0.2, 0.5]]"));
  if (const Setting goal = output["goal"]) {
    problem.goal_place = goal.place();
    for (const Field& field : problem.fields)
      problem.goal.push_back(scope.data(for_field(goal, problem, field.name)).value);
  }
  const TimeSettings& time = problem.time;
  if (time.is_steady) {
    for (const char* key : {"times", "every"}) {
      if (output[key])
        problem.warnings.push_back(output[key].place() + ": this has no effect with steady = true");
    }
    problem.output_times = {time.end};
    return;
  }
  const double slack = time.slack();
  std::vector<double>& times = problem.output_times;
  for (const Setting& item : output["times"].items()) {
    const double t = scope.number(item);
    if (t < time.start - slack || t > time.end + slack) {
      problem.warnings.push_back(
          fmt::format("{}: t = {:g} lies outside the run from {:g} to {:g}, and is dropped",
                      item.place(), t, time.start, time.end));
    } else if (t < time.end - slack) {
      times.push_back(t);
    }
  }
  const double every = read_positive(output["every"], scope, time.end - time.start);
  if ((time.end - time.start) / every > max_outputs)
    output["every"].refuse("this gives more than {} outputs; take a longer interval", max_outputs);
  const detail::StepGrid<double> grid = detail::step_grid(time.start, time.end, every);
  for (std::size_t k = 1; k <= grid.count; ++k) times.push_back(grid.time(k));
  std::ranges::sort(times);
  times.erase(
      std::unique(times.begin(), times.end(), [&](double a, double b) { return b - a <= slack; }),
      times.end());
  times.back() = time.end;
}

}  // namespace stagecraft::runtime
