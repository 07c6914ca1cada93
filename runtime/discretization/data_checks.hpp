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

/// @throws InputError if it lies outside the mesh.
[[nodiscard]] Assembler source_assembler(const PointSource& source, const Space& space,
                                         std::size_t fields);

/// Whether a plain capacity is 0 somewhere.
[[nodiscard]] bool has_algebraic_unknowns(const Problem& problem, const Space& space);

/// @throws InputError if, in the first step, a formula is not finite, or a diffusion or a capacity
/// is negative.
void check_coefficients(const Problem& problem, const Space& space,
                        std::span<const double> initial);

}  // namespace stagecraft::runtime
