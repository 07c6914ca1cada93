#pragma once
#include <vector>

#include "analysis/dispersion/spatial_operator.hpp"

namespace stagecraft::analysis {

/// G of every branch and root, for a scheme whose second derivative or split parts have symbols of
/// their own. With `own_only`, the one that goes on from the true wave as the step grows from 0.
[[nodiscard]] std::vector<Complex> recurrence_amplification(const detail::Recurrence<double>& r,
                                                            const SpatialOperator& space,
                                                            const WaveVector& wave,
                                                            const StepNumbers& step, bool own_only);

/// The same root on u' = zu.
[[nodiscard]] Complex principal_factor(const detail::Recurrence<double>& r, Complex z);

/// The largest factor by which a solution of u' = zu changes in a step, with z as convection.
[[nodiscard]] Complex largest_factor(const detail::Recurrence<double>& r, Complex z);

}  // namespace stagecraft::analysis
