#include "runtime/fem/element.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "runtime/fem/quadrature.hpp"
#include "runtime/solvers/dense.hpp"

namespace stagecraft::runtime {
namespace {

/// Barycentric coordinates: a weighted mean of the nodes that these levels give on each side.
std::vector<double> recursive_node(const std::vector<int>& levels) {
  const int degree = std::reduce(levels.begin(), levels.end());
  std::vector<double> node(levels.size(), levels.size() == 1 ? 1.0 : 0.0);
  if (levels.size() == 1) return node;
  const std::vector<double> line = lobatto_points(static_cast<std::size_t>(degree));
  double total = 0;
  for (std::size_t side = 0; side < levels.size(); ++side) {
    if (levels[side] == degree) continue;
    std::vector<int> rest = levels;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(side));
    const double weight = line[static_cast<std::size_t>(degree - levels[side])];
    const std::vector<double> on_side = recursive_node(rest);
    for (std::size_t k = 0; k < rest.size(); ++k) node[k < side ? k : k + 1] += weight * on_side[k];
    total += weight;
  }
  for (double& share : node) share /= total;
  return node;
}

}  // namespace

Element::Element(CellShape shape, std::size_t dimension, std::size_t degree)
    : shape_(shape), planes_(lobatto_points(degree)) {
  Side slanted{1};
  std::size_t lattice = 1;
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    sides_.emplace_back().normal[axis] = 1;
    if (shape == CellShape::cube) sides_.emplace_back(Side{1}).normal[axis] = -1;
    slanted.normal[axis] = -1;
    lattice *= degree + 1;
  }
  if (shape == CellShape::simplex) sides_.push_back(slanted);
  const bool is_bent = shape == CellShape::simplex && dimension > 1 && degree > 2;
  for (std::size_t index = 0; index < lattice; ++index) {
    Point steps{};
    Point x{};
    for (std::size_t axis = 0, rest = index; axis < dimension; ++axis, rest /= degree + 1) {
      steps[axis] = static_cast<double>(rest % (degree + 1));
      x[axis] = planes_[rest % (degree + 1)];
    }
    std::vector<int> levels;
    levels.reserve(sides_.size());
    for (const Side& side : sides_)
      levels.push_back(
          static_cast<int>(Side{side.offset * static_cast<double>(degree), side.normal}(steps)));
    if (!levels.empty() && std::ranges::min(levels) < 0) continue;
    if (is_bent) std::copy_n(recursive_node(levels).begin(), dimension, x.begin());
    nodes_.push_back(x);
    levels_.push_back(std::move(levels));
  }
  if (!is_bent) return;
  const auto n = std::ssize(nodes_);
  const Eigen::MatrixXd vandermonde =
      Eigen::MatrixXd::NullaryExpr(n, n, [&](Eigen::Index i, Eigen::Index j) {
        return product(static_cast<std::size_t>(j), nodes_[static_cast<std::size_t>(i)]);
      });
  mixture_.resize(size() * size());
  Eigen::MatrixXd::Map(mixture_.data(), n, n) = inverse_of(vandermonde);
}

std::vector<int> Element::vertex_weights(std::size_t k) const {
  std::vector<int> weights = levels_[k];
  if (shape_ == CellShape::simplex) {
    std::ranges::rotate(weights, weights.end() - 1);
    return weights;
  }
  weights.assign(std::size_t{1} << sides() / 2, 1);
  for (std::size_t v = 0; v < weights.size(); ++v) {
    for (std::size_t axis = 0; axis < sides() / 2; ++axis)
      weights[v] *= levels_[k][2 * axis + 1 - (v >> axis & 1U)];
  }
  return weights;
}

double Element::depth(const Point& x) const {
  return std::ranges::min(sides_, {}, [&](const Side& side) { return side(x); })(x);
}

template <class Visit>
void Element::for_each_factor(std::size_t k, const Point& x, Visit visit) const {
  for (std::size_t s = 0; s < sides_.size(); ++s) {
    const auto level = static_cast<std::size_t>(levels_[k][s]);
    for (std::size_t plane = 0; plane < level; ++plane) {
      const double gap = planes_[level] - planes_[plane];
      visit((sides_[s](x) - planes_[plane]) / gap, 1 / gap, sides_[s].normal);
    }
  }
}

double Element::product(std::size_t k, const Point& x) const {
  double result = 1;
  for_each_factor(k, x, [&](double factor, double, const Point&) { result *= factor; });
  return result;
}

Element::Jet Element::product_jet(std::size_t k, const Point& x) const {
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

double Element::value(std::size_t k, const Point& x) const {
  return mixture_.empty() ? product(k, x) : values(x)[k];
}

Element::Jet Element::jet(std::size_t k, const Point& x) const {
  return mixture_.empty() ? product_jet(k, x) : jets(x)[k];
}

std::vector<double> Element::values(const Point& x) const {
  std::vector<double> products(size());
  for (std::size_t k = 0; k < size(); ++k) products[k] = product(k, x);
  if (mixture_.empty()) return products;
  std::vector<double> mixed(size());
  for (std::size_t k = 0; k < size(); ++k)
    mixed[k] = std::inner_product(products.begin(), products.end(), &mixture_[k * size()], 0.0);
  return mixed;
}

std::vector<Element::Jet> Element::jets(const Point& x) const {
  std::vector<Jet> products(size());
  for (std::size_t k = 0; k < size(); ++k) products[k] = product_jet(k, x);
  if (mixture_.empty()) return products;
  std::vector<Jet> mixed(size(), Jet{0});
  for (std::size_t k = 0; k < mixture_.size(); ++k) {
    Jet& sum = mixed[k / size()];
    const Jet& part = products[k % size()];
    sum.value += mixture_[k] * part.value;
    for (std::size_t a = 0; a < 3; ++a) {
      sum.gradient[a] += mixture_[k] * part.gradient[a];
      for (std::size_t b = 0; b < 3; ++b) sum.hessian[a][b] += mixture_[k] * part.hessian[a][b];
    }
  }
  return mixed;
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
