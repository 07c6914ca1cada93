#include "runtime/simulation/side_flux.hpp"

#include <algorithm>

#include "runtime/discretization/data_checks.hpp"
#include "runtime/discretization/face_forms.hpp"
#include "runtime/discretization/weak_forms.hpp"
#include "runtime/fem/facets.hpp"

namespace stagecraft::runtime {
namespace {

/// diffusion du/dn on the sides of a condition. For a strong Dirichlet one it is only a first
/// guess.
Expression diffusive_inflow(const Problem& problem, const BoundaryCondition& side) {
  const Field& field = problem.fields[side.field];
  if (side.alpha) return natural_inflow(field, side);
  if (problem.discontinuous) return weak_dirichlet_form(problem, side).terms.at(0).coefficient;
  std::vector<Expression> flux;
  flux.reserve(problem.dimension());
  for (std::size_t axis = 0; axis < problem.dimension(); ++axis)
    flux.push_back(diffusive_flux(field, side.field, axis));
  return normal_part(flux);
}

}  // namespace

std::vector<std::vector<std::size_t>> cells_around(const Space& space,
                                                   const std::vector<std::size_t>& dofs) {
  std::vector<char> is_marked(space.size());
  for (const std::size_t dof : dofs) is_marked[dof] = 1;
  std::vector<std::vector<std::size_t>> cells(space.blocks.size());
  for (std::size_t b = 0; b < cells.size(); ++b) {
    if (space.mesh.blocks[b].is_ghost) continue;
    for (std::size_t cell = 0, count = space.mesh.blocks[b].size(); cell < count; ++cell) {
      if (std::ranges::any_of(space.blocks[b].cell_dofs(cell),
                              [&](std::size_t dof) { return is_marked[dof] != 0; }))
        cells[b].push_back(cell);
    }
  }
  return cells;
}

SideFlux::SideFlux(const Problem& problem, const Space& space, std::size_t field,
                   const std::optional<std::vector<Facet>>& chosen)
    : field_(field),
      fields_(problem.fields.size()),
      stride_(amount_of(problem.fields[field], field) ? 1 : 2) {
  const std::vector<std::vector<Facet>> governed = governed_sides(problem, space.mesh);
  const std::vector<Facet>& outer = space.mesh.boundaries.at("all");
  const auto is_strong = [&](const BoundaryCondition& side) {
    return !side.alpha && !problem.discontinuous;
  };
  std::vector<Facet> dirichlet;
  for (std::size_t k = 0; k < governed.size(); ++k) {
    if (problem.boundaries[k].field == field && is_strong(problem.boundaries[k]))
      std::ranges::copy(governed[k], std::back_inserter(dirichlet));
  }
  if (space.mesh.ranks.any(!dirichlet.empty()))
    add_cells(problem, space, set_shares(space, dirichlet, chosen));
  const Expression share = has_dirichlet_nodes() ? variables::of({fields_, 0}) : 0.0;
  const auto add = [&](const Expression& integrand, const std::vector<Facet>& facets) {
    if (!facets.empty())
      rest_.add(integrand,
                [&] { return Assembler(space, fields_, quadrature_degree(problem), facets); });
  };
  // `gain` is in the equations of these facets' nodes, and `more` is not.
  const auto add_part = [&](const Expression& gain, const Expression& more,
                            const std::vector<Facet>& facets) {
    if (!chosen) return add(gain * (1.0 - share) + more, facets);
    add(gain + more, shared_with(facets, *chosen));
    add(-gain * share, facets);
  };
  const Expression carried = -velocity_outflow(problem.fields[field], field);
  // Over all sides the shares are 1 on the Dirichlet ones, so that any gain there cancels.
  add_part(-flux_outflow(problem.fields[field]), carried,
           chosen ? outer : without(outer, dirichlet));
  for (std::size_t k = 0; k < governed.size(); ++k) {
    const BoundaryCondition& side = problem.boundaries[k];
    if (side.field != field) continue;
    if (chosen || !is_strong(side)) {
      add_part(diffusive_inflow(problem, side), 0.0, governed[k]);
    } else if (!side.value.value.is(0)) {
      add(carried, shared_with(governed[k], outer));
    }
  }
}

std::vector<std::size_t> SideFlux::set_shares(const Space& space,
                                              const std::vector<Facet>& dirichlet,
                                              const std::optional<std::vector<Facet>>& chosen) {
  known_.resize(stride_ * space.size());
  const std::vector<Facet> own = chosen ? shared_with(dirichlet, *chosen) : dirichlet;
  std::vector<std::size_t> nodes = space.sharing.with_copies(dofs_on(space, own));
  for (const std::size_t dof : nodes) known_[dof * stride_] = 1;
  if (!chosen) return nodes;
  std::vector<double> counts(2 * space.size());  // of own and of all facets
  for (std::size_t k = 0; k < 2; ++k) {
    for (const Facet& facet : k == 0 ? own : dirichlet) {
      for (const std::size_t dof : dofs_on(space, {facet})) ++counts[2 * dof + k];
    }
  }
  space.sharing.add(counts);
  for (const std::size_t dof : nodes) known_[dof * stride_] = counts[2 * dof] / counts[2 * dof + 1];
  return nodes;
}

void SideFlux::add_cells(const Problem& problem, const Space& space,
                         const std::vector<std::size_t>& nodes) {
  const Field& field = problem.fields[field_];
  Assembler cells(space, fields_, quadrature_degree(problem), cells_around(space, nodes));
  const Expression share = variables::of({fields_, 0});
  Expression lack = -local_rate(field, field_) * share;
  for (std::size_t axis = 0; axis < problem.dimension(); ++axis)
    lack = lack + (diffusive_flux(field, field_, axis) - field.flux[axis].value) *
                      variables::of({fields_, axis + 1});
  if (const auto amount = amount_of(field, field_)) {
    held_.add(*amount * share, [&] { return cells; });
  } else {
    lack = lack + field.capacity.value * variables::of({fields_ + 1, 0}) * share;
  }
  rest_.add(lack, [&] { return cells; });
  for (const PointSource& source : problem.point_sources) {
    if (source.field == field_)
      rest_.add(-source.rate.value * share,
                [&] { return source_assembler(source, space, fields_); });
  }
}

double SideFlux::rest(double t, std::span<const double> u, std::span<const double> rates) {
  for (std::size_t k = 0; stride_ == 2 && k < known_.size() / 2; ++k)
    known_[2 * k + 1] = rates[k * fields_ + field_];
  return rest_({t, u, known_});
}

}  // namespace stagecraft::runtime
