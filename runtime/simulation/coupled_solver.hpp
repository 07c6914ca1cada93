#pragma once
#include <map>

#include <stagecraft/detail/decoupled_solver.hpp>

#include "runtime/simulation/discrete_system.hpp"

namespace stagecraft::runtime {

/// The plan with no change to modes, which is what CoupledSolver works on.
[[nodiscard]] inline detail::StagePlan<double> without_modes(detail::StagePlan<double> plan) {
  for (detail::Block<double>& block : plan.blocks) {
    block.to_modes = block.from_modes = block.coupling = {};
    block.condition = 1;
    block.residual = nullptr;
    block.correct = nullptr;
  }
  return plan;
}

/// Solves a block's s N x s N system as one. It is the reference for the decoupled path.
class CoupledSolver {
 public:
  static constexpr bool exact = true;

  CoupledSolver(DiscreteSystem& system, const detail::StagePlan<double>& /*plan*/,
                Statistics& statistics)
      : system_(system), statistics_(statistics) {}

  void solve(const detail::Block<double>& block, const detail::Linearization<double>& at,
             const detail::StageVectors<double>& v) {
    const auto stages = static_cast<Eigen::Index>(block.size);
    auto& [lu, serial] = factors_[block.first];
    if (!lu || (block.implicit && serial != at.serial)) {
      const auto gamma = [&](Eigen::Index i, Eigen::Index j) {
        return at.dt *
               block.slopes[static_cast<std::size_t>(i)][block.first + static_cast<std::size_t>(j)];
      };
      lu.reset();
      lu = system_.factor_coupled(Eigen::MatrixXd::NullaryExpr(stages, stages, gamma), at.t, at.u);
      serial = at.serial;
      ++statistics_.factorizations;
    }
    Eigen::Map<Eigen::MatrixXd> by_stage(v.w(0), static_cast<Eigen::Index>(v.size), stages);
    by_unknown_ = by_stage.transpose();
    lu->solve({by_unknown_.data(), block.size * v.size});
    by_stage = by_unknown_.transpose();
    ++statistics_.linear_solves;
  }

 private:
  DiscreteSystem& system_;
  Statistics& statistics_;
  std::map<std::size_t, std::pair<std::unique_ptr<SparseLu<double>>, std::size_t>> factors_;
  Eigen::MatrixXd by_unknown_;
};

}  // namespace stagecraft::runtime
