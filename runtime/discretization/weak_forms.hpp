#pragma once
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

/// Exact for u u_x times a test function, on straight cells. Discontinuous elements have their
/// boundary data under the integral too, and get a point more.
[[nodiscard]] inline std::size_t quadrature_degree(const Space& space) {
  return 3 * space.degree + (space.discontinuous ? 2 : 0);
}

[[nodiscard]] Form mass_form(std::size_t fields);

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
