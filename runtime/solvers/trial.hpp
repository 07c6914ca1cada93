// For trying factors that were made without pivoting.
#pragma once
#include <cmath>
#include <complex>
#include <cstddef>
#include <limits>

namespace stagecraft::runtime {

/// The componentwise backward error that a solve may have, after Oettli and Prager: |b - Ax|
/// against |A||x| + |b| in each row. So a small field is not measured against a large one.
inline constexpr double allowed_backward_error = 1e-13;

/// Whether factors in single precision are worth trying, where a solve may be off by this share.
[[nodiscard]] constexpr bool allows_single(double share) {
  return share > 8 * std::numeric_limits<float>::epsilon();
}

template <class Scalar>
[[nodiscard]] double quick_length(Scalar x) {
  return std::abs(std::real(x)) + std::abs(std::imag(x));
}

/// Of size 1/2 to 1 and either sign, with no pattern that a mesh could share.
[[nodiscard]] inline double scattered(std::size_t k) {
  const double x = static_cast<int>(static_cast<unsigned>(k * k + 1) * 2654435761U) * 0x1p-32;
  return x + std::copysign(0.5, x);
}

/// A solution to try them on. They lose most in what is smooth, so it has a mean.
[[nodiscard]] inline double known_entry(std::size_t k) { return 2 + scattered(k); }

template <class Scalar>
[[nodiscard]] bool is_known_entry(Scalar found, std::size_t k, double allowed) {
  return quick_length(found - known_entry(k)) < 10 * allowed;
}

}  // namespace stagecraft::runtime
