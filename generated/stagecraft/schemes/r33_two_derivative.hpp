// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme r33-two-derivative: Padé R(3,3) with a second derivative
// 4 stages, order 2, linear order 6, A-stable, not L-stable
// Command: stagecraft generate r33-two-derivative -o DIR
//
// With u' = f, and u'' = g of convection alone:
//   y1 = u[n] + 1/5 Δt f(u[n]) + 1/60 Δt² g(u[n])
//   y2 = u[n] + 1/2 Δt f(y1)
//   y3 = u[n+1] - 1/5 Δt f(u[n+1]) + 1/60 Δt² g(u[n+1])
//   u[n+1] = y2 + 1/2 Δt f(y3)
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_r33_two_derivative;
}

namespace stagecraft::schemes {

struct r33_two_derivative {
  static constexpr const char* name = "r33-two-derivative";
  static constexpr std::size_t stages = 4;
  static constexpr int order = 2;
  static constexpr int linear_order = 6;
  static constexpr bool a_stable = true;
  static constexpr bool l_stable = false;
  static constexpr std::size_t steps = 1;
  static constexpr bool is_split = false;
  static constexpr bool has_second_derivative = true;
  static constexpr bool is_bdf = false;

  using lowered = detail::kernels::for_r33_two_derivative;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_r33_two_derivative {
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 5> times{{
      {
        0,
        detail::ratio<Real>(1, 5),
        detail::ratio<Real>(1, 2),
        detail::ratio<Real>(4, 5),
        1,
      },
      {
        0,
        detail::ratio<Real>(1, 5),
        detail::ratio<Real>(1, 2),
        detail::ratio<Real>(4, 5),
        1,
      },
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 4, 5> values{{
      {1, 0, 0, 0, 0},
      {1, 0, 0, 0, 0},
      {0, 0, 0, 0, 1},
      {0, 0, 1, 0, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 4, 5> convective{{
      {detail::ratio<Real>(1, 5), 0, 0, 0, 0},
      {0, detail::ratio<Real>(1, 2), 0, 0, 0},
      {0, 0, 0, 0, detail::ratio<Real>(-1, 5)},
      {0, 0, 0, detail::ratio<Real>(1, 2), 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 4, 5> diffusive{{
      {detail::ratio<Real>(1, 5), 0, 0, 0, 0},
      {0, detail::ratio<Real>(1, 2), 0, 0, 0},
      {0, 0, 0, 0, detail::ratio<Real>(-1, 5)},
      {0, 0, 0, detail::ratio<Real>(1, 2), 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 4, 5> second{{
      {detail::ratio<Real>(1, 60), 0, 0, 0, 0},
      {0, 0, 0, 0, 0},
      {0, 0, 0, 0, detail::ratio<Real>(1, 60)},
      {0, 0, 0, 0, 0},
  }};

  template <class Real>
  static RecurrencePlan<Real> plan() {
    RecurrencePlan<Real> result;
    result.recurrence = {1, table(times<Real>)[0], table(times<Real>)[1],
        table(values<Real>),
        table(convective<Real>),
        table(diffusive<Real>),
        table(second<Real>)};
    result.diffusion = Diffusion::refused;
    result.treatment = Treatment::plain;
    return result;
  }
};
