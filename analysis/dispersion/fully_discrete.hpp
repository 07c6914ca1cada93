#pragma once
#include <functional>
#include <optional>
#include <vector>

#include "analysis/dispersion/spatial_operator.hpp"
#include "analysis/stability/amplifier.hpp"

namespace stagecraft::analysis {

/// What one step does to the wave of wavenumber xi.
struct Dispersion {
  double xi = 0;
  StepNumbers step;
  double amplification = 0;                   ///< |G|
  std::optional<double> phase_error = {};     ///< -arg G / (c xi) - 1; needs c > 0
  std::optional<double> damping_ratio = {};   ///< -ln |G| / (d xi^2); needs d > 0
  std::optional<double> group_velocity = {};  ///< over the true one; needs c > 0
};

/// The same with exact time stepping: what the mesh alone does.
[[nodiscard]] Dispersion exact_in_time(const SpatialOperator& space, double xi,
                                       const StepNumbers& step);

/// A time scheme on a spatial discretization. The method must outlive it.
class FullyDiscrete {
 public:
  /// @throws InputError if the scheme or the space cannot take the stabilization.
  FullyDiscrete(const Method& method, const Discretization& discretization);

  [[nodiscard]] const Method& method() const { return method_; }
  [[nodiscard]] const SpatialOperator& space() const { return space_; }

  /// G of each branch. With earlier steps, the largest root of each is among them.
  [[nodiscard]] std::vector<Complex> amplification(const WaveVector& wave,
                                                   const StepNumbers& step) const;

  /// The physical branch at each of the rising xi > 0, with arg G followed continuously from 0.
  [[nodiscard]] std::vector<Dispersion> dispersion(const std::vector<double>& xis,
                                                   const StepNumbers& step) const;

  /// The same along a path on which each wave has its own step.
  using Path = std::function<StepNumbers(double xi)>;
  [[nodiscard]] std::vector<Dispersion> dispersion_along(const std::vector<double>& xis,
                                                         const Path& path) const;

 private:
  /// Then G is a function of each eigenvalue of the space.
  [[nodiscard]] bool acts_on_rates() const;
  [[nodiscard]] Complex principal(Complex z) const;
  [[nodiscard]] Complex physical(double xi, const StepNumbers& step) const;
  [[nodiscard]] double phase_along_ray(Complex z) const;
  [[nodiscard]] Symbol least_squares_step(const WaveVector& wave, const StepNumbers& step) const;
  /// Of a pair, or with least squares.
  [[nodiscard]] Symbol matrix_step(const WaveVector& wave, const StepNumbers& step) const;

  const Method& method_;
  SpatialOperator space_;
  Amplifier amplifier_;
};

}  // namespace stagecraft::analysis
