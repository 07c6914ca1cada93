// Members that stagecraft's own systems have beyond the public ones. All are optional.
//
//   Hints hints() const;
//   // Before a step's first evaluation. True if M or J differ from those of the last step.
//   bool begin_step(const Interval<Real>& step, std::span<const Real> u);
//   // As `factor`, for all implicit stages of a recurrence at once.
//   auto factor_stages(const StageSystem<Real>& stages, Real t, std::span<const Real> u);
//   // With a varying mass: the form of each row, the point for the next `factor`, and M there.
//   bool is_stored(std::size_t k) const;
//   void linearize(Real t, std::span<const Real> u, std::span<const Real> z);
//   void linearized_mass(std::span<const Real> v, std::span<Real> out);
#pragma once
#include <cstddef>
#include <functional>
#include <span>
#include <string>

#include <stagecraft/detail/stage_plan.hpp>

namespace stagecraft::detail {

/// How the ranks of a distributed system work together. Without `dot`, several may hold copies of
/// one entry, which the system keeps equal, and the norm is the maximum norm, as in one process.
struct Spread {
  std::size_t size = 0;  ///< of the whole
  // Each combines all the values in one reduction.
  std::function<void(std::span<double>)> sum;
  std::function<void(std::span<double>)> largest = {};
  /// This rank's share of an inner product.
  std::function<double(std::span<const double>, std::span<const double>)> own_dot = {};
  /// Of an entry: the same for all its copies.
  std::function<std::size_t(std::size_t)> number = {};
};

struct Hints {
  /// Then every rank must make the same calls, and come to the same decisions whatever its own
  /// size.
  bool is_distributed = false;
  std::size_t fields = 0;        ///< that u interleaves; 0 if each entry has a size of its own
  std::size_t threads = 0;       ///< at most; 0 is one for each core
  bool real_arithmetic = false;  ///< even where `factor` takes complex shifts
  bool lacks_jacobian = false;   ///< though it has the member
  bool is_verified = false;      ///< it never changes, and `factor` checks itself
  bool has_constraints = false;  ///< M is known to be singular; a verified one is otherwise regular
  /// For messages, where the user has formulas and knows of no entries.
  const std::function<std::string(std::size_t)>* entry_name = nullptr;
  /// `factor` does as the stepper's own would: it solves exactly, keeps J while (t, u) stays, and
  /// with `lacks_jacobian` takes it by differences.
  bool stores_matrices = false;
  const Spread* spread = nullptr;
};

/// sum_j mass_ij M x_j - first_ij f(t_j, u + x_j) - second_ij g(t_j, u + x_j) = load_i. The step's
/// size is in the coefficients.
template <class Real>
struct StageSystem {
  Table<Real> mass;
  Table<Real> first;
  Table<Real> second;
};

}  // namespace stagecraft::detail
