#pragma once
#include <vector>

#include "runtime/mesh/mesh.hpp"
#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {

/// An order of the unknowns of a line, or of a ring, in which the entries lie near the diagonal.
struct BandPlan {
  std::vector<int> order;
  bool is_natural = false;          ///< the order changes nothing
  std::size_t reach = 0;            ///< the diagonals on each side
  std::vector<std::size_t> places;  ///< of each of the matrix's values, in the band by rows

  /// Each point has the same number of consecutive unknowns.
  BandPlan(const Pattern& pattern, std::span<const Point> points);
};

/// It does not pivot; the caller must check the residual.
template <class Scalar>
[[nodiscard]] std::unique_ptr<SparseLu<Scalar>> band_lu(std::shared_ptr<const BandPlan> plan);

}  // namespace stagecraft::runtime
