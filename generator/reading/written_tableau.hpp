#pragma once
#include <string>
#include <string_view>
#include <vector>

#include "generator/schemes/scheme.hpp"

namespace stagecraft::generator {

/// The text of one entry, and where it stands, for messages.
struct Cell {
  std::string text;
  std::string place;
};

/// A tableau as a file gives it: rows of A may be short, and c may be missing.
struct WrittenTableau {
  std::string part;  ///< "explicit" or "implicit" in an IMEX pair, else empty
  std::string label;
  Tableau<Cell> cells;
  std::vector<std::string> warnings = {};
};

struct WrittenMultistep {
  std::string label;
  std::vector<Cell> alpha;
  std::vector<Cell> beta;
};

/// Nothing unless it is an object with "alpha" and no "A".
[[nodiscard]] std::optional<WrittenMultistep> parse_multistep_json(const std::string& text);

/// One tableau, or the two halves of an IMEX pair, the explicit one first.
/// Takes an object with A, b and optionally c, b2 and label; an object with such objects under
/// "explicit" and "implicit"; or what `derive` writes.
[[nodiscard]] std::vector<WrittenTableau> parse_tableau_json(const std::string& text);

/// A Butcher array as plain text, with or without its rules, its c column and its trailing zeros.
[[nodiscard]] WrittenTableau parse_butcher_array(const std::string& text);

}  // namespace stagecraft::generator
