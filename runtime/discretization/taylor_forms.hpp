// The forms of Taylor-Galerkin schemes, in which the equation itself replaces u_tt.
#pragma once
#include <optional>

#include "runtime/discretization/problem.hpp"

namespace stagecraft::runtime {

struct TaylorForms {
  Form cells;
  Form sides;  ///< the outer ones
};

/// (v, u_tt) without diffusion, integrated by parts once.
[[nodiscard]] TaylorForms second_derivative_forms(const Problem& problem);

/// u_t + A(u) u_x = diffusion, with one field, and A not constant.
[[nodiscard]] bool is_conservation_law(const Problem& problem);

/// u_tt = (A^2 u_x)_x on a conservation law, to first order in time about the frozen state, which
/// is the field after u. It is linear in u.
[[nodiscard]] TaylorForms linearized_second_forms(const Problem& problem);

/// The convection of a conservation law, with the flux taken from one state in each cell, half a
/// step on. The cells need the midpoint rule. Nothing if `velocity` has no polynomial flux.
[[nodiscard]] std::optional<TaylorForms> midpoint_flux_forms(const Problem& problem);

}  // namespace stagecraft::runtime
