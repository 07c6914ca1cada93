#pragma once
#include <complex>
#include <optional>

#include "runtime/petsc/shared_space.hpp"
#include "runtime/solvers/incomplete_lu.hpp"

namespace stagecraft::runtime {

template <class Scalar>
inline constexpr std::size_t reals_in = std::is_same_v<Scalar, double> ? 1 : 2;

/// A vector of the unknowns on this rank, real or complex, as doubles.
template <class Scalar>
[[nodiscard]] std::span<double> as_reals(std::span<Scalar> v) {
  return {reinterpret_cast<double*>(v.data()), v.size_bytes() / sizeof(double)};
}

/// How a complex matrix A + iB is shown to PETSc, which is real.
enum class RealForm {
  blocks,  ///< each entry as a block of 2 by 2
  sum,     ///< A + B, with the sign that makes it M - (a + |b|) J
};

/// The sum of a matrix from each rank, in which each field has a unit of its own, and every row is
/// scaled to a size of about 1. Its vectors hold each value at the owner, and 0 in the copies.
template <class Scalar>
class RankMatrix {
 public:
  using Stored = std::conditional_t<std::is_same_v<Scalar, double>, float, std::complex<float>>;

  explicit RankMatrix(const SharedSpace& shared) : shared_(shared) {}

  /// False if a row is empty or not finite.
  bool set(const SparseMatrix<Scalar>& own);

  [[nodiscard]] std::size_t size() const { return scales_.size(); }
  /// The unknowns at each degree of freedom.
  [[nodiscard]] std::size_t width() const { return shared_.width_of(size()); }
  [[nodiscard]] const std::vector<double>& scales() const { return scales_; }
  /// By field. They balance its coupling with the others, whatever units the user has chosen.
  [[nodiscard]] const std::vector<double>& units() const { return units_; }
  /// By which a row of `assembled` differs from this one's. Multigrid needs the symmetry that there
  /// is.
  [[nodiscard]] double row_factor(RealForm form, std::size_t row) const {
    return form == RealForm::sum ? 1 / (scales_[row] * units_[row % units_.size()]) : 1;
  }
  /// The share of a row that is left when it acts on a constant, on average. It is near 1 for M,
  /// and falls as the step grows, about as the inverse of the condition number.
  [[nodiscard]] double mass_share() const { return mass_share_; }
  /// The share of the entries off the diagonal that is skew, on average: near 1 where convection
  /// rules.
  [[nodiscard]] double skew_share() const;
  /// Of the imaginary part of the shift.
  [[nodiscard]] double sign() const { return sign_; }

  void multiply(std::span<const Scalar> x, std::span<Scalar> out);
  /// r = b - A x. terms gets two values for each unknown: |A| |x| from its own field, and the
  /// others.
  void residual(std::span<const Scalar> b, std::span<const Scalar> x, std::span<Scalar> r,
                std::vector<double>& terms);

  /// Additive Schwarz, whose subdomains are the ranks' parts and overlap in the shared unknowns.
  void factor_incompletely();
  void solve_incompletely(std::span<Scalar> r) const;
  void forget_factors() { factors_ = {}; }

  /// Of the owners, in their order.
  [[nodiscard]] PetscOwned<Mat> assembled(RealForm form) const;

 private:
  void balance_fields();
  void find_shared_entries();
  [[nodiscard]] std::span<const Scalar> with_copies(std::span<const Scalar> x);
  void to_owners(std::span<double> values) const;

  const SharedSpace& shared_;
  SparseMatrix<Scalar> own_;
  std::vector<double> scales_;
  std::vector<double> units_;
  double mass_share_ = 1;
  double sign_ = 1;
  std::vector<Scalar> spread_;
  std::vector<std::size_t> shared_entries_;  ///< whose row and column are both shared
  std::optional<Star> entry_copies_;
  IncompleteLu<Scalar, Stored> factors_;
};

}  // namespace stagecraft::runtime
