#include "input/words.hpp"
#include "runtime/discretization/named_group.hpp"
#include "runtime/io/tables.hpp"

namespace stagecraft::runtime {
namespace {

std::vector<Placed<Expression>> read_vector(const Setting& vector, Scope& scope,
                                            std::size_t dimension) {
  if (vector) vector.require_axes(dimension);
  std::vector<Placed<Expression>> components;
  for (const Setting& component : vector.items())
    components.push_back(scope.coefficient(component));
  components.resize(dimension);
  return components;
}

/// A list of rows, or one value for the diagonal.
std::vector<std::vector<Placed<Expression>>> read_tensor(const Setting& tensor, Scope& scope,
                                                         std::size_t dimension) {
  const bool by_rows = tensor && tensor.node().is_array();
  if (by_rows) tensor.require_axes(dimension);
  std::vector rows(dimension, std::vector<Placed<Expression>>(dimension));
  for (std::size_t i = 0; i < dimension; ++i) {
    if (by_rows) {
      rows[i] = read_vector(tensor.items()[i], scope, dimension);
    } else {
      rows[i][i] = scope.coefficient(tensor);
    }
  }
  return rows;
}

/// Calls take(coefficient, its new value) for each coefficient of the field that the table gives.
template <class Take>
void read_coefficients(const Setting& table, Scope& scope, const Problem& problem, Field& field,
                       Take take) {
  const auto setting = [&](const char* key) { return for_field(table[key], problem, field.name); };
  const auto take_all = [&](auto& coefficients, const auto& values) {
    for (std::size_t k = 0; k < values.size(); ++k) take(coefficients[k], values[k]);
  };
  for (const auto& [key, vector] :
       {std::pair{"velocity", &field.velocity}, {"flux", &field.flux}}) {
    if (setting(key)) take_all(*vector, read_vector(setting(key), scope, problem.dimension()));
  }
  if (setting("diffusion")) {
    const auto rows = read_tensor(setting("diffusion"), scope, problem.dimension());
    for (std::size_t i = 0; i < rows.size(); ++i) take_all(field.diffusion[i], rows[i]);
  }
  for (const auto& [key, scalar] :
       {std::pair{"reaction", &field.reaction}, {"source", &field.source}}) {
    if (setting(key)) take(*scalar, scope.coefficient(setting(key)));
  }
}

/// 1 in the cells of these regions, and 0 elsewhere.
Expression indicator(const Setting& where, const Problem& problem) {
  if (!problem.file_mesh || problem.file_mesh->regions.empty()) {
    where.refuse(
        "the mesh has no regions, which are a Gmsh file's physical groups of cells; write a "
        "formula in [equation], such as \"x < 0.5 ? 1 : 10\"");
  }
  std::set<std::uint32_t> zones;
  for (const Placed<std::string>& name : where.group_names()) {
    const auto& region = named_group(problem.file_mesh->regions, name, "region");
    zones.insert(region.begin(), region.end());
  }
  Expression inside;
  for (const std::uint32_t zone : zones)
    inside = inside + Expression::apply(Operation::equal, {Expression::variable(variables::zone),
                                                           static_cast<double>(zone)});
  return inside;
}

}  // namespace

std::vector<std::string> field_names(const Problem& problem) {
  std::vector<std::string> names;
  names.reserve(problem.fields.size());
  for (const Field& field : problem.fields) names.push_back(field.name);
  return names;
}

Setting for_field(const Setting& setting, const Problem& problem, const std::string& name) {
  if (!setting.is_table()) return setting;
  setting.allow(field_names(problem));
  return setting[name];
}

void read_equation(const Setting& equation, Scope& scope, Problem& problem) {
  if (const Setting kind = equation["stabilization"]) {
    problem.stabilization = static_cast<Stabilization>(
        kind.choice("stabilization", {stabilization_names.begin(), stabilization_names.end()}));
    problem.stabilization_place = kind.place();
    if (problem.discontinuous && problem.stabilization != Stabilization::none)
      kind.refuse(
          "discontinuous elements are upwinded already; use \"none\", or the element Q1 or P1");
  }
  for (Field& field : problem.fields) {
    field.velocity.resize(problem.dimension());
    field.flux.resize(problem.dimension());
    field.diffusion.resize(problem.dimension(), field.flux);
    read_coefficients(equation, scope, problem, field,
                      [](Placed<Expression>& coefficient, const Placed<Expression>& value) {
                        coefficient = value;
                      });
  }
}

void read_region(const Setting& region, Scope& scope, Problem& problem) {
  region.allow({"where", "velocity", "flux", "diffusion", "reaction", "source"});
  const Expression inside = indicator(region.required("where", "where = \"steel\""), problem);
  if (region.keys().size() == 1)
    region.refuse("an entry needs a coefficient, as in diffusion = 10");
  for (Field& field : problem.fields) {
    read_coefficients(region, scope, problem, field,
                      [&](Placed<Expression>& coefficient, const Placed<Expression>& value) {
                        coefficient.value = Expression::apply(
                            Operation::select, {inside, value.value, coefficient.value});
                        if (coefficient.place.empty()) {
                          coefficient.place = value.place;
                        } else if (!value.place.empty()) {
                          coefficient.place += ", or " + value.place;
                        }
                      });
  }
}

}  // namespace stagecraft::runtime
