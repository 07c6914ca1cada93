#include "kept_run.hpp"

#include "analysis/report/solution_figures.hpp"

namespace stagecraft::python {
namespace {

/// The start, and a few outputs up to the last.
std::vector<runtime::Frame> pictured_frames(const KeptRun& run) {
  const runtime::Results& results = run.solved.results;
  if (results.is_steady || run.times.empty()) return {{results.t, results.solution}};
  std::vector<runtime::Frame> frames;
  if (!run.start.solution.empty() && run.start.t < run.times[0]) frames.push_back(run.start);
  const std::size_t count = std::min<std::size_t>(run.times.size(), 5);
  for (std::size_t k = 1; k <= count; ++k) {
    const std::size_t place = k * run.times.size() / count - 1;
    const std::size_t n = results.solution.size();
    const auto values = std::span(run.history).subspan(place * n, n);
    frames.push_back({run.times[place], {values.begin(), values.end()}});
  }
  return frames;
}

}  // namespace

KeptRun solve_and_keep(const driver::SolveRequest& request, driver::Observer observer) {
  KeptRun run;
  observer.progress = [&](const runtime::TimeSettings&, const runtime::Results& results) {
    if (results.statistics.steps == 0)
      run = {};  // the search for an accuracy starts again and again
    if (run.start.solution.empty()) run.start = {results.t, results.solution};
  };
  observer.output = [&](double t, std::span<const double> u) {
    run.times.push_back(t);
    run.history.insert(run.history.end(), u.begin(), u.end());
  };
  run.solved = solve(request, observer);
  return run;
}

analysis::Page solution_page(const KeptRun& run) {
  const auto& [problem, results] = std::tie(run.solved.problem, run.solved.results);
  const runtime::Space space = space_of(problem);
  analysis::Page page{run.solved.title,
                      analysis::solution_sections(problem, space, pictured_frames(run))};
  analysis::TextRows rows = driver::output_rows(problem, results);
  constexpr std::ptrdiff_t shown = 12;
  const bool is_long = std::ssize(rows) > shown + 1;
  if (is_long) rows.erase(rows.begin() + 1, rows.end() - shown);
  page.sections.push_back(
      {is_long ? "The last outputs" : "Outputs",
       analysis::table(rows) + analysis::bullet_list(driver::work_lines(run.solved, results))});
  return page;
}

}  // namespace stagecraft::python
