#pragma once
#include <functional>
#include <vector>

#include "runtime/mesh/mesh.hpp"

namespace stagecraft::runtime {

inline constexpr std::array<const char*, 6> box_side_names{"left", "right", "bottom",
                                                           "top",  "back",  "front"};

struct BoxAxis {
  double low = 0;
  double high = 1;
  std::size_t cells = 1;
  bool periodic = false;
  /// Where the cells meet, from 0 at `low` to 1 at `high`. Empty if they are equal.
  std::vector<double> shares = {};

  /// Of vertex k, from 0 to `cells`.
  [[nodiscard]] double position(std::size_t k) const;
  [[nodiscard]] double least_width() const;
};

/// The cell that holds x, or the nearest.
[[nodiscard]] std::size_t cell_at(const BoxAxis& axis, double x);

/// Each cell cut in two.
[[nodiscard]] BoxAxis halved(BoxAxis axis);

/// Shares for widths that grow evenly from the first cell to the last, which is `ratio` times as
/// wide.
[[nodiscard]] std::vector<double> geometric_shares(std::size_t cells, double ratio);

/// Shares for widths in proportion to a positive function, which `widths` gives at some shares.
[[nodiscard]] std::vector<double> shares_with_widths(
    std::size_t cells,
    const std::function<std::vector<double>(const std::vector<double>&)>& widths);

/// A mesh with the boundaries left and right, bottom and top, back and front, but none on a
/// periodic axis. Simplices split each cube along its rising diagonal.
[[nodiscard]] Mesh box_mesh(const std::vector<BoxAxis>& axes, CellShape shape);

/// One rank's part of that mesh: a smaller box, which it makes alone. There must be a cube for
/// each.
[[nodiscard]] Mesh box_part(const std::vector<BoxAxis>& axes, CellShape shape, const Ranks& ranks);

}  // namespace stagecraft::runtime
