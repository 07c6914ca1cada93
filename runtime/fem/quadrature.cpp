#include "runtime/fem/quadrature.hpp"

#include <cmath>
#include <numbers>
#include <utility>

namespace stagecraft::runtime {
namespace {

/// Points and weights on [0, 1], by Newton's method on the Legendre polynomial.
std::vector<std::pair<double, double>> gauss_rule(unsigned n) {
  std::vector<std::pair<double, double>> rule;
  const auto slope = [n](long double x) {
    return n * (x * std::legendre(n, x) - std::legendre(n - 1, x)) / (x * x - 1);
  };
  for (unsigned k = 0; k < n; ++k) {
    long double x = -std::cos(std::numbers::pi * (k + 0.75) / (n + 0.5));
    for (int step = 0; step < 8; ++step) x -= std::legendre(n, x) / slope(x);
    rule.emplace_back((1 + x) / 2, 1 / ((1 - x * x) * slope(x) * slope(x)));
  }
  return rule;
}

}  // namespace

/// They are the roots of x P_n - P_(n-1), whose slope is (n + 1) P_n.
std::vector<double> lobatto_points(std::size_t degree) {
  const auto n = static_cast<unsigned>(degree);
  std::vector<double> points(n + 1, 0.5);
  for (unsigned k = 0; 2 * k < n; ++k) {
    long double x = std::cos(std::numbers::pi * k / n);
    for (int step = 0; step < 8; ++step)
      x -= (x - std::legendre(n - 1, x) / std::legendre(n, x)) / (n + 1);
    points[n - k] = static_cast<double>((1 + x) / 2);
    points[k] = 1 - points[n - k];
  }
  return points;
}

std::vector<QuadraturePoint> quadrature(CellShape shape, std::size_t dimension,
                                        std::size_t degree) {
  const bool collapsed = shape == CellShape::simplex;
  std::vector<QuadraturePoint> rule(1);
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    std::vector<QuadraturePoint> wider;
    for (const auto& [x, weight] :
         gauss_rule(static_cast<unsigned>((degree + (collapsed ? axis : 0)) / 2 + 1))) {
      for (QuadraturePoint point : rule) {
        for (std::size_t lower = 0; collapsed && lower < axis; ++lower) {
          point.x[lower] *= 1 - x;
          point.weight *= 1 - x;
        }
        point.x[axis] = x;
        point.weight *= weight;
        wider.push_back(point);
      }
    }
    rule = std::move(wider);
  }
  return rule;
}

std::vector<QuadraturePoint> side_quadrature(CellShape shape, std::size_t dimension,
                                             const std::vector<Point>& corners,
                                             std::size_t degree) {
  std::vector<QuadraturePoint> rule = quadrature(shape, dimension - 1, degree);
  for (QuadraturePoint& point : rule) {
    const Point along = std::exchange(point.x, corners[0]);
    for (std::size_t k = 0; k < 3 * (dimension - 1); ++k)
      point.x[k % 3] += along[k / 3] * (corners[k / 3 + 1][k % 3] - corners[0][k % 3]);
  }
  return rule;
}

}  // namespace stagecraft::runtime
