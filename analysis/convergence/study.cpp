#include "analysis/convergence/study.hpp"

#include <cmath>
#include <limits>

#include <stagecraft/detail/control/step_grid.hpp>

#include "analysis/dispersion/problem_numbers.hpp"
#include "runtime/fem/sampling.hpp"
#include "runtime/simulation/backend.hpp"

namespace stagecraft::analysis {
namespace {

using runtime::Problem;
using runtime::Results;

constexpr std::size_t max_refined_unknowns = 300'000;

double distance(const Results& a, const Results& b) {
  return (runtime::as_vector(a.solution) - runtime::as_vector(b.solution)).cwiseAbs().maxCoeff();
}

std::optional<double> exact_error(const Results& results) {
  double largest = 0;
  for (const runtime::FieldSummary& field : results.outputs.back().fields) {
    if (!field.error_max) return std::nullopt;
    largest = std::max(largest, *field.error_max);
  }
  return largest;
}

/// Richardson's estimate, at the coarse nodes, for an error of order degree + 1.
double estimated_space_error(const Problem& coarse_problem, const Results& coarse,
                             const Method& method, const Runner& simulate) {
  Problem problem = coarse_problem;
  for (runtime::BoxAxis& axis : problem.box) axis = halved(axis);
  const Results fine = simulate(problem, method);
  const runtime::Space space = space_of(coarse_problem);
  const runtime::Space fine_space = space_of(problem);
  runtime::Interpolator interpolator(fine_space);
  const runtime::Space::Block& block = space.blocks[0];
  const std::size_t fields = problem.fields.size();
  double largest = 0;
  for (std::size_t cell = 0; cell < space.mesh.blocks[0].size(); ++cell) {
    const runtime::Point interior = position(space, 0, cell, {0.2, 0.2, 0.2});
    for (std::size_t k = 0; k < block.element.size(); ++k) {
      const runtime::Point x = position(space, 0, cell, block.element.node(k));
      runtime::Point inside{};
      for (std::size_t axis = 0; axis < 3; ++axis)
        inside[axis] = std::lerp(x[axis], interior[axis], 1e-4);
      const runtime::Interpolation& weights =
          interpolator.weights(point_of_box(problem.box, fine_space, x, inside));
      for (std::size_t f = 0; f < fields; ++f)
        largest = std::max(
            largest,
            std::abs(coarse.solution[block.cell_dofs(cell)[k] * fields + f] -
                     runtime::interpolated(weights, std::span(fine.solution).subspan(f), fields)));
    }
  }
  return largest / (1 - std::pow(0.5, static_cast<double>(problem.degree + 1)));
}

/// Fills in the time errors, and returns the smallest.
double measure_against(const Results& reference, const std::vector<std::vector<Results>>& results,
                       Study& study) {
  double smallest = std::numeric_limits<double>::infinity();
  for (std::size_t m = 0; m < results.size(); ++m) {
    for (std::size_t k = 0; k < results[m].size(); ++k) {
      if (!study.runs[m][k].failure.empty()) continue;
      smallest = std::min(smallest,
                          study.runs[m][k].time_error.emplace(distance(results[m][k], reference)));
    }
  }
  return smallest;
}

void add_orders(std::vector<Run>& runs, double resolved) {
  for (std::size_t k = 1; k < runs.size(); ++k) {
    const double before = runs[k - 1].time_error.value_or(0);
    const double now = runs[k].time_error.value_or(0);
    if (std::min(before, now) > resolved)
      runs[k].observed_order = std::log(before / now) / std::log(runs[k - 1].dt / runs[k].dt);
  }
}

}  // namespace

Problem with_steps(Problem problem, std::size_t steps) {
  problem.time.dt = (problem.time.end - problem.time.start) / static_cast<double>(steps);
  problem.time.rtol = problem.time.atol = 0;
  problem.output_times = {problem.time.end};
  return problem;
}

Study convergence_study(const Problem& problem, const std::vector<Method>& methods,
                        const std::vector<std::vector<std::size_t>>& steps, const Method& reference,
                        const Runner& simulate) {
  Study study;
  std::vector<std::vector<Results>> results;
  std::size_t fewest = steps.front().front();
  std::size_t most = 1;
  for (std::size_t m = 0; m < methods.size(); ++m) {
    const Method& method = methods[m];
    fewest = std::min(fewest, steps[m].front());
    most = std::max(most, steps[m].back());
    study.runs.emplace_back();
    results.emplace_back();
    for (const std::size_t count : steps[m]) {
      const Problem variant = with_steps(problem, count);
      Run& run = study.runs.back().emplace_back(Run{count, variant.time.dt});
      Results& result = results.back().emplace_back();
      run.warnings = step_warnings(variant, method);
      try {
        result = simulate(variant, method);
        run.total_error = exact_error(result);
        run.seconds = result.stepping_seconds;
        run.work = result.statistics;
        std::ranges::copy(result.warnings, std::back_inserter(run.warnings));
      } catch (const StepFailure& failure) {
        run.failure = failure.what();
      }
    }
  }

  // Many steps may be asked for an explicit scheme's sake; the reference starts from the file's.
  const std::size_t own_steps =
      problem.time.is_adaptive()
          ? fewest
          : detail::step_grid(problem.time.start, problem.time.end, problem.time.dt).count;
  study.reference_steps = std::clamp(own_steps, most / 32 + 1, most);
  Problem converged = problem;
  converged.time.newton_tol = 0;
  // It approaches Galerkin as the step falls, so that is what its time error is measured from.
  if (problem.stabilization == runtime::Stabilization::least_squares)
    converged.stabilization = runtime::Stabilization::none;
  Results first;
  while (first.solution.empty()) {
    try {
      converged = with_steps(converged, study.reference_steps);
      first = simulate(converged, reference);
    } catch (const StepFailure&) {
      if (study.reference_steps >= 4 * most) throw;
      study.reference_steps *= 2;
    }
  }
  Results finest = first;
  const double round_off = 2e-14 * runtime::as_vector(first.solution).cwiseAbs().maxCoeff();
  do {
    study.reference_steps *= 2;
    const Results coarser =
        std::exchange(finest, simulate(with_steps(converged, study.reference_steps), reference));
    study.reference_uncertainty = std::max(distance(coarser, finest), round_off);
  } while (measure_against(finest, results, study) < 30 * study.reference_uncertainty &&
           study.reference_uncertainty > 5 * round_off && study.reference_steps < 8 * most);
  for (std::vector<Run>& runs : study.runs) add_orders(runs, 3 * study.reference_uncertainty);

  study.reference_warnings = step_warnings(with_steps(converged, study.reference_steps), reference);
  study.unknowns = finest.solution.size();
  study.space_error = exact_error(finest);
  if (study.space_error || problem.file_mesh ||
      study.unknowns << problem.box.size() > max_refined_unknowns)
    return study;
  try {
    study.space_error = estimated_space_error(converged, first, reference, simulate);
    study.space_error_is_estimate = true;
  } catch (const StepFailure&) {
    study.space_error.reset();  // the study stands without it
  }
  return study;
}

}  // namespace stagecraft::analysis
