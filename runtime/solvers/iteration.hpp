#pragma once
#include <functional>
#include <span>

#include "runtime/solvers/incomplete_lu.hpp"

namespace stagecraft::runtime {

/// BiCGSTAB, preconditioned by the ILU(0) of a matrix. That is either the system's own, or a sparse
/// likeness of a system that is known by its product.
template <class Scalar>
class Iteration {
 public:
  using Product = std::function<void(std::span<const Scalar>, std::span<Scalar>)>;

  /// False if a row is 0 or not finite.
  [[nodiscard]] bool prepare(SparseMatrix<Scalar> matrix, Product product = {});
  /// To this relative residual, or to round-off. If that fails, r is as it was.
  [[nodiscard]] bool solve(std::span<Scalar> r, double tolerance) const;

  [[nodiscard]] const SparseMatrix<Scalar>& matrix() const { return matrix_; }
  /// Of the system with scaled rows, and of its preconditioner.
  [[nodiscard]] Eigen::VectorX<Scalar> times(const Eigen::VectorX<Scalar>& x) const;
  [[nodiscard]] Eigen::VectorX<Scalar> preconditioned(const Eigen::VectorX<Scalar>& x) const;

 private:
  SparseMatrix<Scalar> matrix_;
  Product product_;
  Eigen::ArrayXd scales_;  ///< with rows of one size, the residual counts alike on all cells
  IncompleteLu<Scalar> factors_;
};

}  // namespace stagecraft::runtime
