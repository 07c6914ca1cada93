#include "runtime/discretization/splitting.hpp"

namespace stagecraft::runtime {

Problem convective_part(Problem problem, bool local) {
  for (Field& field : problem.fields) {
    for (auto& row : field.diffusion) row.assign(row.size(), {});
    if (!local) field.reaction = field.source = {};
  }
  for (BoundaryCondition& condition : problem.boundaries) {
    if (condition.alpha) condition.alpha = condition.value = {};
  }
  return problem;
}

Problem diffusive_part(Problem problem, bool local) {
  for (Field& field : problem.fields) {
    field.velocity = field.flux = std::vector<Placed<Expression>>(field.flux.size());
    if (!local) field.reaction = field.source = {};
  }
  return problem;
}

}  // namespace stagecraft::runtime
