#include <fmt/format.h>

#include "driver/analyze/analyze.hpp"
#include "generator/format/layout.hpp"
#include "input/words.hpp"

namespace stagecraft::driver {
namespace {

using generator::Certificate;

Property verdict(std::string name, const generator::Verdict& v) {
  return {std::move(name), v.holds ? "yes" : "no", v.witness};
}

std::string bound_text(int order, bool is_lower_bound) {
  return fmt::format("{}{}", is_lower_bound ? "≥ " : "", order);
}

Property order_property(const generator::Order& order, const generator::LeadingError& error,
                        const std::string& witness) {
  Property property{"order",
                    (order.least ? fmt::format("{} to ", *order.least) : "") +
                        bound_text(order.order, order.is_lower_bound) +
                        (order.is_rounded() ? fmt::format(" (to {:.1g})", order.residual) : ""),
                    witness};
  if (error.failures.empty()) return property;
  const generator::FailedCondition& first = error.failures[0];
  property.witness =
      fmt::format("tree {} needs {}, has {}", first.tree, first.condition, first.value);
  return property;
}

std::string stages_text(const Finding& finding) {
  constexpr std::array kinds{", explicit", ", diagonally implicit", ", fully implicit"};
  const Certificate& c = finding.certificate;
  if (finding.of_kind.pair || finding.of_kind.rosenbrock)
    return fmt::format("{}, {}", finding.scheme.stages(),
                       finding.of_kind.pair ? "IMEX" : "Rosenbrock");
  return fmt::format("{}{}{}", finding.scheme.stages(),
                     c.tableau ? kinds[static_cast<std::size_t>(c.tableau->implicitness)] : "",
                     c.summary.steps > 1 ? fmt::format(", from {} steps", c.summary.steps) : "");
}

std::string shown_name(const Finding& finding) {
  return generator::comment_text(finding.scheme.name);
}

}  // namespace

std::vector<Property> properties(const Finding& finding) {
  const Certificate& c = finding.certificate;
  const generator::Summary& s = c.summary;
  const auto& coupled = finding.coupled;
  const auto both = [](const std::string& a, const std::string& b) { return a + ", " + b; };
  const auto yes_or_no = [](const generator::Verdict& v) { return v.holds ? "yes" : "no"; };
  const generator::TableauVerdicts t = c.tableau.value_or(generator::TableauVerdicts{});
  const auto of_tableau = [&](const Property& property) {
    return c.tableau ? property : Property{property.name, ""};
  };
  const generator::MultistepFacts m = s.multistep.value_or(generator::MultistepFacts{});
  const auto of_multistep = [&](const Property& property) {
    return s.multistep ? property : Property{property.name, ""};
  };
  const bool is_pair = finding.of_kind.pair.has_value();
  const auto of_whole = [&](const Property& property) {
    return is_pair ? Property{property.name, ""} : property;
  };
  const auto of_implicit = [&](const Property& property) {
    return is_pair ? Property{property.name, property.value + " (implicit half)", property.witness}
                   : property;
  };
  std::vector<Property> lines{
      {"stages", stages_text(finding),
       c.tableau && t.reducible.holds ? "reducible: " + t.reducible.witness : ""},
      order_property(s.order, t.error, finding.of_kind.order_witness),
      {"order with diffusion",
       s.order_with_diffusion ? std::to_string(*s.order_with_diffusion) : ""},
      !s.assumptions
          ? Property{"linear, stage order", both(std::to_string(s.linear.order), "-")}
          : Property{"linear, stage order", fmt::format("{}, {}", s.linear.order, s.stage_order()),
                     fmt::format("B({}), C({}), D({})", s.assumptions->b, s.assumptions->c,
                                 s.assumptions->d)},
      of_tableau({"effective order", bound_text(t.effective.order, t.effective.is_lower_bound)}),
      {"embedded order", s.embedded_order ? std::to_string(*s.embedded_order) : ""},
      {"order of the pair", coupled ? bound_text(coupled->order, coupled->is_lower_bound) : "",
       coupled ? coupled->witness : ""},
      of_tableau({"error norm", number_text(t.error.norm, 4)}),
      of_multistep({"error constant", input::excerpt(to_text(m.error_constant), 24)}),
      of_multistep(verdict("zero-stable", m.zero_stable)),
      of_multistep({"largest step ratio", number_text(m.max_step_ratio, 5)}),
      of_whole({"dispersion, dissipation order",
                both(s.has_stability_function() ? std::to_string(c.dispersion_order) : "-",
                     c.dissipation_order ? std::to_string(*c.dissipation_order) : "inf")}),
      of_implicit(verdict("A-stable", s.a_stable)),
      of_implicit(verdict("L-stable", s.l_stable)),
      of_implicit({"A(α) angle, R(∞)",
                   both(number_text(c.a_alpha, 4) + "°", number_text(c.r_infinity, 4))}),
      of_whole({"real, imaginary interval",
                both(number_text(c.real_interval), number_text(c.imaginary_interval))}),
      of_tableau({"internal amplification", number_text(finding.internal_amplification, 3)}),
      of_tableau(verdict("algebraically stable", t.algebraically_stable)),
      m.ssp_coefficient
          ? Property{"SSP coefficient", number_text(m.ssp_coefficient, 5)}
          : of_tableau({"SSP coefficient", number_text(t.ssp.coefficient, 5), t.ssp.witness}),
      of_tableau({"stiffly accurate, FSAL",
                  both(yes_or_no(t.stiffly_accurate), yes_or_no(t.first_same_as_last)),
                  t.first_same_as_last.witness}),
      of_tableau({"symmetric, symplectic", both(yes_or_no(t.symmetric), yes_or_no(t.symplectic)),
                  t.symplectic.witness}),
      {"critical Courant number", number_text(finding.critical_courant),
       finding.method.depends_on_z_alone() || is_pair
           ? ""
           : "from G itself; the verdicts above are for u' = zu"},
  };
  const std::vector<Property> orders = order_properties(finding.of_kind);
  lines.insert(lines.begin() + 2, orders.begin(), orders.end());
  std::ranges::copy(limit_properties(finding.of_kind), std::back_inserter(lines));
  return lines;
}

analysis::TextRows comparison_rows(std::span<const Finding> findings) {
  analysis::TextRows rows{{""}};
  for (const Finding& finding : findings) {
    rows[0].push_back(shown_name(finding));
    const std::vector<Property> column = properties(finding);
    for (std::size_t k = 0; k < column.size(); ++k) {
      if (rows.size() == k + 1) rows.push_back({column[k].name});
      rows[k + 1].push_back(column[k].value);
    }
  }
  std::erase_if(rows, [](const auto& row) {
    return std::all_of(row.begin() + 1, row.end(),
                       [](const std::string& cell) { return cell.empty(); });
  });
  return rows;
}

analysis::TextRows dispersion_rows(const std::vector<Finding>& findings) {
  analysis::TextRows rows{{"scheme", "ξ", "c", "d", "|G|", "phase error", "damping ratio"}};
  const auto add = [&](const std::string& name, const analysis::Dispersion& p) {
    rows.push_back({name, number_text(p.xi, 4), number_text(p.step.courant, 4),
                    number_text(p.step.diffusion, 4), number_text(p.amplification, 8),
                    number_text(p.phase_error), number_text(p.damping_ratio)});
  };
  for (const Finding& finding : findings) {
    for (std::size_t k = 0; k < finding.dispersion.size(); ++k) {
      add(shown_name(finding), finding.dispersion[k]);
      for (const analysis::Dispersion& other : finding.other_branches[k])
        add("  other branch", other);
    }
  }
  return rows;
}

std::vector<std::size_t> ranking(const std::vector<Finding>& findings) {
  std::vector<std::size_t> order = generator::index_range(0, findings.size());
  std::ranges::stable_sort(order, {},
                           [&](std::size_t k) { return findings[k].advice.value().cost; });
  return order;
}

analysis::TextRows advice_rows(const std::vector<Finding>& findings) {
  constexpr std::array limits{"phase error", "stability", "the mesh alone exceeds the budget"};
  analysis::TextRows rows{
      {"scheme", "largest Courant number", "solves per cell crossed", "limited by"}};
  for (const std::size_t k : ranking(findings)) {
    const analysis::StepAdvice& advice = findings[k].advice.value();
    const bool possible = advice.max_courant > 0;
    rows.push_back({shown_name(findings[k]), possible ? number_text(advice.max_courant, 4) : "none",
                    possible ? number_text(advice.cost, 3) : "-",
                    limits[static_cast<std::size_t>(advice.limited_by)]});
  }
  return rows;
}

}  // namespace stagecraft::driver
