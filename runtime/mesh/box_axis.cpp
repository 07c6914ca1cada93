#include <algorithm>
#include <cmath>
#include <numeric>

#include "runtime/mesh/box.hpp"

namespace stagecraft::runtime {
namespace {

/// count + 1 places that cut the rising `amounts`, known at `places`, into equal parts.
std::vector<double> equal_parts(const std::vector<double>& places,
                                const std::vector<double>& amounts, std::size_t count) {
  std::vector<double> cuts{0};
  for (std::size_t k = 1, at = 1; k < count; ++k) {
    const double goal = amounts.back() * static_cast<double>(k) / static_cast<double>(count);
    while (amounts[at] < goal) ++at;
    cuts.push_back(std::lerp(places[at - 1], places[at],
                             (goal - amounts[at - 1]) / (amounts[at] - amounts[at - 1])));
  }
  cuts.push_back(1);
  return cuts;
}

}  // namespace

double BoxAxis::position(std::size_t k) const {
  if (k == cells) return high;
  if (!shares.empty()) return low + (high - low) * shares[k];
  return low + (high - low) * static_cast<double>(k) / static_cast<double>(cells);
}

double BoxAxis::least_width() const {
  double least = (high - low) / static_cast<double>(cells);
  for (std::size_t k = 1; k < shares.size(); ++k)
    least = std::min(least, position(k) - position(k - 1));
  return least;
}

std::size_t cell_at(const BoxAxis& axis, double x) {
  const double share = std::clamp((x - axis.low) / (axis.high - axis.low), 0.0, 1.0);
  const auto cell = axis.shares.empty()
                        ? static_cast<std::size_t>(share * static_cast<double>(axis.cells))
                        : static_cast<std::size_t>(std::ranges::upper_bound(axis.shares, share) -
                                                   axis.shares.begin() - 1);
  return std::min(cell, axis.cells - 1);
}

BoxAxis halved(BoxAxis axis) {
  axis.cells *= 2;
  if (axis.shares.empty()) return axis;
  std::vector<double> shares(axis.cells + 1);
  for (std::size_t k = 0; k < shares.size(); ++k)
    shares[k] = (axis.shares[k / 2] + axis.shares[(k + 1) / 2]) / 2;
  axis.shares = std::move(shares);
  return axis;
}

std::vector<double> geometric_shares(std::size_t cells, double ratio) {
  if (ratio == 1 || cells == 1) return {};
  const double growth = std::log(ratio) / static_cast<double>(cells - 1);
  std::vector<double> shares(cells + 1);
  for (std::size_t k = 0; k <= cells; ++k)
    shares[k] = std::expm1(growth * static_cast<double>(k)) /
                std::expm1(growth * static_cast<double>(cells));
  return shares;
}

/// Each cell gets an equal part of the integral of 1 / width. The samples for that integral are
/// moved the same way, again and again, so that they find thin layers.
std::vector<double> shares_with_widths(
    std::size_t cells,
    const std::function<std::vector<double>(const std::vector<double>&)>& widths) {
  constexpr std::size_t samples = 20'000;
  std::vector<double> places{0, 1};
  std::vector<double> amounts{0, 1};
  for (int pass = 0; pass < 8; ++pass) {
    places = equal_parts(places, amounts, samples);
    std::vector<double> middles(samples);
    for (std::size_t k = 0; k < samples; ++k) middles[k] = (places[k] + places[k + 1]) / 2;
    const std::vector<double> wanted = widths(middles);
    amounts.resize(samples + 1);
    for (std::size_t k = 0; k < samples; ++k)
      amounts[k + 1] = amounts[k] + (places[k + 1] - places[k]) / wanted[k];
  }
  return equal_parts(places, amounts, cells);
}

}  // namespace stagecraft::runtime
