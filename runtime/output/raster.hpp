#pragma once
#include <array>
#include <vector>

#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

/// Pixels over a rectangle that lies along two axes; in three dimensions, at `level` on the third.
struct Window {
  std::array<std::size_t, 2> axes{0, 1};
  std::array<double, 2> low{};
  std::array<double, 2> high{};
  std::array<std::size_t, 2> pixels{};
  double level = 0;
};

/// The centre of each pixel, by rows from the lowest; nothing outside the mesh. A cell is followed
/// to within a pixel or so.
[[nodiscard]] std::vector<std::optional<CellPoint>> rasterize(const Space& space,
                                                              const Window& window);

}  // namespace stagecraft::runtime
