// Made by stagecraft 0.1.0. Do not edit.
//
// Scheme bdf-5: the 5-step backward differentiation formula
// 5 steps, 1 stage, order 5, linear order 5, not A-stable
// Command: stagecraft generate bdf-5 -o DIR
//
// With u' = f:
//   u[n+1] = 300/137 u[n] - 300/137 u[n-1] + 200/137 u[n-2] - 75/137 u[n-3] + 12/137 u[n-4] + 60/137 Δt f(u[n+1])
#pragma once
#include <array>
#include <cstddef>

#include <stagecraft/detail/recurrence_plan.hpp>

namespace stagecraft::detail::kernels {
struct for_bdf_5;
}

namespace stagecraft::schemes {

struct bdf_5 {
  static constexpr const char* name = "bdf-5";
  static constexpr std::size_t stages = 1;
  static constexpr int order = 5;
  static constexpr int linear_order = 5;
  static constexpr bool a_stable = false;
  static constexpr bool l_stable = false;
  static constexpr std::size_t steps = 5;
  static constexpr bool is_split = false;
  static constexpr bool has_second_derivative = false;
  static constexpr bool is_bdf = true;

  using lowered = detail::kernels::for_bdf_5;  // for the stepper
};

}  // namespace stagecraft::schemes

// recurrence_plan.hpp explains the tables and the kernels.
struct stagecraft::detail::kernels::for_bdf_5 {
  template <class Real>
  static constexpr detail::FixedTable<Real, 2, 6> times{{
      {-4, -3, -2, -1, 0, 1},
      {-4, -3, -2, -1, 0, 1},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 6> values{{
      {
        detail::ratio<Real>(12, 137),
        detail::ratio<Real>(-75, 137),
        detail::ratio<Real>(200, 137),
        detail::ratio<Real>(-300, 137),
        detail::ratio<Real>(300, 137),
        0,
      },
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 6> convective{{
      {0, 0, 0, 0, 0, detail::ratio<Real>(60, 137)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 6> diffusive{{
      {0, 0, 0, 0, 0, detail::ratio<Real>(60, 137)},
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 1, 6> second{{
      {0, 0, 0, 0, 0, 0},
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
    if (n == 5) {
      const Real r1 = ratios[0];
      const Real r2 = ratios[1];
      const Real r3 = ratios[2];
      const Real r4 = ratios[3];
      w.a[0] = (5*raised<Real>(r1, 4)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+16*raised<Real>(r1, 3)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +12*raised<Real>(r1, 3)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+8*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3*r4
        +4*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3+18*raised<Real>(r1, 2)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +27*raised<Real>(r1, 2)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+18*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3*r4
        +9*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3+9*raised<Real>(r1, 2)*r2*raised<Real>(r3, 2)*r4
        +12*raised<Real>(r1, 2)*r2*r3*r4+6*raised<Real>(r1, 2)*r2*r3+3*raised<Real>(r1, 2)*r2*r4
        +3*raised<Real>(r1, 2)*r2+8*r1*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +18*r1*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+12*r1*raised<Real>(r2, 2)*r3*r4
        +6*r1*raised<Real>(r2, 2)*r3+12*r1*r2*raised<Real>(r3, 2)*r4+16*r1*r2*r3*r4
        +8*r1*r2*r3+4*r1*r2*r4+4*r1*r2+2*r1*raised<Real>(r3, 2)*r4+4*r1*r3*r4+2*r1*r3
        +2*r1*r4+2*r1+raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+3*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +2*raised<Real>(r2, 2)*r3*r4+raised<Real>(r2, 2)*r3+3*r2*raised<Real>(r3, 2)*r4
        +4*r2*r3*r4+2*r2*r3+r2*r4+r2+raised<Real>(r3, 2)*r4+2*r3*r4+r3+r4+1)/((r1
        +1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)*(r1*r2*r3*r4+r2*r3*r4+r3*r4+r4+1));
      w.a[1] = -(r1+1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)*(r1*r2*r3*r4+r2*r3*r4+r3*r4+r4
        +1)/((r2+1)*(r2*r3+r3+1)*(r2*r3*r4+r3*r4+r4+1));
      w.a[2] = raised<Real>(r1, 2)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)*(r1*r2*r3*r4+r2*r3*r4
        +r3*r4+r4+1)/((r1+1)*(r3+1)*(r3*r4+r4+1));
      w.a[3] = -raised<Real>(r1, 2)*raised<Real>(r2, 3)*(r1+1)*(r1*r2*r3+r2*r3+r3+1)*(r1*r2*r3*r4
        +r2*r3*r4+r3*r4+r4+1)/((r2+1)*(r1*r2+r2+1)*(r4+1));
      w.a[4] = raised<Real>(r1, 2)*raised<Real>(r2, 3)*raised<Real>(r3, 4)*(r1+1)*(r1*r2
        +r2+1)*(r1*r2*r3*r4+r2*r3*r4+r3*r4+r4+1)/((r3+1)*(r2*r3+r3+1)*(r1*r2*r3
        +r2*r3+r3+1));
      w.a[5] = -raised<Real>(r1, 2)*raised<Real>(r2, 3)*raised<Real>(r3, 4)*raised<Real>(r4, 5)*(r1
        +1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)/((r4+1)*(r3*r4+r4+1)*(r2*r3*r4+r3*r4
        +r4+1)*(r1*r2*r3*r4+r2*r3*r4+r3*r4+r4+1));
      w.b[0] = (5*raised<Real>(r1, 4)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+16*raised<Real>(r1, 3)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +12*raised<Real>(r1, 3)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+8*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3*r4
        +4*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3+18*raised<Real>(r1, 2)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +27*raised<Real>(r1, 2)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+18*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3*r4
        +9*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3+9*raised<Real>(r1, 2)*r2*raised<Real>(r3, 2)*r4
        +12*raised<Real>(r1, 2)*r2*r3*r4+6*raised<Real>(r1, 2)*r2*r3+3*raised<Real>(r1, 2)*r2*r4
        +3*raised<Real>(r1, 2)*r2+8*r1*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +18*r1*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+12*r1*raised<Real>(r2, 2)*r3*r4
        +6*r1*raised<Real>(r2, 2)*r3+12*r1*r2*raised<Real>(r3, 2)*r4+16*r1*r2*r3*r4
        +8*r1*r2*r3+4*r1*r2*r4+4*r1*r2+2*r1*raised<Real>(r3, 2)*r4+4*r1*r3*r4+2*r1*r3
        +2*r1*r4+2*r1+2*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+6*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +4*raised<Real>(r2, 2)*r3*r4+2*raised<Real>(r2, 2)*r3+6*r2*raised<Real>(r3, 2)*r4
        +8*r2*r3*r4+4*r2*r3+2*r2*r4+2*r2+2*raised<Real>(r3, 2)*r4+4*r3*r4+2*r3+2*r4
        +2)/(2*(r1+1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)*(r1*r2*r3*r4+r2*r3*r4+r3*r4
        +r4+1));
      w.b[1] = -(raised<Real>(r1, 4)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+4*raised<Real>(r1, 3)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +3*raised<Real>(r1, 3)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+2*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3*r4
        +raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3+6*raised<Real>(r1, 2)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +9*raised<Real>(r1, 2)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+6*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3*r4
        +3*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3+3*raised<Real>(r1, 2)*r2*raised<Real>(r3, 2)*r4
        +4*raised<Real>(r1, 2)*r2*r3*r4+2*raised<Real>(r1, 2)*r2*r3+raised<Real>(r1, 2)*r2*r4
        +raised<Real>(r1, 2)*r2+2*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+6*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +4*raised<Real>(r2, 2)*r3*r4+2*raised<Real>(r2, 2)*r3+6*r2*raised<Real>(r3, 2)*r4
        +8*r2*r3*r4+4*r2*r3+2*r2*r4+2*r2+2*raised<Real>(r3, 2)*r4+4*r3*r4+2*r3+2*r4
        +2)/(2*(r2+1)*(r2*r3+r3+1)*(r2*r3*r4+r3*r4+r4+1));
      w.b[2] = raised<Real>(r1, 3)*r2*(raised<Real>(r1, 2)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +3*r1*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+3*r1*r2*raised<Real>(r3, 2)*r4
        +2*r1*r2*r3*r4+r1*r2*r3+3*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+6*r2*raised<Real>(r3, 2)*r4
        +4*r2*r3*r4+2*r2*r3+3*raised<Real>(r3, 2)*r4+4*r3*r4+2*r3+r4+1)/(2*(r1+1)*(r3
        +1)*(r3*r4+r4+1));
      w.b[3] = -raised<Real>(r1, 3)*raised<Real>(r2, 3)*(raised<Real>(r1, 2)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +3*r1*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+2*r1*r2*raised<Real>(r3, 2)*r4
        +2*r1*r2*r3*r4+r1*r2*r3+3*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+4*r2*raised<Real>(r3, 2)*r4
        +4*r2*r3*r4+2*r2*r3+raised<Real>(r3, 2)*r4+2*r3*r4+r3+r4+1)/(2*(r2+1)*(r1*r2
        +r2+1)*(r4+1));
      w.b[4] = raised<Real>(r1, 3)*raised<Real>(r2, 3)*raised<Real>(r3, 4)*(raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3*r4
        +3*r1*raised<Real>(r2, 2)*r3*r4+2*r1*r2*r3*r4+r1*r2*r4+r1*r2+3*raised<Real>(r2, 2)*r3*r4
        +4*r2*r3*r4+2*r2*r4+2*r2+r3*r4+r4+1)/(2*(r3+1)*(r2*r3+r3+1)*(r1*r2*r3+r2*r3
        +r3+1));
      w.b[5] = -raised<Real>(r1, 3)*raised<Real>(r2, 3)*raised<Real>(r3, 4)*raised<Real>(r4, 5)*(raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3
        +3*r1*raised<Real>(r2, 2)*r3+2*r1*r2*r3+r1*r2+3*raised<Real>(r2, 2)*r3+4*r2*r3
        +2*r2+r3+1)/(2*(r4+1)*(r3*r4+r4+1)*(r2*r3*r4+r3*r4+r4+1)*(r1*r2*r3*r4+r2*r3*r4
        +r3*r4+r4+1));
      w.beta[1] = (r1+1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)*(r1*r2*r3*r4+r2*r3*r4+r3*r4+r4
        +1)/((r2+1)*(r2*r3+r3+1)*(r2*r3*r4+r3*r4+r4+1));
      w.beta[2] = -r1*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)*(r1*r2*r3*r4+r2*r3*r4+r3*r4+r4+1)
        /((r3+1)*(r3*r4+r4+1));
      w.beta[3] = r1*raised<Real>(r2, 2)*(r1+1)*(r1*r2*r3+r2*r3+r3+1)*(r1*r2*r3*r4+r2*r3*r4
        +r3*r4+r4+1)/((r2+1)*(r4+1));
      w.beta[4] = -r1*raised<Real>(r2, 2)*raised<Real>(r3, 3)*(r1+1)*(r1*r2+r2+1)*(r1*r2*r3*r4
        +r2*r3*r4+r3*r4+r4+1)/((r3+1)*(r2*r3+r3+1));
      w.beta[5] = r1*raised<Real>(r2, 2)*raised<Real>(r3, 3)*raised<Real>(r4, 4)*(r1+1)*(r1*r2
        +r2+1)*(r1*r2*r3+r2*r3+r3+1)/((r4+1)*(r3*r4+r4+1)*(r2*r3*r4+r3*r4+r4+1));
      const Real C_A = -raised<Real>((r1+1), 2)*raised<Real>((r1*r2+r2+1), 2)*raised<Real>((r1*r2*r3+r2*r3+r3
        +1), 2)*raised<Real>((r1*r2*r3*r4+r2*r3*r4+r3*r4+r4+1), 2)
        /(720*raised<Real>(r1, 4)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4*(5*raised<Real>(r1, 4)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +16*raised<Real>(r1, 3)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+12*raised<Real>(r1, 3)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +8*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3*r4+4*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3
        +18*raised<Real>(r1, 2)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+27*raised<Real>(r1, 2)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +18*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3*r4+9*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3
        +9*raised<Real>(r1, 2)*r2*raised<Real>(r3, 2)*r4+12*raised<Real>(r1, 2)*r2*r3*r4
        +6*raised<Real>(r1, 2)*r2*r3+3*raised<Real>(r1, 2)*r2*r4+3*raised<Real>(r1, 2)*r2
        +8*r1*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+18*r1*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +12*r1*raised<Real>(r2, 2)*r3*r4+6*r1*raised<Real>(r2, 2)*r3+12*r1*r2*raised<Real>(r3, 2)*r4
        +16*r1*r2*r3*r4+8*r1*r2*r3+4*r1*r2*r4+4*r1*r2+2*r1*raised<Real>(r3, 2)*r4
        +4*r1*r3*r4+2*r1*r3+2*r1*r4+2*r1+raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +3*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+2*raised<Real>(r2, 2)*r3*r4
        +raised<Real>(r2, 2)*r3+3*r2*raised<Real>(r3, 2)*r4+4*r2*r3*r4+2*r2*r3+r2*r4
        +r2+raised<Real>(r3, 2)*r4+2*r3*r4+r3+r4+1));
      const Real C_B = -(r1+1)*(r1*r2+r2+1)*(r1*r2*r3+r2*r3+r3+1)*(r1*r2*r3*r4+r2*r3*r4+r3*r4+r4
        +1)*(raised<Real>(r1, 3)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+4*raised<Real>(r1, 2)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +3*raised<Real>(r1, 2)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+2*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3*r4
        +raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3+6*r1*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +9*r1*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+6*r1*raised<Real>(r2, 2)*r3*r4
        +3*r1*raised<Real>(r2, 2)*r3+3*r1*r2*raised<Real>(r3, 2)*r4+4*r1*r2*r3*r4
        +2*r1*r2*r3+r1*r2*r4+r1*r2+4*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +9*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+6*raised<Real>(r2, 2)*r3*r4
        +3*raised<Real>(r2, 2)*r3+6*r2*raised<Real>(r3, 2)*r4+8*r2*r3*r4+4*r2*r3
        +2*r2*r4+2*r2+raised<Real>(r3, 2)*r4+2*r3*r4+r3+r4+1)/(720*raised<Real>(r1, 3)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4*(5*raised<Real>(r1, 4)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +16*raised<Real>(r1, 3)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+12*raised<Real>(r1, 3)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +8*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3*r4+4*raised<Real>(r1, 3)*raised<Real>(r2, 2)*r3
        +18*raised<Real>(r1, 2)*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+27*raised<Real>(r1, 2)*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +18*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3*r4+9*raised<Real>(r1, 2)*raised<Real>(r2, 2)*r3
        +9*raised<Real>(r1, 2)*r2*raised<Real>(r3, 2)*r4+12*raised<Real>(r1, 2)*r2*r3*r4
        +6*raised<Real>(r1, 2)*r2*r3+3*raised<Real>(r1, 2)*r2*r4+3*raised<Real>(r1, 2)*r2
        +8*r1*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4+18*r1*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4
        +12*r1*raised<Real>(r2, 2)*r3*r4+6*r1*raised<Real>(r2, 2)*r3+12*r1*r2*raised<Real>(r3, 2)*r4
        +16*r1*r2*r3*r4+8*r1*r2*r3+4*r1*r2*r4+4*r1*r2+2*r1*raised<Real>(r3, 2)*r4
        +4*r1*r3*r4+2*r1*r3+2*r1*r4+2*r1+2*raised<Real>(r2, 3)*raised<Real>(r3, 2)*r4
        +6*raised<Real>(r2, 2)*raised<Real>(r3, 2)*r4+4*raised<Real>(r2, 2)*r3*r4
        +2*raised<Real>(r2, 2)*r3+6*r2*raised<Real>(r3, 2)*r4+8*r2*r3*r4+4*r2*r3
        +2*r2*r4+2*r2+2*raised<Real>(r3, 2)*r4+4*r3*r4+2*r3+2*r4+2));
      w.delta = C_A/(C_B-C_A);
    }
    return w;
  }

  template <class Real>
  static RecurrencePlan<Real> plan() {
    RecurrencePlan<Real> result;
    result.recurrence = {5, table(times<Real>)[0], table(times<Real>)[1],
        table(values<Real>),
        table(convective<Real>),
        table(diffusive<Real>),
        table(second<Real>)};
    result.diffusion = Diffusion::whole;
    result.treatment = Treatment::plain;
    result.bdf = weights<Real>;
    result.variant = {BdfVariant::a, false};
    result.max_ratio = 1.11;
    return result;
  }
};
