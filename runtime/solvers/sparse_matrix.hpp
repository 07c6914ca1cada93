#pragma once
#include <Eigen/SparseCore>
#include <span>

namespace stagecraft::runtime {

/// By rows, so that a product needs no scatter, and a rank can own whole rows.
template <class Scalar = double>
using SparseMatrix = Eigen::SparseMatrix<Scalar, Eigen::RowMajor>;

/// Sparse matrices count in int.
[[nodiscard]] constexpr std::size_t index(int k) { return static_cast<std::size_t>(k); }

/// Where a compressed matrix has its entries.
struct Pattern {
  std::span<const int> starts;
  std::span<const int> columns;

  template <class Scalar>
  explicit Pattern(const SparseMatrix<Scalar>& matrix)
      : starts(matrix.outerIndexPtr(), static_cast<std::size_t>(matrix.rows()) + 1),
        columns(matrix.innerIndexPtr(), index(starts.back())) {}

  [[nodiscard]] std::size_t rows() const { return starts.size() - 1; }
  [[nodiscard]] std::span<const int> row(std::size_t k) const {
    return columns.subspan(index(starts[k]), index(starts[k + 1] - starts[k]));
  }
};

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
