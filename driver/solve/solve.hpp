#pragma once
#include "driver/accuracy/report.hpp"
#include "driver/requests.hpp"
#include "runtime/io/problem_file.hpp"

namespace stagecraft::driver {

struct SolveRequest {
  std::string problem;  ///< its path
  std::vector<runtime::Override> overrides = {};
  std::optional<int> threads = {};
  std::optional<std::string> folder = {};  ///< for the result files
  bool resume = false;
  std::optional<std::string> problem_text = {};  ///< with it, `problem` is only a name
};

struct Solved {
  runtime::Problem problem;
  std::string scheme;
  std::string title;  ///< of the scheme
  runtime::Results results = {};
  std::vector<std::string> warnings = {};  ///< all, with those of the results
  bool finished = false;  ///< false if the observer stopped it; its folder can then be resumed
  std::optional<AccuracyReport> accuracy = {};  ///< `problem` then has what was chosen
};

/// @throws InputError, StepFailure
[[nodiscard]] Solved solve(const SolveRequest& request, const Observer& observer = {});
[[nodiscard]] Json as_json(const Solved& run);

/// What was chosen for an accuracy, the work, the time and a mesh file's periodic links, a line
/// each.
[[nodiscard]] std::vector<std::string> work_lines(const Solved& run,
                                                  const runtime::Results& results);

// Each of these tables starts with a row of headings.
[[nodiscard]] analysis::TextRows probe_rows(const runtime::Problem& problem,
                                            const runtime::Results& results);
[[nodiscard]] analysis::TextRows balance_rows(const runtime::Results& results);
/// Extremes, integrals, errors and fluxes at each output time.
[[nodiscard]] analysis::TextRows output_rows(const runtime::Problem& problem,
                                             const runtime::Results& results);

}  // namespace stagecraft::driver
