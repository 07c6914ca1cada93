#include <stagecraft/runtime.hpp>

#include "analysis/dispersion/problem_numbers.hpp"
#include "input/input_error.hpp"
#include "runtime/io/problem_file.hpp"
#include "runtime/simulation/catalogue.hpp"
#include "runtime/simulation/simulate.hpp"

namespace stagecraft::detail {

Solution solve_file(const std::filesystem::path& problem, const Settings& settings,
                    const std::string& name, bool a_stable, const runtime::TimeScheme& plan) {
  std::vector<runtime::Override> overrides;
  overrides.reserve(settings.size() + 1);
  for (const auto& [key, value] : settings) overrides.push_back({key, value, "the setting " + key});
  overrides.push_back({"time.scheme", name, "the scheme", /*is_text=*/true});
  const runtime::Problem read = runtime::read_problem(problem, overrides);
  if (read.time.accuracy > 0)
    input::refuse(
        "{}: only `stagecraft solve` and Python search for an accuracy; set time.tol or time.dt",
        read.time.accuracy_place);
  runtime::Simulation simulation(read, plan, local_backend(read, runtime::klu_solver()));
  simulation.estimate_goal(runtime::compiled_radau);
  while (!simulation.finished()) simulation.advance();
  const runtime::Results& results = simulation.results();
  Solution solution{results.t,          {},           results.points, results.solution,
                    results.statistics, read.warnings};
  for (const runtime::Field& field : read.fields) solution.fields.push_back(field.name);
  for (const auto& more :
       {analysis::step_warnings(read, {.name = name, .plan = plan, .a_stable = a_stable}),
        results.warnings})
    solution.warnings.insert(solution.warnings.end(), more.begin(), more.end());
  if (const auto& goal = results.goal) solution.goal = {goal->value, goal->estimate, goal->bound};
  return solution;
}

}  // namespace stagecraft::detail
