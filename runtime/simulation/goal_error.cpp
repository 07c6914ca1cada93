#include "runtime/simulation/goal_error.hpp"

#include <cmath>

#include <stagecraft/detail/control/integrator.hpp>
#include <stagecraft/detail/methods/runge_kutta.hpp>

#include "input/input_error.hpp"
#include "runtime/discretization/data_checks.hpp"
#include "runtime/discretization/weak_forms.hpp"

namespace stagecraft::runtime {
namespace {

/// M^T phi' = J^T phi, in reversed time, with phi = 0 where u is prescribed.
struct AdjointSystem {
  static constexpr bool linear = true;
  DiscreteSystem& primal;
  SparseMatrix<> mass_matrix;
  SparseMatrix<> jacobian;
  std::vector<Prescribed<>> zeros;

  [[nodiscard]] std::size_t size() const { return primal.size(); }
  [[nodiscard]] static detail::Hints hints() { return {.is_verified = true}; }
  void rhs(double /*t*/, std::span<const double> u, std::span<double> f) const {
    as_mutable_vector(f) = jacobian * as_vector(u);
  }
  void mass(std::span<const double> v, std::span<double> out) const {
    as_mutable_vector(out) = mass_matrix * as_vector(v);
  }
  [[nodiscard]] const std::vector<Prescribed<>>& prescribed(double /*t*/) const { return zeros; }

  template <class Scalar>
  [[nodiscard]] auto factor(Scalar gamma, double /*t*/, std::span<const double> /*u*/) const {
    SparseMatrix<Scalar> matrix = mass_matrix.cast<Scalar>();
    matrix.coeffs() -= gamma * jacobian.coeffs();
    auto lu = primal.solver().make<Scalar>();
    primal.constrain_and_factor(matrix, *lu);
    return [lu = std::move(lu)](std::span<Scalar> r) { lu->solve(r); };
  }
};

std::span<double> column_of(Eigen::MatrixXd& matrix, std::size_t k) {
  const auto rows = static_cast<std::size_t>(matrix.rows());
  return {matrix.data() + k * rows, rows};
}

/// The Legendre polynomials, orthonormal on [0, 1], times the roots of the weights: one column
/// each.
Eigen::MatrixXd orthonormal_columns(const std::vector<QuadraturePoint>& rule, std::size_t count) {
  return Eigen::MatrixXd::NullaryExpr(
      std::ssize(rule), static_cast<Eigen::Index>(count), [&](Eigen::Index q, Eigen::Index n) {
        const QuadraturePoint& point = rule[static_cast<std::size_t>(q)];
        return std::sqrt(point.weight * static_cast<double>(2 * n + 1)) *
               std::legendre(static_cast<unsigned>(n), 2 * point.x[0] - 1);
      });
}

Eigen::MatrixXd differentiation_matrix(const std::vector<QuadraturePoint>& rule) {
  const Eigen::Index n = std::ssize(rule);
  const Eigen::VectorXd x = Eigen::VectorXd::NullaryExpr(
      n, [&](Eigen::Index q) { return rule[static_cast<std::size_t>(q)].x[0]; });
  const Eigen::MatrixXd gaps =
      x.replicate(1, n) - x.transpose().replicate(n, 1) + Eigen::MatrixXd::Identity(n, n);
  const Eigen::VectorXd products = gaps.rowwise().prod();
  Eigen::MatrixXd slopes = Eigen::MatrixXd::NullaryExpr(n, n, [&](Eigen::Index i, Eigen::Index j) {
    return i == j ? 0 : products(i) / products(j) / gaps(i, j);
  });
  slopes.diagonal() = -slopes.rowwise().sum().eval();
  return slopes;
}

}  // namespace

GoalEstimator::GoalEstimator(const Problem& problem, const Setup& setup, std::size_t degree,
                             detail::StagePlan<double> adjoint)
    : system_(problem, setup),
      degree_(degree),
      adjoint_(std::move(adjoint)),
      rule_(quadrature(CellShape::cube, 1, 2 * degree + 7)),
      slopes_(differentiation_matrix(rule_)),
      weight_(system_.size()),
      times_{problem.time.start} {
  if (!system_.linear || problem.stabilization != Stabilization::none) {
    input::refuse(
        "{}: the estimate needs a linear problem with no stabilization, and with t only in its "
        "source and boundary data; measure the time error with `stagecraft compare`",
        problem.goal_place);
  }
  Assembler assembler(setup.space, problem.fields.size(), quadrature_degree(problem) + 2);
  std::vector<Term> terms;
  terms.reserve(problem.goal.size());
  for (std::size_t f = 0; f < problem.goal.size(); ++f) terms.push_back({problem.goal[f], {f, 0}});
  Form form(terms);
  assembler.vector(form, {problem.time.end}, weight_);
  if (!as_vector(weight_).allFinite())
    input::refuse("{}: the weight is not finite everywhere; correct it", problem.goal_place);
}

void GoalEstimator::add_step(Marcher& marcher, double from) {
  const double dt = times_.emplace_back(marcher.time()) - from;
  Eigen::MatrixXd values(static_cast<Eigen::Index>(system_.size()), std::ssize(rule_));
  Eigen::MatrixXd loads = values;
  for (std::size_t q = 0; q < rule_.size(); ++q) {
    marcher.interpolate(from + rule_[q].x[0] * dt, column_of(values, q));
    system_.rhs(from + rule_[q].x[0] * dt, column_of(values, q), column_of(loads, q));
  }
  const Eigen::MatrixXd rates = values.lazyProduct(slopes_.transpose()) / dt;
  Eigen::MatrixXd& residual = residuals_.emplace_back(system_.mass_matrix() * rates - loads);
  for (const Prescribed<>& given : system_.prescribed(from))
    residual.row(static_cast<Eigen::Index>(given.index)).setZero();
}

GoalError GoalEstimator::finish(std::span<const double> u) {
  AdjointSystem adjoint{
      system_, system_.mass_matrix().transpose(), system_.jacobian(0, u).transpose(), {}};
  std::vector<double> phi = weight_;
  for (const Prescribed<>& given : system_.prescribed(times_[0]))
    phi[adjoint.zeros.emplace_back(Prescribed<>{given.index}).index] = 0;
  adjoint.factor(0.0, 0, phi)(phi);
  detail::Integrator<detail::RungeKutta<AdjointSystem>> backwards(adjoint, adjoint_);
  const Eigen::MatrixXd low = orthonormal_columns(rule_, degree_);
  GoalError error{as_vector(weight_).dot(as_vector(u)), 0, 0,
                  std::vector<GoalError::Step>(residuals_.size())};
  double dt = 0;
  for (std::size_t k = residuals_.size(); k-- > 0;) {
    const double size = times_[k + 1] - times_[k];
    if (std::abs(size - dt) > 1e-10 * size) dt = size;  // equal steps keep their factors
    backwards.step({0, dt, dt}, phi);
    Eigen::MatrixXd& residual = residuals_[k];
    Eigen::MatrixXd dual = residual;
    for (std::size_t q = 0; q < rule_.size(); ++q) {
      backwards.interpolate((1 - rule_[q].x[0]) * dt, column_of(dual, q));
      for (Eigen::MatrixXd* matrix : {&dual, &residual})
        as_mutable_vector(column_of(*matrix, q)) *= std::sqrt(rule_[q].weight * dt);
    }
    const Eigen::MatrixXd projected = dual.lazyProduct(low).eval().lazyProduct(low.transpose());
    error.steps[k] = {times_[k], size, -residual.cwiseProduct(dual).sum(),
                      residual.norm() * (dual - projected).norm() +
                          std::abs(residual.cwiseProduct(projected).sum())};
    error.estimate += error.steps[k].share;
    error.bound += error.steps[k].bound;
  }
  return error;
}

}  // namespace stagecraft::runtime
