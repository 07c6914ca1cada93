#pragma once
#include <algorithm>
#include <vector>

#include "generator/algebra/matrix.hpp"

namespace stagecraft::generator {

/// result[i][j] says that stage i is stage j or needs it, directly or through others.
template <class T>
[[nodiscard]] Matrix<bool> dependencies(const Matrix<T>& a) {
  Matrix<bool> needs = map_entries(a, [](const T& entry) { return !is_zero(entry); });
  for (std::size_t k = 0; k < a.size(); ++k) {
    needs[k][k] = true;
    for (std::vector<bool>& row : needs) {
      for (std::size_t j = 0; j < a.size() && row[k]; ++j) row[j] = row[j] || needs[k][j];
    }
  }
  return needs;
}

/// The stages that the result with these weights depends on.
template <class T>
[[nodiscard]] Indices used_stages(const Matrix<T>& a, const std::vector<T>& weights) {
  const Matrix<bool> needs = dependencies(a);
  Indices used = index_range(0, a.size());
  std::erase_if(used, [&](std::size_t j) {
    return std::ranges::none_of(index_range(0, a.size()),
                                [&](std::size_t i) { return !is_zero(weights[i]) && needs[i][j]; });
  });
  return used;
}

/// The diagonal blocks of A's block-triangular form, in an order in which they can be solved.
/// Stages keep their order where they can.
template <class T>
[[nodiscard]] std::vector<Indices> stage_blocks(const Matrix<T>& a) {
  const Matrix<bool> needs = dependencies(a);
  std::vector<Indices> blocks;
  for (Indices waiting = index_range(0, a.size()); !waiting.empty();) {
    const std::size_t next = *std::ranges::find_if(waiting, [&](std::size_t i) {
      return std::ranges::all_of(waiting,
                                 [&](std::size_t j) { return !needs[i][j] || needs[j][i]; });
    });
    const auto in_block = [&](std::size_t j) { return needs[next][j]; };
    std::ranges::copy_if(waiting, std::back_inserter(blocks.emplace_back()), in_block);
    std::erase_if(waiting, in_block);
  }
  return blocks;
}

template <class T>
[[nodiscard]] bool is_implicit(const Matrix<T>& a, const Indices& block) {
  return block.size() > 1 || !is_zero(a[block[0]][block[0]]);
}

}  // namespace stagecraft::generator
