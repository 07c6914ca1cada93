#pragma once
#include <string>

#include "generator/certify/certificate.hpp"

namespace stagecraft::generator {

/// The members of a struct whose `plan()` gives a detail::RecurrencePlan: its tables, and for BDF
/// the weights as straight-line functions of the step ratios.
[[nodiscard]] std::string recurrence_kernels(const General& general);

/// The text of stagecraft/detail/compact_differences.hpp.
[[nodiscard]] std::string compact_differences_header();

}  // namespace stagecraft::generator
