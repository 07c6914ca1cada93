#pragma once
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

/// Where an initial value jumps between the cubes of a box, a node that takes one side's value adds
/// an amount in proportion to the cells' width, which caps the order at 1. This gives such a node
/// the mean of its cells' values, weighted by what they hold.
void average_across_jumps(const Problem& problem, const Field& field, const Space& space,
                          std::vector<double>& values);

}  // namespace stagecraft::runtime
