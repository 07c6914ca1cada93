// Stability of schemes that use earlier steps, from the roots of their characteristic polynomial.
#pragma once
#include <vector>

#include "analysis/method.hpp"

namespace stagecraft::analysis {

/// Of a polynomial in rising powers, by Aberth's iteration. One that is lost to a vanishing leading
/// coefficient is infinite.
[[nodiscard]] std::vector<Complex> polynomial_roots(std::vector<Complex> p);

/// The factor by which the fastest growing solution of u' = zu changes in a step.
[[nodiscard]] Complex largest_root(const Characteristic& characteristic, Complex z);

/// The z at which a root is exp(i angle), for `samples` angles up to pi. The edge of the stability
/// region is among them and their conjugates.
[[nodiscard]] std::vector<Complex> root_locus(const Characteristic& characteristic, int samples);

/// These are found by search, to about six digits.
struct MultistepLimits {
  double real_interval = 0;
  double imaginary_interval = 0;
  double a_alpha = 0;     ///< in degrees
  double r_infinity = 0;  ///< the largest root's modulus there
};
[[nodiscard]] MultistepLimits multistep_limits(const Method& method);

}  // namespace stagecraft::analysis
