#pragma once
#include <vector>

#include "generator/schemes/scheme.hpp"

namespace stagecraft::generator {

/// R(z) = numerator / denominator; both are 1 at z = 0.
struct RationalFunction {
  Polynomial<Number> numerator;
  Polynomial<Number> denominator;
};

/// P = 1 + p1 z (1 + p2 z (...)) and Q = 1 - q1 z (1 - q2 z (...)).
struct NestedFactors {
  std::vector<Number> p;
  std::vector<Number> q;
};

/// The Pade approximant of exp(z) with numerator degree n and denominator degree m, from the
/// matching conditions Q(z) exp(z) - P(z) = O(z^(n+m+1)).
[[nodiscard]] RationalFunction pade(std::size_t n, std::size_t m);

/// Horner's rule. No coefficient of r may be zero.
[[nodiscard]] NestedFactors nested_factors(const RationalFunction& r);

/// A scheme whose R(z) is the (n, m) approximant, after Donea, Roig and Huerta, "High-order
/// accurate time-stepping schemes for convection-diffusion problems". The compact form keeps order
/// n + m on every problem and exists for m - 2 <= n <= m. The nested form has one stage for each
/// factor and keeps it only on linear problems. Without `nested`, the compact form is taken where
/// there is one.
/// @throws InputError if both degrees are 0 or the scheme would have too many stages.
[[nodiscard]] Scheme pade_scheme(std::size_t n, std::size_t m, bool nested);

}  // namespace stagecraft::generator
