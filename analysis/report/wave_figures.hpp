#pragma once
#include <vector>

#include "analysis/dispersion/fully_discrete.hpp"
#include "analysis/plot/figure.hpp"

namespace stagecraft::analysis {

// Figures of what the fully discrete schemes do to waves. All share one discretization.

/// Phase error, damping and group velocity against xi, for each Courant number: in pure convection,
/// or else with d xi^2 = c xi, where a wave decays as fast as it turns.
[[nodiscard]] std::vector<Figure> convection_figures(const std::vector<FullyDiscrete>& schemes,
                                                     const std::vector<double>& courants,
                                                     bool with_diffusion);

/// The damping ratio against xi in pure diffusion, for each diffusion number.
[[nodiscard]] std::vector<Figure> diffusion_figures(const std::vector<FullyDiscrete>& schemes,
                                                    const std::vector<double>& numbers);

/// Bands of |phase error| over xi and the Courant number.
[[nodiscard]] Figure phase_map_figure(const FullyDiscrete& scheme, std::size_t index,
                                      const Regime& regime, double largest_courant);

/// The critical Courant number against the Peclet number; no series for schemes that have none.
[[nodiscard]] Figure critical_courant_figure(const std::vector<FullyDiscrete>& schemes);

}  // namespace stagecraft::analysis
