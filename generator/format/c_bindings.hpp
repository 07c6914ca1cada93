#pragma once
#include "generator/format/kernel_header.hpp"

namespace stagecraft::generator {

/// A header, its C++ source and a Fortran module, for the function that makes this scheme's
/// stepper.
/// @throws InputError if the scheme needs more of a system than the C interface has.
[[nodiscard]] std::vector<GeneratedFile> c_bindings(const Scheme& scheme);

}  // namespace stagecraft::generator
