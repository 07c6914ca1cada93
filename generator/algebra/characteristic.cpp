#include "generator/algebra/characteristic.hpp"

#include "generator/algebra/factoring.hpp"

namespace stagecraft::generator {
namespace {

/// det(I - z a), with no division, after Berkowitz, "On computing the determinant in small parallel
/// time using a small number of processors". Each leading minor is the one before it times a Schur
/// complement, which is expanded as a series.
Polynomial<Number> berkowitz(const Matrix<Number>& a) {
  Polynomial<Number> minor{1};
  for (std::size_t r = 0; r < a.size(); ++r) {
    const Indices leading = index_range(0, r);
    std::vector<Number> column = map(leading, [&](std::size_t i) { return a[i][r]; });
    std::vector<Number> complement{1, -a[r][r]};
    for (std::size_t k = 0; k < r && !all_zero(column); ++k) {
      complement.push_back(-dot(a[r], column));
      column = map(leading, [&](std::size_t i) { return dot(a[i], column); });
    }
    minor = Polynomial<Number>((minor * Polynomial<Number>(std::move(complement))).first(r + 2));
  }
  return minor;
}

}  // namespace

Polynomial<Number> reciprocal_characteristic(const Matrix<Number>& a) {
  // In integers, no time goes to reducing fractions.
  Integer multiple = 1;
  for (const std::vector<Number>& row : a) multiple = cln::lcm(multiple, common_denominator(row));
  const Number scale = Rational(multiple);
  return stretched(berkowitz(map(a, [&](const auto& row) { return scaled(scale, row); })),
                   1 / scale);
}

}  // namespace stagecraft::generator
