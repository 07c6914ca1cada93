#pragma once
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace stagecraft::input {

/// ASCII lower case, whatever the locale.
[[nodiscard]] std::string lower_case(std::string_view text);

[[nodiscard]] std::string_view trim(std::string_view text);

/// The length of UTF-8 text in characters.
[[nodiscard]] std::size_t width(std::string_view text);

/// The pieces between separators, empty ones too.
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);

/// `text` on one line, shortened, without control characters: fit to quote in a message.
[[nodiscard]] std::string excerpt(std::string_view text, std::size_t length = 60);

/// Of the word, or else of the only one that differs from it in letter case alone.
[[nodiscard]] std::optional<std::size_t> position_of(std::string_view word,
                                                     const std::vector<std::string>& known);

/// Up to `count` candidates, nearest to `word` first, by edit distance with transpositions.
[[nodiscard]] std::vector<std::string> nearest(std::string_view word,
                                               std::vector<std::string> candidates,
                                               std::size_t count);

/// The remedy for an unknown word: "did you mean 'x'? Choose from x, y, z".
[[nodiscard]] std::string suggest(std::string_view word, const std::vector<std::string>& known);

}  // namespace stagecraft::input
