#pragma once
#include <memory>
#include <span>
#include <vector>

#include "runtime/simulation/marcher.hpp"
#include "runtime/simulation/measurement.hpp"
#include "runtime/simulation/side_flux.hpp"
#include "runtime/simulation/tallies.hpp"

namespace stagecraft::runtime {

/// A step that has just been taken.
struct TakenStep {
  Marcher& marcher;
  double from = 0;
  double to = 0;
};

/// Adds up what each field gains through the sides and from its sources, by Gauss quadrature on the
/// dense output, and measures the fluxes that the problem asks for.
class Balance {
 public:
  /// From u at time t, unless the tallies are an earlier run's.
  Balance(const Problem& problem, const Setup& setup, const TimeScheme& scheme, double t,
          std::span<const double> u, Tallies& tallies);

  void add_step(const TakenStep& step, std::span<const double> before,
                std::span<const double> after);
  /// Of a steady state, these are rates.
  [[nodiscard]] std::vector<FieldBalance> result(double t, std::span<const double> u);

  /// At an output time within the step. Without a step, nothing is taken to change.
  void add_fluxes(Output& output, std::span<const double> u, const TakenStep* step);

 private:
  struct Account {
    SideFlux sides;
    /// Else the sides get what the sources leave of the change.
    bool has_sides = true;
    Functional sources = {};
    std::vector<double> weights = {};  ///< of u in the sources, where these are affine and steady
    double constant = 0;
    Functional storing = {};  ///< capacity u', if there is no amount
    std::vector<SideFlux> fluxes = {};
  };
  enum Sum : std::size_t { since, amount, sides, sources, sums_per_field };

  void add_sources(Account& account, std::size_t f) const;
  [[nodiscard]] double amount_held(std::size_t f, double t, std::span<const double> u) const;
  void add_instant(double weight, double t, std::span<const double> u, std::span<double> sums);
  /// Sets rates_, and returns the offset of the two later values in `nearby_`.
  double differentiate(const TakenStep& step, double t, std::span<const double> u);

  const Problem& problem_;
  const Space& space_;
  std::vector<Account> accounts_;
  std::vector<double>* sums_ = nullptr;
  std::vector<QuadraturePoint> rule_;  ///< empty where dense output would take steps of its own
  std::vector<std::size_t> needed_;    ///< the unknowns that the integrals read; empty if all
  bool is_idle_ = true;
  bool needs_rates_ = false;
  std::unique_ptr<Stabilizer> stabilizer_;  ///< for the fluxes
  std::vector<double> gains_;               ///< of the sums, in a step
  std::vector<double> values_;
  std::vector<double> rates_;
  std::array<std::vector<double>, 2> nearby_;
};

}  // namespace stagecraft::runtime
