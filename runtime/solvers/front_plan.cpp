#include "runtime/solvers/front_plan.hpp"

#include <algorithm>
#include <utility>

namespace stagecraft::runtime {
namespace {

/// An entry joins the front of the earlier of its row and column, which are places in the order.
void sort_entries(const Pattern& pattern, FrontPlan& plan) {
  std::vector<int> place(pattern.rows());
  std::vector<std::size_t> owner(pattern.rows());
  for (std::size_t f = 0; f < plan.fronts.size(); ++f) {
    for (std::size_t k = plan.fronts[f].first; k < plan.fronts[f].first + plan.fronts[f].pivots;
         ++k) {
      place[index(plan.order[k])] = static_cast<int>(k);
      owner[index(plan.order[k])] = f;
    }
  }
  std::vector<std::size_t> next(plan.fronts.size() + 1);
  for (std::size_t i = 0; i < pattern.rows(); ++i) {
    for (const int j : pattern.row(i)) ++next[std::min(owner[i], owner[index(j)]) + 1];
  }
  for (std::size_t f = 0; f < plan.fronts.size(); ++f)
    plan.fronts[f].entries_end = next[f + 1] += next[f];
  plan.entries.resize(pattern.columns.size());
  int source = 0;
  for (std::size_t i = 0; i < pattern.rows(); ++i) {
    for (const int j : pattern.row(i))
      plan.entries[next[std::min(owner[i], owner[index(j)])]++] = {source++, place[i],
                                                                   place[index(j)]};
  }
}

/// Sets `local` to where each of the front's unknowns stands in it.
void find_border(const FrontPlan& plan, std::span<const FrontPlan::Entry> entries,
                 FrontPlan::Front& front, std::vector<int>& local) {
  const int seen = -1 - static_cast<int>(front.first);
  const auto add = [&](int k) {
    if (index(k) >= front.first + front.pivots && std::exchange(local[index(k)], seen) != seen)
      front.border.push_back(k);
  };
  for (const std::size_t child : front.children)
    std::ranges::for_each(plan.fronts[child].border, add);
  for (const FrontPlan::Entry& entry : entries) add(std::max(entry.row, entry.column));
  std::ranges::sort(front.border);
  for (std::size_t k = 0; k < front.size(); ++k)
    local[k < front.pivots ? front.first + k : index(front.border[k - front.pivots])] =
        static_cast<int>(k);
}

std::vector<FrontPlan::Run> runs_of(const std::vector<int>& border, const std::vector<int>& local) {
  std::vector<FrontPlan::Run> runs;
  for (std::size_t k = 0; k < border.size(); ++k) {
    const int to = local[index(border[k])];
    if (runs.empty() || runs.back().to + runs.back().size != to)
      runs.push_back({static_cast<int>(k), to, 0});
    ++runs.back().size;
  }
  return runs;
}

}  // namespace

FrontPlan::FrontPlan(const Pattern& pattern, Dissection dissection)
    : order(std::move(dissection.order)) {
  std::vector<std::size_t> roots;
  for (const Dissection::Part& part : dissection.parts) {
    fronts.push_back({.first = index(part.first),
                      .pivots = index(part.size),
                      .children = {roots.end() - part.children, roots.end()}});
    roots.resize(roots.size() - index(part.children));
    roots.push_back(fronts.size() - 1);
  }
  sort_entries(pattern, *this);
  std::vector<int> local(order.size());
  std::size_t begin = 0;
  std::size_t stack = 0;
  for (Front& front : fronts) {
    const std::span own = std::span(entries)
                              .first(front.entries_end)
                              .subspan(std::exchange(begin, front.entries_end));
    find_border(*this, own, front, local);
    for (Entry& entry : own)
      entry = {entry.source, local[index(entry.row)], local[index(entry.column)]};
    for (const std::size_t child : front.children) {
      fronts[child].runs = runs_of(fronts[child].border, local);
      stack -= fronts[child].border.size() * fronts[child].border.size();
    }
    stack_size = std::max(stack_size, stack += front.border.size() * front.border.size());
    widest = std::max(widest, front.size());
    for (std::size_t done = 0; done < front.pivots; done += panel) {
      const std::size_t pivots = std::min(panel, front.pivots - done);
      lower_size += pivots * (front.size() - done - pivots);
      upper_size += pivots * (front.size() - done);
    }
  }
}

}  // namespace stagecraft::runtime
