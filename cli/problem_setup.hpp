#pragma once
#include <string>
#include <vector>

#include "generator/schemes/scheme.hpp"
#include "runtime/io/problem_file.hpp"

namespace stagecraft::cli {

/// An option's value, which may be a formula such as pi/4.
/// @throws InputError unless it lies from `low` to `high`.
[[nodiscard]] double number_option(const std::string& option, const std::string& text, double low,
                                   double high);

/// From the arguments of --set.
[[nodiscard]] std::vector<runtime::Override> parse_assignments(
    const std::vector<std::string>& assignments);

/// The scheme that a problem names. A tableau file is looked for beside the problem file, unless
/// the command line named it.
[[nodiscard]] generator::Scheme scheme_of(const runtime::Problem& problem,
                                          const std::string& problem_path,
                                          const std::vector<runtime::Override>& overrides);

}  // namespace stagecraft::cli
