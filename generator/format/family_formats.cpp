#include "generator/format/family_formats.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "generator/format/explanation.hpp"
#include "generator/format/latex_parts.hpp"
#include "generator/format/layout.hpp"

namespace stagecraft::generator {
namespace {

std::string spelled(const Symbolic& x) { return to_text(x); }

/// As a scheme's number, with a value only if it has no parameter.
Json expression_json(const Symbolic& x) {
  return {{"exact", to_text(x)},
          {"value", x.is_constant()
                        ? Json(to_decimal(approximate(univariate(x)[0], 40 + guard_digits), 40))
                        : Json()}};
}

}  // namespace

FamilyDerivation derive(const SchemeFamily& family) {
  FamilyDerivation d{family, facts_of(family)};
  if (!family.tableau || d.facts.tableau->implicitness == Implicitness::none) return d;
  Tableau<Symbolic> t = *family.tableau;
  d.adds_result = !d.facts.tableau->stiffly_accurate;
  if (d.adds_result) {
    t.A.push_back(t.b);
    for (std::vector<Symbolic>& row : t.A) row.emplace_back(0);
    t.c.push_back(dot(t.b, std::vector<Symbolic>(t.stages(), 1)));
  }
  const Indices stages = index_range(all_zero(t.A[0]) ? 1 : 0, t.A.size());
  d.increment = increment_tables(select(t.A, stages, stages), select(t.c, stages), Symbolic(0));
  return d;
}

std::string title(const SchemeFamily& family) {
  return title(Scheme{family.name, family.label, RungeKutta{}});
}

std::string facts(const FamilyDerivation& d) {
  const std::string start = fmt::format("a family in {}: ", fmt::join(d.family.parameters, ", "));
  if (!d.facts.tableau)
    return start + fmt::format("R(z) of degrees {} and {}, linear order {}",
                               d.family.numerator.degree(), d.family.denominator.degree(),
                               d.facts.linear_order);
  const auto embedded = d.facts.tableau->embedded_order;
  return start + fmt::format("{} stage{}, order {}{}, linear order {}, stage order {}",
                             d.family.stages(), d.family.stages() == 1 ? "" : "s", d.facts.order,
                             embedded ? fmt::format(", embedded order {}", *embedded) : "",
                             d.facts.linear_order, d.facts.tableau->stage_order);
}

Matrix<std::string> condition_rows(const FamilyFacts& facts) {
  Matrix<std::string> rows{{"order", "tree", "condition", "left side"}};
  for (const OrderCondition& c : facts.conditions)
    rows.push_back({std::to_string(c.order), c.tree.empty() ? "-" : c.tree,
                    c.name + " = " + to_text(c.target), to_text(c.value)});
  return rows;
}

Json conditions_json(const FamilyFacts& facts) {
  return map(facts.conditions, [](const OrderCondition& c) {
    return Json{{"order", c.order},
                {"tree", c.tree.empty() ? Json() : Json(c.tree)},
                {"condition", c.name + " = " + to_text(c.target)},
                {"value", to_text(c.value)},
                {"residual", to_text(c.residual())}};
  });
}

std::string as_text(const FamilyDerivation& d, bool explained) {
  const SchemeFamily& family = d.family;
  std::string text = fmt::format(
      "{}\n{}\n\nStability function R(z) = P(z)/Q(z)\n  P = {}\n  Q = {}\n", title(family),
      facts(d), to_text(family.numerator, "z"), to_text(family.denominator, "z"));
  if (family.tableau) {
    const Tableau<std::string> t = map(*family.tableau, spelled);
    text += "\nButcher tableau\n" + butcher_array(t, "  ");
    if (explained) text += "\nStage equations\n" + stage_equations(t);
  }
  if (d.increment) {
    text += fmt::format(
        "\nIncrement form ΔU = Δt A ΔU_t + Δt F u*_t, with u* = u_n{}\n{}",
        d.adds_result ? " and the result as the last stage" : "",
        increment_array(map_entries(d.increment->A, spelled), map(d.increment->F, spelled)));
  }
  return text + fmt::format("\nOrder conditions that depend on the member{}\n{}",
                            d.facts.order > 0
                                ? fmt::format("; those up to order {} always hold", d.facts.order)
                                : "",
                            columns(condition_rows(d.facts), "  "));
}

std::string as_latex(const FamilyDerivation& d) {
  const SchemeFamily& family = d.family;
  std::string text = fmt::format(
      "% Made by stagecraft {}. Do not edit.\n%\n% {}\n% {}\n% Needs \\usepackage{{amsmath}}.\n",
      STAGECRAFT_VERSION, title(family), facts(d));
  if (family.tableau) text += tableau_latex(map(*family.tableau, spelled));
  text += function_latex(to_text(family.numerator, "z"), to_text(family.denominator, "z"));
  if (d.increment)
    text += increment_latex(map_entries(d.increment->A, spelled), map(d.increment->F, spelled));
  for (const OrderCondition& c : d.facts.conditions)
    text += fmt::format("\\[\n\\text{{order {}:}}\\quad {} = {}\n\\]\n", c.order,
                        formula_latex(to_text(c.value)), formula_latex(to_text(c.target)));
  return text;
}

Json as_json(const FamilyDerivation& d) {
  const SchemeFamily& family = d.family;
  const auto& own = d.facts.tableau;
  Json json{{"name", family.name},
            {"label", family.label},
            {"stages", family.stages()},
            {"parameters", family.parameters},
            {"order", d.facts.order},
            {"linear_order", d.facts.linear_order},
            {"stage_order", own ? Json(own->stage_order) : Json()},
            {"embedded_order", own && own->embedded_order ? Json(*own->embedded_order) : Json()},
            {"stability_function",
             {{"numerator", map(family.numerator.coefficients(), expression_json)},
              {"denominator", map(family.denominator.coefficients(), expression_json)}}},
            {"tableau", nullptr},
            {"increment", nullptr},
            {"order_conditions", conditions_json(d.facts)},
            {"warnings", family.warnings}};
  if (family.tableau) {
    const Tableau<Json> t = map(*family.tableau, expression_json);
    json["tableau"] = {{"A", t.A}, {"b", t.b}, {"c", t.c}};
    if (!t.embedded.empty()) json["tableau"]["b2"] = t.embedded;
  }
  if (d.increment)
    json["increment"] = {{"A", map_entries(d.increment->A, expression_json)},
                         {"F", map(d.increment->F, expression_json)},
                         {"start", expression_json(0)}};
  return json;
}

}  // namespace stagecraft::generator
