// Which run the search for an accuracy takes next.
#pragma once
#include "driver/accuracy/extrapolation.hpp"

namespace stagecraft::driver {

struct SearchLimits {
  double unknowns = 0;
  double work = 0;  ///< of one run

  explicit SearchLimits(const runtime::Problem& problem);
};

/// A place where the plan's mesh misses a feature of the formulas.
[[nodiscard]] std::optional<runtime::Placed<runtime::Point>> missed_by(
    const runtime::Problem& problem, const TrialPlan& plan);

/// The coarsest that sees the features of the formulas, as far as the limits allow.
[[nodiscard]] TrialPlan first_plan(const runtime::Problem& problem);

/// `error` is the last run's worst field's, if there has been a run to compare with. Nothing if
/// the limits allow no finer run, or if what they allow cannot be enough and would be dear.
[[nodiscard]] std::optional<TrialPlan> next_plan(const runtime::Problem& problem, const Trial& last,
                                                 const FieldError* error);

/// A finer run to measure the last one against, if that would take no time that a user notices.
[[nodiscard]] std::optional<TrialPlan> checking_plan(const runtime::Problem& problem,
                                                     const Trial& last);

/// A coarse mesh of a high degree swings about a front, and may leave the range in which a
/// nonlinear equation makes sense. So each failure brings more cells, and the later ones a lower
/// degree.
[[nodiscard]] std::optional<TrialPlan> plan_after_failure(const runtime::Problem& problem,
                                                          TrialPlan failed, std::size_t failures);

}  // namespace stagecraft::driver
