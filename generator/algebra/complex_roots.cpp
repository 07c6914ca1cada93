#include "generator/algebra/complex_roots.hpp"

#include <cmath>
#include <numbers>
#include <stdexcept>

#include "generator/algebra/factoring.hpp"

namespace stagecraft::generator {
namespace {

/// Aberth, "Iteration methods for finding all zeros of a polynomial simultaneously".
/// p is square-free and p(0) != 0.
std::vector<BigComplex> simple_roots(const Polynomial<Number>& exact, int digits) {
  const std::size_t n = exact.degree();
  if (n == 1) return {approximate(-exact[0] / exact[1], digits)};
  // Roots may lie as close together as the digits asked for, and then need twice as many.
  const int working = 2 * digits + 20 + 2 * static_cast<int>(n);
  const auto p =
      map(approximate(exact, working), [&](const BigFloat& c) { return to_float(c, working); });
  const Polynomial<BigFloat> slope = derivative(p);
  const BigFloat radius = cln::exp(cln::ln(cln::abs(p[0] / p.leading())) / whole<BigFloat>(n));
  std::vector<BigComplex> roots = map(index_range(0, n), [&](std::size_t k) -> BigComplex {
    const double angle =
        0.4 + 2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(n);
    return radius * cln::complex(to_rational(std::cos(angle)), to_rational(std::sin(angle)));
  });
  const BigFloat enough = to_float(power_of_ten(-digits), 20);
  std::vector<bool> settled(n, false);
  for (int sweep = 0; sweep < 20 * working; ++sweep) {
    for (std::size_t k = 0; k < n; ++k) {
      if (settled[k]) continue;
      BigComplex repulsion = 0;
      for (std::size_t j = 0; j < n; ++j) {
        if (j != k) repulsion = repulsion + cln::recip(roots[k] - roots[j]);
      }
      const BigComplex value = p(roots[k]);
      const BigComplex change = value / (slope(roots[k]) - value * repulsion);
      roots[k] = roots[k] - change;
      settled[k] = cln::abs(change) <= enough * cln::abs(roots[k]);
    }
    if (std::ranges::find(settled, false) == settled.end()) return roots;
  }
  throw std::runtime_error("the roots of a polynomial of the scheme could not be found");
}

}  // namespace

std::vector<BigComplex> upper_roots(const Polynomial<Number>& p, int digits) {
  std::vector<BigComplex> roots(lowest_power(p), BigComplex(0));
  const BigFloat noise = to_float(power_of_ten(-digits + 5), 20);
  for (Polynomial<Number> rest = p / Polynomial<Number>::monomial(lowest_power(p));
       rest.degree() > 0;) {
    const Polynomial<Number> simple = square_free(rest);
    for (const BigComplex& root : simple_roots(simple, digits)) {
      if (cln::abs(cln::imagpart(root)) <= noise * cln::abs(root)) {
        roots.emplace_back(cln::realpart(root));
      } else if (cln::plusp(cln::imagpart(root))) {
        roots.push_back(root);
      }
    }
    rest = rest / simple;
  }
  std::ranges::stable_sort(roots, std::greater{},
                           [](const BigComplex& root) { return to_double(cln::abs(root)); });
  return roots;
}

bool is_hurwitz(const Polynomial<Number>& p) {
  const std::vector<Number> falling = reversed(monic(p)).first(p.size());
  std::vector<Number> upper;
  std::vector<Number> lower;
  for (std::size_t k = 0; k < falling.size(); ++k)
    (k % 2 == 0 ? upper : lower).push_back(falling[k]);
  while (!lower.empty()) {
    if (sign(lower[0]) <= 0) return false;
    add_multiple(upper, -upper[0] / lower[0], lower);
    upper.erase(upper.begin());
    std::swap(upper, lower);
  }
  return true;
}

}  // namespace stagecraft::generator
