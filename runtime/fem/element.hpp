#pragma once
#include <cstddef>
#include <string_view>
#include <vector>

#include "runtime/mesh/mesh.hpp"

namespace stagecraft::runtime {

/// The Lagrange element of any degree on a reference cell. Its nodes are the lattice of spacing
/// 1/degree, with x running fastest.
class Element {
 public:
  Element(CellShape shape, std::size_t dimension, std::size_t degree);

  [[nodiscard]] std::size_t size() const { return nodes_.size(); }
  [[nodiscard]] const Point& node(std::size_t k) const { return nodes_[k]; }
  [[nodiscard]] bool is_on_side(std::size_t k, std::size_t side) const {
    return levels_[k][side] == 0;
  }
  [[nodiscard]] std::size_t sides() const { return sides_.size(); }
  /// Inward, and as long as the side is large beside the reference cell of one dimension less.
  [[nodiscard]] const Point& normal(std::size_t side) const { return sides_[side].normal; }
  /// How far inside the cell x is; negative outside.
  [[nodiscard]] double depth(const Point& x) const;

  [[nodiscard]] double value(std::size_t k, const Point& x) const;
  [[nodiscard]] Point gradient(std::size_t k, const Point& x) const { return jet(k, x).gradient; }

  struct Jet {
    double value = 1;
    Point gradient{};
    std::array<Point, 3> hessian{};
  };
  [[nodiscard]] Jet jet(std::size_t k, const Point& x) const;

 private:
  /// offset + normal·x: 0 on the side, and 1 at the far end of the cell.
  struct Side {
    double offset = 0;
    Point normal{};
    [[nodiscard]] double operator()(const Point& x) const {
      return offset + normal[0] * x[0] + normal[1] * x[1] + normal[2] * x[2];
    }
  };

  /// A shape function is the product of the lattice planes between its node and each side.
  template <class Visit>
  void for_each_factor(std::size_t k, const Point& x, Visit visit) const;

  double degree_;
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
