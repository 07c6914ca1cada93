#include "driver/analyze/analyze.hpp"
#include "driver/runnable.hpp"

namespace stagecraft::driver {
namespace {

using generator::Certificate;

template <class T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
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
  const auto& given = s.assumptions;
  return {{"steps", s.steps},
          {"order", s.order.order},
          {"order_is_lower_bound", s.order.is_lower_bound},
          {"least_order", s.order.least.value_or(s.order.order)},
          {"linear_order", s.linear.order},
          {"stage_order", given ? Json(s.stage_order()) : Json()},
          {"embedded_order", or_null(s.embedded_order)},
          {"coupled_order", finding.coupled ? Json(finding.coupled->order) : Json()},
          {"order_with_diffusion", or_null(s.order_with_diffusion)},
          {"simplifying_assumptions",
           given ? Json{{"B", given->b}, {"C", given->c}, {"D", given->d}} : Json()},
          {"order_residual", s.order.residual},
          {"dissipation_order", c.dissipation_order ? Json(*c.dissipation_order) : Json("inf")},
          {"tolerance", s.order.tolerance}};
}

/// The same keys, each null unless they apply.
Json only_if(bool applies, Json keys) {
  if (!applies) std::fill(keys.begin(), keys.end(), nullptr);
  return keys;
}

Json stability_json(const Finding& finding) {
  const Certificate& c = finding.certificate;
  const generator::LinearModel& linear = c.summary.linear;
  const auto& point = c.summary.a_stable.point;
  Json json{{"a_stable", c.summary.a_stable.holds},
            {"l_stable", c.summary.l_stable.holds},
            {"unstable_point", point ? Json{point->real(), point->imag()} : Json()},
            {"a_alpha", c.a_alpha},
            {"r_infinity", json_number(c.r_infinity)},
            {"real_interval", json_number(c.real_interval)},
            {"imaginary_interval", json_number(c.imaginary_interval)}};
  json.update(only_if(c.summary.has_stability_function(),
                      {{"stability_function",
                        {{"numerator", in_doubles(linear.r.numerator)},
                         {"denominator", in_doubles(linear.r.denominator)}}},
                       {"e_polynomial", in_doubles(linear.e)},
                       {"dispersion_order", c.dispersion_order}}));
  return json;
}

Json tableau_json(const Finding& finding) {
  constexpr std::array structures{"explicit", "dirk", "full"};
  const Certificate& c = finding.certificate;
  const generator::TableauVerdicts t = c.tableau.value_or(generator::TableauVerdicts{});
  Json json{
      {"effective_order", t.effective.order},
      {"next_residual", json_number(t.error.largest_residual)},
      {"error_norm", json_number(t.error.norm)},
      {"error_max_norm", json_number(t.error.max_norm)},
      {"c_defect", t.node_defect},
      {"literal",
       {{"order", c.summary.order.literal},
        {"a_stable", c.literally_a_stable},
        {"imaginary_interval", json_number(c.literal_imaginary_interval)}}},
      {"internal_amplification", json_number(finding.internal_amplification)},
      {"ssp_coefficient", json_number(t.ssp.coefficient)},
      {"shu_osher", t.ssp.form ? Json{{"v", t.ssp.form->v}, {"alpha", t.ssp.form->alpha}} : Json()},
      {"structure", structures[static_cast<std::size_t>(t.implicitness)]}};
  Json witnesses = Json::object();
  const auto add_witness = [&](const char* key, const std::string& witness) {
    if (!witness.empty()) witnesses[key] = witness;
  };
  add_witness("a_stable", c.summary.a_stable.witness);
  add_witness("l_stable", c.summary.l_stable.witness);
  for (const auto& [key, verdict] : {std::pair{"algebraically_stable", t.algebraically_stable},
                                     {"stiffly_accurate", t.stiffly_accurate},
                                     {"first_same_as_last", t.first_same_as_last},
                                     {"symmetric", t.symmetric},
                                     {"symplectic", t.symplectic},
                                     {"reducible", t.reducible}}) {
    json[key] = verdict.holds;
    add_witness(key, verdict.witness);
  }
  add_witness("ssp_coefficient", t.ssp.witness);
  add_witness("order", finding.of_kind.order_witness);
  if (finding.coupled) add_witness("coupled_order", finding.coupled->witness);
  json = only_if(c.tableau.has_value(), json);
  json["failed_conditions"] =
      generator::map(t.error.failures, [](const generator::FailedCondition& f) {
        return Json{{"tree", f.tree},
                    {"condition", f.condition},
                    {"value", f.value},
                    {"residual", json_number(f.residual)}};
      });
  json["witnesses"] = witnesses;
  return json;
}

Json waves_json(const Finding& finding) {
  constexpr std::array limits{"phase", "stability", "mesh"};
  const auto& advice = finding.advice;
  Json waves = generator::map(finding.dispersion, wave_json);
  for (std::size_t k = 0; k < finding.other_branches.size(); ++k) {
    const std::vector<analysis::Dispersion>& others = finding.other_branches[k];
    if (others.size() == 1) waves[k]["other_branch"] = wave_json(others[0]);
    waves[k]["other_branches"] = generator::map(others, wave_json);
  }
  return {
      {"critical_courant", json_number(finding.critical_courant)},
      {"max_courant", advice ? json_number(advice->max_courant) : Json()},
      {"limited_by", advice ? Json(limits[static_cast<std::size_t>(advice->limited_by)]) : Json()},
      {"solves_per_cell", advice ? json_number(advice->cost) : Json()},
      {"dispersion", waves}};
}

Json multistep_json(const Finding& finding) {
  const auto& facts = finding.certificate.summary.multistep;
  const generator::MultistepFacts m = facts.value_or(generator::MultistepFacts{});
  Json json{{"zero_stable", m.zero_stable.holds},
            {"error_constant", to_double(m.error_constant)},
            {"global_error_constant",
             m.global_error_constant ? Json(to_double(*m.global_error_constant)) : Json()},
            {"max_step_ratio", json_number(m.max_step_ratio)}};
  if (facts) json["ssp_coefficient"] = json_number(m.ssp_coefficient);
  return only_if(facts.has_value(), json);
}

Json finding_json(const Finding& finding) {
  Json json{{"name", finding.scheme.name},
            {"label", finding.scheme.label},
            {"stages", finding.scheme.stages()}};
  for (const auto part : {accuracy_json, stability_json, tableau_json, multistep_json, waves_json})
    json.update(part(finding));
  json.update(as_json(finding.of_kind));
  json["warnings"] = finding.warnings;
  return json;
}

}  // namespace

Json as_json(const Analysis& result) {
  const WaveSettings& settings = result.settings;
  const std::vector<Finding>& findings = result.findings;
  Json schemes = Json::array();
  Json pairs = Json::array();
  for (const Finding& finding : findings)
    (follows_its_halves(finding.scheme) ? pairs : schemes).push_back(finding_json(finding));
  // A family has the keys of any scheme, and most of them depend on the member.
  for (std::size_t k = 0; k < result.families.size(); ++k) {
    const Finding none{{"", "", generator::RungeKutta{}}, {}, {}, {}};
    Json json = only_if(false, finding_json(none));
    json.update(as_json(result.families[k]));
    schemes.insert(schemes.begin() + static_cast<std::ptrdiff_t>(settings.families[k].first + k),
                   json);
  }
  const analysis::Discretization& d = settings.discretization;
  return {
      {"space", d.name()},
      {"angle", d.dimension() == 2 ? Json(d.angle) : Json()},
      {"stabilization", analysis::stabilization_names[static_cast<std::size_t>(d.stabilization)]},
      {"peclet", json_number(settings.regime.peclet)},
      {"schemes", schemes},
      {"pairs", pairs},
      {"choices", generator::map(result.choices, [](const SpaceChoice& c) { return as_json(c); })},
      {"ranking", settings.phase_budget
                      ? Json(generator::map(ranking(findings),
                                            [&](std::size_t k) { return findings[k].scheme.name; }))
                      : Json()}};
}

}  // namespace stagecraft::driver
