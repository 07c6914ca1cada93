#pragma once
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/dispersion/courant_limits.hpp"
#include "analysis/report/page.hpp"
#include "cli/commands.hpp"
#include "cli/printing.hpp"
#include "generator/certify/coupled_order.hpp"
#include "generator/format/derivation.hpp"

namespace stagecraft::cli {

/// The options of `analyze`, checked.
struct Request {
  std::vector<std::string> schemes;
  std::filesystem::path folder = {};  ///< that tableau files are relative to
  analysis::Discretization discretization = {};
  analysis::Regime regime = {};
  std::vector<double> courants = {1};
  bool courants_chosen = false;
  std::vector<double> xis = {};
  std::optional<double> phase_budget = {};
  std::vector<std::string> warnings = {};
};

/// @throws InputError
[[nodiscard]] Request parse_request(const AnalyzeOptions& options);

/// "P1 elements, supg, Pe = 5"
[[nodiscard]] std::string describe(const Request& request);

/// All that is found out about one scheme.
struct Finding {
  generator::Scheme scheme;
  generator::Certificate certificate;
  std::optional<generator::CoupledOrder> coupled;
  analysis::Method method;
  double internal_amplification = 0;
  double critical_courant = 0;
  std::vector<analysis::Dispersion> dispersion = {};
  /// For P2: at each point above, the cell's other wave, whose wavenumber is 2 pi - xi.
  std::vector<analysis::Dispersion> other_branch = {};
  std::optional<analysis::StepAdvice> advice = {};
  std::vector<std::string> warnings = {};
};

/// A line of the comparison table, for one scheme.
struct Property {
  std::string name;
  std::string value;
  std::string witness = {};
};
[[nodiscard]] std::vector<Property> properties(const Finding& finding);

/// One row for each property, one column for each scheme.
[[nodiscard]] analysis::TextRows comparison_rows(std::span<const Finding> findings);
[[nodiscard]] analysis::TextRows dispersion_rows(const std::vector<Finding>& findings);
/// The findings' positions, cheapest first. All must have advice.
[[nodiscard]] std::vector<std::size_t> ranking(const std::vector<Finding>& findings);
[[nodiscard]] analysis::TextRows advice_rows(const std::vector<Finding>& findings);

[[nodiscard]] std::string findings_text(const Request& request,
                                        const std::vector<Finding>& findings, bool details);
[[nodiscard]] Json findings_json(const Request& request, const std::vector<Finding>& findings);
[[nodiscard]] analysis::Page findings_page(Request request, std::vector<Finding> findings);

}  // namespace stagecraft::cli
