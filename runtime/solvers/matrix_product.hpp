#pragma once
#include <vector>

#include "runtime/solvers/sparse_matrix.hpp"

namespace stagecraft::runtime {

/// A copy of a matrix for quick products. On a box the entries fill a few diagonals, which need no
/// indices and vectorise.
class MatrixProduct {
 public:
  MatrixProduct() = default;
  /// The matrix must outlive this, and not change.
  explicit MatrixProduct(const SparseMatrix<>& matrix);

  void operator()(std::span<const double> v, std::span<double> out) const;

 private:
  const SparseMatrix<>* matrix_ = nullptr;
  std::vector<int> offsets_;      ///< of the diagonals, rising
  std::vector<bool> is_regular_;  ///< by group of rows: it has no other entries
  std::vector<double> values_;    ///< [regular group][diagonal][row]
};

}  // namespace stagecraft::runtime
