#pragma once
#include "runtime/discretization/discrete_system.hpp"

namespace stagecraft::runtime {

/// The velocity and the flux, and with `local` the reaction and the source.
[[nodiscard]] Problem convective_part(Problem problem, bool local);
/// The diffusion with its boundary conditions, and with `local` the reaction and the source.
[[nodiscard]] Problem diffusive_part(Problem problem, bool local);

/// For the stepper's split schemes. The reaction and the source go with the convection if `local`.
template <class Convection>
class SplitSystem : public DiscreteSystem {
 public:
  template <class... More>
  SplitSystem(const Problem& problem, const Setup& setup, bool local, More... more)
      : DiscreteSystem(diffusive_part(problem, !local), setup),
        convection_(convective_part(problem, local), setup, more...) {}

  [[nodiscard]] Convection& convection() { return convection_; }

 private:
  Convection convection_;
};

}  // namespace stagecraft::runtime
