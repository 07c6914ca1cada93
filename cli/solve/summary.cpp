#include "cli/solve/summary.hpp"

#include <fmt/format.h>

#include "generator/format/layout.hpp"

namespace stagecraft::cli {

Json summary_json(const std::string& scheme, const runtime::Results& results,
                  const std::vector<std::string>& warnings) {
  Json summary{{"scheme", scheme},
               {"unknowns", results.unknowns.value_or(results.solution.size())}};
  for (const auto& [name, count] : work_counts) summary[name] = results.statistics.*count;
  summary["solver"] = results.solver;
  summary["seconds"] = {{"assembly", results.assembly_seconds},
                        {"stepping", results.stepping_seconds}};
  summary["outputs"] = generator::map(results.outputs, [](const runtime::Output& output) {
    Json fields;
    for (const runtime::FieldSummary& f : output.fields) {
      fields[f.name] = {{"min", f.min},
                        {"max", f.max},
                        {"integral", f.integral},
                        {"error_max", json_number(f.error_max)},
                        {"error_l2", json_number(f.error_l2)},
                        {"probes", f.probes}};
    }
    return Json{{"t", output.t}, {"fields", fields}};
  });
  summary["goal"] = nullptr;
  if (const auto& goal = results.goal) {
    const auto step_json = [](const runtime::GoalError::Step& s) {
      return Json{{"t", s.t}, {"dt", s.dt}, {"error", s.share}, {"bound", s.bound}};
    };
    summary["goal"] = {{"value", goal->value},
                       {"error", goal->estimate},
                       {"bound", goal->bound},
                       {"steps", generator::map(goal->steps, step_json)}};
  }
  summary["warnings"] = warnings;
  return summary;
}

std::vector<std::string> work_lines(const runtime::Results& results) {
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
  if (const auto& goal = results.goal) {
    const auto worst = std::ranges::max(goal->steps, {}, &runtime::GoalError::Step::bound);
    lines.push_back(
        fmt::format("Goal {:.10g}, with a time error of {:.6e}, bounded by {:.3e}; the step from t "
                    "= {:g} adds the most to the bound",
                    goal->value, goal->estimate, goal->bound, worst.t));
  }
  return lines;
}

analysis::TextRows output_rows(const runtime::Problem& problem, const runtime::Results& results) {
  const bool has_errors = std::ranges::any_of(
      problem.fields, [](const runtime::Field& field) { return field.exact.has_value(); });
  analysis::TextRows rows{{"t", "field", "min", "max", "integral", "max error", "L2 error"}};
  for (const runtime::Output& output : results.outputs) {
    for (const runtime::FieldSummary& f : output.fields) {
      rows.push_back({number_text(output.t), f.name, number_text(f.min), number_text(f.max),
                      number_text(f.integral), number_text(f.error_max, 5),
                      number_text(f.error_l2, 5)});
    }
  }
  for (std::vector<std::string>& row : rows) row.resize(has_errors ? 7 : 5);
  return rows;
}

std::string summary_text(const std::string& title, const runtime::Problem& problem,
                         const runtime::Results& results) {
  analysis::TextRows probes{{"t", "field", "probe", "value"}};
  for (const runtime::Output& output : results.outputs) {
    for (const runtime::FieldSummary& f : output.fields) {
      for (std::size_t k = 0; k < f.probes.size(); ++k)
        probes.push_back({number_text(output.t), f.name, problem.probe_text(k, ", "),
                          number_text(f.probes[k], 10)});
    }
  }
  return fmt::format("{}\n{}\n\n{}{}", title, fmt::join(work_lines(results), "\n"),
                     generator::columns(output_rows(problem, results), ""),
                     probes.size() > 1 ? "\n" + generator::columns(probes, "") : "");
}

}  // namespace stagecraft::cli
