// Solves a block's linear system mode by mode: one real or complex N x N solve for each.
#pragma once
#include <complex>
#include <cstddef>
#include <functional>
#include <mutex>
#include <span>
#include <type_traits>
#include <vector>

#include <stagecraft/detail/linear/real_pair.hpp>
#include <stagecraft/detail/linear/shifted_factors.hpp>
#include <stagecraft/detail/linear/workers.hpp>
#include <stagecraft/detail/methods/loop_kernels.hpp>

namespace stagecraft::detail {

template <class System>
class DecoupledSolver {
 public:
  using Real = real_of<System>;
  using Complex = std::complex<Real>;

  DecoupledSolver(System& system, const StagePlan<Real>& plan, Statistics& statistics)
      : system_(system),
        statistics_(statistics),
        source_(system, statistics),
        shifts_(plan.shifts),
        modes_(shifts_.size()),
        workers_(has_own ? thread_count(system) : 1) {}

  /// With exact solves for the system's own Jacobian, one solve settles a linear problem.
  [[nodiscard]] bool is_exact() const {
    const auto is_pair = [](const Shift<Real>& shift) { return shift.imaginary != 0; };
    return is_jacobian_given(system_) && has_exact_jacobian(system_) &&
           !(in_real_arithmetic() && std::any_of(shifts_.begin(), shifts_.end(), is_pair));
  }

  /// r = |(M - dt shift J)^-1 r|, entry by entry. `spare` is as long as r.
  void solve_modulus(std::size_t shift, const Linearization<Real>& at, std::span<Real> r,
                     std::span<Real> spare) {
    if (shifts_[shift].imaginary == 0) return solve_shift(shift, at, r, spare);
    std::fill(spare.begin(), spare.end(), Real{0});
    solve_shift(shift, at, r, spare);
    for (std::size_t k = 0; k < r.size(); ++k) r[k] = rough_modulus(r[k], spare[k]);
  }

  /// r + i imaginary = (M - dt shift J)^-1 (r + i imaginary). A real shift leaves `imaginary`
  /// alone.
  void solve_shift(std::size_t shift, const Linearization<Real>& at, std::span<Real> r,
                   std::span<Real> imaginary) {
    solve_mode(shift, at, r, imaginary, statistics_);
  }

  /// Overwrites the modes' residuals in v.w with their solutions.
  void solve(const Block<Real>& block, const Linearization<Real>& at, const StageVectors<Real>& v) {
    const std::size_t n = size_or<constant_size<System>>(v.size);
    const auto solve_at = [&](std::size_t shift, std::size_t row,
                              Statistics& work) STAGECRAFT_INLINED {
      Real* const real = v.w_rows + row * n;
      solve_mode(shift, at, {real, n}, {real + (rows_of(shift) - 1) * n, n}, work);
    };
    if (has_own && workers_.count() > 1 && block.coupling.empty() && are_distinct(block.modes)) {
      workers_.run(block.modes.size(), [&](std::size_t k) {
        std::size_t row = 0;
        for (std::size_t before = 0; before < k; ++before) row += rows_of(block.modes[before]);
        solve_at(block.modes[k], row, modes_[block.modes[k]].work);
      });
      for (const std::size_t shift : block.modes)
        statistics_ = combine(statistics_, std::exchange(modes_[shift].work, {}), std::plus<>{});
      return;
    }
    std::size_t row = 0;
    for (const std::size_t shift : block.modes) {
      const std::size_t rows = rows_of(shift);
      const bool feeds_others = !block.coupling.empty() && row + rows < block.size;
      if (feeds_others) residuals_.assign(v.w(row), v.w(row + rows));
      solve_at(shift, row, statistics_);
      if (feeds_others) feed_later_modes(block, v, at.t, row, rows);
      row += rows;
    }
  }

 private:
  static constexpr bool has_own = FactorSource<System>::has_own;
  using Source = typename FactorSource<System>::Source;
  static constexpr bool has_complex = HasFactor<Source, Complex>;

  /// All that one shift's solve writes to, so that shifts can run at once.
  struct Mode {
    ShiftedFactors<Source, Real> real;
    ShiftedFactors<Source, std::conditional_t<has_complex, Complex, Real>> complex;
    std::vector<Complex> packed;
    RealPair<Real> pair;
    Statistics work;
  };

  [[nodiscard]] bool in_real_arithmetic() const {
    return !has_complex || (has_own && hints_of(system_).real_arithmetic);
  }

  [[nodiscard]] std::size_t rows_of(std::size_t shift) const {
    return shifts_[shift].imaginary == 0 ? 1 : 2;
  }

  static bool are_distinct(const std::vector<std::size_t>& shifts) {
    return std::all_of(shifts.begin(), shifts.end(), [&](std::size_t shift) {
      return std::count(shifts.begin(), shifts.end(), shift) == 1;
    });
  }

  STAGECRAFT_INLINED void solve_mode(std::size_t shift, const Linearization<Real>& at,
                                     std::span<Real> real, std::span<Real> imaginary,
                                     Statistics& work) {
    Mode& mode = modes_[shift];
    const Shift<Real>& value = shifts_[shift];
    if (value.imaginary == 0) {
      if (value.real != 0 || HasMass<System>) mode.real.solve(source_, value.real, at, real, work);
    } else if (in_real_arithmetic()) {
      solve_real_pair(mode, value, at, real, imaginary, work);
    } else if constexpr (has_complex) {
      solve_complex(mode.complex.current(source_, {value.real, value.imaginary}, at, work),
                    mode.packed, real, imaginary);
    }
  }

  template <class Factor>
  STAGECRAFT_INLINED static void solve_complex(Factor& factor, std::vector<Complex>& packed,
                                               std::span<Real> real, std::span<Real> imaginary) {
    if constexpr (!has_own && std::is_invocable_v<Factor&, std::span<Real>, std::span<Real>>) {
      factor(real, imaginary);
    } else {
      const std::size_t n = size_or<constant_size<System>>(real.size());
      packed.resize(n);
      for (std::size_t k = 0; k < n; ++k) packed[k] = {real[k], imaginary[k]};
      factor(std::span<Complex>(packed));
      for (std::size_t k = 0; k < n; ++k) {
        real[k] = packed[k].real();
        imaginary[k] = packed[k].imag();
      }
    }
  }

  /// The iteration around it works on the true residual, so this need not be exact, nor need the
  /// solves.
  void solve_real_pair(Mode& mode, const Shift<Real>& shift, const Linearization<Real>& at,
                       std::span<Real> real, std::span<Real> imaginary, Statistics& work) {
    const Real size = rough_sqrt(shift.real * shift.real + shift.imaginary * shift.imaginary);
    const Real tolerance =
        std::max(static_cast<Real>(is_linear(system_) && has_exact_jacobian(system_) ? 1e-5 : 1e-3),
                 100 * epsilon<Real>);
    work.krylov_iterations += mode.pair(
        shift.real / size, shift.imaginary / size, real, imaginary, tolerance,
        [&](std::span<Real> r) { mode.real.solve(source_, size, at, r, work); },
        [&](std::span<const Real> x, std::span<Real> out) {
          const std::scoped_lock lock(mutex_);  // `concurrent` speaks only of factors
          free_mass(at.t, x, out);
        },
        InnerProduct<System>{system_});
  }

  /// M x, and 0 in the prescribed rows.
  void free_mass(Real t, std::span<const Real> x, std::span<Real> out) {
    apply_mass(system_, x, out);
    if (!std::exchange(knows_fixed_, true))
      for_each_prescribed(system_, t, [&](const auto& given) { fixed_.push_back(given.index); });
    for (const std::size_t k : fixed_) out[k] = 0;
  }

  /// M w - r is dt J w times the mode's shift, so the Schur form needs no product with J.
  void feed_later_modes(const Block<Real>& block, const StageVectors<Real>& v, Real t,
                        std::size_t row, std::size_t rows) {
    product_.resize(v.size);
    for (std::size_t j = 0; j < rows; ++j) {
      free_mass(t, {v.w(row + j), v.size}, product_);
      add_scaled(product_.data(), Real{-1}, residuals_.data() + j * v.size, v.size);
      for (std::size_t i = row + rows; i < block.size; ++i)
        add_scaled(v.w(i), block.coupling[i][row + j], product_.data(), v.size);
    }
  }

  System& system_;
  Statistics& statistics_;
  FactorSource<System> source_;
  std::vector<Shift<Real>> shifts_;
  std::vector<Mode> modes_;
  std::vector<Real> residuals_;
  std::vector<Real> product_;
  std::vector<std::size_t> fixed_;
  bool knows_fixed_ = false;
  std::mutex mutex_;
  Workers workers_;
};

}  // namespace stagecraft::detail
