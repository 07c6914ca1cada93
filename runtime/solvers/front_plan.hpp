#pragma once
#include <vector>

#include "runtime/solvers/dissection.hpp"
#include "runtime/solvers/pages.hpp"
#include "runtime/solvers/pool.hpp"

namespace stagecraft::runtime {

/// All that a multifrontal factorization needs to know before it sees a value. A front is the dense
/// matrix of one part's unknowns, and then of its border: the later unknowns that they are coupled
/// to.
struct FrontPlan {
  /// Pivots are eliminated so many at a time.
  static constexpr std::size_t panel = 16;

  /// So many unknowns of a border follow one another in the parent's front too.
  struct Run {
    int from = 0;
    int to = 0;
    int size = 0;
  };
  struct Entry {
    int source = 0;  ///< among the matrix's values
    int row = 0;
    int column = 0;
  };
  struct Front {
    std::size_t first = 0;  ///< in `order`
    std::size_t pivots = 0;
    std::vector<int> border = {};  ///< rising places in `order`
    std::vector<Run> runs = {};
    std::vector<std::size_t> children = {};
    std::size_t entries_end = 0;

    [[nodiscard]] std::size_t size() const { return pivots + border.size(); }
  };

  std::vector<int> order;
  std::vector<Front> fronts;  ///< each after its children
  std::vector<Entry> entries;
  // Counts of numbers.
  std::size_t lower_size = 0;
  std::size_t upper_size = 0;  ///< with the pivot blocks
  std::size_t stack_size = 0;
  std::size_t widest = 0;
  mutable std::array<Pool<Pages>, 2> work;  ///< for real and for complex fronts

  FrontPlan(const Pattern& pattern, Dissection dissection);
};

}  // namespace stagecraft::runtime
