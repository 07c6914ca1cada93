// What discontinuous elements add to cell_form: symmetric interior penalty for diffusion, with the
// weight 10 p^2 / h, and upwinding for convection.
#pragma once
#include "runtime/discretization/problem.hpp"

namespace stagecraft::runtime {

/// For h = 1.
[[nodiscard]] constexpr double interior_penalty(std::size_t degree) {
  return 10.0 * static_cast<double>(degree * degree);
}

/// Over the faces between cells. The neighbour's fields are numbered after the cell's own.
[[nodiscard]] Form face_form(const Problem& problem);

/// Over the sides with a Dirichlet condition, on top of outflow_form.
[[nodiscard]] Form weak_dirichlet_form(const Problem& problem, const BoundaryCondition& condition);

}  // namespace stagecraft::runtime
