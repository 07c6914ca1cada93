#pragma once
#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {

/// BiCGSTAB on an incomplete factorization without fill. Each solve checks its true residual; from
/// the first that fails, `direct` takes over.
template <class Scalar>
[[nodiscard]] std::unique_ptr<SparseLu<Scalar>> krylov_solver(
    std::function<std::unique_ptr<SparseLu<Scalar>>()> direct);

}  // namespace stagecraft::runtime
