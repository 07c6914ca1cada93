#include "generator/design/eigenvalue_file.hpp"

#include <fmt/ranges.h>

#include <charconv>
#include <cmath>
#include <regex>

#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "input/words.hpp"

namespace stagecraft::generator {
namespace {

struct SpectrumRow {
  std::size_t line = 0;
  std::vector<std::string> cells;
};

bool holds_any(std::string_view text, std::string_view signs) {
  return text.find_first_of(signs) != std::string_view::npos;
}

/// With a decimal point or a decimal comma. It may be infinite or NaN.
std::optional<double> real_in(std::string text) {
  if (text.starts_with('+')) text.erase(0, 1);
  std::ranges::replace(text, ',', '.');
  std::ranges::replace(text, 'd', 'e');
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (end != text.data() + text.size() || text.empty()) return std::nullopt;
  return error == std::errc() ? value : NAN;
}

/// As MATLAB, NumPy, Julia and R write one.
std::optional<std::complex<double>> complex_in(const std::string& cell) {
  std::string text = input::lower_case(cell);
  std::erase_if(text, [](char sign) { return sign == '*'; });
  if (const auto real = real_in(text)) return *real;
  if (text.ends_with("im")) text.pop_back();
  if (text.size() < 2 || (text.back() != 'i' && text.back() != 'j')) return std::nullopt;
  text.pop_back();
  if (const auto imaginary = real_in(text)) return std::complex(0.0, *imaginary);
  for (std::size_t k = 1; k < text.size(); ++k) {
    if (text[k] != '+' && text[k] != '-') continue;
    const auto real = real_in(text.substr(0, k));
    const auto imaginary = real_in(text.substr(k) + (k + 1 == text.size() ? "1" : ""));
    if (real && imaginary) return std::complex(*real, *imaginary);
  }
  return std::nullopt;
}

bool is_eigenvalue(const std::string& cell) { return complex_in(cell).has_value(); }

/// Without its comment and its brackets, and with "1 + 2i" closed up.
std::string bare_line(const std::string& written) {
  std::string line = input::with_plain_signs(written);
  if (input::trim(line).starts_with("```")) return "";
  // A spreadsheet's error, such as #DIV/0!, is no comment.
  static const std::regex comment(R"((?:^|\s)(?:%|#(?!N/A|[A-Z/0]{3,5}[!?])))");
  if (std::smatch found; holds_any(line, "#%") && std::regex_search(line, found, comment))
    line.erase(static_cast<std::size_t>(found.position()));
  std::ranges::replace_if(
      line,
      [](char sign) {
        return holds_any("()[]{}", {&sign, 1});
      },
      ' ');
  for (const std::string sign : {" + ", " - "}) {
    if (const std::size_t at = line.find(sign); at != std::string::npos && holds_any(line, "ijIJ"))
      line.replace(at, 3, sign.substr(1, 1));
  }
  return line;
}

std::vector<std::string> cells_between(const std::string& line, char separator) {
  std::vector<std::string> cells(1);
  bool is_quoted = false;
  for (const char sign : line) {
    if (sign == '"') {
      is_quoted = !is_quoted;
    } else if (sign == separator && !is_quoted) {
      cells.emplace_back();
    } else {
      cells.back() += sign;
    }
  }
  for (std::string& cell : cells) cell = std::string(input::trim(cell));
  if (separator == ' ') std::erase(cells, "");
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

/// A comma that is a decimal one leaves another separator, so that is looked for first.
char spectrum_separator(const std::vector<std::string>& lines) {
  const auto parts_numbers = [&](char separator) {
    return std::ranges::any_of(lines, [&](const std::string& line) {
      const std::vector<std::string> cells = cells_between(line, separator);
      const auto numbers = std::ranges::count_if(cells, is_eigenvalue);
      return cells.size() > 1 && numbers >= (separator == ' ' ? std::ssize(cells) : 1) &&
             !cells[0].ends_with(',');
    });
  };
  constexpr std::string_view separators = ";\t| ";
  const auto* const found = std::ranges::find_if(separators, parts_numbers);
  return found == separators.end() ? ',' : *found;
}

/// Removes what stands above the numbers, and returns the row that names the columns.
std::vector<std::string> take_column_names(std::vector<SpectrumRow>& rows) {
  const auto numbers = [](const SpectrumRow& row) {
    return std::ranges::count_if(row.cells, is_eigenvalue);
  };
  // A first row with a faulty number must not pass for a title.
  const auto first = std::ranges::find_if(rows, [&](const SpectrumRow& row) {
    const std::string& start = row.cells[0];
    return (numbers(row) > 0 && row.cells.size() == rows.back().cells.size()) ||
           numbers(row) == std::ssize(row.cells) ||
           (start.starts_with('-') && holds_any(start.substr(1, 1), "0123456789."));
  });
  std::vector<std::string> names;
  for (auto row = rows.begin(); row != first; ++row) {
    const bool is_rule = row->cells.back().find_first_not_of("-:=") == std::string::npos;
    if (row->cells.size() >= names.size() && !is_rule) names = row->cells;
  }
  rows.erase(rows.begin(), first);
  // A data frame numbers its columns where they have no names.
  const std::vector<std::string> numbered{"", "0", "1"};
  if (rows.size() > 1 && rows[0].cells.size() <= 3 && rows[1].cells[0] == "0" &&
      std::equal(rows[0].cells.begin(), rows[0].cells.end(), numbered.begin())) {
    names = rows[0].cells;
    rows.erase(rows.begin());
  }
  return map(names, input::lower_case);
}

/// Of the real and the imaginary part, or of both in one.
Indices value_columns(const std::vector<std::string>& names, const std::vector<SpectrumRow>& rows) {
  std::size_t width = 0;
  for (const SpectrumRow& row : rows) width = std::max(width, row.cells.size());
  // The columns whose heading has one of these words.
  const auto named = [&](std::string_view words) {
    Indices found = index_range(0, names.size());
    std::erase_if(found, [&](std::size_t k) {
      std::string name = names[k];
      std::ranges::replace_if(
          name, [](char sign) { return sign < 'a' || sign > 'z'; }, ' ');
      return std::ranges::none_of(input::split(name, ' '), [&](const std::string& word) {
        return words.find(" " + word + " ") != std::string_view::npos;
      });
    });
    return found;
  };
  Indices columns = index_range(0, width);
  std::erase_if(columns, [&](std::size_t k) {
    const bool is_index = k == 0 && width > 1 && !names.empty() &&
                          (names[0].empty() || named(" index mode i k n ") == Indices{0});
    return is_index || std::ranges::all_of(rows, [&](const SpectrumRow& row) {
             return k >= row.cells.size() || row.cells[k].empty();
           });
  });
  const Indices real = named(" re real ");
  const Indices imaginary = named(" im imag imaginary ");
  if (real.size() == 1 && imaginary.size() == 1 && real != imaginary)
    return {real[0], imaginary[0]};
  if (columns.size() > 2 || !named(" abs modulus magnitude arg angle phase ").empty() ||
      (columns.size() == 1 && real.empty() && !imaginary.empty()))
    input::refuse(
        "line {}: the real and the imaginary part cannot be told among {} columns; give just those "
        "two, or head them re and im",
        rows[0].line, columns.size());
  return columns;
}

/// -1,25 may be one number or two.
void refuse_lone_decimal_commas(const std::vector<SpectrumRow>& rows) {
  const SpectrumRow* doubtful = nullptr;
  for (const SpectrumRow& row : rows) {
    if (holds_any(row.cells[0], ".eE") ||
        holds_any(row.cells.back(), row.cells.size() > 1 ? ".-" : "."))
      return;
    const bool is_long = row.cells.size() == 2 && row.cells[1].size() > 1;
    if (doubtful == nullptr && is_long) doubtful = &row;
  }
  if (doubtful != nullptr)
    input::refuse(
        "line {}: '{}' may be two parts, or one number with a decimal comma; head the columns "
        "re,im, or write decimal points",
        doubtful->line, input::excerpt(fmt::to_string(fmt::join(doubtful->cells, ","))));
}

std::complex<double> eigenvalue_in(const SpectrumRow& row, const Indices& columns) {
  std::vector<std::complex<double>> parts;
  for (const std::size_t k : columns) {
    if (k >= row.cells.size() || row.cells[k].empty())
      input::refuse("line {}: column {} is empty; write 0 for a part that is, or remove the row",
                    row.line, k + 1);
    const auto value = complex_in(row.cells[k]);
    if (!value || (columns.size() > 1 && value->imag() != 0))
      input::refuse(
          "line {}: '{}' is not a {}number; write one eigenvalue a line, as -1.5,2 or as -1.5+2i",
          row.line, input::excerpt(row.cells[k]), value ? "real " : "");
    parts.push_back(*value);
  }
  return parts.size() == 1 ? parts[0] : std::complex(parts[0].real(), parts[1].real());
}

}  // namespace

Eigenvalues parse_eigenvalues(const std::string& text) {
  const std::vector<std::string> lines = map(input::split(text, '\n'), bare_line);
  const char separator = spectrum_separator(lines);
  std::vector<SpectrumRow> rows;
  for (std::size_t k = 0; k < lines.size(); ++k) {
    std::vector<std::string> cells = cells_between(lines[k], separator);
    if (!cells.empty()) rows.push_back({k + 1, std::move(cells)});
  }
  const std::vector<std::string> names = take_column_names(rows);
  if (rows.empty())
    input::refuse("there is no eigenvalue; write one a line, as -1.5,2 or as -1.5+2i");
  if (separator == ',' && names.size() < 2) refuse_lone_decimal_commas(rows);
  const Indices columns = value_columns(names, rows);
  const Eigenvalues eigenvalues =
      map(rows, [&](const SpectrumRow& row) { return eigenvalue_in(row, columns); });
  check_eigenvalues(eigenvalues, map(rows, [](const SpectrumRow& row) {
                      return fmt::format("line {}", row.line);
                    }));
  return eigenvalues;
}

void check_eigenvalues(const Eigenvalues& eigenvalues, const std::vector<std::string>& places) {
  if (eigenvalues.size() > max_eigenvalues)
    input::refuse("{} eigenvalues are more than the limit of {}; keep the outermost",
                  eigenvalues.size(), max_eigenvalues);
  const auto place = [&](std::size_t k) {
    return places.empty() ? fmt::format("eigenvalue {}", k + 1) : places[k];
  };
  double radius = 0;
  for (std::size_t k = 0; k < eigenvalues.size(); ++k) {
    if (!(std::abs(eigenvalues[k]) <= 1e100))
      input::refuse("{}: this is no number of a size up to 1e100; correct it, or remove it",
                    place(k));
    radius = std::max(radius, std::abs(eigenvalues[k]));
  }
  if (radius < 1e-100)
    input::refuse(
        "all eigenvalues are 0, or below 1e-100, so any step is stable; check the matrix");
  for (std::size_t k = 0; k < eigenvalues.size(); ++k) {
    if (eigenvalues[k].real() > 1e-8 * radius)
      input::refuse(
          "{}: the real part {:g} is positive, so the solution itself grows and no step is stable; "
          "give the eigenvalues of J in u' = Ju, and leave out those that should grow",
          place(k), eigenvalues[k].real());
  }
}

}  // namespace stagecraft::generator
