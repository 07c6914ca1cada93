// The few functions of a real type that the stepper needs. <cmath> and <limits> do not serve:
// in strict C++20 they lack __float128, and its numeric_limits are silently 0.
#pragma once
#include <cmath>
#include <complex>
#include <sstream>
#include <string>
#include <type_traits>

namespace stagecraft::detail {

template <class Real>
inline constexpr Real epsilon = [] {
  Real gap = 1;
  while (static_cast<Real>(1 + gap / 2) != 1) gap /= 2;
  return gap;
}();

/// The nearest type that <cmath> knows.
template <class Real>
using standard_of = std::conditional_t<(sizeof(Real) > sizeof(double)), long double, Real>;

template <class Real>
constexpr Real magnitude(Real x) {
  if constexpr (sizeof(Real) <= sizeof(double)) {
    if (!std::is_constant_evaluated()) return std::abs(x);  // with no branch
  }
  return x < 0 ? -x : x;
}

/// std::complex's own product and quotient call a library, for the sake of infinities.
template <class Real>
Real quick_product(Real a, Real b) {
  return a * b;
}
template <class Real>
std::complex<Real> quick_product(std::complex<Real> a, std::complex<Real> b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}
template <class Real>
Real quick_inverse(Real a) {
  return 1 / a;
}
template <class Real>
std::complex<Real> quick_inverse(std::complex<Real> a) {
  const Real square = a.real() * a.real() + a.imag() * a.imag();
  if (!(square > static_cast<Real>(1e-30) && square < static_cast<Real>(1e30))) return Real{1} / a;
  return std::conj(a) * (1 / square);
}

template <class Real>
bool is_finite(Real x) {
  return std::isfinite(static_cast<standard_of<Real>>(x));
}

/// Good to the precision of long double at most, which is enough for norms and tolerances.
template <class Real>
Real rough_sqrt(Real x) {
  return static_cast<Real>(std::sqrt(static_cast<standard_of<Real>>(x)));
}

/// |x + iy| to within 4%.
template <class Real>
Real rough_modulus(Real x, Real y) {
  const Real gap = magnitude(magnitude(x) - magnitude(y));
  return static_cast<Real>(0.68) * (magnitude(x) + magnitude(y)) + static_cast<Real>(0.28) * gap;
}

/// Good to the precision of double, which is enough for step sizes.
template <class Real>
Real rough_power(Real x, double exponent) {
  return static_cast<Real>(std::pow(static_cast<double>(x), exponent));
}

template <class Real>
std::string to_text(Real x) {
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(8);
  text << static_cast<long double>(x);
  return text.str();
}

}  // namespace stagecraft::detail
