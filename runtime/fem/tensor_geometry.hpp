#pragma once
#include <optional>
#include <vector>

#include "runtime/fem/space.hpp"
#include "runtime/fem/tensor_basis.hpp"

namespace stagecraft::runtime {

/// Cubes of one block, with a product rule on each.
struct TensorDomain {
  std::size_t block = 0;
  std::vector<std::size_t> cells;
  AxisRules rules;
  std::optional<std::size_t> side = {};  ///< of the reference cell, if the rule lies on one
  bool is_point = false;                 ///< the measure is Dirac's

  /// The lanes beyond the last cell repeat it.
  [[nodiscard]] std::size_t cell(std::size_t group, std::size_t lane) const {
    return cells[std::min(group * group_size + lane, cells.size() - 1)];
  }
  [[nodiscard]] std::size_t count(std::size_t group) const {
    return std::min(group_size, cells.size() - group * group_size);
  }
  [[nodiscard]] std::vector<QuadraturePoint> rule() const;
};

/// The map from the reference cell, at the points of one group of cells at a time.
class TensorGeometry {
 public:
  TensorGeometry(const Space& space, TensorDomain domain);

  [[nodiscard]] const TensorDomain& domain() const { return domain_; }
  void load(std::size_t group, bool needs_position);

  [[nodiscard]] PointValues weights() const { return {weights_.data()}; }
  /// The derivative of a reference coordinate along a physical axis.
  [[nodiscard]] PointValues inverse(std::size_t axis, std::size_t reference) const;
  /// A position, the zone, a normal or the inverse height.
  [[nodiscard]] PointValues variable(std::size_t index) const;

 private:
  using Values = std::vector<Group>;

  void load_axis(std::size_t group, std::size_t axis, bool needs_position);
  void invert_map();
  void find_normals();
  void find_weights();

  const Mesh* mesh_;
  TensorDomain domain_;
  TensorBasis basis_;
  std::vector<double> rule_weights_;
  std::array<std::size_t, 3> edge_ends_;
  std::vector<bool> affine_;  ///< by group: the map is the same at every point

  std::size_t stride_ = 0;  ///< of what follows from the map's derivative
  Values offsets_;          ///< from the first node, so that a far mesh loses no digits
  std::array<Values, 3> positions_;
  std::array<Values, 9> slopes_;   ///< [physical axis][reference axis]
  std::array<Values, 9> inverse_;  ///< the same
  std::array<Values, 3> normals_;
  Values inverse_heights_;
  Values measures_;
  Values weights_;
  Values zones_;
};

}  // namespace stagecraft::runtime
