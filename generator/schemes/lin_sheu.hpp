// After Lin and Sheu, "Development of a class of multiple time-stepping schemes for
// convection-diffusion equations in two dimensions".
#pragma once
#include <array>
#include <optional>
#include <string>
#include <vector>

#include "generator/schemes/scheme.hpp"

namespace stagecraft::generator {

/// lin-sheu-N is a repair: the implicit two-level Taylor step of order N. lin-sheu-N-explicit is
/// the Taylor step that the paper starts from. lin-sheu-N-printed is what it makes of that, without
/// its correction terms, with which every stage equation would be 0 = 0.
[[nodiscard]] std::optional<Scheme> lin_sheu_scheme(const std::string& name);

/// sum_k left_k h^d u^(d)(x + (k - 1) h) = sum_k right_k u(x + (k - 2) h), with left_1 = 1.
struct CompactRow {
  std::vector<Number> left;
  std::vector<Number> right;
};

/// For the derivative d = 1 or 2: the rows of node 0, of node 1, and of the inner nodes.
[[nodiscard]] std::array<CompactRow, 3> compact_rows(int derivative);

}  // namespace stagecraft::generator
