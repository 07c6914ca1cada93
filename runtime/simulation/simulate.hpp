#pragma once
#include <vector>

#include <stagecraft/stage_plan.hpp>
#include <stagecraft/types.hpp>

#include "runtime/simulation/measurement.hpp"
#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {

enum class StagePath { decoupled, coupled };

struct Results {
  std::vector<double> solution;    ///< at the end, as dof * fields + field
  std::vector<Point> points = {};  ///< of each dof
  Statistics statistics = {};
  double assembly_seconds = 0;
  double stepping_seconds = 0;  ///< with factoring, without measuring the outputs
  std::vector<Output> outputs = {};
  std::vector<std::string> warnings = {};
};

/// Runs the problem with a scheme's plan. An output time between two steps is reached by a step of
/// its own from the earlier one, which has the scheme's full order and does not change the run.
/// @throws InputError for faults that only the mesh reveals, and StepFailure.
[[nodiscard]] Results simulate(const Problem& problem, const detail::StagePlan<double>& plan,
                               const SparseSolver& solver, StagePath path = StagePath::decoupled);

}  // namespace stagecraft::runtime
