#include "runtime/simulation/time_scheme.hpp"

#include "input/input_error.hpp"
#include "input/words.hpp"
#include "runtime/differences/compact_system.hpp"
#include "runtime/discretization/formulas.hpp"
#include "runtime/discretization/weak_forms.hpp"

namespace stagecraft::runtime {
namespace {

bool has_diffusion(const Problem& problem) {
  for (const Field& field : problem.fields) {
    for (const auto& row : field.diffusion) {
      if (std::ranges::any_of(row,
                              [](const Placed<Expression>& entry) { return !entry.value.is(0); }))
        return true;
    }
  }
  return std::ranges::any_of(problem.boundaries, [](const BoundaryCondition& c) {
    return c.alpha && !(c.alpha->value.is(0) && c.value.value.is(0));
  });
}

bool has_open_sides(const Problem& problem) {
  const Mesh mesh = problem.mesh();
  const std::vector<std::vector<Facet>> sides = governed_sides(problem, mesh);
  std::size_t prescribed = 0;
  for (std::size_t k = 0; k < sides.size(); ++k)
    prescribed += problem.boundaries[k].alpha ? 0 : sides[k].size();
  return mesh.ranks.any(prescribed < problem.fields.size() * mesh.boundaries.at("all").size());
}

/// Whether any constant could be added to a field with no capacity.
bool floats(const Problem& problem, std::size_t f) {
  const Field& field = problem.fields[f];
  const auto holds_it = [&](const BoundaryCondition& side) {
    return side.field == f && (!side.alpha || !side.alpha->value.is(0) ||
                               (side.is_total && !velocity_outflow(field, f).is(0)));
  };
  const auto reads_it = [&](const Formula& formula) {
    return formula.given.value.variables()[variables::index({f, 0})];
  };
  return field.capacity.value.is(0) && field.reaction.value.is(0) &&
         std::ranges::none_of(problem.boundaries, holds_it) &&
         std::ranges::none_of(formulas_of(problem), reads_it);
}

/// What no scheme can run.
void check_combination(const Problem& problem, bool has_constraints) {
  const auto require = [](bool holds, const std::string& place, std::string_view cause) {
    if (!holds) input::refuse("{}: {}", place, cause);
  };
  const bool is_plain = problem.has_plain_capacities();
  const std::string& place = problem.stabilization_place;
  require(
      is_plain || problem.stabilization == Stabilization::none, place,
      "this needs a capacity in x, y and z alone, and no `stored`; use \"none\", with DG elements "
      "for a front");
  if (problem.stabilization == Stabilization::least_squares) {
    require(std::ranges::all_of(problem.fields,
                                [](const Field& f) { return f.capacity.value.is(1); }) &&
                problem.fluxes.empty() && !problem.time.is_steady,
            place,
            "least squares is part of the step, so it takes no capacity, fluxes or steady; use "
            "\"supg\"");
  }
  if (problem.stabilization == Stabilization::limited) {
    require(problem.fields.size() == 1 && problem.degree == 1 && !has_constraints &&
                !problem.time.is_steady,
            place,
            "the limiter needs one field with a positive capacity, Q1 or P1 elements, and steps in "
            "time; "
            "use \"supg\"");
  }
  require(problem.goal.empty() || (is_plain && !has_constraints && !problem.time.is_steady),
          problem.goal_place,
          "the estimate needs steps in time and a positive capacity in x, y and z alone; leave out "
          "this key");
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    require(!floats(problem, f), problem.fields[f].capacity.place,
            "with no capacity, only the gradient of " + problem.fields[f].name +
                " is settled; give it a dirichlet or robin condition on some side, or a small "
                "reaction");
  }
  for (const Formula& formula : formulas_of(problem)) {
    require(!problem.discontinuous || !has_gradient(formula.given.value), formula.given.place,
            "a gradient misses the jumps of discontinuous elements; use Q1, Q2, P1 or P2");
    require(!problem.time.is_steady || !formula.given.value.variables()[variables::time],
            formula.given.place,
            "this depends on t, so there is no steady state; remove t, or steady = true");
  }
}

}  // namespace

std::optional<Placed<std::string>> general_term(const Problem& problem) {
  if (problem.coordinates.value != Coordinates::cartesian)
    return {{"curved coordinates", problem.coordinates.place}};
  if (!problem.point_sources.empty())
    return {{"a point source", problem.point_sources[0].at.place}};
  for (const Field& field : problem.fields) {
    if (field.stored) return {{"`stored`", field.stored->place}};
    if (!field.capacity.value.is(1)) return {{"a capacity", field.capacity.place}};
  }
  for (const BoundaryCondition& side : problem.boundaries) {
    if (side.is_total) return {{"a total flux", side.value.place}};
  }
  for (const Formula& formula : formulas_of(problem)) {
    if (has_gradient(formula.given.value))
      return {{"a gradient in a formula", formula.given.place}};
  }
  return std::nullopt;
}

detail::Traits traits_of(const TimeScheme& scheme) {
  return std::visit([](const auto& plan) { return detail::traits_of(plan); }, scheme);
}

std::optional<std::size_t> dense_degree(const TimeScheme& scheme, bool is_adaptive) {
  if (const auto* const plan = std::get_if<detail::RosenbrockPlan<double>>(&scheme))
    return plan->dense[0].size() - 1;
  const auto* const plan = std::get_if<detail::StagePlan<double>>(&scheme);
  if (plan == nullptr) return std::nullopt;
  return (is_adaptive && !plan->orders.empty() ? plan->orders.back()() : *plan).dense[0].size() - 1;
}

void require_fit(const detail::Traits& traits, const detail::Demands& demands,
                 const std::string& name, const std::string& lack) {
  if (const detail::Misfit misfit = check_fit(traits, demands); misfit != detail::Misfit::none)
    input::refuse("{}", describe(misfit, input::excerpt(name), lack));
}

void require_plain_system(const TimeScheme& scheme, const std::string& name,
                          const std::string& host) {
  require_fit(traits_of(scheme),
              {.is_split = false, .has_second_derivative = false, .takes_recurrences = false}, name,
              host);
}

void check_scheme_fits(const Problem& problem, const TimeScheme& scheme, bool has_constraints) {
  check_combination(problem, has_constraints);
  const auto term = general_term(problem);
  const detail::Traits traits = runtime::traits_of(scheme);
  // The sides are looked at only where they matter, as that takes the whole mesh.
  const bool is_open =
      (traits.has_parasitic_root || traits.needs_compact_grid) && has_open_sides(problem);
  std::string lack = traits.needs_compact_grid ? compact_obstacle(problem) : "";
  if (lack.empty() && is_open) lack = "Dirichlet data on every side";
  const detail::Misfit misfit = check_fit(
      traits, {.has_compact_grid = lack.empty(),
               .is_adaptive = problem.time.is_adaptive(),
               .is_damped = problem.discontinuous || is_open,
               .has_goal = !problem.goal.empty(),
               .has_diffusion = has_diffusion(problem),
               .has_singular_mass = has_constraints,
               .has_varying_mass = !problem.has_plain_capacities(),
               .has_general_terms = term.has_value(),
               .is_limited = problem.stabilization == Stabilization::limited,
               .has_supg = problem.has_supg(),
               .has_least_squares = problem.stabilization == Stabilization::least_squares});
  if (misfit == detail::Misfit::none) return;
  if (misfit == detail::Misfit::general_terms) lack = term->value;
  const bool is_stabilization = misfit == detail::Misfit::least_squares;
  input::refuse("{}: {}",
                is_stabilization ? problem.stabilization_place : problem.time.scheme.place,
                describe(misfit, problem.time.scheme.value, lack));
}

}  // namespace stagecraft::runtime
