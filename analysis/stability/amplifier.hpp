#pragma once
#include <Eigen/Core>
#include <functional>

#include "analysis/method.hpp"

namespace stagecraft::analysis {

/// G(z), from one step of a plan's own kernels on u' = zu: it describes the code that users link.
/// For a recurrence it is the largest root of the characteristic polynomial.
class Amplifier {
 public:
  explicit Amplifier(const Method& method);

  /// Infinite at a pole. An IMEX pair takes z explicitly and w implicitly; others take their sum.
  [[nodiscard]] Complex operator()(Complex z, Complex w = 0) const;

  /// Only for a pair: G where z and w are matrices, which need not commute.
  [[nodiscard]] Eigen::MatrixXcd of_matrices(const Eigen::MatrixXcd& z,
                                             const Eigen::MatrixXcd& w) const {
    return pair_step_(z, w);
  }
  [[nodiscard]] bool is_pair() const { return pair_step_ != nullptr; }

 private:
  std::function<Complex(Complex)> step_;
  std::function<Eigen::MatrixXcd(const Eigen::MatrixXcd&, const Eigen::MatrixXcd&)> pair_step_;
};

}  // namespace stagecraft::analysis
