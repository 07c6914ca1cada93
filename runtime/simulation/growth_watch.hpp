#pragma once
#include <functional>
#include <span>

#include "runtime/discretization/problem.hpp"

namespace stagecraft::runtime {

/// Tells a scheme's blow-up from the equation's own growth, long before the numbers overflow.
///
/// With no source, no negative reaction and no flux but the diffusive one inside, the maximum
/// principle bounds the solution by its initial and boundary values. Otherwise, vast growth is put
/// to a test: the last step is taken again in two halves, and an unstable mode gives a quite
/// different result.
class GrowthWatch {
 public:
  GrowthWatch(const Problem& problem, std::span<const double> initial);

  [[nodiscard]] double size_of(std::span<const double> u) const;

  /// `size` is that of u. `halved` gives the last step's result again, from two steps of half the
  /// size.
  /// @throws StepFailure
  void check(double t, std::span<const double> u, double size, double largest_prescribed,
             const std::function<std::vector<double>()>& halved);

  /// The result must not be a step that failed its test.
  void finish(double t, std::span<const double> u) const;

 private:
  [[noreturn]] void fail(double t, double size) const;

  Ranks ranks_;
  bool bounded_;
  double initial_size_;
  double next_test_;
  bool suspect_ = false;
  std::size_t steps_since_test_ = 0;
};

}  // namespace stagecraft::runtime
