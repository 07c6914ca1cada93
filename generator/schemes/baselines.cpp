#include "generator/schemes/baselines.hpp"

#include "generator/algebra/complex_roots.hpp"
#include "generator/algebra/field_tower.hpp"
#include "generator/schemes/collocation.hpp"

namespace stagecraft::generator {
namespace {

Number q(long numerator, long denominator) { return fraction(numerator, denominator); }

/// From the rows of a lower triangle.
Tableau<Number> triangular(Matrix<Number> a, std::vector<Number> b,
                           std::vector<Number> embedded = {}) {
  for (std::vector<Number>& row : a) row.resize(b.size(), 0);
  return with_row_sums(std::move(a), std::move(b), std::move(embedded));
}

Tableau<Number> stiffly_accurate(const Matrix<Number>& a, std::vector<Number> embedded = {}) {
  std::vector<Number> b = a.back();
  b.resize(a.size(), 0);
  return triangular(a, std::move(b), std::move(embedded));
}

Tableau<Number> rk4() {
  const std::vector<Number> simpson = collocation({0, q(1, 2), 1}).b;
  return triangular({{}, {q(1, 2)}, {0, q(1, 2)}, {0, 0, 1}},
                    {simpson[0], simpson[1] / 2, simpson[1] / 2, simpson[2]});
}

/// Shu and Osher, "Efficient implementation of essentially non-oscillatory shock-capturing
/// schemes".
Tableau<Number> ssprk3() {
  return triangular({{}, {1}, {q(1, 4), q(1, 4)}}, collocation({0, 1, q(1, 2)}).b);
}

/// Dormand and Prince, "A family of embedded Runge-Kutta formulae".
Tableau<Number> dopri5() {
  return stiffly_accurate(
      {{},
       {q(1, 5)},
       {q(3, 40), q(9, 40)},
       {q(44, 45), q(-56, 15), q(32, 9)},
       {q(19372, 6561), q(-25360, 2187), q(64448, 6561), q(-212, 729)},
       {q(9017, 3168), q(-355, 33), q(46732, 5247), q(49, 176), q(-5103, 18656)},
       {q(35, 384), 0, q(500, 1113), q(125, 192), q(-2187, 6784), q(11, 84)}},
      {q(5179, 57600), 0, q(7571, 16695), q(393, 640), q(-92097, 339200), q(187, 2100), q(1, 40)});
}

/// The diagonal that makes a method with two implicit stages L-stable and of order 2.
Number second_order_diagonal() { return 1 - FieldTower().root(q(1, 2), 2).value(); }

/// Hosea and Shampine, "Analysis and implementation of TR-BDF2".
Tableau<Number> tr_bdf2() {
  const Number d = second_order_diagonal();
  return stiffly_accurate({{}, {d, d}, {(1 - d) / 2, (1 - d) / 2, d}},
                          collocation({0, 2 * d, 1}).b);
}

/// This and the next: Alexander, "Diagonally implicit Runge-Kutta methods for stiff O.D.E.'s".
Tableau<Number> sdirk2() {
  const Number d = second_order_diagonal();
  return stiffly_accurate({{d}, {1 - d, d}});
}

Tableau<Number> sdirk3() {
  // R(infinity) = 0 at order 3; of the three roots only the middle one gives A-stability.
  const Polynomial<Number> l_stability{q(-1, 6), q(3, 2), -3, 1};
  const BigFloat value = cln::realpart(upper_roots(l_stability, FieldTower::digits)[1]);
  const Number d = FieldTower()
                       .adjoin(l_stability, value, "(1+sqrt(2)*cos((acos(2*sqrt(2)/3)-2*pi)/3))")
                       .value();
  const Number c2 = (1 + d) / 2;
  return stiffly_accurate({{d}, {c2 - d, d}, collocation({d, c2, 1}).b});
}

/// Hairer and Wanner, "Solving Ordinary Differential Equations II", table IV.6.5.
Tableau<Number> sdirk4() {
  const Number d = q(1, 4);
  return stiffly_accurate({{d},
                           {q(1, 2), d},
                           {q(17, 50), q(-1, 25), d},
                           {q(371, 1360), q(-137, 2720), q(15, 544), d},
                           {q(25, 24), q(-49, 48), q(125, 16), q(-85, 12), d}},
                          {q(59, 48), q(-17, 96), q(225, 32), q(-85, 12), 0});
}

}  // namespace

Tableau<Number> theta_method(const Number& theta) { return collocation({theta}); }

const std::vector<Baseline>& baselines() {
  static const std::vector<Baseline> all{
      {"forward-euler", "forward Euler", [] { return theta_method(0); }},
      {"backward-euler", "backward Euler", [] { return theta_method(1); }},
      {"crank-nicolson", "Crank-Nicolson: the trapezoidal rule",
       [] {
         return collocation({0, 1});
       }},
      {"rk4", "the classical Runge-Kutta method", rk4},
      {"ssprk3", "Shu and Osher's strong-stability-preserving method", ssprk3},
      {"dopri5", "Dormand and Prince's 5(4) pair", dopri5},
      {"tr-bdf2", "TR-BDF2: a trapezoidal stage, then BDF2", tr_bdf2},
      {"sdirk-2", "Alexander's 2-stage SDIRK method", sdirk2},
      {"sdirk-3", "Alexander's 3-stage SDIRK method", sdirk3},
      {"sdirk-4", "Hairer and Wanner's 5-stage SDIRK method", sdirk4},
  };
  return all;
}

}  // namespace stagecraft::generator
