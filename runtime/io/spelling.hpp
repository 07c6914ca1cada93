// Problem files as people type and paste them, which is not always TOML.
#pragma once
#include <toml++/toml.h>

#include <string>

namespace stagecraft::runtime {

/// The same lines, with plain signs and quotes, and with quotes around numbers such as 1.0D-3 and
/// .5, which formulas can read. Comments and the insides of strings stay, as paths must.
/// @throws InputError, starting with the line's number, for a decimal comma or an endless key.
[[nodiscard]] std::string as_toml(std::string_view text);

/// Puts our own keys in lower case. The user's names stay, as T and t may both be in use.
/// @throws InputError if two keys become one.
void lower_keys(toml::table& document);

}  // namespace stagecraft::runtime
