#include "generator/algebra/factoring.hpp"

#include <ginac/ginac.h>

namespace stagecraft::generator {
namespace {

bool is_rational(const Polynomial<Number>& p) {
  return std::ranges::all_of(p.coefficients(), &Number::is_rational);
}

GiNaC::ex to_ginac(const Polynomial<Number>& p, const GiNaC::symbol& x) {
  const Polynomial<Number> integral = without_denominators(p);
  GiNaC::exvector terms;
  for (std::size_t k = 0; k < integral.size(); ++k) {
    terms.push_back(GiNaC::numeric(integral[k].rational()) * GiNaC::pow(x, k));
  }
  return GiNaC::add(terms);
}

Polynomial<Rational> from_ginac(const GiNaC::ex& polynomial, const GiNaC::symbol& x) {
  const GiNaC::ex expanded = polynomial.expand();
  std::vector<Rational> coefficients;
  for (int k = 0; k <= expanded.degree(x); ++k) {
    const BigComplex value = GiNaC::ex_to<GiNaC::numeric>(expanded.coeff(x, k)).to_cl_N();
    coefficients.push_back(cln::rational(cln::realpart(value)));
  }
  return monic(Polynomial<Rational>(std::move(coefficients)));
}

/// A common factor would survive modulo a prime that divides neither leading coefficient. Most
/// pairs have none, and this proves it in machine integers.
bool surely_coprime(const Polynomial<Number>& p, const Polynomial<Number>& q) {
  constexpr long prime = 2'147'483'647;
  const auto residues = [](const Polynomial<Number>& rational) {
    return map(without_denominators(rational).coefficients(), [](const Number& c) {
      return cln::cl_I_to_long(cln::mod(cln::numerator(c.rational()), prime));
    });
  };
  std::vector<long> a = residues(p);
  std::vector<long> b = residues(q);
  if (a.back() == 0 || b.back() == 0) return false;
  while (!b.empty()) {
    while (a.size() >= b.size()) {
      const long leading = a.back();
      const std::size_t shift = a.size() - b.size();
      for (std::size_t k = 0; k < a.size(); ++k)
        a[k] = (a[k] * b.back() - (k < shift ? 0 : leading * b[k - shift])) % prime;
      while (!a.empty() && a.back() == 0) a.pop_back();
    }
    std::swap(a, b);
  }
  return a.size() == 1;
}

Polynomial<Number> to_numbers(const Polynomial<Rational>& p) {
  return map(p, [](const Rational& c) { return Number(c); });
}

}  // namespace

std::vector<Polynomial<Rational>> irreducible_factors(const Polynomial<Rational>& p) {
  const GiNaC::symbol x("x");
  const GiNaC::ex factored = GiNaC::factor(to_ginac(to_numbers(p), x));
  const GiNaC::exvector parts = GiNaC::is_a<GiNaC::mul>(factored)
                                    ? GiNaC::exvector(factored.begin(), factored.end())
                                    : GiNaC::exvector{factored};
  std::vector<Polynomial<Rational>> factors;
  for (const GiNaC::ex& part : parts) {
    if (part.has(x))
      factors.push_back(from_ginac(GiNaC::is_a<GiNaC::power>(part) ? part.op(0) : part, x));
  }
  return factors;
}

Polynomial<Number> gcd(Polynomial<Number> p, Polynomial<Number> q) {
  if (p.degree() > 0 && q.degree() > 0 && is_rational(p) && is_rational(q)) {
    if (surely_coprime(p, q)) return {1};
    // Euclid's remainders swell on long coefficients, and GiNaC's modular method does not.
    const GiNaC::symbol x("x");
    return to_numbers(from_ginac(GiNaC::gcd(to_ginac(p, x), to_ginac(q, x)), x));
  }
  while (!q.empty()) p = std::exchange(q, monic(p % q));
  return monic(p);
}

Polynomial<Number> square_free(const Polynomial<Number>& p) { return p / gcd(p, derivative(p)); }

Integer common_denominator(const std::vector<Number>& numbers) {
  Integer multiple = 1;
  for (const Number& c : numbers) {
    if (c.is_rational()) multiple = cln::lcm(multiple, cln::denominator(c.rational()));
  }
  return multiple;
}

Polynomial<Number> without_denominators(const Polynomial<Number>& p) {
  return Number(Rational(common_denominator(p.coefficients()))) * p;
}

}  // namespace stagecraft::generator
