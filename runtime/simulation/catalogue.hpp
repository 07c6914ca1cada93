#pragma once
#include <optional>
#include <string_view>

#include <stagecraft/stage_plan.hpp>

namespace stagecraft::runtime {

/// The plan, with its generated kernels, of the catalogue scheme with this canonical name.
[[nodiscard]] std::optional<detail::StagePlan<double>> compiled_plan(std::string_view name);

}  // namespace stagecraft::runtime
