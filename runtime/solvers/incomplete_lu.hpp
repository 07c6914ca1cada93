#pragma once
#include <algorithm>
#include <vector>

#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {

/// ILU(0), which also serves as a preconditioner for Eigen. Eigen's own, with a threshold, takes
/// longer to set up than the solves that it saves. Its time is that of reading the factors, so they
/// may be kept as a shorter `Stored`; the arithmetic is always in `Scalar`.
template <class Scalar, class Stored = Scalar>
class IncompleteLu {
 public:
  template <class Matrix>
  void compute(const Matrix& matrix) {
    const int* const starts = matrix.outerIndexPtr();
    const int* const columns = matrix.innerIndexPtr();
    const auto n = static_cast<int>(matrix.rows());
    lower_.clear(index(starts[n] - n) / 2);
    upper_.clear(index(starts[n] - n) / 2);
    pivots_.clear();
    std::vector<Scalar> row(index(n));  // entries outside the pattern are never read
    for (int i = 0; i < n; ++i) {
      for (int k = starts[i]; k < starts[i + 1]; ++k) row[index(columns[k])] = matrix.valuePtr()[k];
      int k = starts[i];
      for (; columns[k] < i; ++k) {
        const std::size_t pivot = index(columns[k]);
        const Scalar share = quick_product(row[pivot], Scalar(pivots_[pivot]));
        lower_.add(columns[k], share);
        for (std::size_t j = upper_.starts[pivot]; j < upper_.starts[pivot + 1]; ++j)
          row[index(upper_.columns[j])] -= quick_product(share, Scalar(upper_.values[j]));
      }
      pivots_.push_back(Stored(quick_inverse(row[index(i)])));
      for (++k; k < starts[i + 1]; ++k) upper_.add(columns[k], row[index(columns[k])]);
      for (Triangle* part : {&lower_, &upper_})
        part->starts.push_back(static_cast<unsigned>(part->columns.size()));
    }
  }

  [[nodiscard]] static Eigen::ComputationInfo info() { return Eigen::Success; }

  /// Each row takes its nearest neighbour last, as that has only just been found.
  void solve_in_place(Scalar* x) const {
    for (std::size_t i = 0; i < pivots_.size(); ++i) {
      Scalar sum = x[i];
      for (std::size_t k = lower_.starts[i]; k < lower_.starts[i + 1]; ++k)
        sum -= lower_.term(k, x);
      x[i] = sum;
    }
    for (std::size_t i = pivots_.size(); i-- > 0;) {
      Scalar sum = x[i];
      for (std::size_t k = upper_.starts[i + 1]; k-- > upper_.starts[i];) sum -= upper_.term(k, x);
      x[i] = quick_product(sum, Scalar(pivots_[i]));
    }
  }

  [[nodiscard]] Eigen::VectorX<Scalar> solve(Eigen::VectorX<Scalar> x) const {
    solve_in_place(x.data());
    return x;
  }

 private:
  /// By rows, without the diagonal.
  struct Triangle {
    std::vector<unsigned> starts;
    std::vector<int> columns;
    std::vector<Stored> values;

    void clear(std::size_t room) {
      starts.assign(1, 0);
      columns.clear();
      values.clear();
      columns.reserve(room);
      values.reserve(room);
    }
    void add(int column, Scalar value) {
      columns.push_back(column);
      values.push_back(Stored(value));
    }
    [[nodiscard]] Scalar term(std::size_t k, const Scalar* x) const {
      return quick_product(Scalar(values[k]), x[columns[k]]);
    }
  };

  Triangle lower_;
  Triangle upper_;
  std::vector<Stored> pivots_;  ///< inverted
};

}  // namespace stagecraft::runtime
