// The last few solutions, for schemes that use them.
#pragma once
#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <stagecraft/detail/system/prescribed_entries.hpp>

namespace stagecraft::detail {

/// The weight of node i in the value at x of the polynomial through these nodes.
template <class Real>
Real lagrange_weight(const std::vector<Real>& nodes, std::size_t i, Real x) {
  Real weight = 1;
  for (std::size_t j = 0; j < nodes.size(); ++j) {
    if (j != i) weight *= (x - nodes[j]) / (nodes[i] - nodes[j]);
  }
  return weight;
}

template <class System>
struct History {
  using Real = real_of<System>;

  std::size_t capacity = 1;
  std::vector<std::vector<Real>> values = {};  ///< oldest first
  std::vector<Real> steps = {};                ///< between them
  Real t = 0;                                  ///< of the newest
  std::vector<Real> work = {};
  std::vector<Real> nodes = {};

  /// Forgets the past unless this step goes on from it, with a size that it can follow.
  void lead_to(System& system, PrescribedEntries<System>& fixed, const Interval<Real>& step,
               std::span<const Real> u) {
    work.assign(u.begin(), u.end());
    if (!steps.empty() && is_same_time(step.t, t) && step.dt / steps.back() > 0 &&
        step.dt / steps.back() < 10) {
      add_scaled(work.data(), Real{-1}, values.back().data(), work.size());
      if (norm(system, work, 1) == 0) {
        if (fixed.indices().empty())
          fixed.impose(step.t, work);  // a restored run has yet to learn them
        return;
      }
    }
    values.resize(1);
    values[0].assign(u.begin(), u.end());
    fixed.impose(step.t, values[0]);
    steps.clear();
    t = step.t;
  }

  void push(const Interval<Real>& step, std::span<const Real> u) {
    if (values.size() == capacity) {
      std::rotate(values.begin(), values.begin() + 1, values.end());
      steps.erase(steps.begin());
    } else {
      values.emplace_back();
    }
    values.back().assign(u.begin(), u.end());
    steps.push_back(step.dt);
    t = step.end;
  }

  /// Of the newest `count` values, oldest first, from the newest and in units of dt.
  void times(std::size_t count, Real dt, std::vector<Real>& out) const {
    out.assign(count, Real{0});
    for (std::size_t k = 1; k < count; ++k)
      out[count - 1 - k] = out[count - k] - steps[steps.size() - k] / dt;
  }

  /// The polynomial through the newest `count` values, at x steps of dt after the newest.
  void evaluate(std::size_t count, Real x, Real dt, std::span<Real> out) {
    times(count, dt, nodes);
    std::fill(out.begin(), out.end(), Real{0});
    for (std::size_t j = 0; j < count; ++j)
      add_scaled(out.data(), lagrange_weight(nodes, j, x), values[values.size() - count + j].data(),
                 out.size());
  }

  template <class Visit>
  void visit_state(Visit& visit) {
    visit_all(visit, steps, t);
    values.resize(steps.empty() ? 0 : steps.size() + 1);
    for (std::vector<Real>& value : values) visit(value);
  }
};

}  // namespace stagecraft::detail
