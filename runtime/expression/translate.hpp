#pragma once
#include <functional>
#include <string>

#include "runtime/expression/expression.hpp"

namespace stagecraft::runtime {

/// Gives a name's meaning, or throws InputError.
using NameLookup = std::function<Expression(const std::string&)>;

/// The expression that a formula's text stands for.
/// @throws InputError with the cause.
[[nodiscard]] Expression translate(const std::string& text, const NameLookup& lookup);

}  // namespace stagecraft::runtime
