#pragma once
#include <string>

#include "generator/reading/written_tableau.hpp"

namespace stagecraft::generator {

inline constexpr std::size_t max_multistep_steps = 20;

/// The method sum_j alpha_j y_j = dt sum_j beta_j f_j. The lists may run from the oldest value or
/// from the newest: a method that is consistent one way is not the other way.
/// @throws InputError with the place and the cause.
[[nodiscard]] Scheme multistep_scheme(const WrittenMultistep& written, const std::string& name);

}  // namespace stagecraft::generator
