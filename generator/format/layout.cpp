#include "generator/format/layout.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "input/words.hpp"

namespace stagecraft::generator {

std::string columns(const Matrix<std::string>& rows, std::string_view indent) {
  Indices widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t j = 0; j < row.size(); ++j)
      widths[j] = std::max(widths[j], input::width(row[j]));
  }
  std::string text;
  for (const auto& row : rows) {
    std::string line(indent);
    for (std::size_t j = 0; j < row.size(); ++j)
      line += row[j] + std::string(widths[j] - input::width(row[j]) + 2, ' ');
    text += line.erase(line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string readable(const Derivation& derivation, const Coefficient& x) {
  const bool is_fraction = exact_value(x.value).has_value();
  const bool typed_as_decimal = derivation.summary.typed_uncertainty > 0.0 && x.exact.size() > 7;
  if (x.exact.size() <= 28 && (is_fraction || !derivation.nodes) && !typed_as_decimal)
    return x.exact;
  std::string decimal = to_decimal(x.value, derivation.digits);
  if (typed_as_decimal && decimal.find('.') != std::string::npos &&
      decimal.find('e') == std::string::npos) {
    decimal.erase(std::max(decimal.find_last_not_of('0'), decimal.find('.') + 1) + 1);
  }
  return decimal;
}

std::string readable(const Derivation& d, const Polynomial<Number>& p,
                     const std::string& variable) {
  const auto is_short = [&](const Number& x) {
    return !d.summary.order.is_rounded() &&
           to_text(x).size() <= (x.is_rational() && !d.summary.typed_uncertainty ? 400 : 28);
  };
  if (std::ranges::all_of(p.coefficients(), is_short)) return to_text(p, variable);
  return sum_text(map(index_range(0, p.size()), [&](std::size_t k) {
    const Number size = magnitude(p[k]);
    if (size.is_rational() && to_text(size).size() < 8)
      return Term{p[k].rational(), power_text(variable, k)};
    return Term{sign(p[k]), product_text(d.decimal(d.coefficient(size)), power_text(variable, k))};
  }));
}

std::string butcher_array(const Tableau<std::string>& tableau, std::string_view indent) {
  Matrix<std::string> rows;
  const auto add = [&](const std::string& left, const std::vector<std::string>& entries) {
    rows.push_back({left, "|"});
    rows.back().insert(rows.back().end(), entries.begin(), entries.end());
  };
  for (std::size_t i = 0; i < tableau.stages(); ++i) add(tableau.c[i], tableau.A[i]);
  add("", tableau.b);
  if (!tableau.embedded.empty()) add("", tableau.embedded);
  std::vector<std::string> lines = input::split(columns(rows, indent), '\n');
  std::string rule(indent);
  rule.resize(std::ranges::max(lines, {}, &std::string::size).size(), '-');
  rule[lines[0].find('|')] = '+';
  lines.insert(lines.begin() + static_cast<std::ptrdiff_t>(tableau.stages()), rule);
  return fmt::to_string(fmt::join(lines, "\n"));
}

std::string comment_text(std::string_view text) {
  const std::string line = input::excerpt(text, 100);
  std::string safe;
  for (std::size_t k = 0; k < line.size(); ++k) {
    // U+2000 to U+207F hold the line separators and the marks that reverse the direction of text.
    const std::string_view rest = std::string_view(line).substr(k);
    if (rest.starts_with("\xE2\x80") || rest.starts_with("\xE2\x81")) {
      safe += rest.starts_with("\u2013") || rest.starts_with("\u2014") ? '-' : ' ';
      k += 2;
      continue;
    }
    const char letter = line[k] == '\\' ? '/' : line[k];
    const std::string pair{safe.empty() ? ' ' : safe.back(), letter};
    if (pair == "*/" || pair == "/*" || pair == "??" || pair == "^^") safe += ' ';
    safe += letter;
  }
  return std::string(input::trim(safe));
}

std::string title(const Scheme& scheme) {
  return comment_text(scheme.name) +
         (scheme.label.empty() ? "" : ": " + comment_text(scheme.label));
}

std::string facts(const Scheme& scheme, const Summary& summary) {
  std::string stability = summary.a_stable.holds ? "A-stable, not L-stable" : "not A-stable";
  if (summary.l_stable.holds) stability = "A- and L-stable";
  const int order = summary.order.order;
  std::string text = summary.steps > 1 ? fmt::format("{} steps, ", summary.steps) : "";
  text += fmt::format("{} stage{}, order {}{}", scheme.stages(), scheme.stages() == 1 ? "" : "s",
                      summary.order.is_lower_bound ? "at least " : "", order);
  if (summary.order_with_diffusion.value_or(order) < order)
    text += fmt::format(" ({} with diffusion)", *summary.order_with_diffusion);
  if (summary.embedded_order) text += fmt::format(", embedded order {}", *summary.embedded_order);
  text += fmt::format(", linear order {}, ", summary.linear.order);
  if (summary.assumptions) text += fmt::format("stage order {}, ", summary.stage_order());
  return text + stability;
}

std::string stability_function_text(const Derivation& d) {
  const LinearModel& linear = d.summary.linear;
  std::string text = "Stability function R(z) = P(z)/Q(z)";
  if (d.summary.order_with_diffusion) text += " of convection alone";
  if (linear.is_pade())
    text += fmt::format(", the Padé approximant R({},{})", linear.r.numerator.degree(),
                        linear.r.denominator.degree());
  text += fmt::format("\n  P = {}\n  Q = {}\n", readable(d, linear.r.numerator, "z"),
                      readable(d, linear.r.denominator, "z"));
  if (!linear.is_pade()) return text;
  const auto list = [&](const std::vector<Number>& numbers) {
    const auto texts = map(numbers, [&](const Number& x) { return readable(d, d.coefficient(x)); });
    return texts.empty() ? "none" : fmt::to_string(fmt::join(texts, ", "));
  };
  const NestedFactors factors = nested_factors(linear.r);
  return text + fmt::format(
                    "\nNested factors: P = 1 + p1 z (1 + p2 z (...)), Q = 1 - q1 z (1 - q2 z "
                    "(...))\n  p = {}\n  q = {}\n",
                    list(factors.p), list(factors.q));
}

std::string banner(const Derivation& derivation, std::string_view mark, std::string_view command,
                   std::string_view options) {
  const Scheme& scheme = derivation.scheme;
  // Untrusted text starts on line 3: Python reads an encoding from comments in the first two.
  return fmt::format(
      "{0} Made by stagecraft {1}. Do not edit.\n{0}\n{0} Scheme {2}\n{0} {3}\n{0} Command: "
      "stagecraft {4} {5} {6}\n",
      mark, STAGECRAFT_VERSION, title(scheme), facts(scheme, derivation.summary), command,
      comment_text(scheme.file.empty() ? scheme.name : scheme.file), options);
}

}  // namespace stagecraft::generator
