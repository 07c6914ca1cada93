// Solves with M - gamma J for the J of f itself. A Rosenbrock method has no iteration that would
// make up for other factors: it would lose its order, or freeze. So they are checked against f, and
// where they are off, they only precondition.
#pragma once
#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <stagecraft/detail/linear/gmres.hpp>
#include <stagecraft/detail/system/prescribed_entries.hpp>

namespace stagecraft::detail {

/// The share of a step's change over which slope_along takes its differences.
template <class Real>
Real difference_share() {
  static const Real share = rough_power(epsilon<Real>, 1.0 / 12);
  return share;
}

/// out = the derivative at 0 of the vector that evaluate(s, out) gives, which is `base` there. It
/// is of third order in h, and looks to one side only. False, after one call, if nothing changes.
template <class System, class Real, class Evaluate>
bool slope_along(System& system, Real h, std::span<const Real> base, std::span<Real> out,
                 std::vector<Real>& work, Evaluate evaluate) {
  evaluate(h, out);
  add_scaled(out.data(), Real{-1}, base.data(), out.size());
  if (norm(system, out, 1) == 0) return false;
  work.resize(out.size());
  for (Real& entry : out) entry *= 3 / h;
  for (const auto& [multiple, weight] : {std::pair{2, Real{-3} / 2}, {3, Real{1} / 3}}) {
    evaluate(static_cast<Real>(multiple) * h, std::span<Real>(work));
    for (std::size_t k = 0; k < out.size(); ++k) out[k] += weight / h * (work[k] - base[k]);
  }
  return true;
}

/// `solve(r)`, wherever it is passed, overwrites r by the system's own factors. All vectors are 0
/// in the prescribed entries, unless it is said otherwise.
template <class System>
class TrueSolver {
 public:
  using Real = real_of<System>;
  using In = std::span<const Real>;
  using Out = std::span<Real>;

  TrueSolver(System& system, PrescribedEntries<System>& fixed, Statistics& statistics)
      : system_(system), fixed_(fixed), statistics_(statistics) {}

  /// Where J is meant, and f there. Both must stay as they are.
  void set_point(Real t, In u, In f) { t_ = t, u_ = u, f_ = f; }

  /// out += factor J v, for a v of the size of a step's change, with any prescribed entries.
  void add_product(Real factor, In v, Out out) {
    const auto moved = [&](Real share, Out f) { evaluate(share, v, f); };
    product_.resize(v.size());
    if (is_linear(system_)) {
      moved(1, product_);
      add_scaled(product_.data(), Real{-1}, f_.data(), v.size());
    } else {
      slope_along(system_, difference_share<Real>(), f_, Out(product_), work_, moved);
    }
    add_scaled(out.data(), factor, product_.data(), v.size());
  }

  /// The share of a small change that solve(r) fails to recover. Entry k counts against scale(k),
  /// which must be positive; the later calls of `refine` use it too. Curvature in f may be to
  /// blame, so where that is more than is allowed, each entry counts by the best of three: that
  /// change, the same taken to both sides, and one in proportion to the entries, however small they
  /// are.
  template <class Scale, class Solve>
  Real miss(Real gamma, Real allowed, Scale scale, Solve solve) {
    const std::size_t n = u_.size();
    for (std::vector<Real>* v : {&scales_, &probe_, &left_, &misses_}) v->resize(n);
    const Spread* const copies = copies_of(system_);
    for (std::size_t k = 0; k < n; ++k) {
      scales_[k] = scale(k);
      probe_[k] = scales_[k] * (5 + scattered<Real>(copies, k)) / 5;
    }
    fixed_.clear(probe_.data());
    recover(gamma, small_share(), probe_, left_, solve);
    for (std::size_t k = 0; k < n; ++k) misses_[k] = share_of(left_[k], probe_[k]);
    if (const Real first = size_of(misses_); is_at_most(first, allowed)) return first;
    std::vector<Real> found(n);
    const auto keep_best = [&](In right) {
      for (std::size_t k = 0; k < n; ++k) {
        const Real own = share_of(found[k], right[k]);
        if (right[k] != 0 && is_finite(own) && !is_at_most(misses_[k], own)) misses_[k] = own;
      }
      return size_of(misses_);
    };
    recover(gamma, -small_share(), probe_, found, solve);
    for (std::size_t k = 0; k < n; ++k) found[k] = (found[k] + left_[k]) / 2;
    if (const Real second = keep_best(probe_); is_at_most(second, allowed)) return second;
    for (std::size_t k = 0; k < n; ++k)
      left_[k] = probe_[k] * std::min(magnitude(u_[k]) / scales_[k], Real{1});
    recover(gamma, small_share(), left_, found, solve);
    return keep_best(left_);
  }

  /// After `miss`: whether the solve, made exact, recovers that change. It does not where it all
  /// but ignores a part of the load.
  template <class Solve>
  bool can_refine(Real gamma, Solve solve) {
    std::vector<Real> x(probe_.size());
    recover(gamma, small_share(), probe_, x, solve);
    if (!iterate(gamma, x, solve)) return false;
    for (std::size_t k = 0; k < x.size(); ++k) x[k] = share_of(x[k], probe_[k]);
    return is_at_most(size_of(x), Real{1} / 64);
  }

  /// r = (M - gamma J)^-1 r.
  /// @throws Breakdown
  template <class Solve>
  void refine(Real gamma, Out r, Solve solve) {
    left_.assign(r.begin(), r.end());
    solve(r);
    add_product(gamma, r, left_);
    apply_mass(system_, r, product_);
    add_scaled(left_.data(), Real{-1}, product_.data(), r.size());
    fixed_.clear(left_.data());
    solve(Out(left_));
    if (!iterate(gamma, left_, solve))
      throw Breakdown("the solves are too far from M - gamma J for GMRES to correct them");
    add_scaled(r.data(), Real{1}, left_.data(), r.size());
  }

 private:
  static Real small_share() { return 16 * rough_sqrt(epsilon<Real>); }

  static Real share_of(Real found, Real right) {
    return right != 0 ? magnitude(found / right - 1) : 0;
  }

  /// The largest entry, or with a system's own `dot` their root mean square.
  Real size_of(In v) {
    if (HasDot<System> && unit_ == 0)
      unit_ = norm(system_, std::vector<Real>(v.size(), Real{1}), 1);
    return norm(system_, v, 1) / (HasDot<System> ? unit_ : 1);
  }

  /// What the factors make of (M - gamma J) v.
  template <class Solve>
  void recover(Real gamma, Real share, In v, Out out, Solve solve) {
    multiply(gamma, share, v, out);
    solve(out);
  }

  void evaluate(Real share, In v, Out f) {
    moved_.assign(u_.begin(), u_.end());
    add_scaled(moved_.data(), share, v.data(), v.size());
    evaluate_rhs(system_, t_, moved_, f, statistics_);
  }

  /// out = (M - gamma J) v, from one call of f at u + share v.
  void multiply(Real gamma, Real share, In v, Out out) {
    work_.resize(v.size());
    evaluate(share, v, work_);
    apply_mass(system_, v, out);
    for (std::size_t k = 0; k < v.size(); ++k) out[k] -= gamma * (work_[k] - f_[k]) / share;
    fixed_.clear(out.data());
  }

  /// x holds what `solve` makes of a load, and becomes the true solution. GMRES works in units of
  /// the scales.
  template <class Solve>
  bool iterate(Real gamma, Out x, Solve solve) {
    const auto to_units = [&](Out v) {
      for (std::size_t k = 0; k < v.size(); ++k) v[k] /= scales_[k];
    };
    to_units(x);
    const auto outcome = gmres_.solve(
        x, small_share(),
        [&](In v, Out out) {
          product_.resize(v.size());
          for (std::size_t k = 0; k < v.size(); ++k) product_[k] = v[k] * scales_[k];
          multiply(gamma, small_share() / norm(system_, v, 1), product_, out);
          solve(out);
          to_units(out);
        },
        InnerProduct<System>{system_});
    statistics_.krylov_iterations += outcome.iterations;
    for (std::size_t k = 0; k < x.size(); ++k) x[k] *= scales_[k];
    return outcome.converged;
  }

  System& system_;
  PrescribedEntries<System>& fixed_;
  Statistics& statistics_;
  Real unit_ = 0;
  Real t_ = 0;
  In u_;
  In f_;
  std::vector<Real> scales_;
  std::vector<Real> probe_;
  std::vector<Real> misses_;
  std::vector<Real> left_;
  std::vector<Real> moved_;
  std::vector<Real> product_;
  std::vector<Real> work_;
  Gmres<Real> gmres_{30, 4};
};

}  // namespace stagecraft::detail
