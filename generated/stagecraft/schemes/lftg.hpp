// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme lftg: leap-frog Taylor-Galerkin, started by TG3
// 2 steps, 1 stage, order 4, linear order 4, not A-stable
// Command: stagecraft generate lftg -o DIR
//
// With u' = f, and u'' = g of convection alone:
//   u[n+1] = u[n-1] + 2 Δt f(u[n]) + 1/6 Δt² g(u[n+1]) - 1/6 Δt² g(u[n-1])
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_lftg;
}

namespace stagecraft::schemes {

struct lftg {
  static constexpr const char* name = "lftg";
  static constexpr std::size_t stages = 1;
  static constexpr int order = 4;
  static constexpr int linear_order = 4;
  static constexpr bool a_stable = false;
  static constexpr bool l_stable = false;
  static constexpr std::size_t steps = 2;
  static constexpr bool is_split = false;
  static constexpr bool has_second_derivative = true;
  static constexpr bool is_bdf = false;

  using lowered = detail::kernels::for_lftg;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_lftg {
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> times{{
      {-1, 0, 1},
      {-1, 0, 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 3> values{{
      {1, 0, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 3> convective{{
      {0, 2, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 3> diffusive{{
      {0, 2, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 3> second{{
      {detail::ratio<Real>(-1, 6), 0, detail::ratio<Real>(1, 6)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 2> starter_times{{
      {0, 1},
      {0, 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> starter_values{{
      {1, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> starter_convective{{
      {1, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> starter_diffusive{{
      {1, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> starter_second{{
      {detail::ratio<Real>(1, 3), detail::ratio<Real>(1, 6)},
  }};

  template <class Real>
  static RecurrencePlan<Real> plan() {
    RecurrencePlan<Real> result;
    result.recurrence = {2, table(times<Real>)[0], table(times<Real>)[1],
        table(values<Real>),
        table(convective<Real>),
        table(diffusive<Real>),
        table(second<Real>)};
    result.starter = {1, table(starter_times<Real>)[0], table(starter_times<Real>)[1],
        table(starter_values<Real>),
        table(starter_convective<Real>),
        table(starter_diffusive<Real>),
        table(starter_second<Real>)};
    result.diffusion = Diffusion::refused;
    result.treatment = Treatment::plain;
    return result;
  }
};
