#include "runtime/simulation/catalogue.hpp"

#include <stagecraft/detail/catalogue.hpp>

namespace stagecraft::runtime {

std::optional<TimeScheme> compiled_plan(std::string_view name) {
  std::optional<TimeScheme> plan;
  const auto match = [&]<class Scheme>(Scheme) {
    if (name == Scheme::name) plan = Scheme::lowered::template plan<double>();
  };
  const auto match_any = [&](auto... schemes) { (match(schemes), ...); };
  std::apply(match_any, detail::Catalogue{});
  std::apply(match_any, detail::RecurrenceCatalogue{});
  return plan;
}

}  // namespace stagecraft::runtime
