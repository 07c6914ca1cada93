#pragma once
#include <array>
#include <optional>
#include <span>
#include <vector>

#include "runtime/fem/form.hpp"
#include "runtime/fem/lanes.hpp"
#include "runtime/fem/quadrature.hpp"
#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

/// The nodes at which the reference cell's edges from its first node end.
[[nodiscard]] std::array<std::size_t, 3> edge_ends_of(const Element& geometry,
                                                      std::size_t dimension);

/// Whether every node lies where the cell's edges from its first node put it.
[[nodiscard]] bool is_affine_cell(const Mesh& mesh, const CellBlock& cells, const Element& geometry,
                                  const std::array<std::size_t, 3>& edge_ends, std::size_t cell);

/// Cells of one block, a batch at a time, seen from one quadrature point at a time.
class CellBatch {
 public:
  /// `side` is that of the reference cell on which the rule lies, if any.
  CellBatch(const Space& space, std::size_t block, std::vector<std::size_t> cells,
            std::vector<QuadraturePoint> rule, std::optional<std::size_t> side = {});

  /// A Dirac measure.
  CellBatch(const Space& space, const CellPoint& point, double weight);

  [[nodiscard]] std::size_t batches() const { return affine_.size(); }
  [[nodiscard]] std::size_t points() const { return rule_.size(); }
  [[nodiscard]] std::size_t nodes() const { return block_->element.size(); }

  /// Returns the number of cells. The lanes beyond them repeat the last.
  std::size_t load(std::size_t batch, bool needs_position = true);
  /// Points must come in order, from 0. `order` is that of the highest derivative needed.
  void move_to(std::size_t point, std::size_t order);

  /// Of cells in the loaded batch.
  [[nodiscard]] std::size_t count() const {
    return std::min(Program::batch, cells_.size() - first_);
  }
  /// Of the loaded batch: the degrees of freedom of a lane's cell.
  [[nodiscard]] const std::size_t* dofs(std::size_t lane) const {
    return block_->dofs.data() + cells_[first_ + lane] * nodes();
  }
  /// Each cell's degrees of freedom are those of the cell before it, plus 1.
  [[nodiscard]] bool is_consecutive() const { return consecutive_[first_ / Program::batch]; }
  [[nodiscard]] LaneFactors weight() const {
    return congruent_ ? LaneFactors{nullptr, &shared_weights_[point_]} : LaneFactors{&weight_};
  }
  /// One derivative, numbered as in FieldPart, of each shape function.
  [[nodiscard]] LaneFactors basis(std::size_t derivative) const {
    if (derivative > 0 && !congruent_) return {&basis_[derivative * nodes()]};
    return {nullptr, &element_table_[(point_ * variables::parts_per_field + derivative) * nodes()]};
  }
  /// A variable that the geometry gives: any before variables::step but the times.
  [[nodiscard]] Lanes geometry(std::size_t variable) const;

 private:
  /// [point][derivative][node], on the reference cell.
  using Table = std::vector<double>;
  using Square = std::array<std::array<Lanes, 3>, 3>;

  [[nodiscard]] const double* shape_of_cell(std::size_t derivative) const;
  [[nodiscard]] bool are_congruent() const;
  void share_tables();
  void invert_map();
  void add_gradients();
  void add_second_derivatives();
  /// Of the function that is 0 on a side and 1 at the far end of the cell.
  [[nodiscard]] Lanes side_gradient(std::size_t side, std::size_t axis) const;
  [[nodiscard]] Lanes inverse_height() const;

  std::array<Lanes, 3> origin_;
  Square inverse_;  ///< [physical axis][reference axis]
  Lanes measure_;
  Lanes weight_;

  const Mesh* mesh_;
  const CellBlock* mesh_block_;
  const Space::Block* block_;
  std::vector<std::size_t> cells_;
  std::vector<QuadraturePoint> rule_;
  std::optional<std::size_t> side_;
  Table geometry_table_;
  Table element_table_;       ///< if the cells are congruent, on any of them
  std::vector<bool> affine_;  ///< by batch: the map is the same at every point
  std::vector<bool> consecutive_;
  bool congruent_ = false;  ///< all cells are one cell, shifted
  bool is_point_ = false;
  std::vector<double> shared_weights_;

  std::size_t first_ = 0;
  std::size_t point_ = 0;
  /// [axis][node], from the first node, so that a mesh far from the origin loses no digits.
  std::vector<Lanes> offsets_;
  std::vector<Lanes> basis_;
};

}  // namespace stagecraft::runtime
