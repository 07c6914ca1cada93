#pragma once
#include <memory>

#include "runtime/solvers/skeleton.hpp"
#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {

/// What all shifts share.
struct Condensation {
  CellLayout layout;
  std::vector<bool> is_prescribed;
  Skeleton skeleton;
  SparseSolver solver;  ///< for the skeleton
};

/// Static condensation: each cell's inner unknowns are eliminated by dense LU, and only the
/// skeleton is left to a sparse solver. Prescribed unknowns have the rows and columns of the
/// identity.
template <class Scalar>
class CondensedLu {
 public:
  CondensedLu() = default;
  CondensedLu(const CondensedLu&) = delete;
  CondensedLu& operator=(const CondensedLu&) = delete;
  virtual ~CondensedLu() = default;

  /// It does not pivot, so it tries a solve, and is false if that is not accurate: to
  /// round-off, or in single precision to about the `allowed` share.
  [[nodiscard]] virtual bool factor(const ShiftedCells<Scalar>& matrix, double allowed) = 0;
  virtual void solve(std::span<Scalar> r) = 0;
};

/// With a `Real` of float the cells' factors take half the memory. The plan must outlive it.
template <class Scalar, class Real>
[[nodiscard]] std::unique_ptr<CondensedLu<Scalar>> condensed_lu(const Condensation& plan);

}  // namespace stagecraft::runtime
