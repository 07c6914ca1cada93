#pragma once
#include <string>

#include "runtime/discretization/problem.hpp"

namespace stagecraft::driver {

/// The name of the scheme that `auto` stands for. On ranks there are no IMEX pairs.
[[nodiscard]] std::string choose_scheme(const runtime::Problem& problem);

}  // namespace stagecraft::driver
