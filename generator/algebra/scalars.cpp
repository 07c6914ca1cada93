#include "generator/algebra/scalars.hpp"

#include <cln/dfloat.h>
#include <cln/rational_io.h>
#include <cln/rational_ring.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <sstream>

namespace stagecraft::generator {
namespace {

/// floor(log10 x) for x > 0.
int decimal_exponent(const Rational& x) {
  const auto bits = static_cast<double>(cln::integer_length(cln::numerator(x))) -
                    static_cast<double>(cln::integer_length(cln::denominator(x)));
  auto exponent = static_cast<int>(std::floor((bits - 1) * std::log10(2.0))) - 1;
  while (x >= power_of_ten(exponent + 1)) ++exponent;
  return exponent;
}

Rational round_to_digits(const Rational& x, int digits) {
  const Rational scale = power_of_ten(digits - 1 - decimal_exponent(x));
  return cln::round1(x * scale) / scale;
}

}  // namespace

Rational fraction(long numerator, long denominator) {
  return Rational(numerator) / Rational(denominator);
}

Rational power_of_ten(int exponent) { return cln::expt(Rational(10), exponent); }

BigFloat to_float(const BigFloat& x, int digits) {
  constexpr int shortest_long_float = 20;  // shorter formats have a narrow range of exponents
  return cln::cl_float(
      x, cln::float_format(static_cast<uintE>(std::max(digits, shortest_long_float))));
}

double to_double(const BigFloat& x) { return cln::double_approx(x); }

Rational to_rational(double x) {
  constexpr int bits = std::numeric_limits<double>::digits;
  int exponent = 0;
  const auto mantissa = static_cast<long>(std::ldexp(std::frexp(x, &exponent), bits));
  return Rational(mantissa) * cln::expt(Rational(2), exponent - bits);
}

std::optional<Rational> exact_value(const BigFloat& x) {
  if (!cln:: instanceof (x, cln::cl_RA_ring)) return std::nullopt;
  return cln::rational(x);
}

Rational simplest_between(const Rational& low, const Rational& high) {
  if (low <= 0 && high >= 0) return 0;
  if (high < 0) return -simplest_between(-high, -low);
  const Integer above = cln::ceiling1(low);
  if (above <= high) return above;
  const Integer below = above - 1;
  return below + cln::recip(simplest_between(cln::recip(high - below), cln::recip(low - below)));
}

std::string to_text(const Rational& x) {
  std::ostringstream text;
  text << x;
  return text.str();
}

std::string to_decimal(const BigFloat& x, int digits) {
  if (is_zero(x)) return "0";
  Rational size = cln::abs(cln::rational(x));
  // A float that stands for an exact tie must round as the tie does.
  if (!exact_value(x)) size = round_to_digits(size, digits + guard_digits - 5);
  size = round_to_digits(size, digits);
  const int exponent = decimal_exponent(size);
  std::string text = to_text(size * power_of_ten(digits - 1 - exponent));
  if (exponent < -6 || exponent >= digits) {
    if (digits > 1) text.insert(1, ".");
    text += "e" + std::to_string(exponent);
  } else if (exponent < 0) {
    text = "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + text;
  } else if (exponent + 1 < digits) {
    text.insert(static_cast<std::size_t>(exponent) + 1, ".");
  }
  return cln::minusp(x) ? "-" + text : text;
}

}  // namespace stagecraft::generator
