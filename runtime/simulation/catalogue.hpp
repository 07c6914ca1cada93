#pragma once
#include <optional>
#include <string_view>

#include "runtime/simulation/time_scheme.hpp"

namespace stagecraft::runtime {

/// The plan, with its generated kernels, of the catalogue scheme with this canonical name.
[[nodiscard]] std::optional<TimeScheme> compiled_plan(std::string_view name);

}  // namespace stagecraft::runtime
