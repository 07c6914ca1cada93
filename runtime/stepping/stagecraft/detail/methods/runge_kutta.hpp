// The method for a stage plan, which may be that of an IMEX pair. After Hairer and Wanner, "Solving
// Ordinary Differential Equations II".
#pragma once
#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <stagecraft/detail/control/step_controller.hpp>
#include <stagecraft/detail/fit.hpp>
#include <stagecraft/detail/linear/decoupled_solver.hpp>
#include <stagecraft/detail/methods/defect_estimate.hpp>
#include <stagecraft/detail/methods/predictor.hpp>
#include <stagecraft/detail/nonlinear/newton.hpp>
#include <stagecraft/detail/nonlinear/simplified_newton.hpp>

namespace stagecraft::detail {

template <class System, class Solver = DecoupledSolver<System>>
class RungeKutta {
 public:
  using Real = real_of<System>;
  using SystemType = System;

  RungeKutta(System& system, StagePlan<Real> plan, Statistics& statistics)
      : system_(system), statistics_(statistics), stages_(system, std::move(plan), statistics) {}

  void solve(const Interval<Real>& step, std::span<const Real> u, Real newton_tol) {
    try {
      stages_.compute(step, u, [&](const Block<Real>& block) {
        iterate_fixed(block, newton_tol);
        return true;
      });
    } catch (const Breakdown&) {
      if (!uses_jacobian() || !solve_by_continuation(step, u, newton_tol)) throw;
    }
    require_finite(system_, stages_.result());
    trust_.end_step();
  }

  /// @throws Breakdown if the stages cannot be solved even with a new Jacobian.
  Real attempt(const Interval<Real>& step, std::span<const Real> u, Tolerance<System>& tolerance) {
    if (std::exchange(rtol_, tolerance.rtol()) != tolerance.rtol())
      wish_ = tolerance.end_share(law().power);
    if (!estimate_) estimate_.emplace(system_, stages_, statistics_);
    for (;; newton_.needs_jacobian = true) {
      is_current_ = !is_implicit_ || is_constant();
      contraction_ = {};
      const Real error = try_stages(step, u, tolerance);
      if (contraction_.has_failed) {
        newton_.needs_jacobian = true;
        if (is_current_) return no_estimate<Real>;
      } else if (is_trustworthy(error, tolerance)) {
        return error;
      } else if (is_current_) {
        // The stiffness falls within this very step, or the solves are too rough for it.
        throw Breakdown("the solve does not undo M - gamma J");
      }
    }
  }

  [[nodiscard]] std::span<const Real> result() const { return stages_.result(); }

  void accept(std::span<Real> u) {
    if (uses_jacobian()) predictor_.remember(stages_.plan(), stages_.vectors(), stages_.step());
    std::copy_n(stages_.result().begin(), stages_.size(), u.begin());
  }

  void interpolate(const Interval<Real>& step, Real t, std::span<Real> out,
                   std::span<const std::size_t> only) {
    interpolate_stages(stages_, step, t, out, only);
  }

  void forget(Forget what) {
    if (!hints_of(system_).is_verified) trust_.doubt(is_linear(system_));
    if (what == Forget::trust) return;
    predictor_.forget();
    newton_.needs_jacobian = !is_linear(system_);
    if (what == Forget::past) return;
    stages_.linearization().forget();
    newton_ = {};
  }

  /// Goes on from the last step of another plan.
  void follow(const RungeKutta& other) {
    predictor_ = other.predictor_;
    stages_.linearization().dt = 0;
    newton_.needs_jacobian = true;
  }

  /// The estimate needs solves with a single shift.
  [[nodiscard]] StepLaw law() const
    requires requires { &Solver::solve_shift; }
  {
    return {.power = static_cast<int>(stages_.plan().dense[0].size()),
            .reach = stages_.plan().estimate.reach,
            .has_factors = is_implicit_};
  }

  [[nodiscard]] bool will_refactor() const { return !is_constant() && newton_.needs_jacobian; }
  [[nodiscard]] bool has_foreign_jacobian() const { return trust_.is_foreign; }
  [[nodiscard]] Real prescribed_drift() const { return stages_.prescribed_drift(); }

  template <class Visit>
  void visit_state(Visit& visit) {
    Linearization<Real>& at = stages_.linearization();
    visit_all(visit, at.serial, at.jacobian_serial, at.dt, at.t, at.u, newton_.needs_jacobian,
              newton_.noise, newton_.largest, guess_gains_);
    predictor_.visit_state(visit);
  }

 private:
  [[nodiscard]] bool uses_jacobian() const { return is_implicit_ && !is_linear(system_); }
  [[nodiscard]] bool is_constant() const { return is_linear(system_) && !trust_.is_doubted; }

  /// Differences cost many calls of f, so `may_keep` lets their Jacobian outlast a change of step.
  /// True if J is that of this step.
  bool renew_factors(const Block<Real>& block, bool may_keep) {
    if (will_refactor() || stages_.linearization().dt != stages_.step().dt) {
      const bool keeps = !is_jacobian_given(system_) && !will_refactor() &&
                         !stages_.linearization().u.empty() && (may_keep || is_constant());
      linearize(block, keeps);
      if (!keeps) return true;
    }
    return is_constant();
  }

  void linearize(const Block<Real>& block, bool keeps_jacobian = false) {
    stages_.linearize(block, keeps_jacobian);
    trust_.note_factors(!keeps_jacobian);
  }

  /// False if the block needs an iteration.
  bool solve_once(const Block<Real>& block) {
    return stages_.one_solve_settles(block) &&
           trust_.solve_once([&] { stages_.correct(block, true); },
                             [&] { return stages_.residual_size(block); });
  }

  void guess(const Block<Real>& block, Real ratio, std::size_t degree, Real* change) {
    predictor_.guess(stages_.plan(), block, stages_.vectors(), ratio, degree, change);
    stages_.clear_fixed(block, change);
  }

  /// With a fixed step nothing says how good a guess is, but how good the last one would have been.
  void iterate_fixed(const Block<Real>& block, Real newton_tol) {
    guess_gains_.resize(stages_.plan().c.size());
    const Real last_gain = std::exchange(guess_gains_[block.first], Real{0});
    if (predictor_.ratio(stages_.step()) != 1) return converge(block, newton_tol);
    guess_.resize(block.size * stages_.size());
    guess(block, 1, predictor_.degree(stages_.size()), guess_.data());
    const auto is_solved_from_guess = [&] {
      stages_.move_by(block, guess_.data());
      try {
        converge(block, newton_tol);
        return true;
      } catch (const Breakdown&) {
        stages_.start_block(block);
        return false;
      }
    };
    if (!(last_gain > 4 && is_solved_from_guess())) converge(block, newton_tol);
    const Real length = norm(system_, guess_, block.size);
    add_scaled(guess_.data(), Real{-1}, stages_.vectors().x(block.first), guess_.size());
    stages_.clear_fixed(block, guess_.data());
    guess_gains_[block.first] =
        length > 0 ? length / (norm(system_, guess_, block.size) + epsilon<Real> * length) : 0;
  }

  /// The last resort with a fixed step: the stages of a shorter one are the guess for a longer.
  bool solve_by_continuation(const Interval<Real>& step, std::span<const Real> u, Real newton_tol) {
    const StageVectors<Real>& v = stages_.vectors();
    std::vector<Real> known(stages_.plan().c.size() * stages_.size());
    Real reached = 0;
    Real stride = Real{1} / 8;
    for (int failures = 0; reached < 1 && failures < 12;) {
      const Real share = std::min(reached + stride, Real{1});
      try {
        stages_.compute({step.t, share * step.dt, step.at(share)}, u,
                        [&](const Block<Real>& block) {
                          Real* const guess = known.data() + block.first * stages_.size();
                          stages_.clear_fixed(block, guess);
                          stages_.move_by(block, guess);
                          newton_.needs_jacobian = true;
                          converge(block, newton_tol);
                          return true;
                        });
        std::copy_n(v.x(0), known.size(), known.begin());
        reached = share;
        stride *= 2;
      } catch (const Breakdown&) {
        ++failures;
        stride /= 8;
      }
    }
    return reached == 1;
  }

  void converge(const Block<Real>& block, Real newton_tol) {
    const bool is_current = renew_factors(block, false);
    if (solve_once(block)) return;
    StageVectors<Real> v = stages_.vectors();
    v.x_rows = v.x(block.first);
    Equations equations{[&] { run_values(block, stages_.vectors()); },
                        [&] { stages_.correct(block, false); }, [&] { linearize(block); },
                        [&] { return stages_.residual_size(block); },
                        [&](Real* rows) { stages_.clear_fixed(block, rows); }};
    Newton(system_, equations, v, block.size, newton_, trust_, statistics_)
        .solve(newton_tol, is_current, is_linear(system_));
  }

  Real try_stages(const Interval<Real>& step, std::span<const Real> u,
                  Tolerance<System>& tolerance) {
    try {
      stages_.compute(step, u, [&](const Block<Real>& block) {
        iterate(block, tolerance);
        return !contraction_.has_failed;
      });
    } catch (const Breakdown&) {
      if (is_current_) throw;
      contraction_.has_failed = true;
    }
    if (contraction_.has_failed) return 0;
    tolerance.set(stages_.start(), stages_.result());
    if (contraction_.iterations == 0 || !stages_.plan().last_stage_is_result) {
      if (const Real size = norm(system_, stages_.result(), 1); !is_finite(size)) return size;
    }
    return estimate_->error(tolerance);
  }

  /// An estimate above the tolerance needs no check, unless an old Jacobian may have spoilt it.
  bool is_trustworthy(Real error, Tolerance<System>& tolerance) {
    const bool has_iterated = contraction_.iterations > 0;
    if (is_current_ && !is_at_most(error, Real{1})) return true;
    const bool is_proven = is_current_ && !is_linear(system_) && has_contracted_at_end();
    if (has_iterated && !is_proven && (!is_linear(system_) || trust_.wants_check()) &&
        !estimate_->jacobian_fits_at_end(tolerance, is_current_ && !is_linear(system_)))
      return false;
    trust_.end_step();
    return true;
  }

  /// Where a solve all but ignores the residual, the corrections repeat themselves.
  [[nodiscard]] bool has_contracted_at_end() const {
    if (!ends_with_iteration_ || contraction_.iterations < 2) return false;
    const Real* const last = stages_.vectors().w(stages_.plan().blocks.back().size - 1);
    bool has_contracted = true;
    for (std::size_t k = 0; k < stages_.size(); ++k)
      has_contracted &= magnitude(last[k]) < magnitude(earlier_[k]) / 2;
    return has_contracted;
  }

  /// Starts the block from the last step's dense output, without the terms that its error would
  /// swamp out there.
  void predict(const Block<Real>& block, Tolerance<System>& tolerance) {
    const Real ratio = predictor_.ratio(stages_.step());
    if (!(ratio > 0)) return;
    const std::size_t n = stages_.size();
    std::size_t degree = predictor_.degree(n);
    const Real x = 1 + 2 * ratio;
    const Real growth = x + rough_sqrt(x * x - 1);  // of T_m(x) with m
    const auto size = [&](std::size_t m) { return tolerance.size_of(predictor_.term(m, n)); };
    for (Real last = size(degree); degree > 1; --degree) {
      const Real before = size(degree - 1);
      if (growth * last < before) break;
      last = before;
    }
    guess(block, ratio, degree, stages_.vectors().w(0));
    stages_.move_by(block, stages_.vectors().w(0));
  }

  /// One that was off by as much as u itself has put J at a point of no meaning, where it may be
  /// stiff enough to hide any residual. False if there was none.
  bool drop_guess() {
    if (!(predictor_.ratio(stages_.step()) > 0)) return false;
    predictor_.forget();
    is_current_ = false;
    return true;
  }

  void iterate(const Block<Real>& block, Tolerance<System>& tolerance) {
    predict(block, tolerance);
    if (renew_factors(block, true)) {
      is_current_ = true;
      newton_.needs_jacobian = false;
    }
    if (solve_once(block)) return;
    const StageVectors<Real>& v = stages_.vectors();
    const Contraction<Real> found = simplified_newton(tolerance, wish_, [&](int count) {
      ++statistics_.newton_iterations;
      if (count > 1 && ends_with_iteration_)
        std::copy_n(v.w(block.size - 1), stages_.size(), earlier_.data());
      stages_.correct(block, false);
      // An entry that starts from 0 is measured against where it is going.
      if (count == 1) tolerance.set(stages_.start(), stages_.rows(v.y(block.size - 1)));
      const Real size = tolerance.size_of(stages_.rows(v.w(0), block.size), block.size);
      return count == 1 && size * rtol_ * 4 > 3 && drop_guess() ? no_estimate<Real> : size;
    });
    if (found.has_failed || found.iterations > contraction_.iterations) contraction_ = found;
    if (found.is_slow(system_)) newton_.needs_jacobian = true;
  }

  System& system_;
  Statistics& statistics_;
  Stages<System, Solver> stages_;
  bool is_implicit_ = is_implicit(stages_.plan());
  Predictor<Real, constant_size<System>> predictor_;
  NewtonMemory<Real> newton_;
  Trust trust_{is_jacobian_given(system_) && !hints_of(system_).is_verified};
  // For fixed steps. The gains are by a block's first row.
  std::vector<Real> guess_;
  std::vector<Real> guess_gains_;
  // For adaptive steps.
  std::optional<DefectEstimate<System, Solver>> estimate_;
  Contraction<Real> contraction_;  ///< of the last attempt, in its slowest block
  /// One block ends the step, and each entry of its corrections can be judged.
  bool ends_with_iteration_ = stages_.plan().blocks.size() == 1 && has_exact_jacobian(system_) &&
                              is_small(system_, 100) && !hints_of(system_).is_distributed;
  std::vector<Real> earlier_ = std::vector<Real>(ends_with_iteration_ ? stages_.size() : 0);
  bool is_current_ = false;  ///< the Jacobian was taken for this attempt, or does not matter
  Real rtol_ = 0;
  Real wish_ = 0;  ///< what Newton's iteration aims at, with that rtol
};

}  // namespace stagecraft::detail
