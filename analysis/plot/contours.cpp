#include "analysis/plot/contours.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace stagecraft::analysis {
namespace {

/// Grid nodes are counted from -1 to one past the end: that ring is outside, and closes the curves.
using Node = std::array<int, 2>;
/// A grid edge that a curve crosses, as {inside, outside}.
using Crossing = std::array<Node, 2>;

struct Field {
  const Grid& grid;
  double level;

  [[nodiscard]] bool holds(const Node& n) const {
    return n[0] >= 0 && n[1] >= 0 && n[0] < std::ssize(grid.xs) && n[1] < std::ssize(grid.ys);
  }
  [[nodiscard]] double value(const Node& n) const {
    return grid.values[static_cast<std::size_t>(n[0])][static_cast<std::size_t>(n[1])] - level;
  }
  [[nodiscard]] XY place(const Node& n) const {
    return {grid.xs[static_cast<std::size_t>(n[0])], grid.ys[static_cast<std::size_t>(n[1])]};
  }
  [[nodiscard]] bool is_inside(const Node& n) const { return holds(n) && value(n) <= 0; }

  [[nodiscard]] XY point(const Crossing& edge) const {
    const auto& [in, out] = edge;
    if (!holds(out)) return place(in);
    const double ratio = value(in) / (value(in) - value(out));
    const double t = std::isfinite(ratio) ? ratio : 0.5;
    return {std::lerp(place(in)[0], place(out)[0], t), std::lerp(place(in)[1], place(out)[1], t)};
  }
};

/// Going round the cell, joins each edge that leaves the inside to the next that enters it.
void link_cell(const Field& field, int i, int j, std::map<Crossing, Crossing>& next) {
  const std::array<Node, 4> corners{{{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}}};
  std::array<bool, 4> inside{};
  std::ranges::transform(corners, inside.begin(),
                         [&](const Node& n) { return field.is_inside(n); });
  for (std::size_t k = 0; k < 4; ++k) {
    if (!inside[k] || inside[(k + 1) % 4]) continue;
    std::size_t back = k + 2;
    while (!inside[back % 4]) ++back;
    next[{corners[k], corners[(k + 1) % 4]}] = {corners[back % 4], corners[(back - 1) % 4]};
  }
}

/// Douglas and Peucker's reduction of the points after `first` up to `last`. `scale` gives pixels.
void reduce(const Curve& curve, std::size_t first, std::size_t last, const XY& scale,
            double tolerance, Curve& kept) {
  const auto offset = [&](std::size_t k) {
    return XY{(curve[k][0] - curve[first][0]) * scale[0],
              (curve[k][1] - curve[first][1]) * scale[1]};
  };
  const XY chord = offset(last);
  const double square = chord[0] * chord[0] + chord[1] * chord[1];
  std::size_t farthest = first;
  double distance = tolerance;
  for (std::size_t k = first + 1; k < last; ++k) {
    const XY p = offset(k);
    const double t =
        square > 0 ? std::clamp((p[0] * chord[0] + p[1] * chord[1]) / square, 0.0, 1.0) : 0;
    if (const double gap = std::hypot(p[0] - t * chord[0], p[1] - t * chord[1]); gap > distance) {
      distance = gap;
      farthest = k;
    }
  }
  if (farthest == first) return kept.push_back(curve[last]);
  reduce(curve, first, farthest, scale, tolerance, kept);
  reduce(curve, farthest, last, scale, tolerance, kept);
}

}  // namespace

std::vector<double> spaced(double low, double high, int count) {
  std::vector<double> values;
  for (int k = 0; k <= count; ++k)
    values.push_back(std::lerp(low, high, static_cast<double>(k) / count));
  return values;
}

std::vector<Curve> outline_below(const Grid& grid, double level) {
  const Field field{grid, level};
  std::map<Crossing, Crossing> next;
  for (int i = -1; i < std::ssize(grid.xs); ++i) {
    for (int j = -1; j < std::ssize(grid.ys); ++j) link_cell(field, i, j, next);
  }
  const XY scale{plot_width / (grid.xs.back() - grid.xs.front()),
                 plot_height / (grid.ys.back() - grid.ys.front())};
  std::vector<Curve> curves;
  while (!next.empty()) {
    Curve loop;
    for (auto link = next.begin(); link != next.end();
         link = next.find(next.extract(link).mapped()))
      loop.push_back(field.point(link->first));
    loop.push_back(loop.front());
    Curve& kept = curves.emplace_back(1, loop.front());
    reduce(loop, 0, loop.size() - 1, scale, 0.15, kept);
    if (kept.size() < 5) kept = loop;  // a speck of an island must not vanish
  }
  return curves;
}

}  // namespace stagecraft::analysis
