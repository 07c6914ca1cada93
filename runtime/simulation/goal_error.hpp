#pragma once
#include <span>
#include <vector>

#include "runtime/simulation/marcher.hpp"

namespace stagecraft::runtime {

/// What the time steps cost the integral of weight * u at the end: exact in time minus computed.
struct GoalError {
  double value = 0;  ///< of the computed solution
  double estimate = 0;
  double bound = 0;
  struct Step {
    double t = 0;  ///< its start
    double dt = 0;
    double share = 0;  ///< of the estimate
    double bound = 0;
  };
  std::vector<Step> steps = {};
};

/// For a linear problem M u' = J u + g, let U be the dense output, and R = M U' - J U - g. If
/// -M^T phi' = J^T phi and M^T phi = weight at the end, the error is minus the integral of R·phi.
/// On each step, |R| |phi - P phi| bounds all of that but the part in P phi, the projection onto
/// polynomials of lower degree than U; for Gauss that part is 0. See Axelsson, Blaheta, Sysala and
/// Ahmad, "On the solution of high order stable time integration methods".
class GoalEstimator {
 public:
  /// `degree` is that of the dense output. `adjoint` should be L-stable, with a few stages more.
  /// @throws InputError if the problem is not linear.
  GoalEstimator(const Problem& problem, const Setup& setup, std::size_t degree,
                detail::StagePlan<double> adjoint);

  /// After each step of the marcher.
  void add_step(Marcher& marcher, double from);

  [[nodiscard]] GoalError finish(std::span<const double> u);

 private:
  DiscreteSystem system_;
  std::size_t degree_;
  detail::StagePlan<double> adjoint_;
  std::vector<QuadraturePoint> rule_;
  Eigen::MatrixXd slopes_;  ///< from values at the rule's points to derivatives there
  std::vector<double> weight_;
  std::vector<double> times_;
  std::vector<Eigen::MatrixXd> residuals_;  ///< of each step, one column for each point
};

}  // namespace stagecraft::runtime
