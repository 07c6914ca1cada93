#pragma once
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

/// Exact for u u_x times a test function, on straight cells. Above degree 2, where those points are
/// dear, linear terms get a rule that is exact for a linear coefficient. Discontinuous elements
/// have their boundary data under the integral too, and get a point more.
[[nodiscard]] inline std::size_t quadrature_degree(const Problem& problem) {
  return (problem.degree > 2 && problem.has_linear_terms ? 2 * problem.degree + 1
                                                         : 3 * problem.degree) +
         (problem.discontinuous ? 2 : 0) + static_cast<std::size_t>(problem.coordinates.value);
}

[[nodiscard]] Form mass_form(std::size_t fields);

/// With the capacities that are plain, and 1 for the others.
[[nodiscard]] Form capacity_form(const std::vector<Field>& fields);

/// How much of the field a unit of volume holds. Nothing if its capacity varies, as that has no
/// integral.
[[nodiscard]] std::optional<Expression> amount_of(const Field& field, std::size_t f);

/// flux·n, and velocity·n u: what each carries out through a side.
[[nodiscard]] Expression flux_outflow(const Field& field);
[[nodiscard]] Expression velocity_outflow(const Field& field, std::size_t f);

/// What a condition that is not Dirichlet's adds to outflow_form: diffusion du/dn.
[[nodiscard]] Expression natural_inflow(const Field& field, const BoundaryCondition& condition);

/// The divergence's term that curved coordinates add, for a vector with this radial part.
[[nodiscard]] Expression radial_divergence(Coordinates coordinates, const Expression& radial);

/// One component of diffusion grad u.
[[nodiscard]] Expression diffusive_flux(const Field& field, std::size_t f, std::size_t axis);

/// source - reaction u - velocity·grad u: the part of u_t that is not a divergence.
[[nodiscard]] Expression local_rate(const Field& field, std::size_t f);

/// u_t without diffusion, point by point.
[[nodiscard]] Expression convective_rate(const Field& field, std::size_t f);

/// The velocity with which a small disturbance of the field travels.
[[nodiscard]] std::vector<Expression> wave_velocity(const Field& field, std::size_t f);

/// Galerkin's, over the cells. Diffusion and flux are integrated by parts. With outflow_form on the
/// outer sides, that leaves zero diffusive flux as the natural condition.
[[nodiscard]] Form cell_form(const std::vector<Field>& fields);
[[nodiscard]] Form outflow_form(const std::vector<Field>& fields);

}  // namespace stagecraft::runtime
