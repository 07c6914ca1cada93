#pragma once
#include <vector>

#include "analysis/method.hpp"

namespace stagecraft::analysis {

/// Points with |R(z)| = 1, on every piece of the stability region's edge, however small. Of each
/// conjugate pair only one is given.
[[nodiscard]] std::vector<Complex> boundary_locus(const Method& method);

/// The most by which an error in one stage is magnified in the result, over the whole stability
/// region: max |z b^T (I - zA)^-1|, after Ketcheson, Lóczi and Parsani, "Internal error propagation
/// in explicit Runge-Kutta methods". It is sampled on the region's edge, to about three digits.
[[nodiscard]] double internal_amplification(const Method& method);

}  // namespace stagecraft::analysis
