#pragma once
#include <fmt/format.h>

#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace stagecraft::input {

/// A fault in what the user gave. The message reads "place: cause; remedy".
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class... Arguments>
[[noreturn]] void refuse(fmt::format_string<Arguments...> message, Arguments&&... arguments) {
  throw InputError(fmt::format(message, std::forward<Arguments>(arguments)...));
}

/// Runs `read`, and puts `place` in front of any InputError that it throws.
template <class Read>
decltype(auto) at(std::string_view place, Read&& read) {
  try {
    return std::forward<Read>(read)();
  } catch (const InputError& error) {
    refuse("{}: {}", place, error.what());
  }
}

}  // namespace stagecraft::input
