#pragma once
#include <string>
#include <variant>

#include <stagecraft/detail/recurrence_plan.hpp>

#include "runtime/discretization/problem.hpp"

namespace stagecraft::runtime {

using TimeScheme = std::variant<detail::StagePlan<double>, detail::RecurrencePlan<double>>;

/// @throws InputError, naming a scheme that can, if this one cannot run the problem.
void check_scheme_fits(const Problem& problem, const TimeScheme& scheme);

}  // namespace stagecraft::runtime
