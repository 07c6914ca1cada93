#pragma once
#include "runtime/discretization/cell_system.hpp"

namespace stagecraft::runtime {

/// Solves with M - gamma J of a CellSystem, in the first of three ways that works: by iterating on
/// its product, and by static condensation in single and then in double precision.
template <class Scalar>
class CellFactors {
 public:
  CellFactors(CellSystem& system, const SparseSolver& solver, bool iterates)
      : system_(system), solver_(solver), way_(iterates ? Way::iteration : Way::single) {}

  /// A solve may leave this relative residual. Both are false if no way is left.
  [[nodiscard]] bool update(Scalar gamma, const Instant& at, double allowed);
  [[nodiscard]] bool solve(std::span<Scalar> r);

  [[nodiscard]] Scalar gamma() const { return gamma_; }
  [[nodiscard]] Instant instant() const { return {t_, u_}; }

 private:
  enum class Way { iteration, single, full };

  bool prepare_iteration();
  bool condense();

  CellSystem& system_;
  const SparseSolver& solver_;
  Way way_;
  Scalar gamma_ = 0;
  double t_ = 0;
  std::vector<double> u_;
  double allowed_ = 0;
  Iteration<Scalar> iteration_;
  std::vector<Scalar> prescribed_;
  std::unique_ptr<CondensedLu<Scalar>> lu_;
};

}  // namespace stagecraft::runtime
