// Anderson acceleration of a fixed-point iteration x <- x + w(x); on a linear problem it is GMRES.
// After Walker and Ni, "Anderson acceleration for fixed-point iterations".
#pragma once
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <stagecraft/detail/linear/gmres.hpp>
#include <stagecraft/detail/methods/loop_kernels.hpp>
#include <stagecraft/detail/real_traits.hpp>

namespace stagecraft::detail {

template <class Real>
class Anderson {
 public:
  static constexpr std::size_t depth = 40;

  /// Improves x, which has just gained the correction w, by the combination of earlier iterates
  /// that has the least correction.
  template <class Inner>
  void mix(std::span<Real> x, std::span<const Real> w, Inner inner) {
    if (history_.size() == depth) history_.clear();
    if (!last_.x.empty()) remember(std::move(last_), x, w, inner);
    last_ = {{x.begin(), x.end()}, {w.begin(), w.end()}};
    std::vector<Real> shares(history_.size());
    inner.many([&](std::size_t i) { return std::span<const Real>(history_[i].w); }, w, shares);
    for (std::size_t i = 0; i < shares.size(); ++i)
      add_scaled(x.data(), -shares[i], history_[i].x.data(), x.size());
  }

 private:
  struct Pair {
    std::vector<Real> x;
    std::vector<Real> w;
  };

  /// Keeps differences of iterates, combined so that the differences of w are orthonormal.
  template <class Inner>
  void remember(Pair change, std::span<const Real> x, std::span<const Real> w, Inner inner) {
    const auto subtract = [&](Real factor, const Real* other_x, const Real* other_w) {
      add_scaled(change.x.data(), -factor, other_x, x.size());
      add_scaled(change.w.data(), -factor, other_w, x.size());
    };
    subtract(1, x.data(), w.data());
    const Real before = inner(change.w, change.w);
    const Real after = orthogonalize(
        inner, history_.size(), [&](std::size_t i) { return std::span<const Real>(history_[i].w); },
        std::span<const Real>(change.w),
        [&](std::size_t i, Real share) {
          subtract(share, history_[i].x.data(), history_[i].w.data());
        });
    // A difference that adds no direction shows that the old ones no longer describe the problem.
    if (!(after > rough_sqrt(epsilon<Real>) * before)) return history_.clear();
    const Real length = rough_sqrt(after);
    for (Real& entry : change.x) entry /= length;
    for (Real& entry : change.w) entry /= length;
    history_.push_back(std::move(change));
  }

  Pair last_;
  std::vector<Pair> history_;
};

}  // namespace stagecraft::detail
