#pragma once
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

namespace stagecraft::cli {

using Json = nlohmann::ordered_json;

/// The document, indented, with a final line end.
[[nodiscard]] std::string json_text(const Json& document);

/// A number, "inf" or "-inf" if it is unbounded, or null if it does not apply.
[[nodiscard]] Json json_number(std::optional<double> value);

/// To `digits` significant digits; "inf", or "-" if it does not apply.
[[nodiscard]] std::string number_text(std::optional<double> value, int digits = 6);

/// Prints to standard error, each after `subject` if there is one.
void warn(const std::vector<std::string>& warnings, const std::string& subject = "");

}  // namespace stagecraft::cli
