#pragma once
#include "analysis/method.hpp"
#include "generator/format/derivation.hpp"

namespace stagecraft::cli {

/// The scheme's compiled kernels if it is in the catalogue, or else its plan, lowered now.
[[nodiscard]] detail::StagePlan<double> plan_for(const generator::Scheme& scheme);

/// The plan, with the facts that the analysis takes from the generator.
[[nodiscard]] analysis::Method method_for(const generator::Scheme& scheme,
                                          const generator::Summary& summary);

/// Adds the poles and zeros, for drawing, and the increment form, for least squares.
void add_shape(analysis::Method& method, const generator::Derivation& derivation);

}  // namespace stagecraft::cli
