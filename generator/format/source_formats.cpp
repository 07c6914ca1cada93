#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "generator/format/c_arrays.hpp"
#include "generator/format/formats.hpp"
#include "generator/format/layout.hpp"

namespace stagecraft::generator {
namespace {

using NamedRow = std::pair<std::string, std::vector<Coefficient>>;

std::string fortran_vector(const Derivation& d, const std::string& attributes,
                           const NamedRow& row) {
  // 40 digits are beyond quadruple precision, and keep a line within Fortran's 132 characters.
  const auto literal = [&](const Coefficient& x) {
    return float_literal(x.value, std::min(d.digits, 40)) + "_wp";
  };
  return fmt::format("  real(wp), parameter{} :: {}({}) = [ &\n    {}]\n", attributes, row.first,
                     row.second.size(), fmt::join(map(row.second, literal), ", &\n    "));
}

}  // namespace

std::string as_c(const Derivation& d) {
  const std::string name = identifier(d.scheme.name);
  const auto values = [](const std::vector<Coefficient>& row) {
    return map(row, [](const Coefficient& x) { return x.value; });
  };
  std::string text = banner(d, "//", "derive", "--format c");
  text += fmt::format(
      "#ifndef STAGECRAFT_TABLE_{0}\n#define STAGECRAFT_TABLE_{0}\n\nenum {{ {0}_stages = {1}, "
      "{0}_order = {2} }};\n\n",
      name, d.scheme.stages(), d.summary.order.order);
  for (const auto& [suffix, rows] : d.matrices) {
    text += fmt::format("static const double {}_{}[{}][{}] = {{\n", name, suffix, rows.size(),
                        rows[0].size());
    for (const auto& row : rows)
      text += "    {" + c_list(values(row), d.digits, "{}", "     ") + "},\n";
    text += "};\n";
  }
  for (const auto& [suffix, row] : d.vectors) {
    text += fmt::format("static const double {}_{}[{}] = {{\n    {}}};\n", name, suffix, row.size(),
                        c_list(values(row), d.digits, "{}", "    "));
  }
  return text + "\n#endif\n";
}

std::string as_fortran(const Derivation& d) {
  constexpr std::size_t longest_name = 55;
  const std::string name = identifier(d.scheme.name).substr(0, longest_name) + "_tableau";
  std::string text = banner(d, "!", "derive", "--format fortran");
  text += fmt::format(
      "module {}\n  use, intrinsic :: iso_fortran_env, only: real64\n  implicit none\n"
      "  integer, parameter, private :: wp = real64\n  integer, parameter :: stages = {}, order = "
      "{}\n",
      name, d.scheme.stages(), d.summary.order.order);
  for (const auto& [matrix, entries] : d.matrices) {
    std::vector<std::string> rows;
    for (const auto& row : entries) {
      rows.push_back(fmt::format("{}_row_{}", matrix, rows.size() + 1));
      text += fortran_vector(d, ", private", {rows.back(), row});
    }
    text += fmt::format(
        "  ! {0}(i, j) is the entry in row i and column j.\n"
        "  real(wp), parameter :: {0}(stages, {1}) = transpose(reshape([ &\n    {2}], [{1}, "
        "stages]))\n",
        matrix, entries[0].size(), fmt::join(rows, ", &\n    "));
  }
  for (const NamedRow& row : d.vectors) text += fortran_vector(d, "", row);
  return text + "end module " + name + "\n";
}

std::string as_python(const Derivation& d) {
  const auto list = [&](const std::vector<Coefficient>& row) {
    return fmt::format(
        "[{}]",
        fmt::join(map(row, [&](const Coefficient& x) { return float_literal(x.value, d.digits); }),
                  ", "));
  };
  // A JSON string is a Python string too.
  const auto quoted = [](const std::string& text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  };
  const std::string prefix = d.scheme.part.empty() ? "" : d.scheme.part + "_";
  std::string text = banner(d, "#", "derive", "--format python");
  text += fmt::format(
      "{0}name: str = {1}\n{0}label: str = {2}\n{0}stages: int = {3}\n{0}order: int = {4}\n",
      prefix, quoted(d.scheme.name), quoted(d.scheme.label), d.scheme.stages(),
      d.summary.order.order);
  for (const auto& [name, rows] : d.matrices)
    text += fmt::format("{}{}: list[list[float]] = [\n    {},\n]\n", prefix, name,
                        fmt::join(map(rows, list), ",\n    "));
  for (const auto& [name, row] : d.vectors)
    text += fmt::format("{}{}: list[float] = {}\n", prefix, name, list(row));
  return text;
}

}  // namespace stagecraft::generator
