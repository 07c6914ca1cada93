#pragma once
#include <Eigen/Core>
#include <cstddef>

#include "runtime/expression/program.hpp"

namespace stagecraft::runtime {

/// One number for each cell of a batch. Assembly's inner loops run across cells, so that they
/// vectorise whatever the element is.
using Lanes = Eigen::Array<double, Program::batch, 1>;

/// out = sum_k a[k] b[k]
void sum_products(double* out, const Lanes* a, const Lanes* b, std::size_t count);
/// out = sum_k weights[k] rows[k]
void sum_weighted(Lanes& out, const double* weights, const Lanes* rows, std::size_t count);
/// rows[k] += a[k] factor
void add_products(Lanes* rows, const Lanes* a, const Lanes& factor, std::size_t count);

}  // namespace stagecraft::runtime
