#pragma once
#include <functional>
#include <map>
#include <span>
#include <vector>

#include "runtime/fem/assembler.hpp"
#include "runtime/fem/tensor_geometry.hpp"

namespace stagecraft::runtime {

/// Integrates forms over cubes of high degree, by sum factorization. As in the Assembler, the
/// unknown of a field at a degree of freedom is number dof * fields + field.
class TensorCells {
 public:
  /// One group's share of a matrix form, for one pair of fields.
  struct FieldPair {
    std::size_t group = 0;
    std::size_t test = 0;
    std::size_t trial = 0;
    /// At each point, with its weight, on the reference cell.
    TensorBasis::PartPairs coefficients{};
  };

  TensorCells(const Space& space, TensorDomain domain);

  /// Below that degree, tables of all shape functions are as quick.
  [[nodiscard]] static bool suits(const Space& space, std::size_t block) {
    return space.degree > 2 && space.mesh.blocks[block].shape == CellShape::cube;
  }
  /// Not those with second derivatives, a cell's metric or its neighbour.
  [[nodiscard]] static bool takes(const Form& form);

  [[nodiscard]] const Space& space() const { return *space_; }
  [[nodiscard]] const TensorDomain& domain() const { return geometry_.domain(); }
  [[nodiscard]] TensorBasis& basis() { return basis_; }
  [[nodiscard]] std::span<const std::size_t> dofs(std::size_t group, std::size_t lane) const {
    return space_->blocks[domain().block].cell_dofs(domain().cell(group, lane));
  }

  /// These two add to their last argument.
  void vector(Form& form, const Instant& at, std::size_t fields, std::span<double> out);
  void matrix(Form& form, const Instant& at, std::size_t fields, SparseMatrix<>& out);
  void for_each_pair(Form& form, const Instant& at, std::size_t fields,
                     const std::function<void(const FieldPair&)>& visit);
  [[nodiscard]] long double integral(Form& form, const Instant& at, std::size_t fields);
  /// Calls visit(number of lanes) after each run of the form's program.
  void for_each_run(Form& form, const Instant& at, std::size_t fields,
                    const std::function<void(std::size_t)>& visit);

 private:
  /// to = or += the product of some factors, at the points of one run of a program. Either `to` is
  /// the program's input, or `program` is its output.
  template <std::size_t N>
  struct Product {
    Group* to = nullptr;
    bool adds = false;
    std::array<PointValues, N> factors;
    const double* program = nullptr;
  };

  /// Space for a value at each point, until the next group is loaded.
  Group* point_space();
  /// Makes `to` if it is null, and else adds to it. Nothing is done if a factor is 0.
  template <std::size_t N>
  void add_output(std::vector<Product<N>>& products, Group*& to, const double* output,
                  const std::array<PointValues, N>& factors);
  /// What a derivative of a field, numbered as in FieldPart, takes of one on the reference cell.
  [[nodiscard]] PointValues chain_factor(std::size_t derivative, std::size_t reference) const;

  void load(Form& form, const Instant& at, std::size_t fields, std::size_t group);
  void load_field(Form& form, std::size_t field, const double* source, std::size_t stride,
                  std::size_t group);
  template <class AfterRun>
  void run(Form& form, AfterRun after_run);

  const Space* space_;
  TensorGeometry geometry_;
  TensorBasis basis_;
  std::vector<Group> nodal_;
  std::vector<std::vector<Group>> point_spaces_;
  std::size_t spaces_in_use_ = 0;
  std::vector<Product<2>> inputs_;
  std::vector<Product<2>> tested_;
  std::vector<TensorBasis::Parts> tested_parts_;  ///< by field
};

}  // namespace stagecraft::runtime
