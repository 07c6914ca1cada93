// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme bdf-2: the 2-step backward differentiation formula
// 2 steps, 1 stage, order 2, linear order 2, A- and L-stable
// Command: stagecraft generate bdf-2 -o DIR
//
// With u' = f:
//   u[n+1] = 4/3 u[n] - 1/3 u[n-1] + 2/3 Δt f(u[n+1])
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_bdf_2;
}

namespace stagecraft::schemes {

struct bdf_2 {
  static constexpr const char* name = "bdf-2";
  static constexpr std::size_t stages = 1;
  static constexpr int order = 2;
  static constexpr int linear_order = 2;
  static constexpr bool a_stable = true;
  static constexpr bool l_stable = true;
  static constexpr std::size_t steps = 2;
  static constexpr bool is_split = false;
  static constexpr bool has_second_derivative = false;
  static constexpr bool is_bdf = true;

  using lowered = detail::kernels::for_bdf_2;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_bdf_2 {
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 3> times{{
      {-1, 0, 1},
      {-1, 0, 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 3> values{{
      {detail::ratio<Real>(-1, 3), detail::ratio<Real>(4, 3), 0},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 3> convective{{
      {0, 0, detail::ratio<Real>(2, 3)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 3> diffusive{{
      {0, 0, detail::ratio<Real>(2, 3)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 3> second{{
      {0, 0, 0},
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
    if (n == 2) {
      const Real r1 = ratios[0];
      w.a[0] = (2*r1+1)/(r1+1);
      w.a[1] = -(r1+1);
      w.a[2] = raised<Real>(r1, 2)/(r1+1);
      w.b[0] = 1;
      w.b[1] = -1;
      w.b[2] = 0;
      w.beta[1] = (r1+1);
      w.beta[2] = -r1;
      w.delta = -2*raised<Real>((r1+1), 2)/(3*r1+2);
    }
    return w;
  }

  template <class Real>
  static RecurrencePlan<Real> plan() {
    RecurrencePlan<Real> result;
    result.recurrence = {2, table(times<Real>)[0], table(times<Real>)[1],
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
