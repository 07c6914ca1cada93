#pragma once
#include <span>
#include <vector>

#include "runtime/discretization/discrete_system.hpp"

namespace stagecraft::runtime {

/// Brings a field on linear elements within bounds and keeps its integral: each node hands its
/// excess to the neighbours that have room. After Shashkov and Wendroff, "The repair paradigm and
/// application to conservation laws". On ranks, each does so with the masses of its own cells, and
/// a shared node then takes the mean of its copies.
class Limiter {
 public:
  Limiter(const Problem& problem, const Setup& setup);

  void apply(std::span<double> u, Range bounds);

 private:
  /// On sign * u, which must stay below `top`.
  void cut(std::span<double> u, double sign, double top, double bottom);
  void hand_on(std::span<double> u, std::size_t node, double sign, double top);

  const DirichletValues& dirichlet_;
  SparseMatrix<> neighbours_;
  std::vector<double> masses_;
  const Space& space_;
  std::vector<double> shares_;  ///< of each node's whole mass; empty in one process
  std::vector<double> before_;
};

}  // namespace stagecraft::runtime
