#include "generator/algebra/field_tower.hpp"

#include "generator/algebra/factoring.hpp"

namespace stagecraft::generator {
namespace {

Polynomial<Rational> factor_with_root(const Polynomial<Rational>& p, const BigFloat& root) {
  return std::ranges::min(irreducible_factors(p), [&](const auto& a, const auto& b) {
    return cln::abs(a(root)) < cln::abs(b(root));
  });
}

/// The algebra K[x]/(p) as a vector space over Q.
struct Extension {
  std::shared_ptr<const NumberField> base;
  Polynomial<Number> p;

  [[nodiscard]] std::size_t base_degree() const { return base ? base->minimal.degree() : 1; }
  [[nodiscard]] std::size_t dimension() const { return base_degree() * p.degree(); }
  [[nodiscard]] Number theta() const { return base ? Number(base, {0, 1}) : Number(0); }

  [[nodiscard]] std::vector<Rational> coordinates(const Polynomial<Number>& element) const {
    std::vector<Rational> result;
    for (const Number& c : (element % p).first(p.degree())) {
      const std::vector<Rational> part = c.in_field(base.get()).first(base_degree());
      result.insert(result.end(), part.begin(), part.end());
    }
    return result;
  }
};

/// gamma = x + shift theta, where its powers span the algebra.
struct PrimitiveElement {
  int shift = 0;
  Polynomial<Rational> polynomial;  ///< vanishes at gamma
  Polynomial<Rational> theta;       ///< theta in powers of gamma
};

/// All but finitely many shifts serve, by the primitive element theorem.
PrimitiveElement primitive_element(const Extension& algebra) {
  const std::size_t n = algebra.dimension();
  for (int shift = algebra.base ? 1 : 0;; ++shift) {
    const Polynomial<Number> gamma{shift * algebra.theta(), 1};
    Polynomial<Number> power{1};
    Matrix<Rational> powers;
    for (std::size_t k = 0; k < n; ++k) {
      powers.push_back(algebra.coordinates(power));
      power = power * gamma % algebra.p;
    }
    const Matrix<Rational> wanted{algebra.coordinates(power),
                                  algebra.coordinates({algebra.theta()})};
    if (const auto solution = solve(transpose(powers), transpose(wanted))) {
      const Matrix<Rational> rows = transpose(*solution);
      return {shift, Polynomial<Rational>::monomial(n) - Polynomial<Rational>(rows[0]),
              Polynomial<Rational>(rows[1])};
    }
  }
}

/// The parent's readable basis times the powers of the new root.
void name_basis(NumberField& field, const Polynomial<Rational>& root, const std::string& name) {
  const std::size_t degree = field.minimal.degree();
  const std::vector<Polynomial<Rational>> old_basis =
      field.parent ? field.parent->basis : std::vector{Polynomial<Rational>{1}};
  for (std::size_t k = 0; field.basis.size() < degree; ++k) {
    for (std::size_t j = 0; j < old_basis.size(); ++j) {
      field.basis.push_back(k == 0 ? field.from_parent(old_basis[j])
                                   : field.basis[(k - 1) * old_basis.size() + j] * root %
                                         field.minimal);
      field.basis_names.push_back(
          product_text(field.parent ? field.parent->basis_names[j] : "", power_text(name, k)));
    }
  }
  field.to_basis =
      inverse(transpose(map(field.basis, [&](const auto& p) { return p.first(degree); }))).value();
}

std::string bracketed(const std::string& text) {
  return text.find_first_not_of("0123456789") == std::string::npos ? text : "(" + text + ")";
}

}  // namespace

std::optional<Number> FieldTower::adjoin(const Polynomial<Number>& p, const BigFloat& value,
                                         const std::string& name) {
  if (const auto found = known_.find(name); found != known_.end()) return found->second;
  Extension algebra{top_, monic(p)};
  if (std::ranges::all_of(p.coefficients(), &Number::is_rational)) {
    const auto factor =
        factor_with_root(map(p, [](const Number& c) { return c.rational(); }), value);
    if (factor.degree() == 1) return Number(-factor[0]);
    algebra.p = map(factor, [](const Rational& c) { return Number(c); });
  }
  if (algebra.dimension() > max_degree) return std::nullopt;

  const PrimitiveElement gamma = primitive_element(algebra);
  NumberField field;
  field.parent = top_;
  field.theta = value + approximate(gamma.shift * algebra.theta(), digits);
  field.theta_digits = digits - 20;
  field.minimal = factor_with_root(gamma.polynomial, field.theta);
  const Polynomial<Rational> parent_theta = gamma.theta % field.minimal;
  field.parent_powers = {Polynomial<Rational>{1}};
  while (field.parent_powers.size() < algebra.base_degree())
    field.parent_powers.push_back(field.parent_powers.back() * parent_theta % field.minimal);
  const Polynomial<Rational> root =
      Polynomial<Rational>{0, 1} - Rational(gamma.shift) * parent_theta;
  name_basis(field, root, name);
  top_ = std::make_shared<const NumberField>(std::move(field));
  return known_[name] = Number(top_, root);
}

std::optional<Number> FieldTower::root(const Number& x, std::size_t n) {
  if (n > max_degree) return std::nullopt;
  Number radicand = x;
  Rational outside = 1;
  const auto index = static_cast<int>(n);
  if (x.is_rational()) {
    // sqrt(3/20) is written as sqrt(15)/10.
    outside = cln::recip(Rational(cln::denominator(x.rational())));
    Rational inside = x.rational() / cln::expt(outside, index);
    for (int factor = 2; factor < 1000; ++factor) {
      const Rational power = cln::expt(Rational(factor), index);
      for (; cln::denominator(inside / power) == 1; inside = inside / power)
        outside = outside * factor;
    }
    radicand = inside;
  }
  const std::string text = to_text(radicand);
  const std::string name =
      n == 2 ? "sqrt(" + text + ")" : bracketed(text) + "^(1/" + std::to_string(n) + ")";
  const BigFloat value = cln::exp(cln::ln(to_float(approximate(radicand, digits), digits)) / index);
  const auto result =
      adjoin(Polynomial<Number>::monomial(n) - Polynomial<Number>{radicand}, value, name);
  if (!result) return std::nullopt;
  return outside * *result;
}

std::optional<Number> FieldTower::cos_pi(Rational turn) {
  turn = cln::abs(turn - 2 * cln::round1(turn / 2));
  const bool negative = turn > fraction(1, 2);
  if (negative) turn = 1 - turn;
  if (cln::denominator(turn) > 4 * max_degree) return std::nullopt;
  // With turn = k/n, the Chebyshev polynomial T_n takes the value (-1)^k there.
  Polynomial<Number> lower{1};
  Polynomial<Number> chebyshev{0, 1};
  for (Integer n = 1; n < cln::denominator(turn); n = n + 1) {
    lower = std::exchange(chebyshev, Polynomial<Number>{0, 2} * chebyshev - lower);
  }
  const Polynomial<Number> p =
      chebyshev - Polynomial<Number>{cln::oddp(cln::numerator(turn)) ? -1 : 1};
  const BigFloat value = cln::cos(cln::pi(cln::float_format(digits)) * turn);
  const auto result = adjoin(square_free(p), value, "cos(" + sum_text({{turn, "pi"}}) + ")");
  if (!result) return std::nullopt;
  return negative ? -*result : *result;
}

}  // namespace stagecraft::generator
