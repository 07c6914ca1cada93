// Dense loops for fronts. A complex column is its real parts and then its imaginary parts, so that
// no loop needs a shuffle. Loops run in whole vectors: they read and rewrite what follows a column,
// which must so be finite.
#pragma once
#include <algorithm>
#include <array>
#include <complex>
#include <cstddef>
#include <cstring>
#include <type_traits>
#include <utility>

#include "runtime/solvers/sparse_lu.hpp"
#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {

template <class Scalar>
inline constexpr std::size_t planes = std::is_same_v<Scalar, double> ? 1 : 2;

template <class Real, std::size_t W>
struct VectorOf {
  typedef Real type __attribute__((vector_size(W * sizeof(Real))));  // NOLINT(modernize-use-using)
};

/// Written by lanes, as GCC makes several instructions of __builtin_convertvector.
template <class From, class To>
void widen(const From& from, To& to) {
  if constexpr (sizeof(From) == sizeof(To)) {
    to = from;
  } else {
    [&]<std::size_t... K>(std::index_sequence<K...>) {
      to = To{from[K]...};
    }(std::make_index_sequence<sizeof(To) / sizeof(double)>{});
  }
}

/// A view of columns of `height` numbers, from one entry on.
template <class Scalar, class Real = double>
struct Columns {
  Real* data;
  std::size_t height;

  [[nodiscard]] Columns from(std::size_t row, std::size_t column = 0) const {
    return {data + row + column * height * planes<Scalar>, height};
  }
  [[nodiscard]] Scalar get(std::size_t row, std::size_t column = 0) const {
    const Real* const p = from(row, column).data;
    if constexpr (planes<Scalar> == 1) {
      return *p;
    } else {
      return {*p, p[height]};
    }
  }
  void set(std::size_t row, std::size_t column, Scalar value) const {
    Real* const p = from(row, column).data;
    *p = static_cast<Real>(std::real(value));
    if constexpr (planes<Scalar> == 2) p[height] = static_cast<Real>(value.imag());
  }
};

/// W consecutive entries of a column, in registers.
template <class Scalar, std::size_t W>
struct Pack {
  using Vector = runtime::Vector<W>;
  static constexpr bool is_complex = planes<Scalar> == 2;
  Vector re = {};
  Vector im = {};

  Pack() = default;
  template <class Real>
  explicit Pack(Columns<Scalar, Real> at) {
    typename VectorOf<Real, W>::type stored;
    std::memcpy(&stored, at.data, sizeof stored);
    widen(stored, re);
    if constexpr (!is_complex) return;
    std::memcpy(&stored, at.data + at.height, sizeof stored);
    widen(stored, im);
  }

  void store(Columns<Scalar> at) const {
    std::memcpy(at.data, &re, sizeof re);
    if constexpr (is_complex) std::memcpy(at.data + at.height, &im, sizeof im);
  }
  /// One part after the other, as in a short column the two overlap.
  void add_to(Columns<Scalar> at) const {
    Vector sum;
    std::memcpy(&sum, at.data, sizeof sum);
    std::memcpy(at.data, &(sum += re), sizeof sum);
    if constexpr (!is_complex) return;
    std::memcpy(&sum, at.data + at.height, sizeof sum);
    std::memcpy(at.data + at.height, &(sum += im), sizeof sum);
  }
  /// Zeroes the entries from `count` on.
  void keep(std::size_t count) {
    static constexpr std::array<double, 16> mask{1, 1, 1, 1, 1, 1, 1, 1};
    Vector kept;
    std::memcpy(&kept, &mask[8 - std::min(count, W)], sizeof kept);
    re *= kept;
    im *= kept;
  }

  /// The factor's parts are numbers or vectors.
  template <class Part>
  void subtract_product(const Pack& a, const Part& real, const Part& imaginary) {
    re -= a.re * real;
    if constexpr (!is_complex) return;
    re += a.im * imaginary;
    im -= a.re * imaginary;
    im -= a.im * real;
  }
  void subtract_product(const Pack& a, Scalar b) {
    subtract_product(a, std::real(b), std::imag(b));
  }

  [[nodiscard]] Scalar sum() const {
    if constexpr (W > 2) {
      std::array<double, 2 * W> parts{};
      store({parts.data(), W});
      Pack<Scalar, W / 2> half(Columns<Scalar>{parts.data(), W});
      const Pack<Scalar, W / 2> other(Columns<Scalar>{parts.data() + W / 2, W});
      half.re += other.re;
      half.im += other.im;
      return half.sum();
    } else if constexpr (is_complex) {
      return {re[0] + re[1], im[0] + im[1]};
    } else {
      return re[0] + re[1];
    }
  }
};

/// The factors do not fit in the cache, and the processor's own guesses start too late.
template <class Scalar, class Real>
void read_ahead(Columns<Scalar, Real> a, std::size_t row) {
  for (std::size_t k = 0; k < planes<Scalar>; ++k)
    __builtin_prefetch(a.data + row * planes<Scalar> + 8 * k + 1024);
}

/// y -= a x. What follows y is spoiled.
template <std::size_t W, bool Streams = true, class Scalar, class Real>
void subtract_multiple(Columns<Scalar> y, Columns<Scalar, Real> a, Scalar x, std::size_t rows) {
  for (std::size_t i = 0; i < rows; i += W) {
    Pack<Scalar, W> sum(y.from(i));
    if constexpr (Streams) read_ahead(a, i);
    sum.subtract_product(Pack<Scalar, W>(a.from(i)), x);
    sum.store(y.from(i));
  }
}

/// -a·x, where zeros follow x.
template <std::size_t W, class Scalar, class Real>
Scalar negative_dot(Columns<Scalar, Real> a, Columns<Scalar> x, std::size_t rows) {
  Pack<Scalar, W> sum;
  for (std::size_t i = 0; i < rows; i += W) {
    const Pack<Scalar, W> factor(x.from(i));
    read_ahead(a, i);
    sum.subtract_product(Pack<Scalar, W>(a.from(i)), factor.re, factor.im);
  }
  return sum.sum();
}

/// c -= a b. It reads up to 7 columns beyond b.
template <std::size_t W, class Scalar>
void subtract_matrix_product(Columns<Scalar> c, Columns<Scalar> a, Columns<Scalar> b,
                             std::size_t rows, std::size_t columns, std::size_t depth) {
  constexpr std::size_t group = 8 / planes<Scalar>;
  for (std::size_t first = 0; first < columns; first += group) {
    for (std::size_t i = 0; i < rows; i += W) {
      std::array<Pack<Scalar, W>, group> sums;
      for (std::size_t k = 0; k < depth; ++k) {
        const Pack<Scalar, W> left(a.from(i, k));
#pragma GCC unroll 8
        for (std::size_t j = 0; j < group; ++j) sums[j].subtract_product(left, b.get(k, first + j));
      }
#pragma GCC unroll 8
      for (std::size_t j = 0; j < group; ++j) {
        if (first + j >= columns) break;
        sums[j].keep(rows - i);
        sums[j].add_to(c.from(i, first + j));
      }
    }
  }
}

/// Replaces a by its inverse, by Gauss and Jordan without pivoting. Its height is a multiple of W.
template <std::size_t W, class Scalar>
void invert(Columns<Scalar> a, std::size_t size) {
  for (std::size_t k = 0; k < size; ++k) {
    const Scalar inverse = quick_inverse(a.get(k, k));
    for (std::size_t j = 0; j < size; ++j) {
      if (j == k) continue;
      const Scalar share = quick_product(a.get(k, j), inverse);
      subtract_multiple<W, false>(a.from(0, j), a.from(0, k), share, size);
      a.set(k, j, share);
    }
    for (std::size_t i = 0; i < size; ++i)
      a.set(i, k, i == k ? inverse : -quick_product(a.get(i, k), inverse));
  }
}

}  // namespace stagecraft::runtime
