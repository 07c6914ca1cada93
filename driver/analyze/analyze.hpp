#pragma once
#include <span>

#include "analysis/dispersion/courant_limits.hpp"
#include "driver/analyze/families.hpp"
#include "driver/analyze/kinds.hpp"
#include "driver/requests.hpp"
#include "generator/certify/coupled_order.hpp"
#include "generator/format/derivation.hpp"

namespace stagecraft::driver {

/// What is not given comes from the problem file, or else has the command's default.
struct AnalyzeRequest {
  std::vector<std::string> schemes;
  ReportFiles files = {};
  std::string problem = {};
  std::optional<std::string> problem_text = {};  ///< with it, `problem` is only a name
  std::optional<std::string> space = {};
  std::optional<std::string> stabilization = {};
  std::vector<double> courants = {};
  std::vector<double> xis = {};
  std::optional<double> diffusion = {};
  std::optional<double> peclet = {};  ///< may be infinite
  std::optional<double> angle = {};
  std::optional<double> phase_budget = {};
  ParameterRanges ranges = {};
};

/// A request, checked and filled in.
struct WaveSettings {
  std::vector<std::vector<generator::Scheme>> schemes =
      {};  ///< an IMEX pair's halves stay together
  analysis::Discretization discretization = {};
  analysis::Regime regime = {};
  runtime::Terms explicit_terms = {.convection = true};
  std::vector<double> courants = {1};
  bool courants_chosen = false;
  std::vector<double> xis = {};
  std::optional<double> phase_budget = {};
  std::vector<std::string> warnings = {};
  /// Each after this many of the schemes, where a pair's file counts as two.
  std::vector<std::pair<std::size_t, generator::SchemeFamily>> families = {};
  /// If several are to be ranked. `discretization` is then the first.
  std::vector<analysis::Discretization> spaces = {};
};

/// @throws InputError
[[nodiscard]] WaveSettings settings_for(const AnalyzeRequest& request);
/// The same without the schemes.
[[nodiscard]] WaveSettings wave_settings(const AnalyzeRequest& request);

/// "P1 elements, supg, Pe = 5"
[[nodiscard]] std::string describe(const WaveSettings& settings);

/// Of the value of --space. @throws InputError
[[nodiscard]] bool names_several_spaces(const std::string& list);
/// The name of one with a smaller phase error, if there is any.
[[nodiscard]] std::string better_space(const analysis::Discretization& space);

/// All that is found out about one scheme.
struct Finding {
  generator::Scheme scheme;
  generator::Certificate certificate;
  std::optional<generator::CoupledOrder> coupled;
  analysis::Method method;
  double internal_amplification = 0;
  double critical_courant = 0;
  std::vector<analysis::Dispersion> dispersion = {};
  /// On a line: at each point above, the cell's other waves, of wavenumbers |xi + 2 pi k|.
  std::vector<std::vector<analysis::Dispersion>> other_branches = {};
  std::optional<analysis::StepAdvice> advice = {};
  std::vector<std::string> warnings = {};
  KindFindings of_kind = {};
};

/// A space and a scheme, with the cells and the step that suit them.
struct SpaceChoice {
  std::string space;
  std::string scheme;
  analysis::MeshAdvice advice;
};

/// Cheapest first; none unless the settings have several spaces.
[[nodiscard]] std::vector<SpaceChoice> rank_spaces(const WaveSettings& settings,
                                                   const std::vector<Finding>& findings);
[[nodiscard]] analysis::TextRows choice_rows(const std::vector<SpaceChoice>& choices);
[[nodiscard]] Json as_json(const SpaceChoice& choice);

struct Analysis {
  WaveSettings settings;
  std::vector<Finding> findings = {};
  std::vector<std::string> warnings = {};  ///< of the settings and of all findings
  std::size_t figures_written = 0;
  std::vector<FamilyFinding> families = {};
  std::vector<SpaceChoice> choices = {};
};

[[nodiscard]] Analysis analyze(const AnalyzeRequest& request, const Observer& observer = {});
[[nodiscard]] Json as_json(const Analysis& result);

[[nodiscard]] std::vector<Property> properties(const Finding& finding);

/// One row for each property, one column for each scheme.
[[nodiscard]] analysis::TextRows comparison_rows(std::span<const Finding> findings);
[[nodiscard]] analysis::TextRows dispersion_rows(const std::vector<Finding>& findings);
/// The findings' positions, cheapest first. All must have advice.
[[nodiscard]] std::vector<std::size_t> ranking(const std::vector<Finding>& findings);
[[nodiscard]] analysis::TextRows advice_rows(const std::vector<Finding>& findings);

[[nodiscard]] analysis::Page findings_page(WaveSettings settings, std::vector<Finding> findings);

}  // namespace stagecraft::driver
