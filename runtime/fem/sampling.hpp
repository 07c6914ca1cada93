// The functions of a space between its nodes.
#pragma once
#include <Eigen/Core>
#include <span>
#include <vector>

#include "runtime/fem/space.hpp"
#include "runtime/mesh/box.hpp"

namespace stagecraft::runtime {

/// Equally spaced on the reference cell, and numbered as the nodes of that degree are.
[[nodiscard]] std::vector<Point> lattice_points(CellShape shape, std::size_t dimension,
                                                std::size_t degree);

/// A row for each point, and a column for each shape function.
[[nodiscard]] Eigen::MatrixXd shape_table(const Element& element, std::span<const Point> points);

/// Where x lies in a space on this box, with no search. `inside` is a point beside x that settles
/// the cell, where x lies on a side of one.
[[nodiscard]] CellPoint point_of_box(const std::vector<BoxAxis>& box, const Space& space,
                                     const Point& x, const Point& inside);

/// For many single points. The space must outlive it.
class Interpolator {
 public:
  explicit Interpolator(const Space& space)
      : space_(space), line_(CellShape::cube, 1, space.degree) {}

  /// They last until the next call.
  [[nodiscard]] const Interpolation& weights(const CellPoint& at);

 private:
  const Space& space_;
  Element line_;
  Interpolation weights_;
};

/// The same points in each cell of a block: on a cube the nodes and those halfway between them, and
/// on a simplex a lattice at least as fine. The space must outlive it.
class CellSamples {
 public:
  CellSamples(const Space& space, std::size_t block);

  /// Both add to their last argument.
  void add_positions(std::size_t cell, std::vector<Point>& out);
  /// Of the function whose value at a degree of freedom is u[dof * stride].
  void add_values(std::size_t cell, std::span<const double> u, std::size_t stride,
                  std::vector<double>& out);

 private:
  /// From the nodes to the samples. On a cube the table is that of a line, for each axis in turn.
  void spread(const Eigen::MatrixXd& table);

  const Space& space_;
  std::size_t block_;
  std::size_t passes_ = 1;
  Eigen::MatrixXd geometry_;
  Eigen::MatrixXd element_;
  std::vector<double> values_;
  std::vector<double> spare_;
};

}  // namespace stagecraft::runtime
