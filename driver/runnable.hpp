#pragma once
#include "analysis/method.hpp"
#include "generator/format/derivation.hpp"
#include "runtime/io/problem_file.hpp"

namespace stagecraft::driver {

[[nodiscard]] std::vector<double> in_doubles(const generator::Polynomial<generator::Number>& p);

/// The scheme that a problem names. A tableau file is looked for beside the problem file, unless
/// an override named it.
[[nodiscard]] generator::Scheme scheme_of(const runtime::Problem& problem,
                                          const std::string& problem_path,
                                          const std::vector<runtime::Override>& overrides);

/// The scheme's compiled kernels if it is in the catalogue, or else its plan, lowered now.
[[nodiscard]] runtime::TimeScheme plan_for(const generator::Scheme& scheme);

/// @throws InputError if the generator's verdicts rule out any run, or one to this tolerance.
void require_runnable(const generator::Scheme& scheme, const generator::Summary& summary,
                      double rtol = 0);

/// The plan, with the facts that the analysis takes from the generator.
[[nodiscard]] analysis::Method method_for(const generator::Scheme& scheme,
                                          const generator::Summary& summary);

/// Adds the poles and zeros, for drawing, and the increment form, for least squares.
void add_shape(analysis::Method& method, const generator::Derivation& derivation);

}  // namespace stagecraft::driver
