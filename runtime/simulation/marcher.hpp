#pragma once
#include <memory>
#include <span>
#include <vector>

#include "runtime/discretization/discrete_system.hpp"
#include "runtime/simulation/time_scheme.hpp"

namespace stagecraft::runtime {

enum class StagePath { decoupled, coupled };

/// Everything that later steps depend on, besides the solution. Only the same build can read it.
using MarcherState = std::vector<std::vector<double>>;

/// A run of steps, whatever the scheme, the solver and the step control are.
class Marcher {
 public:
  Marcher() = default;
  Marcher(const Marcher&) = delete;
  Marcher& operator=(const Marcher&) = delete;
  virtual ~Marcher() = default;

  [[nodiscard]] virtual bool finished() const = 0;
  [[nodiscard]] virtual double time() const = 0;
  /// @throws StepFailure
  virtual void advance(std::span<double> u) = 0;
  /// Within the last step.
  virtual void interpolate(double t, std::span<double> out) = 0;
  [[nodiscard]] virtual Statistics statistics() const = 0;
  /// By how much the last step missed the Dirichlet data before they were imposed.
  [[nodiscard]] virtual double prescribed_drift() const = 0;

  [[nodiscard]] virtual MarcherState state() = 0;
  /// @throws std::out_of_range if the state is not this kind of marcher's.
  virtual void restore(const MarcherState& state) = 0;
};

/// `time` stands in for the problem's own settings. The scheme must fit the problem.
[[nodiscard]] std::unique_ptr<Marcher> make_marcher(const Problem& problem, const Setup& setup,
                                                    const TimeScheme& scheme,
                                                    const TimeSettings& time, StagePath path);

}  // namespace stagecraft::runtime
