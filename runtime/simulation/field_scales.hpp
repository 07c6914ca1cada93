#pragma once
#include <span>
#include <vector>

#include "runtime/simulation/backend.hpp"

namespace stagecraft::runtime {

/// The absolute tolerance of a field that is given none: tol times the largest that it has been, so
/// that the steps are the same in any units.
class FieldScales {
 public:
  /// The arguments must outlive it.
  FieldScales(const Problem& problem, const Backend& backend, const std::vector<double>& stops,
              Tallies& tallies);

  /// For a step of dt from a to b.
  void set(double dt, std::span<const double> a, std::span<const double> b,
           std::span<double> atols);
  /// The values so far were only guesses.
  void forget();

 private:
  /// On this rank.
  [[nodiscard]] double size_of(std::span<const double> u, std::size_t f) const;
  [[nodiscard]] std::vector<double> foreseen(const std::vector<double>& stops) const;

  const Problem& problem_;
  const Backend& backend_;
  std::vector<double>& sizes_;
  std::vector<double> floors_;
  std::vector<double> reaches_ = sizes_;
  std::vector<double> largest_;  ///< what the ranks combine: the sizes, the reaches, the couplings
};

}  // namespace stagecraft::runtime
