#pragma once
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "analysis/dispersion/symbols.hpp"

namespace stagecraft::analysis {

/// What a space does to waves. It remembers its last results, so it is not for several threads.
class SpatialOperator {
 public:
  /// @throws InputError if the space cannot take the stabilization.
  explicit SpatialOperator(const Discretization& discretization);

  [[nodiscard]] const Discretization& discretization() const { return discretization_; }
  /// They last until the call for another wave.
  [[nodiscard]] const Symbols& symbols(const WaveVector& wave) const;
  /// The wave of wavenumber xi that travels with the flow.
  [[nodiscard]] WaveVector along_flow(double xi) const { return {xi * flow_[0], xi * flow_[1]}; }
  /// The shortest wave that the mesh holds: pi for each unknown along a cell.
  [[nodiscard]] double largest_xi() const;
  /// Waves that cover the spectrum: `count` on a line, or a grid in two dimensions.
  [[nodiscard]] std::vector<WaveVector> sample_waves(int count) const;
  /// The waves with the same phase from one cell to the next, the longest first: one for each
  /// branch, and this one among them.
  [[nodiscard]] std::vector<WaveVector> aliases(const WaveVector& wave) const;

  /// dt times the semi-discrete operator, with SUPG if that is chosen.
  [[nodiscard]] Symbol rate(const WaveVector& wave, const StepNumbers& step) const;
  /// Its eigenvalues, and the one that belongs to this very wave.
  [[nodiscard]] std::vector<Complex> rates(const WaveVector& wave, const StepNumbers& step) const;
  [[nodiscard]] Complex own_rate(const WaveVector& wave, const StepNumbers& step) const;
  /// dt^2 times u_tt of pure convection.
  [[nodiscard]] Symbol second_rate(const WaveVector& wave, double courant) const;

  /// The eigenvalue of a symbol that belongs to this wave. Each alias in turn takes, of the modes
  /// that are left, the one in which it has the largest share.
  [[nodiscard]] Complex own_branch(const WaveVector& wave, const Symbol& symbol) const;

 private:
  [[nodiscard]] std::vector<Complex> remembered(const WaveVector& wave, const StepNumbers& step,
                                                bool own_only) const;

  Discretization discretization_;
  WaveVector flow_{1, 0};
  std::optional<CellWaves> cell_;
  /// Without stabilization, the rates of a square are sums of those along its axes.
  std::shared_ptr<const SpatialOperator> axis_;
  mutable std::optional<WaveVector> last_wave_;
  mutable Symbols last_symbols_;
  /// Rates are proportional to the step, so they are kept for |c| + d = 1.
  mutable std::map<std::array<double, 5>, std::vector<Complex>> unit_rates_;
};

[[nodiscard]] std::vector<Complex> branches(const Symbol& symbol);

/// Beyond this, a report would take many minutes.
inline constexpr std::size_t max_coupled_unknowns = 9;

/// @throws InputError if the symbols are too large to analyse as they are. `what` needs them.
void require_small_symbols(const Discretization& discretization, const std::string& what);

}  // namespace stagecraft::analysis
