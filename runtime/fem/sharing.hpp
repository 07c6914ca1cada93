#pragma once
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace stagecraft::runtime {

/// On ranks, a degree of freedom has a copy wherever a cell touches it, and one of these is its
/// owner. The two ends of a periodic link are copies too. In one process this is empty, and does
/// nothing. A vector may have any number of values at each degree of freedom, side by side.
struct Sharing {
  std::vector<bool> is_own = {};
  std::vector<std::size_t> copies = {};  ///< those that are not owners
  std::vector<std::int64_t> names = {};  ///< the same in all copies, whatever the ranks are
  std::size_t whole_size = 0;            ///< the owners on all ranks
  std::function<void(std::span<double>)> exchange = {};  ///< does the work of `add`

  [[nodiscard]] bool owns(std::size_t dof) const { return is_own.empty() || is_own[dof]; }

  /// All copies of a value become their sum.
  void add(std::span<double> values) const {
    if (exchange) exchange(values);
  }
  /// Sets them to 0, so that a sum counts each value once.
  void drop_copies(std::span<double> values) const;
  void take_owners(std::span<double> values) const;

  /// These, and those of which another copy is listed.
  [[nodiscard]] std::vector<std::size_t> with_copies(std::vector<std::size_t> dofs) const;
  /// Over the owners on this rank.
  [[nodiscard]] double own_dot(std::span<const double> a, std::span<const double> b) const;
};

}  // namespace stagecraft::runtime
