#pragma once
#include <memory>
#include <span>
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/fem/assembler.hpp"
#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {

/// What stabilization adds to Galerkin's equations: with u_t = rho(t, u) in its strong form, the
/// integral of P v (u_t - rho) inside the cells, that is S u' - g(t, u).
///
/// For SUPG, P = tau a·grad; for least squares, P = a·grad - diffusion : grad grad. The exact
/// solution leaves no residual whatever P is, so P can be frozen for the length of a step. On
/// ranks, S and g are those of this rank's cells.
class Stabilizer {
 public:
  /// The space must outlive the stabilizer.
  Stabilizer(const Problem& problem, const Space& space, const SparseMatrix<>& pattern,
             const SparseSolver& solver);

  /// Takes P at this time and state. False if that changes nothing.
  bool freeze(double t, double dt, std::span<const double> u);

  [[nodiscard]] const SparseMatrix<>& tested_mass() const { return tested_mass_; }  ///< S
  void add_slope(double t, std::span<const double> u, std::span<double> out);       ///< g
  void add_jacobian(double t, std::span<const double> u, SparseMatrix<>& out);

  /// Inside a linear element the divergence of the diffusive flux vanishes, which would spoil the
  /// phase. There it is taken from the flux's projection onto the space. That part of g couples all
  /// unknowns, so the Jacobian leaves it out.
  [[nodiscard]] bool recovers_diffusion() const { return projection_ != nullptr; }

 private:
  [[nodiscard]] Instant instant(double t, std::span<const double> u) const {
    return {t, u, known_, frozen_t_, dt_};
  }

  std::size_t fields_;
  const Sharing& sharing_;
  Assembler assembler_;
  Form mass_form_;
  Form slope_;
  Form derivative_;
  std::vector<Form> fluxes_;  ///< by axis
  std::unique_ptr<SparseLu<double>> projection_;
  SparseMatrix<> tested_mass_;
  /// At each degree of freedom: the frozen fields, then their recovered fluxes along each axis.
  std::vector<double> known_;
  std::vector<double> flux_;
  double frozen_t_ = 0;
  double dt_ = 0;
  bool is_frozen_ = false;
};

}  // namespace stagecraft::runtime
