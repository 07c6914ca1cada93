#pragma once
#include <cln/complex.h>
#include <cln/float.h>
#include <cln/integer.h>
#include <cln/rational.h>
#include <cln/real.h>

#include <optional>
#include <string>

namespace stagecraft::generator {

using Integer = cln::cl_I;
using Rational = cln::cl_RA;
/// A long float, or an exact rational for as long as only rationals went into it.
using BigFloat = cln::cl_R;
using BigComplex = cln::cl_N;

[[nodiscard]] inline bool is_zero(const Rational& x) { return cln::zerop(x); }
[[nodiscard]] inline bool is_zero(const BigFloat& x) { return cln::zerop(x); }
[[nodiscard]] inline bool is_zero(const BigComplex& x) { return cln::zerop(x); }

[[nodiscard]] Rational fraction(long numerator, long denominator);
[[nodiscard]] Rational power_of_ten(int exponent);
/// A count or an index as a scalar of any exact type.
template <class T>
[[nodiscard]] T whole(std::size_t n) {
  return T(Rational(static_cast<long>(n)));
}

/// x as a float of at least `digits` decimal digits, even if it was exact.
[[nodiscard]] BigFloat to_float(const BigFloat& x, int digits);
/// The nearest double; infinite beyond its range.
[[nodiscard]] double to_double(const BigFloat& x);
[[nodiscard]] Rational to_rational(double x);
/// x itself, if it is an exact rational and not a float.
[[nodiscard]] std::optional<Rational> exact_value(const BigFloat& x);

/// The fraction with the smallest denominator in [low, high].
[[nodiscard]] Rational simplest_between(const Rational& low, const Rational& high);

/// "-5/12"
[[nodiscard]] std::string to_text(const Rational& x);
/// x correctly rounded to `digits` significant digits, ties to even. A float must be good to
/// `digits + guard_digits`.
[[nodiscard]] std::string to_decimal(const BigFloat& x, int digits);
inline constexpr int guard_digits = 25;

}  // namespace stagecraft::generator
