#pragma once
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

struct FieldSummary {
  std::string name;
  double min = 0;  ///< this, max and error_max are over the nodes
  double max = 0;
  double integral = 0;
  std::optional<double> error_max = {};
  std::optional<double> error_l2 = {};
  std::vector<double> probes = {};
  std::vector<std::pair<std::string, double>> fluxes = {};  ///< the inflow through named sides
  std::optional<double> error_sampled = {};  ///< the largest at the nodes and between them
};

/// Of what a field holds: change = sides + sources + rest.
struct FieldBalance {
  std::string name;
  double since = 0;
  double change = 0;
  double sides = 0;
  double sources = 0;
  std::optional<double> rest = {};  ///< nothing if `sides` is only what the others leave
};

/// Two sides that are joined.
struct PeriodicLink {
  Point from{};  ///< the centre of one
  Point to{};
};

struct Output {
  double t = 0;
  std::vector<FieldSummary> fields = {};
};

/// Those between mere points or edges are left out.
[[nodiscard]] std::vector<PeriodicLink> periodic_links(const Problem& problem);

[[noreturn]] void refuse_probe(const Placed<Point>& probe, std::size_t dimension);

/// @throws InputError if a probe lies outside the mesh.
[[nodiscard]] std::vector<Interpolation> locate_probes(const Problem& problem, const Space& space);

/// @throws InputError if the exact solution is not finite.
[[nodiscard]] Output measure(const Problem& problem, const Space& space,
                             const std::vector<Interpolation>& probes, double t,
                             std::span<const double> u);

}  // namespace stagecraft::runtime
