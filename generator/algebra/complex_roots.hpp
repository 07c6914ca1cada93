#pragma once
#include <vector>

#include "generator/algebra/number.hpp"

namespace stagecraft::generator {

/// The roots of p to `digits`, each as often as its multiplicity, which is found exactly. Real
/// roots have no imaginary part, 0 is exact, and of a conjugate pair only the upper one is given.
/// They are sorted by falling modulus.
[[nodiscard]] std::vector<BigComplex> upper_roots(const Polynomial<Number>& p, int digits);

/// Whether every root has a negative real part, by the Routh-Hurwitz criterion.
[[nodiscard]] bool is_hurwitz(const Polynomial<Number>& p);

}  // namespace stagecraft::generator
