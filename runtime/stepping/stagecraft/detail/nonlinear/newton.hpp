// Simplified Newton iteration within a fixed step: when to stop, and what to do when it is slow.
#pragma once
#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <stagecraft/detail/nonlinear/anderson.hpp>
#include <stagecraft/detail/nonlinear/trust.hpp>
#include <stagecraft/detail/real_traits.hpp>
#include <stagecraft/detail/system/operations.hpp>

namespace stagecraft::detail {

/// What one solve learns for the next.
template <class Real>
struct NewtonMemory {
  bool needs_jacobian = false;     ///< the last solve was slow enough to pay for new factors
  Real noise = 0;                  ///< the relative size at which round-off stalled the corrections
  Real largest = 0;                ///< the largest that the solution has been
  std::vector<Real> start = {};    ///< work space: the first iterate
  std::vector<Real> before = {};   ///< work space: the iterate before the last correction
  std::vector<Real> earlier = {};  ///< work space: the one before that
  std::vector<Real> shares = {};   ///< work space
};

/// moved() updates the stage values y after a change in x, correct() adds a correction w to x,
/// relinearize() takes a new Jacobian, residual() gives the size of that at x, and clear(rows) sets
/// the prescribed entries to 0.
template <class Moved, class Correct, class Relinearize, class Residual, class Clear>
struct Equations {
  Moved moved;
  Correct correct;
  Relinearize relinearize;
  Residual residual;
  Clear clear;
};
template <class... Members>
Equations(Members...) -> Equations<Members...>;

/// A fixed step cannot be cut, so a poor iteration gets three remedies: damping if it diverges, a
/// Jacobian at the current iterate, and where that changes nothing, because J differs between the
/// stages, acceleration.
template <class System, class Stages>
class Newton {
 public:
  using Real = real_of<System>;

  Newton(System& system, Stages& equations, const StageVectors<Real>& v, std::size_t rows,
         NewtonMemory<Real>& memory, Trust& trust, Statistics& statistics)
      : system_(system),
        equations_(equations),
        v_(v),
        rows_(rows),
        memory_(memory),
        trust_(trust),
        statistics_(statistics) {}

  /// `is_current` says that the Jacobian was taken for this solve. A tolerance of 0 means
  /// round-off.
  void solve(Real tolerance, bool is_current, bool is_linear) {
    tolerance_ = std::max(tolerance, round_off);
    is_current_ = is_current;
    save(memory_.start);
    save(memory_.before);
    memory_.largest = std::max(memory_.largest, largest_on_ranks(system_, own_scale()));
    for (;;) {
      const Outcome outcome = iterate();
      if (outcome == Outcome::converged && finish()) return;
      const bool was_current = is_current_;
      if (outcome == Outcome::diverged && is_current_) damp();
      const Real rejected = size_;
      restore(outcome == Outcome::diverged && !is_current_ ? memory_.start : memory_.before);
      if (++relinearizations_ > max_relinearizations) give_up();
      if (!is_linear || !is_current_) equations_.relinearize();
      is_current_ = true;
      pending_ = true;
      correct();
      const bool no_gain = was_current && magnitude(size_ - rejected) < rejected / 5;
      if (no_gain && accelerate() && finish()) return;
    }
  }

 private:
  enum class Outcome { converged, slow, diverged };
  static constexpr Real round_off = 4 * epsilon<Real>;
  static constexpr int max_iterations = 1000;
  static constexpr int max_relinearizations = 50;

  /// Corrects with one Jacobian for as long as that goes well.
  Outcome iterate() {
    if (!std::exchange(pending_, false)) correct();
    Real last_rate = 0.5;  // the first ratio alone is too hopeful: it sees mostly the linear part
    for (bool first = true;; first = false) {
      if (!is_finite(size_)) return Outcome::diverged;
      if (size_ <= round_off * scale_ || (first && size_ <= tolerance_ * scale_)) {
        return Outcome::converged;
      }
      correct();
      if (!is_finite(size_)) return Outcome::diverged;
      const Real rate = size_ / previous_size_;
      if (rate < 1 && size_ * std::max(rate / (1 - rate), last_rate) <= tolerance_ * scale_) {
        rate_ = first ? rate : std::min(rate, last_rate);
        return Outcome::converged;
      }
      if (!(rate <= static_cast<Real>(0.3))) {
        if (rate > static_cast<Real>(0.7) && is_noise(size_)) return Outcome::converged;
        if (!(rate < 1)) return Outcome::diverged;
        if (!is_near_noise(size_)) return Outcome::slow;
      }
      last_rate = rate;
    }
  }

  /// False, and back at its best iterate, if it stops making progress short of the tolerance.
  bool accelerate() {
    constexpr int patience = 2 * Anderson<Real>::depth;
    Anderson<Real> anderson;
    Real best = size_;
    std::vector<Real> best_x = memory_.before;
    for (int idle = 0; idle < patience && is_at_most(size_, 1000 * best); ++idle) {
      if (size_ <= tolerance_ * scale_ || (idle > 10 && is_noise(size_))) return true;
      anderson.mix(x_, w_, InnerProduct<System>{system_, rows_});
      equations_.moved();
      correct();
      if (is_at_most(size_, best / 2)) {
        best = size_;
        best_x = memory_.before;
        idle = 0;
      }
    }
    restore(best_x);
    correct();
    return false;
  }

  /// The corrections have become small. False if that is only because the Jacobian is out of date.
  bool finish() {
    memory_.needs_jacobian = rate_ > static_cast<Real>(0.1);
    if (tolerance_ == round_off) settle_small_parts();
    if (!is_current_) {
      if (!removes_a_perturbation(false)) return false;
      if (iterations_ <= 2) trust_.is_doubted = false;
    }
    return !trust_.is_unchecked || judges_by_residual_ || is_borne_out();
  }

  /// Small corrections from a user's solve count if the residual is small too, or if the solve is
  /// seen to work. Otherwise the iteration goes on until the residual itself is small.
  bool is_borne_out() {
    if (is_at_most(residual_size(), std::max(tolerance_, 64 * round_off) * scale_)) {
      trust_.has_passed = false;
      return true;
    }
    if (removes_a_perturbation(true)) return true;
    trust_.has_passed = false;
    judges_by_residual_ = true;
    return false;
  }

  /// In the units of u.
  Real residual_size() {
    if (mass_size_ == 0) {
      std::vector<Real> probe(v_.size);
      memory_.shares.resize(v_.size);
      for (std::size_t k = 0; k < v_.size; ++k) probe[k] = scattered<Real>(k);
      apply_mass(system_, probe, memory_.shares);
      mass_size_ = std::max(norm(system_, memory_.shares, 1) / norm(system_, probe, 1), tiny<Real>);
    }
    return equations_.residual() / mass_size_;
  }

  /// A norm hides parts that are far smaller than the rest: go on while they still improve.
  void settle_small_parts() {
    Real previous = 0;
    for (int count = 0; count < 100; ++count) {
      const Real size = partwise_size(system_, v_, rows_, memory_.shares);
      if (!(size > 64 * round_off) || (count > 0 && size > previous * static_cast<Real>(0.9)))
        return;
      if (count > 8) memory_.needs_jacobian = true;
      previous = size;
      correct();
    }
  }

  /// Against a Jacobian far stiffer than the true one, every correction looks negligible, and the
  /// solution would freeze. One that still fits takes a small perturbation away again.
  bool removes_a_perturbation(bool is_new) {
    const Real share =
        std::clamp(8 * tolerance_, 16 * rough_sqrt(epsilon<Real>), static_cast<Real>(0.1));
    save(memory_.before);
    const Real at_rest = is_new && scale_ == 0 ? 1 : 0;
    for (std::size_t k = 0; k < x_.size(); ++k) w_[k] = share * (v_.y(0)[k] + at_rest);
    equations_.clear(w_.data());
    add_scaled(x_.data(), Real{1}, w_.data(), x_.size());
    const Real perturbation = norm(system_, w_, rows_);
    equations_.moved();
    ++statistics_.newton_iterations;
    equations_.correct();
    for (std::size_t k = 0; k < x_.size(); ++k) w_[k] = x_[k] - memory_.before[k];
    restore(memory_.before);
    const Real left = norm(system_, w_, rows_) -
                      std::max(tolerance_ * scale_, is_near_noise(size_) ? 4 * size_ : 0);
    if (is_new) return is_at_most(left, perturbation / 2);
    if (left > perturbation / 10) memory_.needs_jacobian = true;
    return is_at_most(left, perturbation / 4);
  }

  /// Terms that cancel in f leave round-off in proportion to what the solution once was.
  [[nodiscard]] bool is_near_noise(Real size) const {
    if (size <= 16 * round_off * memory_.largest) return true;
    return size <= rough_sqrt(epsilon<Real>) / 16 * scale_ &&
           (is_current_ || size <= 4 * memory_.noise * scale_);
  }

  /// Only a stall with a current Jacobian can set the level of noise: an old one stalls anywhere.
  bool is_noise(Real size) {
    if (!is_near_noise(size)) return false;
    if (is_current_ && scale_ > 0) memory_.noise = size / scale_;
    return true;
  }

  void correct() {
    if (++iterations_ > max_iterations) give_up();
    memory_.earlier.swap(memory_.before);
    save(memory_.before);
    previous_size_ = size_;
    ++statistics_.newton_iterations;
    equations_.correct();
    std::array sizes{own_norm(system_, w_, rows_), own_scale()};
    take_largest(system_, sizes);
    size_ = sizes[0];
    scale_ = sizes[1];
    if (judges_by_residual_ && is_finite(size_)) size_ = std::max(residual_size(), size_);
  }

  /// The correction before the last led to a larger one, or to where f has no value. Shortens it
  /// until the next is smaller; see Deuflhard, "Newton Methods for Nonlinear Problems".
  void damp() {
    if (iterations_ == 1) give_up();
    const std::vector<Real> origin = memory_.earlier;
    const Real limit = previous_size_;
    std::vector<Real> x = memory_.before;
    for (int halving = 0; halving < 40 && !(is_finite(size_) && size_ < limit); ++halving) {
      for (std::size_t k = 0; k < x.size(); ++k) x[k] = (x[k] + origin[k]) / 2;
      restore(x);
      correct();
    }
  }

  [[nodiscard]] Real own_scale() const {
    return std::max(own_norm(system_, {v_.y(0), x_.size()}, rows_),
                    own_norm(system_, {v_.u, v_.size}, 1));
  }

  void save(std::vector<Real>& copy) { copy.assign(x_.begin(), x_.end()); }

  void restore(const std::vector<Real>& copy) {
    std::copy(copy.begin(), copy.end(), x_.begin());
    equations_.moved();
  }

  [[noreturn]] void give_up() {
    memory_.needs_jacobian = true;
    if (is_finite(size_) && judges_by_residual_) {
      throw Breakdown(
          "the solves give small corrections and leave the residual large; check that `jacobian` "
          "or `factor` belongs to `rhs` and `mass`, or take a smaller step if the solves are "
          "rough");
    }
    if (is_finite(size_)) {
      throw Breakdown(
          "the Newton iteration does not converge; try a smaller step, or a larger newton_tol if "
          "the equation has jumps, and check that the solution itself stays bounded");
    }
    throw Breakdown(
        "the Newton iteration met a value that is not finite; try a smaller step, and check that "
        "the equation is defined at this time and that its solution stays bounded");
  }

  System& system_;
  Stages& equations_;
  const StageVectors<Real>& v_;
  std::size_t rows_;
  std::span<Real> x_{v_.x(0), rows_* v_.size};
  std::span<Real> w_{v_.w(0), rows_* v_.size};
  NewtonMemory<Real>& memory_;
  Trust& trust_;
  Statistics& statistics_;
  Real tolerance_ = 0;
  bool is_current_ = false;
  bool judges_by_residual_ = false;
  Real mass_size_ = 0;
  bool pending_ = false;  ///< a correction was made that iterate() has yet to judge
  int iterations_ = 0;
  int relinearizations_ = 0;
  Real size_ = 0;
  Real previous_size_ = 0;
  Real scale_ = 0;
  Real rate_ = 0;
};

}  // namespace stagecraft::detail
