// Takes one step by running a stage plan, block by block.
#pragma once
#include <algorithm>
#include <cstddef>
#include <span>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <stagecraft/detail/decoupled_solver.hpp>
#include <stagecraft/detail/loop_kernels.hpp>
#include <stagecraft/detail/newton.hpp>
#include <stagecraft/detail/system_operations.hpp>
#include <stagecraft/stage_plan.hpp>
#include <stagecraft/types.hpp>

namespace stagecraft::detail {

/// `Solver` solves a block's linear system; DecoupledSolver shows what it must offer.
template <class System, class Solver = DecoupledSolver<System>>
class Engine {
 public:
  using Real = real_of<System>;
  static_assert(check_system<System>());

  Engine(System& system, StagePlan<Real> plan)
      : system_(system), plan_(std::move(plan)), solver_(system, plan_, statistics_) {
    std::size_t widest = 0;
    for (const Block<Real>& block : plan_.blocks) widest = std::max(widest, block.size);
    const auto n = static_cast<std::size_t>(system.size());
    const std::size_t rows = plan_.c.size();
    start_.resize(n);
    storage_.resize(2 * (rows + widest) * n);
    scratch_.resize(widest);
    Real* const x = storage_.data();
    v_ = {n, start_.data(), x, x + rows * n, x + 2 * rows * n, x + (2 * rows + widest) * n};
  }
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine() = default;

  /// Advances u from t to t + dt, or throws and leaves it as it was.
  void step(Real t, Real dt, std::span<Real> u, Real newton_tol = 0) {
    check_arguments(t, dt, u);
    t_ = t;
    dt_ = dt;
    std::copy(u.begin(), u.end(), start_.begin());
    const std::span<Real> result = row(v_.y(plan_.blocks.back().size - 1));
    try {
      impose_values(t, start_);
      for (const Block<Real>& block : plan_.blocks) run(block, newton_tol);
      prescribed_drift_ = impose_values(t + dt, result);
      if (!is_finite(norm(system_, result, 1))) {
        throw Breakdown(
            "the solution is no longer finite; try a smaller step or an L-stable scheme such as "
            "radau-iia-3, and check that the equation is defined at this time");
      }
    } catch (const Breakdown& breakdown) {
      throw StepFailure("the step from t = " + to_text(t) + " to " + to_text(t + dt) +
                            " failed: " + breakdown.what(),
                        static_cast<double>(t));
    }
    std::copy(result.begin(), result.end(), u.begin());
    ++statistics_.steps;
  }

  /// By how much the last step's integral of g' missed g, which shows data that it did not resolve.
  [[nodiscard]] Real prescribed_drift() const { return prescribed_drift_; }

  /// Totals since construction.
  [[nodiscard]] const Statistics& statistics() const { return statistics_; }

 private:
  /// The current block as Newton sees it.
  struct Equations {
    Engine& engine;
    const Block<Real>& block;

    [[nodiscard]] std::span<Real> rows(Real* first) const {
      return {first, block.size * engine.v_.size};
    }
    [[nodiscard]] std::span<Real> x() const { return rows(engine.v_.x(block.first)); }
    [[nodiscard]] std::span<Real> w() const { return rows(engine.v_.w(0)); }
    [[nodiscard]] std::span<const Real> y() const { return rows(engine.v_.y(0)); }
    void moved() const { run_values(block, engine.v_); }
    void correct() const {
      ++engine.statistics_.newton_iterations;
      engine.correct(block, false);
    }
    void relinearize() const {
      if (!is_linear(engine.system_)) engine.linearize(block);
    }
    [[nodiscard]] Real inner(std::span<const Real> a, std::span<const Real> b) const {
      return detail::inner(engine.system_, a, b, block.size);
    }
    [[nodiscard]] Real correction_size() const { return norm(engine.system_, w(), block.size); }
    [[nodiscard]] Real solution_size() const {
      return std::max(norm(engine.system_, y(), block.size),
                      norm(engine.system_, engine.start_, 1));
    }
    [[nodiscard]] Real partwise_correction_size() const {
      return detail::partwise_size(engine.system_, engine.v_, block.size, engine.shares_);
    }
  };

  void check_arguments(Real t, Real dt, std::span<const Real> u) const {
    if (u.size() != v_.size || static_cast<std::size_t>(system_.size()) != v_.size) {
      throw std::invalid_argument("stagecraft: u has " + std::to_string(u.size()) +
                                  " entries and the system has " + std::to_string(system_.size()) +
                                  "; this stepper was made for " + std::to_string(v_.size));
    }
    if (!is_finite(t) || !is_finite(dt) || dt == 0) {
      throw std::invalid_argument(
          "stagecraft: a step needs a finite t and a finite dt other than 0, got t = " +
          to_text(t) + " and dt = " + to_text(dt));
    }
  }

  [[nodiscard]] std::span<Real> row(Real* first) const { return {first, v_.size}; }
  [[nodiscard]] Real time(std::size_t plan_row) const { return t_ + plan_.c[plan_row] * dt_; }

  /// Returns the largest change.
  Real impose_values(Real t, std::span<Real> u) {
    Real change = 0;
    fixed_.clear();
    for_each_prescribed(system_, t, [&](const Prescribed<Real>& given) {
      change =
          std::max(change, magnitude(std::exchange(u[given.index], given.value) - given.value));
      fixed_.push_back(given.index);
    });
    return change;
  }

  void run(const Block<Real>& block, Real newton_tol) {
    if (block.solves) std::fill_n(v_.x(block.first), block.size * v_.size, Real{0});
    if (block.solves && !fixed_.empty()) prescribe_stages(block);
    if (block.implicit || !block.solves) run_values(block, v_);
    if (block.implicit) {
      solve_implicit(block, newton_tol);
    } else if (block.solves) {
      if (linearization_.u.empty()) linearization_ = {0, 0, t_, start_};  // for `factor(0, t, u)`
      correct(block, true);
    }
    if (block.keeps_slopes) evaluate_slopes(block);
  }

  /// A scheme that ends on its last stage takes g at every stage time. Any other would carry the
  /// stages' mismatch into its result, so it integrates u' = g'(t) in those entries.
  void prescribe_stages(const Block<Real>& block) {
    if (plan_.last_stage_is_result) run_values(block, v_);
    for (std::size_t j = 0; j < block.first + block.size; ++j) {
      const auto uses_j = [&](const std::vector<Real>& slopes) { return slopes[j] != 0; };
      if (plan_.last_stage_is_result && j >= block.first) {
        for_each_prescribed(system_, time(j), [&](const Prescribed<Real>& given) {
          v_.x(j)[given.index] = given.value - v_.y(j - block.first)[given.index];
        });
      } else if (!plan_.last_stage_is_result &&
                 std::any_of(block.slopes.begin(), block.slopes.end(), uses_j)) {
        // Through w, so that an index that is listed twice counts once.
        for_each_prescribed(system_, time(j), [&](const auto& given) {
          if (!is_finite(given.rate)) {
            throw Breakdown(
                "the rate of a prescribed value is not finite at t = " + to_text(time(j)) +
                "; use a scheme whose last stage is its result, such as radau-iia-3, which needs "
                "no rate");
          }
          v_.w(0)[given.index] = given.rate;
        });
        for (const std::size_t k : fixed_) {
          const Real change = dt_ * std::exchange(v_.w(0)[k], Real{0});
          for (std::size_t i = 0; i < block.size; ++i)
            v_.x(block.first + i)[k] += block.slopes[i][j] * change;
        }
      }
    }
  }

  void solve_implicit(const Block<Real>& block, Real newton_tol) {
    const bool linear = is_linear(system_);
    const bool fresh = linearization_.dt != dt_ || (!linear && newton_.jacobian_is_worn);
    if (fresh) linearize(block);
    // One solve loses at most a quarter of the digits; beyond that the iteration refines it.
    const bool accurate =
        block.condition > 0 &&
        static_cast<Real>(block.condition) * rough_sqrt(rough_sqrt(epsilon<Real>)) < 1;
    if (linear && Solver::exact && accurate) return correct(block, true);
    Equations equations{*this, block};
    Newton<Real, Equations>(equations, newton_, newton_tol, fresh || linear).solve();
  }

  /// One Jacobian serves all stages of a block, so it is taken at their centre.
  void linearize(const Block<Real>& block) {
    const Real share = 1 / static_cast<Real>(block.size);
    Real centre = 0;
    linearization_.u.assign(v_.size, Real{0});
    for (std::size_t i = 0; i < block.size; ++i) {
      centre += share * plan_.c[block.first + i];
      add_scaled(linearization_.u.data(), share, v_.y(i), v_.size);
    }
    linearization_.t = t_ + centre * dt_;
    linearization_.dt = dt_;
    ++linearization_.serial;
  }

  /// One Newton correction of x, and the stage values that follow from it.
  void correct(const Block<Real>& block, bool first) {
    if (block.implicit) evaluate_slopes(block);
    for (std::size_t i = 0; i < block.size; ++i) {
      const Real* const x = v_.x(block.first + i);
      const auto is_zero = [&](std::size_t k) { return x[k] == 0; };
      // `mass` of a distributed system is collective: there every rank has to call it.
      if (first && !HasDot<System> && std::all_of(fixed_.begin(), fixed_.end(), is_zero)) {
        std::fill_n(v_.w(i), v_.size, Real{0});
      } else {
        apply_mass(system_, {x, v_.size}, row(v_.w(i)));
      }
    }
    run_residual<Real>(block, v_, dt_, scratch_);
    clear_fixed_entries(block);
    solver_.solve(block, linearization_, v_);
    clear_fixed_entries(block);
    run_correct<Real>(block, v_, scratch_);
    run_values(block, v_);
  }

  void clear_fixed_entries(const Block<Real>& block) {
    for (std::size_t i = 0; i < block.size; ++i) {
      for (const std::size_t k : fixed_) v_.w(i)[k] = 0;
    }
  }

  void evaluate_slopes(const Block<Real>& block) {
    for (std::size_t i = 0; i < block.size; ++i) {
      system_.rhs(time(block.first + i), std::span<const Real>(row(v_.y(i))),
                  row(v_.f(block.first + i)));
    }
    statistics_.rhs_evaluations += block.size;
  }

  System& system_;
  StagePlan<Real> plan_;
  Statistics statistics_;
  Solver solver_;
  Linearization<Real> linearization_;
  NewtonMemory<Real> newton_;
  std::vector<Real> start_;
  std::vector<Real> storage_;
  std::vector<Real> scratch_;
  std::vector<Real> shares_;
  std::vector<std::size_t> fixed_;  ///< the prescribed indices
  StageVectors<Real> v_;
  Real t_ = 0;
  Real dt_ = 0;
  Real prescribed_drift_ = 0;
};

}  // namespace stagecraft::detail
