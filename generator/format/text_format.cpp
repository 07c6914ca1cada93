#include <fmt/format.h>

#include "generator/algebra/factoring.hpp"
#include "generator/format/formats.hpp"
#include "generator/format/general_formats.hpp"
#include "generator/format/layout.hpp"

namespace stagecraft::generator {
namespace {

std::string list(const Derivation& d, const std::vector<Number>& numbers) {
  if (numbers.empty()) return "none";
  return fmt::to_string(fmt::join(
      map(numbers, [&](const Number& x) { return readable(d, d.coefficient(x)); }), ", "));
}

std::string stability_function_text(const Derivation& d) {
  const LinearModel& linear = d.summary.linear;
  std::string text = "Stability function R(z) = P(z)/Q(z)";
  if (d.summary.order_with_diffusion) text += " of convection alone";
  if (linear.is_pade())
    text += fmt::format(", the Padé approximant R({},{})", linear.r.numerator.degree(),
                        linear.r.denominator.degree());
  text += fmt::format("\n  P = {}\n  Q = {}\n", readable(d, linear.r.numerator, "z"),
                      readable(d, linear.r.denominator, "z"));
  if (!linear.is_pade()) return text;
  const NestedFactors factors = nested_factors(linear.r);
  return text + fmt::format(
                    "\nNested factors: P = 1 + p1 z (1 + p2 z (...)), Q = 1 - q1 z (1 - q2 z "
                    "(...))\n  p = {}\n  q = {}\n",
                    list(d, factors.p), list(d, factors.q));
}

std::string increment_text(const Derivation& d, const Increment& increment) {
  const auto show = [&](const Coefficient& x) { return readable(d, x); };
  Matrix<std::string> rows = map_entries(increment.A, show);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].insert(rows[i].begin(), i == 0 ? "A =" : "");
    rows[i].insert(rows[i].end(), {i == 0 ? "  F =" : "", show(increment.F[i])});
  }
  const std::string start = is_zero(increment.start.value)
                                ? "u* = u_n"
                                : fmt::format("u* at t_n + {} Δt", show(increment.start));
  return fmt::format("Increment form ΔU = Δt A ΔU_t + Δt F u*_t, with {}\n{}", start,
                     columns(rows, "  "));
}

std::string shifts_text(const std::vector<RealShift>& shifts) {
  if (shifts.empty()) return "";
  Matrix<std::string> rows{{"η", "β", "γ", "condition", "if symmetric"}};
  for (const RealShift& s : shifts) {
    const auto bound = [&](double value) {
      return s.beta != 0 && s.eta > 0 ? fmt::format("≤ {:.4f}", value) : "-";
    };
    rows.push_back({fmt::format("{:.7g}", s.eta), fmt::format("{:.7g}", s.beta),
                    fmt::format("{:.7g}", s.gamma()), bound(s.bound()),
                    bound(s.symmetric_bound())});
  }
  return "\nShifts: each eigenvalue η ± iβ of A⁻¹ is solved, in real arithmetic, with γM - Δt J\n" +
         columns(rows, "  ");
}

}  // namespace

std::string as_text(const Derivation& d) {
  if (d.scheme.general) {
    return fmt::format("{}\n{}\n\n{}{}", title(d.scheme), facts(d.scheme, d.summary),
                       general_text(d),
                       d.summary.has_stability_function() ? "\n" + stability_function_text(d) : "");
  }
  std::string text = fmt::format("{}\n{}\n\n{}\nButcher tableau\n", title(d.scheme),
                                 facts(d.scheme, d.summary), stability_function_text(d));
  text += butcher_array(map(d.tableau, [&](const Coefficient& x) { return readable(d, x); }), "  ");
  if (d.nodes) {
    text += fmt::format("  The nodes are the roots of {}; --json gives the entries in them.\n",
                        to_text(without_denominators(d.nodes->polynomial), "x"));
  }
  if (d.increment) text += "\n" + increment_text(d, *d.increment);
  return text + shifts_text(real_shifts(d.scheme, d.summary));
}

}  // namespace stagecraft::generator
