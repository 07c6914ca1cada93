// PETSc's options: the user's, and the defaults behind them.
#pragma once
#include <string>
#include <vector>

namespace stagecraft::runtime {

/// Sets the user's, and then the defaults that they leave open.
void set_petsc_options(const std::string& given);

[[nodiscard]] bool has_petsc_option(const char* name);

/// For the end of a run: one for each that nothing has read, as a mistyped option would otherwise
/// change nothing, silently.
[[nodiscard]] std::vector<std::string> unused_option_warnings(const std::string& given);

}  // namespace stagecraft::runtime
