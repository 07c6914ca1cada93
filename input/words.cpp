#include "input/words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace stagecraft::input {
namespace {

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

std::size_t edit_distance(std::string_view typed, std::string_view known) {
  const std::string a = lower_case(typed.substr(0, 80));
  const std::string b = lower_case(known.substr(0, 80));
  std::vector d(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        d[i][j] = i + j;
        continue;
      }
      const std::size_t substitution = a[i - 1] == b[j - 1] ? 0 : 1;
      d[i][j] = std::min({d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + substitution});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }
  return d.back().back();
}

}  // namespace

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& letter : result) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return result;
}

std::optional<std::size_t> position_of(std::string_view word,
                                       const std::vector<std::string>& known) {
  auto found = std::ranges::find(known, word);
  if (found == known.end()) {
    if (std::ranges::count(known, lower_case(word), lower_case) != 1) return std::nullopt;
    found = std::ranges::find(known, lower_case(word), lower_case);
  }
  return static_cast<std::size_t>(found - known.begin());
}

std::string_view trim(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

std::size_t width(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, continues_character));
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> pieces(1);
  for (const char letter : text) {
    if (letter == separator) {
      pieces.emplace_back();
    } else {
      pieces.back() += letter;
    }
  }
  return pieces;
}

std::string excerpt(std::string_view text, std::size_t length) {
  std::string result;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (result.size() >= length && !continues_character(letter)) return result + "...";
    result += byte < 0x20U || byte == 0x7FU ? ' ' : letter;
  }
  return result;
}

std::vector<std::string> nearest(std::string_view word, std::vector<std::string> candidates,
                                 std::size_t count) {
  std::ranges::stable_sort(candidates, {},
                           [&](const std::string& known) { return edit_distance(word, known); });
  candidates.resize(std::min(count, candidates.size()));
  return candidates;
}

std::string suggest(std::string_view word, const std::vector<std::string>& known) {
  constexpr std::size_t longest_list = 24;
  if (known.empty()) return "there are none to choose from";
  const std::vector<std::string> close = nearest(word, known, longest_list);
  const std::string list =
      fmt::to_string(fmt::join(known.size() > longest_list ? close : known, ", "));
  if (2 * edit_distance(word, close.front()) > std::max(word.size(), close.front().size())) {
    return "choose from " + list;
  }
  return fmt::format("did you mean '{}'? Choose from {}", close.front(), list);
}

}  // namespace stagecraft::input
