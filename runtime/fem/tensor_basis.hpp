#pragma once
#include <array>
#include <vector>

#include "runtime/fem/cell_group.hpp"
#include "runtime/fem/quadrature.hpp"

namespace stagecraft::runtime {

/// A rule on [0, 1] for each axis. Their product runs fastest along x.
using AxisRules = std::vector<std::vector<QuadraturePoint>>;

/// A cube's shape functions at the points of a product rule. They are applied along one axis after
/// another, so a point costs a multiple of the degree, and not of the number of nodes; see Orszag,
/// "Spectral methods for problems in complex geometries".
class TensorBasis {
 public:
  /// The value, and then the derivative along each axis of the reference cell. Null is left out.
  using Parts = std::array<Group*, 4>;
  using PartPairs = std::array<Parts, 4>;  ///< [test][trial]

  TensorBasis(std::size_t degree, const AxisRules& rules);

  [[nodiscard]] std::size_t nodes() const { return nodes_; }
  [[nodiscard]] std::size_t points() const { return points_; }

  void evaluate(const Group* nodal, const Parts& out);
  /// The transpose of `evaluate`. Some part is not null.
  void test(const Parts& parts, Group* nodal);
  /// The sums of coefficient × test function × trial function, until the next call. That of test
  /// function i and trial function j is at place(i) * (degree + 1) + place(j).
  [[nodiscard]] const Group* matrix(const PartPairs& coefficients);
  [[nodiscard]] std::size_t place(std::size_t node) const;

  struct Matrix {
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::vector<double> entries = {};  ///< by columns
  };

 private:
  struct Axis {
    std::array<Matrix, 2> to_points;  ///< values and slopes
    std::array<Matrix, 2> to_nodes;
    std::array<Matrix, 4> to_pairs;  ///< of nodes: [2 * is test slope + is trial slope]
    std::size_t nodes_before = 1;
    std::size_t points_before = 1;
    std::size_t nodes_after = 1;
    std::size_t points_after = 1;
  };

  /// Work space for a sweep along an axis. Neighbouring axes have different ones.
  Group* spare(std::size_t axis, std::size_t part, std::size_t size);

  std::size_t width_;
  std::size_t nodes_ = 1;
  std::size_t points_ = 1;
  std::vector<Axis> axes_;
  std::array<std::vector<Group>, 32> spare_;
};

}  // namespace stagecraft::runtime
