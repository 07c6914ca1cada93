#pragma once
#include <cstddef>
#include <vector>

#include "runtime/expression/program.hpp"

namespace stagecraft::runtime {

/// A field's value (derivative 0), or its derivative along axis k (derivative k + 1).
struct FieldPart {
  std::size_t field = 0;
  std::size_t derivative = 0;
};

/// The variables of a problem's expressions: x, y, z, t, the outward normal on a side, and then
/// four for each field.
namespace variables {
inline constexpr std::size_t time = 3;
inline constexpr std::size_t first_normal = 4;
inline constexpr std::size_t first_field = 8;
inline constexpr std::size_t max_fields = (max_variables - first_field) / 4;
inline const VariableSet of_fields = ~VariableSet() << first_field;
inline const VariableSet of_time = VariableSet().set(time);
[[nodiscard]] constexpr std::size_t index(FieldPart part) {
  return first_field + 4 * part.field + part.derivative;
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
  std::vector<Term> terms;
  Program coefficients;

  explicit Form(std::vector<Term> all_terms = {});
};

/// The matrix form that is the derivative of a vector form with respect to the fields.
[[nodiscard]] Form linearized(const Form& form, std::size_t fields);

}  // namespace stagecraft::runtime
