// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme ttg3: two-step Taylor-Galerkin of order 3
// 2 stages, order 3, linear order 3, not A-stable
// Command: stagecraft generate ttg3 -o DIR
//
// With u' = f, and u'' = g of convection alone:
//   y1 = u[n] + 1/3 Δt f(u[n]) + 1/9 Δt² g(u[n])
//   u[n+1] = u[n] + Δt f(u[n]) + 1/2 Δt² g(y1)
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_ttg3;
}

namespace stagecraft::schemes {

struct ttg3 {
  static constexpr const char* name = "ttg3";
  static constexpr std::size_t stages = 2;
  static constexpr int order = 3;
  static constexpr int linear_order = 3;
  static constexpr bool a_stable = false;
  static constexpr bool l_stable = false;
  static constexpr std::size_t steps = 1;
  static constexpr bool is_split = false;
  static constexpr bool has_second_derivative = true;
  static constexpr bool is_bdf = false;

  using lowered = detail::kernels::for_ttg3;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_ttg3 {
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> times{{
      {0, detail::ratio<Real>(1, 3), 1},
      {0, detail::ratio<Real>(1, 3), 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> values{{
      {1, 0, 0},
      {1, 0, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> convective{{
      {detail::ratio<Real>(1, 3), 0, 0},
      {1, 0, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> diffusive{{
      {detail::ratio<Real>(1, 3), 0, 0},
      {1, 0, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> second{{
      {detail::ratio<Real>(1, 9), 0, 0},
      {0, detail::ratio<Real>(1, 2), 0},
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
