#include "runtime/discretization/formulas.hpp"

#include <cmath>
#include <map>

#include "runtime/discretization/boundaries.hpp"
#include "runtime/discretization/data_checks.hpp"
#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {
namespace {

using Values = std::map<std::size_t, double>;

double value_at(const Expression& e, const Values& values) {
  return substitute(e, [&](std::size_t k) { return Expression(values.at(k)); }).value();
}

/// The operation that first gives no number, on the branches that are taken.
Expression culprit(const Expression& e, const Values& values) {
  std::vector<Expression> used = e.operands();
  if (e.operation() == Operation::select)
    used = {used[0], used[value_at(used[0], values) != 0 ? 1 : 2]};
  for (const Expression& operand : used) {
    if (!std::isfinite(value_at(operand, values))) return culprit(operand, values);
  }
  return e;
}

/// The cause, and the remedy.
std::pair<std::string, std::string> fault_text(const Expression& e, const Values& values,
                                               const Problem& problem) {
  const std::string generic = "look for a division by zero or an overflow";
  if (e.operands().empty()) return {"a constant in it is not finite", generic};
  const Expression& argument = e.operands()[0];
  const double x = value_at(argument, values);
  const bool is_field = argument.operation() == Operation::variable &&
                        argument.depends_on(variables::of_fields) && !has_gradient(argument);
  const std::string name =
      is_field
          ? problem.fields[variables::part_at(static_cast<std::size_t>(argument.value())).field]
                .name
          : "...";
  const std::string shown = (is_field ? name + " = " : "") + fmt::format("{:.3g}", x);
  switch (e.operation()) {
    case Operation::lookup:
      return {"the mesh file has no value", "give the view one in every cell where it is used"};
    case Operation::divide:
      return {fmt::format("it divides by {:.3g}", value_at(e.operands()[1], values)),
              "keep the divisor away from 0"};
    case Operation::log:
      return {fmt::format("it takes the logarithm of {}, which is {}", shown,
                          x < 0 ? "negative" : "zero"),
              fmt::format("write log(max({}, 1e-30)), with a floor that suits its units", name)};
    case Operation::asin:
    case Operation::acos:
      return {"it takes an inverse sine or cosine of " + shown, "keep that between -1 and 1"};
    case Operation::sqrt:
    case Operation::power:
      if (x == 0) return {"it takes a negative power of " + shown, "keep that away from 0"};
      if (x > 0) break;
      return {fmt::format("it takes a root of {}, which is negative", shown),
              fmt::format("write max({}, 0) there", name)};
    default:
      break;
  }
  return {"it overflows at an argument of " + shown, "check its units and its signs"};
}

}  // namespace

std::vector<Formula> formulas_of(const Problem& problem) {
  using enum Formula::Role;
  std::vector<Formula> formulas;
  const auto add = [&](const std::vector<Placed<Expression>>& list, Formula::Role role,
                       std::size_t k) {
    for (const Placed<Expression>& given : list) {
      if (!given.value.is_constant()) formulas.push_back({given, role, k});
    }
  };
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    const Field& field = problem.fields[f];
    add({field.stored.value_or(field.capacity)}, storage, f);
    add(field.velocity, transport, f);
    add(field.flux, transport, f);
    for (const auto& row : field.diffusion) add(row, diffusion, f);
    add({field.reaction, field.source}, source, f);
  }
  for (std::size_t k = 0; k < problem.boundaries.size(); ++k)
    add({problem.boundaries[k].value, problem.boundaries[k].alpha.value_or(Placed<Expression>{})},
        side, k);
  for (std::size_t k = 0; k < problem.point_sources.size(); ++k)
    add({problem.point_sources[k].rate}, point, k);
  return formulas;
}

bool are_terms_linear(const Problem& problem) {
  std::vector<Term> terms = cell_form(problem.fields).terms;
  for (const BoundaryCondition& condition : problem.boundaries) {
    if (condition.alpha)
      terms.push_back({natural_inflow(problem.fields[condition.field], condition)});
  }
  return problem.has_plain_capacities() && std::ranges::all_of(terms, [](const Term& term) {
           return is_affine(term.coefficient, variables::of_fields);
         });
}

Assembler assembler_for(const Formula& formula, const Problem& problem, const Space& space) {
  const std::size_t fields = problem.fields.size();
  if (formula.role == Formula::Role::point)
    return source_assembler(problem.point_sources[formula.entry], space, fields);
  if (formula.role != Formula::Role::side) return {space, fields, quadrature_degree(problem)};
  return {space, fields, quadrature_degree(problem),
          governed_sides(problem, space.mesh)[formula.entry]};
}

std::optional<Placed<std::string>> undefined_formula(const Problem& problem, const Space& space,
                                                     const Instant& at) {
  Assembler cells(space, problem.fields.size(), quadrature_degree(problem));
  for (const Formula& formula : formulas_of(problem)) {
    const bool is_side = formula.role == Formula::Role::side;
    if (is_side && !problem.boundaries[formula.entry].alpha && !problem.discontinuous) continue;
    const Expression& e = formula.given.value;
    const auto values = is_side || formula.role == Formula::Role::point
                            ? assembler_for(formula, problem, space).find_undefined(e, at)
                        : std::isfinite(cells.integral(e, at)) ? std::nullopt
                                                               : cells.find_undefined(e, at);
    std::string text;
    if (values) {
      const auto [cause, remedy] = fault_text(culprit(e, *values), *values, problem);
      text = fmt::format(
          "at {} and t = {:g} {}; {}",
          point_text({values->at(0), values->at(1), values->at(2)}, problem.dimension()), at.t,
          cause, remedy);
    }
    if (space.mesh.ranks.any(values.has_value()))
      return Placed<std::string>{space.mesh.ranks.of_best(values ? 1 : 0, text),
                                 formula.given.place};
  }
  return std::nullopt;
}

std::array<Range, 3> bounding_box(const Problem& problem) {
  std::array<Range, 3> box{};
  box.fill(problem.file_mesh ? Range::none() : Range::at(0));
  for (std::size_t k = 0; k < problem.box.size(); ++k)
    box[k] = {problem.box[k].low, problem.box[k].high};
  if (!problem.file_mesh) return box;
  for (const Point& node : problem.file_mesh->nodes) {
    for (std::size_t k = 0; k < 3; ++k) box[k].include(node[k]);
  }
  for (Range& range : box)
    range = {problem.ranks.least(range.low), problem.ranks.largest(range.high)};
  return box;
}

}  // namespace stagecraft::runtime
