#include "runtime/solvers/dissection.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace stagecraft::runtime {
namespace {

class Dissector {
 public:
  Dissector(const Pattern& pattern, std::span<const Point> points)
      : pattern_(pattern), is_separator_(pattern.rows()) {
    const std::size_t n = pattern.rows();
    for (std::size_t axis = 0; axis < 3; ++axis) {
      if (axis > 0 &&
          std::ranges::all_of(points, [&](const Point& p) { return p[axis] == points[0][axis]; }))
        continue;
      std::vector<Reach>& reach = axes_.emplace_back(n);
      for (std::size_t k = 0; k < n; ++k)
        reach[k].at = reach[k].low = reach[k].high = points[k / (n / points.size())][axis];
      for (std::size_t k = 0; k < n; ++k) {
        for (const int other : pattern.row(k)) {
          reach[k].low = std::min(reach[k].low, reach[index(other)].at);
          reach[k].high = std::max(reach[k].high, reach[index(other)].at);
        }
      }
    }
    result.order.resize(n);
    std::iota(result.order.begin(), result.order.end(), 0);
    divide(result.order);
  }

  Dissection result;

 private:
  static constexpr std::size_t largest_uncut = 16;

  /// Of an unknown and of its neighbours, along one axis.
  struct Reach {
    double at, low, high;
  };
  struct Cut {
    const Reach* axis = nullptr;
    double at = 0;
    bool takes_upper = false;  ///< the side that gives up the separator
    double cost = std::numeric_limits<double>::max();

    [[nodiscard]] bool is_lower(int k) const { return axis[k].at < at; }
  };

  [[nodiscard]] bool touches(const Cut& cut, int k) const {
    const Reach& own = cut.axis[k];
    if (!(own.low < cut.at && cut.at <= own.high)) return false;
    return std::ranges::any_of(pattern_.row(index(k)), [&](int other) {
      return !is_separator_[index(other)] && cut.is_lower(other) != cut.is_lower(k);
    });
  }

  /// Keeps, of those on one side that touch a cut, the ones with a neighbour further on their own
  /// side. The rest can join the other side. So between cells of high degree only their common
  /// sides are left, and a cell's inner unknowns stay together.
  void thin(const Cut& cut, std::vector<int>& touching) {
    for (const int k : touching) is_separator_[index(k)] = true;
    const auto is_needed = [&](int k) {
      return std::ranges::any_of(pattern_.row(index(k)), [&](int other) {
        return !is_separator_[index(other)] && cut.is_lower(other) == cut.is_lower(k);
      });
    };
    const auto kept = std::ranges::partition(touching, is_needed).begin();
    for (const int k : touching) is_separator_[index(k)] = false;
    touching.erase(kept, touching.end());
  }

  /// Through the median, of a sample if there are many.
  Cut cut_along(const std::vector<Reach>& axis, std::span<const int> part) {
    sample_.clear();
    for (std::size_t k = 0; k < part.size(); k += (part.size() / 2048) | 1)
      sample_.push_back(axis[index(part[k])].at);
    const auto [low, high] = std::ranges::minmax(sample_);
    const auto median = sample_.begin() + std::ssize(sample_) / 2;
    std::ranges::nth_element(sample_, median);
    const double hair = 1e-7 * (high - low);  // a line of nodes stays whole despite rounding
    Cut cut{axis.data(), *median - hair > low ? *median - hair : *median + hair};
    if (!(low < cut.at && cut.at <= high)) return {};
    std::array<std::size_t, 2> sizes{};
    for (std::vector<int>& list : touching_) list.clear();
    for (const int k : part) {
      const std::size_t side = cut.is_lower(k) ? 0 : 1;
      ++sizes[side];
      if (touches(cut, k)) touching_[side].push_back(k);
    }
    for (const std::size_t side : {1U, 0U}) {
      const std::size_t untouched = sizes[side] - touching_[side].size();
      if (untouched == 0) continue;
      thin(cut, touching_[side]);
      const std::size_t size = touching_[side].size();
      const std::size_t smaller = std::min(untouched, part.size() - untouched - size);
      // An even cut is worth a somewhat longer separator.
      const double cost = static_cast<double>(size) / std::sqrt(static_cast<double>(smaller));
      if (cost < cut.cost) cut = {cut.axis, cut.at, side == 1, cost};
    }
    return cut.cost < Cut{}.cost ? cut : Cut{};
  }

  /// Returns the number of trees that the part has become.
  int divide(std::span<int> part) {
    Cut cut;
    for (const std::vector<Reach>& axis : axes_) {
      if (part.size() > largest_uncut)
        cut = std::ranges::min(cut, cut_along(axis, part), {}, &Cut::cost);
    }
    int children = 0;
    if (cut.axis != nullptr) {
      const std::span<int> rest = std::ranges::partition(
          part, [&](int k) { return cut.is_lower(k) != cut.takes_upper && !touches(cut, k); });
      touching_[0].clear();
      std::ranges::copy_if(rest, std::back_inserter(touching_[0]),
                           [&](int k) { return cut.is_lower(k) != cut.takes_upper; });
      thin(cut, touching_[0]);
      for (const int k : touching_[0]) is_separator_[index(k)] = true;
      const std::span<int> separator =
          std::ranges::partition(rest, [&](int k) { return !is_separator_[index(k)]; });
      children = divide(part.first(part.size() - rest.size()));
      children += divide(rest.first(rest.size() - separator.size()));
      part = separator;
    }
    if (part.empty()) return children;
    std::ranges::sort(part);  // neighbours then follow one another, and are moved in runs
    result.parts.push_back({static_cast<int>(part.data() - result.order.data()),
                            static_cast<int>(part.size()), children});
    return 1;
  }

  const Pattern& pattern_;
  std::vector<std::vector<Reach>> axes_;
  std::vector<bool> is_separator_;
  std::vector<double> sample_;
  std::array<std::vector<int>, 2> touching_;  ///< by side
};

}  // namespace

double Dissection::fill() const {
  double total = 0;
  for (const Part& part : parts) total += 8.0 * part.size * part.size;
  return total;
}

Dissection dissect(const Pattern& pattern, std::span<const Point> points) {
  return std::move(Dissector(pattern, points).result);
}

}  // namespace stagecraft::runtime
