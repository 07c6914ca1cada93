#pragma once
#include <array>
#include <string_view>
#include <vector>

#include "runtime/mesh/mesh.hpp"
#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {

enum class SolverKind { automatic, direct, iterative, library };
inline constexpr std::array<std::string_view, 4> solver_names{"auto", "direct", "iterative",
                                                              "library"};

/// The quickest solver for matrices whose unknowns sit at these points, the same number at each:
/// band LU on a line, else multifrontal LU, or iteration where its factors would be too large. Each
/// pattern is analysed once. A factorization whose residual shows that it needed pivoting is left
/// to `library`.
[[nodiscard]] SparseSolver fitted_solver(std::vector<Point> points, std::size_t dimension,
                                         SolverKind kind, const SparseSolver& library);

}  // namespace stagecraft::runtime
