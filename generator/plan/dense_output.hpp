#pragma once
#include <vector>

#include "generator/algebra/matrix.hpp"

namespace stagecraft::generator {

/// u(t + theta dt) = u + sum_i weights[i](theta) (y_i - u), with a local error of order degree + 1.
struct DenseWeights {
  std::size_t degree = 1;
  std::vector<Polynomial<BigFloat>> weights;
};

/// For a Butcher matrix whose last row is the result. It combines stage values and no slopes, so it
/// stays as bounded on stiff modes as the stages are. The degree is the highest that the order
/// conditions allow, but below the scheme's order: the error between steps is then no larger than
/// that at their ends. Conditions count as met within `tolerance`.
[[nodiscard]] DenseWeights dense_weights(const Matrix<BigFloat>& a, bool implicit,
                                         const BigFloat& tolerance);

/// The coefficients of p in the Chebyshev polynomials T_n(2 theta - 1), n <= degree. In powers of
/// theta, each degree would cost most of a digit.
[[nodiscard]] std::vector<BigFloat> chebyshev_coefficients(const Polynomial<BigFloat>& p,
                                                           std::size_t degree);

}  // namespace stagecraft::generator
