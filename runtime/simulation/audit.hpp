#pragma once
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "runtime/checks/open_sides.hpp"
#include "runtime/simulation/backend.hpp"
#include "runtime/simulation/balance.hpp"
#include "runtime/simulation/limiter.hpp"

namespace stagecraft::runtime {

/// Follows a run: it keeps the balance and the bounds, and puts a warning into the
/// results for each reason that it finds not to trust them. The arguments must outlive it.
class Audit {
 public:
  /// From the results' solution and time.
  Audit(const Problem& problem, const Setup& setup, const TimeScheme& scheme, Results& results);

  /// With stabilization = "limited", brings u within its bounds.
  void limit(std::span<double> u);
  void after_step(const TakenStep& step, std::span<const double> before);
  /// `step` is null before the first.
  void at_output(Output& output, std::span<const double> u, const TakenStep* step);
  [[nodiscard]] std::vector<FieldBalance> balance() {
    return balance_.result(results_.t, results_.solution);
  }

  /// What the formulas add to the message of a failure.
  [[nodiscard]] std::string explain_failure(const SystemNotes& notes) const;

 private:
  /// Of the initial and the Dirichlet values, up to the last call of note_data.
  [[nodiscard]] Range data_range(std::size_t f) const { return {data_[2 * f], data_[2 * f + 1]}; }
  void note_data();
  void check_bounds(const FieldSummary& summary, std::size_t f, double t,
                    std::span<const double> u);
  /// Unless one has been given that has this subject and topic.
  void warn(const std::string& subject, std::string_view topic, const std::string& text);

  const Problem& problem_;
  const Setup& setup_;
  const TimeScheme& scheme_;
  Results& results_;
  Balance balance_;
  std::vector<OpenSides> open_sides_;
  std::vector<double>& passed_;  ///< through open sides, by field; -1 once that has been warned of
  std::vector<double>& data_;
  std::vector<double>& reached_;  ///< as `data_`, with the values at the outputs
  std::optional<Limiter> limiter_;
  std::pair<Range, Range> limits_;  ///< the data, and the bounds that follow from them
};

}  // namespace stagecraft::runtime
