#include <fmt/format.h>

#include "cli/text.hpp"
#include "generator/format/formats.hpp"
#include "generator/format/layout.hpp"

namespace stagecraft::cli {
namespace {

using analysis::number_text;
using driver::Finding;
using generator::columns;

std::string with_witnesses(const Finding& finding) {
  analysis::TextRows rows;
  for (const driver::Property& property : properties(finding)) {
    if (!property.value.empty()) rows.push_back({property.name, property.value, property.witness});
  }
  return generator::title(finding.scheme) + "\n" + columns(rows, "  ");
}

std::string details_text(const Finding& finding) {
  if (!finding.certificate.tableau)
    return "\n" + coefficients_text(generator::derive(finding.scheme, 10));
  const generator::TableauVerdicts& c = *finding.certificate.tableau;
  const generator::Derivation d{finding.scheme, finding.certificate.summary, 10};
  const generator::LinearModel& linear = d.summary.linear;
  std::string text =
      fmt::format("\n  P(z) = {}\n  Q(z) = {}\n  E(y) = {}\n", readable(d, linear.r.numerator, "z"),
                  readable(d, linear.r.denominator, "z"), readable(d, linear.e, "y"));
  if (!c.symmetric.holds) text += "  Not symmetric: " + c.symmetric.witness + ".\n";
  analysis::TextRows rows{{"tree", "condition", "value", "residual"}};
  for (const generator::FailedCondition& f : c.error.failures)
    rows.push_back({f.tree, f.condition, f.value, number_text(f.residual, 3)});
  if (rows.size() > 1) {
    const std::string count =
        c.error.tree_count
            ? fmt::format(" ({} of {})", c.error.failure_count.value_or(0), *c.error.tree_count)
            : "";
    text += fmt::format("\n  The first conditions of order {} that fail{}:\n{}",
                        d.summary.order.order + 1, count, columns(rows, "    "));
  }
  if (!c.ssp.form) return text;
  rows = {{"i", "v", "α"}};
  for (std::size_t i = 0; i < c.ssp.form->v.size(); ++i) {
    rows.push_back({i + 1 < c.ssp.form->v.size() ? std::to_string(i + 1) : "result",
                    number_text(c.ssp.form->v[i], 10)});
    for (const double entry : c.ssp.form->alpha[i]) rows.back().push_back(number_text(entry, 10));
  }
  return text +
         fmt::format("\n  Shu-Osher form y_i = v_i u_n + Σ_j α_ij (y_j + Δt f(y_j) / {}):\n{}",
                     number_text(c.ssp.coefficient, 10), columns(rows, "    "));
}

std::string side_by_side(const std::vector<Finding>& findings) {
  constexpr std::size_t abreast = 4;
  std::string text;
  for (std::size_t first = 0; first < findings.size(); first += abreast) {
    text += columns(comparison_rows(std::span(findings).subspan(
                        first, std::min(abreast, findings.size() - first))),
                    "") +
            "\n";
  }
  for (const Finding& finding : findings) {
    const generator::Verdict& a_stable = finding.certificate.summary.a_stable;
    if (!a_stable.holds)
      text += fmt::format("{} is not A-stable: {}.\n", generator::comment_text(finding.scheme.name),
                          a_stable.witness);
  }
  return text + "--details gives the witness of every other verdict.\n\n";
}

}  // namespace

std::string as_text(const driver::Analysis& result, bool details) {
  const driver::WaveSettings& settings = result.settings;
  const std::vector<Finding>& findings = result.findings;
  std::string text;
  for (const driver::FamilyFinding& family : result.families)
    text += (text.empty() ? "" : "\n") + as_text(family, details);
  if (findings.empty()) return text;
  if (!text.empty()) text += "\n";
  if (findings.size() > 1 && !details) {
    text += side_by_side(findings);
  } else {
    for (const Finding& finding : findings)
      text += with_witnesses(finding) + (details ? details_text(finding) : "") + "\n";
  }
  text +=
      fmt::format("Waves ({})\n{}", describe(settings), columns(dispersion_rows(findings), "  "));
  if (!settings.phase_budget) return text;
  if (!result.choices.empty())
    return text +
           fmt::format("\nWithin a phase error of {:g}, each on its best cells, cheapest first\n{}",
                       *settings.phase_budget, columns(choice_rows(result.choices), "  "));
  return text + fmt::format("\nWithin a phase error of {:g} up to ξ = {:.4g}, cheapest first\n{}",
                            *settings.phase_budget, settings.xis[0],
                            columns(advice_rows(findings), "  "));
}

}  // namespace stagecraft::cli
