#pragma once
#include "analysis/dispersion/fully_discrete.hpp"

namespace stagecraft::analysis {

/// The largest Courant number up to which no wave grows: 0 if there is none, and infinite if none
/// grows up to 1e6. It is found by search, to about six digits.
[[nodiscard]] double critical_courant(const FullyDiscrete& scheme, const Regime& regime);

/// The largest |G| of all waves.
[[nodiscard]] double largest_amplification(const FullyDiscrete& scheme, const StepNumbers& step);

enum class StepLimit { phase, stability, mesh };

struct StepAdvice {
  double max_courant = 0;
  StepLimit limited_by = StepLimit::phase;
  double mesh_phase_error = 0;  ///< with exact time stepping
  /// Real solves for each cell that the wave crosses. A complex solve counts as two, and an
  /// explicit stage as one, for its mass solve.
  double cost = 0;
};

/// From degree 3, a wave on continuous elements resonates wherever another branch has its
/// frequency. The error there is a spike that samples miss. These are the wavenumbers up to xi on
/// both sides of each.
[[nodiscard]] std::vector<double> gap_edges(const SpatialOperator& space, const StepNumbers& step,
                                            double xi);

/// With exact time stepping: the phase error of largest size among the waves up to xi.
[[nodiscard]] double mesh_phase_error(const SpatialOperator& space, const Regime& regime,
                                      double xi);

/// The largest stable Courant number up to which the phase error of every wave up to xi stays
/// within the budget.
[[nodiscard]] StepAdvice advise_step(const FullyDiscrete& scheme, const Regime& regime, double xi,
                                     double budget);

/// A wave that is to be carried, on cells of any width.
struct WaveGoal {
  double budget = 0;
  std::optional<double> peclet = {};  ///< |a| / (nu k), which is the cell's at xi = 1

  [[nodiscard]] Regime regime_at(double xi) const {
    return {0, peclet ? std::optional(*peclet * xi) : std::nullopt};
  }
};

/// The largest xi up to which the mesh alone keeps the budget.
[[nodiscard]] double shortest_wave(const SpatialOperator& space, const WaveGoal& goal);

struct MeshAdvice {
  double xi = 0;
  double courant = 0;
  double unknowns = 0;  ///< in a wavelength
  double steps = 0;     ///< in a period
  /// Solves in a period, times the matrix entries in a wavelength, or on squares in its square.
  double cost = 0;
  StepLimit limited_by = StepLimit::phase;
  double height_error = 0;  ///< relative, after a period
};

/// The cheapest width of cells, and its step, for a scheme on a space whose shortest_wave is given.
[[nodiscard]] MeshAdvice advise_mesh(const FullyDiscrete& scheme, const WaveGoal& goal,
                                     double shortest);

}  // namespace stagecraft::analysis
