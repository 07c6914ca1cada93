#include "runtime/io/spelling.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "input/words.hpp"

namespace stagecraft::runtime {
namespace {

constexpr auto none = std::string_view::npos;
constexpr std::array<std::string_view, 4> typeset_quotes{"\u201C", "\u201D", "\u2018", "\u2019"};
constexpr std::string_view decimal_digits = "0123456789";
/// toml++ recurses once for each part of a key.
constexpr std::ptrdiff_t max_key_dots = 16;

bool starts_with_typeset_quote(std::string_view text) {
  return std::ranges::any_of(typeset_quotes, [&](auto quote) { return text.starts_with(quote); });
}

bool is_loose_number(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  const std::size_t mark = word.find_first_of("dDeE");
  const std::string_view mantissa = word.substr(0, mark);
  if (mantissa.find_first_not_of(".0123456789") != none ||
      mantissa.find_first_of(decimal_digits) == none)
    return false;
  return mantissa.starts_with('.') || mantissa.ends_with('.') ||
         (mark != none && (word[mark] == 'd' || word[mark] == 'D'));
}

class Respeller {
 public:
  explicit Respeller(std::string_view text) : rest_(text) {}

  std::string whole() {
    while (!rest_.empty()) {
      if (rest_[0] == '#') {
        out_ += take(rest_.find('\n'));
      } else if (rest_[0] == '"' || rest_[0] == '\'') {
        copy_string();
      } else if (starts_with_typeset_quote(rest_)) {
        copy_typeset_string();
      } else {
        copy_bare();
      }
    }
    return std::move(out_);
  }

 private:
  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  [[noreturn]] void fail(const std::string& cause) const {
    input::refuse("{}: {}", std::ranges::count(out_, '\n') + 1, cause);
  }

  void copy_string() {
    const std::string_view quote = take(rest_.starts_with(std::string(3, rest_[0])) ? 3 : 1);
    out_ += quote;
    while (!rest_.empty() && !rest_.starts_with(quote))
      out_ += take(quote[0] == '"' && rest_[0] == '\\' ? 2 : 1);
    out_ += take(quote.size());
    // A long string may end in quotes of its own.
    if (quote.size() == 3) out_ += take(rest_.find_first_not_of(quote[0]));
  }

  void copy_typeset_string() {
    const std::string_view left = take(typeset_quotes[0].size());
    const std::string_view right_quote =
        typeset_quotes[left == typeset_quotes[0] || left == typeset_quotes[1] ? 1 : 3];
    out_ += '"';
    while (!rest_.empty() && rest_[0] != '\n') {
      if (rest_[0] == '"' || rest_.starts_with(right_quote)) {
        take(rest_[0] == '"' ? 1 : right_quote.size());
        out_ += '"';
        return;
      }
      out_ += take(1);
    }
  }

  void copy_bare() {
    std::size_t length = 1;
    const auto ends = [](std::string_view next) {
      return next.empty() || std::string_view("#\"'").find(next[0]) != none ||
             starts_with_typeset_quote(next);
    };
    while (!ends(rest_.substr(length))) ++length;
    const std::string plain = input::with_plain_signs(std::string(take(length)));
    for (std::string_view left = plain; !left.empty();) {
      const std::string_view word =
          left.substr(0, std::max<std::size_t>(left.find_first_of(" \t\n=,[]{}"), 1));
      left.remove_prefix(word.size());
      check(word, left);
      out_ += is_loose_number(word) ? fmt::format("\"{}\"", word) : std::string(word);
    }
  }

  void check(std::string_view word, std::string_view after) {
    brackets_ += word == "[" || word == "{" ? 1 : word == "]" || word == "}" ? -1 : 0;
    dots_ = word == "\n" || word == "," || word == "=" ? 0 : dots_ + std::ranges::count(word, '.');
    if (dots_ > max_key_dots)
      fail(fmt::format("a key has more than {} dots; shorten it, or put a formula in quotes",
                       max_key_dots));
    if (brackets_ == 0 && word == "," && !out_.empty() &&
        decimal_digits.find(out_.back()) != none && after.find_first_of(decimal_digits) == 0)
      fail("this looks like a decimal comma; write a point, as in 0.5, and a list in brackets");
  }

  std::string_view rest_;
  std::string out_;
  std::ptrdiff_t brackets_ = 0;
  std::ptrdiff_t dots_ = 0;
};

/// Of Markdown, only the first block of code. The lines keep their numbers.
std::string inside_fence(std::string_view text) {
  std::vector<std::string> lines = input::split(text, '\n');
  const auto is_fence = [](const std::string& line) {
    return input::trim(line).starts_with("```");
  };
  const auto first = std::ranges::find_if(lines, is_fence);
  const auto is_key = [](const std::string& line) {
    return line.starts_with('[') && input::trim(line).ends_with(']');
  };
  if (first == lines.end() || std::any_of(lines.begin(), first, is_key)) return std::string(text);
  const auto last = std::find_if(first + 1, lines.end(), is_fence);
  if (last != lines.end() && std::any_of(last + 1, lines.end(), [](const std::string& line) {
        return line.starts_with("```toml");
      }))
    input::refuse("{}: another block of TOML follows this one; join them, or keep one",
                  last - lines.begin() + 1);
  lines.erase(last, lines.end());
  std::fill(lines.begin(), first + 1, "");
  return fmt::to_string(fmt::join(lines, "\n"));
}

void lower_own_keys(toml::table& table) {
  std::vector<toml::key> others;
  for (const auto& [key, value] : table) {
    if (input::lower_case(key) != key.str()) others.push_back(key);
  }
  for (const toml::key& key : others) {
    const std::string lower = input::lower_case(key);
    if (table.contains(lower))
      input::refuse("{}: '{}' is given twice, in different letter case; keep one",
                    key.source().begin.line, input::excerpt(key));
    table.insert(lower, std::move(*table.get(key)));
    table.erase(key);
  }
}

void lower_section(toml::node& section) {
  if (toml::array* const entries = section.as_array()) {
    for (toml::node& entry : *entries) lower_section(entry);
  } else if (toml::table* const table = section.as_table()) {
    lower_own_keys(*table);
    if (toml::table* const robin = table->get_as<toml::table>("robin")) lower_own_keys(*robin);
  }
}

}  // namespace

std::string as_toml(std::string_view text) { return Respeller(inside_fence(text)).whole(); }

void lower_keys(toml::table& document) {
  lower_own_keys(document);
  for (const char* name :
       {"mesh", "equation", "region", "boundary", "point_source", "time", "output"}) {
    if (toml::node* const section = document.get(name)) lower_section(*section);
  }
}

}  // namespace stagecraft::runtime
