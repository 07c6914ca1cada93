// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme tg2pe: Peraire's two-step Taylor-Galerkin scheme, reconstructed
// 1 stage, order 2 (1 with diffusion), linear order 2, not A-stable
// Command: stagecraft generate tg2pe -o DIR
//
// With u' = f, and u'' = g of convection alone:
//   u[n+1] = u[n] + Δt f(u[n]) + 1/2 Δt² g(u[n])
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_tg2pe;
}

namespace stagecraft::schemes {

struct tg2pe {
  static constexpr const char* name = "tg2pe";
  static constexpr std::size_t stages = 1;
  static constexpr int order = 2;
  static constexpr int linear_order = 2;
  static constexpr bool a_stable = false;
  static constexpr bool l_stable = false;
  static constexpr std::size_t steps = 1;
  static constexpr bool is_split = false;
  static constexpr bool has_second_derivative = true;
  static constexpr bool is_bdf = false;

  using lowered = detail::kernels::for_tg2pe;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_tg2pe {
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
      {1, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> diffusive{{
      {1, 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> second{{
      {detail::ratio<Real>(1, 2), 0},
  }};

  template <class Real>
  static RecurrencePlan<Real> plan() {
    RecurrencePlan<Real> result;
    result.recurrence = {1, table(times<Real>)[0], table(times<Real>)[1],
        table(values<Real>),
        table(convective<Real>),
        table(diffusive<Real>),
        table(second<Real>)};
    result.diffusion = Diffusion::first_derivative;
    result.treatment = Treatment::midpoint_flux;
    return result;
  }
};
