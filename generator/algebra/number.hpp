#pragma once
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "generator/algebra/matrix.hpp"
#include "generator/algebra/polynomial.hpp"

namespace stagecraft::generator {

/// Q(theta), for one real algebraic theta. FieldTower makes them.
struct NumberField {
  std::shared_ptr<const NumberField> parent;        ///< the field that this one extends; null for Q
  std::vector<Polynomial<Rational>> parent_powers;  ///< of the parent's theta, in this theta
  Polynomial<Rational> minimal;  ///< irreducible, so that remainders are a normal form
  mutable BigFloat theta;        ///< refined on demand
  mutable int theta_digits = 0;
  /// A basis that people can read, such as 1, sqrt(2), sqrt(3), sqrt(2)*sqrt(3).
  std::vector<std::string> basis_names;
  std::vector<Polynomial<Rational>> basis;
  Matrix<Rational> to_basis;

  [[nodiscard]] Polynomial<Rational> from_parent(const Polynomial<Rational>& p) const;
};

/// An exact real algebraic number in normal form: equality and sign are decided, never estimated.
/// Irrational numbers can be combined if they come from one FieldTower.
class Number {
 public:
  Number() = default;
  Number(int value) : rational_(value) {}              // NOLINT(google-explicit-constructor)
  Number(const Rational& value) : rational_(value) {}  // NOLINT(google-explicit-constructor)
  Number(std::shared_ptr<const NumberField> field, const Polynomial<Rational>& in_theta);

  [[nodiscard]] bool is_rational() const { return !irrational_; }
  /// Requires is_rational().
  [[nodiscard]] const Rational& rational() const { return rational_; }
  /// Null for a rational.
  [[nodiscard]] std::shared_ptr<const NumberField> field() const;
  /// The number as a polynomial in the theta of `field`, which must contain it.
  [[nodiscard]] Polynomial<Rational> in_field(const NumberField* field) const;

  friend Number operator+(const Number& a, const Number& b);
  friend Number operator*(const Number& a, const Number& b);
  friend Number operator/(const Number& a, const Number& b);
  friend Number operator-(const Number& a);
  friend Number operator-(const Number& a, const Number& b) { return a + -b; }
  friend bool operator==(const Number& a, const Number& b);
  friend bool is_zero(const Number& a) { return a.is_rational() && cln::zerop(a.rational_); }

 private:
  struct Irrational {
    std::shared_ptr<const NumberField> field;
    Polynomial<Rational> in_theta;
  };
  Rational rational_ = 0;
  std::shared_ptr<const Irrational> irrational_;
};

/// x to a relative error of 10^-digits; exact if x is rational.
[[nodiscard]] BigFloat approximate(const Number& x, int digits);
[[nodiscard]] double to_double(const Number& x);
[[nodiscard]] int sign(const Number& x);
[[nodiscard]] inline bool operator<(const Number& a, const Number& b) { return sign(a - b) < 0; }
[[nodiscard]] inline Number magnitude(const Number& x) { return sign(x) < 0 ? -x : x; }
/// |x| <= tolerance; with a tolerance of 0, exactly zero.
[[nodiscard]] bool is_negligible(const Number& x, double tolerance);

/// "1/4-sqrt(3)/6"
[[nodiscard]] std::string to_text(const Number& x);

/// A rational times a named factor; the name of 1 is empty.
using Term = std::pair<Rational, std::string>;
/// The terms' sum in the syntax of to_text, without those that are zero.
[[nodiscard]] std::string sum_text(const std::vector<Term>& terms);
/// "", "x", "x^2", ...
[[nodiscard]] std::string power_text(const std::string& base, std::size_t power);
/// "a*b", or the one that is not empty.
[[nodiscard]] std::string product_text(const std::string& a, const std::string& b);
/// "1-z/2+z^2/12"
[[nodiscard]] std::string to_text(const Polynomial<Number>& p, const std::string& variable);

[[nodiscard]] Polynomial<BigFloat> approximate(const Polynomial<Number>& p, int digits);

}  // namespace stagecraft::generator
