#include "driver/accuracy/report.hpp"

#include <fmt/ranges.h>

namespace stagecraft::driver {

std::string element_name(const runtime::Problem& problem) {
  const runtime::CellShape shape =
      problem.file_mesh ? problem.file_mesh->blocks[0].shape : problem.shape;
  const bool is_simplex = shape == runtime::CellShape::simplex && problem.dimension() > 1;
  return fmt::format("{}{}", problem.discontinuous ? "DG" : is_simplex ? "P" : "Q", problem.degree);
}

std::vector<std::size_t> cell_counts(const runtime::Problem& problem) {
  std::vector<std::size_t> counts(problem.box.size());
  std::ranges::transform(problem.box, counts.begin(), &runtime::BoxAxis::cells);
  if (!problem.file_mesh) return counts;
  std::size_t total = 0;
  for (const runtime::CellBlock& block : problem.file_mesh->blocks) total += block.size();
  return {total};
}

std::vector<std::string> accuracy_lines(const runtime::Problem& problem,
                                        const AccuracyReport& report) {
  const AccuracyRun& last = report.runs.back();
  std::vector lines{
      fmt::format("For an accuracy of {:g}: {} on {} cells{}, the last of {} run{} in {:.3f} s",
                  problem.time.accuracy, last.element, fmt::join(last.cells, " × "),
                  problem.time.is_steady ? "" : fmt::format(" with tol = {:.2g}", last.tol),
                  report.runs.size(), report.runs.size() == 1 ? "" : "s", report.seconds)};
  for (std::size_t f = 0; f < report.estimates.size(); ++f)
    lines.push_back(fmt::format("The error of {} is about {:.2g} of its size, {:.4g}",
                                problem.fields[f].name, report.estimates[f], report.sizes[f]));
  return lines;
}

void add_accuracy(Json& summary, const runtime::Problem& problem, const AccuracyReport& report) {
  const auto tol_of = [&](const AccuracyRun& run) {
    return problem.time.is_steady ? Json() : Json(run.tol);
  };
  summary["accuracy"] = problem.time.accuracy;
  summary["accuracy_met"] = report.is_met;
  summary["element"] = report.runs.back().element;
  summary["cells"] = report.runs.back().cells;
  summary["tol"] = tol_of(report.runs.back());
  summary["seconds"]["search"] = report.seconds;
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    const std::string& name = problem.fields[f].name;
    summary["error_estimate"][name] =
        report.estimates.empty() ? Json() : json_number(report.estimates[f]);
    summary["field_size"][name] = report.sizes[f];
    for (Json& output : summary["outputs"]) {
      const auto found = report.by_time.find(output["t"]);
      output["fields"][name]["error_estimate"] =
          found == report.by_time.end() ? Json() : json_number(found->second[f]);
    }
  }
  const auto run_json = [&](const AccuracyRun& run) {
    return Json{{"element", run.element},
                {"cells", run.cells},
                {"tol", tol_of(run)},
                {"unknowns", run.unknowns},
                {"steps", run.steps},
                {"seconds", run.seconds},
                {"failed", run.has_failed},
                {"difference", json_number(run.difference)},
                {"error_estimate", json_number(run.estimate)}};
  };
  for (const AccuracyRun& run : report.runs) summary["search"].push_back(run_json(run));
  summary["check"] = report.check ? run_json(*report.check) : Json();
}

}  // namespace stagecraft::driver
