// Integrates M u' = f(t, u) with a generated scheme. It needs only the standard library.
//
//   struct System {
//     using Real = double;  // optional
//     std::size_t size() const;
//     void rhs(Real t, std::span<const Real> u, std::span<Real> f) const;
//
//     // All of these are optional.
//     // A second part of f. An IMEX pair takes it explicitly; other schemes add it to rhs.
//     void explicit_rhs(Real t, std::span<const Real> u, std::span<Real> f) const;
//     void jacobian(Real t, std::span<const Real> u, auto J) const;  // sets J(i, j), from 0
//     stagecraft::Band band() const;  // of J and M
//     void mass(std::span<const Real> v, std::span<Real> out) const;  // out = M v
//     void mass(Real t, std::span<const Real> u, std::span<const Real> v, std::span<Real> out);
//     void stored(Real t, std::span<const Real> u, std::span<Real> h);  // then h' = f, M = dh/du
//     // A callable that overwrites a std::span<Scalar> r with (M - gamma df/du)^-1 r. Scalar is
//     // Real or std::complex<Real>; Real alone will do.
//     template <class Scalar> auto factor(Scalar gamma, Real t, std::span<const Real> u) const;
//     std::vector<stagecraft::Prescribed<Real>> prescribed(Real t) const;
//     int index(std::size_t i) const;  // 1, 2 or 3, with a singular M
//     std::size_t event_count() const;
//     void events(Real t, std::span<const Real> u, std::span<Real> g) const;
//     Real dot(std::span<const Real> a, std::span<const Real> b) const;
//     static constexpr bool linear = true;  // f = J u + g(t), with J and M constant
//     static constexpr bool concurrent = true;  // different gammas may be solved at once
//     static constexpr bool inexact = true;  // the solves are only approximate
//   };
#pragma once
#include <stagecraft/detail/standard.hpp>

// Some headers, such as windows.h, make macros of these.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

#include <complex>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <type_traits>

#include <stagecraft/detail/control/augmented_integrator.hpp>
#include <stagecraft/detail/methods/method.hpp>
#include <stagecraft/types.hpp>

namespace stagecraft {

/// Keeps a reference to the system, and its factors from one call to the next.
template <class Scheme, class System>
class Stepper {
 public:
  using Real = detail::real_of<System>;
  static_assert(detail::check_types<Scheme, System>());

  explicit Stepper(System& system)
      : sum_(summed(system)),
        integrator_(std::make_unique<Integrator>(whole(system), detail::plan_for<Scheme, Stepped>(),
                                                 Scheme::name)) {}

  /// One step from t to t + dt, with the stages converged to round-off.
  /// @throws StepFailure, and leaves u as it was.
  void step(Real t, Real dt, std::span<Real> u) { integrator_->step({t, dt, t + dt}, u); }

  /// From t0 to t1, forwards or backwards, in fixed or adaptive steps. After each step it calls
  /// observer(t, u), which may return false to stop there. An event ends the run too. Returns the
  /// work of this call.
  /// @throws StepFailure, and leaves u at the last step that succeeded.
  template <class Observer>
  Statistics integrate(Real t0, Real t1, std::span<Real> u, Options<Real> options,
                       Observer&& observer) {
    static_assert(
        std::is_invocable_v<Observer&, Real, std::span<const Real>>,
        "stagecraft: the observer must be callable as `observer(Real t, std::span<const Real> u)`");
    const Statistics before = statistics();
    const std::span<const Real> seen = u;
    for (integrator_->start(t0, t1, options); !integrator_->finished();) {
      if (!integrator_->advance(u)) break;
      if constexpr (std::is_void_v<decltype(observer(t0, seen))>) {
        observer(integrator_->time(), seen);
      } else if (!observer(integrator_->time(), seen)) {
        break;
      }
    }
    integrator_->pause(u);
    return detail::combine(statistics(), before, std::minus<>{});
  }

  Statistics integrate(Real t0, Real t1, std::span<Real> u, const Options<Real>& options) {
    return integrate(t0, t1, u, options, [](Real, std::span<const Real>) {});
  }

  /// Dense output: the solution at a time within the last step.
  void interpolate(Real t, std::span<Real> out) { integrator_->interpolate(t, out); }

  /// Where the last call ended.
  [[nodiscard]] Real time() const { return integrator_->time(); }
  /// The event that ended it, if one did.
  [[nodiscard]] std::optional<std::size_t> event() const { return integrator_->event(); }

  /// Forgets the past steps, the Jacobian and the factors. An observer may call it too.
  void restart() { integrator_->restart(); }

  /// The work of all calls so far.
  [[nodiscard]] const Statistics& statistics() const { return integrator_->statistics(); }

 private:
  using Whole = detail::whole_system<Scheme, System>;
  using Stepped = detail::stepped_system<Whole>;
  using Integrator = detail::integrator_for<typename detail::MethodFor<Scheme, Stepped>::type>;
  static constexpr bool sums = !std::is_same_v<Whole, System>;
  using Sum = std::conditional_t<sums, std::unique_ptr<Whole>, std::nullptr_t>;

  static Sum summed([[maybe_unused]] System& system) {
    if constexpr (sums) return std::make_unique<Whole>(system);
    return nullptr;
  }
  Whole& whole([[maybe_unused]] System& system) const {
    if constexpr (sums) {
      return *sum_;
    } else {
      return system;
    }
  }

  Sum sum_;
  std::unique_ptr<Integrator> integrator_;
};

}  // namespace stagecraft

#pragma pop_macro("max")
#pragma pop_macro("min")
