#include "driver/analyze/kinds.hpp"

#include <fmt/ranges.h>

#include "analysis/dispersion/courant_limits.hpp"

namespace stagecraft::driver {

PairLimits pair_limits(const analysis::FullyDiscrete& pair) {
  const auto limit = [&](double peclet) { return critical_courant(pair, {0, peclet}); };
  return {
      generator::map(std::vector(PairLimits::peclets.begin(), PairLimits::peclets.end()), limit),
      joint_intervals(pair.method())};
}

Json as_json(const KindFindings& found) {
  const auto& orders = found.rosenbrock;
  Json json{
      {"order_with_old_jacobian", orders ? Json(orders->old_jacobian.order) : Json()},
      {"order_with_any_jacobian", orders ? Json(orders->any_jacobian.order) : Json()},
      {"order_with_constraints", orders && orders->index_1 ? Json(orders->index_1->order) : Json()},
      {"joint_real_interval", found.pair ? Json(found.pair->joint.real) : Json()},
      {"joint_imaginary_interval", found.pair ? Json(found.pair->joint.imaginary) : Json()},
      {"critical_courants", nullptr}};
  for (std::size_t k = 0; found.pair && k < PairLimits::peclets.size(); ++k)
    json["critical_courants"].push_back(
        {{"peclet", PairLimits::peclets[k]}, {"courant", json_number(found.pair->courants[k])}});
  return json;
}

std::vector<Property> order_properties(const KindFindings& found) {
  const auto line = [&](const char* name, const std::optional<generator::TreeOrder>& order) {
    if (order) return Property{name, std::to_string(order->order), order->witness};
    return found.rosenbrock ? Property{name, "none", "|R(∞)| is not below 1"} : Property{name, ""};
  };
  const auto& orders = found.rosenbrock;
  return {
      line("order with an old Jacobian",
           orders ? std::optional(orders->old_jacobian) : std::nullopt),
      line("order with any Jacobian", orders ? std::optional(orders->any_jacobian) : std::nullopt),
      line("order with constraints", orders ? orders->index_1 : std::nullopt)};
}

std::vector<Property> limit_properties(const KindFindings& found) {
  const auto listed = [&](const auto& take) {
    const auto show = [](double x) { return number_text(x, 3); };
    return found.pair ? fmt::to_string(fmt::join(generator::map(take(*found.pair), show), ", "))
                      : "";
  };
  return {{fmt::format("the same at Pe = {}", fmt::join(PairLimits::peclets, ", ")),
           listed([](const PairLimits& limits) { return limits.courants; })},
          {"joint real, imaginary interval", listed([](const PairLimits& limits) {
             return std::vector{limits.joint.real, limits.joint.imaginary};
           }),
           "of the explicit part, with any diffusion; sampled"}};
}

}  // namespace stagecraft::driver
