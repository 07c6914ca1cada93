#pragma once
#include <array>
#include <string>
#include <vector>

#include "runtime/petsc/preconditioner.hpp"

namespace stagecraft::runtime {

/// What the solvers of one run have learnt and done.
struct SolverLog {
  /// Of each rung, for real and for complex matrices: the mildest that it has failed on, by its
  /// mass share.
  std::array<std::array<double, rung_count>, 2> failures{};
  std::vector<std::string> methods;  ///< as they were first used
  std::size_t iterations = 0;
  bool has_factored = false;  ///< with MUMPS, after all else failed
};

/// Solves with the sum of the ranks' matrices, by a Krylov method. Where a preconditioner is too
/// slow it takes the next, and later matrices that are no milder start there. The arguments must
/// outlive it.
[[nodiscard]] SparseSolver rank_solver(const SharedSpace& shared, const Problem& problem,
                                       SolverLog& log);

}  // namespace stagecraft::runtime
