#include "runtime/discretization/coupled_solver.hpp"

#include <numeric>

#include "runtime/solvers/dense.hpp"

namespace stagecraft::runtime {
namespace {

using Eigen::Index;
using StageBlock = detail::Block<double>;

/// The block's coefficients of its own slopes.
Eigen::MatrixXd own_slopes(const StageBlock& block) {
  const auto s = static_cast<Index>(block.size);
  return Eigen::MatrixXd::NullaryExpr(s, s, [&](Index i, Index j) {
    return block.slopes[static_cast<std::size_t>(i)][block.first + static_cast<std::size_t>(j)];
  });
}

/// The result depends on the basis: with differences from u, R22 is unstable at Courant number 20.
Eigen::MatrixXd least_squares_weights(const detail::IncrementForm<double>& form) {
  const auto s = std::ssize(form.rows);
  Eigen::MatrixXd differences = Eigen::MatrixXd::Zero(s, s);
  Eigen::MatrixXd sums = Eigen::MatrixXd::Zero(s, s);  // its inverse
  for (Index k = 0; k < s; ++k) {
    const auto row = static_cast<Index>(form.rows[static_cast<std::size_t>(k)]);
    differences(k, row) = 1;
    if (k + 1 < s) differences(k + 1, row) = -1;
    sums.row(row).head(k + 1).setOnes();
  }
  const Eigen::MatrixXd tested = sums.lazyProduct(to_matrix(form.A).transpose());
  return tested.lazyProduct(differences);
}

}  // namespace

SparseMatrix<> kronecker_sum(
    const std::vector<std::pair<const SparseMatrix<>*, Eigen::MatrixXd>>& terms) {
  const SparseMatrix<>& pattern = *terms[0].first;
  const Index s = terms[0].second.rows();
  if (s * s * pattern.nonZeros() > std::numeric_limits<int>::max()) throw std::bad_alloc();
  SparseMatrix<> matrix(s * pattern.rows(), s * pattern.rows());
  matrix.reserve(s * s * pattern.nonZeros());
  for (Index row = 0; row < matrix.rows(); ++row) {
    matrix.startVec(row);
    for (int k = pattern.outerIndexPtr()[row / s]; k < pattern.outerIndexPtr()[row / s + 1]; ++k) {
      for (Index j = 0; j < s; ++j) {
        double& entry = matrix.insertBack(row, pattern.innerIndexPtr()[k] * s + j) = 0;
        for (const auto& [values, stages] : terms)
          entry += stages(row % s, j) * values->valuePtr()[k];
      }
    }
  }
  matrix.finalize();
  return matrix;
}

void solve_by_stage(SparseLu<double>& lu, std::span<double> r, Index stages,
                    Eigen::MatrixXd& work) {
  Eigen::Map<Eigen::MatrixXd> by_stage(r.data(), std::ssize(r) / stages, stages);
  work = by_stage.transpose();
  lu.solve({work.data(), r.size()});
  by_stage = work.transpose();
}

detail::StagePlan<double> without_modes(detail::StagePlan<double> plan) {
  for (StageBlock& block : plan.blocks) {
    block.to_modes = block.from_modes = block.coupling = {};
    block.condition = 1;
    block.residual = nullptr;
    block.correct = nullptr;
  }
  return plan;
}

CoupledSolver::CoupledSolver(DiscreteSystem& system, const detail::StagePlan<double>& plan,
                             Statistics& statistics)
    : system_(system), plan_(plan), statistics_(statistics) {
  if (system.least_squares() != nullptr) weights_ = least_squares_weights(plan.increment);
}

void CoupledSolver::factor(const StageBlock& block, const detail::Linearization<double>& at,
                           BlockFactors& factors) {
  const Eigen::MatrixXd a = at.dt * own_slopes(block);
  std::vector<std::pair<const SparseMatrix<>*, Eigen::MatrixXd>> terms{
      {&system_.mass_matrix(), Eigen::MatrixXd::Identity(a.rows(), a.rows())}};
  SparseMatrix<> tested_jacobian;
  if (block.implicit) terms.emplace_back(&system_.jacobian(at.t, at.u), -a);
  if (Stabilizer* const stabilizer = block.implicit ? system_.least_squares() : nullptr) {
    tested_jacobian = system_.mass_matrix();
    tested_jacobian.coeffs().setZero();
    stabilizer->add_jacobian(at.t, at.u, tested_jacobian);
    drop_infinite_entries(tested_jacobian);
    terms.emplace_back(&stabilizer->tested_mass(), at.dt * weights_);
    terms.emplace_back(&tested_jacobian, -at.dt * weights_.lazyProduct(a));
  }
  SparseMatrix<> matrix = kronecker_sum(terms);
  if (!factors.lu) factors.lu = system_.solver().real();
  system_.constrain_and_factor(matrix, *factors.lu);
  ++statistics_.factorizations;
}

/// What the explicit stages put into each stage's tested residual, but for a factor of the row's:
/// g of a compact form's first stage, or S (u* - u) for a nested form's u*, which is Galerkin's.
Eigen::VectorXd CoupledSolver::explicit_share(const StageBlock& block,
                                              const detail::StageVectors<double>& v) {
  const detail::Interval<double>& step = system_.step();
  const std::span<const double> u(v.u, v.size);
  std::vector<double> share(v.size);
  if (!plan_.nested) {
    system_.least_squares()->add_slope(step.t, u, share);
    return as_vector(share);
  }
  const std::vector<double>& slopes = block.slopes[0];
  const auto given = system_.prescribed(step.at(std::accumulate(
      slopes.begin(), slopes.begin() + static_cast<std::ptrdiff_t>(block.first), 0.0)));
  std::vector<double> change(v.size);
  for (const Prescribed<>& entry : given) change[entry.index] = entry.value - u[entry.index];
  as_mutable_vector(share) = -(system_.mass_matrix() * as_vector(change));
  system_.sharing().add(share);
  for (std::size_t j = 0; j < block.first; ++j)
    detail::add_scaled(share.data(), step.dt * slopes[j], v.f(j), v.size);
  for (const Prescribed<>& entry : given) share[entry.index] = change[entry.index];
  if (!mass_factors_) {
    mass_factors_ = system_.factor(0.0, step.t, u);
    ++statistics_.factorizations;
  }
  (*mass_factors_)(share);
  ++statistics_.linear_solves;
  return system_.least_squares()->tested_mass() * as_vector(share);
}

void CoupledSolver::add_least_squares(const StageBlock& block,
                                      const detail::StageVectors<double>& v) {
  Stabilizer& stabilizer = *system_.least_squares();
  const detail::Interval<double>& step = system_.step();
  const auto n = static_cast<Index>(v.size);
  const auto s = static_cast<Index>(block.size);
  if (block.first > 0 &&
      std::exchange(share_serial_, system_.step_serial()) != system_.step_serial())
    share_ = explicit_share(block, v);
  Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(n, s);
  for (std::size_t j = 0; j < block.size; ++j)
    stabilizer.add_slope(step.at(plan_.c[block.first + j]), {v.y(j), v.size},
                         {&slopes(0, static_cast<Index>(j)), v.size});
  Eigen::MatrixXd residuals = step.dt * slopes.lazyProduct(own_slopes(block).transpose());
  for (std::size_t i = 0; i < block.size; ++i) {
    auto residual = residuals.col(static_cast<Index>(i));
    residual -= stabilizer.tested_mass() * as_vector({v.x(block.first + i), v.size});
    if (block.first > 0) residual += (plan_.nested ? 1 : step.dt * block.slopes[i][0]) * share_;
    system_.sharing().add({residual.data(), v.size});
  }
  for (const Prescribed<>& given : system_.prescribed(step.t))
    residuals.row(static_cast<Index>(given.index)).setZero();
  Eigen::MatrixXd::Map(v.w(0), n, s) += step.dt * residuals.lazyProduct(weights_.transpose());
}

void CoupledSolver::solve(const StageBlock& block, const detail::Linearization<double>& at,
                          const detail::StageVectors<double>& v) {
  BlockFactors& factors = factors_[block.first];
  const std::size_t serial = block.implicit ? at.serial : at.mass_serial;
  if (!factors.lu || factors.serial != serial) factor(block, at, factors);
  factors.serial = serial;
  if (block.implicit && weights_.size() > 0) add_least_squares(block, v);
  solve_by_stage(*factors.lu, {v.w(0), block.size * v.size}, static_cast<Index>(block.size),
                 by_unknown_);
  ++statistics_.linear_solves;
}

}  // namespace stagecraft::runtime
