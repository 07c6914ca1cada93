#pragma once
#include <vector>

#include "runtime/mesh/mesh.hpp"

namespace stagecraft::runtime {

struct BoxAxis {
  double low = 0;
  double high = 1;
  std::size_t cells = 1;
  bool periodic = false;
};

/// A uniform mesh with the boundaries left and right, bottom and top, back and front, but none on a
/// periodic axis. Simplices split each cube along its rising diagonal.
[[nodiscard]] Mesh box_mesh(const std::vector<BoxAxis>& axes, CellShape shape);

}  // namespace stagecraft::runtime
