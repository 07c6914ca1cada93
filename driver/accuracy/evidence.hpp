// What the solutions of runs show of their errors.
#pragma once
#include <span>

#include "driver/accuracy/box_cuts.hpp"
#include "runtime/output/vtk.hpp"

namespace stagecraft::driver {

/// A run's solution at some of its output times.
struct Snapshots {
  std::vector<runtime::BoxAxis> box;  ///< of cubes; empty if the mesh is from a file
  runtime::Space space;
  std::vector<runtime::Frame> frames = {};
};

struct Difference {
  double size = 0;
  runtime::Point place{};
};

/// The largest at the finer run's nodes, by field and frame. A mesh from a file must be the same.
[[nodiscard]] std::vector<std::vector<Difference>> differences(const Snapshots& coarse,
                                                               const Snapshots& fine);

/// What the cells of a box cannot hold of one field: the first Legendre term beyond their degree,
/// foretold from the decay of the last four. The function's value at a node is u[dof * stride].
[[nodiscard]] ByStretch tails(const BoxCuts& cuts, const runtime::Space& space,
                              std::span<const double> u, std::size_t stride);

}  // namespace stagecraft::driver
