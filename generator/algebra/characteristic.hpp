#pragma once
#include "generator/algebra/number.hpp"

namespace stagecraft::generator {

/// det(I - z a)
[[nodiscard]] Polynomial<Number> reciprocal_characteristic(const Matrix<Number>& a);

}  // namespace stagecraft::generator
