#pragma once
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace stagecraft::input {

inline constexpr std::size_t max_formula_depth = 500;
/// Of brackets and signs, each of which takes several stack frames to parse.
inline constexpr std::size_t max_formula_nesting = 100;

/// The syntax of an expression, with no meaning attached: the generator evaluates it exactly, and
/// the runtime turns it into a graph.
struct Formula {
  enum class Kind { number, name, call };
  Kind kind = Kind::number;
  /// A number's digits with `e` as the exponent mark, a name, a lower-case function name, or an
  /// operator: + - * / ^ < <= > >= == != && || ! ?: and "negate".
  std::string text;
  std::vector<Formula> arguments;
  std::size_t column = 1;
  std::size_t depth = 1;
};

/// `^` and `**` are the power, which binds tighter than a leading minus and groups to the right.
/// @throws InputError with the column and the cause.
[[nodiscard]] Formula parse_formula(std::string_view text);

}  // namespace stagecraft::input
