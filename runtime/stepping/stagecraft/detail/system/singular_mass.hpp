// Whether a system has a singular mass matrix.
#pragma once
#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <stagecraft/detail/linear/gmres.hpp>
#include <stagecraft/detail/linear/shifted_factors.hpp>
#include <stagecraft/detail/system/prescribed_entries.hpp>

namespace stagecraft::detail {

/// A solve with M cannot bring back the part of a vector that lies in its null space. Prescribed
/// entries are left out.
template <class System>
class MassTest {
 public:
  using Real = real_of<System>;

  MassTest(System& system, Real t) : system_(system), t_(t), fixed_(system) {
    std::vector<Real> spare(size_);
    fixed_.impose(t, spare);
    for (std::size_t round = 1; round <= 4; ++round) {
      scatter(round);
      multiply(probe_, spare);
      for (std::size_t k = 0; k < size_; ++k) row_sizes_[k] += magnitude(spare[k]);
    }
    for (const std::size_t k : fixed_.indices()) row_sizes_[k] = 1;
    scatter(0);
  }

  [[nodiscard]] bool has_empty_row() const {
    std::vector<Real> marks(size_);
    for (std::size_t k = 0; k < size_; ++k) marks[k] = row_sizes_[k] == 0 ? 1 : 0;
    return norm(system_, marks, 1) > 0;
  }

  /// By products alone, on rows of equal size. False for an ill-conditioned M too.
  [[nodiscard]] bool is_plainly_regular() const {
    const auto scaled = [&](std::span<const Real> v, std::span<Real> out) {
      multiply(v, out);
      for (std::size_t k = 0; k < size_; ++k) out[k] /= row_sizes_[k];
    };
    std::vector<Real> x(size_);
    scaled(probe_, x);
    const Real share = rough_sqrt(rough_sqrt(epsilon<Real>));
    Gmres<Real>(10, 12).solve(x, share * share, scaled, InnerProduct<System>{system_});
    return is_near_probe(x, share / 10);
  }

  [[nodiscard]] bool factors_recover_probe(std::span<const Real> u, Statistics& statistics) const {
    FactorSource<System> source(system_, statistics);
    const Linearization<Real> at{.t = t_, .u = {u.begin(), u.end()}};
    std::vector<Real> x(size_);
    multiply(probe_, x);
    try {
      ShiftedFactors<typename FactorSource<System>::Source, Real>().current(
          source, 0, at, statistics)(std::span(x));
    } catch (const Breakdown&) {
      return false;
    }
    return is_near_probe(x, 8 * rough_sqrt(rough_sqrt(epsilon<Real>)));
  }

 private:
  void scatter(std::size_t round) {
    for (std::size_t k = 0; k < size_; ++k) probe_[k] = scattered<Real>(k + round * size_);
    fixed_.clear(probe_.data());
  }

  void multiply(std::span<const Real> v, std::span<Real> out) const {
    apply_mass(system_, v, out);
    fixed_.clear(out.data());
  }

  /// In every entry.
  bool is_near_probe(std::vector<Real>& x, Real gap) const {
    for (std::size_t k = 0; k < size_; ++k)
      x[k] = is_at_most(magnitude(x[k] - probe_[k]), gap) ? 0 : 1;
    return norm(system_, x, 1) == 0;
  }

  System& system_;
  Real t_;
  PrescribedEntries<System> fixed_;
  std::size_t size_ = static_cast<std::size_t>(system_.size());
  std::vector<Real> probe_ = std::vector<Real>(size_);
  std::vector<Real> row_sizes_ = std::vector<Real>(size_);
};

/// Without `may_factor` an ill-conditioned M counts as singular: the `factor` of a system with
/// constraints need not expect gamma = 0.
template <class System>
bool has_singular_mass([[maybe_unused]] System& system, [[maybe_unused]] real_of<System> t,
                       [[maybe_unused]] ConstVector<System> u, [[maybe_unused]] bool may_factor,
                       [[maybe_unused]] Statistics& statistics) {
  if constexpr (HasMass<System>) {
    const Hints hints = hints_of(system);
    if (hints.is_verified || hints.has_constraints) return hints.has_constraints;
    const MassTest<System> test(system, t);
    if (test.has_empty_row()) return true;
    if (test.is_plainly_regular()) return false;
    return !may_factor || !test.factors_recover_probe(u, statistics);
  } else {
    return false;
  }
}

}  // namespace stagecraft::detail
