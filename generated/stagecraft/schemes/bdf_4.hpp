// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme bdf-4: the 4-step backward differentiation formula
// 4 steps, 1 stage, order 4, linear order 4, not A-stable
// Command: stagecraft generate bdf-4 -o DIR
//
// With u' = f:
//   u[n+1] = 48/25 u[n] - 36/25 u[n-1] + 16/25 u[n-2] - 3/25 u[n-3] + 12/25 Δt f(u[n+1])
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_bdf_4;
}

namespace stagecraft::schemes {

struct bdf_4 {
  static constexpr const char* name = "bdf-4";
  static constexpr std::size_t stages = 1;
  static constexpr int order = 4;
  static constexpr int linear_order = 4;
  static constexpr bool a_stable = false;
  static constexpr bool l_stable = false;
  static constexpr std::size_t steps = 4;
  static constexpr bool is_split = false;
  static constexpr bool has_second_derivative = false;
  static constexpr bool is_bdf = true;

  using lowered = detail::kernels::for_bdf_4;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_bdf_4 {
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 5> times{{
      {-3, -2, -1, 0, 1},
      {-3, -2, -1, 0, 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 5> values{{
      {
        detail::ratio<Real>(-3, 25),
        detail::ratio<Real>(16, 25),
        detail::ratio<Real>(-36, 25),
        detail::ratio<Real>(48, 25),
        0,
      },
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 5> convective{{
      {0, 0, 0, 0, detail::ratio<Real>(12, 25)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 5> diffusive{{
      {0, 0, 0, 0, detail::ratio<Real>(12, 25)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 5> second{{
      {0, 0, 0, 0, 0},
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
    if (n == 3) {
      const Real r1 = ratios[0];
      const Real r2 = ratios[1];
      w.a[0] = (3*raised<Real>(r1, 2)*r2+4*r1*r2+2*r1+r2+1)/((r1+1)*(r1*r2+r2+1));
      w.a[1] = -(r1+1)*(r1*r2+r2+1)/(r2+1);
      w.a[2] = raised<Real>(r1, 2)*(r1*r2+r2+1)/(r1+1);
      w.a[3] = -raised<Real>(r1, 2)*raised<Real>(r2, 3)*(r1+1)/((r2+1)*(r1*r2+r2+1));
      w.b[0] = (3*raised<Real>(r1, 2)*r2+4*r1*r2+2*r1+2*r2+2)/(2*(r1+1)*(r1*r2+r2+1));
      w.b[1] = -(raised<Real>(r1, 2)*r2+2*r2+2)/(2*(r2+1));
      w.b[2] = raised<Real>(r1, 3)*r2/(2*(r1+1));
      w.b[3] = -raised<Real>(r1, 3)*raised<Real>(r2, 3)/(2*(r2+1)*(r1*r2+r2+1));
      w.beta[1] = (r1+1)*(r1*r2+r2+1)/(r2+1);
      w.beta[2] = -r1*(r1*r2+r2+1);
      w.beta[3] = r1*raised<Real>(r2, 2)*(r1+1)/(r2+1);
      w.delta = -(r1+1)*(r1*r2+r2+1)*(3*raised<Real>(r1, 2)*r2+4*r1*r2+2*r1+2*r2+2)/((r2
        +1)*(4*raised<Real>(r1, 2)*r2+6*r1*r2+3*r1+2*r2+2));
    }
    if (n == 4) {
      const Real r1 = ratios[0];
      const Real r2 = ratios[1];
      const Real r3 = ratios[2];
      w.a[0] = (4*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3+9*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3
        +6*raised<Real>(r1, 2)*r2*r3+3*raised<Real>(r1, 2)*r2+6*r1*raised<Real>(r2, 2)*r3
        +8*r1*r2*r3+4*r1*r2+2*r1*r3+2*r1+raised<Real>(r2, 2)*r3+2*r2*r3+r2+r3+1)
        /((r1+1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1));
      w.a[1] = -(r1+1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)/((r2+1)*(r2*r3+r3+1));
      w.a[2] = raised<Real>(r1, 2)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)/((r1+1)*(r3+1));
      w.a[3] = -raised<Real>(r1, 2)*raised<Real>(r2, 3)*(r1+1)*(r1*r2*r3+r2*r3+r3+1)/((r2
        +1)*(r1*r2+r2+1));
      w.a[4] = raised<Real>(r1, 2)*raised<Real>(r2, 3)*raised<Real>(r3, 4)*(r1+1)*(r1*r2
        +r2+1)/((r3+1)*(r2*r3+r3+1)*(r1*r2*r3+r2*r3+r3+1));
      w.b[0] = (4*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3+9*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3
        +6*raised<Real>(r1, 2)*r2*r3+3*raised<Real>(r1, 2)*r2+6*r1*raised<Real>(r2, 2)*r3
        +8*r1*r2*r3+4*r1*r2+2*r1*r3+2*r1+2*raised<Real>(r2, 2)*r3+4*r2*r3+2*r2+2*r3
        +2)/(2*(r1+1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1));
      w.b[1] = -(raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3+3*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3
        +2*raised<Real>(r1, 2)*r2*r3+raised<Real>(r1, 2)*r2+2*raised<Real>(r2, 2)*r3
        +4*r2*r3+2*r2+2*r3+2)/(2*(r2+1)*(r2*r3+r3+1));
      w.b[2] = raised<Real>(r1, 3)*r2*(r1*r2*r3+2*r2*r3+2*r3+1)/(2*(r1+1)*(r3+1));
      w.b[3] = -raised<Real>(r1, 3)*raised<Real>(r2, 3)*(r1*r2*r3+2*r2*r3+r3+1)/(2*(r2
        +1)*(r1*r2+r2+1));
      w.b[4] = raised<Real>(r1, 3)*raised<Real>(r2, 3)*raised<Real>(r3, 4)*(r1*r2+2*r2
        +1)/(2*(r3+1)*(r2*r3+r3+1)*(r1*r2*r3+r2*r3+r3+1));
      w.beta[1] = (r1+1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)/((r2+1)*(r2*r3+r3+1));
      w.beta[2] = -r1*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)/(r3+1);
      w.beta[3] = r1*raised<Real>(r2, 2)*(r1+1)*(r1*r2*r3+r2*r3+r3+1)/(r2+1);
      w.beta[4] = -r1*raised<Real>(r2, 2)*raised<Real>(r3, 3)*(r1+1)*(r1*r2+r2+1)/((r3+1)*(r2*r3
        +r3+1));
      const Real C_A = -raised<Real>((r1+1), 2)*raised<Real>((r1*r2+r2+1), 2)*raised<Real>((r1*r2*r3+r2*r3+r3
        +1), 2)/(120*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3*(4*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3
        +9*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3+6*raised<Real>(r1, 2)*r2*r3
        +3*raised<Real>(r1, 2)*r2+6*r1*raised<Real>(r2, 2)*r3+8*r1*r2*r3+4*r1*r2
        +2*r1*r3+2*r1+raised<Real>(r2, 2)*r3+2*r2*r3+r2+r3+1));
      const Real C_B = -(r1+1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)*(raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3
        +3*r1*raised<Real>(r2, 2)*r3+2*r1*r2*r3+r1*r2+3*raised<Real>(r2, 2)*r3+4*r2*r3
        +2*r2+r3+1)/(120*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3*(4*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3
        +9*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3+6*raised<Real>(r1, 2)*r2*r3
        +3*raised<Real>(r1, 2)*r2+6*r1*raised<Real>(r2, 2)*r3+8*r1*r2*r3+4*r1*r2
        +2*r1*r3+2*r1+2*raised<Real>(r2, 2)*r3+4*r2*r3+2*r2+2*r3+2));
      w.delta = C_A/(C_B-C_A);
    }
    return w;
  }

  template <class Real>
  static RecurrencePlan<Real> plan() {
    RecurrencePlan<Real> result;
    result.recurrence = {4, table(times<Real>)[0], table(times<Real>)[1],
        table(values<Real>),
        table(convective<Real>),
        table(diffusive<Real>),
        table(second<Real>)};
    result.diffusion = Diffusion::whole;
    result.treatment = Treatment::plain;
    result.bdf = weights<Real>;
    result.variant = {BdfVariant::a, false};
    result.max_ratio = 1.25;
    return result;
  }
};
