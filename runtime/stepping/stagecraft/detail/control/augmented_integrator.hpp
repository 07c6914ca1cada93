// The integrator on an augmented system, as its caller sees it: with u alone.
#pragma once
#include <algorithm>
#include <functional>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include <stagecraft/detail/control/integrator.hpp>
#include <stagecraft/detail/system/augmented.hpp>

namespace stagecraft::detail {

template <class Method>
class AugmentedIntegrator : private Integrator<Method> {
  using Base = Integrator<Method>;

 public:
  using System = typename Method::SystemType::AugmentedFrom;
  using Real = real_of<System>;

  template <class Plan>
  AugmentedIntegrator(System& system, Plan plan, const char* name = "this scheme")
      : AugmentedIntegrator(std::make_unique<Augmented<System>>(system), std::move(plan), name) {}

  using Base::event;
  using Base::finished;
  using Base::prescribed_drift;
  using Base::time;
  using Base::tolerance;

  void start(Real t0, Real t1, Options<Real> options) {
    if (!options.atols.empty()) check_tolerances(options, n_);
    std::vector<Real> atols(options.atols.begin(), options.atols.end());
    atols.insert(atols.end(), options.atols.begin(), options.atols.end());
    options.atols = atols;
    Base::start(t0, t1, options);
    is_lifted_ = false;
  }

  void prepare(std::span<Real> u) {
    on_both(time(), u, [&] { return Base::prepare(both_), true; });
  }
  bool advance(std::span<Real> u) {
    return on_both(time(), u, [&] { return Base::advance(both_); });
  }
  void step(const Interval<Real>& step, std::span<Real> u) {
    is_lifted_ = false;
    on_both(step.t, u, [&] { return Base::step(step, both_), true; });
  }
  void pause(std::span<const Real> /*u*/) { Base::pause(both_); }
  void restart() {
    Base::restart();
    is_lifted_ = false;
  }

  void interpolate(Real t, std::span<Real> out, std::span<const std::size_t> only = {}) {
    check_size(system_->original(), out.size(), n_);
    spare_.resize(2 * n_);
    Base::interpolate(t, spare_, only);
    if (only.empty()) std::copy_n(spare_.begin(), n_, out.begin());
    for (const std::size_t k : only) out[k] = spare_[k];
  }

  [[nodiscard]] const Statistics& statistics() const {
    return total_ = combine(Base::statistics(), system_->differences, std::plus<>{});
  }

  template <class Visit>
  void visit_state(Visit& visit) {
    visit_all(visit, both_, is_lifted_);
    Base::visit_state(visit);
  }

 private:
  template <class Plan>
  AugmentedIntegrator(std::unique_ptr<Augmented<System>> system, Plan plan, const char* name)
      : Base(*system, std::move(plan), name), system_(std::move(system)) {}

  /// z goes on from step to step, and so what Newton's iteration leaves in u does not add up.
  template <class Action>
  bool on_both(Real t, std::span<Real> u, Action action) {
    check_size(system_->original(), u.size(), n_);
    const Real has_moved = std::equal(u.begin(), u.end(), both_.begin()) ? 0 : 1;
    if (!std::exchange(is_lifted_, true) || largest_on_ranks(*system_, has_moved) > 0) {
      std::copy(u.begin(), u.end(), both_.begin());
      check_initial_values<System>(system_->original(), t, u);
      system_->lift(t, both_);
    }
    const bool result = action();
    std::copy_n(both_.begin(), n_, u.begin());
    return result;
  }

  std::unique_ptr<Augmented<System>> system_;
  std::size_t n_ = system_->size() / 2;
  std::vector<Real> both_ = std::vector<Real>(2 * n_);
  std::vector<Real> spare_;
  mutable Statistics total_;
  bool is_lifted_ = false;
};

template <class Method>
using integrator_for = std::conditional_t<IsAugmented<typename Method::SystemType>,
                                          AugmentedIntegrator<Method>, Integrator<Method>>;

}  // namespace stagecraft::detail
