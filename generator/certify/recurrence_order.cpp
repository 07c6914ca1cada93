#include "generator/certify/recurrence_order.hpp"

#include <map>

#include "generator/certify/trees.hpp"
#include "generator/schemes/recurrences.hpp"

namespace stagecraft::generator {
namespace {

using Column = std::vector<Number>;

/// Beyond this the trees are too many; only linear multistep methods go so far, and need none.
constexpr int max_recurrence_tree_order = 9;

/// times^power / divisor for the past, and then the stages that follow from their sources.
Column from_exact_past(const Recurrence& r, int power, const Number& divisor,
                       const Column& sources) {
  Column past(r.past, 1 / divisor);
  for (std::size_t j = 0; j < r.past; ++j) {
    for (int k = 0; k < power; ++k) past[j] = past[j] * r.times[j];
  }
  return with_stages(r, past, sources);
}

}  // namespace

LinearError linear_error(const Recurrence& r) {
  const Matrix<Number> series = taylor_coefficients(r, 2 * r.columns() + 2 * r.stages() + 2);
  Number exact = 1;
  std::size_t power = 0;
  while (power + 1 < series.size() && series[power].back() == exact)
    exact = exact / whole<Number>(++power);
  return {std::max(static_cast<int>(power) - 1, 0), exact - series[power].back()};
}

int tree_order(const Recurrence& r, int linear_order) {
  if (r.stages() == 1 || linear_order > max_recurrence_tree_order) return linear_order;
  // Each tree's coefficient in each value, and in its first and second derivative.
  std::vector<std::array<Column, 3>> weights;
  for (int order = 1; order <= linear_order; ++order) {
    for (TreeId id = trees_of_order(order).first; id < trees_of_order(order).last; ++id) {
      const Tree node = tree(id);
      Column first(r.columns(), 1);
      Column second(r.columns(), 0);
      for (std::size_t j = 0; j < r.columns() && id > 0; ++j) {
        const auto& stem = weights[node.left];
        const auto& child = weights[node.right];
        first[j] = stem[1][j] * child[0][j];
        second[j] = stem[2][j] * child[0][j] + stem[1][j] * child[1][j];
      }
      Column sources = times(r.convective, first);
      add_multiple(sources, Number(1), times(r.second, second));
      const Number density = to_rational(node.density);
      weights.push_back({from_exact_past(r, order, density, sources), first, second});
      if (!(weights.back()[0].back() * density == 1)) return order - 1;
    }
  }
  return linear_order;
}

int order_with_diffusion(const Recurrence& r, int limit) {
  std::map<std::string, Column> words{{"", Column(r.columns(), 1)}};  // the last letter acts last
  std::vector<std::string> shorter{""};
  Number factorial = 1;
  for (int order = 1; order <= limit; ++order) {
    factorial = factorial * order;
    std::vector<std::string> longer;
    for (std::size_t k = 0; k < 2 * shorter.size(); ++k) {
      const std::string& word = longer.emplace_back(shorter[k / 2] + "CD"[k % 2]);
      Column sources = times(k % 2 == 0 ? r.convective : r.diffusive, words[shorter[k / 2]]);
      if (word.ends_with("CC"))
        add_multiple(sources, Number(1), times(r.second, words[word.substr(0, word.size() - 2)]));
      words[word] = from_exact_past(r, order, factorial, sources);
      if (!(words[word].back() * factorial == 1)) return order - 1;
    }
    shorter = std::move(longer);
  }
  return limit;
}

}  // namespace stagecraft::generator
