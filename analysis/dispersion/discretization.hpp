#pragma once
#include <array>
#include <optional>
#include <string>
#include <vector>

#include "runtime/discretization/problem.hpp"

namespace stagecraft::analysis {

/// Continuous elements on a line or on squares, discontinuous ones on a line, and differences.
enum class SpaceKind { exact, line, lumped, square, discontinuous, central, upwind, compact };

using runtime::Stabilization;
using runtime::stabilization_names;

/// How u_t + a·grad u = nu laplace u is discretized on a uniform periodic mesh of cells of width h.
struct Discretization {
  SpaceKind space = SpaceKind::line;
  Stabilization stabilization = Stabilization::none;
  double angle = 0;  ///< between the flow and the x axis, in degrees; only for squares
  std::size_t degree = 1;

  /// "P4"
  [[nodiscard]] std::string name() const;
  [[nodiscard]] std::size_t dimension() const { return space == SpaceKind::square ? 2 : 1; }
  [[nodiscard]] bool has_elements() const {
    return space >= SpaceKind::line && space <= SpaceKind::discontinuous;
  }
  /// Of those that a cell owns. Each is a branch of the waves.
  [[nodiscard]] std::size_t unknowns_on_axis() const {
    return space == SpaceKind::discontinuous ? degree + 1 : degree;
  }
  [[nodiscard]] std::size_t unknowns() const {
    return dimension() == 2 ? degree * degree : unknowns_on_axis();
  }
  /// One, or the two of P2: they have closed forms, and join up without gaps.
  [[nodiscard]] bool has_few_branches() const {
    return unknowns() <= 2 && space != SpaceKind::discontinuous;
  }
};

/// Each space that can be analysed, with no stabilization.
[[nodiscard]] std::vector<Discretization> all_spaces();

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
