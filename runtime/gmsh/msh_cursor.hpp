#pragma once
#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "input/words.hpp"

namespace stagecraft::runtime {

/// Reads the numbers of a Gmsh file, as text or as raw bytes, and never past its end.
class MshCursor {
 public:
  explicit MshCursor(std::string_view bytes) : bytes_(bytes) {}

  bool binary = false;  ///< whether the numbers that come next are raw

  [[noreturn]] void fail(const std::string& cause) const {
    const std::string_view before = bytes_.substr(0, at_);
    if (before.find('\0') != std::string_view::npos) input::refuse("byte {}: {}", at_, cause);
    input::refuse("line {}: {}", std::ranges::count(before, '\n') + 1, cause);
  }

  /// Empty at the end of the file.
  std::string_view word() {
    const std::size_t start = std::min(bytes_.find_first_not_of(blanks, at_), bytes_.size());
    at_ = std::min(bytes_.find_first_of(blanks, start), bytes_.size());
    return bytes_.substr(start, at_ - start);
  }

  std::string_view rest_of_line() {
    const std::size_t start = at_;
    at_ = std::min(bytes_.find('\n', start), bytes_.size() - 1) + 1;
    return input::trim(bytes_.substr(start, at_ - start));
  }

  bool accept(std::string_view expected) {
    const std::size_t start = at_;
    if (input::lower_case(word()) == input::lower_case(expected)) return true;
    at_ = start;
    return false;
  }

  /// The marker starts with '$'.
  void skip_to(const std::string& marker) {
    const std::string lower = input::lower_case(marker);
    for (at_ = bytes_.find('$', at_); at_ < bytes_.size(); at_ = bytes_.find('$', at_ + 1)) {
      if (input::lower_case(bytes_.substr(at_, lower.size())) == lower) return;
    }
    at_ = bytes_.size();
  }

  long integer() { return number<std::int32_t>(); }
  long wide_integer() { return number<std::int64_t>(); }
  double real() { return number<double>(); }

  /// Checks a count against what is left, before anything is allocated for it.
  [[nodiscard]] std::size_t count(long claimed) const {
    if (claimed < 0 || static_cast<std::size_t>(claimed) > bytes_.size() - at_) {
      fail(
          fmt::format("a count of {} does not fit in the rest of the file, which is cut short or "
                      "damaged; export it again",
                      claimed));
    }
    return static_cast<std::size_t>(claimed);
  }

 private:
  static constexpr std::string_view blanks = " \t\r\n";

  template <class T>
  static bool converts(std::string_view text, T& value) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size();
  }

  /// From Fortran's way, or a typesetter's.
  static std::string respelled(std::string_view text) {
    std::string plain = input::lower_case(input::with_plain_signs(std::string(text)));
    std::ranges::replace(plain, 'd', 'e');
    return plain.starts_with('+') ? plain.substr(1) : plain;
  }

  template <class T>
  T number() {
    T value{};
    const std::string_view text = binary ? bytes_.substr(at_, sizeof(T)) : word();
    if (text.size() < (binary ? sizeof(T) : 1))
      fail("the file ends in the middle of a section; export it again");
    if (binary) {
      std::memcpy(&value, text.data(), sizeof(T));
      at_ += sizeof(T);
    } else if (!converts(text, value) && !converts(respelled(text), value)) {
      fail(fmt::format("expected a number, but found '{}'; {}", input::excerpt(text, 20),
                       text.find(',') == std::string_view::npos
                           ? "a count may be wrong"
                           : "write a decimal comma as a point, and part numbers by blanks"));
    }
    if (!std::isfinite(static_cast<double>(value)))
      fail("a number is not finite; export the mesh again");
    return value;
  }

  std::string_view bytes_;
  std::size_t at_ = 0;
};

}  // namespace stagecraft::runtime
