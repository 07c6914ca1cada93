// What `derive` prints for a recurrence.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "generator/format/formats.hpp"
#include "generator/format/layout.hpp"
#include "generator/schemes/bdf.hpp"

namespace stagecraft::generator {
namespace {

std::string value_name(const Recurrence& r, std::size_t j) {
  if (j + 1 == r.columns()) return "u[n+1]";
  if (j + 1 == r.past) return "u[n]";
  return j < r.past ? fmt::format("u[n-{}]", r.past - 1 - j) : fmt::format("y{}", j + 1 - r.past);
}

void add_terms(std::string& sum, const Recurrence& r, const std::vector<Number>& row,
               std::string_view pattern) {
  for (std::size_t j = row.size(); j-- > 0;) {
    if (is_zero(row[j])) continue;
    const std::string size = to_text(magnitude(row[j]));
    sum += sign(row[j]) < 0 ? " - " : " + ";
    if (size != "1") sum += row[j].is_rational() ? size + " " : "(" + size + ") ";
    sum += fmt::format(fmt::runtime(pattern), value_name(r, j));
  }
}

std::vector<std::pair<std::string, Number>> equal_step_constants(std::size_t n) {
  const BdfPair<Number> pair = bdf_pair(std::vector<Number>(n - 1, 1));
  return {{"C_A", pair.constant_a}, {"C_B", pair.constant_b}, {"delta", pair.delta}};
}

std::string bdf_text(std::size_t n) {
  std::string text =
      "\nFor unequal steps, with r1, r2, ... the ratios of each step to the one before it, newest "
      "first:\n"
      "  A: Σ a_i u[n+1-i] = Δt f(u[n+1])\n  B: Σ b_i u[n+1-i] = Δt (f(u[n+1]) + f(u[n]))/2\n"
      "  extrapolation: Σ beta_i u[n+1-i]\n"
      "  A misses by C_A Δt^(p+1) u^(p+1), or by about delta (u_A - u_B); B has C_B.\n\n";
  for (const auto& [name, formula] : named_bdf_formulas(n))
    text +=
        fmt::format("  {} = {}\n", name, formula.size() <= 400 ? formula : "(long; see --json)");
  const auto constants = map(equal_step_constants(n),
                             [](const auto& c) { return c.first + " = " + to_text(c.second); });
  return text + fmt::format("\nFor equal steps, {}\n", fmt::join(constants, ", "));
}

/// "u[n+1] = u[n] + Δt f(u[n]) + 1/2 Δt² g(u[n])", one for each stage.
std::vector<std::string> stage_equations(const Recurrence& r) {
  return map(index_range(0, r.stages()), [&](std::size_t i) {
    std::string sum;
    add_terms(sum, r, r.values[i], "{}");
    add_terms(sum, r, r.convective[i], r.convective == r.diffusive ? "Δt f({})" : "Δt c({})");
    if (r.convective != r.diffusive) add_terms(sum, r, r.diffusive[i], "Δt d({})");
    add_terms(sum, r, r.second[i], "Δt² g({})");
    if (sum.empty()) sum = " + 0";
    return value_name(r, r.past + i) + " = " + (sum[1] == '-' ? "-" : "") + sum.substr(3);
  });
}

std::string equation_legend(const RecurrenceScheme& scheme) {
  std::string text = scheme.diffusion == detail::Diffusion::split
                         ? "u' = c + d, convection and diffusion"
                         : "u' = f";
  if (std::ranges::all_of(scheme.recurrence.second, all_zero<Number>)) return text;
  return text + (scheme.diffusion == detail::Diffusion::whole
                     ? " and u'' = g"
                     : ", and u'' = g of convection alone");
}

}  // namespace

void add_coefficients(const RecurrenceScheme& scheme, Derivation& d) {
  const Recurrence& r = scheme.recurrence;
  const auto spell = [&](const Number& x) { return d.coefficient(x); };
  const auto add = [&](const char* name, const Matrix<Number>& table) {
    d.matrices.emplace_back(name, map_entries(table, spell));
  };
  add("values", r.values);
  add(r.convective == r.diffusive ? "first" : "convective", r.convective);
  if (r.convective != r.diffusive) add("diffusive", r.diffusive);
  if (!std::ranges::all_of(r.second, all_zero<Number>)) add("second", r.second);
  d.vectors = {{"times", map(r.times, spell)}};
  d.legend = equation_legend(scheme);
  d.equations = stage_equations(r);
}

std::vector<std::pair<std::string, std::string>> named_bdf_formulas(std::size_t n) {
  const BdfPair<std::string>& pair = bdf_formulas(n);
  std::vector<std::pair<std::string, std::string>> named;
  for (const auto& [name, row] : {std::pair{"a", pair.a}, {"b", pair.b}, {"beta", pair.beta}}) {
    for (std::size_t i = std::string_view(name) == "beta" ? 1 : 0; i <= n; ++i)
      named.emplace_back(fmt::format("{}_{}", name, i), row[i]);
  }
  named.insert(named.end(),
               {{"C_A", pair.constant_a}, {"C_B", pair.constant_b}, {"delta", pair.delta}});
  return named;
}

std::string coefficients_text(const RecurrenceScheme& scheme, const Derivation& d) {
  std::string text = fmt::format("With {}:\n  {}\n", d.legend, fmt::join(d.equations, "\n  "));
  if (!scheme.parameters.empty()) {
    text += fmt::format(
        "\nThe published free parameters, in u[n+1] = u[n] + Δt (alpha f(u[n]) + beta f(y1) + "
        "gamma f(y2))\n"
        "+ mu Δt² g(y2), with Taylor steps y1 and y2 to a third and two thirds:\n  {}\n",
        fmt::join(map(scheme.parameters,
                      [](const auto& p) { return p.first + " = " + to_text(p.second); }),
                  ", "));
  }
  if (d.summary.multistep)
    text += fmt::format("\nError constant {}\n", to_text(d.summary.multistep->error_constant));
  if (scheme.bdf) text += bdf_text(scheme.recurrence.past);
  return d.summary.has_stability_function() ? text + "\n" + stability_function_text(d) : text;
}

Json coefficients_json(const RecurrenceScheme& scheme, const Derivation& d) {
  const auto number = [&](const Number& x) { return as_json(d, d.coefficient(x)); };
  const auto named = [&](const std::vector<std::pair<std::string, Number>>& list) {
    Json object;
    for (const auto& [name, value] : list) object[name] = number(value);
    return object;
  };
  const Recurrence& r = scheme.recurrence;
  Json json{{"recurrence", {{"past", r.past}, {"times", map(r.times, number)}}},
            {"parameters", named(scheme.parameters)},
            {"multistep", nullptr},
            {"bdf", nullptr}};
  for (const auto& [name, table] : d.matrices)
    json["recurrence"][name] = map_entries(table, [&](const auto& x) { return as_json(d, x); });
  if (const auto& facts = d.summary.multistep) {
    json["multistep"] = {{"error_constant", number(facts->error_constant)},
                         {"characteristic", map(d.summary.characteristic, [&](const auto& p) {
                            return map(p.coefficients(), number);
                          })}};
  }
  if (!scheme.bdf) return json;
  const BdfPair<Number> equal = bdf_pair(std::vector<Number>(r.past - 1, 1));
  json["bdf"]["equal_steps"] = {
      {"a", map(equal.a, number)}, {"b", map(equal.b, number)}, {"beta", map(equal.beta, number)}};
  json["bdf"]["equal_steps"].update(named(equal_step_constants(r.past)));
  for (const auto& [name, formula] : named_bdf_formulas(r.past))
    json["bdf"]["formulas"][name] = formula;
  return json;
}

}  // namespace stagecraft::generator
