#include "runtime/discretization/boundaries.hpp"

#include <set>

#include "input/input_error.hpp"
#include "input/words.hpp"
#include "runtime/discretization/data_checks.hpp"
#include "runtime/discretization/named_group.hpp"
#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {
namespace {

const std::vector<Facet>& facets_named(const Mesh& mesh, const Placed<std::string>& name) {
  if (mesh.boundaries.size() == 1 && mesh.periodic_links.empty() &&
      input::lower_case(name.value) != "all")
    input::refuse(
        "{}: the mesh has no boundary '{}', only 'all'; put its sides in physical groups, and note "
        "that Gmsh's -save_all drops them in format 2.2",
        name.place, input::excerpt(name.value));
  return named_group(mesh.boundaries, name, "boundary",
                     mesh.periodic_links.empty() ? "" : " (periodic sides are not boundaries)");
}

}  // namespace

std::vector<std::vector<Facet>> governed_sides(const Problem& problem, const Mesh& mesh) {
  std::vector<std::vector<Facet>> sides(problem.boundaries.size());
  std::vector<std::set<Facet>> taken(problem.fields.size());
  for (std::size_t k = sides.size(); k-- > 0;) {
    const BoundaryCondition& condition = problem.boundaries[k];
    for (const Placed<std::string>& name : condition.where) {
      std::ranges::copy_if(
          facets_named(mesh, name), std::back_inserter(sides[k]),
          [&](const Facet& facet) { return taken[condition.field].insert(facet).second; });
    }
  }
  return sides;
}

DirichletValues::DirichletValues(const Problem& problem, const Space& space)
    : is_prescribed_(space.size() * problem.fields.size()) {
  const std::vector<std::vector<Facet>> governed = governed_sides(problem, space.mesh);
  for (std::size_t k = governed.size(); k-- > 0;) {
    if (!problem.boundaries[k].alpha)
      add(problem.boundaries[k], dofs_on(space, governed[k]), problem, space);
  }
}

void DirichletValues::add(const BoundaryCondition& condition, const std::vector<std::size_t>& dofs,
                          const Problem& problem, const Space& space) {
  const double start = problem.time.start;
  const Expression& value = condition.value.value;
  Run run{prescribed_.size(), {}, Program({value}), Program({derivative(value, variables::time)})};
  for (const std::size_t dof : dofs) {
    const std::size_t unknown = dof * problem.fields.size() + condition.field;
    if (is_prescribed_[unknown]) continue;
    is_prescribed_[unknown] = true;
    prescribed_.push_back({unknown});
    run.points.push_back(space.points[dof]);
  }
  require_finite(values_at(run.value, run.points, start), run.points, start, condition.value.place);
  runs_.push_back(std::move(run));
}

const std::vector<Prescribed<>>& DirichletValues::at(double t) {
  for (Run& run : runs_) {
    if (time_ && (time_ == t || !run.value.reads(variables::time))) continue;
    values_at(run.value, run.points, t, values_);
    values_at(run.rate, run.points, t, rates_);
    for (std::size_t k = 0; k < values_.size(); ++k) {
      prescribed_[run.first + k].value = values_[k];
      prescribed_[run.first + k].rate = rates_[k];
      largest = std::max(largest, std::abs(values_[k]));
    }
  }
  time_ = t;
  return prescribed_;
}

}  // namespace stagecraft::runtime
