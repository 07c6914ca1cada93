#include "generator/reading/named_values.hpp"

#include <fmt/ranges.h>

#include <cctype>
#include <regex>

#include "input/input_error.hpp"
#include "input/words.hpp"

namespace stagecraft::generator {
namespace {

using input::refuse;
using input::trim;

/// The regular expression engine recurses on every character.
constexpr std::size_t longest_name = 200;

Cell cell_at(std::string_view text, std::size_t line) {
  return {std::string(trim(text)),
          fmt::format("line {}, entry '{}'", line, input::excerpt(trim(text), 40))};
}

int nesting_of(char sign) { return is_one_of(sign, "([{") ? 1 : is_one_of(sign, ")]}") ? -1 : 0; }

/// At these signs, outside any brackets.
std::vector<std::string> split_outside(std::string_view text, std::string_view signs) {
  std::vector<std::string> parts(1);
  int depth = 0;
  for (const char sign : text) {
    depth += nesting_of(sign);
    if (depth == 0 && is_one_of(sign, signs)) {
      parts.emplace_back();
    } else {
      parts.back() += sign;
    }
  }
  std::erase_if(parts, [](const std::string& part) { return trim(part).empty(); });
  return parts;
}

/// What stands between the first square or curly bracket and its partner.
std::optional<std::string> within_brackets(std::string_view text) {
  const std::size_t open = text.find_first_of("[{");
  // In "2*x[1]" the bracket is an index.
  if (open == std::string_view::npos ||
      (open > 0 && std::isalnum(static_cast<unsigned char>(text[open - 1])) != 0 &&
       std::isdigit(static_cast<unsigned char>(text[0])) != 0))
    return std::nullopt;
  int depth = 0;
  for (std::size_t k = open; k < text.size(); ++k) {
    depth += nesting_of(text[k]);
    if (depth == 0) return std::string(text.substr(open + 1, k - open - 1));
  }
  return std::nullopt;
}

/// A list that is scaled, as in [1 2 1]/4, or transposed.
struct Literal {
  std::string inside;
  std::string before;
  std::string after;
  bool is_transposed = false;
};

std::optional<Literal> literal_in(const std::string& text, std::size_t line) {
  const auto inside = within_brackets(text);
  if (!inside) return std::nullopt;
  const std::size_t open = text.find_first_of("[{");
  const std::string head = text.substr(0, open);
  std::string tail = text.substr(open + inside->size() + 2);
  static const std::regex maker(R"(\s*(?:(.*\*)\s*)?([\w.@{}]*\s*\(?)\s*)");
  std::smatch parts;
  if (head.size() > longest_name || !std::regex_match(head, parts, maker))
    refuse("line {}: '{}' stands before the list; write the entries out", line,
           input::excerpt(head));
  if (parts[2].str().find("reshape") != std::string::npos)
    refuse("line {}: reshape may fill by rows or by columns; write each row in brackets of its own",
           line);
  if (parts[2].str().find('(') != std::string::npos)
    tail.erase(0, std::min(tail.find(')'), tail.size() - 1) + 1);
  Literal literal{*inside, parts[1], std::string(trim(tail))};
  for (const std::string_view mark : {".T", ".'", "'"}) {
    if (!literal.after.starts_with(mark)) continue;
    literal.after.erase(0, mark.size());
    literal.is_transposed = true;
  }
  return literal;
}

std::vector<Cell> row_of(std::string_view text, std::size_t line) {
  const std::vector<std::string> parts = split_outside(text, ",&");
  return map(parts.size() == 1 && text.find(',') == std::string_view::npos
                 ? entries_in(parts[0], false)
                 : parts,
             [&](const std::string& entry) { return cell_at(entry, line); });
}

Matrix<Cell> matrix_of(const Literal& literal, std::size_t line) {
  Matrix<Cell> rows;
  std::string inside = literal.inside;
  const bool is_nested = within_brackets(inside).has_value() && is_one_of(trim(inside)[0], "[{");
  // Without semicolons or commas, it is the lines that are the rows.
  if (inside.find(',') != std::string::npos && inside.find(';') == std::string::npos && !is_nested)
    inside = std::regex_replace(inside, std::regex(",[ \t]{0,200}\n"), ",");
  for (const std::string& part : split_outside(inside, is_nested ? ",;\n" : ";\n")) {
    std::string row = is_nested ? within_brackets(part).value_or(part) : part;
    std::ranges::replace(row, '\n', ' ');
    rows.push_back(row_of(row, line));
  }
  for (std::vector<Cell>& row : rows) {
    for (Cell& cell : row) {
      if (!literal.before.empty() || !literal.after.empty())
        cell.text = fmt::format("{}({}){}", literal.before, cell.text, literal.after);
    }
  }
  const auto is_as_long = [&](std::size_t length) {
    return std::ranges::all_of(rows,
                               [&](const std::vector<Cell>& row) { return row.size() == length; });
  };
  if (rows.empty() || !is_as_long(rows[0].size())) return rows;
  return is_as_long(1) || (literal.is_transposed && rows.size() > 1) ? transpose(rows) : rows;
}

/// Entries with one or two indices, which count from 0 if any is 0.
class Listing {
 public:
  void add(const std::string& name, Indices at, const Cell& value) {
    if (std::ranges::max(at) > max_stages)
      refuse("{}: the index is beyond the limit of {} stages", value.place, max_stages);
    base_ = std::min(base_, std::ranges::min(at));
    if (at.size() == 1) at.insert(at.begin(), no_row);
    if (const auto [old, is_new] = entries_[name].try_emplace({at[0], at[1]}, value);
        !is_new && old->second.text != value.text)
      refuse("{}: this entry of {} was given before, as '{}'; keep one", value.place, name,
             input::excerpt(old->second.text));
  }

  /// Entries that are not listed are 0. A list that is there already stays.
  void add_to(NamedArrays& arrays) const {
    std::size_t size = 0;
    for (const auto& [name, entries] : entries_) {
      for (const auto& [at, value] : entries)
        size =
            std::max({size, at.second + 1 - base_, at.first == no_row ? 0 : at.first + 1 - base_});
    }
    for (const auto& [name, entries] : entries_) {
      const bool is_list = entries.begin()->first.first == no_row;
      Matrix<Cell> all(is_list ? 1 : size, std::vector(size, Cell{"0", name}));
      for (const auto& [at, value] : entries) {
        if (is_list == (at.first == no_row))
          all[is_list ? 0 : at.first - base_][at.second - base_] = value;
      }
      arrays.try_emplace(name, std::move(all));
    }
  }

 private:
  static constexpr std::size_t no_row = max_stages + 1;
  std::map<std::string, std::map<std::pair<std::size_t, std::size_t>, Cell>> entries_;
  std::size_t base_ = 1;
};

/// "b_hat" and "b*" are "bhat".
std::string array_name(const std::string& written) {
  std::string name = input::lower_case(written);
  std::erase(name, '_');
  for (const char* mark : {"*", "^", "'"}) {
    if (name.ends_with(mark)) return name.substr(0, name.find_first_of("*^'")) + "hat";
  }
  return name;
}

class Statements {
 public:
  /// False if it is no assignment.
  bool read(const std::string& text, std::size_t line) {
    const std::size_t equals = text.find('=');
    if (equals > longest_name) return false;  // or there is none
    static const std::regex target(
        R"((?:.*[\s*(&>.])??([A-Za-z]\w*(?:\^?\(?\*\)?|\^|')?)\s*((?:[\[(][\w, ]*[\])])*)\s*[:&]?\s*)");
    const std::string left = text.substr(0, equals);
    std::string value(trim(text.substr(equals + 1)));
    std::smatch parts;
    if (value.empty() || !std::regex_match(left, parts, target)) return false;
    while (value.size() > 1 && is_one_of(value.back(), ",.") &&
           value.find_first_not_of("-0123456789.") != std::string::npos)
      value.pop_back();
    const std::string name = array_name(parts[1]);
    const Indices indices = indices_in(parts[2]);
    if (const auto literal = literal_in(value, line)) {
      keep(name, matrix_of(*literal, line));
    } else if (value.find("zeros") != std::string::npos) {
      return true;
    } else if (!indices.empty()) {
      listing.add(name, indices, cell_at(value, line));
      found.constants[parts[1].str() + fmt::to_string(fmt::join(indices, ""))] =
          cell_at(value, line);
    } else if (const std::vector<Cell> row = row_of(value, line);
               row.size() > 1 && is_coefficient(name)) {
      keep(name, {row});
    } else {
      found.constants[parts[1]] = cell_at(value, line);
      read_run_in_index(name, cell_at(value, line));
    }
    return true;
  }

  NamedValues found;
  Listing listing;

 private:
  /// A Rosenbrock method may have both a matrix C and a list c, or Gamma and gamma.
  void keep(std::string name, Matrix<Cell> rows) {
    const auto old = found.arrays.find(name);
    if ((name == "c" || name == "gamma") && old != found.arrays.end() &&
        (old->second.size() == 1) != (rows.size() == 1))
      name += "'";
    found.arrays[name] = std::move(rows);
  }

  static bool is_coefficient(const std::string& name) {
    return is_one_of(name[0], "abc") || name == "d" || name == "e";
  }

  static Indices indices_in(const std::string& text) {
    static const std::regex number(R"(\b\d{1,4}\b)");
    Indices indices;
    for (std::sregex_iterator at(text.begin(), text.end(), number), end; at != end; ++at)
      indices.push_back(std::stoul(at->str()));
    // a_{21}
    if (indices.size() > 2) indices.clear();
    return indices;
  }

  /// a21, a1110, b3
  void read_run_in_index(const std::string& name, const Cell& value) {
    const std::size_t first = name.find_first_of("0123456789");
    if (first == std::string::npos || name.size() - first > 4 ||
        name.find_first_not_of("0123456789", first) != std::string::npos || !is_coefficient(name))
      return;
    const std::string stem = name.substr(0, first);
    const std::string digits = name.substr(first);
    const std::size_t cut = digits.size() > 2 ? 2 : 1;
    if (stem == "a" && digits.size() > 1) {
      listing.add(stem, {std::stoul(digits.substr(0, cut)), std::stoul(digits.substr(cut))}, value);
    } else if (digits.size() <= 2 && std::stoul(digits) <= max_stages) {
      listing.add(stem, {std::stoul(digits)}, value);
    }
  }
};

/// The rows under a heading such as "k j beta[k,j]". Returns the line after them.
std::size_t take_triples(std::vector<TextLine>& lines, std::size_t k, Listing& listing) {
  static const std::regex heading(
      R"(\s*[a-z]\s+([a-z]\s+)?([A-Za-z_*^]+)\s*[\[(][a-z](\s*,\s*[a-z])?[\])]\s*)");
  std::smatch parts;
  const std::string title = lines[k].text;
  if (title.size() > longest_name || !std::regex_match(title, parts, heading)) return k;
  const std::size_t count = parts[1].matched ? 2 : 1;
  for (lines[k++].text.clear(); k < lines.size(); lines[k++].text.clear()) {
    const std::vector<Cell> row = row_of(lines[k].text, lines[k].number);
    if (row.empty()) continue;
    if (row.size() != count + 1 || std::any_of(row.begin(), row.end() - 1, [](const Cell& index) {
          return index.text.size() > 4 ||
                 index.text.find_first_not_of("0123456789") != std::string::npos;
        })) {
      if (std::isdigit(static_cast<unsigned char>(row[0].text[0])) == 0) break;
      refuse("line {}: a row under '{}' needs {} whole number(s) and then one entry",
             lines[k].number, trim(title), count);
    }
    listing.add(array_name(parts[2]),
                map(index_range(0, count),
                    [&](std::size_t j) { return std::size_t{std::stoul(row[j].text)}; }),
                row.back());
  }
  return k;
}

/// At ';', and at a comma or an "and" that another assignment follows.
std::vector<std::string> statements_in(const std::string& text) {
  std::vector<std::string> statements;
  for (const std::string& part : split_outside(text, ";")) {
    statements.emplace_back();
    for (const std::string& piece : split_outside(part, ",")) {
      const bool has_one = statements.back().find('=') != std::string::npos;
      if (has_one && split_outside(piece, "=").size() > 1) statements.emplace_back();
      statements.back() += (statements.back().empty() ? "" : ",") + piece;
    }
  }
  return statements;
}

const Matrix<Cell>* first_of(const NamedArrays& arrays, std::string_view names, bool is_list) {
  for (const std::string& name : input::split(names, ' ')) {
    const auto found = arrays.find(name);
    if (found != arrays.end() && !found->second.empty() && (found->second.size() == 1) == is_list)
      return &found->second;
  }
  return nullptr;
}

}  // namespace

NamedValues take_named_values(std::vector<TextLine>& lines) {
  Statements statements;
  for (std::size_t k = 0; k < lines.size();) {
    if (const std::size_t next = take_triples(lines, k, statements.listing);
        std::exchange(k, next) != next)
      continue;
    const std::size_t first = k++;
    std::string text = lines[first].text;
    if (text.find('=') == std::string::npos || text.find('|') != std::string::npos) continue;
    int depth = 0;
    for (const char sign : text) depth += nesting_of(sign);
    std::size_t last = first;
    for (; depth > 0 && last + 1 < lines.size() && last < first + 5000; text += lines[last].text) {
      if (const std::size_t dots = text.rfind("...");
          dots != std::string::npos && trim(text).ends_with("...")) {
        text.replace(dots, std::string::npos, " ");
      } else {
        text += '\n';
      }
      for (const char sign : lines[++last].text) depth += nesting_of(sign);
    }
    bool is_used = false;
    for (const std::string& statement :
         depth == 0 ? statements_in(text) : std::vector<std::string>{})
      is_used = statements.read(statement, lines[first].number) || is_used;
    if (!is_used || last == first) continue;  // a single line passes for prose
    for (k = first; k <= last; ++k) lines[k].text.clear();
  }
  statements.listing.add_to(statements.found.arrays);
  return std::move(statements.found);
}

std::optional<WrittenTableau> tableau_from(const NamedArrays& arrays) {
  const auto matrix = [&](std::string_view names) { return first_of(arrays, names, false); };
  const auto list = [&](std::string_view names) {
    const Matrix<Cell>* const found = first_of(arrays, names, true);
    return found != nullptr ? found->front() : std::vector<Cell>{};
  };
  WrittenTableau written;
  if (matrix("alpha") != nullptr && matrix("beta") != nullptr) {
    written.form = WrittenTableau::Form::shu_osher;
    written.cells.A = *matrix("alpha");
    written.slopes = *matrix("beta");
    return written;
  }
  const Matrix<Cell>* a = matrix("a beta b");
  if (a == nullptr && list("a").size() > 1 && !list("b").empty()) {
    written.form = WrittenTableau::Form::low_storage;
    written.cells = {{list("a")}, list("b"), list("c")};
    return written;
  }
  if (a == nullptr) a = first_of(arrays, "a", true);
  // In the older notation the matrix is beta, the nodes are a or alpha, and the weights c.
  const bool is_older = a != nullptr && a == matrix("beta b") && list("b").empty();
  if (a == nullptr || list(is_older ? "c" : "b").empty()) return std::nullopt;
  written.cells = {
      *a, list(is_older ? "c" : "b"), list(is_older ? "a alpha" : "c"),
      list(is_older ? "chat cstar ch" : "b2 bhat bh bstar btilde bt be bembedded bemb d e")};
  const std::array used{"a", "b", "c", "alpha", "beta"};
  const auto others = std::ranges::count_if(
      arrays, [&](const auto& entry) { return std::ranges::count(used, entry.first) == 0; });
  if (others > (written.cells.embedded.empty() ? 0 : 1))
    written.warnings.emplace_back(
        "not all lists are read; name the coefficients A, b and c, and embedded weights b2");
  return written;
}

}  // namespace stagecraft::generator
