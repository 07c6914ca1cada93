#pragma once
#include <span>
#include <vector>

#include "runtime/mesh/mesh.hpp"
#include "runtime/solvers/sparse_matrix.hpp"

namespace stagecraft::runtime {

/// An order of elimination, after George, "Nested dissection of a regular finite element mesh".
struct Dissection {
  /// A separator, or a part that is too small to cut.
  struct Part {
    int first = 0;  ///< in `order`
    int size = 0;
    int children = 0;
  };
  std::vector<int> order;
  std::vector<Part> parts;  ///< each after its children

  /// Roughly how many numbers the factors will hold.
  [[nodiscard]] double fill() const;
};

/// Cuts along the axes, where the separator is smallest. That is some ten times quicker than a
/// graph partitioner, which would take longer than the factorization. Each point has the same
/// number of consecutive unknowns, and the pattern is symmetric.
[[nodiscard]] Dissection dissect(const Pattern& pattern, std::span<const Point> points);

}  // namespace stagecraft::runtime
