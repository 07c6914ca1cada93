// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme lin-sheu-3: a repair of Lin and Sheu's scheme; lin-sheu-3-printed is the published one
// 1 stage, order 3, linear order 3, A- and L-stable
// Command: stagecraft generate lin-sheu-3 -o DIR
//
// With u' = f and u'' = g:
//   u[n+1] = u[n] + 2/3 Δt f(u[n+1]) + 1/3 Δt f(u[n]) - 1/6 Δt² g(u[n+1])
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_lin_sheu_3;
}

namespace stagecraft::schemes {

struct lin_sheu_3 {
  static constexpr const char* name = "lin-sheu-3";
  static constexpr std::size_t stages = 1;
  static constexpr int order = 3;
  static constexpr int linear_order = 3;
  static constexpr bool a_stable = true;
  static constexpr bool l_stable = true;
  static constexpr std::size_t steps = 1;
  static constexpr bool is_split = false;
  static constexpr bool has_second_derivative = true;
  static constexpr bool is_bdf = false;

  using lowered = detail::kernels::for_lin_sheu_3;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_lin_sheu_3 {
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
      {detail::ratio<Real>(1, 3), detail::ratio<Real>(2, 3)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> diffusive{{
      {detail::ratio<Real>(1, 3), detail::ratio<Real>(2, 3)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> second{{
      {0, detail::ratio<Real>(-1, 6)},
  }};

  template <class Real>
  static RecurrencePlan<Real> plan() {
    RecurrencePlan<Real> result;
    result.recurrence = {1, table(times<Real>)[0], table(times<Real>)[1],
        table(values<Real>),
        table(convective<Real>),
        table(diffusive<Real>),
        table(second<Real>)};
    result.diffusion = Diffusion::whole;
    result.treatment = Treatment::compact_differences;
    return result;
  }
};
