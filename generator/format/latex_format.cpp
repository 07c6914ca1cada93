#include <fmt/format.h>
#include <fmt/ranges.h>

#include "generator/family/parameters.hpp"
#include "generator/format/formats.hpp"
#include "generator/format/latex_parts.hpp"
#include "generator/format/layout.hpp"
#include "input/formula.hpp"
#include "input/input_error.hpp"

namespace stagecraft::generator {
namespace {

using input::Formula;

std::string latex(const Formula& f);

std::string factor(const Formula& f) {
  const bool is_sum = f.text == "+" || f.text == "-" || f.text == "negate";
  return is_sum ? "\\left(" + latex(f) + "\\right)" : latex(f);
}

/// -a/b is parsed as (-a)/b, and is written with the sign before the bar.
std::string quotient(const Formula& top, const Formula& bottom) {
  const std::string text = latex(top);
  const bool signed_product = text.starts_with('-') && top.text != "+" && top.text != "-";
  return fmt::format("{}\\frac{{{}}}{{{}}}", signed_product ? "-" : "",
                     text.substr(signed_product ? 1 : 0), latex(bottom));
}

/// gamma, a21 and b_1 as they are printed.
std::string name_latex(const std::string& name) {
  const std::size_t cut = std::min(name.find_first_of("_0123456789", 1), name.size());
  std::string stem = name.substr(0, cut);
  std::string index = name.substr(cut);
  std::erase(index, '_');
  std::erase(stem, '_');
  if (stem == "pi" || is_greek_name(stem)) {
    stem = "\\" + stem;
  } else if (stem.size() != 1) {
    stem = "\\mathit{" + stem + "}";
  }
  return index.empty() ? stem : stem + "_{" + index + "}";
}

std::string latex(const Formula& f) {
  if (f.kind == Formula::Kind::name) return name_latex(f.text);
  if (f.kind == Formula::Kind::number) {
    const std::size_t mark = f.text.find('e');
    return mark == std::string::npos
               ? f.text
               : fmt::format("{}\\cdot 10^{{{}}}", f.text.substr(0, mark), f.text.substr(mark + 1));
  }
  const std::vector<Formula>& x = f.arguments;
  if (f.text == "+") return latex(x[0]) + " + " + latex(x[1]);
  if (f.text == "-") return latex(x[0]) + " - " + factor(x[1]);
  if (f.text == "negate") return "-" + factor(x[0]);
  if (f.text == "/") return quotient(x[0], x[1]);
  if (f.text == "sqrt") return "\\sqrt{" + latex(x[0]) + "}";
  if (f.text == "*") {
    const std::string right = factor(x[1]);
    const bool digit_follows = right[0] >= '0' && right[0] <= '9';
    return (x[0].text == "negate" ? latex(x[0]) : factor(x[0])) +
           (digit_follows ? "\\cdot " : "\\,") + right;
  }
  if (f.text == "^") {
    const std::string base =
        x[0].arguments.empty() ? latex(x[0]) : "\\left(" + latex(x[0]) + "\\right)";
    return base + "^{" + latex(x[1]) + "}";
  }
  return "\\operatorname{" + f.text + "}\\left(" + latex(x[0]) + "\\right)";
}

std::string row(const std::vector<std::string>& entries, const char* separator = " & ") {
  return fmt::to_string(fmt::join(map(entries, formula_latex), separator));
}

std::string array_latex(const Matrix<std::string>& rows) {
  return fmt::format(
      "\\left(\\begin{{array}}{{{}}}\n  {}\n\\end{{array}}\\right)",
      std::string(rows[0].size(), 'c'),
      fmt::join(map(rows, [](const auto& entries) { return row(entries); }), " \\\\\n  "));
}

}  // namespace

std::string formula_latex(const std::string& text) {
  const auto terms =
      std::ranges::count_if(text, [](char sign) { return sign == '+' || sign == '-'; });
  if (terms > 450)
    input::refuse(
        "--format latex: an expression has {} terms, and the limit is 450; take text or json",
        terms);
  return latex(input::parse_formula(text));
}

std::string tableau_latex(const Tableau<std::string>& t) {
  std::string text =
      fmt::format("\\[\n\\renewcommand{{\\arraystretch}}{{1.4}}\n\\begin{{array}}{{c|{}}}\n",
                  std::string(t.stages(), 'c'));
  for (std::size_t i = 0; i < t.stages(); ++i)
    text += fmt::format("  {} & {} \\\\\n", formula_latex(t.c[i]), row(t.A[i]));
  text += "  \\hline\n  & " + row(t.b);
  if (!t.embedded.empty()) text += " \\\\\n  & " + row(t.embedded);
  return text + "\n\\end{array}\n\\]\n";
}

std::string function_latex(const std::string& numerator, const std::string& denominator) {
  const std::string above = formula_latex(numerator);
  return "\\[\nR(z) = " +
         (denominator == "1" ? above
                             : "\\frac{" + above + "}{" + formula_latex(denominator) + "}") +
         "\n\\]\n";
}

std::string increment_latex(const Matrix<std::string>& a, const std::vector<std::string>& f) {
  return fmt::format(
      "\\[\n\\renewcommand{{\\arraystretch}}{{1.4}}\nA = {}, \\quad\n"
      "F = \\begin{{pmatrix}} {} \\end{{pmatrix}}\n\\]\n",
      array_latex(a), row(f, " \\\\ "));
}

std::string as_latex(const Derivation& d) {
  const auto show = [&](const Coefficient& x) { return readable(d, x); };
  std::string text =
      banner(d, "%", "derive", "--format latex") + "% Needs \\usepackage{amsmath}.\n";
  if (d.tableau.A.empty()) {
    for (const auto& [name, table] : d.matrices)
      text +=
          fmt::format("\\[\n\\text{{{}}} = {}\n\\]\n", name, array_latex(map_entries(table, show)));
    for (const auto& [name, entries] : d.vectors)
      text += fmt::format("\\[\n\\text{{{}}} = {}\n\\]\n", name, array_latex({map(entries, show)}));
    return text;
  }
  const RationalFunction& r = d.summary.linear.r;
  text += tableau_latex(map(d.tableau, show)) +
          function_latex(readable(d, r.numerator, "z"), readable(d, r.denominator, "z"));
  if (!d.increment) return text;
  return text + increment_latex(map_entries(d.increment->A, show), map(d.increment->F, show));
}

}  // namespace stagecraft::generator
