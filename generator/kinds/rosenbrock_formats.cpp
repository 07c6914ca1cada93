// What `derive` prints for a Rosenbrock method, and its generated header.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "generator/certify/rosenbrock_order.hpp"
#include "generator/format/formats.hpp"
#include "generator/format/layout.hpp"
#include "generator/format/named_tables.hpp"
#include "generator/format/stage_kernels.hpp"
#include "generator/plan/rosenbrock_lowering.hpp"

namespace stagecraft::generator {
namespace {

/// Adds its table and its kernel to `members`, and returns it as an initializer.
std::string combination_initializer(const detail::Combination<BigFloat>& sum,
                                    const std::string& name, std::size_t index, char target,
                                    std::string& members) {
  if (sum.weights.empty()) return "{}";
  members += combination_kernel(name, index, sum.weights, target);
  return fmt::format("{{table({0}_weights_{1}<Real>)[0], {0}_{1}<Real, Size>}}", name, index);
}

std::string rosenbrock_kernels(const detail::RosenbrockPlan<BigFloat>& plan) {
  std::string members = "  // The time and the weight of f_t in each stage, and the shifts.\n" +
                        table_definition("times",
                                         map(plan.stages,
                                             [](const auto& s) {
                                               return std::vector{s.time, s.drift};
                                             }),
                                         "  ") +
                        vector_definition("shifts", plan.shifts, "  ");
  std::string body;
  for (std::size_t i = 0; i < plan.stages.size(); ++i) {
    const detail::RosenbrockStage<BigFloat>& stage = plan.stages[i];
    if (i > 0) members += fmt::format("\n  // Stage {}.\n", i + 1);
    const std::string value =
        stage.has_new_slope ? combination_initializer(stage.value, "value", i, 'y', members) : "{}";
    body += fmt::format(
        "    result.stages.push_back({{\n        .time = times<Real>[{0}][0], .drift = "
        "times<Real>[{0}][1], .shift = {1}, .has_new_slope = {2},\n        .value = {3},\n        "
        ".earlier = {4},\n    }});\n",
        i, stage.shift, stage.has_new_slope, value,
        combination_initializer(stage.earlier, "earlier", i, 'w', members));
  }
  members += "\n  // The result.\n";
  body +=
      fmt::format("    result.result = {};\n",
                  combination_initializer(plan.result, "value", plan.stages.size(), 'y', members));
  return members + dense_definition(plan.dense) +
         fmt::format(
             "\n  template <class Real, std::size_t Size = 0>\n  static RosenbrockPlan<Real> "
             "plan() "
             "{{\n    RosenbrockPlan<Real> result{{.takes_singular_mass = {}}};\n"
             "    result.shifts.assign(shifts<Real>.begin(), shifts<Real>.end());\n{}{}",
             plan.takes_singular_mass, body, plan_ending(plan.estimate));
}

}  // namespace

void add_coefficients(const Rosenbrock& scheme, Derivation& d) {
  const auto spell = [&](const Number& x) { return d.coefficient(x); };
  const TransformedRosenbrock form = transformed(scheme);
  d.matrices = {{"A", map_entries(scheme.A, spell)},
                {"Gamma", map_entries(scheme.Gamma, spell)},
                {"U", map_entries(form.a, spell)},
                {"C", map_entries(form.C, spell)}};
  d.vectors = {{"b", map(scheme.b, spell)}, {"m", map(form.m, spell)}};
  if (!scheme.embedded.empty()) d.vectors.emplace_back("b2", map(scheme.embedded, spell));
  d.legend = "u' = f, and its Jacobian J at u[n]";
  d.equations = {
      "k_i = Δt f(u[n] + Σ A_ij k_j) + Δt J Σ Gamma_ij k_j, and u[n+1] = u[n] + Σ b_j k_j",
      "or in x = Gamma k: (1/(Δt Gamma_ii) - J) x_i = f(u[n] + Σ U_ij x_j) + Σ C_ij x_j/Δt, and "
      "u[n+1] = u[n] + Σ m_j x_j"};
}

std::string coefficients_text(const Rosenbrock& scheme, const Derivation& d) {
  const OtherOrders orders = other_orders(scheme);
  return fmt::format(
      "A Rosenbrock method. With {}:\n  {}\n{}\nOrder {} with a Jacobian that is off by O(Δt), and "
      "{} "
      "with any matrix. {}\n\n{}",
      d.legend, fmt::join(d.equations, "\n  "), named_tables_text(d), orders.old_jacobian.order,
      orders.any_jacobian.order,
      orders.index_1 ? fmt::format("Order {} on systems of index 1.", orders.index_1->order)
                     : "It does not converge on systems of index 1.",
      stability_function_text(d));
}

Json coefficients_json(const Rosenbrock& scheme, const Derivation& d) {
  const OtherOrders orders = other_orders(scheme);
  return {{"rosenbrock", named_tables_json(d)},
          {"order_with_old_jacobian", orders.old_jacobian.order},
          {"order_with_any_jacobian", orders.any_jacobian.order},
          {"order_with_constraints", orders.index_1 ? Json(orders.index_1->order) : Json()}};
}

HeaderParts header_parts(const Rosenbrock& scheme, const Derivation& d) {
  const auto value = [](const Coefficient& x) { return x.value; };
  const std::string members =
      "  static constexpr bool is_rosenbrock = true;\n\n" +
      table_definition("A", map_entries(d.matrices[0].second, value), "  ") +
      table_definition("Gamma", map_entries(d.matrices[1].second, value), "  ") +
      vector_definition("b", map(d.vectors[0].second, value), "  ");
  return {fmt::format("// With {}:\n//   {}\n", d.legend, d.equations[0]), "rosenbrock_plan.hpp",
          members, rosenbrock_kernels(lower(scheme))};
}

}  // namespace stagecraft::generator
