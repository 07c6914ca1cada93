#include "runtime/discretization/boundaries.hpp"

#include <set>

#include "input/input_error.hpp"
#include "input/words.hpp"
#include "runtime/discretization/data_checks.hpp"
#include "runtime/discretization/named_group.hpp"
#include "runtime/expression/calculus.hpp"
#include "runtime/fem/facets.hpp"

namespace stagecraft::runtime {
namespace {

/// Those that the condition names and its `when` leaves.
std::vector<Facet> chosen_facets(const BoundaryCondition& condition, const Mesh& mesh) {
  std::vector<Facet> facets;
  for (const Placed<std::string>& name : condition.where)
    std::ranges::copy(facets_named(mesh, name), std::back_inserter(facets));
  if (condition.when.value.is(1)) return facets;
  Program when({condition.when.value});
  const std::vector<Point> centres = facet_centres(mesh, facets);
  const std::vector<double> holds = values_at(when, centres, 0);
  require_finite(holds, centres, 0, condition.when.place);
  std::vector<Facet> chosen;
  for (std::size_t k = 0; k < facets.size(); ++k) {
    if (holds[k] != 0) chosen.push_back(facets[k]);
  }
  if (!mesh.ranks.any(!chosen.empty()))
    input::refuse(
        "{}: this holds at the centre of no cell's side there, so the entry would do nothing; "
        "correct it, or refine the mesh",
        condition.when.place);
  return chosen;
}

/// Where a condition means nothing: inside, or on the axis.
void check_sides(const BoundaryCondition& condition, const std::vector<Facet>& facets,
                 const Mesh& mesh) {
  if (condition.is_total && !without(facets, mesh.boundaries.at("all")).empty() &&
      !(condition.value.value.is(0) &&
        are_on_axis(mesh, without(facets, mesh.boundaries.at("all")))))
    input::refuse(
        "{}: a total flux needs outer sides, and these are not all such; use neumann for a source "
        "on a surface inside",
        condition.value.place);
  if (condition.alpha && condition.value.value.is(0)) return;
  if (mesh.coordinates == Coordinates::cartesian) return;
  if (std::ranges::any_of(facets, [&](const Facet& facet) { return are_on_axis(mesh, {facet}); }))
    input::refuse(
        "{}: at x = 0 a side has no area, and needs no entry; remove it, start the mesh at a "
        "radius above 0, or use a [[point_source]]",
        condition.value.place);
}

}  // namespace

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

std::vector<std::vector<Facet>> governed_sides(const Problem& problem, const Mesh& mesh) {
  std::vector<std::vector<Facet>> sides(problem.boundaries.size());
  std::vector<std::set<Facet>> taken(problem.fields.size());
  for (std::size_t k = sides.size(); k-- > 0;) {
    const BoundaryCondition& condition = problem.boundaries[k];
    std::ranges::copy_if(
        chosen_facets(condition, mesh), std::back_inserter(sides[k]),
        [&](const Facet& facet) { return taken[condition.field].insert(facet).second; });
    check_sides(condition, sides[k], mesh);
  }
  return sides;
}

std::vector<Facet> sides_without_condition(const Problem& problem, const Mesh& mesh,
                                           const std::vector<std::vector<Facet>>& governed,
                                           std::size_t field) {
  std::vector<Facet> rest = mesh.boundaries.at("all");
  for (std::size_t k = 0; k < governed.size(); ++k) {
    if (problem.boundaries[k].field == field) rest = without(rest, governed[k]);
  }
  return rest;
}

std::vector<std::string> one_sided_conditions(const Problem& problem, const Mesh& mesh) {
  std::vector<std::string> warnings;
  if (!problem.discontinuous || !problem.file_mesh) return warnings;
  const std::vector<std::vector<Facet>> governed = governed_sides(problem, mesh);
  for (std::size_t k = 0; k < governed.size(); ++k) {
    const std::vector<Facet> inner = without(governed[k], mesh.boundaries.at("all"));
    if (mesh.ranks.any(!inner.empty() && !are_on_axis(mesh, inner)))
      warnings.push_back(problem.boundaries[k].value.place +
                         ": these sides lie inside the mesh, where DG elements of any degree "
                         "converge only at first order; use continuous elements");
  }
  warnings.erase(std::unique(warnings.begin(), warnings.end()), warnings.end());
  return warnings;
}

DirichletValues::DirichletValues(const Problem& problem, const Space& space)
    : ranges(problem.fields.size(), Range::none()),
      is_prescribed_(space.size() * problem.fields.size()) {
  const std::vector<std::vector<Facet>> governed = governed_sides(problem, space.mesh);
  for (std::size_t k = governed.size(); k-- > 0;) {
    if (!problem.boundaries[k].alpha)
      add(problem.boundaries[k], space.sharing.with_copies(dofs_on(space, governed[k])), problem,
          space);
  }
}

void DirichletValues::add(const BoundaryCondition& condition, const std::vector<std::size_t>& dofs,
                          const Problem& problem, const Space& space) {
  const double start = problem.time.start;
  const Expression& value = condition.value.value;
  Run run{prescribed_.size(),
          condition.field,
          {},
          Program({value}),
          Program({derivative(value, variables::time)})};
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
      ranges[run.field].include(values_[k]);
    }
  }
  time_ = t;
  return prescribed_;
}

}  // namespace stagecraft::runtime
