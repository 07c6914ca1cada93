#pragma once
#include "runtime/solvers/front_plan.hpp"
#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {

/// After Duff and Reid, "The multifrontal solution of indefinite sparse symmetric linear
/// equations". It does not pivot, so that all shifts share one plan; the caller must check the
/// residual.
template <class Scalar>
[[nodiscard]] std::unique_ptr<SparseLu<Scalar>> frontal_lu(std::shared_ptr<const FrontPlan> plan);

}  // namespace stagecraft::runtime
