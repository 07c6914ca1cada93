// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme bdf-1: the 1-step backward differentiation formula
// 1 stage, order 1, linear order 1, A- and L-stable
// Command: stagecraft generate bdf-1 -o DIR
//
// With u' = f:
//   u[n+1] = u[n] + Δt f(u[n+1])
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_bdf_1;
}

namespace stagecraft::schemes {

struct bdf_1 {
  static constexpr const char* name = "bdf-1";
  static constexpr std::size_t stages = 1;
  static constexpr int order = 1;
  static constexpr int linear_order = 1;
  static constexpr bool a_stable = true;
  static constexpr bool l_stable = true;
  static constexpr std::size_t steps = 1;
  static constexpr bool is_split = false;
  static constexpr bool has_second_derivative = false;
  static constexpr bool is_bdf = true;

  using lowered = detail::kernels::for_bdf_1;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_bdf_1 {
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
      {0, 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> diffusive{{
      {0, 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 2> second{{
      {0, 0},
  }};
  template <class Real>
  static Real raised(Real x, int power) {
    return power == 1 ? x : x * raised(x, power - 1);
  }
  // The fewer steps serve at the start.
  template <class Real>
  static BdfWeights<Real> weights(std::size_t n, [[maybe_unused]] const Real* ratios) {
    BdfWeights<Real> w;
    if (n == 1) {
      w.a[0] = 1;
      w.a[1] = -1;
      w.b[0] = 1;
      w.b[1] = -1;
      w.beta[1] = 1;
      w.delta = -1;
    }
    return w;
  }

  template <class Real>
  static RecurrencePlan<Real> plan() {
    RecurrencePlan<Real> result;
    result.recurrence = {1, table(times<Real>)[0], table(times<Real>)[1],
        table(values<Real>),
        table(convective<Real>),
        table(diffusive<Real>),
        table(second<Real>)};
    result.diffusion = Diffusion::whole;
    result.treatment = Treatment::plain;
    result.bdf = weights<Real>;
    result.variant = {BdfVariant::a, false};
    result.max_ratio = 1.5;
    return result;
  }
};
