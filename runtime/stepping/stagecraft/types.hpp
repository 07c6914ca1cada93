// The values that pass between the stepper and its caller.
#pragma once
#include <cstddef>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>

#include <stagecraft/detail/standard.hpp>

namespace stagecraft {

/// Steps are adaptive if rtol or atol is given; the other is then the same unless it is given too.
template <class Real = double>
struct Options {
  /// The size of the fixed step, of which only the last is shortened; or of the first adaptive one.
  Real dt = 0;
  Real rtol = 0;  ///< each step's error stays within atol + rtol |u|, entry by entry
  std::optional<Real> atol = {};
  /// With fixed steps: the error left in the stages, relative to the solution. 0 is round-off.
  Real newton_tol = 0;
  Real max_dt = 0;                   ///< the largest adaptive step; 0 is no limit
  std::span<const Real> atols = {};  ///< an atol for each entry
  /// Times at which the equation may jump: steps land on each, and start afresh from it.
  std::span<const Real> stops = {};
  std::size_t max_steps = 0;  ///< of one call; 0 is 10^8 adaptive steps
};

struct Statistics {
  std::size_t steps = 0;
  std::size_t rejected = 0;
  std::size_t newton_iterations = 0;  ///< none on a linear system with its own `factor`
  std::size_t linear_solves = 0;      ///< a complex solve counts as one
  std::size_t factorizations = 0;
  std::size_t rhs_evaluations = 0;
  std::size_t krylov_iterations = 0;  ///< on conjugate pairs, with a real-only `factor`
};

/// One entry of the solution that is given, not solved for: u[index] = g(t).
template <class Real = double>
struct Prescribed {
  std::size_t index = 0;
  Real value = 0;  ///< g(t)
  Real rate = 0;   ///< g'(t); read only by schemes whose last stage is not their result
};

/// How many diagonals below and above the main one J and M have.
struct Band {
  std::size_t lower = 0;
  std::size_t upper = 0;
};

/// A step could not be taken. The solution is still the one at time().
class StepFailure : public std::runtime_error {
 public:
  StepFailure(const std::string& message, double time, std::optional<std::size_t> entry = {})
      : std::runtime_error(message), time_(time), entry_(entry) {}
  [[nodiscard]] double time() const { return time_; }
  /// The entry of u at fault, if one is known.
  [[nodiscard]] std::optional<std::size_t> entry() const { return entry_; }

 private:
  double time_;
  std::optional<std::size_t> entry_;
};

namespace detail {

template <class Visit, class... Values>
void visit_all(Visit& visit, Values&... values) {
  (visit(values), ...);
}

/// Applies `operation` count by count.
template <class Operation>
Statistics combine(const Statistics& a, const Statistics& b, Operation operation) {
  Statistics result;
  for (const auto count :
       {&Statistics::steps, &Statistics::rejected, &Statistics::newton_iterations,
        &Statistics::linear_solves, &Statistics::factorizations, &Statistics::rhs_evaluations,
        &Statistics::krylov_iterations}) {
    result.*count = operation(a.*count, b.*count);
  }
  return result;
}

}  // namespace detail
}  // namespace stagecraft
