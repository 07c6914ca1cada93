#include <algorithm>

#include "input/words.hpp"
#include "runtime/io/tables.hpp"

namespace stagecraft::runtime {
namespace {

Placed<Expression> data_or_exact(const Setting& setting, Scope& scope, const Field& field) {
  if (!setting.node().is_string() || input::lower_case(setting.text()) != "exact")
    return scope.data(setting);
  if (!field.exact)
    setting.refuse(
        "\"exact\" needs an entry for '{}' in [exact]; add one, or write the formula here",
        field.name);
  return *field.exact;
}

/// The entry's one condition for a field; nothing if it is a table by field that leaves it out.
std::optional<BoundaryCondition> read_condition(const Setting& boundary, Scope& scope,
                                                const Problem& problem, std::size_t f) {
  const Field& field = problem.fields[f];
  if (const Setting robin = boundary["robin"]) {
    constexpr std::string_view example = "robin = {alpha = 2, value = 1}";
    robin.allow({"alpha", "value"});
    return BoundaryCondition{{},
                             f,
                             scope.data(robin.required("value", example)),
                             scope.data(robin.required("alpha", example))};
  }
  const Setting value =
      for_field(boundary[boundary["neumann"] ? "neumann" : "dirichlet"], problem, field.name);
  if (!value) return std::nullopt;
  if (boundary["neumann"]) return BoundaryCondition{{}, f, scope.data(value), Placed<Expression>{}};
  return BoundaryCondition{{}, f, data_or_exact(value, scope, field)};
}

}  // namespace

void read_data(const Setting& document, Scope& scope, Problem& problem) {
  const Setting initial = document.required("initial", "[initial] with u = \"sin(pi*x)\" below it");
  initial.allow(field_names(problem));
  document["exact"].allow(field_names(problem));
  for (Field& field : problem.fields) {
    if (const Setting exact = document["exact"][field.name]) field.exact = scope.data(exact);
    field.initial = data_or_exact(initial.required(field.name, field.name + " = 0"), scope, field);
  }
}

void read_boundary(const Setting& boundary, Scope& scope, Problem& problem) {
  boundary.allow({"where", "field", "dirichlet", "neumann", "robin"});
  if (std::ranges::count_if(boundary.keys(), [](const std::string& key) {
        return key != "where" && key != "field";
      }) != 1) {
    boundary.refuse(
        "an entry needs exactly one of dirichlet, neumann and robin, as in dirichlet = 0");
  }
  const auto where = boundary.required("where", "where = \"all\"").group_names();
  std::vector<bool> chosen(problem.fields.size(), !boundary["field"]);
  for (const Setting& name : boundary["field"].items())
    chosen[name.choice("field", field_names(problem))] = true;
  for (std::size_t f = 0; f < chosen.size(); ++f) {
    if (const auto condition =
            chosen[f] ? read_condition(boundary, scope, problem, f) : std::nullopt) {
      problem.boundaries.emplace_back(*condition).where = where;
    }
  }
}

}  // namespace stagecraft::runtime
