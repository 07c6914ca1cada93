#pragma once
#include <string>
#include <vector>

#include "analysis/dispersion/discretization.hpp"
#include "analysis/method.hpp"
#include "runtime/discretization/problem.hpp"

namespace stagecraft::analysis {

/// The model problem that is nearest to a problem file.
struct ProblemNumbers {
  Discretization discretization;
  StepNumbers step;
  /// The analysis has this very mesh: one dimension, or square Q1 cells.
  bool same_mesh = true;
  bool has_reaction = false;  ///< which the model leaves out
};

/// The largest speed and diffusion, over the mesh, the fields and the run, with the fields at their
/// initial values. Where the mesh is not the same, a line with the same shortest waves stands in.
/// With adaptive steps, the step is that of Courant number 1, or else of diffusion number 1.
[[nodiscard]] ProblemNumbers problem_numbers(const runtime::Problem& problem);

/// Those of a fixed step, raised by as much as simplices have faster rates than the line that
/// stands in.
[[nodiscard]] StepNumbers limiting_numbers(const runtime::Problem& problem);

/// What to expect of the problem's step: instability, with a step that would do; growth that it
/// cannot follow; or a mean value lost in round-off.
[[nodiscard]] std::vector<std::string> step_warnings(const runtime::Problem& problem,
                                                     Method method);

}  // namespace stagecraft::analysis
