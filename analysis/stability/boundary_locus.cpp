#include "analysis/stability/boundary_locus.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <limits>
#include <numbers>

#include "analysis/stability/amplifier.hpp"
#include "analysis/stability/multistep.hpp"
#include "runtime/solvers/dense.hpp"

namespace stagecraft::analysis {
namespace {

/// The edge is traced this far out; beyond it lies only what is nearly the point at infinity.
constexpr double far_away = 1e7;

}  // namespace

std::vector<Complex> boundary_locus(const Method& method) {
  if (method.recurrence() != nullptr) return root_locus(method.characteristic, 96);
  const Eigen::MatrixXcd a = runtime::to_matrix(method.A);
  const Eigen::MatrixXcd rank_one = runtime::to_matrix({method.b}).replicate(a.rows(), 1);
  const int samples = a.rows() <= 20 ? 96 : 24;
  Eigen::ComplexEigenSolver<Eigen::MatrixXcd> solver;
  std::vector<Complex> points;
  for (int k = 0; k <= samples; ++k) {
    // R(z) = w exactly where 1/z is an eigenvalue of A + 1 b^T / (w - 1). That is far better
    // conditioned than the roots of P - wQ.
    const Complex w = std::polar(1.0, std::numbers::pi * std::max<double>(k, 0.01) / samples);
    solver.compute(a + rank_one / (w - 1.0), /*computeEigenvectors=*/false);
    for (const Complex mu : solver.eigenvalues()) {
      if (std::abs(mu) * far_away > 1) points.push_back(1.0 / mu);
    }
  }
  // Stages that cancel out of R leave eigenvalues that are no solutions.
  const Amplifier amplify(method);
  std::erase_if(points, [&](Complex z) { return !(std::abs(std::abs(amplify(z)) - 1) < 1e-3); });
  return points;
}

double internal_amplification(const Method& method) {
  const Eigen::MatrixXcd a = runtime::to_matrix(method.A);
  const Eigen::VectorXcd b = runtime::to_matrix({method.b}).transpose();
  // A stage that is u_n itself carries no error.
  const Eigen::ArrayXd computed = (a.rowwise().norm().array() > 0).cast<double>();
  const auto at = [&](Complex z) {
    const Eigen::MatrixXcd system =
        Eigen::MatrixXcd::Identity(a.rows(), a.rows()) - z * a.transpose();
    return (system.partialPivLu().solve(z * b).array().abs() * computed).maxCoeff();
  };
  double largest = 0;
  for (const Complex z : boundary_locus(method)) largest = std::max(largest, at(z));
  if (std::abs(Amplifier(method)(-far_away)) > 1 + 1e-4) return largest;
  // The region reaches to infinity, where the factor has a limit or grows like a power of z.
  const double far = at(-far_away);
  return far > 5 * at(-far_away / 10) ? std::numeric_limits<double>::infinity()
                                      : std::max(largest, far);
}

}  // namespace stagecraft::analysis
