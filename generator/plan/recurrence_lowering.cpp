#include <cmath>

#include "generator/certify/multistep.hpp"
#include "generator/plan/lowering.hpp"
#include "generator/schemes/bdf.hpp"

namespace stagecraft::generator {
namespace {

detail::Recurrence<double> in_doubles(const Recurrence& r) {
  const auto round = [](const Number& x) { return to_double(x); };
  return {r.past,
          map(r.times, round),
          map(r.diffusive_times, round),
          map_entries(r.values, round),
          map_entries(r.convective, round),
          map_entries(r.diffusive, round),
          map_entries(r.second, round)};
}

}  // namespace

double bdf_growth_limit(const General& general) {
  // Its second root is so near 1 that any change of the step sets off a lasting oscillation.
  if (general.bdf.value().result == detail::BdfVariant::combined && general.recurrence.past > 3)
    return 1;
  const char* const suffix = general.bdf.value().result == detail::BdfVariant::b ? "-b" : "";
  const Scheme plain =
      bdf_scheme("bdf-" + std::to_string(general.recurrence.past) + suffix).value();
  const double limit = multistep_facts(plain.general.value().recurrence).max_step_ratio.value_or(1);
  return std::floor(100 * std::min(1 + 0.9 * (limit - 1), 1.5)) / 100;
}

detail::RecurrencePlan<double> recurrence_plan(const General& general) {
  detail::RecurrencePlan<double> plan{
      in_doubles(general.recurrence), {}, general.diffusion, general.treatment};
  if (general.starter) plan.starter = in_doubles(*general.starter);
  if (general.bdf) {
    plan.variant = *general.bdf;
    plan.max_ratio = bdf_growth_limit(general);
  }
  return plan;
}

}  // namespace stagecraft::generator
