// A system for the stepper from Eigen's sparse matrices.
#pragma once
#include <stagecraft/detail/standard.hpp>

// Some headers, such as windows.h, make macros of these.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

#include <Eigen/SparseLU>
#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <utility>

#include <stagecraft/detail/linear/sparse_groups.hpp>
#include <stagecraft/stepper.hpp>

namespace stagecraft {

class EigenSystem {
 public:
  using Matrix = Eigen::SparseMatrix<double>;
  using In = Eigen::Map<const Eigen::VectorXd>;
  using Out = Eigen::Map<Eigen::VectorXd>;

  /// M u' = J u + load(t)
  EigenSystem(const Matrix& m, const Matrix& j,
              const std::function<Eigen::VectorXd(double t)>& load = {})
      : linear(true), mass_(m), jacobian_([j](double, const In&) { return j; }) {
    check_matrix(mass_, "M");
    check_matrix(j, "J");
    rhs_ = [j, load](double t, const In& u, Out f) {
      f.noalias() = j * u;
      if (!load) return;
      const Eigen::VectorXd given = load(t);
      if (given.size() != f.size())
        throw std::invalid_argument("stagecraft: the load must have as many entries as M has rows");
      f += given;
    };
  }

  /// M u' = f(t, u), with the Jacobian df/du. `f` sets every entry of its last argument.
  EigenSystem(const Matrix& m, std::function<void(double t, const In& u, Out f)> f,
              std::function<Matrix(double t, const In& u)> jacobian)
      : mass_(m), rhs_(std::move(f)), jacobian_(std::move(jacobian)) {
    check_matrix(mass_, "M");
    if (!rhs_ || !jacobian_)
      throw std::invalid_argument("stagecraft: give both f and its Jacobian");
  }

  /// M u' = f(t, u), with a Jacobian by differences. `pattern` stores an entry, of any value,
  /// wherever df/du can have one. Columns that share no row take one call of f together.
  template <class Pattern>
  EigenSystem(const Matrix& m, std::function<void(double t, const In& u, Out f)> f,
              const Eigen::SparseMatrixBase<Pattern>& pattern)
      : mass_(m), rhs_(std::move(f)), quotients_(pattern.derived().template cast<double>()) {
    check_matrix(mass_, "M");
    check_matrix(quotients_, "the pattern");
    if (!rhs_) throw std::invalid_argument("stagecraft: give f");
    quotients_.makeCompressed();
  }

  bool linear = false;
  bool concurrent = linear;  ///< a Jacobian of yours may not be fit for threads

  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(mass_.rows()); }
  void rhs(double t, std::span<const double> u, std::span<double> f) const {
    if (!jacobian_) has_quotients_ = false;
    // A function that takes a VectorXd by value, or returns its result, compiles and sets nothing.
    constexpr std::uint64_t unset = 0x7FF8'5747'0000'0001;
    std::ranges::fill(f, std::bit_cast<double>(unset));
    rhs_(t, In(u.data(), mass_.rows()), Out(f.data(), mass_.rows()));
    if (std::ranges::any_of(f, [](double x) { return std::bit_cast<std::uint64_t>(x) == unset; }))
      throw std::invalid_argument(
          "stagecraft: f(t, u, out) left an entry of out unset; take out as EigenSystem::Out, and "
          "assign to all of it");
  }
  void mass(std::span<const double> v, std::span<double> out) const {
    Out(out.data(), mass_.rows()).noalias() = mass_ * In(v.data(), mass_.rows());
  }

  template <class Scalar>
  [[nodiscard]] auto factor(Scalar gamma, double t, std::span<const double> u) const {
    using Vector = Eigen::VectorX<Scalar>;
    const Matrix j = jacobian_ ? jacobian_(t, In(u.data(), mass_.rows())) : quotients(t, u);
    check_matrix(j, "the Jacobian");
    auto lu = std::make_unique<Eigen::SparseLU<Eigen::SparseMatrix<Scalar>>>(
        Eigen::SparseMatrix<Scalar>(mass_.cast<Scalar>() - gamma * j.cast<Scalar>()));
    if (lu->info() != Eigen::Success)
      throw detail::Breakdown("the matrix M - gamma J is singular; try a smaller step");
    return [lu = std::move(lu)](std::span<Scalar> r) {
      Eigen::Map<Vector> x(r.data(), lu->rows());
      x = lu->solve(Vector(x));
    };
  }

 private:
  /// The shifts of one block are factored with no call of f between them, and share it.
  const Matrix& quotients(double t, std::span<const double> u) const {
    if (has_quotients_) return quotients_;
    const detail::SparseGroups groups(size(), quotients_.outerIndexPtr(),
                                      quotients_.innerIndexPtr(), quotients_.valuePtr());
    detail::Differences<double>()(
        groups, u, linear,
        [&](std::span<const double> moved, std::span<double> f) { rhs(t, moved, f); });
    for (double& entry : quotients_.coeffs()) entry = detail::is_finite(entry) ? entry : 0;
    has_quotients_ = true;
    return quotients_;
  }

  void check_matrix(const Matrix& matrix, const std::string& name) const {
    if (matrix.rows() == mass_.rows() && matrix.cols() == mass_.rows()) return;
    throw std::invalid_argument("stagecraft: " + name + " is " + std::to_string(matrix.rows()) +
                                " by " + std::to_string(matrix.cols()) +
                                "; it must be square, with as many rows as M");
  }

  Matrix mass_;
  std::function<void(double, const In&, Out)> rhs_;
  std::function<Matrix(double, const In&)> jacobian_;
  mutable Matrix quotients_;
  mutable bool has_quotients_ = false;
};

/// A vector as the stepper takes it.
inline std::span<double> as_span(Eigen::VectorXd& u) {
  return {u.data(), static_cast<std::size_t>(u.size())};
}

}  // namespace stagecraft

#pragma pop_macro("max")
#pragma pop_macro("min")
