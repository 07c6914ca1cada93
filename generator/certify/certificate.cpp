#include "generator/certify/certificate.hpp"

#include <limits>

#include "generator/certify/diagnosis.hpp"
#include "generator/certify/recurrence_order.hpp"

namespace stagecraft::generator {

namespace {

Summary summarize_general(const Scheme& scheme, const General& general) {
  const Recurrence& r = general.recurrence;
  Summary s;
  s.warnings = scheme.warnings;
  s.linear.order = linear_error(r).order;
  s.order.order = tree_order(r, s.linear.order);
  if (general.diffusion == detail::Diffusion::split ||
      general.diffusion == detail::Diffusion::first_derivative)
    s.order_with_diffusion = order_with_diffusion(r, s.order.order);
  if (general.diffusion == detail::Diffusion::split) s.order.order = *s.order_with_diffusion;
  s.order.literal = s.order.order;
  if (r.past > 1 || general.bdf || !scheme.file.empty()) s.multistep = multistep_facts(r);
  if (r.past > 1) {
    s.a_stable = s.multistep->a_stable;
    s.l_stable = s.multistep->l_stable;
    if (!s.multistep->zero_stable.holds)
      s.warnings.push_back("it is not zero-stable, and so does not converge: " +
                           s.multistep->zero_stable.witness);
    return s;
  }
  const Characteristic c = characteristic_of(r);
  s.literal_r = {Number(-1) * c[0], c[1]};
  s.linear = linear_model(s.literal_r, s.linear.order, 0);
  s.a_stable = a_stability(s.linear);
  s.l_stable = l_stability(s.linear, s.a_stable);
  return s;
}

void add_linear_verdicts(Certificate& c) {
  const LinearModel& linear = c.summary.linear;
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
  if (c.summary.order.is_rounded()) {
    const LinearModel literal = linear_model(c.summary.literal_r, 0, 0);
    c.literally_a_stable = a_stability(literal).holds;
    c.literal_imaginary_interval = imaginary_interval(literal);
  }
}

}  // namespace

Summary summarize(const Scheme& scheme) {
  if (scheme.general) return summarize_general(scheme, *scheme.general);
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
  if (c.summary.has_stability_function()) add_linear_verdicts(c);
  if (scheme.general) return c;
  const Order& order = c.summary.order;

  c.error = leading_error(scheme, order);
  c.effective = effective_order(scheme, order, c.summary.linear.order);
  c.node_defect = node_defect(scheme);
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
