#include "driver/analyze/families.hpp"

#include <fmt/ranges.h>

#include <cmath>

#include "input/input_error.hpp"
#include "input/words.hpp"

namespace stagecraft::driver {
namespace {

using generator::HigherOrder;
using generator::LineVerdicts;
using generator::ParameterInterval;
using generator::ParameterValue;
using generator::Stability;

constexpr generator::ParameterRange usual_range{-1, 2};

/// It holds every value that a verdict names.
generator::ParameterRange window_for(const LineVerdicts& line) {
  std::vector<ParameterValue> named = line.undefined;
  for (const auto* set : {&line.a_stable, &line.l_stable}) {
    for (const ParameterInterval& interval : *set)
      named.insert(named.end(), {interval.low, interval.high});
  }
  for (const HigherOrder& higher : line.higher_order)
    named.insert(named.end(), higher.at.begin(), higher.at.end());
  if (line.least_error) named.push_back(line.least_error->at);
  std::erase_if(named, [](const ParameterValue& x) { return !(std::abs(x.value) < 1e6); });
  if (named.empty()) return usual_range;
  const auto [low, high] = std::ranges::minmax(named, {}, &ParameterValue::value);
  const double margin = high.value > low.value ? (high.value - low.value) / 5 : 1;
  return {low.value - margin, high.value + margin};
}

FamilyFinding investigate_family(const generator::SchemeFamily& family,
                                 const ParameterRanges& ranges) {
  FamilyFinding finding{generator::derive(family)};
  finding.warnings = family.warnings;
  finding.margin = compose(stability_margin(family.numerator, family.denominator),
                           generator::Polynomial<generator::Symbolic>::monomial(2));
  finding.r_infinity = value_at_infinity(family);
  const auto range = [&](std::size_t k, const generator::ParameterRange& otherwise) {
    const auto found = ranges.find(family.parameters[k]);
    return found == ranges.end() ? otherwise : found->second;
  };
  const generator::FamilyFacts& facts = finding.derivation.facts;
  if (family.parameters.size() == 1)
    finding.window = range(0, window_for(finding.line.emplace(line_verdicts(family, facts))));
  if (family.parameters.size() == 2)
    finding.map = parameter_map(family, facts, {range(0, usual_range), range(1, usual_range)});
  return finding;
}

Json numeric_json(const ParameterValue& x) { return json_number(x.value); }
Json exact_json(const ParameterValue& x) { return x.exact; }

template <class Show>
Json values_json(const std::vector<ParameterValue>& values, Show show) {
  return generator::map(values, show);
}

template <class Show>
Json intervals_json(const std::vector<ParameterInterval>& intervals, Show show) {
  return generator::map(intervals, [&](const ParameterInterval& interval) {
    return Json::array({show(interval.low), show(interval.high)});
  });
}

Json orders_json(const std::vector<HigherOrder>& orders) {
  return generator::map(orders, [](const HigherOrder& higher) {
    return Json{{"order", higher.order},
                {"at", values_json(higher.at, numeric_json)},
                {"at_exact", values_json(higher.at, exact_json)}};
  });
}

Json line_json(const LineVerdicts& line) {
  const auto& least = line.least_error;
  return {{"a_stable", intervals_json(line.a_stable, numeric_json)},
          {"a_stable_exact", intervals_json(line.a_stable, exact_json)},
          {"l_stable", intervals_json(line.l_stable, numeric_json)},
          {"l_stable_exact", intervals_json(line.l_stable, exact_json)},
          {"higher_order", orders_json(line.higher_order)},
          {"higher_linear_order", orders_json(line.higher_linear_order)},
          {"undefined", values_json(line.undefined, numeric_json)},
          {"undefined_exact", values_json(line.undefined, exact_json)},
          {"least_error", least ? Json{{"at", least->at.value},
                                       {"at_exact", least->at.exact},
                                       {"error_norm", json_number(least->norm)}}
                                : Json()}};
}

Json map_json(const generator::ParameterMap& map) {
  const auto reaching = [&](Stability level) {
    return generator::map_entries(map.stability, [&](Stability own) {
      return own == Stability::undefined ? Json() : Json(own >= level);
    });
  };
  const auto norm = [](double x) { return std::isnan(x) ? Json() : json_number(x); };
  return {{"sampled", true},
          {"values", map.values},
          {"a_stable", reaching(Stability::a_stable)},
          {"l_stable", reaching(Stability::l_stable)},
          {"error_norm", generator::map_entries(map.error_norm, norm)}};
}

/// The name of E's variable must not be a parameter's.
std::string axis_name(const generator::SchemeFamily& family) {
  std::string name = "y";
  while (std::ranges::count(family.parameters, name) > 0) name += "y";
  return name;
}

std::string value_text(const ParameterValue& x) {
  if (std::isinf(x.value)) return x.exact;
  std::string decimal = number_text(x.value, 10);
  if (x.exact.starts_with("root") || x.exact.size() > 40) return decimal;
  return x.exact.find("sqrt") == std::string::npos ? x.exact : decimal + " (" + x.exact + ")";
}

std::string values_text(const std::string& name, const std::vector<ParameterValue>& values) {
  return fmt::format("{} = {}", name, fmt::join(generator::map(values, value_text), " or "));
}

std::string intervals_text(const std::string& name, const std::vector<ParameterInterval>& set) {
  const auto text = [&](const ParameterInterval& x) -> std::string {
    if (x.low.exact == x.high.exact) return name + " = " + value_text(x.low);
    const std::string upper = (x.has_high ? " ≤ " : " < ") + value_text(x.high);
    if (std::isinf(x.low.value)) return std::isinf(x.high.value) ? "every " + name : name + upper;
    if (std::isinf(x.high.value)) return name + (x.has_low ? " ≥ " : " > ") + value_text(x.low);
    return value_text(x.low) + (x.has_low ? " ≤ " : " < ") + name + upper;
  };
  return set.empty() ? "never" : fmt::to_string(fmt::join(generator::map(set, text), ", or "));
}

std::string count_text(const generator::ParameterMap& map, Stability level) {
  std::ptrdiff_t count = 0;
  for (const auto& row : map.stability)
    count += std::ranges::count_if(row, [&](Stability own) { return own >= level; });
  return fmt::format("at {} of {} samples", count, map.values[0].size() * map.values[1].size());
}

}  // namespace

std::vector<FamilyFinding> investigate_families(
    const std::vector<std::pair<std::size_t, generator::SchemeFamily>>& families,
    const ParameterRanges& ranges) {
  std::vector<std::string> names;
  for (const auto& [place, family] : families)
    names.insert(names.end(), family.parameters.begin(), family.parameters.end());
  for (const auto& [name, range] : ranges) {
    if (std::ranges::count(names, name) == 0)
      input::refuse("--range: there is no free parameter '{}'; {}", input::excerpt(name),
                    names.empty() ? "leave the option out" : input::suggest(name, names));
    if (!(in_range("--range", range[1], -1e6, 1e6) - in_range("--range", range[0], -1e6, 1e6) >=
          1e-6))
      input::refuse("--range: {} runs from {:g} to {:g}; give ends that rise by 1e-6 or more", name,
                    range[0], range[1]);
  }
  return generator::map(families, [&](const auto& entry) {
    return input::at(entry.second.name, [&] { return investigate_family(entry.second, ranges); });
  });
}

Json as_json(const FamilyFinding& finding) {
  const generator::SchemeFamily& family = finding.derivation.family;
  const generator::FamilyFacts& facts = finding.derivation.facts;
  Json json{{"name", family.name},         {"label", family.label},
            {"stages", family.stages()},   {"steps", 1},
            {"order", facts.order},        {"order_is_lower_bound", false},
            {"least_order", facts.order},  {"linear_order", facts.linear_order},
            {"dispersion", Json::array()}, {"warnings", finding.warnings}};
  if (const auto& own = facts.tableau) {
    constexpr std::array structures{"explicit", "dirk", "full"};
    json.update({{"stage_order", own->stage_order},
                 {"embedded_order", own->embedded_order ? Json(*own->embedded_order) : Json()},
                 {"structure", structures[static_cast<std::size_t>(own->implicitness)]},
                 {"stiffly_accurate", own->stiffly_accurate},
                 {"first_same_as_last", own->first_same_as_last},
                 {"symplectic", own->symplectic}});
  }
  if (!finding.r_infinity) json.update({{"a_stable", false}, {"l_stable", false}});
  if (finding.line)
    json.update({{"a_stable", is_almost_everywhere(finding.line->a_stable)},
                 {"l_stable", is_almost_everywhere(finding.line->l_stable)}});
  Json own = line_json(finding.line.value_or(LineVerdicts{}));
  if (!finding.line) std::fill(own.begin(), own.end(), nullptr);
  const auto spelled = [](const generator::Symbolic& x) { return to_text(x); };
  json["family"] = {{"parameters", family.parameters}};
  json["family"].update(own);
  json["family"].update(
      {{"conditions",
        {{"order", conditions_json(facts)},
         {"e_polynomial", generator::map(finding.margin.coefficients(), spelled)},
         {"denominator", generator::map(family.denominator.coefficients(), spelled)},
         {"r_infinity", finding.r_infinity ? spelled(*finding.r_infinity) : "inf"},
         {"divisors", generator::map(family.divisors, spelled)}}},
       {"sampled", finding.map.has_value()},
       {"map", finding.map ? map_json(*finding.map) : Json()}});
  return json;
}

analysis::TextRows verdict_rows(const FamilyFinding& finding) {
  const generator::SchemeFamily& family = finding.derivation.family;
  if (finding.map)
    return {{"A-stable, sampled", count_text(*finding.map, Stability::a_stable)},
            {"L-stable, sampled", count_text(*finding.map, Stability::l_stable)}};
  if (!finding.line) return {{"verdicts", "need one or two parameters; fix the others with --set"}};
  const LineVerdicts& line = *finding.line;
  const std::string& name = family.parameters[0];
  analysis::TextRows rows{{"A-stable", intervals_text(name, line.a_stable)},
                          {"L-stable", intervals_text(name, line.l_stable)}};
  const auto add_orders = [&](const std::string& kind, const std::vector<HigherOrder>& orders) {
    for (const HigherOrder& higher : orders)
      rows.push_back({fmt::format("{} {}", kind, higher.order), values_text(name, higher.at)});
    if (orders.empty()) rows.push_back({"higher " + kind, "never"});
  };
  if (family.tableau) add_orders("order", line.higher_order);
  add_orders("linear order", line.higher_linear_order);
  rows.push_back(
      {"undefined", line.undefined.empty() ? "nowhere" : values_text(name, line.undefined)});
  if (line.least_error)
    rows.push_back({"least error norm",
                    fmt::format("{} at {}{}", number_text(line.least_error->norm, 4),
                                values_text(name, {line.least_error->at}),
                                line.a_stable.empty() ? "" : ", of the A-stable members")});
  return rows;
}

analysis::TextRows stability_rows(const FamilyFinding& finding) {
  const generator::SchemeFamily& family = finding.derivation.family;
  const std::string y = axis_name(family);
  analysis::TextRows rows{
      {"A-stable if", fmt::format("E({0}) ≥ 0 for all {0}, and R has no pole with Re z ≤ 0", y)},
      {"L-stable if", "also R(∞) = 0"},
      {"E(" + y + ")", to_text(finding.margin, y)},
      {"Q(z)", to_text(family.denominator, "z")},
      {"R(∞)", finding.r_infinity ? to_text(*finding.r_infinity) : "inf"}};
  for (const generator::Symbolic& divisor : family.divisors)
    rows.push_back({"undefined if", to_text(divisor) + " = 0"});
  return rows;
}

}  // namespace stagecraft::driver
