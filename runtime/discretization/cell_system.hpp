#pragma once
#include <mutex>
#include <optional>

#include "runtime/discretization/discrete_system.hpp"
#include "runtime/fem/tensor_cells.hpp"
#include "runtime/solvers/condensed_lu.hpp"
#include "runtime/solvers/iteration.hpp"

namespace stagecraft::runtime {

/// M and J of continuous cubes of high degree, whose sparse matrices would have hundreds of entries
/// in a row. They are applied by sum factorization, and kept cell by cell only to be factored.
class CellSystem {
 public:
  /// One integral of J.
  struct Integral {
    TensorCells cells;
    Form form;
  };

  [[nodiscard]] static bool suits(const Problem& problem, const Setup& setup);

  /// `cells` is over all cells.
  CellSystem(const Problem& problem, const Setup& setup, const Assembler& cells,
             std::vector<Integral> slopes, bool is_linear);

  void times_mass(std::span<const double> v, std::span<double> out);
  /// Only if it is linear.
  void times_jacobian(std::span<const double> v, std::span<double> out);

  /// Sparse likenesses of M and J.
  struct Sketches {
    SparseMatrix<> mass;
    SparseMatrix<> slopes;
  };
  /// Like all that follows, it may be asked by several threads at once, for the same instant.
  const Sketches& sketches(const Instant& at);

  const Condensation& condensation();
  template <class Scalar>
  ShiftedCells<Scalar> shifted(Scalar gamma, const Instant& at);

  /// v -> (M - gamma J) v, with the prescribed unknowns' rows those of the identity. Those entries
  /// of v must be 0. What `at` points to must outlive it.
  template <class Scalar>
  typename Iteration<Scalar>::Product shifted_product(Scalar gamma, const Instant& at);

  [[nodiscard]] const DirichletValues& dirichlet() const { return dirichlet_; }

 private:
  /// Where something was last made.
  struct Stamp {
    double t = 0;
    std::vector<double> u;
  };

  bool renew(std::optional<Stamp>& stamp, const Instant& at) const;
  void apply(std::vector<Integral>& integrals, std::span<const double> v,
             std::span<double> out) const;
  SparseMatrix<> sketch(std::vector<Integral>& integrals, const Instant& at) const;
  void add_matrices(std::vector<Integral>& integrals, const Instant& at, CellMatrices& out);

  const Space& space_;
  const DirichletValues& dirichlet_;
  SparseSolver solver_;
  std::size_t fields_;
  bool is_linear_;
  std::vector<Integral> masses_;
  std::vector<Integral> slopes_;
  /// With vector forms, and work spaces of their own.
  std::vector<Integral> mass_products_;
  std::vector<Integral> slope_products_;

  std::mutex mutex_;
  Sketches sketches_;
  std::optional<Stamp> sketched_;
  std::optional<Condensation> condensation_;
  std::vector<std::size_t> nodes_;         ///< of a cell, the inner ones first
  std::vector<std::size_t> first_groups_;  ///< by block
  std::optional<CellMatrices> mass_matrices_;
  std::optional<CellMatrices> slope_matrices_;
  std::optional<Stamp> linearized_;
};

}  // namespace stagecraft::runtime
