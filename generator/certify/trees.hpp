#pragma once
#include <cstddef>
#include <cstdint>
#include <string>

namespace stagecraft::generator {

/// Rooted trees are numbered by rising order; 0 is the single node.
using TreeId = std::uint32_t;

/// Every tree but the single node is `left` with `right`, its highest-numbered child, hung from
/// the root.
struct Tree {
  int order = 1;
  TreeId left = 0;
  TreeId right = 0;
  int repeats = 0;      ///< how many children equal `right`
  double density = 1;   ///< gamma
  double symmetry = 1;  ///< sigma
};

/// The trees of one order are first, first + 1, ..., last - 1.
struct TreeRange {
  TreeId first = 0;
  TreeId last = 0;
};

/// There are a million trees up to this order, and gamma is still exact in a double.
inline constexpr int max_tree_order = 17;

[[nodiscard]] TreeRange trees_of_order(int order);
[[nodiscard]] Tree tree(TreeId id);

/// The tree that `stem` becomes with `child` hung from its root.
[[nodiscard]] TreeId graft(TreeId stem, TreeId child);

/// Butcher's bracket notation, "[τ^2,[τ]]".
[[nodiscard]] std::string tree_text(TreeId id);
/// The elementary weight, with * for the stagewise product: "b·(c^2*Ac)".
[[nodiscard]] std::string weight_text(TreeId id);

}  // namespace stagecraft::generator
