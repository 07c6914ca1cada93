#include "runtime/solvers/dissection.hpp"

#include <algorithm>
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
    std::size_t size = std::numeric_limits<std::size_t>::max();
  };

  [[nodiscard]] bool touches(const Cut& cut, int k) const {
    const Reach& own = cut.axis[k];
    if (!(own.low < cut.at && cut.at <= own.high)) return false;
    return std::ranges::any_of(pattern_.row(index(k)), [&](int other) {
      return !is_separator_[index(other)] && (cut.axis[other].at < cut.at) != (own.at < cut.at);
    });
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
    for (const int k : part) {
      if (touches(cut, k)) ++sizes[axis[index(k)].at < cut.at ? 0 : 1];
    }
    cut.takes_upper = sizes[1] <= sizes[0];
    cut.size = std::min(sizes[0], sizes[1]);
    return cut;
  }

  /// Returns the number of trees that the part has become.
  int divide(std::span<int> part) {
    Cut cut;
    for (const std::vector<Reach>& axis : axes_) {
      if (part.size() > largest_uncut)
        cut = std::ranges::min(cut, cut_along(axis, part), {}, &Cut::size);
    }
    int children = 0;
    if (cut.axis != nullptr) {
      const auto is_lower = [&](int k) { return cut.axis[k].at < cut.at; };
      const std::span<int> separator = std::ranges::partition(
          part, [&](int k) { return is_lower(k) == cut.takes_upper || !touches(cut, k); });
      for (const int k : separator) is_separator_[index(k)] = true;
      const std::span<int> rest = part.first(part.size() - separator.size());
      const std::span<int> upper = std::ranges::partition(rest, is_lower);
      children = divide(rest.first(rest.size() - upper.size()));
      children += divide(upper);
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
