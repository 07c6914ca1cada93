// Whether the mesh sees what the formulas say.
#pragma once
#include <span>
#include <string>
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

/// A warning for each formula whose integral the quadrature points, or for initial values the
/// nodes, get clearly wrong. Those that depend on t are looked at in between some of the stops.
[[nodiscard]] std::vector<std::string> unresolved_data(const Problem& problem, const Space& space,
                                                       const std::vector<double>& stops);

/// The same check, but also of each term of a sum alone, as a spike on a plateau adds little to its
/// integral, and of all data on the sides. It gives the first formula that fails, and where.
[[nodiscard]] std::optional<Placed<Point>> missed_feature(const Problem& problem,
                                                          const Space& space,
                                                          const std::vector<double>& stops);

/// A warning, by the formula's place, for each diffusion or capacity that changes with the fields
/// in between the quadrature points of this solution.
[[nodiscard]] std::vector<Placed<std::string>> unresolved_fronts(const Problem& problem,
                                                                 const Space& space, double t,
                                                                 std::span<const double> u);

}  // namespace stagecraft::runtime
