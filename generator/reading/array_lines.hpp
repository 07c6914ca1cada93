#pragma once
#include <string>
#include <vector>

#include "generator/reading/written_tableau.hpp"

namespace stagecraft::generator {

/// One row of a Butcher array as text. A cell that was left blank between separators has no text.
struct ArrayRow {
  std::size_t line = 0;
  bool has_bar = false;
  bool below_rule = false;
  bool tabbed = false;
  std::vector<Cell> left = {};  ///< before the bar
  std::vector<Cell> cells = {};
};

struct ArrayLines {
  std::string title;
  std::vector<ArrayRow> rows;
};

/// Cuts typed or pasted text into rows and cells, without its comments, rules and LaTeX.
/// @throws InputError for a decimal comma.
[[nodiscard]] ArrayLines read_array_lines(const std::string& text);

}  // namespace stagecraft::generator
