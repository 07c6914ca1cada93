#pragma once
#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace stagecraft::runtime {

/// Numbers edges, faces or cells, each known by up to `most` vertices in any order. A set is filed
/// under its least vertex, so that neighbours in the mesh are neighbours in memory: a hash table
/// would spend its time in cache misses.
template <std::size_t most>
class VertexSets {
 public:
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
  using Set = std::array<std::uint32_t, most>;  ///< rising, and filled up with `none`

  template <class Range, class Vertex>
  [[nodiscard]] static Set set_of(const Range& range, Vertex vertex) {
    Set set;
    set.fill(none);
    std::size_t count = 0;
    for (const auto& item : range) {
      set.at(count) = static_cast<std::uint32_t>(vertex(item));
      for (std::size_t k = count++; k > 0 && set[k] < set[k - 1]; --k)
        std::swap(set[k], set[k - 1]);
    }
    return set;
  }

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] const Set& operator[](std::size_t number) const { return entries_[number].set; }

  [[nodiscard]] std::optional<std::size_t> find(const Set& set) const {
    std::uint32_t at = set[0] < newest_.size() ? newest_[set[0]] : none;
    while (at != none && entries_[at].set != set) at = entries_[at].older;
    return at == none ? std::nullopt : std::optional<std::size_t>(at);
  }

  /// Its number, and whether it is new.
  std::pair<std::size_t, bool> insert(const Set& set) {
    if (const auto number = find(set)) return {*number, false};
    if (newest_.size() <= set[0]) newest_.resize(set[0] + std::size_t{1}, none);
    entries_.push_back({set, std::exchange(newest_[set[0]], static_cast<std::uint32_t>(size()))});
    return {size() - 1, true};
  }

  /// The number of the set that a periodic link maps this one onto.
  template <class Link>
  [[nodiscard]] std::optional<std::size_t> image(std::size_t number, const Link& link) const {
    const Set& set = (*this)[number];
    const auto is_linked = [&](std::uint32_t vertex) {
      return vertex == none || link.contains(vertex);
    };
    if (!std::ranges::all_of(set, is_linked)) return std::nullopt;
    return find(
        set_of(set, [&](std::uint32_t vertex) { return vertex == none ? none : link.at(vertex); }));
  }

 private:
  struct Entry {
    Set set;
    std::uint32_t older;
  };
  std::vector<std::uint32_t> newest_;  ///< by least vertex
  std::vector<Entry> entries_;
};

}  // namespace stagecraft::runtime
