#pragma once
#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "runtime/mesh/mesh.hpp"

namespace stagecraft::runtime {

/// The highest degree that a problem may ask for.
[[nodiscard]] constexpr std::size_t max_degree(CellShape shape, bool discontinuous) {
  return shape == CellShape::cube && !discontinuous ? 8 : 6;
}

/// The Lagrange element of any degree on a reference cell. Its nodes are numbered as a lattice with
/// x running fastest. They are Gauss-Lobatto points on every edge and in a cube, and in a simplex
/// those of Isaac, "Recursive, parameter-free, explicitly defined interpolation nodes for
/// simplices". Up to degree 2 they are equally spaced.
class Element {
 public:
  Element(CellShape shape, std::size_t dimension, std::size_t degree);

  [[nodiscard]] std::size_t size() const { return nodes_.size(); }
  [[nodiscard]] const Point& node(std::size_t k) const { return nodes_[k]; }
  [[nodiscard]] bool is_on_side(std::size_t k, std::size_t side) const {
    return levels_[k][side] == 0;
  }
  [[nodiscard]] bool is_inner(std::size_t k) const { return std::ranges::min(levels_[k]) > 0; }
  /// The lattice point's whole-number weights on the vertices, which are the nodes of degree 1.
  /// Those that are not 0 are the same from every cell that has the node.
  [[nodiscard]] std::vector<int> vertex_weights(std::size_t k) const;
  [[nodiscard]] std::size_t sides() const { return sides_.size(); }
  /// Inward, and as long as the side is large beside the reference cell of one dimension less.
  [[nodiscard]] const Point& normal(std::size_t side) const { return sides_[side].normal; }
  /// How far inside the cell x is; negative outside.
  [[nodiscard]] double depth(const Point& x) const;

  [[nodiscard]] double value(std::size_t k, const Point& x) const;
  /// Of all shape functions: on a simplex, far quicker than one by one. So is `jets`.
  [[nodiscard]] std::vector<double> values(const Point& x) const;
  [[nodiscard]] Point gradient(std::size_t k, const Point& x) const { return jet(k, x).gradient; }

  struct Jet {
    double value = 1;
    Point gradient{};
    std::array<Point, 3> hessian{};
  };
  [[nodiscard]] Jet jet(std::size_t k, const Point& x) const;
  [[nodiscard]] std::vector<Jet> jets(const Point& x) const;

 private:
  /// offset + normal·x: 0 on the side, and 1 at the far end of the cell.
  struct Side {
    double offset = 0;
    Point normal{};
    [[nodiscard]] double operator()(const Point& x) const {
      return offset + normal[0] * x[0] + normal[1] * x[1] + normal[2] * x[2];
    }
  };

  /// Each node has the product of the planes between it and each side, which lie at the
  /// Gauss-Lobatto points. That is its shape function if the nodes are where the planes meet.
  template <class Visit>
  void for_each_factor(std::size_t k, const Point& x, Visit visit) const;
  [[nodiscard]] double product(std::size_t k, const Point& x) const;
  [[nodiscard]] Jet product_jet(std::size_t k, const Point& x) const;

  CellShape shape_;
  std::vector<double> planes_;
  std::vector<double> mixture_;  ///< [shape function][product], where they are not the same
  std::vector<Side> sides_;
  std::vector<Point> nodes_;
  std::vector<std::vector<int>> levels_;  ///< each node's distance from each side, in lattice steps
};

/// The mean of some vertices, given as digits in the numbering of Gmsh and VTK, which goes round
/// each face of a cube: "01" is the middle of an edge.
[[nodiscard]] Point mean_of_vertices(CellShape shape, std::string_view digits);

/// The vertices of a side of the reference cell, in the order of the nodes.
[[nodiscard]] std::vector<Point> side_corners(CellShape shape, std::size_t dimension,
                                              std::size_t side);

}  // namespace stagecraft::runtime
