#include "generator/certify/nonlinear_stability.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <limits>

#include "generator/certify/elementary_weights.hpp"
#include "generator/schemes/stage_graph.hpp"

namespace stagecraft::generator {
namespace {

/// M in the scheme's basis; a change of basis keeps it zero, or semidefinite.
Matrix<Number> stability_matrix(const RungeKutta& scheme) {
  const Matrix<Number> half = product(weight_form(scheme), scheme.tableau.A);
  Matrix<Number> m = transpose(half);
  for (std::size_t i = 0; i < m.size(); ++i) {
    add_multiple(m[i], Number(1), half[i]);
    add_multiple(m[i], -scheme.tableau.b[i], scheme.tableau.b);
  }
  return m;
}

/// The same scheme stage by stage, in which a witness can be read.
RungeKutta by_stages(const RungeKutta& scheme) { return {butcher_entries(scheme)}; }

/// Symmetric elimination. Returns v with v^T (m + tolerance I) v < 0, if there is one.
std::optional<std::vector<Number>> negative_direction(Matrix<Number> m, double tolerance) {
  const std::size_t n = m.size();
  Matrix<Number> directions = identity_matrix<Number>(n);
  for (std::size_t k = 0; k < n; ++k) m[k][k] = m[k][k] + to_rational(tolerance);
  for (std::size_t k = 0; k < n; ++k) {
    for (std::size_t i = k; i < n; ++i) {
      if (sign(m[i][i]) < 0) return directions[i];
    }
    for (std::size_t i = k + 1; i < n; ++i) {
      if (is_zero(m[i][k])) continue;
      // Beside a zero pivot the form is linear in direction k, and enough of it turns it negative.
      const Number factor = is_zero(m[k][k]) ? -(m[i][i] + 1) / m[i][k] : -m[i][k] / m[k][k];
      add_multiple(directions[i], factor, directions[k]);
      if (is_zero(m[k][k])) return directions[i];
      add_multiple(m[i], factor, m[k]);
    }
  }
  return std::nullopt;
}

/// K = [A 0; b 0] over the stages that reach the result.
Matrix<Number> bordered(const Tableau<Number>& tableau, const Indices& stages) {
  Matrix<Number> k = select(tableau.A, stages, stages);
  k.push_back(select(tableau.b, stages));
  for (std::vector<Number>& row : k) row.emplace_back(0);
  return k;
}

/// The coefficient is positive exactly if K >= 0 and K^2 has no entry where K has none.
std::string why_not_strongly_stable(const Matrix<Number>& k, const Indices& stages,
                                    double tolerance) {
  const auto name = [&](std::size_t i, std::size_t j) {
    return i == stages.size() ? fmt::format("b({})", stages[j] + 1)
                              : fmt::format("A({},{})", stages[i] + 1, stages[j] + 1);
  };
  for (std::size_t i = 0; i < k.size(); ++i) {
    for (std::size_t j = 0; j < k.size(); ++j) {
      if (sign(k[i][j]) < 0 && !is_negligible(k[i][j], tolerance)) {
        return fmt::format("{} = {:.6g} is negative", name(i, j), to_double(k[i][j]));
      }
    }
  }
  const Matrix<Number> square = product(k, k);
  for (std::size_t i = 0; i < k.size(); ++i) {
    for (std::size_t j = 0; j < k.size(); ++j) {
      if (is_zero(k[i][j]) && !is_negligible(square[i][j], tolerance)) {
        return fmt::format("{} is 0, although that row depends on stage {} through another",
                           name(i, j), stages[j] + 1);
      }
    }
  }
  return "";
}

/// [alpha v] = (I + rK)^-1 [rK 1], computed in T, if it exists and has no negative entry.
template <class T>
std::optional<Matrix<double>> convex_form(const Matrix<Number>& k, const Rational& r,
                                          double tolerance) {
  Matrix<T> right = map_entries(k, [&](const Number& x) { return convert<T>(r * x); });
  Matrix<T> left = right;
  for (std::size_t i = 0; i < k.size(); ++i) {
    left[i][i] = left[i][i] + T(1);
    right[i].emplace_back(1);
  }
  const auto solution = solve(left, right);
  if (!solution) return std::nullopt;
  Matrix<double> form = map_entries(*solution, [](const T& x) { return to_double(x); });
  // The entries that decide shrink like 1/r, and the tolerance must shrink with them.
  const double least = -tolerance / to_double(BigFloat(1 + r));
  if (std::ranges::any_of(form, [&](const auto& row) { return std::ranges::min(row) < least; }))
    return std::nullopt;
  return form;
}

ShuOsherForm shu_osher(const Matrix<double>& form, double tolerance) {
  ShuOsherForm result;
  for (std::vector<double> values : form) {
    std::ranges::replace_if(
        values, [&](double x) { return x < std::max(10 * tolerance, 1e-12); }, 0.0);
    result.v.push_back(values.back());
    values.resize(values.size() - 2);
    result.alpha.push_back(std::move(values));
  }
  return result;
}

}  // namespace

Verdict algebraic_stability(const RungeKutta& scheme, double tolerance) {
  if (!negative_direction(weight_form(scheme), tolerance) &&
      !negative_direction(stability_matrix(scheme), tolerance))
    return {};
  const RungeKutta plain = by_stages(scheme);
  for (std::size_t i = 0; i < plain.stages(); ++i) {
    const Number& weight = plain.tableau.b[i];
    if (sign(weight) < 0 && !is_negligible(weight, tolerance)) {
      return {false, fmt::format("b({}) = {:.6g} is negative", i + 1, to_double(weight))};
    }
  }
  const Matrix<Number> m = stability_matrix(plain);
  const std::vector<Number> v =
      negative_direction(m, scheme.node_polynomial ? 1e-50 : tolerance).value();
  const double value = to_double(dot(v, times(m, v)));
  if (std::ranges::count(v, Number(0)) + 1 == std::ssize(v)) {
    return {false, fmt::format("M({0},{0}) = {1:.6g} is negative",
                               std::ranges::find(v, Number(1)) - v.begin() + 1, value)};
  }
  return {false,
          fmt::format("v·Mv = {:.6g} for v = ({:.6g})", value,
                      fmt::join(map(v, [](const Number& x) { return to_double(x); }), ", "))};
}

Verdict symplecticity(const RungeKutta& scheme, double tolerance) {
  if (std::ranges::all_of(stability_matrix(scheme), all_zero<Number>)) return {};
  const Matrix<Number> m = stability_matrix(by_stages(scheme));
  for (std::size_t i = 0; i < m.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      if (is_negligible(m[i][j], scheme.node_polynomial ? 1e-50 : tolerance)) continue;
      return {false, fmt::format("M({},{}) = {:.6g}, not 0", i + 1, j + 1, to_double(m[i][j]))};
    }
  }
  return {};
}

StrongStability strong_stability(const RungeKutta& scheme, double tolerance) {
  const Tableau<Number> tableau = butcher_entries(scheme);
  const Indices stages = used_stages(tableau.A, tableau.b);
  const Matrix<Number> k = bordered(tableau, stages);
  if (std::string reason = why_not_strongly_stable(k, stages, tolerance); !reason.empty())
    return {0, std::move(reason)};
  // Exact elimination swells on long decimals, which are not exact anyway.
  const auto form_at = [&](const Rational& r) {
    return scheme.has_decimals() ? convex_form<BigFloat>(k, r, std::max(tolerance, 1e-80))
                                 : convex_form<Number>(k, r, tolerance);
  };
  const auto holds = [&](const Rational& r) { return form_at(r).has_value(); };
  if (holds(cln::ash(1, 64))) return {std::numeric_limits<double>::infinity()};
  Rational low = 0;
  Rational high = 1;
  while (holds(high)) low = std::exchange(high, 2 * high);
  while (high - low > high * power_of_ten(-13) && high > power_of_ten(-30)) {
    const Rational middle = (low + high) / 2;
    (holds(middle) ? low : high) = middle;
  }
  const Rational simplest = simplest_between(low, high);
  const bool is_short = cln::denominator(simplest) < 10000 && holds(simplest);
  const Rational r = is_short ? simplest : low;
  return {to_double(BigFloat(r)), "", shu_osher(form_at(r).value(), tolerance)};
}

}  // namespace stagecraft::generator
