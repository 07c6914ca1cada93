#include "generator/format/kernel_header.hpp"

#include <fmt/format.h>

#include "generator/format/layout.hpp"
#include "generator/format/stage_kernels.hpp"
#include "generator/reading/scheme_names.hpp"

namespace stagecraft::generator {
namespace {

/// Octal escapes, because a hexadecimal one would swallow the digits after it.
std::string string_literal(const std::string& text) {
  std::string literal = "\"";
  for (const char letter : text) {
    const bool plain =
        letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\' && letter != '?';
    literal += plain ? std::string(1, letter)
                     : fmt::format("\\{:03o}", static_cast<unsigned char>(letter));
  }
  return literal + "\"";
}

std::string scheme_members(const Derivation& d, const LoweredScheme& lowered) {
  const Tableau<BigFloat> values = map(d.tableau, [](const Coefficient& x) { return x.value; });
  const bool has_complex_shifts = std::ranges::any_of(
      lowered.plan.shifts, [](const auto& shift) { return !is_zero(shift.imaginary); });
  std::string text = fmt::format(
      "  static constexpr const char* name = {};\n"
      "  static constexpr std::size_t stages = {};\n"
      "  static constexpr int order = {};\n"
      "  static constexpr int linear_order = {};\n"
      "  static constexpr int stage_order = {};\n"
      "  static constexpr bool a_stable = {};\n"
      "  static constexpr bool l_stable = {};\n"
      "  static constexpr bool has_complex_shifts = {};\n\n",
      string_literal(d.scheme.name), d.scheme.stages(), d.summary.order.order,
      d.summary.linear.order, d.summary.stage_order(), d.summary.a_stable.holds,
      d.summary.l_stable.holds, has_complex_shifts);
  text += table_definition("A", values.A, "  ") + vector_definition("b", values.b, "  ") +
          vector_definition("c", values.c, "  ");
  if (!values.embedded.empty()) text += vector_definition("b2", values.embedded, "  ");
  return text;
}

GeneratedFile catalogue_index(const std::vector<std::string>& types) {
  std::string includes;
  for (const std::string& type : types)
    includes += fmt::format("#include <stagecraft/schemes/{}.hpp>\n", type);
  return marked_copy(
      {"stagecraft/catalogue.hpp",
       fmt::format("// Command: cmake --build build --target regenerate\n"
                   "#pragma once\n#include <tuple>\n\n{}\nnamespace stagecraft::detail {{\n\n"
                   "using Catalogue = std::tuple<\n    schemes::{}>;\n\n}}  // namespace "
                   "stagecraft::detail\n",
                   includes, fmt::join(types, ",\n    schemes::"))});
}

}  // namespace

GeneratedFile kernel_header(const Scheme& scheme) {
  Derivation d = derive(scheme, plan_digits);
  const LoweredScheme lowered = lower(scheme);
  const std::string type = identifier(scheme.name);
  const std::string members = scheme_members(d, lowered);
  d.digits = 10;
  const std::string array =
      butcher_array(map(d.tableau, [&](const Coefficient& x) { return readable(d, x); }), "//   ");
  return {"stagecraft/schemes/" + type + ".hpp",
          fmt::format("{0}//\n{1}#pragma once\n#include <array>\n#include <cstddef>\n\n#include "
                      "<stagecraft/stage_plan.hpp>\n\n"
                      "namespace stagecraft::detail::kernels {{\nstruct for_{2};\n}}\n\n"
                      "namespace stagecraft::schemes {{\n\nstruct {2} {{\n{3}\n"
                      "  using lowered = detail::kernels::for_{2};  // for the stepper\n}};\n\n"
                      "}}  // namespace stagecraft::schemes\n\n"
                      "// stage_plan.hpp explains the tables and the three kernels of a block.\n"
                      "struct stagecraft::detail::kernels::for_{2} {{\n{4}}};\n",
                      banner(d, "//", "generate", "-o DIR"), array, type, members,
                      stage_kernels(lowered, scheme.stages()))};
}

GeneratedFile stage_plan_header() {
  const std::vector<GeneratedFile> embedded{
#include "stage_plan.inc"
  };
  return marked_copy({"stagecraft/" + embedded[0].path, embedded[0].text});
}

GeneratedFile marked_copy(const GeneratedFile& file) {
  return {file.path,
          fmt::format("// Made by stagecraft {}. Do not edit.\n{}", STAGECRAFT_VERSION, file.text)};
}

std::vector<GeneratedFile> catalogue_files() {
  const std::vector<std::string> names = catalogue_names();
  std::vector<GeneratedFile> files =
      map(names, [](const std::string& name) { return kernel_header(find_scheme(name)); });
  files.push_back(stage_plan_header());
  files.push_back(catalogue_index(map(names, identifier)));
  return files;
}

}  // namespace stagecraft::generator
