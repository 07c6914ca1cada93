#include "generator/certify/trees.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "generator/algebra/number.hpp"

namespace stagecraft::generator {
namespace {

/// Grown on demand. Within an order, trees are sorted by (right, left).
struct Forest {
  std::vector<Tree> trees{Tree{}};
  std::vector<TreeRange> by_order{{}, {0, 1}};
};

Forest& forest() {
  static Forest all;
  return all;
}

void grow(Forest& all) {
  const std::size_t order = all.by_order.size();
  const auto first = static_cast<TreeId>(all.trees.size());
  for (TreeId right = 0; right < first; ++right) {
    const Tree child = all.trees[right];
    const TreeRange stems = all.by_order[order - static_cast<std::size_t>(child.order)];
    for (TreeId left = stems.first; left < stems.last && all.trees[left].right <= right; ++left) {
      const Tree stem = all.trees[left];
      const int repeats = stem.right == right ? stem.repeats + 1 : 1;
      all.trees.push_back({static_cast<int>(order), left, right, repeats,
                           stem.density / stem.order * static_cast<double>(order) * child.density,
                           stem.symmetry * child.symmetry * repeats});
    }
  }
  all.by_order.push_back({first, static_cast<TreeId>(all.trees.size())});
}

/// The children's texts, each with its count as a power.
template <class ChildText>
std::string children_text(TreeId id, const char* separator, ChildText child_text) {
  std::string text;
  while (id != 0) {
    const Tree node = tree(id);
    text.insert(0, power_text(child_text(node.right, node.repeats),
                              static_cast<std::size_t>(node.repeats)) +
                       (text.empty() ? "" : separator));
    for (int k = 0; k < node.repeats; ++k) id = tree(id).left;
  }
  return text;
}

std::string vector_text(TreeId id) {
  if (id == 0) return "1";
  const std::string text = children_text(id, "*", [](TreeId child, int repeats) -> std::string {
    if (child == 0) return "c";
    return repeats > 1 ? "(A" + vector_text(child) + ")" : "A" + vector_text(child);
  });
  return tree(id).left == 0 ? text : "(" + text + ")";
}

}  // namespace

TreeRange trees_of_order(int order) {
  const auto index = static_cast<std::size_t>(order);
  while (forest().by_order.size() <= index) grow(forest());
  return forest().by_order[index];
}

Tree tree(TreeId id) {
  while (forest().trees.size() <= id) grow(forest());
  return forest().trees[id];
}

TreeId graft(TreeId stem, TreeId child) {
  const Tree base = tree(stem);
  if (base.right > child) return graft(graft(base.left, child), base.right);
  const TreeRange range = trees_of_order(base.order + tree(child).order);
  const auto begin = forest().trees.begin();
  const auto found =
      std::ranges::lower_bound(begin + range.first, begin + range.last, std::pair(child, stem), {},
                               [](const Tree& t) { return std::pair(t.right, t.left); });
  return static_cast<TreeId>(found - begin);
}

std::string tree_text(TreeId id) {
  if (id == 0) return "τ";
  return "[" + children_text(id, ",", [](TreeId child, int) { return tree_text(child); }) + "]";
}

std::string weight_text(TreeId id) { return "b·" + vector_text(id); }

}  // namespace stagecraft::generator
