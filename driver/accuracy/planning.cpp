#include "driver/accuracy/planning.hpp"

#include <cmath>

#include "runtime/checks/resolution.hpp"
#include "runtime/checks/time_features.hpp"

namespace stagecraft::driver {
namespace {

using runtime::Problem;

constexpr double loosest_tol = 1e-3;

std::size_t highest_degree(const Problem& problem) {
  if (problem.stabilization == runtime::Stabilization::limited) return 1;
  std::size_t degree = max_degree(runtime::CellShape::cube, problem.discontinuous);
  for (std::size_t b = 0; problem.file_mesh && b < problem.file_mesh->blocks.size(); ++b)
    degree =
        std::min(degree, max_degree(problem.file_mesh->blocks[b].shape, problem.discontinuous));
  return degree;
}

/// A degree for each digit, and more where the cells' own unknowns are cheap to eliminate.
std::size_t degree_for(const Problem& problem) {
  const double digits = -std::log10(problem.time.accuracy);
  const double degree = std::max(4.0, std::round(digits) + (problem.dimension() == 3 ? 0 : 2));
  return std::min(static_cast<std::size_t>(degree), highest_degree(problem));
}

TrialPlan doubled(TrialPlan plan) {
  plan.cuts = plan.cuts.refined(plan.cuts.filled_with(2));
  return plan;
}

/// Each stretch is refined by the ratio, or by less if its tail is then still small beside the
/// error.
TrialPlan finer_cells(const Trial& last, double ratio, double order, double error) {
  // An error far above all tails has built up on the way, most likely where they are largest.
  double roughest = 1e-12;
  for (const std::vector<double>& axis : last.stretch_tails)
    roughest = std::max(roughest, std::ranges::max(axis));
  const double negligible =
      std::max(0.03 * std::min(error, roughest) * std::pow(ratio, -order), 1e-14);
  ByStretch ratios = last.stretch_tails;
  for (std::vector<double>& axis : ratios) {
    for (double& tail : axis) tail = std::clamp(std::pow(tail / negligible, 1 / order), 1.0, ratio);
  }
  TrialPlan plan{last.plan.cuts.refined(ratios), last.plan.degree, 0, ratio};
  // Counts are rounded, and what counts is the ratio where the tail is largest.
  double largest = negligible * std::pow(ratio, order);
  for (std::size_t axis = 0; axis < ratios.size(); ++axis) {
    const auto s = static_cast<std::size_t>(std::ranges::max_element(last.stretch_tails[axis]) -
                                            last.stretch_tails[axis].begin());
    if (last.stretch_tails[axis][s] < largest) continue;
    largest = last.stretch_tails[axis][s];
    plan.ratio = static_cast<double>(std::ranges::count(plan.cuts.stretch_of_cells(axis), s)) /
                 static_cast<double>(std::ranges::count(last.plan.cuts.stretch_of_cells(axis), s));
  }
  return plan;
}

/// Each run must cost about twice the one before, so that all cost little more than the last. And
/// the last ratio is the least, as an estimate is the better the less it extrapolates.
std::optional<TrialPlan> finer_box(const Problem& problem, const Trial& last, double order,
                                   double error,
                                   const std::function<bool(const TrialPlan&)>& fits) {
  const double least = std::array{1.6, 1.35, 1.25}[problem.dimension() - 1];
  const double most = std::array{2.5, 2.0, 1.6}[problem.dimension() - 1];
  const double needed = std::pow(2 * accuracy_margin * error / problem.time.accuracy, 1 / order);
  const double ratio = std::clamp(needed < 1.25 * least ? needed : needed / least, least, most);
  TrialPlan plan = finer_cells(last, ratio, order, error);
  if (const double growth = unknowns_of(problem, plan) / unknowns_of(problem, last.plan);
      growth < 1.5 && ratio < 1.6)
    plan = finer_cells(last, 1.6, order, error);  // not all axes need it
  if (!fits(plan)) plan = finer_cells(last, least, order, error);
  return plan;
}

/// The steps' error follows the mesh's, which is to fall from `estimate` by `gain`. The tolerance
/// falls as fast in a run that may be the last, or if the steps may be what the error comes from.
double next_tol(const Trial& last, const FieldError* error, double accuracy, double estimate,
                double gain) {
  const double expected = estimate / gain;
  const bool is_near = expected < accuracy;
  const bool suspects_steps = error != nullptr && error->explained < 1;
  if (last.adding_order > 0) {
    // So that each run measures the steps' error, and takes at most four times the steps.
    const double fall = std::clamp(gain, 4.0, std::pow(4, last.adding_order));
    return std::max(tightest_tol, last.plan.tol / std::pow(fall, 1 / last.tol_power()));
  }
  const double tightened = last.plan.tol / std::max(is_near || suspects_steps ? gain : 1, 4.0);
  return std::max(tightest_tol,
                  std::min({last.plan.tol, std::max(expected, accuracy / 300) * last.fading / 3,
                            std::max(tightened, is_near ? 0 : expected * last.fading / 1000)}));
}

}  // namespace

SearchLimits::SearchLimits(const Problem& problem)
    : unknowns(problem.max_unknowns > 0 ? static_cast<double>(problem.max_unknowns)
                                        : std::array{5e4, 5e5, 3e5}[problem.dimension() - 1]),
      work(problem.max_unknowns > 0 ? runtime::Range{}.high
                                    : std::array{2e10, 1e11, 2e11}[problem.dimension() - 1]) {}

std::optional<runtime::Placed<runtime::Point>> missed_by(const Problem& problem,
                                                         const TrialPlan& plan) {
  const Problem run = planned(problem, plan);
  return missed_feature(run, space_of(run), time_features(run).stops);
}

TrialPlan first_plan(const Problem& problem) {
  TrialPlan plan{BoxCuts(problem), problem.file_mesh ? 1 : degree_for(problem),
                 std::min(loosest_tol, 1e3 * problem.time.accuracy)};
  if (problem.file_mesh) return plan;
  const double limit = SearchLimits(problem).unknowns;
  while (plan.degree > 1 && unknowns_of(problem, doubled(plan)) > limit) --plan.degree;
  // Data that are merely wavy need cells everywhere, and a narrow feature only around it.
  const double few = std::array{100.0, 5e3, 5e3}[problem.dimension() - 1] *
                     static_cast<double>(problem.fields.size());
  for (int round = 0; round < 30; ++round) {
    const auto missed = missed_by(problem, plan);
    plan.sees_data = !missed;
    if (!missed) break;
    TrialPlan finer = doubled(plan);
    if (unknowns_of(problem, finer) > few) (finer = plan).cuts.close_in_on(missed->value);
    if (unknowns_of(problem, finer) > limit / 8) break;
    plan = finer;
  }
  return plan;
}

std::optional<TrialPlan> next_plan(const Problem& problem, const Trial& last,
                                   const FieldError* error) {
  const SearchLimits limits(problem);
  const double accuracy = problem.time.accuracy;
  const double unknowns = unknowns_of(problem, last.plan);
  const auto allows = [&](double more) {
    return more <= limits.unknowns && last.work * std::pow(more / unknowns, 1.3) <= limits.work;
  };
  const auto fits = [&](const TrialPlan& plan) { return allows(unknowns_of(problem, plan)); };
  const double tail = problem.file_mesh ? 0.03 : std::ranges::max(last.output_tails);
  const double estimate = std::clamp(
      error != nullptr ? std::max(error->estimate, error->bound / accuracy_margin) : tail / 3,
      accuracy / 100, 1.0);
  // Convergence quickens as a mesh comes to resolve the solution.
  const double best = best_order(problem, last.plan.degree + (problem.file_mesh ? 1 : 0));
  const double order = error != nullptr ? std::sqrt(error->order * best) : best;
  std::optional<TrialPlan> plan;
  if (!problem.file_mesh) {
    plan = finer_box(problem, last, order, estimate, fits);
  } else if (const auto p = static_cast<double>(last.plan.degree);
             last.plan.degree < highest_degree(problem)) {
    plan = {last.plan.cuts, last.plan.degree + 1, 0, (p + 1) / p};
  }
  if (!plan || !fits(*plan)) return std::nullopt;
  if (error != nullptr && error->is_order_observed && !problem.file_mesh &&
      (last.work > limits.work / 10 || unknowns > limits.unknowns / 4) &&
      !allows(unknowns * std::pow(estimate / accuracy, 1 / order)))
    return std::nullopt;
  plan->tol = next_tol(last, error, accuracy, estimate, std::pow(plan->ratio, order));
  plan->sees_data = last.plan.sees_data;
  return plan;
}

std::optional<TrialPlan> checking_plan(const Problem& problem, const Trial& last) {
  if (last.work > 2e8) return std::nullopt;
  const auto p = static_cast<double>(last.plan.degree);
  const double tol = std::max(last.plan.tol / 100, tightest_tol / 10);
  TrialPlan plan = problem.file_mesh
                       ? TrialPlan{last.plan.cuts, last.plan.degree + 1, tol, (p + 1) / p}
                       : TrialPlan{last.plan.cuts.refined(last.plan.cuts.filled_with(1.4)),
                                   last.plan.degree, tol, 1.4};
  if (plan.degree > highest_degree(problem) ||
      unknowns_of(problem, plan) > SearchLimits(problem).unknowns)
    return std::nullopt;
  return plan;
}

std::optional<TrialPlan> plan_after_failure(const Problem& problem, TrialPlan failed,
                                            std::size_t failures) {
  if (failures > 5) return std::nullopt;
  failed.tol = std::max(failed.tol, std::min(30 * failed.tol, problem.time.accuracy));
  if (problem.file_mesh) {
    if (failures > 1 || ++failed.degree > highest_degree(problem)) return std::nullopt;
    return failed;
  }
  const double before = unknowns_of(problem, failed);
  if (failures > 1) failed.degree = std::min<std::size_t>(failed.degree, failures > 3 ? 1 : 2);
  while (unknowns_of(problem, failed) < 1.5 * before) failed = doubled(failed);
  if (unknowns_of(problem, failed) > SearchLimits(problem).unknowns / 2) return std::nullopt;
  return failed;
}

}  // namespace stagecraft::driver
