#pragma once
#include <string>
#include <vector>

#include "generator/reading/written_tableau.hpp"

namespace stagecraft::generator {

/// The scheme in the text of a tableau file, JSON or a Butcher array, or the two halves of an IMEX
/// pair, named `name`-explicit and `name`-implicit.
/// @throws InputError with the place, the cause and the remedy.
[[nodiscard]] std::vector<Scheme> parse_tableau_file(const std::string& pasted,
                                                     const std::string& name);

}  // namespace stagecraft::generator
