#pragma once
#include <span>
#include <string>
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/fem/assembler.hpp"

namespace stagecraft::runtime {

/// @throws InputError, with `place` and the point, if a value is not finite.
void require_finite(std::span<const double> values, std::span<const Point> points, double t,
                    const std::string& place);

/// An expression at the space's nodes, all finite.
[[nodiscard]] std::vector<double> nodal_values(const Placed<Expression>& given, const Space& space,
                                               double t);

/// @throws InputError if the expression is not finite all over the assembler's domain in the first
/// step.
void require_integrable(const Placed<Expression>& given, Assembler& assembler,
                        const TimeSettings& time, std::span<const double> initial);

/// @throws InputError if, in the first step, a coefficient is not finite or a diffusion is
/// negative.
void check_coefficients(const Problem& problem, const Space& space,
                        std::span<const double> initial);

}  // namespace stagecraft::runtime
