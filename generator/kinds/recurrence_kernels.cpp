// The generated header of a recurrence: its tables, and for BDF the weights as straight-line
// functions of the step ratios.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "generator/format/derivation.hpp"
#include "generator/format/kernel_header.hpp"
#include "generator/format/stage_kernels.hpp"
#include "generator/schemes/lin_sheu.hpp"
#include "generator/schemes/starters.hpp"
#include "input/words.hpp"

namespace stagecraft::generator {
namespace {

BigFloat plan_value(const Number& x) { return approximate(x, plan_digits); }

/// Adds its tables to `tables`, and returns the recurrence as an initializer.
std::string recurrence_initializer(const Recurrence& r, const std::string& prefix,
                                   std::string& tables) {
  tables += table_definition(
      prefix + "times", map_entries(Matrix<Number>{r.times, r.diffusive_times}, plan_value), "  ");
  std::string text =
      fmt::format("{{{0}, table({1}times<Real>)[0], table({1}times<Real>)[1]", r.past, prefix);
  for (const auto& [name, table] : {std::pair{"values", r.values},
                                    {"convective", r.convective},
                                    {"diffusive", r.diffusive},
                                    {"second", r.second}}) {
    tables += table_definition(prefix + name, map_entries(table, plan_value), "  ");
    text += fmt::format(",\n        table({}{}<Real>)", prefix, name);
  }
  return text + "}";
}

/// Powers become calls, and long sums get lines of their own.
std::string as_cpp(const std::string& formula) {
  if (formula.find_first_of("rC") == std::string::npos)
    return real_expression(BigFloat(Rational(formula.c_str())));
  std::string text;
  std::size_t line_start = 0;
  for (std::size_t k = 0; k < formula.size(); ++k) {
    if (formula[k] == '^') {
      const std::size_t base = text.back() == ')' ? text.rfind('(') : text.rfind('r');
      text.insert(base, "raised<Real>(");
      text += fmt::format(", {})", formula[++k]);
      continue;
    }
    if ((formula[k] == '+' || formula[k] == '-' || formula[k] == '/') &&
        text.size() > line_start + 70) {
      text += "\n        ";
      line_start = text.size();
    }
    text += formula[k];
  }
  return text;
}

std::string bdf_weights_kernel(std::size_t steps) {
  std::string text =
      "  template <class Real>\n  static Real raised(Real x, int power) {\n    return power == 1 ? "
      "x : x * raised(x, power - 1);\n  }\n"
      "  // The fewer steps serve at the start.\n"
      "  template <class Real>\n  static BdfWeights<Real> weights(std::size_t n, [[maybe_unused]] "
      "const Real* ratios) {\n    BdfWeights<Real> w;\n";
  for (std::size_t n = 1; n <= steps; ++n) {
    text += fmt::format("    if (n == {}) {{\n", n);
    for (std::size_t k = 1; k < n; ++k)
      text += fmt::format("      const Real r{} = ratios[{}];\n", k, k - 1);
    for (const auto& [name, formula] : named_bdf_formulas(n)) {
      const bool is_constant = name.starts_with('C');
      if (is_constant && n <= 3) continue;
      const std::vector<std::string> parts = input::split(name, '_');
      const std::string target =
          parts.size() == 1 ? "w." + name : fmt::format("w.{}[{}]", parts[0], parts[1]);
      text += fmt::format("      {} = {};\n", is_constant ? "const Real " + name : target,
                          as_cpp(formula));
    }
    text += "    }\n";
  }
  return text + "    return w;\n  }\n";
}

std::string recurrence_kernels(const RecurrenceScheme& scheme, int order) {
  constexpr std::array diffusions{"refused", "first_derivative", "split", "whole"};
  constexpr std::array treatments{"plain", "linearized", "midpoint_flux", "compact_differences"};
  constexpr std::array results{"a", "b", "combined"};
  std::string members;
  std::string body = fmt::format("    result.recurrence = {};\n",
                                 recurrence_initializer(scheme.recurrence, "", members));
  if (scheme.starter)
    body += fmt::format("    result.starter = {};\n",
                        recurrence_initializer(*scheme.starter, "starter_", members));
  body +=
      fmt::format("    result.diffusion = Diffusion::{};\n    result.treatment = Treatment::{};\n",
                  diffusions[static_cast<std::size_t>(scheme.diffusion)],
                  treatments[static_cast<std::size_t>(scheme.treatment)]);
  if (scheme.is_typed) {
    const Starter starter = starter_for(scheme.recurrence, order);
    members +=
        fmt::format("\n  // The first steps are taken by {}.\n  struct start {{\n{}  }};\n",
                    starter.name, stage_kernels(lower(starter.scheme), starter.scheme.stages()));
    body += fmt::format("    result.one_step = start::plan<Real>();\n    result.order = {};\n",
                        std::max(order, 1));
  }
  if (scheme.bdf) {
    members += bdf_weights_kernel(scheme.recurrence.past);
    body += fmt::format(
        "    result.bdf = weights<Real>;\n    result.variant = {{BdfVariant::{}, {}}};\n    "
        "result.max_ratio = {};\n",
        results[scheme.bdf->result], scheme.bdf->semi_implicit, plan_in_doubles(scheme).max_ratio);
  }
  return members +
         "\n  template <class Real>\n  static RecurrencePlan<Real> plan() {\n    "
         "RecurrencePlan<Real> result;\n" +
         body + "    return result;\n  }\n";
}

}  // namespace

HeaderParts header_parts(const RecurrenceScheme& scheme, const Derivation& d) {
  const Recurrence& r = scheme.recurrence;
  const int order = d.summary.linear.order;
  const std::string start =
      scheme.is_typed
          ? fmt::format("  static constexpr int start_order = {};\n", starter_for(r, order).order)
          : "";
  return {fmt::format("// With {}:\n//   {}\n", d.legend, fmt::join(d.equations, "\n//   ")),
          "recurrence_plan.hpp",
          fmt::format("  static constexpr std::size_t steps = {};\n  static constexpr bool "
                      "is_split = {};\n  static constexpr bool has_second_derivative = {};\n  "
                      "static constexpr bool is_bdf = {};\n",
                      r.past, scheme.diffusion == detail::Diffusion::split,
                      !std::ranges::all_of(r.second, all_zero<Number>), scheme.bdf.has_value()) +
              start,
          recurrence_kernels(scheme, order)};
}

std::string compact_differences_header() {
  std::string tables;
  for (const auto& [derivative, name] : {std::pair{1, "first"}, {2, "second"}}) {
    Matrix<Number> rows;
    for (CompactRow row : compact_rows(derivative)) {
      row.left.insert(row.left.end(), row.right.begin(), row.right.end());
      rows.push_back(row.left);
    }
    tables += table_definition(name, map_entries(rows, plan_value), "  ");
  }
  return "// Command: cmake --build build --target regenerate\n#pragma once\n#include "
         "<stagecraft/detail/stage_plan.hpp>\n\n"
         "namespace stagecraft::detail {\n\n"
         "/// The rows of node 0, of node 1 and of an inner node j. Three weights on h^d u^(d) at "
         "j - 1 to\n"
         "/// j + 1 equal six weights on u at j - 2 to j + 3.\nstruct CompactDifferences {\n" +
         tables + "};\n\n}  // namespace stagecraft::detail\n";
}

}  // namespace stagecraft::generator
