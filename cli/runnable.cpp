#include "cli/runnable.hpp"

#include "generator/algebra/complex_roots.hpp"
#include "generator/plan/lowering.hpp"
#include "runtime/simulation/catalogue.hpp"

namespace stagecraft::cli {
namespace {

using generator::to_double;

std::vector<analysis::Complex> all_roots(const generator::Polynomial<generator::Number>& p) {
  std::vector<analysis::Complex> roots;
  for (const generator::BigComplex& root : generator::upper_roots(p, 20)) {
    roots.emplace_back(to_double(cln::realpart(root)), to_double(cln::imagpart(root)));
    if (roots.back().imag() != 0) roots.push_back(std::conj(roots.back()));
  }
  return roots;
}

}  // namespace

detail::StagePlan<double> plan_for(const generator::Scheme& scheme) {
  // A file may have any name, that of a catalogue scheme too.
  if (auto plan = scheme.file.empty() ? runtime::compiled_plan(scheme.name) : std::nullopt)
    return *plan;
  return generator::rounded_plan<double>(generator::lower(scheme).plan);
}

analysis::Method method_for(const generator::Scheme& scheme, const generator::Summary& summary) {
  const auto tableau = map(generator::butcher_values(scheme, 20),
                           [](const generator::BigFloat& x) { return to_double(x); });
  return {scheme.name,
          plan_for(scheme),
          tableau.A,
          tableau.b,
          summary.a_stable.holds,
          generator::imaginary_interval(summary.linear),
          generator::dissipation_order(summary.linear)};
}

void add_shape(analysis::Method& method, const generator::Derivation& derivation) {
  method.poles = all_roots(derivation.summary.linear.r.denominator);
  method.zeros = all_roots(derivation.summary.linear.r.numerator);
  const auto& increment = derivation.increment;
  if (!increment || !increment->ends_with_result) return;
  const auto value = [](const generator::Coefficient& x) { return to_double(x.value); };
  method.increment = {generator::map_entries(increment->A, value),
                      generator::map(increment->F, value),
                      generator::map(increment->start_value.coefficients(),
                                     [](const generator::Number& x) { return to_double(x); })};
}

}  // namespace stagecraft::cli
