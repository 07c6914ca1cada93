#pragma once
#include <optional>
#include <vector>

#include "generator/algebra/number.hpp"

namespace stagecraft::generator {

/// A real root with its proof: the polynomial has no other root in [low, high]. For a root that is
/// known to be rational, the three are equal.
struct IsolatedRoot {
  BigFloat value;
  Rational low;
  Rational high;
};

/// The roots, rising and to `digits`, of a rational polynomial whose roots are all simple and lie
/// in [0, 1]. They are found in floating point and then enclosed by exact changes of sign.
[[nodiscard]] std::vector<IsolatedRoot> unit_interval_roots(const Polynomial<Number>& p,
                                                            int digits);

/// The distinct positive roots of p != 0, rising, to 25 digits.
[[nodiscard]] std::vector<IsolatedRoot> positive_roots(const Polynomial<Number>& p);

/// Where p first turns negative on x >= 0. Roots at which it only touches 0 do not count.
struct SignChange {
  BigFloat at;       ///< p >= 0 on [0, at]
  Rational witness;  ///< a short number just beyond, with p(witness) < 0
};
[[nodiscard]] std::optional<SignChange> first_negative(const Polynomial<Number>& p);

/// The same decision as !first_negative(p), without refining any root.
[[nodiscard]] bool is_nonnegative(const Polynomial<Number>& p);

}  // namespace stagecraft::generator
