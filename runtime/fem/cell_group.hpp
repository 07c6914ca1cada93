#pragma once
#include <array>
#include <cstddef>

namespace stagecraft::runtime {

/// Cells of high degree are worked on so many at a time, which keeps their values in the cache.
inline constexpr std::size_t group_size = 8;

/// One number for each cell of a group.
template <class Real>
struct alignas(group_size * sizeof(Real)) GroupOf : std::array<Real, group_size> {};
using Group = GroupOf<double>;

[[nodiscard]] constexpr std::size_t groups_for(std::size_t cells) {
  return (cells + group_size - 1) / group_size;
}

/// A quantity at each point of a group's cells. With no data it is 0.
struct PointValues {
  const Group* data = nullptr;
  std::size_t stride = 1;  ///< 0 if it is the same at all points
};

}  // namespace stagecraft::runtime
