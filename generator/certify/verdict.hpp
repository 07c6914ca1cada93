#pragma once
#include <complex>
#include <optional>
#include <string>

namespace stagecraft::generator {

/// Whether a property holds, and if not, what shows it.
struct Verdict {
  bool holds = true;
  std::string witness = {};
  std::optional<std::complex<double>> point = {};  ///< the witness, where it is a value of z
};

}  // namespace stagecraft::generator
