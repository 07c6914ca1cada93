#include "runtime/solvers/matrix_product.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {
namespace {

constexpr int row_group = 16;

/// Those that many rows of a sample have.
std::vector<int> common_offsets(const SparseMatrix<>& matrix) {
  constexpr int samples = 97;
  std::map<int, int> counts;
  for (Eigen::Index k = 0; k < samples; ++k) {
    for (SparseMatrix<>::InnerIterator entry(matrix, k * 7919 % matrix.rows()); entry; ++entry) {
      if (entry.value() != 0) ++counts[static_cast<int>(entry.col() - entry.row())];
    }
  }
  std::vector<int> offsets;
  for (const auto& [offset, count] : counts) {
    if (count > samples / 3) offsets.push_back(offset);
  }
  return offsets;
}

}  // namespace

MatrixProduct::MatrixProduct(const SparseMatrix<>& matrix)
    : matrix_(&matrix), offsets_(common_offsets(matrix)) {
  if (matrix.nonZeros() > 10'000'000) return;  // memory then counts for more
  const auto n = static_cast<int>(matrix.rows());
  std::vector<double> group(row_group * offsets_.size());
  const auto fill_group = [&](int first) {
    if (first + offsets_.front() < 0 || first + row_group + std::max(offsets_.back(), 0) > n)
      return false;
    std::ranges::fill(group, 0.0);
    for (int i = 0; i < row_group; ++i) {
      for (SparseMatrix<>::InnerIterator entry(matrix, first + i); entry; ++entry) {
        if (entry.value() == 0) continue;
        const auto place = std::ranges::find(offsets_, entry.col() - entry.row());
        if (place == offsets_.end()) return false;
        group[static_cast<std::size_t>((place - offsets_.begin()) * row_group + i)] = entry.value();
      }
    }
    return true;
  };
  for (int first = 0; first < n && !offsets_.empty(); first += row_group) {
    is_regular_.push_back(fill_group(first));
    if (is_regular_.back()) values_.insert(values_.end(), group.begin(), group.end());
  }
}

void MatrixProduct::operator()(std::span<const double> v, std::span<double> out) const {
  if (values_.empty()) {
    as_mutable_vector(out).noalias() = *matrix_ * as_vector(v);
    return;
  }
  const auto n = static_cast<int>(v.size());
  vectorized([&](auto) {
    const double* values = values_.data();
    for (int first = 0; first < n; first += row_group) {
      std::array<double, row_group> sums{};
      if (!is_regular_[index(first / row_group)]) {
        for (int i = first; i < std::min(first + row_group, n); ++i)
          out[index(i)] = matrix_->row(i).dot(as_vector(v));
        continue;
      }
      for (std::size_t d = 0; d < offsets_.size(); ++d) {
        const double* const x = &v[index(first + offsets_[d])];
#pragma omp simd
        for (std::size_t i = 0; i < row_group; ++i) sums[i] += values[d * row_group + i] * x[i];
      }
      values += row_group * offsets_.size();
      std::ranges::copy(sums, &out[index(first)]);
    }
  });
}

}  // namespace stagecraft::runtime
