#pragma once
#include <fmt/format.h>

#include <string>
#include <vector>

#include "generator/algebra/matrix.hpp"

namespace stagecraft::generator {

/// A decimal that C, Fortran and Python all read as a floating-point number.
[[nodiscard]] inline std::string float_literal(const BigFloat& x, int digits) {
  std::string text = to_decimal(x, digits);
  const std::size_t end = std::min(text.find('e'), text.size());
  if (text.find('.') == std::string::npos) return text.insert(end, ".0");
  const std::size_t last = std::max(text.find_last_not_of('0', end - 1), text.find('.') + 1);
  return text.erase(last + 1, end - last - 1);
}

/// The literals, each put into `pattern`, parted by commas and wrapped onto lines after `indent`.
[[nodiscard]] inline std::string c_list(const std::vector<BigFloat>& values, int digits,
                                        const std::string& pattern, const std::string& indent) {
  std::string text;
  std::size_t line_start = 0;
  for (const BigFloat& x : values) {
    const std::string literal = fmt::format(fmt::runtime(pattern), float_literal(x, digits));
    if (!text.empty() && text.size() - line_start + literal.size() > 90) {
      text += ",\n" + indent;
      line_start = text.size();
    } else if (!text.empty()) {
      text += ", ";
    }
    text += literal;
  }
  return text;
}

}  // namespace stagecraft::generator
