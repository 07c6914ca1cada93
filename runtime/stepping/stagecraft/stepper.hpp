// Integrates M u' = f(t, u) with a generated scheme. It needs only the standard library.
//
//   struct System {
//     using Real = double;  // optional
//     std::size_t size() const;
//     void rhs(Real t, std::span<const Real> u, std::span<Real> f) const;
//
//     // All of these are optional.
//     void mass(std::span<const Real> v, std::span<Real> out) const;  // out = M v
//     // A callable that overwrites a std::span<Scalar> r with (M - gamma df/du)^-1 r.
//     template <class Scalar> auto factor(Scalar gamma, Real t, std::span<const Real> u) const;
//     std::vector<stagecraft::Prescribed<Real>> prescribed(Real t) const;
//     Real dot(std::span<const Real> a, std::span<const Real> b) const;
//     static constexpr bool linear = true;  // f = J u + g(t), with J and M constant
//   };
#pragma once
#include <complex>
#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <stdexcept>

#include <stagecraft/detail/engine.hpp>
#include <stagecraft/detail/step_grid.hpp>
#include <stagecraft/types.hpp>

namespace stagecraft {

/// Keeps a reference to the system, and its factors from one call to the next.
template <class Scheme, class System>
class Stepper {
 public:
  using Real = detail::real_of<System>;

  static_assert(!Scheme::has_complex_shifts || !detail::HasFactor<System, Real> ||
                    detail::HasFactor<System, std::complex<Real>>,
                "stagecraft: this scheme has complex shifts, and solving them with a real-only "
                "`factor` is not available yet; make `factor` a template on Scalar");

  explicit Stepper(System& system)
      : engine_(std::make_unique<detail::Engine<System>>(system,
                                                         Scheme::lowered::template plan<Real>())) {}

  /// One step from t to t + dt, with the stages converged to round-off.
  /// @throws StepFailure, and leaves u as it was.
  void step(Real t, Real dt, std::span<Real> u) { engine_->step(t, dt, u); }

  /// Fixed steps from t0 to t1. Returns the work of this call.
  /// @throws StepFailure, and leaves u at the last step that succeeded.
  Statistics integrate(Real t0, Real t1, std::span<Real> u, const Options<Real>& options) {
    if (options.rtol != 0 || options.atol != 0) {
      throw std::invalid_argument(
          "stagecraft: adaptive steps (rtol, atol) are not available yet; pass a fixed step, as in "
          "{.dt = 0.1}");
    }
    if (!(options.newton_tol >= 0 && options.newton_tol < 1)) {
      throw std::invalid_argument("stagecraft: newton_tol must be at least 0 and below 1, got " +
                                  detail::to_text(options.newton_tol));
    }
    const detail::StepGrid<Real> grid = detail::step_grid(t0, t1, options.dt);
    const Statistics before = statistics();
    for (std::size_t k = 0; k < grid.count; ++k) {
      engine_->step(grid.time(k), grid.size(k), u, options.newton_tol);
    }
    return detail::combine(statistics(), before, std::minus<>{});
  }

  /// The work of all calls so far.
  [[nodiscard]] const Statistics& statistics() const { return engine_->statistics(); }

 private:
  std::unique_ptr<detail::Engine<System>> engine_;
};

}  // namespace stagecraft
