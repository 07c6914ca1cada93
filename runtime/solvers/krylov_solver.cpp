#include "runtime/solvers/krylov_solver.hpp"

#include <Eigen/IterativeLinearSolvers>
#include <cmath>
#include <limits>
#include <vector>

namespace stagecraft::runtime {
namespace {

/// ILU(0), as a preconditioner for Eigen. Eigen's own, with a threshold, takes longer to set up
/// than the solves that it saves.
template <class Scalar>
class IncompleteLu {
 public:
  template <class Matrix>
  void compute(const Matrix& matrix) {
    n_ = static_cast<int>(matrix.rows());
    starts_ = matrix.outerIndexPtr();
    columns_ = matrix.innerIndexPtr();
    values_.assign(matrix.valuePtr(), matrix.valuePtr() + starts_[n_]);
    diagonals_.resize(index(n_));
    std::vector<Scalar*> in_row(index(n_));
    for (int i = 0; i < n_; ++i) {
      for (int k = starts_[i]; k < starts_[i + 1]; ++k)
        in_row[index(columns_[k])] = &values_[index(k)];
      int k = starts_[i];
      for (; columns_[k] < i; ++k) {
        const int pivot = diagonals_[index(columns_[k])];
        const Scalar share = values_[index(k)] =
            quick_product(values_[index(k)], values_[index(pivot)]);
        for (int j = pivot + 1; j < starts_[columns_[k] + 1]; ++j) {
          if (Scalar* const entry = in_row[index(columns_[j])])
            *entry -= quick_product(share, values_[index(j)]);
        }
      }
      diagonals_[index(i)] = k;
      values_[index(k)] = quick_inverse(values_[index(k)]);
      for (k = starts_[i]; k < starts_[i + 1]; ++k) in_row[index(columns_[k])] = nullptr;
    }
  }

  [[nodiscard]] static Eigen::ComputationInfo info() { return Eigen::Success; }

  [[nodiscard]] Eigen::VectorX<Scalar> solve(Eigen::VectorX<Scalar> x) const {
    for (int i = 0; i < n_; ++i) {
      Scalar sum = x(i);
      for (int k = starts_[i]; k < diagonals_[index(i)]; ++k)
        sum -= quick_product(values_[index(k)], x(columns_[k]));
      x(i) = sum;
    }
    for (int i = n_; i-- > 0;) {
      Scalar sum = x(i);
      for (int k = starts_[i + 1] - 1; k > diagonals_[index(i)]; --k)
        sum -= quick_product(values_[index(k)], x(columns_[k]));
      x(i) = quick_product(sum, values_[index(diagonals_[index(i)])]);
    }
    return x;
  }

 private:
  int n_ = 0;
  const int* starts_ = nullptr;
  const int* columns_ = nullptr;
  std::vector<int> diagonals_;
  std::vector<Scalar> values_;
};

template <class Scalar>
class KrylovSolver final : public SparseLu<Scalar> {
 public:
  explicit KrylovSolver(std::function<std::unique_ptr<SparseLu<Scalar>>()> direct)
      : make_direct_(std::move(direct)) {
    iteration_.setMaxIterations(1000);
  }

  bool factor(const SparseMatrix<Scalar>& matrix) override {
    // With rows of one size, the residual counts alike on small and large cells.
    matrix_ = matrix;
    scales_.resize(matrix.rows());
    for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
      scales_(i) = 1 / matrix_.row(i).norm();
      matrix_.row(i) *= scales_(i);
    }
    if (direct_) return direct_->factor(matrix_);
    iteration_.compute(matrix_);
    return scales_.allFinite();
  }

  void solve(std::span<Scalar> r) override {
    Eigen::Map<Eigen::VectorX<Scalar>> load(r.data(), std::ssize(r));
    load.array() *= scales_.array();
    if (!direct_) {
      const double size = load.cwiseAbs().maxCoeff();
      if (size < std::numeric_limits<double>::min() || !load.allFinite()) return;
      load *= 1 / size;
      const Eigen::VectorX<Scalar> x = iteration_.setTolerance(tolerance_).solve(load);
      if ((matrix_ * x - load).norm() < 4 * tolerance_ * load.norm() + 1e-13 * x.norm()) {
        load = size * x;
        return;
      }
      load *= size;
      direct_ = make_direct_();
      if (!direct_->factor(matrix_)) load.setConstant(std::numeric_limits<double>::quiet_NaN());
      if (!load.allFinite()) return;
    }
    direct_->solve(r);
  }

  void allow_residual(double share) override { tolerance_ = std::max(share, least_residual); }

 private:
  static constexpr double least_residual = 1e-14;

  std::function<std::unique_ptr<SparseLu<Scalar>>()> make_direct_;
  std::unique_ptr<SparseLu<Scalar>> direct_;
  SparseMatrix<Scalar> matrix_;
  Eigen::VectorXd scales_;
  Eigen::BiCGSTAB<SparseMatrix<Scalar>, IncompleteLu<Scalar>> iteration_;
  double tolerance_ = least_residual;
};

}  // namespace

template <class Scalar>
std::unique_ptr<SparseLu<Scalar>> krylov_solver(
    std::function<std::unique_ptr<SparseLu<Scalar>>()> direct) {
  return std::make_unique<KrylovSolver<Scalar>>(std::move(direct));
}

template std::unique_ptr<SparseLu<double>> krylov_solver(
    std::function<std::unique_ptr<SparseLu<double>>()>);
template std::unique_ptr<SparseLu<std::complex<double>>> krylov_solver(
    std::function<std::unique_ptr<SparseLu<std::complex<double>>>()>);

}  // namespace stagecraft::runtime
