#include "runtime/solvers/iteration.hpp"

#include <Eigen/IterativeLinearSolvers>
#include <limits>

#include "runtime/solvers/trial.hpp"

namespace stagecraft::runtime {
template <class Scalar>
struct IterationView;
}

template <class Scalar>
struct Eigen::internal::traits<stagecraft::runtime::IterationView<Scalar>>
    : traits<Eigen::SparseMatrix<Scalar>> {};

namespace stagecraft::runtime {

/// As Eigen wants its matrix and its preconditioner.
template <class Entry>
struct IterationView : Eigen::EigenBase<IterationView<Entry>> {
  using Scalar = Entry;
  using RealScalar = double;
  using StorageIndex = int;
  // NOLINTBEGIN(readability-identifier-naming): Eigen's
  static constexpr int ColsAtCompileTime = Eigen::Dynamic;
  static constexpr int MaxColsAtCompileTime = Eigen::Dynamic;
  static constexpr bool IsRowMajor = false;
  // NOLINTEND(readability-identifier-naming)
  const Iteration<Scalar>* iteration = nullptr;

  [[nodiscard]] Eigen::Index rows() const { return iteration->matrix().rows(); }
  [[nodiscard]] Eigen::Index cols() const { return rows(); }
  Eigen::VectorX<Scalar> operator*(const Eigen::VectorX<Scalar>& x) const {
    return iteration->times(x);
  }

  void compute(const IterationView& matrix) { iteration = matrix.iteration; }
  [[nodiscard]] static Eigen::ComputationInfo info() { return Eigen::Success; }
  [[nodiscard]] Eigen::VectorX<Scalar> solve(const Eigen::VectorX<Scalar>& x) const {
    return iteration->preconditioned(x);
  }
};

template <class Scalar>
bool Iteration<Scalar>::prepare(SparseMatrix<Scalar> matrix, Product product) {
  matrix_.swap(matrix);
  product_ = std::move(product);
  scales_.resize(matrix_.rows());
  for (Eigen::Index i = 0; i < matrix_.rows(); ++i) scales_(i) = 1 / matrix_.row(i).norm();
  factors_.compute(matrix_);
  return scales_.allFinite();
}

template <class Scalar>
Eigen::VectorX<Scalar> Iteration<Scalar>::times(const Eigen::VectorX<Scalar>& x) const {
  Eigen::VectorX<Scalar> out(x.size());
  if (product_) {
    const auto size = static_cast<std::size_t>(x.size());
    product_({x.data(), size}, {out.data(), size});
  } else {
    out.noalias() = matrix_ * x;
  }
  out.array() *= scales_;
  return out;
}

template <class Scalar>
Eigen::VectorX<Scalar> Iteration<Scalar>::preconditioned(const Eigen::VectorX<Scalar>& x) const {
  return factors_.solve(x.array() * scales_.inverse());
}

template <class Scalar>
bool Iteration<Scalar>::solve(std::span<Scalar> r, double tolerance) const {
  constexpr double least_residual = 1e-14;
  tolerance = std::max(tolerance, least_residual);
  Eigen::Map<Eigen::VectorX<Scalar>> given(r.data(), std::ssize(r));
  Eigen::VectorX<Scalar> load = given.array() * scales_;
  const double size = load.unaryExpr(&quick_length<Scalar>).maxCoeff();
  if (!load.allFinite()) return true;
  if (size < std::numeric_limits<double>::min()) {
    given = load;
    return true;
  }
  load *= 1 / size;
  IterationView<Scalar> view;
  view.iteration = this;
  Eigen::BiCGSTAB<IterationView<Scalar>, IterationView<Scalar>> method(view);
  const Eigen::VectorX<Scalar> x =
      method.setMaxIterations(1000).setTolerance(tolerance).solve(load);
  if (!((times(x) - load).norm() < 4 * tolerance * load.norm() + 1e-13 * x.norm())) return false;
  given = size * x;
  return true;
}

template class Iteration<double>;
template class Iteration<std::complex<double>>;

}  // namespace stagecraft::runtime
