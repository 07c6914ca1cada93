#pragma once
#include <memory>

#include "runtime/discretization/problem.hpp"
#include "runtime/fem/space.hpp"
#include "runtime/petsc/world.hpp"

namespace stagecraft::runtime {

/// The space on this rank's part of the mesh, with its sharing. Discontinuous elements share the
/// cells behind the faces between two parts, and one of the two ranks has each such face.
struct SharedSpace {
  Space space;
  std::shared_ptr<const Star> copies =
      {};                            ///< its leaves are the copies, and its roots their owners
  std::vector<bool> is_shared = {};  ///< it is a copy, or has one

  [[nodiscard]] std::size_t width_of(std::size_t values) const { return values / space.size(); }
};

[[nodiscard]] SharedSpace shared_space(const Problem& problem);

}  // namespace stagecraft::runtime
