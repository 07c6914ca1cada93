#pragma once
#include "runtime/solvers/front_plan.hpp"
#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {

/// After Duff and Reid, "The multifrontal solution of indefinite sparse symmetric linear
/// equations". It does not pivot, so that all shifts share one plan; the caller must check the
/// residual. Factors that are kept in single precision take half the memory, and half the time to
/// read.
template <class Scalar>
[[nodiscard]] std::unique_ptr<SparseLu<Scalar>> frontal_lu(std::shared_ptr<const FrontPlan> plan,
                                                           bool is_single);

}  // namespace stagecraft::runtime
