#include <nlohmann/json.hpp>

#include "generator/algebra/factoring.hpp"
#include "generator/format/formats.hpp"
#include "generator/format/general_formats.hpp"

namespace stagecraft::generator {

nlohmann::ordered_json as_json(const Derivation& d) {
  using Json = nlohmann::ordered_json;
  const auto number = [&](const Coefficient& x) {
    return Json{{"exact", x.exact}, {"value", d.decimal(x)}};
  };
  const auto numbers = [&](const std::vector<Number>& list) {
    return map(list, [&](const Number& x) { return number(d.coefficient(x)); });
  };
  const Summary& summary = d.summary;
  const RationalFunction& r = summary.linear.r;

  Json json;
  json["name"] = d.scheme.name;
  json["label"] = d.scheme.label;
  json["stages"] = d.scheme.stages();
  json["order"] = summary.order.order;
  json["linear_order"] = summary.linear.order;
  json["stage_order"] = d.scheme.general ? Json() : Json(summary.stage_order());
  json["order_with_diffusion"] =
      summary.order_with_diffusion ? Json(*summary.order_with_diffusion) : Json();
  json["embedded_order"] = summary.embedded_order ? Json(*summary.embedded_order) : Json();
  json["a_stable"] = summary.a_stable.holds;
  json["l_stable"] = summary.l_stable.holds;
  json["pade"] = nullptr;
  json["stability_function"] = {{"numerator", numbers(r.numerator.coefficients())},
                                {"denominator", numbers(r.denominator.coefficients())}};
  if (!summary.has_stability_function()) json["stability_function"] = nullptr;
  json["nested"] = nullptr;
  if (summary.linear.is_pade()) {
    const NestedFactors factors = nested_factors(r);
    json["pade"] = {r.numerator.degree(), r.denominator.degree()};
    json["nested"] = {{"explicit", numbers(factors.p)}, {"implicit", numbers(factors.q)}};
  }
  json["tableau"] = {{"A", map_entries(d.tableau.A, number)},
                     {"b", map(d.tableau.b, number)},
                     {"c", map(d.tableau.c, number)}};
  if (!d.tableau.embedded.empty()) json["tableau"]["b2"] = map(d.tableau.embedded, number);
  if (d.scheme.general) {
    json["tableau"] = nullptr;
    json.update(general_json(d));
  }
  json["shifts"] = map(real_shifts(d.scheme, summary), [](const RealShift& s) {
    return Json{{"eta", s.eta},
                {"beta", s.beta},
                {"gamma", s.gamma()},
                {"condition_bound", s.eta > 0 ? Json(s.bound()) : Json()},
                {"symmetric_condition_bound", s.eta > 0 ? Json(s.symmetric_bound()) : Json()}};
  });
  json["increment"] = nullptr;
  if (d.increment) {
    json["increment"] = {{"A", map_entries(d.increment->A, number)},
                         {"F", map(d.increment->F, number)},
                         {"start", number(d.increment->start)}};
  }
  if (d.nodes) {
    json["nodes"] = {{"polynomial", to_text(without_denominators(d.nodes->polynomial), "x")},
                     {"intervals", map(d.nodes->roots,
                                       [](const IsolatedRoot& root) {
                                         return std::vector{to_text(root.low), to_text(root.high)};
                                       })},
                     {"a", d.nodes->a},
                     {"b", d.nodes->b}};
  }
  json["warnings"] = summary.warnings;
  return json;
}

}  // namespace stagecraft::generator
