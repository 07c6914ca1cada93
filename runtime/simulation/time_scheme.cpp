#include "runtime/simulation/time_scheme.hpp"

#include "input/input_error.hpp"
#include "runtime/differences/compact_system.hpp"
#include "runtime/discretization/coupled_solver.hpp"

namespace stagecraft::runtime {
namespace {

bool has_diffusion(const Problem& problem) {
  for (const Field& field : problem.fields) {
    for (const auto& row : field.diffusion) {
      if (std::ranges::any_of(row,
                              [](const Placed<Expression>& entry) { return !entry.value.is(0); }))
        return true;
    }
  }
  return std::ranges::any_of(problem.boundaries, [](const BoundaryCondition& c) {
    return c.alpha && !(c.alpha->value.is(0) && c.value.value.is(0));
  });
}

bool has_open_sides(const Problem& problem) {
  const Mesh mesh = problem.mesh();
  const std::vector<std::vector<Facet>> sides = governed_sides(problem, mesh);
  std::size_t prescribed = 0;
  for (std::size_t k = 0; k < sides.size(); ++k)
    prescribed += problem.boundaries[k].alpha ? 0 : sides[k].size();
  return prescribed < problem.fields.size() * mesh.boundaries.at("all").size();
}

void check_recurrence_fits(const Problem& problem, const detail::RecurrencePlan<double>& plan) {
  const auto refuse = [&](std::string_view cause) {
    input::refuse("{}: {} {}", problem.time.scheme.place, problem.time.scheme.value, cause);
  };
  if (problem.stabilization == Stabilization::supg &&
      (plan.bdf == nullptr || plan.variant.semi_implicit))
    refuse("takes no stabilization; use R22 or bdf-2, or set it to \"none\"");
  if (plan.diffusion == detail::Diffusion::refused && has_diffusion(problem))
    refuse(
        "is for convection alone, and this problem has diffusion; use tg3-strang or tg3-split, or "
        "R22");
  if (plan.bdf == nullptr && problem.time.is_adaptive())
    refuse("has no error estimate; give dt or steps, or use R23 or bdf-3");
  if (plan.bdf == nullptr && plan.recurrence.past > 1 &&
      (problem.discontinuous || has_open_sides(problem)))
    refuse(
        "has a second mode, which grows wherever the true one is damped, as by outflow or by "
        "discontinuous elements; use tg3");
  if (plan.bdf != nullptr && problem.time.is_adaptive() && plan.max_ratio == 1)
    refuse("is stable only with equal steps; give dt or steps, or use bdf-5");
  if (!problem.goal.empty())
    refuse("has no adjoint error estimate; use a Runge-Kutta scheme such as gauss-2");
  if (plan.treatment != detail::Treatment::compact_differences) return;
  std::string need = compact_obstacle(problem);
  if (need.empty() && has_open_sides(problem)) need = "Dirichlet data on every side";
  if (!need.empty()) refuse("needs " + need + "; R22 can run this problem");
}

}  // namespace

void check_scheme_fits(const Problem& problem, const TimeScheme& scheme) {
  const auto* const plan = std::get_if<detail::StagePlan<double>>(&scheme);
  if (problem.stabilization == Stabilization::least_squares &&
      (plan == nullptr || !takes_least_squares(*plan))) {
    input::refuse(
        "{}: least squares needs a scheme whose implicit stages are coupled and end with the "
        "result; choose an A-stable Padé scheme such as R22, or use \"supg\"",
        problem.stabilization_place);
  }
  if (plan == nullptr) check_recurrence_fits(problem, std::get<1>(scheme));
}

}  // namespace stagecraft::runtime
