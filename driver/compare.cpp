#include "driver/compare.hpp"

#include "analysis/convergence/critical_step.hpp"
#include "analysis/report/line_figures.hpp"
#include "analysis/report/run_figures.hpp"
#include "analysis/report/solution_figures.hpp"
#include "driver/compared_steps.hpp"
#include "driver/runnable.hpp"
#include "driver/solve/prepared_run.hpp"
#include "driver/umfpack_solver.hpp"
#include "generator/format/layout.hpp"
#include "generator/reading/scheme_names.hpp"
#include "input/input_error.hpp"

namespace stagecraft::driver {
namespace {

using analysis::Run;
using analysis::Study;

/// L-stable and of order 9, with stage order 5 against order reduction.
constexpr const char* reference_scheme = "radau-iia-5";
/// Beyond this, colours and dashes repeat together.
constexpr std::size_t max_drawn_runs = 35;

/// `point` gives a run's {work or step, error}.
template <class Point>
analysis::Figure error_figure(const Comparison& c, analysis::Figure figure, Point point) {
  for (std::size_t m = 0; m < c.methods.size(); ++m) {
    analysis::Curve curve;
    for (const Run& run : c.study.runs[m]) {
      if (run.time_error && point(run)[1] >= c.study.reference_uncertainty)
        curve.push_back(point(run));
    }
    figure.series.push_back({c.methods[m].name, analysis::Mark::line_with_dots, m, {curve}});
  }
  fit_axis(figure, 0);
  if (const auto error = c.study.space_error) {
    figure.series.push_back({"space error",
                             analysis::Mark::reference,
                             0,
                             {{{figure.x.low, *error}, {figure.x.high, *error}}}});
  }
  fit_axis(figure, 1);
  return figure;
}

/// Of a problem's output times, at most five at even intervals, the last among them.
std::vector<double> drawn_times(const std::vector<double>& all) {
  const std::size_t count = std::min<std::size_t>(all.size(), 5);
  std::vector<double> times;
  for (std::size_t k = 1; k <= count; ++k) times.push_back(all[k * all.size() / count - 1]);
  return times;
}

/// Output between steps costs work, so these runs are apart from those that were measured.
analysis::DrawnRun drawn_run(const runtime::Problem& problem, const analysis::Method& method,
                             std::size_t steps, const Observer& observer) {
  runtime::Problem variant = analysis::with_steps(problem, steps);
  variant.output_times = drawn_times(problem.output_times);
  runtime::Simulation simulation(variant, method.plan, local_backend(variant, solver_for(variant)));
  std::vector<analysis::Frame> frames{{variant.time.start, simulation.results().solution}};
  while (!simulation.finished()) {
    if (observer.should_stop()) throw std::runtime_error("the comparison was stopped");
    simulation.advance([&](double t, std::span<const double> u) {
      if (t > frames.back().t) frames.push_back({t, {u.begin(), u.end()}});
    });
  }
  const runtime::Space& space = simulation.backend().setup().space;
  return {"", fmt::format("{}, {} step{}", method.name, steps, steps == 1 ? "" : "s"),
          analysis::solution_sections(variant, space, frames)};
}

std::vector<analysis::Section> drawn_runs(const runtime::Problem& problem, const Comparison& c,
                                          const Observer& observer) {
  std::vector<analysis::DrawnRun> drawn;
  std::size_t row = 0;
  for (std::size_t m = 0; m < c.methods.size(); ++m) {
    for (const Run& run : c.study.runs[m]) {
      ++row;
      if (!run.failure.empty()) continue;
      drawn.push_back(drawn_run(problem, c.methods[m], run.steps, observer));
      drawn.back().id = fmt::format("run-{}", row);
    }
  }
  return analysis::run_sections(drawn);
}

void check_solutions(const CompareRequest& request, const runtime::Problem& problem,
                     const std::vector<std::vector<std::size_t>>& steps) {
  if (!request.solutions) return;
  std::size_t runs = 0;
  for (const auto& counts : steps) runs += counts.size();
  if (runs > max_drawn_runs)
    input::refuse(
        "--solutions draws at most {} runs, and these are {}; name fewer schemes or steps",
        max_drawn_runs, runs);
  if (!problem.lines.empty()) analysis::check_lines(problem, runtime::space_of(problem));
}

}  // namespace

analysis::Page comparison_page(const Comparison& c) {
  using analysis::XY;
  const auto axis = [](const char* label) { return analysis::Axis{label, 1e-100, 1e100, true}; };
  const auto error = [](const Run& run) { return run.time_error.value_or(0); };
  std::vector<analysis::Figure> figures{
      error_figure(c, {"convergence", "Convergence in time", axis("step Δt"), axis("time error")},
                   [&](const Run& run) {
                     return XY{run.dt, error(run)};
                   }),
      error_figure(
          c,
          {"work-seconds", "Work and precision", axis("seconds of stepping"), axis("time error")},
          [&](const Run& run) {
            return XY{run.seconds.value_or(0), error(run)};
          }),
      error_figure(c,
                   {"work-solves", "Solves and precision", axis("linear solves, real or complex"),
                    axis("time error")},
                   [&](const Run& run) {
                     return XY{static_cast<double>(run.work.linear_solves), error(run)};
                   })};
  if (c.study.space_error && !c.study.space_error_is_estimate) {
    figures.push_back(error_figure(
        c,
        {"total-error", "Error against the exact solution", axis("step Δt"), axis("total error")},
        [](const Run& run) {
          return XY{run.dt, run.total_error.value_or(0)};
        }));
  }
  std::vector<std::string> notes = remarks(c);
  for (const std::string& warning : c.warnings) notes.push_back("Warning: " + warning);
  analysis::Page page{
      fmt::format("Schemes compared on {} ({} unknowns)",
                  std::filesystem::path(c.problem).filename().string(), c.study.unknowns),
      {{"Convergence and work", analysis::bullet_list(notes), figures},
       {"Runs", analysis::table(run_rows(c))}}};
  page.sections.insert(page.sections.end(), c.solutions.begin(), c.solutions.end());
  return page;
}

analysis::TextRows run_rows(const Comparison& c) {
  const bool has_exact = c.study.space_error && !c.study.space_error_is_estimate;
  analysis::TextRows rows{{"scheme", "order", "steps", "time error", "observed order",
                           "total error", "solves", "seconds"}};
  for (std::size_t m = 0; m < c.methods.size(); ++m) {
    for (const Run& run : c.study.runs[m]) {
      const double error = run.time_error.value_or(0);
      const double floor = c.study.reference_uncertainty;
      const std::string shown =
          error < floor ? fmt::format("< {:.0e}", 2 * floor) : fmt::format("{:.2e}", error);
      rows.push_back({generator::comment_text(c.methods[m].name), std::to_string(c.orders[m]),
                      std::to_string(run.steps), run.time_error ? shown : "failed",
                      run.observed_order ? fmt::format("{:.2f}", *run.observed_order) : "-",
                      run.total_error ? fmt::format("{:.2e}", *run.total_error) : "-",
                      run.time_error ? std::to_string(run.work.linear_solves) : "-",
                      number_text(run.seconds, 3)});
    }
  }
  for (auto& row : rows) {
    if (!has_exact) row.erase(row.begin() + 5);
  }
  return rows;
}

std::vector<std::string> remarks(const Comparison& c) {
  const Study& study = c.study;
  std::vector<std::string> lines{
      fmt::format("Time error: the largest nodal difference from {} with {} steps on the same "
                  "mesh, itself good to {:.0e}.",
                  reference_scheme, study.reference_steps, study.reference_uncertainty)};
  if (!study.space_error) {
    lines.emplace_back("Space error: unknown, as there is no [exact] and no run on a finer mesh.");
  } else {
    lines.push_back(fmt::format(
        "Space error: {:.2e}, {}. A time error far below it buys nothing.", *study.space_error,
        study.space_error_is_estimate ? "estimated from a mesh twice as fine" : "against [exact]"));
  }
  for (std::size_t m = 0; m < c.methods.size(); ++m) {
    if (const auto dt = c.critical_steps[m])
      lines.push_back(fmt::format("The critical step of {} is {:.4g}.",
                                  generator::comment_text(c.methods[m].name), *dt));
  }
  return lines;
}

Json as_json(const Comparison& c) {
  Json schemes = Json::array();
  for (std::size_t m = 0; m < c.methods.size(); ++m) {
    schemes.push_back({{"name", c.methods[m].name},
                       {"order", c.orders[m]},
                       {"critical_dt", json_number(c.critical_steps[m])},
                       {"runs", generator::map(c.study.runs[m], [&](const Run& run) {
                          return Json{
                              {"steps", run.steps},
                              {"dt", run.dt},
                              {"courant", c.courant_of_run / static_cast<double>(run.steps)},
                              {"time_error", json_number(run.time_error)},
                              {"observed_order", json_number(run.observed_order)},
                              {"total_error", json_number(run.total_error)},
                              {"seconds", json_number(run.seconds)},
                              {"linear_solves", run.work.linear_solves},
                              {"factorizations", run.work.factorizations},
                              {"failure", run.failure.empty() ? Json() : Json(run.failure)},
                              {"warnings", run.warnings}};
                        })}});
  }
  return {{"unknowns", c.study.unknowns},
          {"reference",
           {{"scheme", reference_scheme},
            {"steps", c.study.reference_steps},
            {"uncertainty", c.study.reference_uncertainty}}},
          {"space_error", json_number(c.study.space_error)},
          {"space_error_is_estimate", c.study.space_error_is_estimate},
          {"schemes", schemes},
          {"warnings", c.warnings}};
}

Comparison compare(const CompareRequest& request, const Observer& observer) {
  request.files.check();
  runtime::Problem problem =
      runtime::read_problem(request.problem, request.overrides, request.problem_text);
  problem.goal.clear();
  if (problem.time.is_steady)
    input::refuse("{}: a steady state has no steps to compare; give end and tol in its place",
                  problem.time.scheme.place);
  Comparison c{request.problem};
  c.courant_of_run = analysis::courant_of_run(problem);
  observer.add(c.warnings, problem.warnings);
  for (const std::string& name : request.schemes) {
    const generator::Scheme scheme = generator::find_scheme(name);
    const generator::Summary summary = generator::summarize(scheme);
    observer.add(c.warnings, summary.warnings, scheme.name);
    require_runnable(scheme, summary);
    runtime::Problem with_scheme = problem;
    with_scheme.time = {{scheme.name, request.problem}};
    check_scheme_fits(with_scheme, c.methods.emplace_back(method_for(scheme, summary)).plan);
    c.orders.push_back(summary.order.order);
  }
  const std::vector<std::vector<std::size_t>> steps = compared_steps(request, problem, c);
  check_solutions(request, problem, steps);
  if (!request.critical_shares.empty() &&
      std::ranges::none_of(c.critical_steps, [](const auto& dt) { return dt.has_value(); }))
    observer.add(c.warnings,
                 {"--critical has no effect, as no step is too large for these schemes"});
  const auto simulate = [&](const runtime::Problem& variant, const analysis::Method& method) {
    Solved run{variant, method.name, ""};
    runtime::Simulation simulation(variant, method.plan,
                                   local_backend(variant, solver_for(variant)));
    follow(
        simulation, [&] { simulation.advance(); },
        {.progress = observer.progress, .should_stop = observer.should_stop}, run);
    if (!run.finished) throw std::runtime_error(request.problem + ": the comparison was stopped");
    return std::move(run.results);
  };
  const generator::Scheme reference = generator::find_scheme(reference_scheme);
  try {
    c.study = convergence_study(problem, c.methods, steps,
                                method_for(reference, summarize(reference)), simulate);
  } catch (const StepFailure& failure) {
    throw StepFailure(fmt::format("{}: in the reference run, {}", request.problem, failure.what()),
                      failure.time());
  }
  for (std::size_t m = 0; m < c.methods.size(); ++m) {
    for (const Run& run : c.study.runs[m]) {
      std::vector<std::string> said = run.warnings;
      if (!run.failure.empty()) said.push_back(run.failure);
      for (std::string& text : said) text = fmt::format("with {} steps, {}", run.steps, text);
      observer.add(c.warnings, said, c.methods[m].name);
    }
  }
  observer.add(c.warnings, c.study.reference_warnings, "the reference run");
  if (request.solutions) c.solutions = drawn_runs(problem, c, observer);
  if (request.files.wanted()) c.figures_written = request.files.write(comparison_page(c));
  return c;
}

}  // namespace stagecraft::driver
