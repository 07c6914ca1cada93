#include <algorithm>
#include <optional>
#include <regex>

#include "generator/reading/written_tableau.hpp"
#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "input/words.hpp"

namespace stagecraft::generator {
namespace {

using input::refuse;
using Cells = std::vector<Cell>;

struct Row {
  std::size_t line = 0;
  bool has_bar = false;
  bool below_rule = false;
  Cells left = {};  ///< before the bar
  Cells cells = {};
};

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

/// An array pasted from LaTeX: its fractions and roots become formulas, and its layout goes.
std::string without_latex(std::string line) {
  static const std::vector<std::pair<std::regex, const char*>> rules{
      {std::regex(
           R"(\\(begin|end)\{[a-z*]+\}(\{[^}]*\})?|\\\\(\[[^\]]*\])?|\\[\[\],;!]|\\hline|\$)"),
       ""},
      {std::regex(R"(\\sqrt\{([^{}]*)\})"), "\u221A($1)"},
      {std::regex(R"(\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\})"), "(($1)/($2))"}};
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

/// "c | A" is a heading, but a word on only one side of the bar is a fault in a row.
bool is_barred_row(std::string_view line) {
  if (std::ranges::count(line, '|') != 1) return false;
  const std::string_view left = input::trim(line.substr(0, line.find('|')));
  return !is_title(left) || !is_title(line.substr(line.find('|')));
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

Cells split_entries(std::string_view text, std::size_t line) {
  Cells cells;
  std::string current;
  const auto finish = [&] {
    if (current.size() > 1 && current.front() == '"' && current.back() == '"')
      current = current.substr(1, current.size() - 2);
    if (!current.empty())
      cells.push_back(
          {current, fmt::format("line {}, entry '{}'", line, input::excerpt(current, 40))});
    current.clear();
  };
  int depth = 0;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const char letter = text[k];
    if (letter == ' ' && depth <= 0) {
      const std::size_t next = std::min(text.find_first_not_of(' ', k), text.size());
      if (blank_parts_entries(current, text.substr(next))) finish();
      k = next - 1;
    } else if (is_one_of(letter, "\t,;&") && depth <= 0) {
      finish();
    } else {
      depth += static_cast<int>(letter == '(') - static_cast<int>(letter == ')');
      current += letter;
    }
  }
  finish();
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

Row read_row(std::string_view text, std::size_t line, bool below_rule) {
  // A table in Markdown has a bar between all its cells.
  std::string plain(text);
  if (std::ranges::count(text, '|') > 1) std::ranges::replace(plain, '|', '\t');
  const std::size_t bar = plain.find('|');
  if (bar == std::string::npos) return {line, false, below_rule, {}, split_entries(plain, line)};
  return {line, true, below_rule, split_entries(plain.substr(0, bar), line),
          split_entries(plain.substr(bar + 1), line)};
}

/// Whether `rows` are a full or triangular A, each after `skip` entries of c.
bool fits(const std::vector<Row>& rows, std::size_t s, std::size_t skip) {
  const auto all_have = [&](auto length) {
    return std::ranges::all_of(
        index_range(0, s), [&](std::size_t i) { return rows[i].cells.size() == skip + length(i); });
  };
  return all_have([&](std::size_t) { return s; }) || all_have([](std::size_t i) { return i; }) ||
         (skip == 1 && all_have([](std::size_t i) { return i + 1; }));
}

/// Without bars, the shape shows whether the first column is c. A triangle 1, 2, ..., s could also
/// be a diagonally implicit A alone, but only an explicit method starts with a lone 0.
bool starts_with_c(const std::vector<Row>& rows, std::size_t s) {
  const bool lone_zero = rows[0].cells.size() == 1 &&
                         rows[0].cells[0].text.find_first_not_of("0.") == std::string::npos;
  const bool triangle = std::ranges::all_of(
      index_range(0, s), [&](std::size_t i) { return rows[i].cells.size() == i + 1; });
  if (triangle) return lone_zero && s > 1;
  return !fits(rows, s, 0);
}

/// The number of stage rows: those above the rule, or with a c, or else as many as b is long.
std::size_t count_stages(const std::vector<Row>& rows) {
  const bool ruled = rows.back().below_rule;
  const auto first_weights = std::ranges::find_if(rows, [&](const Row& row) {
    return ruled ? row.below_rule : rows[0].has_bar && row.left.empty();
  });
  if (first_weights != rows.end() && first_weights != rows.begin())
    return static_cast<std::size_t>(first_weights - rows.begin());
  return rows.back().cells.size();
}

struct Lines {
  std::string title;
  std::vector<Row> rows;
};

Lines read_lines(const std::string& text) {
  std::vector<std::string> lines =
      input::split(with_plain_rules(input::with_plain_signs(text)), '\n');
  std::string title;
  bool started = false;
  for (std::string& line : lines) {
    line = without_latex(line);
    const std::size_t comment = line.find_first_of("#%");
    const bool heading = !started && is_title(line.substr(0, comment)) && !is_barred_row(line);
    if (heading && title.empty()) title = input::trim(line);
    line.erase(heading ? 0 : std::min(comment, line.size()));
    started = started || std::ranges::any_of(line, is_digit);
  }
  const bool commas_part_entries = is_comma_separated(lines);
  std::vector<Row> rows;
  bool below_rule = false;
  for (std::size_t k = 0; k < lines.size(); ++k) {
    if (is_rule(lines[k])) {
      below_rule = !rows.empty();
      continue;
    }
    if (!commas_part_entries) refuse_decimal_commas(lines[k], k + 1);
    Row row = read_row(lines[k], k + 1, below_rule);
    if (!row.left.empty() || !row.cells.empty()) rows.push_back(std::move(row));
    if (rows.size() > max_stages + 2)
      refuse("line {}: more than {} stages, which is the limit", k + 1, max_stages);
  }
  return {title, rows};
}

}  // namespace

WrittenTableau parse_butcher_array(const std::string& text) {
  auto [title, rows] = read_lines(text);
  if (rows.size() < 2)
    refuse("no Butcher array found; write one line 'c | a a ...' for each stage, then '| b b ...'");
  const std::size_t s = count_stages(rows);
  if (rows.size() < s + 1 || rows.size() > s + 2) {
    refuse(
        "line {}: {} rows cannot be {} stages and one or two rows of weights; give every stage a "
        "row, "
        "and part c from A with '|' and A from b with '---'",
        rows.back().line, rows.size(), s);
  }
  WrittenTableau written{"", title, {}};
  const bool barred = std::ranges::any_of(
      rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(s), &Row::has_bar);
  if (!barred && !fits(rows, s, 0) && !fits(rows, s, 1)) {
    refuse(
        "line {}: the rows are neither full nor a triangle, so c cannot be told from A; put '|' "
        "after each c",
        rows[0].line);
  }
  const bool has_c = barred || starts_with_c(rows, s);
  for (std::size_t i = 0; i < s; ++i) {
    Row& row = rows[i];
    if (has_c && !row.has_bar) {
      row.left = {row.cells.front()};
      row.cells.erase(row.cells.begin());
    }
    if (has_c && row.left.size() != 1)
      refuse("line {}: a stage needs one entry, its c, before the '|'", row.line);
    if (has_c) written.cells.c.push_back(row.left[0]);
    written.cells.A.push_back(row.cells);
  }
  written.cells.b = rows[s].cells;
  if (rows.size() > s + 1) written.cells.embedded = rows[s + 1].cells;
  return written;
}

}  // namespace stagecraft::generator
