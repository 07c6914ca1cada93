#pragma once
#include "analysis/convergence/study.hpp"
#include "driver/requests.hpp"
#include "runtime/io/problem_file.hpp"

namespace stagecraft::driver {

struct CompareRequest {
  std::string problem;  ///< its path
  std::vector<std::string> schemes;
  std::vector<std::size_t> steps = {};  ///< by default the file's, times 1, 2 and 4
  std::vector<runtime::Override> overrides = {};
  ReportFiles files = {};
  std::optional<std::string> problem_text = {};  ///< with it, `problem` is only a name
  std::vector<double> courants = {};             ///< in place of `steps`
  /// Shares of its critical step, for each scheme that has one. The others take the steps above.
  std::vector<double> critical_shares = {};
  bool solutions = false;  ///< whether to draw each run
};

struct Comparison {
  std::string problem;
  std::vector<analysis::Method> methods = {};
  std::vector<int> orders = {};
  analysis::Study study = {};
  std::vector<std::string> warnings = {};  ///< of the problem, the schemes and all runs
  std::size_t figures_written = 0;
  double courant_of_run = 0;                               ///< of a single step
  std::vector<std::optional<double>> critical_steps = {};  ///< of the schemes that were run by them
  std::vector<analysis::Section> solutions = {};
};

/// @throws InputError; StepFailure if the reference fails; std::runtime_error if the observer stops
/// it.
[[nodiscard]] Comparison compare(const CompareRequest& request, const Observer& observer = {});
[[nodiscard]] Json as_json(const Comparison& c);

[[nodiscard]] analysis::Page comparison_page(const Comparison& c);
/// One row for each run, under a row of headings.
[[nodiscard]] analysis::TextRows run_rows(const Comparison& c);
/// How to read the errors.
[[nodiscard]] std::vector<std::string> remarks(const Comparison& c);

}  // namespace stagecraft::driver
