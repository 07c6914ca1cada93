#pragma once
#include <array>
#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace stagecraft::input {

inline constexpr std::size_t max_text_file_bytes = std::size_t{16} << 20U;
inline constexpr std::array<std::string_view, 2> typeset_times{"\u00D7", "\u00B7"};

/// UTF-8 with '\n' line ends and no byte-order mark, from UTF-8, UTF-16 or Windows-1252.
/// @throws InputError if the bytes are not text.
[[nodiscard]] std::string decode_text(std::string_view bytes);

/// Whether decode_text has to guess the code page.
[[nodiscard]] bool is_legacy_text(std::string_view bytes);

/// @throws InputError, naming the file, if it is missing, unreadable or too large.
[[nodiscard]] std::string read_bytes(const std::filesystem::path& path,
                                     std::size_t limit = max_text_file_bytes);

/// The decoded contents of a file.
[[nodiscard]] std::string read_text_file(const std::filesystem::path& path);

/// `text` with the typeset signs that come from PDFs and word processors (minus signs, spaces,
/// multiplication signs, pi) in ASCII. The root sign stays: formulas read it. So does a
/// multiplication sign before what may have been a power of ten: formulas refuse it.
[[nodiscard]] std::string with_plain_signs(std::string text);

}  // namespace stagecraft::input
