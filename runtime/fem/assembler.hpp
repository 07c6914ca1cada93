#pragma once
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "runtime/fem/cell_batch.hpp"
#include "runtime/solvers/sparse_matrix.hpp"

namespace stagecraft::runtime {

/// What a form is evaluated at. Each vector is read only if the form depends on it.
struct Instant {
  double t = 0;
  std::span<const double> u = {};
  /// More fields, numbered after those of u and interleaved among themselves.
  std::span<const double> known = {};
  double frozen_t = 0;
  double dt = 0;

  /// Of a variable that is the same everywhere.
  [[nodiscard]] std::optional<double> value_of(std::size_t variable) const {
    if (variable == variables::step) return dt;
    if (!variables::of_time[variable]) return std::nullopt;
    return variable == variables::time ? t : frozen_t;
  }
};

class TensorCells;

/// Integrates forms over the cells of a space, or over some of their sides. The unknown of a field
/// at a degree of freedom is number dof * fields + field.
class Assembler {
 public:
  /// The space must outlive the assembler.
  Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree);
  Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree,
            const std::vector<Facet>& facets);

  /// Over faces between cells. The neighbour's fields are numbered after the cell's own.
  Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree,
            const std::vector<Face>& faces);

  /// Over these cells, by block.
  Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree,
            std::vector<std::vector<std::size_t>> cells);
  /// The "integral" is the sum of the values at these points, times the weight.
  Assembler(const Space& space, std::size_t fields, const std::vector<CellPoint>& points,
            double weight);

  Assembler(const Assembler& other);
  Assembler(Assembler&& other) noexcept;
  Assembler& operator=(const Assembler& other);
  Assembler& operator=(Assembler&& other) noexcept;
  ~Assembler();

  /// The cubes of high degree among its cells, which it leaves to sum factorization.
  [[nodiscard]] const std::vector<TensorCells>& tensor_cells() const { return tensors_; }

  /// These add to their last argument. A matrix has the space's matrix_pattern.
  void vector(Form& form, const Instant& at, std::span<double> out);
  void matrix(Form& form, const Instant& at, SparseMatrix<>& out);

  /// Frees what only speeds up later matrices.
  void forget_places() { std::vector<int>().swap(ranks_); }

  /// The integral of one expression, over all ranks, which must all ask for it.
  [[nodiscard]] double integral(const Expression& integrand, const Instant& at);
  /// Of a form's one term, without its test function.
  [[nodiscard]] double integral(Form& form, const Instant& at);
  /// This rank's share of that.
  [[nodiscard]] double own_integral(Form& form, const Instant& at);

  /// The variables, by index, at the first point where the expression is not finite.
  [[nodiscard]] std::optional<std::map<std::size_t, double>> find_undefined(
      const Expression& expression, const Instant& at);

 private:
  /// The cells that meet at each point of integration.
  using Patch = std::vector<CellBatch>;

  void add_cells(std::size_t block, std::vector<std::size_t> cells, std::size_t quadrature_degree,
                 std::optional<std::size_t> side = {});
  /// Those that take the form. If they do not, their cells are among the patches.
  std::span<TensorCells> tensors_for(const Form& form);
  std::span<Patch> patches_for(const Form& form);

  [[nodiscard]] CellBatch& side_of(Patch& patch, std::size_t field) const {
    return patch.size() == 1 ? patch[0] : patch[field / fields_ % 2];
  }
  /// For each batch: at_point(patch) at each point, with the form evaluated, and with `slots` rows
  /// of local_ that began as 0; then finish(patch, number of cells).
  template <class AtPoint, class Finish>
  void for_each_batch(Form& form, const Instant& at, std::size_t slots, AtPoint at_point,
                      Finish finish);
  void gather(const Form& form, const Instant& at, Patch& patch, std::size_t cells);
  void load_inputs(Form& form, const Instant& at, Patch& patch);
  void find_ranks(Patch& patch, std::size_t cells, const Pattern& pattern);
  void scatter(Patch& patch, std::size_t cells, const Term& pair, const Lanes* local,
               const int* ranks, SparseMatrix<>& out) const;

  const Space* space_;
  std::size_t fields_;
  std::size_t widest_ = 0;  ///< the most nodes of an element
  std::vector<TensorCells> tensors_;
  std::vector<Patch> patches_;
  std::size_t spare_patches_ = 0;  ///< so many at the end stand in for the tensors
  std::vector<Lanes> values_;      ///< [field][node]
  std::vector<Lanes> local_;
  std::vector<Lanes> row_;
  /// Where each entry of each cell's matrix stands in its row of the whole.
  std::vector<int> ranks_;
};

/// A program of one expression in x, y, z and t, at each of these points.
[[nodiscard]] std::vector<double> values_at(Program& program, std::span<const Point> points,
                                            double t);
void values_at(Program& program, std::span<const Point> points, double t,
               std::vector<double>& values);

}  // namespace stagecraft::runtime
