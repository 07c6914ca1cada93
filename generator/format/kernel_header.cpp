#include "generator/format/kernel_header.hpp"

#include <fmt/format.h>

#include "generator/format/general_formats.hpp"
#include "generator/format/layout.hpp"
#include "generator/format/recurrence_kernels.hpp"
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

std::string common_members(const Derivation& d) {
  return fmt::format(
      "  static constexpr const char* name = {};\n"
      "  static constexpr std::size_t stages = {};\n"
      "  static constexpr int order = {};\n"
      "  static constexpr int linear_order = {};\n"
      "  static constexpr bool a_stable = {};\n"
      "  static constexpr bool l_stable = {};\n",
      string_literal(d.scheme.name), d.scheme.stages(), d.summary.order.order,
      d.summary.linear.order, d.summary.a_stable.holds, d.summary.l_stable.holds);
}

/// What differs between the headers of the two kinds of scheme.
struct HeaderParts {
  std::string comment;
  std::string plan_header;
  std::string members;
  std::string kernels;
};

HeaderParts runge_kutta_parts(Derivation d) {
  const LoweredScheme lowered = lower(d.scheme);
  const Tableau<BigFloat> values = map(d.tableau, [](const Coefficient& x) { return x.value; });
  const bool has_complex_shifts = std::ranges::any_of(
      lowered.plan.shifts, [](const auto& shift) { return !is_zero(shift.imaginary); });
  std::string members = fmt::format(
      "  static constexpr int stage_order = {};\n  static constexpr bool has_complex_shifts = "
      "{};\n\n",
      d.summary.stage_order(), has_complex_shifts);
  members += table_definition("A", values.A, "  ") + vector_definition("b", values.b, "  ") +
             vector_definition("c", values.c, "  ");
  if (!values.embedded.empty()) members += vector_definition("b2", values.embedded, "  ");
  d.digits = 10;
  return {
      butcher_array(map(d.tableau, [&](const Coefficient& x) { return readable(d, x); }), "//   "),
      "stage_plan.hpp", members, stage_kernels(lowered, d.scheme.stages())};
}

HeaderParts general_parts(const General& general) {
  const Recurrence& r = general.recurrence;
  return {fmt::format("// With {}:\n//   {}\n", equation_legend(general),
                      fmt::join(stage_equations(r), "\n//   ")),
          "recurrence_plan.hpp",
          fmt::format("  static constexpr std::size_t steps = {};\n  static constexpr bool "
                      "is_split = {};\n  static constexpr bool has_second_derivative = {};\n  "
                      "static constexpr bool is_bdf = {};\n",
                      r.past, general.diffusion == detail::Diffusion::split,
                      !std::ranges::all_of(r.second, all_zero<Number>), general.bdf.has_value()),
          recurrence_kernels(general)};
}

GeneratedFile catalogue_index(const std::vector<Scheme>& schemes) {
  std::string includes;
  std::array<std::vector<std::string>, 2> types;
  for (const Scheme& scheme : schemes) {
    includes += fmt::format("#include <stagecraft/schemes/{}.hpp>\n", identifier(scheme.name));
    types[scheme.general ? 1 : 0].push_back("\n    schemes::" + identifier(scheme.name));
  }
  return marked_copy(
      {"stagecraft/detail/catalogue.hpp",
       fmt::format("// Command: cmake --build build --target regenerate\n#pragma once\n#include "
                   "<tuple>\n\n{}\nnamespace stagecraft::detail {{\n\n"
                   "using Catalogue = std::tuple<{}>;\n\nusing RecurrenceCatalogue = "
                   "std::tuple<{}>;\n\n}}  // namespace stagecraft::detail\n",
                   includes, fmt::join(types[0], ","), fmt::join(types[1], ","))});
}

}  // namespace

GeneratedFile kernel_header(const Scheme& scheme) {
  const Derivation d = derive(scheme, plan_digits);
  const HeaderParts parts = scheme.general ? general_parts(*scheme.general) : runge_kutta_parts(d);
  const std::string type = identifier(scheme.name);
  return {
      "stagecraft/schemes/" + type + ".hpp",
      fmt::format(
          "{0}//\n{1}#pragma once\n#include <array>\n#include <cstddef>\n\n#include "
          "<stagecraft/detail/{5}>\n\n"
          "namespace stagecraft::detail::kernels {{\nstruct for_{2};\n}}\n\n"
          "namespace stagecraft::schemes {{\n\nstruct {2} {{\n{3}\n"
          "  using lowered = detail::kernels::for_{2};  // for the stepper\n}};\n\n"
          "}}  // namespace stagecraft::schemes\n\n// {5} explains the tables and the kernels.\n"
          "struct stagecraft::detail::kernels::for_{2} {{\n{4}}};\n",
          banner(d, "//", "generate", "-o DIR"), parts.comment, type,
          common_members(d) + parts.members, parts.kernels, parts.plan_header)};
}

std::vector<GeneratedFile> plan_headers() {
  const std::vector<GeneratedFile> embedded{
#include "stage_plan.inc"
  };
  return map(embedded, [](const GeneratedFile& file) {
    return marked_copy({"stagecraft/detail/" + file.path, file.text});
  });
}

GeneratedFile marked_copy(const GeneratedFile& file) {
  return {file.path,
          fmt::format("{} Made by stagecraft {}. Do not edit.\n{}",
                      file.path.ends_with(".f90") ? "!" : "//", STAGECRAFT_VERSION, file.text)};
}

std::vector<GeneratedFile> catalogue_files() {
  const auto schemes =
      map(compiled_names(), [](const std::string& name) { return find_scheme(name); });
  std::vector<GeneratedFile> files = map(schemes, kernel_header);
  std::ranges::copy(plan_headers(), std::back_inserter(files));
  files.push_back(catalogue_index(schemes));
  files.push_back(
      marked_copy({"stagecraft/detail/compact_differences.hpp", compact_differences_header()}));
  return files;
}

}  // namespace stagecraft::generator
