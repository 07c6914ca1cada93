#pragma once
#include <Eigen/SparseCore>
#include <span>

namespace stagecraft::runtime {

/// By rows, so that a product needs no scatter, and a rank can own whole rows.
template <class Scalar = double>
using SparseMatrix = Eigen::SparseMatrix<Scalar, Eigen::RowMajor>;

/// Newton needs only an approximate Jacobian, and sqrt(u) has no slope at 0.
inline void drop_infinite_entries(SparseMatrix<>& matrix) {
  matrix.coeffs() = matrix.coeffs().isFinite().select(matrix.coeffs(), 0.0);
}

[[nodiscard]] inline auto as_vector(std::span<const double> v) {
  return Eigen::Map<const Eigen::VectorXd>(v.data(), std::ssize(v));
}
[[nodiscard]] inline auto as_mutable_vector(std::span<double> v) {
  return Eigen::Map<Eigen::VectorXd>(v.data(), std::ssize(v));
}

}  // namespace stagecraft::runtime
