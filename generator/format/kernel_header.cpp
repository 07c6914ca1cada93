#include "generator/format/kernel_header.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "generator/format/layout.hpp"
#include "generator/format/stage_kernels.hpp"
#include "generator/plan/lowering.hpp"
#include "generator/reading/scheme_names.hpp"
#include "generator/schemes/increment_form.hpp"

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

/// The definition of detail::kernels::for_TYPE. An increment form is added to the kernels' plan.
std::string lowered_type(const Scheme& scheme, const std::string& kernels) {
  const std::string type = identifier(scheme.name);
  const auto* const method = std::get_if<RungeKutta>(&scheme.kind);
  const auto form = method != nullptr && method->members.empty()
                        ? plan_increment(*method, plan_digits)
                        : detail::IncrementForm<BigFloat>{};
  if (form.rows.empty())
    return fmt::format("struct stagecraft::detail::kernels::for_{} {{\n{}}};\n", type, kernels);
  return fmt::format(
      "namespace stagecraft::detail::kernels {{\n\nstruct stages_of_{0} {{\n{1}}};\n\n"
      "struct for_{0} : stages_of_{0} {{\n"
      "  // The increment form dU = dt A dU_t + dt F u*_t.\n{2}{3}\n"
      "  template <class Real, std::size_t Size = 0>\n  static StagePlan<Real> plan() {{\n"
      "    StagePlan<Real> result = stages_of_{0}::plan<Real, Size>();\n"
      "    result.increment = {{.rows = {{{4}}}, .A = table(A<Real>), .F = {{F<Real>.begin(), "
      "F<Real>.end()}}}};\n"
      "    return result;\n  }}\n}};\n\n}}  // namespace stagecraft::detail::kernels\n",
      type, kernels, table_definition("A", form.A, "  "), vector_definition("F", form.F, "  "),
      fmt::join(form.rows, ", "));
}

GeneratedFile catalogue_index(const std::vector<Scheme>& schemes) {
  std::string includes;
  std::map<std::string, std::vector<std::string>> types;
  for (const Scheme& scheme : schemes) {
    includes += fmt::format("#include <stagecraft/schemes/{}.hpp>\n", identifier(scheme.name));
    types[std::visit([](const auto& kind) { return kind.catalogue; }, scheme.kind)].push_back(
        "\n    schemes::" + identifier(scheme.name));
  }
  std::string tuples;
  for (const auto& [name, members] : types)
    tuples += fmt::format("using {} = std::tuple<{}>;\n\n", name, fmt::join(members, ","));
  return marked_copy(
      {"stagecraft/detail/catalogue.hpp",
       fmt::format("// Command: cmake --build build --target regenerate\n#pragma once\n#include "
                   "<tuple>\n\n{}\nnamespace stagecraft::detail {{\n\n"
                   "{}}}  // namespace stagecraft::detail\n",
                   includes, tuples)});
}

}  // namespace

std::vector<GeneratedFile> kernel_headers(const Scheme& scheme) {
  const Derivation d = derive(scheme, plan_digits);
  const HeaderParts parts =
      std::visit([&](const auto& kind) { return header_parts(kind, d); }, scheme.kind);
  const std::string type = identifier(scheme.name);
  std::vector<GeneratedFile> files;
  std::string includes;
  for (const std::string& name : parts.needed_schemes) {
    files.push_back(kernel_header(find_scheme(name)));
    includes += fmt::format("#include <{}>\n", files.back().path);
  }
  files.push_back(
      {"stagecraft/schemes/" + type + ".hpp",
       fmt::format(
           "{0}//\n{1}#pragma once\n#include <array>\n#include <cstddef>\n\n#include "
           "<stagecraft/detail/{5}>\n{6}\n"
           "namespace stagecraft::detail::kernels {{\nstruct for_{2};\n}}\n\n"
           "namespace stagecraft::schemes {{\n\nstruct {2} {{\n{3}\n"
           "  using lowered = detail::kernels::for_{2};  // for the stepper\n}};\n\n"
           "}}  // namespace stagecraft::schemes\n\n// {5} explains the tables and the kernels.\n"
           "{4}",
           banner(d, "//", "generate", "-o DIR"), parts.comment, type,
           common_members(d) + parts.members, lowered_type(scheme, parts.kernels),
           parts.plan_header, includes)});
  return files;
}

GeneratedFile kernel_header(const Scheme& scheme) { return kernel_headers(scheme).back(); }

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
