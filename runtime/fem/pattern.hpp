#pragma once
#include "runtime/fem/space.hpp"
#include "runtime/solvers/sparse_matrix.hpp"

namespace stagecraft::runtime {

/// A zero matrix with an entry for every two unknowns that share a cell, or one of the space's
/// faces.
/// @throws InputError if there are too many.
[[nodiscard]] SparseMatrix<> matrix_pattern(const Space& space, std::size_t fields);

}  // namespace stagecraft::runtime
