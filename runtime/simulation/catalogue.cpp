#include "runtime/simulation/catalogue.hpp"

#include <stagecraft/catalogue.hpp>

namespace stagecraft::runtime {

std::optional<detail::StagePlan<double>> compiled_plan(std::string_view name) {
  std::optional<detail::StagePlan<double>> plan;
  const auto match = [&]<class Scheme>(Scheme) {
    if (name == Scheme::name) plan = Scheme::lowered::template plan<double>();
  };
  std::apply([&](auto... schemes) { (match(schemes), ...); }, detail::Catalogue{});
  return plan;
}

}  // namespace stagecraft::runtime
