// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme tg4: implicit Taylor-Galerkin of order 4
// 1 stage, order 4, linear order 4, A-stable, not L-stable
// Command: stagecraft generate tg4 -o DIR
//
// With u' = f, and u'' = g of convection alone:
//   u[n+1] = u[n] + 1/2 Δt f(u[n+1]) + 1/2 Δt f(u[n]) - 1/12 Δt² g(u[n+1]) + 1/12 Δt² g(u[n])
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_tg4;
}

namespace stagecraft::schemes {

struct tg4 {
  static constexpr const char* name = "tg4";
  static constexpr std::size_t stages = 1;
  static constexpr int order = 4;
  static constexpr int linear_order = 4;
  static constexpr bool a_stable = true;
  static constexpr bool l_stable = false;
  static constexpr std::size_t steps = 1;
  static constexpr bool is_split = false;
  static constexpr bool has_second_derivative = true;
  static constexpr bool is_bdf = false;

  using lowered = detail::kernels::for_tg4;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_tg4 {
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 2> times{{
      {0, 1},
      {0, 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> values{{
      {1, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> convective{{
      {detail::ratio<Real>(1, 2), detail::ratio<Real>(1, 2)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> diffusive{{
      {detail::ratio<Real>(1, 2), detail::ratio<Real>(1, 2)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> second{{
      {detail::ratio<Real>(1, 12), detail::ratio<Real>(-1, 12)},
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
