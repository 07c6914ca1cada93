#pragma once
#include <functional>

#include "runtime/expression/expression.hpp"

namespace stagecraft::runtime {

/// The partial derivative. Jumps count for nothing: a piecewise expression is differentiated piece
/// by piece.
[[nodiscard]] Expression derivative(const Expression& expression, std::size_t variable_index);

/// The expression with each variable replaced by replacement(its index).
[[nodiscard]] Expression substitute(const Expression& expression,
                                    const std::function<Expression(std::size_t)>& replacement);

/// Whether it has a condition or a rounding in it.
[[nodiscard]] bool may_jump(const Expression& expression);

/// Whether the expression has the form a + sum_k b_k v_k in these variables. It is read from the
/// structure, not from the derivatives, which would miss a jump such as `u > 0 ? 1 : 0`.
[[nodiscard]] bool is_affine(const Expression& expression, const VariableSet& variables);

}  // namespace stagecraft::runtime
