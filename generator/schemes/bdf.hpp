// After Kůs and Dolejší, "Solution of time-dependent convection-diffusion equations with the aid of
// higher order adaptive methods with respect to space and time". The paper gives no blending weight
// for its second formula; it is 1/2 here.
#pragma once
#include <optional>
#include <string>
#include <vector>

#include "generator/schemes/scheme.hpp"

namespace stagecraft::generator {

/// bdf-N, optionally with -b or -combined, and then -semi-implicit.
/// @throws InputError if N is not from 1 to 5.
[[nodiscard]] std::optional<Scheme> bdf_scheme(const std::string& name);

/// The two formulas on any nodes, newest first. From an exact past, each misses by its constant
/// times dt^(n+1) y^(n+1).
template <class T>
struct BdfPair {
  std::vector<T> a;
  std::vector<T> b;
  std::vector<T> beta;  ///< the first is 0
  T constant_a;
  T constant_b;
  T delta;
};

/// The derivative at x[at] of each Lagrange polynomial on the nodes x.
template <class T>
[[nodiscard]] std::vector<T> lagrange_slopes(const std::vector<T>& x, std::size_t at) {
  std::vector<T> slopes(x.size(), T(0));
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (i == at) continue;
    slopes[at] = slopes[at] + T(1) / (x[at] - x[i]);
    slopes[i] = T(1) / (x[i] - x[at]);
    for (std::size_t j = 0; j < x.size(); ++j) {
      if (j != i && j != at) slopes[i] = slopes[i] * (x[at] - x[j]) / (x[i] - x[j]);
    }
  }
  return slopes;
}

/// 0, -1, ..., from the ratios of each step to the one before it, newest first.
template <class T>
[[nodiscard]] std::vector<T> nodes_from_ratios(const std::vector<T>& ratios) {
  std::vector<T> x{T(0), T(-1)};
  T length(1);
  for (const T& ratio : ratios) x.push_back(x.back() - (length = length / ratio));
  return x;
}

template <class T>
[[nodiscard]] BdfPair<T> bdf_pair(const std::vector<T>& ratios) {
  const std::vector<T> x = nodes_from_ratios(ratios);
  BdfPair<T> pair{lagrange_slopes(x, 0),
                  lagrange_slopes(x, 1),
                  std::vector<T>(x.size(), T(1)),
                  T(-1),
                  T(-1),
                  T(0)};
  pair.beta[0] = T(0);
  for (std::size_t i = 0; i < x.size(); ++i) {
    pair.b[i] = (pair.a[i] + pair.b[i]) / T(2);
    for (std::size_t j = 1; j < x.size(); ++j) {
      if (j != i && i > 0) pair.beta[i] = pair.beta[i] * x[j] / (x[j] - x[i]);
    }
    const T count(static_cast<int>(i + 1));
    pair.constant_a = pair.constant_a * (i == 0 ? T(1) : x[0] - x[i]) / count;
    pair.constant_b = pair.constant_b * (i == 1 ? T(1) : x[1] - x[i]) / count;
  }
  pair.constant_b = (pair.constant_a + pair.constant_b) / (T(2) * pair.b[0]);
  pair.constant_a = pair.constant_a / pair.a[0];
  pair.delta = pair.constant_a / (pair.constant_b - pair.constant_a);
  return pair;
}

/// The pair of n steps as factored formulas in r1, r2, ...: the ratios of each step to the one
/// before it, newest first. Beyond three steps, delta is written in C_A and C_B.
[[nodiscard]] const BdfPair<std::string>& bdf_formulas(std::size_t n);

}  // namespace stagecraft::generator
