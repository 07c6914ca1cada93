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
};

struct Output {
  double t = 0;
  std::vector<FieldSummary> fields = {};
};

[[noreturn]] void refuse_probe(const Placed<Point>& probe, std::size_t dimension);

/// @throws InputError if a probe lies outside the mesh.
[[nodiscard]] std::vector<Interpolation> locate_probes(const Problem& problem, const Space& space);

/// @throws InputError if the exact solution is not finite.
[[nodiscard]] Output measure(const Problem& problem, const Space& space,
                             const std::vector<Interpolation>& probes, double t,
                             std::span<const double> u);

}  // namespace stagecraft::runtime
