#include "driver/runnable.hpp"

#include "analysis/stability/multistep.hpp"
#include "driver/choose_scheme.hpp"
#include "generator/algebra/complex_roots.hpp"
#include "generator/reading/scheme_names.hpp"
#include "input/input_error.hpp"
#include "input/words.hpp"
#include "runtime/simulation/catalogue.hpp"

namespace stagecraft::driver {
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

generator::Scheme scheme_of(const runtime::Problem& problem, const std::string& problem_path,
                            const std::vector<runtime::Override>& overrides) {
  if (input::lower_case(problem.time.scheme.value) == "auto") {
    if (!problem.time.is_adaptive())
      input::refuse("{}: a scheme is chosen only with tol; give that, or name one such as R33",
                    problem.time.scheme.place);
    return generator::find_scheme(choose_scheme(problem));
  }
  const bool overridden = std::ranges::count(overrides, "time.scheme", &runtime::Override::key) > 0;
  const std::filesystem::path folder =
      overridden ? "" : std::filesystem::path(problem_path).parent_path();
  return input::at(problem.time.scheme.place,
                   [&] { return generator::find_scheme(problem.time.scheme.value, folder); });
}

std::vector<double> in_doubles(const generator::Polynomial<generator::Number>& p) {
  return generator::map(p.coefficients(), [](const generator::Number& x) { return to_double(x); });
}

void require_runnable(const generator::Scheme& scheme, const generator::Summary& summary,
                      double rtol) {
  if (const auto* const pair = std::get_if<generator::ImexPair>(&scheme.kind)) {
    if (const std::string cause = obstacle(*pair); !cause.empty())
      input::refuse("{}: {}", scheme.file, cause);
  }
  const bool is_one_step = summary.steps == 1;
  const double residual = summary.order.order == 0 ? 1 : summary.order.residual;
  runtime::require_fit({.is_zero_stable = is_one_step || summary.multistep->zero_stable.holds,
                        .order_residual = residual},
                       {.is_adaptive = rtol > 0, .rtol = rtol},
                       scheme.file.empty() ? scheme.name : scheme.file,
                       fmt::format("{:.1g}", residual));
}

runtime::TimeScheme plan_for(const generator::Scheme& scheme) {
  // A file may have any name, that of a catalogue scheme too.
  if (auto plan = scheme.file.empty() ? runtime::compiled_plan(scheme.name) : std::nullopt)
    return *plan;
  auto plan = std::visit(
      [](const auto& kind) -> runtime::TimeScheme { return plan_in_doubles(kind); }, scheme.kind);
  // All variants of BDF share the weights for unequal steps, and only they have a limit on the
  // ratio.
  if (auto* const r = std::get_if<1>(&plan); r != nullptr && r->max_ratio > 0)
    r->bdf =
        std::get<1>(runtime::compiled_plan(fmt::format("bdf-{}", r->recurrence.past)).value()).bdf;
  return plan;
}

analysis::Method method_for(const generator::Scheme& scheme, const generator::Summary& summary) {
  if (const auto* const pair = std::get_if<generator::ImexPair>(&scheme.kind)) {
    const generator::Scheme half = generator::halves_of(scheme)[0];
    analysis::Method method = method_for(half, summary_of(pair->explicit_half));
    method.name = scheme.name;
    method.plan = plan_for(scheme);
    return method;
  }
  analysis::Method method{scheme.name, plan_for(scheme), {}, {}, summary.a_stable.holds};
  method.characteristic = generator::map(summary.characteristic, in_doubles);
  if (const auto* const runge_kutta = std::get_if<generator::RungeKutta>(&scheme.kind)) {
    const auto tableau = map(generator::butcher_values(*runge_kutta, 20),
                             [](const generator::BigFloat& x) { return to_double(x); });
    method.A = tableau.A;
    method.b = tableau.b;
  }
  if (const auto* const rosenbrock = std::get_if<generator::Rosenbrock>(&scheme.kind)) {
    const auto value = [](const generator::Number& x) { return to_double(x); };
    method.A = generator::map_entries(linear_matrix(*rosenbrock), value);
    method.b = generator::map(rosenbrock->b, value);
  }
  if (summary.has_stability_function()) {
    method.imaginary_interval = generator::imaginary_interval(summary.linear);
    method.dissipation_order = generator::dissipation_order(summary.linear);
  } else {
    method.dissipation_order = summary.multistep->dissipation_order;
    method.imaginary_interval = summary.multistep->slow_waves_grow ? 0 : 1;
    method.imaginary_interval = analysis::multistep_limits(method).imaginary_interval;
  }
  return method;
}

void add_shape(analysis::Method& method, const generator::Derivation& derivation) {
  if (method.is_pair() && derivation.scheme.part.empty())
    return add_shape(method, derive(generator::halves_of(derivation.scheme)[0], derivation.digits));
  if (!derivation.summary.has_stability_function()) return;
  method.poles = all_roots(derivation.summary.linear.r.denominator);
  method.zeros = all_roots(derivation.summary.linear.r.numerator);
  const auto& increment = derivation.increment;
  if (!increment || !increment->ends_with_result) return;
  const auto value = [](const generator::Coefficient& x) { return to_double(x.value); };
  method.increment = {generator::map_entries(increment->A, value),
                      generator::map(increment->F, value), in_doubles(increment->start_value)};
}

}  // namespace stagecraft::driver
