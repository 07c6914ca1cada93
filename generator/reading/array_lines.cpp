#include "generator/reading/array_lines.hpp"

#include <algorithm>
#include <regex>

#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "input/words.hpp"

namespace stagecraft::generator {
namespace {

using input::refuse;

bool is_one_of(char letter, std::string_view set) {
  return set.find(letter) != std::string_view::npos;
}
bool is_digit(char letter) { return is_one_of(letter, "0123456789"); }

/// Box-drawing characters (U+2500 to U+257F) become '|' if they are plain uprights, else '-'.
std::string with_plain_rules(const std::string& text) {
  std::string result;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const std::string_view sign = std::string_view(text).substr(k, 3);
    if (sign.starts_with("\xE2\x94") || sign.starts_with("\xE2\x95") || sign == "\u2014") {
      result += sign == "\u2502" || sign == "\u2503" || sign == "\u2551" ? '|' : '-';
      k += 2;
    } else {
      result += text[k];
    }
  }
  return result;
}

/// An array pasted from LaTeX: its fractions and roots become formulas, and its rows become lines.
std::string without_latex(std::string line) {
  static const std::vector<std::pair<std::regex, const char*>> rules{
      {std::regex(R"(\\\\(\[[^\]]*\])?)"), "\n"},
      {std::regex(R"(\\hline)"), "\n---\n"},
      {std::regex(R"(\\(begin|end)\{[a-z*]+\}(\{[^}]*\})?|\\[\[\],;!]|\\left|\\right|\$)"), ""},
      {std::regex(R"(\\renewcommand.*)"), ""},
      {std::regex(R"(\^\{([^{}]*)\})"), "^($1)"},
      {std::regex(R"((\\sqrt) ?(\d))"), "$1{$2}"},
      {std::regex(R"((\\[dt]?frac) ?(\d)(\d))"), "$1{$2}{$3}"},
      {std::regex(R"(\\sqrt\[3\]\{([^{}]*)\})"), "cbrt($1)"},
      {std::regex(R"(\\sqrt\{([^{}]*)\})"), "\u221A($1)"},
      {std::regex(R"(\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\})"), "(($1)/($2))"},
      {std::regex(R"(\\cdot)"), "*"}};
  // The regular expression engine recurses on every character.
  if (line.size() > 4000 || line.find_first_of("\\$") == std::string::npos) return line;
  for (const auto& [pattern, replacement] : rules)
    line = std::regex_replace(line, pattern, replacement);
  return line;
}

bool is_rule(std::string_view line) {
  return line.find_first_not_of("-_=+|: \t") == std::string_view::npos &&
         line.find_first_of("-_=") != std::string_view::npos;
}

/// A line above the array is a title if it holds a word that no formula has.
bool is_title(std::string_view line) {
  std::string word;
  for (const char letter : input::lower_case(line) + " ") {
    if (letter >= 'a' && letter <= 'z') {
      word += letter;
      continue;
    }
    constexpr std::string_view formula_words =
        " e d pi sqrt cbrt sin cos tan asin acos atan exp log phi ";
    if (!word.empty() && formula_words.find(" " + word + " ") == std::string_view::npos)
      return true;
    word.clear();
  }
  return false;
}

/// "c | A" is a heading, but a line with one bar and a number is a row, whatever words it has.
bool is_heading(std::string_view line) {
  return is_title(line) &&
         (std::ranges::count(line, '|') != 1 || std::ranges::none_of(line, is_digit));
}

/// Blanks part entries, except inside brackets and around an operator: "1/4 - x" is one entry, and
/// "1/4 -x" is two.
bool blank_parts_entries(std::string_view before, std::string_view after) {
  if (before.empty() || after.empty()) return true;
  if (is_one_of(before.back(), "+-*/^") || before.ends_with("\u221A") || is_one_of(after[0], "*/^"))
    return false;
  return !(is_one_of(after[0], "+-") && after.size() > 1 && after[1] == ' ');
}

/// Commas part entries, but in "0,5 0,5" or "0,5; 0,5" they are decimal commas.
void refuse_decimal_commas(std::string_view text, std::size_t line) {
  for (std::size_t k = 1; k + 1 < text.size(); ++k) {
    if (text[k] == ',' && is_digit(text[k - 1]) && is_digit(text[k + 1])) {
      refuse(
          "line {}: '{}' may have a decimal comma; write decimals with a point, and put a blank "
          "after a comma that parts entries",
          line, input::excerpt(input::trim(text), 40));
    }
  }
}

/// The entries between two separators. In LaTeX and Markdown, a cell is one entry whatever it
/// holds.
std::vector<std::string> entries_in(std::string_view text, bool whole) {
  std::vector<std::string> entries(1);
  int depth = 0;
  for (text = input::trim(text); !text.empty(); text.remove_prefix(1)) {
    if (is_one_of(text[0], " \t") && depth <= 0 && !whole) {
      if (!is_one_of(text[1], " \t") && blank_parts_entries(entries.back(), text.substr(1)))
        entries.emplace_back();
    } else if (text[0] != '"') {
      depth += static_cast<int>(text[0] == '(') - static_cast<int>(text[0] == ')');
      entries.back() += text[0];
    }
  }
  return entries;
}

std::vector<Cell> split_cells(std::string_view text, char separator, std::size_t line) {
  std::vector<Cell> cells;
  for (const std::string& piece : input::split(text, separator)) {
    for (const std::string& entry : entries_in(piece, separator == '&')) {
      cells.push_back({entry, fmt::format("line {}, entry '{}'", line, input::excerpt(entry, 40))});
    }
  }
  while (!cells.empty() && cells.back().text.empty()) cells.pop_back();
  return cells;
}

/// A file is comma-separated if commas are all that parts its entries, and a point shows that they
/// are not decimal commas, or the rows have more than one of them.
bool is_comma_separated(const std::vector<std::string>& lines) {
  const auto any = [&](auto test) { return std::ranges::any_of(lines, test); };
  return !any([](const std::string& line) {
    return line.find_first_of(";\t|") != std::string::npos;
  }) && any([](const std::string& line) {
    const std::string_view text = input::trim(line);
    return text.find(' ') == std::string_view::npos && text.find(',') != std::string_view::npos &&
           (text.find_first_of("./") != std::string_view::npos ||
            std::ranges::count(text, ',') > 1);
  });
}

ArrayRow read_row(std::string text, std::size_t line, bool below_rule) {
  if (std::ranges::count(text, '|') > 1) {
    // A table in Markdown has a bar between all its cells, and one before them.
    text = input::trim(text).substr(input::trim(text).starts_with('|') ? 1 : 0);
    std::ranges::replace(text, '|', '&');
  }
  const std::string_view separators = "&;,\t";
  const auto* const found =
      std::ranges::find_if(separators, [&](char sign) { return is_one_of(sign, text); });
  const char separator = found == separators.end() ? '\n' : *found;
  const std::size_t bar = text.find('|');
  ArrayRow row{line, bar != std::string::npos, below_rule, separator == '\t'};
  if (row.has_bar) row.left = split_cells(input::trim(text.substr(0, bar)), separator, line);
  row.cells = split_cells(text.substr(row.has_bar ? bar + 1 : 0), separator, line);
  return row;
}

}  // namespace

ArrayLines read_array_lines(const std::string& text) {
  ArrayLines result;
  std::vector<std::string> lines;
  std::vector<std::size_t> numbers;
  bool started = false;
  std::size_t number = 0;
  for (const std::string& written :
       input::split(with_plain_rules(input::with_plain_signs(text)), '\n')) {
    ++number;
    for (const std::string& line :
         input::split(without_latex(written.substr(0, written.find_first_of("#%"))), '\n')) {
      const bool heading = !started && is_heading(line);
      if (heading && result.title.empty()) result.title = input::trim(line);
      if (heading || input::trim(line).empty()) continue;
      started = started || std::ranges::any_of(line, is_digit);
      lines.push_back(line);
      numbers.push_back(number);
    }
  }
  const bool commas_part_entries = is_comma_separated(lines);
  bool below_rule = false;
  for (std::size_t k = 0; k < lines.size(); ++k) {
    if (is_rule(lines[k])) {
      below_rule = !result.rows.empty();
      continue;
    }
    if (!commas_part_entries) refuse_decimal_commas(lines[k], numbers[k]);
    ArrayRow row = read_row(lines[k], numbers[k], below_rule);
    if (!row.left.empty() || !row.cells.empty()) result.rows.push_back(std::move(row));
    if (result.rows.size() > max_stages + 2)
      refuse("line {}: more than {} stages, which is the limit", numbers[k], max_stages);
  }
  return result;
}

}  // namespace stagecraft::generator
