#include "generator/certify/certificate.hpp"

#include <limits>

#include "generator/certify/diagnosis.hpp"

namespace stagecraft::generator {

Summary summarize(const Scheme& scheme) {
  Summary s;
  s.order = classical_order(scheme);
  if (!scheme.tableau.embedded.empty())
    s.embedded_order = classical_order(embedded_scheme(scheme)).order;
  s.assumptions =
      simplifying_assumptions(scheme, trusted_nodes(scheme, s.order), s.order.tolerance);
  s.literal_r = stability_function(scheme);
  s.linear = linear_model(s.literal_r, s.order.order, s.order.tolerance);
  s.a_stable = a_stability(s.linear);
  s.l_stable = l_stability(s.linear, s.a_stable);
  s.warnings = diagnose(scheme, s.order);
  return s;
}

Certificate certify(const Scheme& scheme) {
  Certificate c;
  c.summary = summarize(scheme);
  const Order& order = c.summary.order;
  const LinearModel& linear = c.summary.linear;

  c.error = leading_error(scheme, order);
  c.effective = effective_order(scheme, order, linear.order);
  c.node_defect = node_defect(scheme);
  c.dispersion_order = dispersion_order(linear);
  c.dissipation_order = dissipation_order(linear);

  // The literal value shows how well a rounded tableau damps, unless only rounding unbounds it.
  std::optional<Number> limit = value_at_infinity(c.summary.literal_r);
  if (!limit) limit = value_at_infinity(linear.r);
  c.r_infinity = limit ? to_double(*limit) : std::numeric_limits<double>::infinity();
  c.a_alpha = sector_angle(linear, c.summary.a_stable);
  c.real_interval =
      c.summary.a_stable.holds ? std::numeric_limits<double>::infinity() : real_interval(linear);
  c.imaginary_interval = imaginary_interval(linear);
  c.literally_a_stable = c.summary.a_stable.holds;
  c.literal_imaginary_interval = c.imaginary_interval;
  if (order.is_rounded()) {
    const LinearModel literal = linear_model(c.summary.literal_r, 0, 0);
    c.literally_a_stable = a_stability(literal).holds;
    c.literal_imaginary_interval = imaginary_interval(literal);
  }

  c.algebraically_stable = algebraic_stability(scheme, order.tolerance);
  c.ssp = strong_stability(scheme, order.tolerance);

  c.implicitness = implicitness(scheme);
  c.stiffly_accurate = stiff_accuracy(scheme, order.tolerance);
  c.first_same_as_last = first_same_as_last(scheme, order.tolerance);
  c.symmetric = symmetry(scheme, order.tolerance);
  c.symplectic = symplecticity(scheme, order.tolerance);
  c.reducible = reducibility(scheme, order.tolerance);
  return c;
}

}  // namespace stagecraft::generator
