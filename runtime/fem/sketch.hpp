#pragma once
#include <vector>

#include "runtime/fem/tensor_cells.hpp"

namespace stagecraft::runtime {

using SketchEntries = std::vector<Eigen::Triplet<double>>;

/// Adds a sparse likeness of a form's matrix: differences between each node and its nearest
/// neighbours along the axes, after Orszag, "Spectral methods for problems in complex geometries".
/// It leaves out mixed derivatives and point sources.
void add_sketch(const TensorCells& cells, Form& form, const Instant& at, std::size_t fields,
                SketchEntries& entries);

}  // namespace stagecraft::runtime
