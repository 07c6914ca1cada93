#include "runtime/checks/open_sides.hpp"

#include <cmath>

#include "input/words.hpp"
#include "runtime/discretization/boundaries.hpp"
#include "runtime/discretization/weak_forms.hpp"
#include "runtime/fem/facets.hpp"

namespace stagecraft::runtime {

OpenSides::OpenSides(const Problem& problem, const Space& space, std::size_t field)
    : problem_(problem), space_(space), field_(field) {
  const std::vector<std::vector<Facet>> governed = governed_sides(problem, space.mesh);
  const std::vector<Facet> unnamed = sides_without_condition(problem, space.mesh, governed, field);
  add(unnamed, true, true);
  add(unnamed, false, false);
  for (std::size_t k = 0; k < governed.size(); ++k) {
    const BoundaryCondition& side = problem.boundaries[k];
    if (side.field == field && side.alpha && !side.is_total && side.alpha->value.is(0) &&
        side.value.value.is(0))
      add(shared_with(governed[k], space.mesh.boundaries.at("all")), true, false);
  }
}

void OpenSides::add(const std::vector<Facet>& facets, bool is_flux, bool counts_outflow) {
  const Field& field = problem_.fields[field_];
  const Expression u = variables::of({field_, 0});
  std::vector<Expression> carried = values_of(is_flux ? field.flux : field.velocity);
  Expression size;
  for (Expression& component : carried) {
    if (!is_flux) component = component * magnitude(u);
    size = size + magnitude(component);
  }
  // The sign of a flux says which way it goes only for a positive field.
  const Expression inflow =
      -normal_part(carried) * (is_flux ? Expression::apply(Operation::sign, {u}) : 1.0);
  const Expression rate = counts_outflow ? magnitude(normal_part(carried)) : inflow;
  if (rate.is(0) || !space_.mesh.ranks.any(!facets.empty())) return;
  leaks_.push_back(
      {facets,
       is_flux,
       Form({{choice(Expression::apply(Operation::less, {1e-3 * size, rate}), rate, 0.0)}}),
       {space_, problem_.fields.size(), space_.degree, facets}});
}

std::optional<std::string> OpenSides::follow(const Instant& at, double& passed) {
  Leak* worst = nullptr;
  double most = 0;
  for (Leak& leak : leaks_) {
    const double rate = leak.assembler.integral(leak.rate, at);
    if (rate > 0) passed += rate * at.dt;
    if (rate > most) std::tie(worst, most) = std::pair(&leak, rate);
  }
  if (worst == nullptr || passed <= harmless_) return std::nullopt;
  const Field& field = problem_.fields[field_];
  const Expression held =
      amount_of(field, field_).value_or(field.capacity.value * variables::of({field_, 0}));
  harmless_ =
      Assembler(space_, problem_.fields.size(), 2 * space_.degree).integral(magnitude(held), at) /
      100;
  if (passed <= harmless_) return std::nullopt;
  std::string text = warning(*worst, at);
  leaks_.clear();
  return text;
}

std::string OpenSides::warning(Leak& leak, const Instant& at) const {
  // A group has its tag for a name too, and a word is preferred.
  std::tuple<double, bool, std::string> side{0, false, "a side in no group"};
  for (const auto& [name, facets] : space_.mesh.boundaries) {
    Assembler part(space_, problem_.fields.size(), space_.degree, shared_with(facets, leak.facets));
    const double rate = name == "all" ? 0 : part.integral(leak.rate, at);
    if (rate > 0)
      side = std::max(side, {rate, name.find_first_not_of("0123456789") != std::string::npos,
                             "the side '" + input::excerpt(name) + "'"});
  }
  const Field& field = problem_.fields[field_];
  const auto& components = leak.is_flux ? field.flux : field.velocity;
  const std::string& place =
      std::ranges::find_if(components, [](const auto& c) { return !c.value.is(0); })->place;
  if (leak.is_flux)
    return fmt::format(
        "{}: this carries {} through {}, which is open to it; for a closed wall give total_flux = "
        "0 "
        "there, for an outlet neumann = 0, and for an inlet dirichlet or total_flux",
        place, field.name, std::get<2>(side));
  return fmt::format(
      "{}: {} flows in through {}, where no [[boundary]] entry says what comes in, and that can "
      "grow "
      "without bound; give dirichlet or total_flux there",
      place, field.name, std::get<2>(side));
}

}  // namespace stagecraft::runtime
