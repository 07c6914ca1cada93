#include "analysis/report/mathml.hpp"

#include <fmt/format.h>

#include "input/formula.hpp"
#include "input/greek_letters.hpp"

namespace stagecraft::analysis {
namespace {

using input::Formula;
constexpr std::string_view minus = "<mo>−</mo>";

std::string tag(std::string_view name, std::string_view content) {
  return fmt::format("<{0}>{1}</{0}>", name, content);
}
std::string bracketed(const std::string& content) {
  return tag("mrow", "<mo>(</mo>" + content + "<mo>)</mo>");
}

/// The elements of one row.
std::string elements(const Formula& f) {
  if (f.kind == Formula::Kind::name) return tag("mi", escaped(input::as_letter(f.text)));
  if (f.kind == Formula::Kind::number) return tag("mn", f.text);
  const auto part = [&](std::size_t k) { return elements(f.arguments[k]); };
  const auto is_sum = [&](std::size_t k) {
    return f.arguments[k].text == "+" || f.arguments[k].text == "-";
  };
  const auto factor = [&](std::size_t k) { return is_sum(k) ? bracketed(part(k)) : part(k); };
  if (f.text == "+") return part(0) + "<mo>+</mo>" + part(1);
  if (f.text == "-") return part(0) + std::string(minus) + factor(1);
  if (f.text == "negate") return std::string(minus) + factor(0);
  if (f.text == "*")
    return factor(0) +
           (factor(1).starts_with("<mn>") ? "<mo>·</mo>" : "<mspace width='.15em'></mspace>") +
           factor(1);
  if (f.text == "sqrt") return tag("msqrt", part(0));
  if (f.text == "^")
    return tag("msup", (f.arguments[0].arguments.empty() ? part(0) : bracketed(part(0))) +
                           tag("mrow", part(1)));
  if (f.text != "/") return tag("mi", escaped(f.text)) + bracketed(part(0));
  const std::size_t sign = !is_sum(0) && part(0).starts_with(minus) ? minus.size() : 0;
  return part(0).substr(0, sign) +
         tag("mfrac", tag("mrow", part(0).substr(sign)) + tag("mrow", part(1)));
}

std::string formula(const std::string& text) {
  return tag("mrow", text.empty() ? "" : elements(input::parse_formula(text)));
}

std::string cells(const std::vector<std::string>& row) {
  std::string html;
  for (const std::string& entry : row) html += tag("mtd", formula(entry));
  return html;
}

std::string rows(const TextRows& entries) {
  std::string html;
  for (const auto& row : entries) html += tag("mtr", cells(row));
  return html;
}

std::string display(const std::string& content) {
  return "<div class='wide'><math displaystyle='true'>" + content + "</math></div>\n";
}

}  // namespace

std::string typeset(const Formulas& f) {
  std::string array = rows(f.stages);
  for (std::size_t k = 0; k < f.weights.size(); ++k) {
    array += fmt::format("<mtr{}><mtd></mtd>{}</mtr>", k == 0 ? " class='weights'" : "",
                         cells(f.weights[k]));
  }
  std::string html = display("<mtable class='butcher'>" + array + "</mtable>");
  if (!f.increment_a.empty()) {
    TextRows column;
    for (const std::string& entry : f.increment_f) column.push_back({entry});
    html += display("<mi>A</mi><mo>=</mo>" + bracketed(tag("mtable", rows(f.increment_a))));
    html += display("<mi>F</mi><mo>=</mo>" + bracketed(tag("mtable", rows(column))));
  }
  html +=
      display("<mi>R</mi>" + bracketed("<mi>z</mi>") + "<mo>=</mo>" +
              (f.denominator == "1" ? formula(f.numerator)
                                    : tag("mfrac", formula(f.numerator) + formula(f.denominator))));
  return fmt::format("<h3>{}</h3>\n<div class='formulas'>\n{}</div>\n", escaped(f.title), html);
}

}  // namespace stagecraft::analysis
