// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme tg3-split: TG3 for convection, then Crank-Nicolson for diffusion
// 2 stages, order 1, linear order 3, not A-stable
// Command: stagecraft generate tg3-split -o DIR
//
// With u' = c + d, convection and diffusion, and u'' = g of convection alone:
//   y1 = u[n] + Δt c(u[n]) + 1/6 Δt² g(y1) + 1/3 Δt² g(u[n])
//   u[n+1] = y1 + 1/2 Δt d(u[n+1]) + 1/2 Δt d(y1)
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_tg3_split;
}

namespace stagecraft::schemes {

struct tg3_split {
  static constexpr const char* name = "tg3-split";
  static constexpr std::size_t stages = 2;
  static constexpr int order = 1;
  static constexpr int linear_order = 3;
  static constexpr bool a_stable = false;
  static constexpr bool l_stable = false;
  static constexpr std::size_t steps = 1;
  static constexpr bool is_split = true;
  static constexpr bool has_second_derivative = true;
  static constexpr bool is_bdf = false;

  using lowered = detail::kernels::for_tg3_split;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_tg3_split {
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> times{{
      {0, 1, 1},
      {0, 0, 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> values{{
      {1, 0, 0},
      {0, 1, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> convective{{
      {1, 0, 0},
      {0, 0, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> diffusive{{
      {0, 0, 0},
      {0, detail::ratio<Real>(1, 2), detail::ratio<Real>(1, 2)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> second{{
      {detail::ratio<Real>(1, 3), detail::ratio<Real>(1, 6), 0},
      {0, 0, 0},
  }};

  template <class Real>
  static RecurrencePlan<Real> plan() {
    RecurrencePlan<Real> result;
    result.recurrence = {1, table(times<Real>)[0], table(times<Real>)[1],
        table(values<Real>),
        table(convective<Real>),
        table(diffusive<Real>),
        table(second<Real>)};
    result.diffusion = Diffusion::split;
    result.treatment = Treatment::linearized;
    return result;
  }
};
