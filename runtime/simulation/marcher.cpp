#include "runtime/discretization/coupled_solver.hpp"
#include "runtime/simulation/engine_marcher.hpp"

namespace stagecraft::runtime {

std::unique_ptr<Marcher> make_marcher(DiscreteSystem& system, const detail::StagePlan<double>& plan,
                                      const TimeSettings& time, StagePath path) {
  using Decoupled = detail::Engine<DiscreteSystem>;
  using Coupled = detail::Engine<DiscreteSystem, CoupledSolver>;
  if (time.is_adaptive())
    return std::make_unique<EngineMarcher<Decoupled, detail::AdaptiveRun>>(system, plan, time);
  if (path == StagePath::coupled || system.least_squares() != nullptr)
    return std::make_unique<EngineMarcher<Coupled, detail::FixedRun>>(system, without_modes(plan),
                                                                      time);
  return std::make_unique<EngineMarcher<Decoupled, detail::FixedRun>>(system, plan, time);
}

}  // namespace stagecraft::runtime
