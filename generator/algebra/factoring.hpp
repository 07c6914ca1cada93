#pragma once
#include <vector>

#include "generator/algebra/number.hpp"

namespace stagecraft::generator {

/// The distinct monic irreducible factors over Q, in no particular order.
[[nodiscard]] std::vector<Polynomial<Rational>> irreducible_factors(const Polynomial<Rational>& p);

/// The monic greatest common divisor.
[[nodiscard]] Polynomial<Number> gcd(Polynomial<Number> p, Polynomial<Number> q);

/// p with each root once.
[[nodiscard]] Polynomial<Number> square_free(const Polynomial<Number>& p);

/// The least common denominator of those numbers that are rational.
[[nodiscard]] Integer common_denominator(const std::vector<Number>& numbers);

/// p times the common denominator of its coefficients.
[[nodiscard]] Polynomial<Number> without_denominators(const Polynomial<Number>& p);

}  // namespace stagecraft::generator
