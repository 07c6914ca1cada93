// Why the steps have become so small: what f does within the tolerance of the solution.
#pragma once
#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <stagecraft/detail/control/tolerance.hpp>
#include <stagecraft/detail/system/right_side.hpp>

namespace stagecraft::detail {

/// The cause and the remedy.
struct Finding {
  std::string text;
  std::optional<std::size_t> entry = {};
};

template <class System, class Real>
std::optional<Finding> undefined_slope(RightSide<System>& f, const Interval<Real>& step,
                                       std::span<const Real> u) {
  std::vector<Real> slope;
  for (const Real t : {step.end, step.t}) {
    f(t, u, slope);
    if (is_finite(norm(f.system(), slope, 1))) continue;
    const std::optional<std::size_t> k = first_not_finite<Real>(slope);
    return Finding{(k ? slope_text(f.system(), *k) : "f") + " is not finite at t = " + to_text(t) +
                       ", with the last good u; define it there, or end the run before",
                   k};
  }
  return std::nullopt;
}

/// Follows the largest second difference of f along a short line through u, by bisection. That
/// falls fourfold with each halving where f is smooth, twofold at a kink, by less where the slope
/// is infinite, and not at all at a jump. Round-off is a jump that is found everywhere.
template <class System>
class Roughness {
 public:
  using Real = real_of<System>;

  Roughness(RightSide<System>& f, Tolerance<System>& tolerance, const Interval<Real>& step,
            std::span<const Real> u)
      : f_(f), tolerance_(tolerance), step_(step), u_(u) {
    tolerance.set(u, u);
    for (std::size_t k = 0; k < u.size(); ++k) {
      const Real share = tolerance.scatter(k);
      line_[k] = reach * tolerance.allowed(k) * (share + (share < 0 ? -1 : 1)) / 2;
    }
  }

  /// Nothing if f is too smooth to explain steps of this size.
  std::optional<Finding> examine() {
    Real low = static_cast<Real>(-0.93);
    Real width = 2;
    weigh(low, width);
    std::array<Real, 13> bends{};
    std::size_t entry = 0;
    for (Real& bend : bends) {
      width /= 2;
      const Real left = bend_of(low, width);
      const std::size_t left_entry = tolerance_.worst_entry(work_);
      const Real right = bend_of(low + width, width);
      if (!is_finite(left + right))
        return at_edge(is_finite(left) ? tolerance_.worst_entry(work_) : left_entry);
      bend = std::max(left, right);
      if (bend > bends[0] / 128) entry = left >= right ? left_entry : tolerance_.worst_entry(work_);
      if (left < right) low += width;
    }
    const Real coarse = *std::max_element(bends.begin(), bends.begin() + 4);
    const Real fine = *std::max_element(bends.end() - 4, bends.end());
    if (coarse < std::max(tolerance_.newton_goal() / 30, 300 * epsilon<Real> / tolerance_.rtol()) ||
        fine < coarse / 80)
      return std::nullopt;
    const std::string name = entry_text(f_.system(), entry);
    for (const double place : {-0.8, -0.55, -0.3, 0.35, 0.6, 0.85}) {
      if (magnitude(static_cast<Real>(place) - low) < 8 * width ||
          bend_of(static_cast<Real>(place), width) < fine / 16)
        continue;
      return Finding{"the tolerance of " + name + ", " +
                         to_text(tolerance_.allowed(entry % u_.size()), 2) +
                         ", is below the round-off in its f; raise its atol, or rtol",
                     entry};
    }
    const bool has_events = hints_of(f_.system()).entry_name == nullptr;
    if (fine > coarse / 2) {
      return Finding{slope_text(f_.system(), entry) +
                         " jumps with u, and the solution chatters about that switch; " +
                         (has_events ? "make it an event and change the equation there, or " : "") +
                         "smooth it",
                     entry};
    }
    return Finding{slope_text(f_.system(), entry) +
                       " has an infinite slope in u here, as a root has at 0; round it off" +
                       (has_events ? ", or make it an event" : ""),
                   entry};
  }

 private:
  static constexpr int reach = 32;  ///< of the line, in tolerances

  [[nodiscard]] Finding at_edge(std::size_t entry) const {
    return {slope_text(f_.system(), entry) +
                " is not finite within the tolerance of the solution, which lies on the edge "
                "of its domain; extend it beyond that, as in sqrt(max(u, 0))",
            entry};
  }

  void evaluate(Real place, std::vector<Real>& out) {
    for (std::size_t k = 0; k < u_.size(); ++k) work_[k] = u_[k] + place * line_[k];
    f_(step_.t, work_, out);
  }

  /// What a change in f does to u in one step: less in a stiff row.
  void weigh(Real low, Real width) {
    evaluate(low, values_[0]);
    evaluate(low + width, values_[1]);
    apply_mass(f_.system(), line_, gains_);
    for (std::size_t k = 0; k < u_.size(); ++k) {
      const Real load =
          magnitude(gains_[k]) + magnitude(step_.dt * (values_[1][k] - values_[0][k]));
      gains_[k] = is_finite(load) && load > 0 ? magnitude(step_.dt * line_[k]) / load : 0;
    }
  }

  /// In units of the tolerance.
  Real bend_of(Real low, Real width) {
    for (std::size_t j = 0; j < 3; ++j)
      evaluate(low + static_cast<Real>(j) * width / 2, values_[j]);
    for (std::size_t k = 0; k < u_.size(); ++k)
      work_[k] = gains_[k] * (values_[0][k] - 2 * values_[1][k] + values_[2][k]);
    return tolerance_.size_of(work_);
  }

  RightSide<System>& f_;
  Tolerance<System>& tolerance_;
  Interval<Real> step_;
  std::span<const Real> u_;
  std::vector<Real> line_ = std::vector<Real>(u_.size());
  std::vector<Real> gains_ = line_;
  std::vector<Real> work_ = line_;
  std::array<std::vector<Real>, 3> values_;
};

/// An entry that moves by its tolerance in a few of the smallest steps.
template <class System, class Real>
std::optional<Finding> singular_solution(RightSide<System>& f, Tolerance<System>& tolerance,
                                         const Interval<Real>& step, std::span<const Real> u) {
  std::vector<Real> slope;
  std::vector<Real> allowed(u.size());
  std::vector<Real> mass(u.size());
  f(step.t, u, slope);
  f.fixed().clear(slope.data());
  tolerance.set(u, u);
  for (std::size_t k = 0; k < u.size(); ++k) allowed[k] = tolerance.allowed(k);
  apply_mass(f.system(), allowed, mass);
  for (std::size_t k = 0; k < u.size(); ++k) slope[k] *= mass[k] == 0 ? 0 : allowed[k] / mass[k];
  if (!(tolerance.size_of(slope) * magnitude(step.dt) > static_cast<Real>(0.01)))
    return std::nullopt;
  const std::size_t worst = tolerance.worst_entry(slope);
  const std::size_t k = worst % u.size();
  const bool grows = (slope[k] * step.dt > 0) == (u[k] > 0);
  return Finding{entry_text(f.system(), k) + " has reached " + to_text(u[k]) +
                     " and changes at a rate of " + to_text(slope[k]) +
                     (grows ? ": the solution blows up" : ": the solution has an infinite slope") +
                     "; end the run before this time, or check the equation",
                 worst};
}

}  // namespace stagecraft::detail
