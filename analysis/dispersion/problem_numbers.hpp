#pragma once
#include <optional>
#include <string>

#include "analysis/dispersion/discretization.hpp"
#include "analysis/method.hpp"
#include "runtime/simulation/problem.hpp"

namespace stagecraft::analysis {

/// The model problem that is nearest to a problem file.
struct ProblemNumbers {
  Discretization discretization;
  StepNumbers step;
  /// The analysis has this very mesh: one dimension, or square Q1 cells.
  bool same_mesh = true;
};

/// The largest speed and diffusion, over the mesh, the fields and the run, with the fields at their
/// initial values. Where the mesh is not the same, a line with the same shortest waves stands in.
[[nodiscard]] ProblemNumbers problem_numbers(const runtime::Problem& problem);

/// Says so, with a step that would do, if the problem's step is expected to be unstable.
[[nodiscard]] std::optional<std::string> instability_warning(const runtime::Problem& problem,
                                                             const Method& method);

}  // namespace stagecraft::analysis
