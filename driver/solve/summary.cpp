// What `solve` says about a run.
#include "driver/solve/solve.hpp"
#include "input/words.hpp"

namespace stagecraft::driver {

namespace {

std::string time_text(const runtime::Results& results, double t) {
  return results.is_steady ? "steady" : number_text(t);
}

}  // namespace

std::vector<std::string> work_lines(const Solved& run, const runtime::Results& results) {
  const runtime::Problem& problem = run.problem;
  const Statistics& work = results.statistics;
  std::vector lines{
      fmt::format(
          "{} unknowns, {} steps{}, {} Newton iterations, {}{} linear solves, {} factorizations",
          results.unknowns.value_or(results.solution.size()), work.steps,
          work.rejected > 0 ? fmt::format(" and {} rejected", work.rejected) : "",
          work.newton_iterations,
          work.krylov_iterations > 0 ? fmt::format("{} GMRES iterations, ", work.krylov_iterations)
                                     : "",
          work.linear_solves, work.factorizations),
      fmt::format("{:.3f} s assembly, {:.3f} s stepping with {}", results.assembly_seconds,
                  results.stepping_seconds, results.solver)};
  if (const auto& traffic = results.traffic; traffic && traffic->ranks > 1)
    lines.push_back(
        fmt::format("A step took {:.0f} reductions, and {:.0f} messages with {:.3g} MB from one "
                    "rank; the largest rank needed {:.0f} MB",
                    traffic->reductions_per_step, traffic->messages_per_step,
                    traffic->bytes_per_step / 1e6, traffic->peak_memory / 1e6));
  if (run.accuracy) {
    const std::vector<std::string> chosen = accuracy_lines(problem, *run.accuracy);
    lines.insert(lines.begin(), chosen.begin(), chosen.end());
  }
  if (const auto& goal = results.goal) {
    const auto worst = std::ranges::max(goal->steps, {}, &runtime::GoalError::Step::bound);
    lines.push_back(
        fmt::format("Goal {:.10g}, with a time error of {:.6e}, bounded by {:.3e}; the step from t "
                    "= {:g} adds the most to the bound",
                    goal->value, goal->estimate, goal->bound, worst.t));
  }
  if (!problem.file_mesh) return lines;
  if (results.links.empty()) lines.emplace_back("The mesh has no periodic links");
  for (const auto& [from, to] : results.links)
    lines.push_back(fmt::format("A periodic link joins the sides around {} and {}",
                                runtime::point_text(from, problem.dimension()),
                                runtime::point_text(to, problem.dimension())));
  return lines;
}

analysis::TextRows probe_rows(const runtime::Problem& problem, const runtime::Results& results) {
  analysis::TextRows rows{{"t", "field", "probe", "value"}};
  for (const runtime::Output& output : results.outputs) {
    for (const runtime::FieldSummary& f : output.fields) {
      for (std::size_t k = 0; k < f.probes.size(); ++k)
        rows.push_back({time_text(results, output.t), f.name, problem.probe_text(k, ", "),
                        number_text(f.probes[k], 10)});
    }
  }
  return rows;
}

analysis::TextRows balance_rows(const runtime::Results& results) {
  analysis::TextRows rows{{results.is_steady ? "rates of" : "balance of", "change", "through sides",
                           "from sources", "rest"}};
  for (const runtime::FieldBalance& b : results.balance)
    rows.push_back({b.name, number_text(b.change), number_text(b.sides), number_text(b.sources),
                    number_text(b.rest, 2)});
  return rows;
}

analysis::TextRows output_rows(const runtime::Problem& problem, const runtime::Results& results) {
  const bool has_errors = std::ranges::any_of(
      problem.fields, [](const runtime::Field& field) { return field.exact.has_value(); });
  analysis::TextRows rows{
      {"t", "field", "min", "max", "integral", "max error", "L2 error", "sampled error"}};
  const std::size_t columns = has_errors ? 8 : 5;
  rows[0].resize(columns);
  for (const auto& side : problem.fluxes) rows[0].push_back("in at " + input::excerpt(side.value));
  for (const runtime::Output& output : results.outputs) {
    for (const runtime::FieldSummary& f : output.fields) {
      rows.push_back({time_text(results, output.t), f.name, number_text(f.min), number_text(f.max),
                      number_text(f.integral), number_text(f.error_max, 5),
                      number_text(f.error_l2, 5), number_text(f.error_sampled, 5)});
      rows.back().resize(columns);
      for (const auto& flux : f.fluxes) rows.back().push_back(number_text(flux.second));
    }
  }
  return rows;
}

Json as_json(const Solved& run) {
  Json summary = summary_json(run.scheme, run.results, run.warnings);
  if (run.accuracy) add_accuracy(summary, run.problem, *run.accuracy);
  return summary;
}

}  // namespace stagecraft::driver
