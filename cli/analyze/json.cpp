#include "cli/analyze/analysis.hpp"

namespace stagecraft::cli {
namespace {

using generator::Certificate;

template <class T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

Json coefficients(const generator::Polynomial<generator::Number>& p) {
  return generator::map(p.coefficients(), [](const generator::Number& x) { return to_double(x); });
}

Json wave_json(const analysis::Dispersion& p) {
  return {{"xi", p.xi},
          {"courant", p.step.courant},
          {"diffusion", p.step.diffusion},
          {"amplification", json_number(p.amplification)},
          {"phase_error", json_number(p.phase_error)},
          {"damping_ratio", json_number(p.damping_ratio)},
          {"group_velocity", json_number(p.group_velocity)}};
}

Json accuracy_json(const Finding& finding) {
  const Certificate& c = finding.certificate;
  const generator::Summary& s = c.summary;
  const auto failure = [](const generator::FailedCondition& f) {
    return Json{{"tree", f.tree},
                {"condition", f.condition},
                {"value", f.value},
                {"residual", json_number(f.residual)}};
  };
  return {{"order", s.order.order},
          {"order_is_lower_bound", s.order.is_lower_bound},
          {"linear_order", s.linear.order},
          {"stage_order", s.stage_order()},
          {"embedded_order", or_null(s.embedded_order)},
          {"effective_order", c.effective.order},
          {"coupled_order", finding.coupled ? Json(finding.coupled->order) : Json()},
          {"simplifying_assumptions",
           {{"B", s.assumptions.b}, {"C", s.assumptions.c}, {"D", s.assumptions.d}}},
          {"order_residual", s.order.residual},
          {"next_residual", json_number(c.error.largest_residual)},
          {"error_norm", json_number(c.error.norm)},
          {"error_max_norm", json_number(c.error.max_norm)},
          {"failed_conditions", generator::map(c.error.failures, failure)},
          {"dispersion_order", c.dispersion_order},
          {"dissipation_order", c.dissipation_order ? Json(*c.dissipation_order) : Json("inf")},
          {"c_defect", c.node_defect},
          {"tolerance", s.order.tolerance},
          {"literal",
           {{"order", s.order.literal},
            {"a_stable", c.literally_a_stable},
            {"imaginary_interval", json_number(c.literal_imaginary_interval)}}}};
}

Json stability_json(const Finding& finding) {
  const Certificate& c = finding.certificate;
  const generator::LinearModel& linear = c.summary.linear;
  return {{"stability_function",
           {{"numerator", coefficients(linear.r.numerator)},
            {"denominator", coefficients(linear.r.denominator)}}},
          {"e_polynomial", coefficients(linear.e)},
          {"a_alpha", c.a_alpha},
          {"r_infinity", json_number(c.r_infinity)},
          {"real_interval", json_number(c.real_interval)},
          {"imaginary_interval", json_number(c.imaginary_interval)},
          {"internal_amplification", json_number(finding.internal_amplification)},
          {"ssp_coefficient", json_number(c.ssp.coefficient)},
          {"shu_osher",
           c.ssp.form ? Json{{"v", c.ssp.form->v}, {"alpha", c.ssp.form->alpha}} : Json()}};
}

Json verdicts_json(const Finding& finding) {
  const Certificate& c = finding.certificate;
  constexpr std::array structures{"explicit", "dirk", "full"};
  Json json{{"structure", structures[static_cast<std::size_t>(c.implicitness)]}};
  Json witnesses = Json::object();
  for (const auto& [key, verdict] : {std::pair{"a_stable", c.summary.a_stable},
                                     {"l_stable", c.summary.l_stable},
                                     {"algebraically_stable", c.algebraically_stable},
                                     {"stiffly_accurate", c.stiffly_accurate},
                                     {"first_same_as_last", c.first_same_as_last},
                                     {"symmetric", c.symmetric},
                                     {"symplectic", c.symplectic},
                                     {"reducible", c.reducible}}) {
    json[key] = verdict.holds;
    if (!verdict.witness.empty()) witnesses[key] = verdict.witness;
  }
  if (!c.ssp.witness.empty()) witnesses["ssp_coefficient"] = c.ssp.witness;
  if (finding.coupled && !finding.coupled->witness.empty())
    witnesses["coupled_order"] = finding.coupled->witness;
  json["witnesses"] = witnesses;
  const auto& point = c.summary.a_stable.point;
  json["unstable_point"] = point ? Json{point->real(), point->imag()} : Json();
  return json;
}

Json waves_json(const Finding& finding) {
  constexpr std::array limits{"phase", "stability", "mesh"};
  const auto& advice = finding.advice;
  Json waves = generator::map(finding.dispersion, wave_json);
  for (std::size_t k = 0; k < finding.other_branch.size(); ++k)
    waves[k]["other_branch"] = wave_json(finding.other_branch[k]);
  return {
      {"critical_courant", json_number(finding.critical_courant)},
      {"max_courant", advice ? json_number(advice->max_courant) : Json()},
      {"limited_by", advice ? Json(limits[static_cast<std::size_t>(advice->limited_by)]) : Json()},
      {"solves_per_cell", advice ? json_number(advice->cost) : Json()},
      {"dispersion", waves}};
}

/// The keys of schemes that are not Runge-Kutta methods, and null for those that only these have.
Json general_keys(const Finding& finding) {
  const generator::Summary& s = finding.certificate.summary;
  Json json{{"steps", finding.scheme.general ? finding.scheme.general->recurrence.past : 1},
            {"order_with_diffusion", or_null(s.order_with_diffusion)}};
  for (const char* key :
       {"zero_stable", "error_constant", "global_error_constant", "max_step_ratio"})
    json[key] = nullptr;
  if (!finding.scheme.general) return json;
  for (const char* key :
       {"stage_order", "effective_order", "simplifying_assumptions", "c_defect", "literal",
        "structure", "algebraically_stable", "stiffly_accurate", "first_same_as_last", "symmetric",
        "symplectic", "reducible", "internal_amplification", "ssp_coefficient"})
    json[key] = nullptr;
  if (!s.multistep) return json;
  json["zero_stable"] = s.multistep->zero_stable.holds;
  json["error_constant"] = to_double(s.multistep->error_constant);
  if (const auto& constant = s.multistep->global_error_constant)
    json["global_error_constant"] = to_double(*constant);
  json["max_step_ratio"] = json_number(s.multistep->max_step_ratio);
  json["ssp_coefficient"] = json_number(s.multistep->ssp_coefficient);
  if (s.has_stability_function()) return json;
  for (const char* key : {"stability_function", "e_polynomial", "dispersion_order"})
    json[key] = nullptr;
  return json;
}

}  // namespace

Json findings_json(const Request& request, const std::vector<Finding>& findings) {
  Json schemes = Json::array();
  for (const Finding& finding : findings) {
    Json json{{"name", finding.scheme.name},
              {"label", finding.scheme.label},
              {"stages", finding.scheme.stages()}};
    for (const auto part : {accuracy_json, verdicts_json, stability_json, waves_json, general_keys})
      json.update(part(finding));
    json["warnings"] = finding.warnings;
    schemes.push_back(std::move(json));
  }
  const analysis::Discretization& d = request.discretization;
  return {
      {"space", analysis::space_names[static_cast<std::size_t>(d.space)]},
      {"angle", d.space == analysis::SpaceKind::q1 ? Json(d.angle) : Json()},
      {"stabilization", analysis::stabilization_names[static_cast<std::size_t>(d.stabilization)]},
      {"peclet", json_number(request.regime.peclet)},
      {"schemes", schemes},
      {"ranking", request.phase_budget
                      ? Json(generator::map(ranking(findings),
                                            [&](std::size_t k) { return findings[k].scheme.name; }))
                      : Json()}};
}

}  // namespace stagecraft::cli
