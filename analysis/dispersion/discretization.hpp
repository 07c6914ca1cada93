#pragma once
#include <array>
#include <optional>
#include <string_view>

#include "runtime/discretization/problem.hpp"

namespace stagecraft::analysis {

enum class SpaceKind { exact, p1, p1_lumped, p2, q1, central, upwind, compact };
inline constexpr std::array<std::string_view, 8> space_names{
    "exact", "P1", "P1-lumped", "P2", "Q1", "central", "upwind", "compact"};

using runtime::Stabilization;
using runtime::stabilization_names;

/// How u_t + a·grad u = nu laplace u is discretized on a uniform periodic mesh of cells of width h.
struct Discretization {
  SpaceKind space = SpaceKind::p1;
  Stabilization stabilization = Stabilization::none;
  double angle = 0;  ///< between the flow and the x axis, in degrees; only Q1 is two-dimensional
};

/// c = |a| dt / h and d = nu dt / h^2
struct StepNumbers {
  double courant = 0;
  double diffusion = 0;
};

/// What stays fixed as the Courant number varies: the Peclet number c / d if given, else d.
struct Regime {
  double diffusion = 0;
  std::optional<double> peclet = {};

  [[nodiscard]] StepNumbers at(double courant) const {
    return {courant, peclet ? courant / *peclet : diffusion};
  }
  [[nodiscard]] bool is_pure_convection() const { return at(1).diffusion == 0; }
};

}  // namespace stagecraft::analysis
