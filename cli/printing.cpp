#include "cli/printing.hpp"

#include <fmt/format.h>

#include <cmath>
#include <iostream>

#include "input/words.hpp"

namespace stagecraft::cli {

std::string json_text(const Json& document) {
  return document.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

Json json_number(std::optional<double> value) {
  if (!value || std::isnan(*value)) return nullptr;
  if (std::isinf(*value)) return *value > 0 ? "inf" : "-inf";
  return *value + 0.0;  // no negative zero
}

std::string number_text(std::optional<double> value, int digits) {
  return value && !std::isnan(*value) ? fmt::format("{:.{}g}", *value + 0.0, digits) : "-";
}

void warn(const std::vector<std::string>& warnings, const std::string& subject) {
  for (const std::string& warning : warnings) {
    std::cerr << "stagecraft: warning: " << (subject.empty() ? "" : input::excerpt(subject) + ": ")
              << warning << '\n';
  }
}

}  // namespace stagecraft::cli
