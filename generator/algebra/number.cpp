#include "generator/algebra/number.hpp"

#include <stdexcept>

namespace stagecraft::generator {
namespace {

bool contains(const NumberField* field, const NumberField* part) {
  while (field != nullptr && field != part) field = field->parent.get();
  return field == part;
}

std::shared_ptr<const NumberField> common_field(const Number& a, const Number& b) {
  if (contains(a.field().get(), b.field().get())) return a.field();
  if (contains(b.field().get(), a.field().get())) return b.field();
  throw std::logic_error("numbers from two field towers were combined");
}

Polynomial<Rational> lift(const Polynomial<Rational>& p, const NumberField* from,
                          const NumberField* to) {
  if (from == to) return p;
  return to->from_parent(lift(p, from, to->parent.get()));
}

/// Newton's iteration doubles the digits; the margin covers cancellation in the polynomial.
BigFloat theta_to(const NumberField& field, int digits) {
  const int margin = 20 + 4 * static_cast<int>(field.minimal.degree());
  while (field.theta_digits < digits) {
    field.theta_digits += field.theta_digits / 2;
    const BigFloat x = to_float(field.theta, field.theta_digits + margin);
    field.theta = x - field.minimal(x) / derivative(field.minimal)(x);
  }
  return to_float(field.theta, digits);
}

}  // namespace

Polynomial<Rational> NumberField::from_parent(const Polynomial<Rational>& p) const {
  Polynomial<Rational> sum;
  for (std::size_t k = 0; k < p.size(); ++k) sum = sum + p[k] * parent_powers.at(k);
  return sum;
}

Number::Number(std::shared_ptr<const NumberField> field, const Polynomial<Rational>& in_theta) {
  Polynomial<Rational> reduced = field ? in_theta % field->minimal : in_theta;
  if (reduced.degree() == 0) {
    rational_ = reduced[0];
  } else {
    irrational_ =
        std::make_shared<const Irrational>(Irrational{std::move(field), std::move(reduced)});
  }
}

std::shared_ptr<const NumberField> Number::field() const {
  return irrational_ ? irrational_->field : nullptr;
}

Polynomial<Rational> Number::in_field(const NumberField* field) const {
  if (is_rational()) return {rational_};
  return lift(irrational_->in_theta, irrational_->field.get(), field);
}

Number operator+(const Number& a, const Number& b) {
  if (a.is_rational() && b.is_rational()) return a.rational_ + b.rational_;
  const auto field = common_field(a, b);
  return {field, a.in_field(field.get()) + b.in_field(field.get())};
}

Number operator*(const Number& a, const Number& b) {
  if (a.is_rational() && b.is_rational()) return a.rational_ * b.rational_;
  const auto field = common_field(a, b);
  return {field, a.in_field(field.get()) * b.in_field(field.get())};
}

Number operator/(const Number& a, const Number& b) {
  if (is_zero(b)) throw std::logic_error("an exact division by zero");
  if (b.is_rational()) return a * cln::recip(b.rational_);
  return a * Number(b.field(), inverse_modulo(b.irrational_->in_theta, b.field()->minimal));
}

Number operator-(const Number& a) { return a.is_rational() ? Number(-a.rational_) : a * -1; }

bool operator==(const Number& a, const Number& b) {
  if (a.is_rational() && b.is_rational()) return a.rational_ == b.rational_;
  return is_zero(a - b);
}

BigFloat approximate(const Number& x, int digits) {
  if (x.is_rational()) return x.rational();
  const auto field = x.field();
  const Polynomial<Rational> p = x.in_field(field.get());
  const Polynomial<Rational> sizes =
      map(p, [](const Rational& c) -> Rational { return cln::abs(c); });
  // x is not 0, so enough digits always outweigh the cancellation.
  for (int extra = 16;; extra *= 2) {
    const BigFloat theta = theta_to(*field, digits + extra);
    const BigFloat value = p(theta);
    if (cln::abs(value) * power_of_ten(extra - 4) > sizes(BigFloat(cln::abs(theta)))) {
      return to_float(value, digits + 2);
    }
  }
}

Polynomial<BigFloat> approximate(const Polynomial<Number>& p, int digits) {
  return map(p, [&](const Number& c) { return approximate(c, digits); });
}

double to_double(const Number& x) { return to_double(approximate(x, 30)); }

int sign(const Number& x) {
  if (is_zero(x)) return 0;
  return cln::minusp(approximate(x, 4)) ? -1 : 1;
}

bool is_negligible(const Number& x, double tolerance) {
  return is_zero(x) || (tolerance > 0 && cln::abs(approximate(x, 20)) <= to_rational(tolerance));
}

std::string power_text(const std::string& base, std::size_t power) {
  if (power == 0) return "";
  if (power == 1) return base;
  const bool is_power = base.find("^(") != std::string::npos;
  return (is_power ? "(" + base + ")" : base) + "^" + std::to_string(power);
}

std::string product_text(const std::string& a, const std::string& b) {
  return a.empty() || b.empty() ? a + b : a + "*" + b;
}

std::string sum_text(const std::vector<Term>& terms) {
  std::string text;
  for (const auto& [coefficient, name] : terms) {
    if (is_zero(coefficient)) continue;
    if (cln::minusp(coefficient)) {
      text += "-";
    } else if (!text.empty()) {
      text += "+";
    }
    const Rational top = cln::abs(cln::numerator(coefficient));
    const Rational bottom = cln::denominator(coefficient);
    text += product_text(top == 1 && !name.empty() ? "" : to_text(top), name);
    if (bottom != 1) text += "/" + to_text(bottom);
  }
  return text.empty() ? "0" : text;
}

std::string to_text(const Number& x) {
  if (x.is_rational()) return to_text(x.rational());
  const auto field = x.field();
  const auto coordinates = times(field->to_basis, x.in_field(field.get()).coefficients());
  return sum_text(map(index_range(0, coordinates.size()), [&](std::size_t k) {
    return Term{coordinates[k], field->basis_names[k]};
  }));
}

std::string to_text(const Polynomial<Number>& p, const std::string& variable) {
  return sum_text(map(index_range(0, p.size()), [&](std::size_t k) {
    const std::string power = power_text(variable, k);
    if (p[k].is_rational()) return Term{p[k].rational(), power};
    return Term{1, product_text("(" + to_text(p[k]) + ")", power)};
  }));
}

}  // namespace stagecraft::generator
