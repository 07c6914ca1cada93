#include "input/text_file.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <fstream>
#include <optional>
#include <system_error>

#include "input/input_error.hpp"

namespace stagecraft::input {
namespace {

std::optional<std::string> to_utf8(std::string bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text(3 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  if (in_left != 0) return std::nullopt;
  text.resize(text.size() - out_left);
  return text;
}

/// Without a mark, UTF-16 shows in the zero byte of its first, ASCII, character.
const char* likely_encoding(std::string_view bytes) {
  if (bytes.size() < 2) return "UTF-8";
  if (bytes.starts_with("\xFF\xFE") || bytes[1] == '\0') return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || bytes[0] == '\0') return "UTF-16BE";
  return "UTF-8";
}

std::string replace_all(const std::string& text, std::string_view from, std::string_view to) {
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
    result.append(text, done, at - done).append(to);
    done = at + from.size();
  }
  return result.append(text, done);
}

/// Pasting loses the height of an exponent, which leaves 10-3 or 103.
bool is_flattened_power_of_ten(std::string_view text) {
  if (text.starts_with(' ')) text.remove_prefix(1);
  if (!text.starts_with("10")) return false;
  const bool negative = text.substr(2).starts_with('-');
  text.remove_prefix(negative ? 3 : 2);
  const std::string_view exponent = text.substr(0, text.find_first_not_of("0123456789."));
  return !exponent.empty() && exponent.find('.') == std::string_view::npos &&
         (negative || exponent[0] != '0');
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  auto text = to_utf8(std::string(bytes), likely_encoding(bytes));
  // A wrong guess at the code page can only garble comments and labels: numbers are ASCII.
  if (!text) text = to_utf8(std::string(bytes), "WINDOWS-1252");
  if (!text) text = to_utf8(std::string(bytes), "ISO-8859-1");  // other pages use its five gaps
  if (!text || text->find('\0') != std::string::npos) {
    refuse("this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8");
  }
  const std::string unmarked = replace_all(*text, "\xEF\xBB\xBF", "");
  return replace_all(replace_all(unmarked, "\r\n", "\n"), "\r", "\n");
}

bool is_legacy_text(std::string_view bytes) {
  return !to_utf8(std::string(bytes), likely_encoding(bytes));
}

std::string read_bytes(const std::filesystem::path& path, std::size_t limit) {
  return at(path.string(), [&] {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) refuse("this is a folder; name a file in it");
    std::ifstream file(path, std::ios::binary);
    if (!file) {
      refuse("cannot open the file ({}); check the path", std::generic_category().message(errno));
    }
    const auto check_size = [&](std::uintmax_t size) {
      if (size > limit)
        refuse("the file is larger than the limit of {} MiB; check that it is the right one",
               limit >> 20U);
    };
    if (std::filesystem::is_regular_file(path, ignored))
      check_size(std::filesystem::file_size(path));
    std::string bytes;
    std::array<char, 1U << 16U> chunk{};
    while (file.read(chunk.data(), chunk.size()) || file.gcount() > 0) {
      bytes.append(chunk.data(), static_cast<std::size_t>(file.gcount()));
      check_size(bytes.size());
    }
    if (file.bad()) refuse("reading failed before the end of the file; check the disk");
    return bytes;
  });
}

std::string read_text_file(const std::filesystem::path& path) {
  const std::string bytes = read_bytes(path);
  return at(path.string(), [&] { return decode_text(bytes); });
}

std::string with_plain_signs(std::string text) {
  using Replacement = std::pair<std::string_view, std::string_view>;
  static constexpr std::array<Replacement, 16> replacements{{
      {"\u2212", "-"},
      {"\u2013", "-"},
      {"\u2010", "-"},
      {"\u2011", "-"},
      {"\u00A0", " "},
      {"\u2009", " "},
      {"\u202F", " "},
      {"\u200B", ""},
      {"\u22C5", "\u00B7"},
      {"\u2217", "*"},
      {"\u2044", "/"},
      {"\u2215", "/"},
      {"\u03C0", "pi"},
      {"\u2264", "<="},
      {"\u2265", ">="},
      {"\u2260", "!="},
  }};
  for (const auto& [from, to] : replacements) text = replace_all(text, from, to);
  for (const std::string_view times : typeset_times) {
    std::string plain;
    std::string_view rest = text;
    for (std::size_t at = rest.find(times); at != std::string_view::npos; at = rest.find(times)) {
      plain += rest.substr(0, at);
      rest.remove_prefix(at + times.size());
      plain += is_flattened_power_of_ten(rest) ? times : "*";
    }
    text = plain.append(rest);
  }
  return text;
}

}  // namespace stagecraft::input
