#pragma once
#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "generator/algebra/scalars.hpp"

namespace stagecraft::generator {

/// Coefficients in rising powers, with no leading zero; the zero polynomial has none.
template <class T>
class Polynomial {
 public:
  Polynomial() = default;
  explicit Polynomial(std::vector<T> coefficients) : coefficients_(std::move(coefficients)) {
    while (!coefficients_.empty() && is_zero(coefficients_.back())) coefficients_.pop_back();
  }
  Polynomial(std::initializer_list<T> coefficients) : Polynomial(std::vector<T>(coefficients)) {}

  [[nodiscard]] static Polynomial monomial(std::size_t power) {
    std::vector<T> coefficients(power + 1, T(0));
    coefficients.back() = T(1);
    return Polynomial(std::move(coefficients));
  }

  [[nodiscard]] bool empty() const { return coefficients_.empty(); }
  [[nodiscard]] std::size_t size() const { return coefficients_.size(); }
  /// 0 for the zero polynomial too.
  [[nodiscard]] std::size_t degree() const { return empty() ? 0 : size() - 1; }
  [[nodiscard]] const T& leading() const { return coefficients_.back(); }
  [[nodiscard]] T operator[](std::size_t power) const {
    return power < size() ? coefficients_[power] : T(0);
  }
  [[nodiscard]] const std::vector<T>& coefficients() const { return coefficients_; }

  /// The first `count` coefficients, padded with zeros.
  [[nodiscard]] std::vector<T> first(std::size_t count) const {
    std::vector<T> result = coefficients_;
    result.resize(count, T(0));
    return result;
  }

  template <class Argument>
  [[nodiscard]] Argument operator()(const Argument& x) const {
    Argument value(0);
    for (std::size_t k = size(); k-- > 0;) value = value * x + Argument(coefficients_[k]);
    return value;
  }

  friend bool operator==(const Polynomial&, const Polynomial&) = default;

  friend Polynomial operator+(const Polynomial& p, const Polynomial& q) {
    std::vector<T> sum = p.first(std::max(p.size(), q.size()));
    for (std::size_t k = 0; k < q.size(); ++k) sum[k] = sum[k] + q.coefficients_[k];
    return Polynomial(std::move(sum));
  }
  friend Polynomial operator-(const Polynomial& p, const Polynomial& q) { return p + T(-1) * q; }
  friend Polynomial operator*(const T& factor, const Polynomial& p) {
    std::vector<T> product = p.coefficients_;
    for (T& coefficient : product) coefficient = factor * coefficient;
    return Polynomial(std::move(product));
  }
  friend Polynomial operator*(const Polynomial& p, const Polynomial& q) {
    std::vector<T> product(p.size() + q.size(), T(0));
    for (std::size_t i = 0; i < p.size(); ++i) {
      if (is_zero(p.coefficients_[i])) continue;
      for (std::size_t j = 0; j < q.size(); ++j) {
        product[i + j] = product[i + j] + p.coefficients_[i] * q.coefficients_[j];
      }
    }
    return Polynomial(std::move(product));
  }
  friend Polynomial operator/(const Polynomial& p, const Polynomial& q) {
    return divide(p, q).first;
  }
  friend Polynomial operator%(const Polynomial& p, const Polynomial& q) {
    return divide(p, q).second;
  }

 private:
  /// Quotient and remainder.
  static std::pair<Polynomial, Polynomial> divide(const Polynomial& p, const Polynomial& q) {
    if (p.size() < q.size()) return {{}, p};
    std::vector<T> rest = p.coefficients_;
    std::vector<T> quotient(p.size() - q.degree(), T(0));
    const T inverse = T(1) / q.leading();
    for (std::size_t k = quotient.size(); k-- > 0;) {
      quotient[k] = rest.back() * inverse;
      rest.pop_back();
      if (is_zero(quotient[k])) continue;
      for (std::size_t j = 0; j < q.degree(); ++j)
        rest[k + j] = rest[k + j] - quotient[k] * q.coefficients_[j];
    }
    return {Polynomial(std::move(quotient)), Polynomial(std::move(rest))};
  }

  std::vector<T> coefficients_;
};

/// The polynomial whose coefficients are convert(coefficient).
template <class T, class Convert>
[[nodiscard]] auto map(const Polynomial<T>& p, Convert convert) {
  std::vector<decltype(convert(T(0)))> result;
  result.reserve(p.size());
  for (const T& coefficient : p.coefficients()) result.push_back(convert(coefficient));
  return Polynomial<decltype(convert(T(0)))>(std::move(result));
}

template <class T>
[[nodiscard]] Polynomial<T> monic(const Polynomial<T>& p) {
  return p.empty() ? p : T(1) / p.leading() * p;
}

template <class T>
[[nodiscard]] Polynomial<T> derivative(const Polynomial<T>& p) {
  std::vector<T> result;
  for (std::size_t k = 1; k < p.size(); ++k) result.push_back(whole<T>(k) * p[k]);
  return Polynomial<T>(std::move(result));
}

/// The integral from 0 to x.
template <class T>
[[nodiscard]] Polynomial<T> integral(const Polynomial<T>& p) {
  std::vector<T> result{T(0)};
  for (std::size_t k = 0; k < p.size(); ++k) result.push_back(p[k] / whole<T>(k + 1));
  return Polynomial<T>(std::move(result));
}

/// p(factor x)
template <class T>
[[nodiscard]] Polynomial<T> stretched(const Polynomial<T>& p, const T& factor) {
  std::vector<T> result = p.coefficients();
  T power(1);
  for (T& coefficient : result) {
    coefficient = coefficient * power;
    power = power * factor;
  }
  return Polynomial<T>(std::move(result));
}

/// p(q(x))
template <class T>
[[nodiscard]] Polynomial<T> compose(const Polynomial<T>& p, const Polynomial<T>& q) {
  Polynomial<T> value;
  for (std::size_t k = p.size(); k-- > 0;) value = value * q + Polynomial<T>{p[k]};
  return value;
}

/// x^degree p(1/x)
template <class T>
[[nodiscard]] Polynomial<T> reversed(const Polynomial<T>& p) {
  return Polynomial<T>(std::vector<T>(p.coefficients().rbegin(), p.coefficients().rend()));
}

/// The power of the lowest term; p must not be zero.
template <class T>
[[nodiscard]] std::size_t lowest_power(const Polynomial<T>& p) {
  std::size_t power = 0;
  while (is_zero(p.coefficients()[power])) ++power;
  return power;
}

/// q with p q = 1 modulo `modulus`, by Euclid's algorithm. The two must be coprime.
template <class T>
[[nodiscard]] Polynomial<T> inverse_modulo(Polynomial<T> p, Polynomial<T> modulus) {
  Polynomial<T> factor{T(1)};
  Polynomial<T> previous;
  while (p.degree() > 0) {
    factor = T(1) / p.leading() * factor;
    p = monic(p);
    previous = std::exchange(factor, previous - modulus / p * factor);
    modulus = std::exchange(p, modulus % p);
  }
  return T(1) / p.leading() * factor;
}

}  // namespace stagecraft::generator
