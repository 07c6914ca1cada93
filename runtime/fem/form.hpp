#pragma once
#include <algorithm>
#include <cstddef>
#include <vector>

#include "runtime/expression/program.hpp"

namespace stagecraft::runtime {

/// A field's value (derivative 0), its derivative along axis k (derivative k + 1), or a
/// second_derivative.
struct FieldPart {
  std::size_t field = 0;
  std::size_t derivative = 0;
};

/// The variables of a problem's expressions: x, y and z, those named here, and then the fields.
namespace variables {
inline constexpr std::size_t time = 3;
inline constexpr std::size_t frozen_time = 4;   ///< at which a step's test functions are taken
inline constexpr std::size_t first_normal = 5;  ///< outward, on a side
inline constexpr std::size_t zone = 8;
inline constexpr std::size_t inverse_height = 9;  ///< of the cell above a side, or the lower of two
/// G by rows, where 1 / sqrt(e·G e) is the cell's length in the direction e: the edge of a square
/// or of an equilateral triangle, however its vertices are numbered.
inline constexpr std::size_t first_metric = 10;
inline constexpr std::size_t step = 19;                      ///< its size
inline constexpr std::size_t first_neighbour_position = 20;  ///< differs across a periodic face
inline constexpr std::size_t neighbour_zone = 23;
/// Into the neighbour. It is the normal, unless a periodic link turns one side onto the other.
inline constexpr std::size_t first_neighbour_normal = 24;
inline constexpr std::size_t first_field = 27;
inline constexpr std::size_t parts_per_field = 10;
/// Stabilization takes up to four more for each.
inline constexpr std::size_t max_fields = (max_variables - first_field) / parts_per_field / 5;

inline const VariableSet of_fields = ~VariableSet() << first_field;
inline const VariableSet of_position = VariableSet().set(0).set(1).set(2);
inline const VariableSet of_time = VariableSet().set(time).set(frozen_time);

[[nodiscard]] constexpr std::size_t second_derivative(std::size_t a, std::size_t b) {
  return 4 + std::max(a, b) * (std::max(a, b) + 1) / 2 + std::min(a, b);
}
[[nodiscard]] constexpr std::size_t index(FieldPart part) {
  return first_field + parts_per_field * part.field + part.derivative;
}
[[nodiscard]] constexpr FieldPart part_at(std::size_t index) {
  return {(index - first_field) / parts_per_field, (index - first_field) % parts_per_field};
}
[[nodiscard]] inline Expression of(FieldPart part) { return Expression::variable(index(part)); }
}  // namespace variables

/// The integral of coefficient * test function, or in a matrix, * trial function too.
struct Term {
  Expression coefficient;
  FieldPart test = {};
  FieldPart trial = {};
};

/// A sum of terms, compiled. An equation is nothing but its form: assembly knows no physics.
struct Form {
  std::vector<Term> terms;  ///< none is 0, and no two have the same functions
  Program coefficients;
  std::vector<std::size_t> inputs;  ///< the variables that the coefficients read, rising
  std::size_t order = 0;            ///< of the highest derivative anywhere

  explicit Form(const std::vector<Term>& all_terms = {});
};

/// The matrix form that is the derivative of a vector form with respect to the first `fields`.
[[nodiscard]] Form linearized(const Form& form, std::size_t fields);

/// Whether it reads a derivative of a field.
[[nodiscard]] bool has_gradient(const Expression& e);

/// With one variable replaced.
[[nodiscard]] Expression with_variable(const Expression& e, std::size_t index,
                                       const Expression& value);

/// sum_k n_k components_k, on a side.
[[nodiscard]] Expression normal_part(const std::vector<Expression>& components);

/// d/dx_axis, through the fields too.
[[nodiscard]] Expression space_derivative(const Expression& e, std::size_t axis);

}  // namespace stagecraft::runtime
