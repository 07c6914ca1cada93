#include "analysis/stability/multistep.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

namespace stagecraft::analysis {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

Complex reciprocal(Complex z) { return std::conj(z) / std::norm(z); }

Complex largest_of(const std::vector<Complex>& roots) {
  return std::ranges::max(roots, {}, [](Complex z) { return std::norm(z); });
}

/// The coefficients of one power of z.
std::vector<Complex> power_of_z(const Characteristic& characteristic, std::size_t power) {
  std::vector<Complex> p;
  for (const std::vector<double>& row : characteristic)
    p.emplace_back(power < row.size() ? row[power] : 0);
  return p;
}

std::size_t size_in_z(const Characteristic& characteristic) {
  return std::ranges::max(characteristic, {}, &std::vector<double>::size).size();
}

double stable_length(const Characteristic& characteristic, Complex direction) {
  const auto is_stable = [&](double x) {
    return std::abs(largest_root(characteristic, x * direction)) <= 1 + 1e-12;
  };
  double bad = 1e-3;
  if (!is_stable(bad)) return 0;
  while (bad < 1e7 && is_stable(bad)) bad *= 1.01;
  if (bad >= 1e7) return unbounded;
  double good = bad / 1.01;
  for (int halving = 0; halving < 30; ++halving) {
    const double middle = (good + bad) / 2;
    (is_stable(middle) ? good : bad) = middle;
  }
  return good;
}

}  // namespace

std::vector<Complex> polynomial_roots(std::vector<Complex> p) {
  std::vector<Complex> known;
  for (; p.size() > 1 && p.back() == 0.0; p.pop_back()) known.emplace_back(unbounded);
  for (; p.size() > 1 && p.front() == 0.0; p.erase(p.begin())) known.emplace_back(0);
  const auto degree = static_cast<double>(p.size() - 1);
  std::vector<Complex> roots;
  for (std::size_t k = 1; k < p.size(); ++k)
    roots.push_back(std::polar(std::pow(std::abs(p[0] / p.back()), 1 / degree),
                               0.4 + 6.2 * static_cast<double>(k) / degree));
  bool settled = false;
  for (int sweep = 0; sweep < 100 && !std::exchange(settled, true); ++sweep) {
    for (Complex& root : roots) {
      Complex value = 0;
      Complex slope = 0;
      for (std::size_t k = p.size(); k-- > 0;)
        slope = slope * root + std::exchange(value, value * root + p[k]);
      for (const Complex& other : roots)
        slope -= &other == &root ? 0 : value * reciprocal(root - other);
      const Complex change = value == 0.0 ? 0 : value * reciprocal(slope);
      root -= change;
      settled = settled && std::norm(change) < 1e-22 * std::norm(root);
    }
  }
  roots.insert(roots.end(), known.begin(), known.end());
  return roots;
}

Complex largest_root(const Characteristic& characteristic, Complex z) {
  std::vector<Complex> p;
  for (const std::vector<double>& row : characteristic) {
    Complex& value = p.emplace_back(0);
    for (std::size_t k = row.size(); k-- > 0;) value = value * z + row[k];
  }
  return largest_of(polynomial_roots(p));
}

std::vector<Complex> root_locus(const Characteristic& characteristic, int samples) {
  std::vector<Complex> points;
  for (int k = 0; k < samples; ++k) {
    const Complex root = std::polar(1.0, std::numbers::pi * (k + 0.5) / samples);
    std::vector<Complex> in_z;
    for (std::size_t power = 0; power < size_in_z(characteristic); ++power) {
      const std::vector<Complex> p = power_of_z(characteristic, power);
      Complex& value = in_z.emplace_back(0);
      for (std::size_t j = p.size(); j-- > 0;) value = value * root + p[j];
    }
    std::ranges::copy_if(polynomial_roots(in_z), std::back_inserter(points),
                         [](Complex z) { return std::abs(z) < 1e7; });
  }
  return points;
}

MultistepLimits multistep_limits(const Method& method) {
  const Characteristic& c = method.characteristic;
  MultistepLimits limits{unbounded, unbounded, 90,
                         std::abs(largest_of(polynomial_roots(power_of_z(c, size_in_z(c) - 1))))};
  if (method.a_stable) return limits;
  limits.real_interval = stable_length(c, -1);
  limits.imaginary_interval = method.imaginary_interval == 0 ? 0 : stable_length(c, {0, 1});
  if (limits.real_interval < unbounded) limits.a_alpha = 0;
  for (const Complex z : root_locus(c, limits.a_alpha > 0 ? 20000 : 0))
    limits.a_alpha = std::min(limits.a_alpha, std::abs(std::arg(-z)) * 180 / std::numbers::pi);
  return limits;
}

}  // namespace stagecraft::analysis
