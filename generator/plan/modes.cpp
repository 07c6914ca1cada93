#include "generator/plan/modes.hpp"

#include <cmath>

namespace stagecraft::generator {
namespace {

using Rows = Matrix<BigFloat>;

BigFloat length(const std::vector<BigFloat>& v) { return cln::sqrt(dot(v, v)); }

/// y with y^T a = eigenvalue y^T, by elimination with full pivoting up to the numerical rank.
std::vector<BigComplex> left_eigenvector(const Rows& a, const BigComplex& eigenvalue, int digits) {
  const std::size_t n = a.size();
  Matrix<BigComplex> m = map_entries(transpose(a), [](const BigFloat& x) { return BigComplex(x); });
  for (std::size_t i = 0; i < n; ++i) m[i][i] = m[i][i] - eigenvalue;
  const auto size = [](const BigComplex& x) {
    return std::abs(to_double(cln::realpart(x))) + std::abs(to_double(cln::imagpart(x)));
  };
  const double negligible = std::pow(10.0, -std::min(digits / 2, 250));
  Indices columns = index_range(0, n);
  std::size_t rank = 0;
  for (; rank + 1 < n; ++rank) {
    std::pair pivot(rank, rank);
    double largest = 0;
    for (std::size_t i = rank; i < n; ++i) {
      for (std::size_t j = rank; j < n; ++j) {
        // The margin keeps entries that are equal in theory from competing by their noise.
        if (const double candidate = size(m[i][columns[j]]); candidate > 1.001 * largest) {
          largest = candidate;
          pivot = {i, j};
        }
      }
    }
    if (largest < negligible) break;
    std::swap(m[rank], m[pivot.first]);
    std::swap(columns[rank], columns[pivot.second]);
    m[rank] = scaled(cln::recip(m[rank][columns[rank]]), m[rank]);
    for (std::size_t i = rank + 1; i < n; ++i) {
      add_multiple(m[i], BigComplex(-m[i][columns[rank]]), m[rank]);
      m[i][columns[rank]] = 0;
    }
  }
  std::vector<BigComplex> y(n, BigComplex(0));
  y[columns[rank]] = to_float(1, digits);
  for (std::size_t k = rank; k-- > 0;) y[columns[k]] = -dot(m[k], y);
  return y;
}

/// The mode's rows: a unit eigenvector, or for a pair its real and imaginary parts, at the phase
/// that makes them orthogonal.
Rows mode_rows(const Rows& a, const BigComplex& eigenvalue, int digits) {
  std::vector<BigComplex> y = left_eigenvector(a, eigenvalue, digits);
  const BigComplex square = dot(y, y);
  if (cln::abs(square) > power_of_ten(-digits / 2)) y = scaled(cln::recip(cln::sqrt(square)), y);
  Rows rows{map(y, [](const BigComplex& x) { return cln::realpart(x); })};
  if (!is_zero(cln::imagpart(eigenvalue)))
    rows.push_back(map(y, [](const BigComplex& x) { return cln::imagpart(x); }));
  const BigFloat factor = cln::recip(length(rows[0]));
  return map(rows, [&](const auto& row) { return scaled(factor, row); });
}

/// Orthonormal rows that complete the orthogonal `rows` to a basis.
Rows complement(const Rows& rows, int digits) {
  const std::size_t n = rows[0].size();
  Rows candidates = map_entries(identity_matrix<BigFloat>(n),
                                [&](const BigFloat& x) { return to_float(x, digits); });
  const auto remove = [&](const std::vector<BigFloat>& direction) {
    const BigFloat square = dot(direction, direction);
    for (std::vector<BigFloat>& v : candidates)
      add_multiple(v, BigFloat(-dot(v, direction) / square), direction);
  };
  for (const auto& row : rows) remove(row);
  Rows result;
  while (result.size() + rows.size() < n) {
    const auto longest =
        std::ranges::max(candidates, {}, [](const auto& v) { return to_double(dot(v, v)); });
    result.push_back(scaled(cln::recip(length(longest)), longest));
    remove(result.back());
  }
  return result;
}

double spectral_norm(const Rows& exact) {
  const Rows a = map_entries(exact, [](const BigFloat& x) { return to_float(x, 20); });
  std::vector<BigFloat> v = map(index_range(0, a.size()), [](std::size_t k) {
    return to_float(fraction(static_cast<long>(k * k % 7 + 1), 7), 20);
  });
  for (int step = 0; step < 30; ++step)
    v = row_times(times(a, scaled(cln::recip(length(v)), v)), a);
  return std::sqrt(to_double(length(v)));
}

std::optional<Modes> with_inverse(Rows to_modes) {
  auto from_modes = inverse(to_modes);
  if (!from_modes) return std::nullopt;
  const double condition = spectral_norm(to_modes) * spectral_norm(*from_modes);
  return Modes{std::move(to_modes), std::move(*from_modes), {}, condition};
}

/// Splits off one mode after another, which leaves a block lower triangle.
Modes schur_form(const Rows& block, const std::vector<BigComplex>& eigenvalues, int digits) {
  Rows to_modes;
  Rows rest = identity_matrix<BigFloat>(block.size());
  std::vector<Indices> groups;
  for (const BigComplex& eigenvalue : eigenvalues) {
    const Rows rows = mode_rows(product(product(rest, block), transpose(rest)), eigenvalue, digits);
    groups.push_back(index_range(to_modes.size(), to_modes.size() + rows.size()));
    for (const auto& row : rows) to_modes.push_back(row_times(row, rest));
    rest = product(complement(rows, digits), rest);
  }
  Modes modes = with_inverse(to_modes).value();
  const Rows triangle = product(product(modes.to_modes, block), modes.from_modes);
  modes.coupling = zero_matrix<BigFloat>(block.size(), block.size());
  double largest = 1;
  for (std::size_t k = 0; k + 1 < groups.size(); ++k) {
    if (is_zero(eigenvalues[k])) {
      // A mass solve reveals nothing of J w. The iteration makes up for the missing coupling.
      modes.condition = 0;
      break;
    }
    const Indices later = index_range(groups[k].back() + 1, block.size());
    const Rows factors = product(select(triangle, later, groups[k]),
                                 inverse(select(triangle, groups[k], groups[k])).value());
    for (std::size_t i = 0; i < later.size(); ++i) {
      for (std::size_t j = 0; j < groups[k].size(); ++j)
        modes.coupling[later[i]][groups[k][j]] = factors[i][j];
      largest = std::max(largest, std::sqrt(to_double(dot(factors[i], factors[i]))));
    }
  }
  modes.condition *= largest;
  return modes;
}

}  // namespace

Modes decouple(const Rows& block, const std::vector<BigComplex>& eigenvalues, int digits) {
  const Rows floats = map_entries(block, [&](const BigFloat& x) { return to_float(x, digits); });
  // The families' condition grows by a factor of 3.6 a stage; no large block would pass.
  if (block.size() <= 16) {
    Rows eigenvectors;
    for (const BigComplex& eigenvalue : eigenvalues) {
      for (auto& row : mode_rows(floats, eigenvalue, digits))
        eigenvectors.push_back(std::move(row));
    }
    auto modes = with_inverse(std::move(eigenvectors));
    if (modes && modes->condition <= max_eigenvector_condition) return std::move(*modes);
  }
  return schur_form(floats, eigenvalues, digits);
}

}  // namespace stagecraft::generator
