// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme tg3-strang: TG3 between two half steps of Crank-Nicolson for diffusion
// 3 stages, order 2, linear order 3, not A-stable
// Command: stagecraft generate tg3-strang -o DIR
//
// With u' = c + d, convection and diffusion, and u'' = g of convection alone:
//   y1 = u[n] + 1/4 Δt d(y1) + 1/4 Δt d(u[n])
//   y2 = y1 + Δt c(y1) + 1/6 Δt² g(y2) + 1/3 Δt² g(y1)
//   u[n+1] = y2 + 1/4 Δt d(u[n+1]) + 1/4 Δt d(y2)
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_tg3_strang;
}

namespace stagecraft::schemes {

struct tg3_strang {
  static constexpr const char* name = "tg3-strang";
  static constexpr std::size_t stages = 3;
  static constexpr int order = 2;
  static constexpr int linear_order = 3;
  static constexpr bool a_stable = false;
  static constexpr bool l_stable = false;
  static constexpr std::size_t steps = 1;
  static constexpr bool is_split = true;
  static constexpr bool has_second_derivative = true;
  static constexpr bool is_bdf = false;

  using lowered = detail::kernels::for_tg3_strang;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_tg3_strang {
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 4> times{{
      {0, 0, 1, 1},
      {0, detail::ratio<Real>(1, 2), detail::ratio<Real>(1, 2), 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 3, 4> values{{
      {1, 0, 0, 0},
      {0, 1, 0, 0},
      {0, 0, 1, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 3, 4> convective{{
      {0, 0, 0, 0},
      {0, 1, 0, 0},
      {0, 0, 0, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 3, 4> diffusive{{
      {detail::ratio<Real>(1, 4), detail::ratio<Real>(1, 4), 0, 0},
      {0, 0, 0, 0},
      {0, 0, detail::ratio<Real>(1, 4), detail::ratio<Real>(1, 4)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 3, 4> second{{
      {0, 0, 0, 0},
      {0, detail::ratio<Real>(1, 3), detail::ratio<Real>(1, 6), 0},
      {0, 0, 0, 0},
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
