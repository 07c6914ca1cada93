#pragma once
#include <optional>
#include <span>
#include <vector>

#include "runtime/fem/form.hpp"
#include "runtime/fem/quadrature.hpp"
#include "runtime/fem/space.hpp"
#include "runtime/solvers/sparse_matrix.hpp"

namespace stagecraft::runtime {

/// Integrates forms over the cells of a space, or over some of their sides, in batches. The unknown
/// of a field at a degree of freedom is number dof * fields + field.
class Assembler {
 public:
  /// The space must outlive the assembler.
  Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree);
  Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree,
            const std::vector<Facet>& facets);

  /// A zero matrix with an entry for every two unknowns that share a cell.
  [[nodiscard]] SparseMatrix<> pattern() const;

  /// These add to their last argument. u is read only if the form depends on the fields.
  void vector(Form& form, double t, std::span<const double> u, std::span<double> out);
  void matrix(Form& form, double t, std::span<const double> u, SparseMatrix<>& out);

  /// The integral of one expression over the mesh.
  [[nodiscard]] double integral(const Expression& integrand, double t, std::span<const double> u);

 private:
  /// Cells of one block that share a rule, and its elements there, as [point][node][derivative].
  struct Patch {
    std::size_t block = 0;
    std::vector<std::size_t> cells;
    std::optional<Point> normal;  ///< of the reference side, if the rule lies on one
    std::vector<QuadraturePoint> rule;
    std::vector<std::array<double, 4>> geometry;
    std::vector<std::array<double, 4>> element;
  };

  void add_patch(std::size_t block, std::vector<std::size_t> cells, std::optional<Point> normal,
                 const std::vector<QuadraturePoint>& rule);
  /// Calls visit(dofs, first point, number of points) for each cell, with the form evaluated.
  template <class Visit>
  void for_each_cell(Form& form, double t, std::span<const double> u, Visit visit);
  template <int dimension>
  void map_cell(const Patch& patch, std::size_t cell, std::size_t first_point);
  void load_inputs(Program& program, std::span<const std::size_t> dofs, std::span<const double> u,
                   std::size_t first_point, std::size_t points);

  const Space& space_;
  std::size_t fields_;
  std::vector<Patch> patches_;
  // The current batch, point by point.
  std::vector<Point> positions_;
  std::vector<Point> normals_;
  std::vector<double> weights_;
  std::vector<std::array<double, 4>> basis_;  ///< [point][node][derivative], in physical space
};

/// A program of one expression in x, y, z and t, at each of these points.
[[nodiscard]] std::vector<double> values_at(Program& program, std::span<const Point> points,
                                            double t);

}  // namespace stagecraft::runtime
