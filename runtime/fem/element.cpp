#include "runtime/fem/element.hpp"

#include <algorithm>
#include <cmath>

namespace stagecraft::runtime {

Element::Element(CellShape shape, std::size_t dimension, std::size_t degree)
    : degree_(static_cast<double>(degree)) {
  Side slanted{1};
  std::size_t lattice = 1;
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    sides_.emplace_back().normal[axis] = 1;
    if (shape == CellShape::cube) sides_.emplace_back(Side{1}).normal[axis] = -1;
    slanted.normal[axis] = -1;
    lattice *= degree + 1;
  }
  if (shape == CellShape::simplex) sides_.push_back(slanted);
  for (std::size_t index = 0; index < lattice; ++index) {
    Point x{};
    for (std::size_t axis = 0, rest = index; axis < dimension; ++axis, rest /= degree + 1) {
      x[axis] = static_cast<double>(rest % (degree + 1)) / degree_;
    }
    std::vector<int> levels;
    levels.reserve(sides_.size());
    for (const Side& side : sides_)
      levels.push_back(static_cast<int>(std::lround(degree_ * side(x))));
    if (std::ranges::min(levels) < 0) continue;
    nodes_.push_back(x);
    levels_.push_back(std::move(levels));
  }
}

double Element::depth(const Point& x) const {
  return std::ranges::min(sides_, {}, [&](const Side& side) { return side(x); })(x);
}

template <class Visit>
void Element::for_each_factor(std::size_t k, const Point& x, Visit visit) const {
  for (std::size_t s = 0; s < sides_.size(); ++s) {
    for (int plane = 0; plane < levels_[k][s]; ++plane) {
      visit((degree_ * sides_[s](x) - plane) / (plane + 1), degree_ / (plane + 1),
            sides_[s].normal);
    }
  }
}

double Element::value(std::size_t k, const Point& x) const {
  double product = 1;
  for_each_factor(k, x, [&](double factor, double, const Point&) { product *= factor; });
  return product;
}

Element::Jet Element::jet(std::size_t k, const Point& x) const {
  Jet jet;
  for_each_factor(k, x, [&](double factor, double slope, const Point& normal) {
    for (std::size_t a = 0; a < 3; ++a) {
      for (std::size_t b = 0; b < 3; ++b)
        jet.hessian[a][b] = jet.hessian[a][b] * factor +
                            slope * (jet.gradient[a] * normal[b] + jet.gradient[b] * normal[a]);
    }
    for (std::size_t a = 0; a < 3; ++a)
      jet.gradient[a] = jet.gradient[a] * factor + jet.value * slope * normal[a];
    jet.value *= factor;
  });
  return jet;
}

Point mean_of_vertices(CellShape shape, std::string_view digits) {
  Point mean{};
  for (const char digit : digits) {
    const auto vertex = static_cast<unsigned>(digit - '0');
    const unsigned bits =
        shape == CellShape::cube ? vertex ^ (vertex >> 1U & 1U) : 1U << vertex >> 1U;
    for (unsigned axis = 0; axis < 3; ++axis) mean[axis] += bits >> axis & 1U;
  }
  for (double& x : mean) x /= static_cast<double>(digits.size());
  return mean;
}

std::vector<Point> side_corners(CellShape shape, std::size_t dimension, std::size_t side) {
  const Element linear(shape, dimension, 1);
  std::vector<Point> corners;
  for (std::size_t k = 0; k < linear.size(); ++k) {
    if (linear.is_on_side(k, side)) corners.push_back(linear.node(k));
  }
  return corners;
}

}  // namespace stagecraft::runtime
