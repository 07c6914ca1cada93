#include "runtime/solvers/krylov_solver.hpp"

#include <algorithm>
#include <limits>

#include "runtime/solvers/iteration.hpp"

namespace stagecraft::runtime {
namespace {

template <class Scalar>
class KrylovSolver final : public SparseLu<Scalar> {
 public:
  explicit KrylovSolver(std::function<std::unique_ptr<SparseLu<Scalar>>()> direct)
      : make_direct_(std::move(direct)) {}

  bool factor(const SparseMatrix<Scalar>& matrix) override {
    return direct_ ? direct_->factor(matrix) : iteration_.prepare(matrix);
  }

  void solve(std::span<Scalar> r) override {
    if (!direct_) {
      if (iteration_.solve(r, tolerance_)) return;
      direct_ = make_direct_();
      const bool is_regular = direct_->factor(iteration_.matrix());
      iteration_ = {};
      if (!is_regular) {
        std::ranges::fill(r, std::numeric_limits<double>::quiet_NaN());
        return;
      }
    }
    direct_->solve(r);
  }

  void allow_residual(double share) override { tolerance_ = share; }

 private:
  std::function<std::unique_ptr<SparseLu<Scalar>>()> make_direct_;
  std::unique_ptr<SparseLu<Scalar>> direct_;
  Iteration<Scalar> iteration_;
  double tolerance_ = 0;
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
