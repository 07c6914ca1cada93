#include "generator/format/explanation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <ranges>

#include "generator/algebra/characteristic.hpp"
#include "generator/algebra/factoring.hpp"
#include "generator/algebra/series.hpp"
#include "generator/format/layout.hpp"
#include "input/input_error.hpp"

namespace stagecraft::generator {
namespace {

/// " + Δt (1/6 f1 - (1/4+sqrt(3)/6) f2)"
std::string weighted_slopes(const std::vector<std::string>& weights) {
  std::string sum;
  for (std::size_t j = 0; j < weights.size(); ++j) {
    std::string weight = weights[j];
    if (weight == "0") continue;
    const bool is_sum = weight.find_first_of("+-", 1) != std::string::npos;
    const bool is_negative = !is_sum && weight.starts_with('-');
    if (is_negative) weight.erase(0, 1);
    if (is_negative || !sum.empty()) sum += sum.empty() ? "-" : (is_negative ? " - " : " + ");
    if (weight != "1") sum += is_sum ? fmt::format("({}) ", weight) : weight + " ";
    sum += fmt::format("f{}", j + 1);
  }
  return sum.empty() ? "" : " + Δt (" + sum + ")";
}

/// "1 + 1/2 z (1 + 1/6 z)"
std::string horner_text(const Derivation& d, const std::vector<Number>& factors, char sign) {
  std::string text = "1";
  for (const Number& factor : factors | std::views::reverse) {
    const std::string number = readable(d, d.coefficient(factor));
    const bool is_plain = number.find_first_of("+-") == std::string::npos;
    text = fmt::format("1 {} {} z{}", sign, is_plain ? number : fmt::format("({})", number),
                       text == "1" ? "" : fmt::format(" ({})", text));
  }
  return text;
}

std::string approximant_step(const Derivation& d) {
  const LinearModel& linear = d.summary.linear;
  const std::size_t n = linear.r.numerator.degree();
  const std::size_t m = linear.r.denominator.degree();
  const std::string what =
      linear.is_pade()
          ? fmt::format("The Padé approximant R({},{}) solves Q(z) exp(z) - P(z) = O(z^{}).", n, m,
                        n + m + 1)
          : fmt::format("R(z) = exp(z) + O(z^{}). It is no Padé approximant.", linear.order + 1);
  return fmt::format(
      "The approximant\n  On u' = λu a step multiplies u by R(z) = P(z)/Q(z), with z = λ Δt.\n"
      "  {}\n  P = {}\n  Q = {}\n",
      what, readable(d, linear.r.numerator, "z"), readable(d, linear.r.denominator, "z"));
}

std::string factors_step(const Derivation& d) {
  const RationalFunction& r = d.summary.linear.r;
  const auto has_gap = [](const Polynomial<Number>& p) {
    return std::ranges::count(p.coefficients(), Number(0)) > 0;
  };
  if (has_gap(r.numerator) || has_gap(r.denominator))
    return "Nested factors\n  There are none, as a coefficient is 0.\n";
  const NestedFactors factors = nested_factors(r);
  return fmt::format(
      "Nested factors\n  By Horner's rule, so that no power of z, and no higher time derivative, "
      "is "
      "left:\n  P = {}\n  Q = {}\n",
      horner_text(d, factors.p, '+'), horner_text(d, factors.q, '-'));
}

/// How the stages come from the approximant, where they do.
std::string origin_of_stages(const RungeKutta& scheme, const Derivation& d) {
  if (scheme.nested)
    return "  In Q u_n+1 = P u_n each bracket is a stage, and z times a stage is Δt times its "
           "slope.\n";
  const std::size_t s = scheme.stages();
  if (d.summary.stage_order() < static_cast<int>(s) || d.summary.order.tolerance > 0)
    return d.summary.linear.is_pade() ? "  These come from the tableau, and not from the factors.\n"
                                      : "";
  // Nørsett, "C-polynomials for rational approximation to the exponential function".
  const Polynomial<Number> q = reciprocal_characteristic(scheme.tableau.A);
  const std::vector<Number> weights = inverse_factorials<Number>(s + 1);
  const Polynomial<Number> nodes(
      map(index_range(0, s + 1), [&](std::size_t k) { return q[s - k] * weights[k]; }));
  return fmt::format(
      "  A stage for each bracket keeps the order only on linear problems. Collocation keeps it on "
      "all.\n  Its nodes are the roots of Σ_k Q_k x^({0}-k)/({0}-k)!, a multiple of {1},\n"
      "  and a_ij is the integral from 0 to c_i of the Lagrange polynomial of c_j.\n",
      s, readable(d, without_denominators(monic(nodes)), "x"));
}

/// The most by which start(z) (1 + z 1^T (I - zA)^-1 F) misses R(z), at enough points to fix it.
double increment_defect(const Increment& form, const RationalFunction& r, int digits) {
  const auto value = [&](const Coefficient& x) { return to_float(x.value, digits); };
  const std::size_t s = form.F.size();
  BigFloat worst = 0;
  for (std::size_t k = 1; k <= std::min<std::size_t>(2 * s + 1, 17); ++k) {
    const BigFloat z = to_float(fraction(-static_cast<long>(k), 17), digits);
    Matrix<BigFloat> system = identity_matrix<BigFloat>(s);
    for (std::size_t i = 0; i < s; ++i)
      add_multiple(system[i], BigFloat(-z), map(form.A[i], value));
    const auto increments = solve(system, transpose(Matrix<BigFloat>{map(form.F, value)}));
    if (!increments) continue;
    const BigFloat growth = 1 + z * dot(transpose(*increments)[0], std::vector<BigFloat>(s, 1));
    const auto at = [&](const Polynomial<Number>& p) { return approximate(p, digits)(z); };
    worst = cln::max(worst,
                     cln::abs(at(form.start_value) * growth * at(r.denominator) - at(r.numerator)));
  }
  return to_double(worst);
}

std::string check_step(const RungeKutta& scheme, const Derivation& d) {
  const RationalFunction back = stability_function(scheme);
  const LinearModel& linear = d.summary.linear;
  const RationalFunction wanted =
      linear.is_pade() ? pade(linear.r.numerator.degree(), linear.r.denominator.degree())
                       : linear.r;
  const Polynomial<Number> gap =
      back.numerator * wanted.denominator - wanted.numerator * back.denominator;
  double largest = 0;
  for (const Number& c : gap.coefficients()) largest = std::max(largest, std::abs(to_double(c)));
  std::string text = fmt::format(
      "The check\n  The tableau gives det(I - zA + z 1 bᵀ) / det(I - zA) = ({}) / ({}),\n  which ",
      readable(d, back.numerator, "z"), readable(d, back.denominator, "z"));
  if (!gap.empty()) {
    text += fmt::format("misses the approximant by {:.1g}, as its entries are rounded.\n", largest);
  } else {
    text += linear.is_pade() ? "is the approximant, exactly.\n" : "is where R(z) came from.\n";
  }
  if (!d.increment || !d.increment->ends_with_result) return text;
  const int digits = d.digits + guard_digits;
  return text + fmt::format(
                    "  The increments give u* (1 + z 1ᵀ(I - zA)⁻¹ F). In {} digits that differs "
                    "from it by {:.0e}.\n",
                    digits, increment_defect(*d.increment, back, digits));
}

}  // namespace

std::string stage_equations(const Tableau<std::string>& t) {
  Matrix<std::string> rows;
  for (std::size_t i = 0; i < t.stages(); ++i)
    rows.push_back({fmt::format("u{} = u_n{}", i + 1, weighted_slopes(t.A[i]))});
  rows.push_back({"u_n+1 = " + (t.A.back() == t.b ? fmt::format("u{}", t.stages())
                                                  : "u_n" + weighted_slopes(t.b))});
  return fmt::format("  With f_i = u_t at u_i and the time t_n + c_i Δt, where c = {}:\n{}",
                     fmt::join(t.c, ", "), columns(rows, "  "));
}

std::string increment_array(Matrix<std::string> a, const std::vector<std::string>& f) {
  for (std::size_t i = 0; i < a.size(); ++i) {
    a[i].insert(a[i].begin(), i == 0 ? "A =" : "");
    a[i].insert(a[i].end(), {i == 0 ? "  F =" : "", f[i]});
  }
  return columns(a, "  ");
}

std::string explanation(const Derivation& d) {
  const auto* const scheme = std::get_if<RungeKutta>(&d.scheme.kind);
  if (scheme == nullptr)
    input::refuse(
        "--explain follows a Runge-Kutta method from its approximant, and {} is none; without it, "
        "`derive` prints the scheme's equations",
        comment_text(d.scheme.name));
  const auto show = [&](const Coefficient& x) { return readable(d, x); };
  const Tableau<std::string> t = map(d.tableau, show);
  std::string increments =
      "  There are none: the scheme is explicit, or its stages do not end with "
      "the result.\n";
  if (d.increment)
    increments = fmt::format(
        "  From each implicit stage subtract the one before it in time, and from the first {}.\n"
        "  Then ΔU = Δt A ΔU_t + Δt F u*_t, with\n{}",
        is_zero(d.increment->start.value)
            ? "u* = u_n"
            : fmt::format("u*, the explicit stages' value at t_n + {} Δt",
                          show(d.increment->start)),
        increment_array(map_entries(d.increment->A, show), map(d.increment->F, show)));
  const std::vector<std::string> steps{
      approximant_step(d),
      factors_step(d),
      "Stage equations\n" + origin_of_stages(*scheme, d) + stage_equations(t),
      "A and F of the increment form\n" + increments,
      "Butcher tableau\n" + butcher_array(t, "  "),
      check_step(*scheme, d)};
  std::string text = fmt::format("{}\n{}\n", title(d.scheme), facts(d.scheme, d.summary));
  for (std::size_t k = 0; k < steps.size(); ++k) text += fmt::format("\n{}. {}", k + 1, steps[k]);
  return text;
}

}  // namespace stagecraft::generator
