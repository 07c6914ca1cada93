#include "runtime/solvers/skeleton.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace stagecraft::runtime {
namespace {

void number_borders(const CellLayout& layout, const std::vector<bool>& is_prescribed,
                    Skeleton& skeleton) {
  std::vector<int> numbers(is_prescribed.size(), -1);
  for (std::size_t group = 0; group < layout.groups(); ++group) {
    for (std::size_t lane = 0; lane < layout.counts[group]; ++lane) {
      for (std::size_t k = layout.inner; k < layout.size; ++k) {
        const int unknown = layout.of(group)[k][lane];
        if (is_prescribed[index(unknown)] || numbers[index(unknown)] >= 0) continue;
        numbers[index(unknown)] = static_cast<int>(skeleton.unknowns.size());
        skeleton.unknowns.push_back(unknown);
      }
    }
  }
  const auto left_out = static_cast<int>(skeleton.unknowns.size());
  std::ranges::replace(numbers, -1, left_out);
  for (std::size_t group = 0; group < layout.groups(); ++group) {
    for (std::size_t k = layout.inner; k < layout.size; ++k) {
      GroupOf<int>& rows = skeleton.rows.emplace_back();
      for (std::size_t lane = 0; lane < group_size; ++lane)
        rows[lane] =
            lane < layout.counts[group] ? numbers[index(layout.of(group)[k][lane])] : left_out;
    }
  }
}

}  // namespace

Skeleton::Skeleton(const CellLayout& layout, const std::vector<bool>& is_prescribed) {
  number_borders(layout, is_prescribed, *this);
  const std::size_t size = unknowns.size();
  const std::size_t border = layout.size - layout.inner;
  // Where each unknown stands in `rows`, counted in lanes.
  const auto row_at = [&](std::size_t use) {
    return index(rows[use / group_size][use % group_size]);
  };
  std::vector<std::size_t> starts(size + 3);
  std::vector<std::size_t> uses(rows.size() * group_size);
  for (std::size_t use = 0; use < uses.size(); ++use) ++starts[row_at(use) + 2];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (std::size_t use = 0; use < uses.size(); ++use) uses[starts[row_at(use) + 1]++] = use;

  places.assign(rows.size() * border, {{-1, -1, -1, -1, -1, -1, -1, -1}});
  pattern.resize(std::ssize(unknowns), std::ssize(unknowns));
  pattern.reserve(static_cast<Eigen::Index>(starts[size] * border));
  std::vector<std::size_t> last_row(size + 1, size);
  std::vector<int> entries(size + 1, -1);  // by column, in the present row
  std::vector<int> columns;
  for (std::size_t row = 0; row < size; ++row) {
    const auto for_each_coupling = [&](auto visit) {
      for (std::size_t k = starts[row]; k < starts[row + 1]; ++k) {
        const std::size_t own = uses[k] / group_size;
        const std::size_t lane = uses[k] % group_size;
        const GroupOf<int>* const others = &rows[own - own % border];
        for (std::size_t j = 0; j < border; ++j)
          visit(index(others[j][lane]), places[own * border + j][lane]);
      }
    };
    columns.clear();
    last_row[size] = row;
    for_each_coupling([&](std::size_t column, int&) {
      if (std::exchange(last_row[column], row) != row) columns.push_back(static_cast<int>(column));
    });
    std::ranges::sort(columns);
    pattern.startVec(static_cast<Eigen::Index>(row));
    for (const int column : columns) {
      entries[index(column)] = static_cast<int>(pattern.data().size());
      pattern.insertBack(static_cast<Eigen::Index>(row), column) = 0;
    }
    for_each_coupling([&](std::size_t column, int& place) { place = entries[column]; });
  }
  pattern.finalize();
}

}  // namespace stagecraft::runtime
