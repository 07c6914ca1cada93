#pragma once
#include <vector>

#include "runtime/mesh/mesh.hpp"

namespace stagecraft::runtime {

struct QuadraturePoint {
  Point x{};
  double weight = 1;
};

/// The degree + 1 Gauss-Lobatto points of [0, 1], rising, and symmetric to the last bit.
[[nodiscard]] std::vector<double> lobatto_points(std::size_t degree);

/// A rule on the reference cell that is exact to `degree`: in each variable on a cube, in total on
/// a simplex. It is a product of Gauss rules, collapsed by Duffy's map for a simplex.
[[nodiscard]] std::vector<QuadraturePoint> quadrature(CellShape shape, std::size_t dimension,
                                                      std::size_t degree);

/// The rule of one dimension less, laid on the side with these corners.
[[nodiscard]] std::vector<QuadraturePoint> side_quadrature(CellShape shape, std::size_t dimension,
                                                           const std::vector<Point>& corners,
                                                           std::size_t degree);

}  // namespace stagecraft::runtime
