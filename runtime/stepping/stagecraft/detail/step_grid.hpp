// Where fixed steps fall between two times.
#pragma once
#include <algorithm>
#include <cstddef>
#include <stdexcept>

#include <stagecraft/detail/real_traits.hpp>

namespace stagecraft::detail {

inline constexpr std::size_t max_steps = 1'000'000'000;

/// Steps of dt from start to end. Only the last is shortened, and rounding leaves no sliver.
template <class Real>
struct StepGrid {
  Real start = 0;
  Real end = 0;
  Real dt = 0;
  std::size_t count = 0;

  /// The gap within which two times are the same but for rounding.
  [[nodiscard]] Real slack() const {
    return std::min(4 * epsilon<Real> * (magnitude(start) + magnitude(end)), dt / 4);
  }
  [[nodiscard]] Real time(std::size_t step) const {
    return step == count ? end : start + static_cast<Real>(step) * dt;
  }
  /// Exactly dt wherever possible, so that the factors stay valid.
  [[nodiscard]] Real size(std::size_t step) const {
    const Real rest = end - time(step);
    return step + 1 == count && magnitude(rest - dt) > slack() ? rest : dt;
  }
};

template <class Real>
StepGrid<Real> step_grid(Real start, Real end, Real dt) {
  if (!is_finite(start) || !is_finite(end)) {
    throw std::invalid_argument("stagecraft: the start and end times must be finite");
  }
  if (end < start) {
    throw std::invalid_argument("stagecraft: the end " + to_text(end) + " lies before the start " +
                                to_text(start) +
                                ", and integrating backwards is not available yet");
  }
  if (!(dt > 0) || !is_finite(dt)) {
    throw std::invalid_argument("stagecraft: the step must be positive, got " + to_text(dt) +
                                "; pass one as in {.dt = 0.1}");
  }
  StepGrid<Real> grid{start, end, dt, 0};
  const Real steps = (end - start - grid.slack()) / dt;
  if (steps > static_cast<Real>(max_steps)) {
    throw std::invalid_argument("stagecraft: a step of " + to_text(dt) + " needs more than " +
                                std::to_string(max_steps) + " steps; take a larger one");
  }
  if (end > start) grid.count = static_cast<std::size_t>(std::max(steps, Real{0})) + 1;
  return grid;
}

}  // namespace stagecraft::detail
