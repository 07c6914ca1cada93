#include "generator/certify/linear_stability.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>
#include <numbers>

#include "generator/algebra/complex_roots.hpp"
#include "generator/algebra/factoring.hpp"
#include "generator/algebra/real_roots.hpp"

namespace stagecraft::generator {
namespace {

using Poly = Polynomial<Number>;
constexpr double infinity = std::numeric_limits<double>::infinity();

/// Not negative where |R(x d)|^2 <= 1 + slack.
Poly margin_along(const RationalFunction& r, const Rational& re, const Rational& im, double slack) {
  const Number allowed = 1 + simplest_between(to_rational(slack), to_rational(2 * slack));
  return allowed * squared_modulus(r.denominator, re, im) - squared_modulus(r.numerator, re, im);
}

/// The poles in the upper half-plane, the one nearest in angle to the negative axis first.
std::vector<std::complex<double>> poles_by_angle(const RationalFunction& r) {
  auto poles = map(upper_roots(square_free(r.denominator), 30), [](const BigComplex& z) {
    return std::complex(to_double(cln::realpart(z)), to_double(cln::imagpart(z)));
  });
  std::ranges::stable_sort(poles, std::greater{},
                           [](std::complex<double> z) { return std::arg(z); });
  return poles;
}

}  // namespace

Verdict a_stability(const LinearModel& model) {
  if (const auto change = first_negative(model.e)) {
    const Number y = change->witness;
    const Number q = squared_modulus(model.r.denominator, 0, 1)(y);
    const std::complex point(0.0, to_double(y));
    if (is_zero(q)) return {false, fmt::format("R has a pole at {:.6g}i", point.imag()), point};
    const double square_excess = to_double(-model.e(y) / q);
    const double excess = square_excess / (1 + std::sqrt(1 + square_excess));
    const std::string size =
        excess > 1e-4 ? fmt::format("{:.6g}", 1 + excess) : fmt::format("1 + {:.3g}", excess);
    return {false, fmt::format("|R(iy)| = {} > 1 at y = {}", size, to_text(y)), point};
  }
  if (is_hurwitz(stretched(model.r.denominator, Number(-1)))) return {};
  const std::complex<double> pole = poles_by_angle(model.r).front();
  const std::string pair = pole.imag() == 0 ? "" : fmt::format(" ± {:.6g}i", pole.imag());
  return {false, fmt::format("R has a pole at {:.6g}{}, in the left half-plane", pole.real(), pair),
          pole};
}

std::optional<Number> value_at_infinity(const RationalFunction& r) {
  if (r.numerator.degree() > r.denominator.degree()) return std::nullopt;
  return r.numerator[r.denominator.degree()] / r.denominator.leading();
}

Verdict l_stability(const LinearModel& model, const Verdict& a_stable) {
  if (!a_stable.holds) return {false, "it is not A-stable"};
  const Number limit = value_at_infinity(model.r).value_or(1);
  if (is_zero(limit)) return {};
  return {false, fmt::format("R(∞) = {:.6g}, not 0", to_double(limit))};
}

double real_interval(const LinearModel& model) {
  const auto change = first_negative(margin_along(model.r, -1, 0, model.tolerance));
  if (!change) return infinity;
  if (model.tolerance == 0) return to_double(change->at);
  // The slack carried the search over points where |R| only touches 1; the end itself needs none.
  BigFloat end = 0;
  for (const IsolatedRoot& root : positive_roots(margin_along(model.r, -1, 0, 0))) {
    if (root.value <= change->at * (1 + power_of_ten(-24))) end = root.value;
  }
  return to_double(end);
}

double imaginary_interval(const LinearModel& model) {
  const auto change = first_negative(model.e);
  return change ? to_double(change->at) : infinity;
}

double sector_angle(const LinearModel& model, const Verdict& a_stable) {
  if (a_stable.holds) return 90;
  if (!is_nonnegative(margin_along(model.r, -1, 0, model.tolerance))) return 0;
  // By the maximum principle a sector without poles is stable if its edge is. The edge at the
  // angle 2 atan(t) has the rational direction (t^2 - 1, 2t), so each is decided exactly.
  const double pole_angle = std::numbers::pi - std::arg(poles_by_angle(model.r).front());
  const auto angle = [](const Rational& t) { return 2 * std::atan(to_double(BigFloat(t))); };
  Rational low = 0;
  Rational high = 1;
  while (high - low > power_of_ten(-9)) {
    const Rational t = simplest_between((3 * low + 2 * high) / 5, (2 * low + 3 * high) / 5);
    const bool stable = angle(t) < pole_angle &&
                        is_nonnegative(margin_along(model.r, t * t - 1, 2 * t, model.tolerance));
    (stable ? low : high) = t;
  }
  return angle(low) * 180 / std::numbers::pi;
}

}  // namespace stagecraft::generator
