#pragma once
#include "driver/compare.hpp"

namespace stagecraft::driver {

/// The rising numbers of steps for each of the comparison's methods. It fills `c.critical_steps`.
/// @throws InputError
[[nodiscard]] std::vector<std::vector<std::size_t>> compared_steps(const CompareRequest& request,
                                                                   const runtime::Problem& problem,
                                                                   Comparison& c);

}  // namespace stagecraft::driver
