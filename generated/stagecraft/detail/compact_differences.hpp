// Made by stagecraft 0.1.0. Do not edit.
// Command: cmake --build build --target regenerate
#pragma once
#include <stagecraft/detail/stage_plan.hpp>

namespace stagecraft::detail {

/// The rows of node 0, of node 1 and of an inner node j. Three weights on h^d u^(d) at j - 1 to
/// j + 1 equal six weights on u at j - 2 to j + 3.
struct CompactDifferences {
  template <class Real>
  static constexpr detail::FixedTable<Real, 3, 9> first{{
      {0, 1, 2, 0, 0, detail::ratio<Real>(-5, 2), 2, detail::ratio<Real>(1, 2), 0},
      {
        detail::ratio<Real>(1, 6),
        1,
        detail::ratio<Real>(1, 2),
        0,
        detail::ratio<Real>(-5, 9),
        detail::ratio<Real>(-1, 2),
        1,
        detail::ratio<Real>(1, 18),
        0,
      },
      {
        detail::ratio<Real>(1, 3),
        1,
        detail::ratio<Real>(1, 3),
        detail::ratio<Real>(-1, 36),
        detail::ratio<Real>(-7, 9),
        0,
        detail::ratio<Real>(7, 9),
        detail::ratio<Real>(1, 36),
        0,
      },
  }};
  template <class Real>
  static constexpr detail::FixedTable<Real, 3, 9> second{{
      {0, 1, 11, 0, 0, 13, -27, 15, -1},
      {
        detail::ratio<Real>(1, 10),
        1,
        detail::ratio<Real>(1, 10),
        0,
        detail::ratio<Real>(6, 5),
        detail::ratio<Real>(-12, 5),
        detail::ratio<Real>(6, 5),
        0,
        0,
      },
      {
        detail::ratio<Real>(2, 11),
        1,
        detail::ratio<Real>(2, 11),
        detail::ratio<Real>(3, 44),
        detail::ratio<Real>(12, 11),
        detail::ratio<Real>(-51, 22),
        detail::ratio<Real>(12, 11),
        detail::ratio<Real>(3, 44),
        0,
      },
  }};
};

}  // namespace stagecraft::detail
