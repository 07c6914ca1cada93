#include "runtime/gmsh/msh_layout.hpp"

#include <algorithm>

#include "runtime/fem/element.hpp"
#include "runtime/fem/quadrature.hpp"
#include "runtime/solvers/dense.hpp"

namespace stagecraft::runtime {
namespace {

using Eigen::Vector3d;

/// Gmsh's nodes are equally spaced, and above degree 2 the element's are not.
std::vector<std::pair<std::size_t, double>> respaced(const Element& element, std::size_t node,
                                                     const std::vector<Vector3d>& given) {
  const auto n = std::ssize(given);
  Eigen::MatrixXd values(n, n);
  for (Eigen::Index k = 0; const Vector3d& x : given)
    values.col(k++) = Eigen::VectorXd::Map(element.values({x[0], x[1], x[2]}).data(), n);
  const Eigen::VectorXd shares = inverse_of(values).col(static_cast<Eigen::Index>(node));
  std::vector<std::pair<std::size_t, double>> weights;
  for (Eigen::Index k = 0; k < n; ++k) {
    if (std::abs(shares[k]) > 1e-12) weights.emplace_back(k, shares[k]);
  }
  return weights;
}

std::vector<std::pair<std::size_t, double>> sources_of(const Vector3d& x,
                                                       const std::vector<Vector3d>& given) {
  const auto same =
      std::ranges::find_if(given, [&](const Vector3d& y) { return (x - y).norm() < 1e-9; });
  if (same != given.end()) return {{same - given.begin(), 1.0}};
  // The serendipity functions, at the centre of a face or of the cell.
  const auto central = (x.array() == 0.5).eval();
  std::vector<std::pair<std::size_t, double>> weights;
  for (std::size_t k = 0; k < given.size(); ++k) {
    if (!(central || given[k].array() == x.array()).all()) continue;
    weights.emplace_back(
        k, (given[k].array() == 0.5).any() ? (central.count() == 2 ? 0.5 : 0.25) : -0.25);
  }
  return weights;
}

}  // namespace

MshLayout layout_of(const MshType& type) {
  std::vector<Vector3d> given;
  given.reserve(type.nodes.size());
  for (const std::string& vertices : type.nodes)
    given.emplace_back(mean_of_vertices(type.shape, vertices).data());
  const Element element(type.shape, type.dimension, type.degree);
  MshLayout layout{{}, std::vector<std::vector<std::size_t>>(element.sides()), {}};
  for (std::size_t k = 0; k < element.size(); ++k) {
    const Vector3d x(element.node(k).data());
    layout.sources.push_back(type.degree > 2 ? respaced(element, k, given) : sources_of(x, given));
    for (std::size_t side = 0; side < element.sides(); ++side) {
      if (element.is_on_side(k, side) && x == x.array().round().matrix())
        layout.side_vertices[side].push_back(k);
    }
  }
  const bool is_affine = element.size() == type.dimension + 1;
  for (const QuadraturePoint& point :
       quadrature(type.shape, type.dimension, is_affine ? 0 : 3 * type.degree)) {
    std::vector<Vector3d>& row = layout.gradients.emplace_back();
    for (std::size_t k = 0; k < element.size(); ++k)
      row.emplace_back(element.gradient(k, point.x).data());
  }
  return layout;
}

}  // namespace stagecraft::runtime
