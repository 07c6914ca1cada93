#include "driver/choose_scheme.hpp"

#include "analysis/dispersion/courant_limits.hpp"
#include "analysis/dispersion/problem_numbers.hpp"
#include "driver/runnable.hpp"
#include "generator/reading/scheme_names.hpp"

#include "runtime/discretization/splitting.hpp"
#include "runtime/discretization/weak_forms.hpp"

namespace stagecraft::driver {
namespace {

constexpr const char* pair_name = "ark-436";

// Where the benchmark finds that the pair is ahead. It takes several times the steps of Radau,
// which pays only while there are few of them, and in three dimensions, where factors are dearest.
constexpr double least_cells = 4000;
constexpr double least_tolerance = 5e-4;
constexpr double most_stable_steps = 50;

bool suits_a_pair(const runtime::Problem& problem) {
  const auto has_constant_capacity = [](const runtime::Field& field) {
    return !field.stored && field.capacity.value.is_constant() && field.capacity.value.value() > 0;
  };
  return problem.stabilization == runtime::Stabilization::none && problem.goal.empty() &&
         std::ranges::all_of(problem.fields, has_constant_capacity);
}

/// Then the factors serve a whole run, but for changes of the step.
bool has_constant_jacobian(const runtime::Problem& problem) {
  const auto is_constant = [](const runtime::Form& form, std::size_t fields) {
    return std::ranges::none_of(linearized(form, fields).terms, [](const runtime::Term& term) {
      return term.coefficient.depends_on(runtime::variables::of_fields |
                                         runtime::variables::of_time);
    });
  };
  return is_constant(cell_form(problem.fields), problem.fields.size()) &&
         std::ranges::all_of(problem.boundaries, [&](const runtime::BoundaryCondition& side) {
           return !side.alpha ||
                  is_constant(runtime::Form({{natural_inflow(problem.fields[side.field], side)}}),
                              problem.fields.size());
         });
}

/// Infinite if nothing moves at the start, as then nothing can be said.
double stable_steps(runtime::Problem problem) {
  problem.time.rtol = 0;
  problem.time.dt = problem.time.end - problem.time.start;
  const analysis::ProblemNumbers numbers = analysis::problem_numbers(problem);
  const auto [courant, diffusion] = numbers.step;
  if (!(courant > 0) || !std::isfinite(courant + diffusion))
    return std::numeric_limits<double>::infinity();
  const generator::Scheme scheme = generator::find_scheme(pair_name);
  const analysis::Method method = method_for(scheme, summarize(scheme));
  return courant / critical_courant({method, numbers.discretization},
                                    diffusion > 0 ? analysis::Regime{0, courant / diffusion}
                                                  : analysis::Regime{});
}

double cell_count(const runtime::Problem& problem) {
  double count = problem.file_mesh ? 0 : 1;
  for (const runtime::BoxAxis& axis : problem.box) count *= static_cast<double>(axis.cells);
  for (std::size_t k = 0; problem.file_mesh && k < problem.file_mesh->blocks.size(); ++k)
    count += problem.ranks.sum(static_cast<double>(problem.file_mesh->blocks[k].size()));
  return count;
}

}  // namespace

std::string choose_scheme(const runtime::Problem& problem) {
  if (problem.time.given_explicit) return pair_name;
  const bool pair_wins =
      !problem.discontinuous && suits_a_pair(problem) && problem.dimension() == 3 &&
      problem.time.rtol >= least_tolerance && cell_count(problem) >= least_cells &&
      !has_constant_jacobian(problem) &&
      has_constant_jacobian(with_terms(problem, problem.time.explicit_terms().others())) &&
      stable_steps(problem) <= most_stable_steps;
  return pair_wins ? pair_name : "radau";  // L-stable, so safe however stiff the problem is
}

}  // namespace stagecraft::driver
