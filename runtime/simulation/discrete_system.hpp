#pragma once
#include <memory>
#include <span>
#include <vector>

#include <stagecraft/types.hpp>

#include "runtime/fem/assembler.hpp"
#include "runtime/simulation/problem.hpp"
#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {

/// A problem's Galerkin discretization M u' = f(t, u), as a system for the stepper.
class DiscreteSystem {
 public:
  template <class Scalar>
  class Factors {
   public:
    explicit Factors(DiscreteSystem& system)
        : system_(&system), lu_(system.solver_.make<Scalar>()) {}
    void update(Scalar gamma, double t, std::span<const double> u);
    void operator()(std::span<Scalar> r) { lu_->solve(r); }

   private:
    DiscreteSystem* system_;
    std::unique_ptr<SparseLu<Scalar>> lu_;
  };

  /// The space must outlive the system.
  /// @throws InputError if a condition names a boundary that the mesh does not have.
  DiscreteSystem(const Problem& problem, const Space& space, SparseSolver solver);

  bool linear = false;
  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(mass_.rows()); }
  [[nodiscard]] std::size_t interleaved_fields() const { return fields_; }
  void rhs(double t, std::span<const double> u, std::span<double> f);
  void mass(std::span<const double> v, std::span<double> out) const;
  const std::vector<Prescribed<>>& prescribed(double t);

  template <class Scalar>
  Factors<Scalar> factor(Scalar gamma, double t, std::span<const double> u) {
    Factors<Scalar> factors(*this);
    factors.update(gamma, t, u);
    return factors;
  }

  /// The factors of M (x) I - J (x) gammas for the coupled stages of a block, with the stages of
  /// each unknown side by side.
  [[nodiscard]] std::unique_ptr<SparseLu<double>> factor_coupled(const Eigen::MatrixXd& gammas,
                                                                 double t,
                                                                 std::span<const double> u);

  /// The largest prescribed value that a step has used.
  [[nodiscard]] double largest_prescribed() const { return largest_prescribed_; }

 private:
  /// The unknowns that one condition governs: a run of prescribed_.
  struct Boundary {
    std::size_t first = 0;
    std::vector<Point> points;
    Program value;
    Program rate;
  };

  /// One integral of f: over the cells, or over the sides that have one natural condition.
  struct Part {
    Assembler assembler;
    Form residual;
    Form derivative;
  };

  void assemble_residual(double t, std::span<const double> u, std::span<double> f);
  void assemble_jacobian(double t, std::span<const double> u);
  void add_part(const Assembler& assembler, const Form& residual);
  void add_dirichlet(const BoundaryCondition& condition, const std::vector<Facet>& facets,
                     const Space& space, double start);
  void locate_boundaries(const Problem& problem, const Space& space);
  const SparseMatrix<>& jacobian(double t, std::span<const double> u);
  /// Makes the prescribed unknowns' rows and columns those of the identity, then factors.
  template <class Scalar>
  void constrain_and_factor(SparseMatrix<Scalar>& matrix, SparseLu<Scalar>& lu) const;

  std::size_t fields_;
  SparseSolver solver_;
  std::vector<Part> parts_;
  SparseMatrix<> mass_;
  SparseMatrix<> jacobian_;
  double jacobian_t_ = 0;
  std::vector<double> jacobian_u_;   ///< where it was taken; all shifts ask for the same point
  std::vector<double> steady_load_;  ///< f(t, 0) of a linear problem, if t does not matter
  std::vector<Boundary> boundaries_;
  std::vector<Prescribed<>> prescribed_;
  std::vector<bool> is_prescribed_;
  bool boundaries_known_ = false;
  double largest_prescribed_ = 0;
};

}  // namespace stagecraft::runtime
