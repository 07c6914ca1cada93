#pragma once
#include <optional>
#include <string>
#include <vector>

#include "generator/schemes/scheme.hpp"

namespace stagecraft::generator {

/// After Donea, Laval, Giuliani and Quartapelle, "Taylor-Galerkin Method for Time-Dependent
/// Transport Problems", and the Padé schemes with a second derivative. Nothing if the name is none
/// of them.
[[nodiscard]] std::optional<Scheme> taylor_galerkin_scheme(const std::string& name);

[[nodiscard]] std::vector<std::string> taylor_galerkin_names();

}  // namespace stagecraft::generator
