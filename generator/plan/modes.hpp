#pragma once
#include <vector>

#include "generator/algebra/matrix.hpp"

namespace stagecraft::generator {

/// Above this condition of the eigenvectors, the Schur form is used: the same solves, in sequence.
inline constexpr double max_eigenvector_condition = 1e4;

/// A real change of basis after which a coupled block falls into one solve for each real eigenvalue
/// and each conjugate pair. The members are those of detail::Block.
struct Modes {
  Matrix<BigFloat> to_modes;
  Matrix<BigFloat> from_modes;
  Matrix<BigFloat> coupling;
  double condition = 1;
};

/// `eigenvalues` is what upper_roots gives; the modes are solved in that order. Both arguments must
/// be good to `digits`.
[[nodiscard]] Modes decouple(const Matrix<BigFloat>& block,
                             const std::vector<BigComplex>& eigenvalues, int digits);

}  // namespace stagecraft::generator
