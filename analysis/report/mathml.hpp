#pragma once
#include <string>
#include <vector>

#include "analysis/report/page.hpp"

namespace stagecraft::analysis {

/// A scheme's coefficients, each a formula such as "1/4-sqrt(3)/6".
struct Formulas {
  std::string title;  ///< plain text
  TextRows stages;    ///< c, then the row of A
  TextRows weights;
  std::string numerator;
  std::string denominator;
  TextRows increment_a = {};
  std::vector<std::string> increment_f = {};
};

/// The Butcher array, R(z), and A and F where there are any.
[[nodiscard]] std::string typeset(const Formulas& formulas);

}  // namespace stagecraft::analysis
