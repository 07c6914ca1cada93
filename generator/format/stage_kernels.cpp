#include "generator/format/stage_kernels.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <functional>

namespace stagecraft::generator {
namespace {

using Block = detail::Block<BigFloat>;
using Name = std::function<std::string(std::size_t)>;

std::optional<Rational> short_fraction(const BigFloat& x) {
  auto exact = exact_value(x);
  const Integer exact_in_float = cln::ash(1, 24);
  if (exact && cln::abs(cln::numerator(*exact)) <= exact_in_float &&
      cln::denominator(*exact) <= exact_in_float)
    return exact;
  return std::nullopt;
}

/// Fractions share a line; a long coefficient gets its own, with its decimal value.
std::string entry_lines(const std::vector<BigFloat>& values, const std::string& indent) {
  std::string one_line =
      fmt::format("{}{}\n", indent, fmt::join(map(values, real_expression), ", "));
  if (one_line.size() <= 92 &&
      std::ranges::all_of(values, [](const BigFloat& x) { return short_fraction(x).has_value(); }))
    return one_line;
  std::string text;
  for (const BigFloat& x : values) {
    text += fmt::format("{}{},{}\n", indent, real_expression(x),
                        short_fraction(x) ? "" : "  // " + to_decimal(x, 8));
  }
  return text;
}

/// Joins signed terms, wrapped after every few.
std::string sum_of(const std::vector<std::string>& terms) {
  std::string text;
  for (std::size_t k = 0; k < terms.size(); ++k) {
    const bool negative = terms[k].starts_with('-');
    if (k == 0) {
      text = terms[k];
    } else {
      text += std::string(negative ? " -" : " +") + (k % 4 == 0 ? "\n          " : " ") +
              terms[k].substr(negative ? 1 : 0);
    }
  }
  return text.empty() ? "0" : text;
}

/// One kernel: a loop over the entries k of some of the stage vectors.
class Kernel {
 public:
  explicit Kernel(std::size_t block) : block_(block) {}

  /// "x2[k]"
  std::string entry(char vectors, std::size_t row) {
    declare(fmt::format("Real* const {0}{1} = v.{0}({1});", vectors, row));
    return fmt::format("{}{}[k]", vectors, row);
  }

  /// The terms of row i of a table times a vector, with zeros and ones folded away.
  std::vector<std::string> terms(const std::string& table, const Matrix<BigFloat>& values,
                                 std::size_t i, const Name& operand) {
    std::vector<std::string> result;
    for (std::size_t j = 0; i < values.size() && j < values[i].size(); ++j) {
      if (is_zero(values[i][j])) continue;
      if (cln::abs(values[i][j]) == 1) {
        result.push_back((cln::minusp(values[i][j]) ? "-" : "") + operand(j));
      } else {
        declare(fmt::format("constexpr auto& {0} = {0}_{1}<Real>;", table, block_));
        result.push_back(fmt::format("{}[{}][{}] * {}", table, i, j, operand(j)));
      }
    }
    return result;
  }

  void add(const std::string& statement) { loop_ += "      " + statement + ";\n"; }

  [[nodiscard]] std::string text(const std::string& name, const std::string& parameters) const {
    std::string head;
    for (const std::string& declaration : declarations_) head += "    " + declaration + "\n";
    return fmt::format(
        "  template <class Real, std::size_t Size>\n"
        "  static void {}_{}(const StageVectors<Real>& all{}) {{\n"
        "    const StageVectors<Real> v = all.template of_size<Size>();\n{}"
        "    for_each_entry(v.size, [&](std::size_t k) STAGECRAFT_INLINED {{\n{}    }});\n  }}\n",
        name, block_, parameters, head, loop_);
  }

 private:
  void declare(const std::string& declaration) {
    if (std::ranges::find(declarations_, declaration) == declarations_.end())
      declarations_.push_back(declaration);
  }

  std::size_t block_;
  std::vector<std::string> declarations_;
  std::string loop_;
};

std::string values_kernel(const Block& block, std::size_t index) {
  Kernel kernel(index);
  for (std::size_t i = 0; i < block.size; ++i) {
    std::vector<std::string> terms =
        kernel.terms("carry", block.carry, i, [&](std::size_t j) { return kernel.entry('x', j); });
    if (block.solves) terms.push_back(kernel.entry('x', block.first + i));
    // The increments are summed first: they are small beside u.
    const std::string increment = terms.size() > 1 ? "(" + sum_of(terms) + ")" : sum_of(terms);
    kernel.add(kernel.entry('y', i) + " = " +
               (terms.empty() ? "v.u[k]" : sum_of({"v.u[k]", increment})));
  }
  return kernel.text("values", "");
}

std::string residual_kernel(const Block& block, std::size_t index) {
  Kernel kernel(index);
  for (std::size_t i = 0; i < block.size; ++i) {
    const auto terms = kernel.terms("slopes", block.slopes, i,
                                    [&](std::size_t j) { return kernel.entry('f', j); });
    const std::string w = kernel.entry('w', i);
    kernel.add(fmt::format("{} = dt * ({}) - {}",
                           block.size == 1 ? w : fmt::format("const Real r{}", i), sum_of(terms),
                           w));
  }
  for (std::size_t i = 0; i < block.to_modes.size(); ++i) {
    kernel.add(kernel.entry('w', i) + " = " +
               sum_of(kernel.terms("to_modes", block.to_modes, i,
                                   [](std::size_t j) { return fmt::format("r{}", j); })));
  }
  return kernel.text("residual", ", Real dt");
}

std::string correct_kernel(const Block& block, std::size_t index) {
  Kernel kernel(index);
  for (std::size_t i = 0; i < block.from_modes.size(); ++i)
    kernel.add(fmt::format("const Real m{} = {}", i, kernel.entry('w', i)));
  for (std::size_t i = 0; i < block.size; ++i) {
    const std::string w = kernel.entry('w', i);
    if (block.size > 1) {
      kernel.add(w + " = " +
                 sum_of(kernel.terms("from_modes", block.from_modes, i,
                                     [](std::size_t j) { return fmt::format("m{}", j); })));
    }
    kernel.add(kernel.entry('x', block.first + i) + " += " + w);
  }
  return kernel.text("correct", "");
}

std::string description(const Block& block, const LoweredScheme& lowered, std::size_t stages) {
  const Indices members =
      select(lowered.stage_of_row, index_range(block.first, block.first + block.size));
  if (members[0] == stages) return "the result";
  if (block.is_explicit_part)
    return fmt::format("the explicit part of f at stage {}", members[0] + 1);
  if (block.size == 1)
    return fmt::format("stage {}, {}", members[0] + 1, block.implicit ? "implicit" : "explicit");
  return fmt::format("stages {}, coupled, {}",
                     fmt::join(map(members, [](std::size_t i) { return i + 1; }), " "),
                     block.coupling.empty() ? "with independent modes" : "in Schur form");
}

}  // namespace

std::string real_expression(const BigFloat& x) {
  if (const auto exact = short_fraction(x)) {
    if (cln::denominator(*exact) == 1) return to_text(*exact);
    return fmt::format("detail::ratio<Real>({}, {})", to_text(Rational(cln::numerator(*exact))),
                       to_text(Rational(cln::denominator(*exact))));
  }
  std::vector<std::string> parts;
  parts.reserve(3);
  for (const double part : split_into_doubles(x))  // versions of fmt spell 0 differently
    parts.push_back(part == 0 ? "0x0p+0" : fmt::format("{:a}", part));
  return fmt::format("detail::sum<Real>({})", fmt::join(parts, ", "));
}

std::string vector_definition(const std::string& name, const std::vector<BigFloat>& values,
                              const std::string& indent) {
  return fmt::format(
      "{0}template <class Real>\n{0}static constexpr std::array<Real, {1}> {2}{{\n{3}{0}}};\n",
      indent, values.size(), name, entry_lines(values, indent + "    "));
}

std::string table_definition(const std::string& name, const Matrix<BigFloat>& rows,
                             const std::string& indent) {
  std::string text = fmt::format(
      "{0}template <class Real>\n{0}static constexpr detail::FixedTable<Real, {1}, {2}> {3}{{{{\n",
      indent, rows.size(), rows[0].size(), name);
  for (const auto& row : rows) {
    const std::string lines = entry_lines(row, indent + "      ");
    const bool one_line =
        lines.find(",\n") == std::string::npos && lines.find("//") == std::string::npos;
    text += one_line
                ? fmt::format("{}    {{{}}},\n", indent, fmt::join(map(row, real_expression), ", "))
                : fmt::format("{0}    {{\n{1}{0}    }},\n", indent, lines);
  }
  return text + indent + "}};\n";
}

std::string stage_kernels(const LoweredScheme& lowered, std::size_t stages) {
  const detail::StagePlan<BigFloat>& plan = lowered.plan;
  std::string text = "  // The time of each row, and the shifts as {real, imaginary}.\n" +
                     vector_definition("times", plan.c, "  ");
  const auto parts = [](const auto& shift) { return std::vector{shift.real, shift.imaginary}; };
  text += table_definition("shifts", map(plan.shifts, parts), "  ");
  std::string blocks;
  for (std::size_t index = 0; index < plan.blocks.size(); ++index) {
    const Block& block = plan.blocks[index];
    text += fmt::format("\n  // Block {}: {}.\n", index, description(block, lowered, stages));
    if (block.is_explicit_part) {
      blocks += fmt::format(
          "    result.blocks.push_back({{.first = {}, .solves = false, .is_explicit_part = "
          "true}});\n",
          block.first);
      continue;
    }
    blocks += fmt::format(
        "    result.blocks.push_back({{\n        .first = {}, .size = {}, .solves = {}, .implicit "
        "= {}, .keeps_slopes = {},\n"
        "        .condition = {:.1f}, .modes = {{{}}},\n",
        block.first, block.size, block.solves, block.implicit, block.keeps_slopes, block.condition,
        fmt::join(block.modes, ", "));
    for (const auto& [name, table] : {std::pair{"carry", block.carry},
                                      {"slopes", block.solves ? block.slopes : Matrix<BigFloat>{}},
                                      {"to_modes", block.to_modes},
                                      {"from_modes", block.from_modes},
                                      {"coupling", block.coupling}}) {
      if (table.empty()) continue;
      text += table_definition(fmt::format("{}_{}", name, index), table, "  ");
      blocks += fmt::format("        .{0} = table({0}_{1}<Real>),\n", name, index);
    }
    text += values_kernel(block, index);
    blocks += fmt::format("        .values = values_{}<Real, Size>,\n", index);
    if (block.solves) {
      text += residual_kernel(block, index) + correct_kernel(block, index);
      blocks += fmt::format(
          "        .residual = residual_{0}<Real, Size>,\n        .correct = correct_{0}<Real, "
          "Size>,\n",
          index);
    }
    blocks += "    });\n";
  }
  return text + dense_definition(plan.dense) +
         fmt::format(
             "\n  template <class Real, std::size_t Size = 0>\n  static StagePlan<Real> plan() {{\n"
             "    StagePlan<Real> result{{.last_stage_is_result = {}, .nested = {}}};\n"
             "    result.c.assign(times<Real>.begin(), times<Real>.end());\n"
             "    for (const auto& shift : shifts<Real>) result.shifts.push_back({{shift[0], "
             "shift[1]}});\n{}{}",
             plan.last_stage_is_result, plan.nested, blocks, plan_ending(plan.estimate));
}

std::string combination_kernel(const std::string& name, std::size_t index,
                               const std::vector<BigFloat>& weights, char target) {
  Kernel kernel(index);
  const std::string sum = sum_of(kernel.terms(name + "_weights", {weights}, 0,
                                              [&](std::size_t j) { return kernel.entry('x', j); }));
  kernel.add(kernel.entry(target, 0) + " = " + (target == 'y' ? "v.u[k] + (" + sum + ")" : sum));
  return table_definition(fmt::format("{}_weights_{}", name, index), {weights}, "  ") +
         kernel.text(name, "");
}

std::string dense_definition(const Matrix<BigFloat>& dense) {
  return "\n  // Dense output: the Chebyshev coefficients of each row's weight.\n" +
         table_definition("dense", dense, "  ");
}

std::string plan_ending(const detail::ErrorEstimate& estimate) {
  const auto points = map(estimate.points, [](const detail::DefectPoint& point) {
    return fmt::format("{{{}, {}}}", point.theta, point.weight);
  });
  return fmt::format(
      "    result.dense = table(dense<Real>);\n"
      "    result.estimate = {{.points = {{{}}},\n        .reach = {}, .shift = {}}};\n"
      "    return result;\n  }}\n",
      fmt::join(points, ", "), estimate.reach, estimate.shift);
}

std::string family_plan(const std::vector<std::string>& types) {
  return fmt::format(
      "  template <class Real, std::size_t Size = 0>\n  static StagePlan<Real> plan() {{\n"
      "    StagePlan<Real> result = for_{}::plan<Real, Size>();\n"
      "    result.orders = {{\n        for_{}::plan<Real, Size>,\n    }};\n"
      "    return result;\n  }}\n",
      types[0], fmt::join(types, "::plan<Real, Size>,\n        for_"));
}

}  // namespace stagecraft::generator
