// Measures a vector against atol + rtol |u|, entry by entry.
#pragma once
#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <stdexcept>
#include <vector>

#include <stagecraft/detail/system/operations.hpp>

namespace stagecraft::detail {

/// Below this, the estimate is round-off.
template <class Real>
inline constexpr Real min_rtol = 40 * epsilon<Real>;

template <class Real>
void check_tolerances(const Options<Real>& options, std::size_t size) {
  const auto check = [](Real value) {
    if (is_finite(value) && value >= 0) return;
    throw std::invalid_argument(
        "stagecraft: rtol, atol and max_dt must be finite and not negative, got " + to_text(value));
  };
  for (const Real value : {options.rtol, options.atol.value_or(0), options.max_dt}) check(value);
  std::for_each(options.atols.begin(), options.atols.end(), check);
  if (!is_finite(options.dt))
    throw std::invalid_argument("stagecraft: the first step dt must be finite; leave it out");
  if (options.atols.empty()) return;
  if (options.atols.size() != size) {
    throw std::invalid_argument("stagecraft: atols has " + std::to_string(options.atols.size()) +
                                " entries, and needs one for each of the " + std::to_string(size));
  }
}

template <class System>
class Tolerance {
 public:
  using Real = real_of<System>;

  /// Sets the atols for a step of some size from a to b. An infinite one leaves its entry
  /// unmeasured.
  using AtolRule = std::function<void(Real dt, std::span<const Real> a, std::span<const Real> b,
                                      std::span<Real> atols)>;
  AtolRule atol_rule;

  /// @throws std::invalid_argument
  Tolerance(System& system, const Options<Real>& options)
      : system_(system), rtol_(options.rtol), weights_(static_cast<std::size_t>(system.size())) {
    check_tolerances(options, weights_.size());
    atols_.assign(options.atols.begin(), options.atols.end());
    atols_.resize(size(), options.atol.value_or(rtol_));
    if (rtol_ == 0) {
      // Ranks may have other atols, and must have the same rtol.
      if (!options.atol && hints_of(system).is_distributed)
        throw std::invalid_argument("stagecraft: atols needs an rtol too; give one");
      const Real atol =
          options.atol ? *options.atol : *std::min_element(atols_.begin(), atols_.end());
      rtol_ = std::clamp(atol, min_rtol<Real>, Real{1} / 16);
    }
    if (!(rtol_ >= min_rtol<Real> && rtol_ < 1)) {
      throw std::invalid_argument(
          "stagecraft: rtol must be below 1, and in this precision at least " +
          to_text(min_rtol<Real>) + ", got " + to_text(rtol_));
    }
    // Even a purely relative tolerance must leave an entry of 0 some room.
    const auto least = static_cast<Real>(sizeof(Real) < sizeof(double) ? 1e-25 : 1e-250);
    for (Real& atol : atols_) atol = std::max(atol, least);
    widest_goal_ = std::min(static_cast<Real>(0.03), rough_power(rtol_, 0.33));
    share_newton_goal(1);
    gain_ = std::max(Real{1}, rough_sqrt(epsilon<Real>) / rtol_);
    if constexpr (HasDot<System>) {
      scaled_.assign(size(), Real{1});
      unit_ = norm(system, scaled_, 1);
    }
  }

  [[nodiscard]] Real rtol() const { return rtol_; }
  [[nodiscard]] Real allowed(std::size_t k) const { return is_measured(k) ? 1 / weights_[k] : 0; }
  [[nodiscard]] bool has_higher_index() const { return !indices_.empty(); }

  /// The error that Newton's iteration may leave. It adds up over the steps, and their own error is
  /// far below its estimate.
  [[nodiscard]] Real newton_goal() const { return newton_goal_; }
  /// For a step that is only this share of the whole change.
  void share_newton_goal(Real share) {
    newton_goal_ = std::max(20 * epsilon<Real> / rtol_, std::min(widest_goal_, share));
  }
  /// The ends of a step whose estimate grows as dt^power can be better than its inside by about
  /// this much, as with collocation they have twice the order.
  [[nodiscard]] Real end_share(int power) const {
    const auto share = static_cast<Real>(
        1 / integer_power(rough_root(static_cast<double>(1 / rtol_), power), power - 2));
    return std::max(std::min(widest_goal_, share), 20 * epsilon<Real> / rtol_);
  }
  [[nodiscard]] Real scatter(std::size_t k) const { return scattered<Real>(copies_, k); }
  /// A change in entry k of about the tolerance, but well above round-off, and unlike the others.
  [[nodiscard]] Real perturbation(std::size_t k) const {
    return !is_measured(k) || (HasIndex<System> && has_higher_index() && indices_[k] > 1)
               ? 0
               : gain_ * (5 + scatter(k)) / (5 * weights_[k]);
  }
  /// Whether the iteration can be said to contract. remove(v) overwrites a change v with what one
  /// iteration leaves of it. A new Jacobian under which Newton converged is doubted only if it
  /// leaves some change whole, which a second iteration brings out.
  template <class Remove>
  [[nodiscard]] bool is_contracting(std::span<Real> left, bool is_new_jacobian, Remove remove) {
    for (std::size_t k = 0; k < size(); ++k) left[k] = perturbation(k);
    remove(left);
    const Real share = size_of(left) / gain_;
    if (!is_new_jacobian || !is_finite(share)) return is_at_most(share, static_cast<Real>(0.75));
    if (share * 64 < 1) return true;
    for (Real& entry : left) entry /= std::max(share, Real{1});
    spare_.assign(left.begin(), left.end());
    remove(left);
    for (std::size_t k = 0; k < size(); ++k) {
      if (!(magnitude(left[k] - spare_[k]) < magnitude(spare_[k]) / 16)) spare_[k] = 0;
    }
    return size_of(spare_) < gain_ * std::min(share, Real{1}) / 2;
  }

  /// An entry of index 2 or 3 counts times the step or its square; see Hairer, Lubich and Roche,
  /// "The Numerical Solution of Differential-Algebraic Systems by Runge-Kutta Methods". Where time
  /// is measured in small units, the run's length is the unit.
  void read_indices(Real span) {
    indices_.clear();
    time_unit_ = std::max(span, Real{1});
    if (!detail::has_higher_index(system_)) return;
    for (std::size_t k = 0; k < size(); ++k) indices_.push_back(index_of(system_, k));
  }
  void set_step(Real dt) {
    dt_ = dt;
    if constexpr (HasIndex<System>) {
      const Real share = magnitude(dt) / time_unit_;
      index_weights_ = {1, share, share * share};
    }
  }

  /// |u| is the larger of a and b.
  void set(std::span<const Real> a, std::span<const Real> b) {
    const std::size_t n = measured_size<System>(size());
    if (constant == 0 && atol_rule)
      atol_rule(dt_, a.first(n), b.first(n), std::span(atols_).first(n));
    Real* const weights = weights_.data();
    const Real* const atols = atols_.data();
    const Real rtol = rtol_;
    for_each_entry(n, [&](std::size_t k) {
      weights[k] = 1 / (atols[k] + rtol * larger(magnitude(a[k]), magnitude(b[k])));
    });
    for (std::size_t k = 0; HasIndex<System> && k < indices_.size(); ++k)
      weights[k] *= index_weights_[static_cast<std::size_t>(indices_[k] - 1)];
  }

  /// The largest ratio, or with a system's own `dot` their root mean square. `v` holds one or more
  /// vectors end to end. It is finite only if every entry is.
  [[nodiscard]] Real size_of(std::span<const Real> v, std::size_t rows = 1) {
    const Real largest =
        HasDot<System> ? mean_size(v, rows) : largest_on_ranks(system_, largest_size(v, rows));
    if (is_tracing_ && !is_at_most(largest, Real{1})) traced_entry_ = worst_entry(v);
    return largest;
  }

  /// Which has the largest ratio, or the first that is not finite. A rank that has no copy of it
  /// adds the system's size to its own worst.
  [[nodiscard]] std::size_t worst_entry(std::span<const Real> v) const {
    if (v.empty()) return 0;
    const std::optional<std::size_t> undefined = first_not_finite(v);
    std::size_t worst = undefined.value_or(0);
    const auto ratio = [&](std::size_t k) { return magnitude(v[k]) * weights_[k % size()]; };
    for (std::size_t k = 1; k < v.size() && !undefined; ++k)
      worst = ratio(k) > ratio(worst) ? k : worst;
    return worst % size() + (largest_on_ranks(system_, ratio(worst)) > ratio(worst) ? size() : 0);
  }

  /// From now on it notes the worst entry of each vector that is too large.
  void trace() { is_tracing_ = true; }
  [[nodiscard]] std::optional<std::size_t> traced_entry() const { return traced_entry_; }

  template <class Visit>
  void visit_state(Visit& visit) {
    visit_all(visit, weights_, newton_goal_, dt_);
  }

 private:
  static constexpr std::size_t constant = constant_size<System>;
  [[nodiscard]] std::size_t size() const { return size_or<constant>(weights_.size()); }
  [[nodiscard]] bool is_measured(std::size_t k) const { return weights_[k] != 0; }

  [[nodiscard]] Real largest_size(std::span<const Real> v, std::size_t rows) const {
    const std::size_t n = size();
    if constexpr (constant > 0 && constant <= 32 && !assumes_finite_math) {
      std::array<Real, constant> parts{};
      std::array<Real, constant> sums{};  // a maximum would drop a NaN
      for (const Real* row = v.data(); row != v.data() + rows * n; row += n) {
        for_each_entry(n, [&](std::size_t k) {
          parts[k] = larger(parts[k], magnitude(row[k]));
          sums[k] += row[k];
        });
      }
      Real largest = 0;
      Real sum = 0;
      STAGECRAFT_UNROLL
      for (std::size_t k = 0; k < constant; ++k) {
        largest = larger(largest, parts[k] * weights_[k]);
        sum += sums[k];
      }
      return is_finite(sum) ? largest : sum;
    }
    Real largest = 0;
    for (std::size_t row = 0; row < rows; ++row) {
      const Real part =
          largest_magnitude<Real>(n, [&](std::size_t k) { return weights_[k] * v[row * n + k]; });
      if (!is_finite(part)) return part;
      largest = std::max(largest, part);
    }
    return largest;
  }

  [[nodiscard]] Real mean_size(std::span<const Real> v, std::size_t rows) {
    Real largest = 0;
    for (std::size_t row = 0; row < rows; ++row) {
      for (std::size_t k = 0; k < scaled_.size(); ++k)
        scaled_[k] = weights_[k] * v[row * size() + k];
      const Real part = norm(system_, scaled_, 1);
      if (!is_finite(part)) return part;
      largest = std::max(largest, part);
    }
    return largest == 0 ? largest : largest / unit_;
  }

  System& system_;
  const Spread* copies_ = copies_of(system_);
  Real rtol_;
  std::vector<Real> weights_;
  std::vector<Real> atols_;
  std::vector<Real> scaled_;
  std::vector<Real> spare_;
  std::vector<int> indices_;  ///< empty if all are 1
  std::array<Real, 3> index_weights_{1, 1, 1};
  Real time_unit_ = 1;
  Real dt_ = 0;
  Real widest_goal_ = 0;
  Real newton_goal_ = 0;
  Real gain_ = 1;
  Real unit_ = 1;
  bool is_tracing_ = false;
  std::optional<std::size_t> traced_entry_;
};

}  // namespace stagecraft::detail
