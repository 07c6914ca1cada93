// Solves a block's linear system mode by mode: one real or complex N x N solve for each.
#pragma once
#include <complex>
#include <cstddef>
#include <memory>
#include <span>
#include <stdexcept>
#include <type_traits>
#include <vector>

#include <stagecraft/detail/dense_factors.hpp>
#include <stagecraft/detail/loop_kernels.hpp>
#include <stagecraft/detail/system_operations.hpp>
#include <stagecraft/stage_plan.hpp>

namespace stagecraft::detail {

/// The point (t, u) at which the Jacobian is taken, and the step that the factors are for.
/// Factors are current while `serial` stays the same, and those of M while `mass_serial` does.
template <class Real>
struct Linearization {
  std::size_t serial = 0;
  std::size_t mass_serial = 0;
  Real dt = 0;
  Real t = 0;
  std::vector<Real> u = {};
};

/// The factors of M - gamma J for one shift, from `source.factor`.
template <class Source, class Scalar>
class ShiftedFactors {
 public:
  using Real = real_of<Source>;
  using Factor = factor_of<Source, Scalar>;
  static_assert(HasUpdate<Factor, Scalar, Real> || !DeclaresUpdate<Factor>,
                "stagecraft: `update`, in what `factor` returns, must be public and callable as "
                "`update(Scalar gamma, Real t, std::span<const Real> u)`");

  void solve(Source& source, Scalar gamma, const Linearization<Real>& at, std::span<Scalar> r,
             Statistics& statistics) {
    const std::size_t serial = pivot_size(gamma) == 0 ? at.mass_serial : at.serial;
    if (!factor_ || serial_ != serial) {
      refactor(source, gamma, at);
      serial_ = serial;
      ++statistics.factorizations;
    }
    (*factor_)(r);
    ++statistics.linear_solves;
  }

 private:
  void refactor(Source& source, Scalar gamma, const Linearization<Real>& at) {
    const std::span<const Real> u(at.u);
    if constexpr (HasUpdate<Factor, Scalar, Real>) {
      if (factor_) {
        factor_->update(gamma, at.t, u);
        return;
      }
    }
    factor_.reset();  // two sets of factors may not fit in memory
    // NOLINTNEXTLINE(modernize-make-unique): that would need a Factor that can be moved
    factor_.reset(new Factor(source.factor(gamma, at.t, u)));
  }

  std::unique_ptr<Factor> factor_;
  std::size_t serial_ = 0;
};

template <class System>
class DecoupledSolver {
 public:
  using Real = real_of<System>;
  using Complex = std::complex<Real>;

  DecoupledSolver(System& system, const StagePlan<Real>& plan, Statistics& statistics)
      : system_(system),
        statistics_(statistics),
        dense_(system, statistics),
        shifts_(plan.shifts),
        real_(shifts_.size()),
        complex_(shifts_.size()) {}

  /// With the system's own, exact, Jacobian, one solve settles a linear problem.
  [[nodiscard]] bool is_exact() const { return has_own && has_exact_jacobian(system_); }

  /// r = |(M - dt shift J)^-1 r|, entry by entry. `spare` is as long as r.
  void solve_modulus(std::size_t shift, const Linearization<Real>& at, std::span<Real> r,
                     std::span<Real> spare) {
    if (shifts_[shift].imaginary == 0) return solve_real(shift, at, r);
    std::fill(spare.begin(), spare.end(), Real{0});
    solve_pair(shift, at, r, spare);
    for (std::size_t k = 0; k < r.size(); ++k) r[k] = rough_modulus(r[k], spare[k]);
  }

  /// r + i imaginary = (M - dt shift J)^-1 (r + i imaginary). A real shift leaves `imaginary`
  /// alone.
  void solve_shift(std::size_t shift, const Linearization<Real>& at, std::span<Real> r,
                   std::span<Real> imaginary) {
    if (shifts_[shift].imaginary == 0) return solve_real(shift, at, r);
    solve_pair(shift, at, r, imaginary);
  }

  /// Overwrites the modes' residuals in v.w with their solutions.
  void solve(const Block<Real>& block, const Linearization<Real>& at, const StageVectors<Real>& v) {
    if (at.serial != dense_serial_ && !is_linear(system_)) dense_.forget_jacobian();
    dense_serial_ = at.serial;
    std::size_t row = 0;
    for (const std::size_t shift : block.modes) {
      const std::size_t rows = shifts_[shift].imaginary == 0 ? 1 : 2;
      const bool feeds_others = !block.coupling.empty() && row + rows < block.size;
      if (feeds_others) residuals_.assign(v.w(row), v.w(row + rows));
      if (rows == 1) {
        solve_real(shift, at, {v.w(row), v.size});
      } else {
        solve_pair(shift, at, {v.w(row), v.size}, {v.w(row + 1), v.size});
      }
      if (feeds_others) feed_later_modes(block, v, at.t, row, rows);
      row += rows;
    }
  }

 private:
  static constexpr bool has_own = HasFactor<System, Real>;
  using Source = std::conditional_t<has_own, System, DenseFactors<System>>;
  static constexpr bool has_complex = HasFactor<Source, Complex>;

  Source& source() {
    if constexpr (has_own) {
      return system_;
    } else {
      return dense_;
    }
  }

  void solve_real(std::size_t shift, const Linearization<Real>& at, std::span<Real> r) {
    if (shifts_[shift].real == 0 && !HasMass<System>) return;
    real_[shift].solve(source(), at.dt * shifts_[shift].real, at, r, statistics_);
  }

  void solve_pair([[maybe_unused]] std::size_t shift,
                  [[maybe_unused]] const Linearization<Real>& at,
                  [[maybe_unused]] std::span<Real> real,
                  [[maybe_unused]] std::span<Real> imaginary) {
    if constexpr (has_complex) {
      packed_.resize(real.size());
      for (std::size_t k = 0; k < real.size(); ++k) packed_[k] = {real[k], imaginary[k]};
      const Complex gamma(at.dt * shifts_[shift].real, at.dt * shifts_[shift].imaginary);
      complex_[shift].solve(source(), gamma, at, packed_, statistics_);
      for (std::size_t k = 0; k < real.size(); ++k) {
        real[k] = packed_[k].real();
        imaginary[k] = packed_[k].imag();
      }
    } else {
      throw std::invalid_argument(
          "stagecraft: this scheme has complex shifts, and solving them with a real-only `factor` "
          "is not available yet; make `factor` a template on Scalar");
    }
  }

  /// M w - r is dt J w times the mode's shift, so the Schur form needs no product with J.
  void feed_later_modes(const Block<Real>& block, const StageVectors<Real>& v, Real t,
                        std::size_t row, std::size_t rows) {
    product_.resize(v.size);
    for (std::size_t j = 0; j < rows; ++j) {
      apply_mass(system_, {v.w(row + j), v.size}, product_);
      add_scaled(product_.data(), Real{-1}, residuals_.data() + j * v.size, v.size);
      for_each_prescribed(system_, t, [&](const auto& given) { product_[given.index] = 0; });
      for (std::size_t i = row + rows; i < block.size; ++i) {
        add_scaled(v.w(i), block.coupling[i][row + j], product_.data(), v.size);
      }
    }
  }

  System& system_;
  Statistics& statistics_;
  DenseFactors<System> dense_;
  std::size_t dense_serial_ = 0;
  std::vector<Shift<Real>> shifts_;
  std::vector<ShiftedFactors<Source, Real>> real_;
  std::vector<ShiftedFactors<Source, std::conditional_t<has_complex, Complex, Real>>> complex_;
  std::vector<Complex> packed_;
  std::vector<Real> residuals_;
  std::vector<Real> product_;
};

}  // namespace stagecraft::detail
