#pragma once
#include "generator/certify/stability_function.hpp"
#include "generator/certify/verdict.hpp"

namespace stagecraft::generator {

/// No pole in the left half-plane, and E(y) >= 0. The witness is a pole, or a point with |R| > 1.
[[nodiscard]] Verdict a_stability(const LinearModel& model);

/// A-stable, and R(infinity) = 0.
[[nodiscard]] Verdict l_stability(const LinearModel& model, const Verdict& a_stable);

/// Nothing if R is unbounded.
[[nodiscard]] std::optional<Number> value_at_infinity(const RationalFunction& r);

/// The largest r with |R| <= 1 on all of [-r, 0]; infinite if there is no largest.
[[nodiscard]] double real_interval(const LinearModel& model);
/// The same on [-ir, ir].
[[nodiscard]] double imaginary_interval(const LinearModel& model);

/// The half-angle in degrees, to 1e-6, of the widest sector about the negative axis in which
/// |R| <= 1. 0 if there is none.
[[nodiscard]] double sector_angle(const LinearModel& model, const Verdict& a_stable);

}  // namespace stagecraft::generator
