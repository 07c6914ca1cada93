#include <stagecraft/detail/methods/multistep.hpp>
#include <stagecraft/detail/methods/variable_order.hpp>

#include "runtime/discretization/coupled_solver.hpp"
#include "runtime/simulation/method_marcher.hpp"

namespace stagecraft::runtime {
namespace {

double largest_condition(const detail::StagePlan<double>& plan, const TimeSettings& time) {
  const bool varies = time.is_adaptive() && !plan.orders.empty();
  double largest = 1;
  for (const auto& block : varies ? plan.orders.back()().blocks : plan.blocks)
    largest = std::max(largest, block.condition);
  return largest;
}

}  // namespace

std::unique_ptr<Marcher> make_marcher(const Problem& problem, const Setup& setup,
                                      const TimeScheme& scheme, const TimeSettings& time,
                                      StagePath path) {
  if (time.is_steady) return make_steady_marcher(problem, setup, scheme, time);
  if (!problem.has_plain_capacities()) return make_storing_marcher(problem, setup, scheme, time);
  if (const auto* const plan = std::get_if<detail::RosenbrockPlan<double>>(&scheme))
    return make_rosenbrock_marcher(problem, setup, *plan, time);
  if (const auto* const plan = std::get_if<detail::RecurrencePlan<double>>(&scheme)) {
    if (plan->is_multistep())
      return marcher_for<detail::Multistep<DiscreteSystem>>(*plan, time, problem, setup);
    return (plan->bdf != nullptr ? make_bdf_marcher : make_taylor_marcher)(problem, setup, *plan,
                                                                           time);
  }
  const auto& plan = std::get<detail::StagePlan<double>>(scheme);
  if (detail::traits_of(plan).is_pair) return make_imex_marcher(problem, setup, plan, time);
  if (path == StagePath::coupled || problem.stabilization == Stabilization::least_squares)
    return marcher_for<detail::RungeKutta<DiscreteSystem, CoupledSolver>>(without_modes(plan), time,
                                                                          problem, setup);
  return marcher_for<detail::VariableOrder<DiscreteSystem>>(plan, time, problem, setup,
                                                            DiscreteSystem::Solves::within_newton,
                                                            largest_condition(plan, time));
}

}  // namespace stagecraft::runtime
