#include "runtime/petsc/rank_matrix.hpp"

#include <algorithm>
#include <cmath>

namespace stagecraft::runtime {
namespace {

double size_of_entry(std::complex<double> x) { return std::abs(x.real()) + std::abs(x.imag()); }
double size_of_entry(double x) { return std::abs(x); }

/// Of each degree of freedom: the number of its owner among all owners, and that owner's rank.
std::vector<double> owner_numbers(const SharedSpace& shared) {
  const Space& space = shared.space;
  std::vector<double> numbers(2 * space.size(), static_cast<double>(space.mesh.ranks.own));
  std::size_t next = sum_before(space.size() - space.sharing.copies.size());
  for (std::size_t dof = 0; dof < space.size(); ++dof) {
    if (space.sharing.owns(dof)) numbers[2 * dof] = static_cast<double>(next++);
  }
  shared.copies->fetch(numbers, 2);
  return numbers;
}

/// With room for all that the ranks will add, and `parts` rows for each of the pattern's.
PetscOwned<Mat> empty_matrix(const SharedSpace& shared, const Pattern& pattern,
                             const std::vector<double>& numbers, std::size_t parts) {
  const Space& space = shared.space;
  const std::size_t width = shared.width_of(pattern.rows());
  std::vector<double> counts(2 * pattern.rows());  // within the owner's rank, and outside
  for (std::size_t i = 0; i < pattern.rows(); ++i) {
    for (const int j : pattern.row(i))
      ++counts[2 * i + (numbers[index(j) / width * 2 + 1] == numbers[i / width * 2 + 1] ? 0 : 1)];
  }
  space.sharing.add(counts);
  const std::size_t rows = (space.size() - space.sharing.copies.size()) * width * parts;
  const std::array most{rows, space.sharing.whole_size * width * parts - rows};
  std::array<std::vector<PetscInt>, 2> room;
  for (std::size_t k = 0; k < counts.size(); ++k) {
    const std::size_t count = std::min(static_cast<std::size_t>(counts[k]) * parts, most[k % 2]);
    if (space.sharing.owns(k / 2 / width))
      room[k % 2].insert(room[k % 2].end(), parts, static_cast<PetscInt>(count));
  }
  auto matrix = petsc_make<Mat>(MatCreate, PETSC_COMM_WORLD);
  Mat a = matrix.get();
  check_petsc(MatSetSizes(a, static_cast<PetscInt>(rows), static_cast<PetscInt>(rows), PETSC_DECIDE,
                          PETSC_DECIDE));
  check_petsc(MatSetType(a, MATAIJ));
  check_petsc(MatSetBlockSize(a, static_cast<PetscInt>(width * parts)));
  check_petsc(MatSeqAIJSetPreallocation(a, 0, room[0].data()));
  check_petsc(MatMPIAIJSetPreallocation(a, 0, room[0].data(), 0, room[1].data()));
  return matrix;
}

}  // namespace

/// As in Osborne, "On pre-conditioning of matrices", on the sizes of the blocks between the fields.
template <class Scalar>
void RankMatrix<Scalar>::balance_fields() {
  const std::size_t n = shared_.width_of(static_cast<std::size_t>(own_.rows()));
  units_.assign(n, 1.0);
  if (n == 1) return;
  std::vector<double> blocks(n * n);
  for (int i = 0; i < own_.rows(); ++i) {
    for (typename SparseMatrix<Scalar>::InnerIterator entry(own_, i); entry; ++entry) {
      if (entry.index() != i || entry.value() != 1.0)  // as a prescribed value has
        blocks[index(i) % n * n + index(entry.index()) % n] += size_of_entry(entry.value());
    }
  }
  shared_.space.mesh.ranks.sum(blocks);
  const auto pull = [&](std::size_t f, std::size_t g) {
    return f == g ? 0 : blocks[f * n + g] * units_[g] / (blocks[f * n + f] * units_[f]);
  };
  for (std::size_t k = 0; k < 8 * n; ++k) {
    double on = 0;
    double by = 0;
    for (std::size_t g = 0; g < n; ++g) {
      on += pull(k % n, g);
      by += pull(g, k % n);
    }
    if (std::isnormal(on / by)) units_[k % n] = std::ldexp(units_[k % n], std::ilogb(on / by) / 2);
  }
  for (int k = 0; k < own_.nonZeros(); ++k)
    own_.valuePtr()[k] *= units_[index(own_.innerIndexPtr()[k]) % n];
}

template <class Scalar>
bool RankMatrix<Scalar>::set(const SparseMatrix<Scalar>& own) {
  own_ = own;
  balance_fields();
  const Pattern pattern(own_);
  const Space& space = shared_.space;
  std::vector<double> sums(3 * pattern.rows());  // of sizes, and of the real and imaginary parts
  std::array<double, 3> totals{};                // of the mass shares, the signs and the faults
  for (std::size_t i = 0; i < pattern.rows(); ++i) {
    for (int k = pattern.starts[i]; k < pattern.starts[i + 1]; ++k) {
      sums[3 * i] += size_of_entry(own_.valuePtr()[k]);
      sums[3 * i + 1] += std::real(own_.valuePtr()[k]);
      sums[3 * i + 2] += std::imag(own_.valuePtr()[k]);
    }
  }
  space.sharing.add(sums);
  scales_.resize(pattern.rows());
  for (std::size_t i = 0; i < size(); ++i) {
    scales_[i] = 1 / sums[3 * i];
    for (int k = pattern.starts[i]; k < pattern.starts[i + 1]; ++k) {
      const Scalar entry = own_.valuePtr()[k] *= scales_[i];
      totals[1] += std::real(entry) * std::imag(entry);
    }
    if (!std::isfinite(scales_[i] + sums[3 * i])) ++totals[2];
    // The logarithm keeps the few rows of prescribed values from ruling the mean.
    if (space.sharing.owns(i / width()))
      totals[0] +=
          std::log(1e-16 + scales_[i] * (std::abs(sums[3 * i + 1]) + std::abs(sums[3 * i + 2])));
  }
  space.mesh.ranks.sum(totals);
  mass_share_ = std::exp(totals[0] / static_cast<double>(space.sharing.whole_size * width()));
  sign_ = totals[1] < 0 ? -1 : 1;
  return totals[2] == 0;
}

template <class Scalar>
double RankMatrix<Scalar>::skew_share() const {
  std::array<double, 2> sums{};
  for (int i = 0; i < own_.rows(); ++i) {
    for (typename SparseMatrix<Scalar>::InnerIterator entry(own_, i); entry && entry.index() < i;
         ++entry) {
      if (index(i - entry.index()) % width() != 0) continue;
      const Scalar mirrored =
          own_.coeff(entry.index(), i) * (scales_[index(i)] / scales_[index(entry.index())]);
      sums[0] += size_of_entry(entry.value() - mirrored);
      sums[1] += size_of_entry(entry.value()) + size_of_entry(mirrored);
    }
  }
  shared_.space.mesh.ranks.sum(sums);
  return sums[1] > 0 ? sums[0] / sums[1] : 0;
}

template <class Scalar>
std::span<const Scalar> RankMatrix<Scalar>::with_copies(std::span<const Scalar> x) {
  spread_.assign(x.begin(), x.end());
  const std::span<double> values = as_reals<Scalar>(spread_);
  shared_.copies->fetch(values, shared_.width_of(values.size()));
  return spread_;
}

template <class Scalar>
void RankMatrix<Scalar>::to_owners(std::span<double> values) const {
  shared_.copies->reduce(values, shared_.width_of(values.size()));
  shared_.space.sharing.drop_copies(values);
}

template <class Scalar>
void RankMatrix<Scalar>::multiply(std::span<const Scalar> x, std::span<Scalar> out) {
  const Scalar* const v = with_copies(x).data();
  const int* const starts = own_.outerIndexPtr();
  const int* const columns = own_.innerIndexPtr();
  const Scalar* const values = own_.valuePtr();
  for (std::size_t i = 0; i < out.size(); ++i) {
    Scalar sum = 0;
    for (int k = starts[i]; k < starts[i + 1]; ++k) sum += quick_product(values[k], v[columns[k]]);
    out[i] = sum;
  }
  to_owners(as_reals(out));
}

template <class Scalar>
void RankMatrix<Scalar>::residual(std::span<const Scalar> b, std::span<const Scalar> x,
                                  std::span<Scalar> r, std::vector<double>& terms) {
  const std::span<const Scalar> v = with_copies(x);
  const std::size_t fields = width();
  terms.resize(2 * size());
  for (std::size_t i = 0; i < size(); ++i) {
    Scalar rest = b[i];
    std::array<double, 2> sizes{};
    for (typename SparseMatrix<Scalar>::InnerIterator entry(own_, static_cast<int>(i)); entry;
         ++entry) {
      const Scalar term = quick_product(entry.value(), v[index(entry.index())]);
      rest -= term;
      (fields == 1 || index(entry.index()) % fields == i % fields ? sizes[0] : sizes[1]) +=
          size_of_entry(term);
    }
    r[i] = rest;
    std::ranges::copy(sizes, &terms[2 * i]);
  }
  to_owners(as_reals(r));
}

template <class Scalar>
void RankMatrix<Scalar>::find_shared_entries() {
  const Pattern pattern(own_);
  const std::size_t fields = width();
  const std::size_t rank = shared_.space.mesh.ranks.own;
  std::vector<std::int64_t> keys;
  std::vector<Address> labels;
  for (std::size_t i = 0; i < size(); ++i) {
    for (int k = pattern.starts[i]; shared_.is_shared[i / fields] && k < pattern.starts[i + 1];
         ++k) {
      const std::size_t j = index(pattern.columns[index(k)]);
      if (!shared_.is_shared[j / fields]) continue;
      for (const std::size_t unknown : {i, j})
        keys.push_back(shared_.space.sharing.names[unknown / fields] *
                           static_cast<std::int64_t>(fields) +
                       static_cast<std::int64_t>(unknown % fields));
      labels.push_back(address_of(rank, labels.size()));
      shared_entries_.push_back(index(k));
    }
  }
  const std::vector<Address> least = least_labels(keys, 2, labels);
  std::vector<std::size_t> copies;
  std::vector<Address> owners;
  for (std::size_t k = 0; k < least.size(); ++k) {
    if (least[k] == labels[k]) continue;
    copies.push_back(k);
    owners.push_back(least[k]);
  }
  entry_copies_.emplace(labels.size(), owners, copies);
}

template <class Scalar>
void RankMatrix<Scalar>::factor_incompletely() {
  if (!entry_copies_) find_shared_entries();
  std::vector<Scalar> sums;
  sums.reserve(shared_entries_.size());
  for (const std::size_t k : shared_entries_) sums.push_back(own_.valuePtr()[k]);
  entry_copies_->combine(as_reals<Scalar>(sums), reals_in<Scalar>);
  const auto swap_in = [&] {
    for (std::size_t k = 0; k < sums.size(); ++k)
      std::swap(sums[k], own_.valuePtr()[shared_entries_[k]]);
  };
  swap_in();
  factors_.compute(own_);
  swap_in();
}

template <class Scalar>
void RankMatrix<Scalar>::solve_incompletely(std::span<Scalar> r) const {
  const std::span<double> values = as_reals(r);
  shared_.copies->fetch(values, shared_.width_of(values.size()));
  factors_.solve_in_place(r.data());
  shared_.space.sharing.drop_copies(values);
}

template <class Scalar>
PetscOwned<Mat> RankMatrix<Scalar>::assembled(RealForm form) const {
  const std::size_t parts = form == RealForm::blocks ? reals_in<Scalar> : 1;
  const std::size_t fields = width();
  const std::vector<double> numbers = owner_numbers(shared_);
  const auto number_of = [&](std::size_t unknown, std::size_t part) {
    const auto dof = static_cast<std::size_t>(numbers[unknown / fields * 2]);
    return static_cast<PetscInt>((dof * fields + unknown % fields) * parts + part);
  };
  auto matrix = empty_matrix(shared_, Pattern(own_), numbers, parts);
  std::vector<PetscInt> columns;
  std::vector<double> values;
  for (std::size_t k = 0; k < size() * parts; ++k) {
    const std::size_t i = k / parts;
    columns.clear();
    values.clear();
    for (typename SparseMatrix<Scalar>::InnerIterator entry(own_, static_cast<int>(i)); entry;
         ++entry) {
      const double a = std::real(entry.value()) * row_factor(form, i);
      const double b = std::imag(entry.value()) * row_factor(form, i);
      const std::array block{a, -b, b, a};
      for (std::size_t part = 0; part < parts; ++part) {
        columns.push_back(number_of(index(entry.index()), part));
        values.push_back(parts == 1 ? a + sign_ * b : block[k % 2 * 2 + part]);
      }
    }
    const PetscInt row = number_of(i, k % parts);
    check_petsc(MatSetValues(matrix.get(), 1, &row, static_cast<PetscInt>(columns.size()),
                             columns.data(), values.data(), ADD_VALUES));
  }
  check_petsc(MatAssemblyBegin(matrix.get(), MAT_FINAL_ASSEMBLY));
  check_petsc(MatAssemblyEnd(matrix.get(), MAT_FINAL_ASSEMBLY));
  return matrix;
}

template class RankMatrix<double>;
template class RankMatrix<std::complex<double>>;

}  // namespace stagecraft::runtime
