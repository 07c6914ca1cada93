#pragma once
#include <optional>
#include <string>
#include <vector>

#include "analysis/method.hpp"
#include "runtime/simulation/simulate.hpp"

namespace stagecraft::analysis {

/// Errors are the largest difference at a node, over all fields, at the end time.
struct Run {
  std::size_t steps = 0;
  double dt = 0;
  std::string failure = {};                   ///< why there is no result; else empty
  std::optional<double> time_error = {};      ///< against the reference on the same mesh
  std::optional<double> total_error = {};     ///< against [exact]
  std::optional<double> observed_order = {};  ///< from the run before, if both errors are resolved
  std::optional<double> seconds = {};         ///< stepping, with factoring
  Statistics work = {};
  std::vector<std::string> warnings = {};
};

struct Study {
  std::size_t unknowns = 0;
  std::size_t reference_steps = 0;
  /// The change in the reference's last halving of the step. Smaller time errors mean nothing.
  double reference_uncertainty = 0;
  std::vector<std::string> reference_warnings = {};
  /// Of the reference: against [exact], or else estimated from a mesh twice as fine.
  std::optional<double> space_error = {};
  bool space_error_is_estimate = false;
  std::vector<std::vector<Run>> runs = {};  ///< by scheme, then by number of steps
};

/// With equal steps, and with output only at the end.
[[nodiscard]] runtime::Problem with_steps(runtime::Problem problem, std::size_t steps);

/// The whole run of a problem with a method. @throws StepFailure
using Runner = std::function<runtime::Results(const runtime::Problem&, const Method&)>;

/// Runs each scheme with each of its rising numbers of steps. `reference` should be L-stable and of
/// high order; its step is halved until it resolves the smallest error, or stops improving.
/// @throws StepFailure if the reference itself fails.
[[nodiscard]] Study convergence_study(const runtime::Problem& problem,
                                      const std::vector<Method>& methods,
                                      const std::vector<std::vector<std::size_t>>& steps,
                                      const Method& reference, const Runner& simulate);

}  // namespace stagecraft::analysis
