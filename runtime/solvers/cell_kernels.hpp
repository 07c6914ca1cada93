// Dense elimination in W cells at once, each in one lane of a vector. So no loop has a remainder or
// a shuffle, however small the cells' matrices are.
#pragma once
#include <algorithm>
#include <array>
#include <complex>
#include <cstddef>

#include "runtime/fem/cell_group.hpp"
#include "runtime/solvers/front_kernels.hpp"

namespace stagecraft::runtime {

/// A Scalar for each cell, whose parts have the precision of Real.
template <class Scalar, class Real, std::size_t W>
struct InCells {
  using Part = typename VectorOf<Real, W>::type;
  static constexpr bool is_complex = planes<Scalar> == 2;
  std::array<Part, planes<Scalar>> parts;

  [[nodiscard]] Scalar get(std::size_t lane) const {
    if constexpr (is_complex) {
      return {parts[0][lane], parts[1][lane]};
    } else {
      return parts[0][lane];
    }
  }
  void set(std::size_t lane, Scalar value) {
    parts[0][lane] = std::real(value);
    if constexpr (is_complex) parts[1][lane] = value.imag();
  }
  template <class Other>
  void assign(const InCells<Scalar, Other, W>& other) {
#pragma GCC unroll 2
    for (std::size_t k = 0; k < planes<Scalar>; ++k) {
      if constexpr (sizeof(Other) <= sizeof(Real)) {
        widen(other.parts[k], parts[k]);
      } else {
        parts[k] = __builtin_convertvector(other.parts[k], Part);
      }
    }
  }

  void add(const InCells& other) {
    parts[0] += other.parts[0];
    if constexpr (is_complex) parts[1] += other.parts[1];
  }
  void scale(const Part& factor) {
    parts[0] *= factor;
    if constexpr (is_complex) parts[1] *= factor;
  }
  void subtract_product(const InCells& a, const InCells& b) {
    parts[0] -= a.parts[0] * b.parts[0];
    if constexpr (is_complex) {
      parts[1] -= a.parts[0] * b.parts[1];
      parts[0] += a.parts[1] * b.parts[1];
      parts[1] -= a.parts[1] * b.parts[0];
    }
  }
  void multiply(const InCells& b) {
    const InCells a = *this;
    scale(b.parts[0]);
    if constexpr (is_complex) {
      parts[0] -= a.parts[1] * b.parts[1];
      parts[1] += a.parts[0] * b.parts[1];
    }
  }
  void invert() {
    if constexpr (is_complex) {
      scale(1 / (parts[0] * parts[0] + parts[1] * parts[1]));
      parts[1] = -parts[1];
    } else {
      parts[0] = 1 / parts[0];
    }
  }
  /// |re| + |im|
  void add_length_to(Part& sum) const {
    for (const Part& part : parts) sum += part < 0 ? -part : part;
  }
};

/// A square matrix by rows, of whole tiles, whose first `inner` unknowns are eliminated.
template <class Scalar, class Real, std::size_t W>
struct CellElimination {
  /// Registers of W doubles hold twice as many floats.
  static constexpr std::size_t lanes = std::min(group_size, W * sizeof(double) / sizeof(Real));
  using Entry = InCells<Scalar, Real, lanes>;
  /// Its sums stay in registers, of which AVX-512 has twice as many.
  static constexpr std::size_t tile = (Entry::is_complex ? 2 : 3) + W / 8;

  Entry* entries;
  std::size_t size;
  std::size_t inner;

  [[nodiscard]] Entry& at(std::size_t i, std::size_t j) const { return entries[i * size + j]; }

  /// These two are for W of the lanes, from `lane` on.
  void put(std::size_t i, std::size_t j, std::size_t lane,
           const InCells<Scalar, Real, W>& value) const {
    for (std::size_t k = 0; k < planes<Scalar>; ++k)
      *reinterpret_cast<Narrow*>(reinterpret_cast<Real*>(&at(i, j).parts[k]) + lane) =
          value.parts[k];
  }
  void take(std::size_t i, std::size_t j, std::size_t lane, InCells<Scalar, Real, W>& value) const {
    for (std::size_t k = 0; k < planes<Scalar>; ++k)
      value.parts[k] =
          *reinterpret_cast<Narrow*>(reinterpret_cast<Real*>(&at(i, j).parts[k]) + lane);
  }

  /// Leaves L and U, with the inverses of the pivots, and Schur's complement. It does not pivot.
  void run() const {
    for (std::size_t i = 0; i < size; i += tile) {
      for (std::size_t j = 0; j < size; j += tile) {
        const std::size_t done = std::min({i, j, inner});
        subtract_earlier(i, j, done);
        if (done < inner) finish(i, j, done);
      }
    }
  }

 private:
  using Narrow = typename VectorOf<Real, W>::type;

  void subtract_earlier(std::size_t row, std::size_t column, std::size_t depth) const {
    std::array<Entry, tile * tile> sums;
#pragma GCC unroll 16
    for (std::size_t k = 0; k < tile * tile; ++k) sums[k] = at(row + k / tile, column + k % tile);
    for (std::size_t pivot = 0; pivot < depth; ++pivot) {
#pragma GCC unroll 16
      for (std::size_t k = 0; k < tile * tile; ++k)
        sums[k].subtract_product(at(row + k / tile, pivot), at(pivot, column + k % tile));
    }
#pragma GCC unroll 16
    for (std::size_t k = 0; k < tile * tile; ++k) at(row + k / tile, column + k % tile) = sums[k];
  }

  /// With the pivots in the tile's own rows or columns.
  void finish(std::size_t row, std::size_t column, std::size_t done) const {
    for (std::size_t k = done; k < std::min(done + tile, inner); ++k) {
      if (row == column) at(k, k).invert();
      for (std::size_t i = std::max(row, k + 1); i < row + tile; ++i) {
        if (column == done) at(i, k).multiply(at(k, k));
        const Entry share = at(i, k);
        for (std::size_t j = std::max(column, k + 1); j < column + tile; ++j)
          at(i, j).subtract_product(share, at(k, j));
      }
    }
  }
};

/// sum -= factors·x. The factors come from memory, in one rising stream.
template <class Entry, class Value>
void subtract_row(Value& sum, const Entry*& factors, const Value* x, std::size_t count) {
  Value even = sum;
  Value odd{};
  Value factor;
  std::size_t k = 0;
  for (; k + 1 < count; k += 2) {
    for (std::size_t line = 0; line < 2 * sizeof(Entry); line += 64)
      __builtin_prefetch(reinterpret_cast<const char*>(factors + k) + 4096 + line);
    factor.assign(factors[k]);
    even.subtract_product(factor, x[k]);
    factor.assign(factors[k + 1]);
    odd.subtract_product(factor, x[k + 1]);
  }
  if (k < count) {
    factor.assign(factors[k]);
    even.subtract_product(factor, x[k]);
  }
  even.add(odd);
  sum = even;
  factors += count;
}

}  // namespace stagecraft::runtime
