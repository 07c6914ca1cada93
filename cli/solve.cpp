#include "analysis/dispersion/problem_numbers.hpp"
#include "cli/commands.hpp"
#include "cli/printing.hpp"
#include "cli/problem_setup.hpp"
#include "cli/runnable.hpp"
#include "cli/umfpack_solver.hpp"
#include "generator/format/layout.hpp"
#include "input/input_error.hpp"
#include "runtime/simulation/simulate.hpp"

namespace stagecraft::cli {
namespace {

void refuse_unavailable(const SolveOptions& options) {
  if (options.threads != 1)
    input::refuse("--threads {}: only 1 thread is available yet; leave the option out",
                  options.threads);
  if (options.backend)
    input::refuse("--backend {}: no other backend is available yet; leave the option out",
                  *options.backend);
  if (options.folder)
    input::refuse("-o: result files are not available yet; use --json, and probes in [output]");
}

std::vector<runtime::Override> overrides_of(const SolveOptions& options) {
  std::vector<runtime::Override> overrides = parse_assignments(options.assignments);
  for (const auto& [key, value] : {std::pair{"scheme", options.scheme},
                                   {"dt", options.dt},
                                   {"steps", options.steps},
                                   {"tol", options.tol}}) {
    if (value)
      overrides.push_back({std::string("time.") + key, *value, fmt::format("--{} {}", key, *value),
                           /*is_text=*/true});
  }
  return overrides;
}

Json results_json(const std::string& scheme, const runtime::Results& results,
                  const std::vector<std::string>& warnings) {
  Json outputs = Json::array();
  for (const runtime::Output& output : results.outputs) {
    Json fields;
    for (const runtime::FieldSummary& f : output.fields) {
      fields[f.name] = {{"min", f.min},
                        {"max", f.max},
                        {"integral", f.integral},
                        {"error_max", json_number(f.error_max)},
                        {"error_l2", json_number(f.error_l2)},
                        {"probes", f.probes}};
    }
    outputs.push_back({{"t", output.t}, {"fields", fields}});
  }
  const Statistics& work = results.statistics;
  return {
      {"scheme", scheme},
      {"unknowns", results.solution.size()},
      {"steps", work.steps},
      {"rejected", work.rejected},
      {"newton_iterations", work.newton_iterations},
      {"linear_solves", work.linear_solves},
      {"factorizations", work.factorizations},
      {"seconds", {{"assembly", results.assembly_seconds}, {"stepping", results.stepping_seconds}}},
      {"outputs", outputs},
      {"warnings", warnings}};
}

std::string results_text(const generator::Scheme& scheme, const runtime::Problem& problem,
                         const runtime::Results& results) {
  const bool has_errors = std::ranges::any_of(
      problem.fields, [](const runtime::Field& field) { return field.exact.has_value(); });
  generator::Matrix<std::string> rows{{"t", "field", "min", "max", "integral"}};
  if (has_errors) rows[0].insert(rows[0].end(), {"max error", "L2 error"});
  generator::Matrix<std::string> probes{{"t", "field", "probe", "value"}};
  for (const runtime::Output& output : results.outputs) {
    for (const runtime::FieldSummary& f : output.fields) {
      rows.push_back({number_text(output.t), f.name, number_text(f.min), number_text(f.max),
                      number_text(f.integral)});
      if (has_errors)
        rows.back().insert(rows.back().end(),
                           {number_text(f.error_max, 5), number_text(f.error_l2, 5)});
      for (std::size_t k = 0; k < f.probes.size(); ++k) {
        const auto point = std::span(problem.probes[k].value).first(problem.dimension());
        probes.push_back({number_text(output.t), f.name,
                          fmt::format("({:g})", fmt::join(point, ", ")),
                          number_text(f.probes[k], 10)});
      }
    }
  }
  const Statistics& work = results.statistics;
  return fmt::format(
      "{}\n{} unknowns, {} steps, {} Newton iterations, {} linear solves, {} factorizations\n"
      "{:.3f} s assembly, {:.3f} s stepping\n\n{}{}",
      generator::title(scheme), results.solution.size(), work.steps, work.newton_iterations,
      work.linear_solves, work.factorizations, results.assembly_seconds, results.stepping_seconds,
      generator::columns(rows, ""), probes.size() > 1 ? "\n" + generator::columns(probes, "") : "");
}

}  // namespace

std::string solve(const SolveOptions& options) {
  refuse_unavailable(options);
  const std::vector<runtime::Override> overrides = overrides_of(options);
  const runtime::Problem problem = runtime::read_problem(options.problem, overrides);
  const generator::Scheme scheme = scheme_of(problem, options.problem, overrides);
  const generator::Summary summary = generator::summarize(scheme);
  const analysis::Method method = method_for(scheme, summary);

  std::vector<std::string> warnings = problem.warnings;
  for (const std::string& warning : summary.warnings)
    warnings.push_back(generator::comment_text(scheme.name) + ": " + warning);
  std::ranges::copy(analysis::step_warnings(problem, method), std::back_inserter(warnings));
  warn(warnings);
  try {
    const runtime::Results results = runtime::simulate(problem, method.plan, solver_for(problem));
    warn(results.warnings);
    std::ranges::copy(results.warnings, std::back_inserter(warnings));
    return options.json ? json_text(results_json(scheme.name, results, warnings))
                        : results_text(scheme, problem, results);
  } catch (const StepFailure& failure) {
    throw std::runtime_error(options.problem + ": " + failure.what());
  }
}

}  // namespace stagecraft::cli
