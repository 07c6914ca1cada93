#include "driver/accuracy/extrapolation.hpp"

#include <cmath>

namespace stagecraft::driver {
namespace {

/// Slower convergence cannot be told from none.
constexpr double least_order = 0.3;

/// Of errors C h^q, whose differences over two refinements have this quotient.
double observed_order(double quotient, double first_ratio, double second_ratio, double highest) {
  double low = least_order;
  double high = highest;
  for (int halving = 0; halving < 30; ++halving) {
    const double q = (low + high) / 2;
    ((1 - std::pow(second_ratio, -q)) / (std::pow(first_ratio, q) - 1) > quotient ? low : high) = q;
  }
  return low;
}

void take_differences(std::vector<Difference> by_frame, double size, FieldError& error) {
  for (Difference& difference : by_frame) difference.size /= size;
  if (!error.differences.empty()) error.history.insert(error.history.begin(), error.difference());
  error.worst = static_cast<std::size_t>(std::ranges::max_element(by_frame, {}, &Difference::size) -
                                         by_frame.begin());
  error.differences = std::move(by_frame);
}

/// The difference is about the coarser run's error. If that run's tail is as large, the error is
/// that of approximation and falls as the tails do, wherever the cells happen to lie. What the tail
/// does not explain has built up on the way, and only its order tells how it falls.
void weigh_in_tails(double coarse_tail, double fine_tail, FieldError& error) {
  const double by_order = error.estimate;
  const double by_tails = error.difference() / std::max(coarse_tail / fine_tail - 1, 0.25);
  const double explained = error.explained = std::min(1.0, 3 * coarse_tail / error.difference());
  if (fine_tail > 1e-14 && std::isfinite(by_tails))
    error.estimate = std::max(explained * by_tails, (1 - explained) * by_order);
  error.estimate = std::max(error.estimate, fine_tail / 8);
  error.bound = std::max({accuracy_margin * error.estimate, by_order, fine_tail});
}

/// The steps' errors cancel in the difference, as far as the tolerance has stayed the same. At
/// worst each step adds the tolerance.
void weigh_in_steps(const Trial& coarse, const Trial& fine, FieldError& error) {
  const double tightening = coarse.plan.tol / fine.plan.tol;
  const double tol = fine.plan.tol / fine.fading;
  const double most = std::max(100.0, fine.steps) * tol;
  const double left = tightening > 2
                          ? error.difference() / (std::pow(tightening, fine.tol_power()) - 1)
                      : fine.plan.tol > tightest_tol || fine.adding_order > 0 ? most
                                                                              : tol;
  error.estimate = std::max(error.estimate, std::min(left, fine.adding_order > 0 ? most : tol));
  error.bound = std::max(error.bound, accuracy_margin * std::min(left, most));
}

/// A layer that is far thinner than the cells shows as a small spike, which grows as they shrink.
/// A box's tails tell that, and else the differences, where the steps cannot have made them.
void watch_for_growth(const Trial& coarse, const Trial& fine, std::size_t f, FieldError& error) {
  constexpr double round_off = 1e-11;
  if (fine.snapshots.box.empty()) {
    const std::vector<double>& before = error.history;
    error.is_growing = !before.empty() &&
                       error.difference() > std::max({before[0], before.size() > 1 ? before[1] : 0,
                                                      round_off, coarse.plan.tol / coarse.fading});
  } else {
    error.is_growing = fine.output_tails[f] >
                       std::max(std::sqrt(fine.plan.ratio) * coarse.output_tails[f], round_off);
  }
  error.is_growing = error.is_growing && !fine.is_noise[f];
  if (error.is_growing) error.bound = std::max(error.bound, 1.0);
}

// Where the solution is odd or even within each cell, only every second degree gains anything. So
// on a mesh file, odd and even degrees are followed apart.

/// By how much the difference has fallen with the last degree.
double fall_by_degree(const FieldError& error) {
  const std::vector<double>& before = error.history;
  const bool follows_dip = before.size() > 1 && error.difference() > before[0];
  return follows_dip ? std::sqrt(error.difference() / before[1]) : error.difference() / before[0];
}

/// What the next degree would add.
double next_difference(const FieldError& error) {
  const std::vector<double>& before = error.history;
  if (before.size() < 2) return 0;
  const double decay = before.size() > 2 ? before[0] / before[2] : error.difference() / before[1];
  return decay < 1 ? before[0] * decay : std::min(before[0], error.difference());
}

}  // namespace

double best_order(const runtime::Problem& problem, std::size_t degree) {
  // A degree more seldom gains over a factor of 20.
  return static_cast<double>(problem.file_mesh ? 3 * degree : degree + 1);
}

std::vector<FieldError> field_errors(const runtime::Problem& problem, const Trial& coarse,
                                     const Trial& fine, const std::vector<FieldError>& earlier) {
  std::vector<FieldError> errors;
  for (std::vector<Difference>& by_frame : differences(coarse.snapshots, fine.snapshots)) {
    const std::size_t f = errors.size();
    FieldError& error =
        errors.emplace_back(FieldError{.order = best_order(problem, fine.plan.degree)});
    if (!earlier.empty())
      std::tie(error.differences, error.worst, error.history) =
          std::tie(earlier[f].differences, earlier[f].worst, earlier[f].history);
    take_differences(std::move(by_frame), fine.sizes[f], error);
    const double difference = error.difference();
    error.is_order_observed = !earlier.empty();
    if (error.is_order_observed)
      error.order =
          observed_order(problem.file_mesh ? fall_by_degree(error) : difference / error.history[0],
                         coarse.plan.ratio, fine.plan.ratio, error.order);
    error.estimate = difference / (std::pow(fine.plan.ratio, error.order) - 1);
    if (problem.file_mesh) error.estimate = std::max(error.estimate, next_difference(error));
    if (fine.plan.degree >= 4 && !problem.file_mesh)
      weigh_in_tails(coarse.output_tails[f], fine.output_tails[f], error);
    if (error.explained == 1 && fine.output_tails[f] > 0)
      error.order = std::clamp(
          std::log(coarse.output_tails[f] / fine.output_tails[f]) / std::log(fine.plan.ratio),
          error.order, best_order(problem, fine.plan.degree));
    if (!problem.time.is_steady) weigh_in_steps(coarse, fine, error);
    // Two runs show no order, so then the coarser must be good enough itself.
    error.bound = std::max({error.bound, accuracy_margin * error.estimate,
                            error.is_order_observed ? 0 : 2 * difference});
    watch_for_growth(coarse, fine, f, error);
    // Where nothing converges, the runs are about as far from the solution as from each other.
    const double latest =
        std::max(difference, problem.file_mesh && error.is_order_observed ? error.history[0] : 0);
    if (latest > 1e-12) error.estimate = std::min(error.estimate, 2 * latest);
  }
  return errors;
}

std::vector<FieldError> checked_errors(const Trial& run, const Trial& finer,
                                       std::vector<FieldError> extrapolated) {
  const auto measured = differences(run.snapshots, finer.snapshots);
  for (std::size_t f = 0; f < measured.size(); ++f) {
    FieldError& error = extrapolated[f];
    take_differences(measured[f], run.sizes[f], error);
    const auto at_order = [&](double order) {
      return error.difference() / (1 - std::pow(finer.plan.ratio, -order));
    };
    // A low order so far is more often chance than a rough solution.
    error.estimate = at_order(std::max(error.order, 2.0));
    error.bound = 2 * at_order(error.order);
    watch_for_growth(run, finer, f, error);
  }
  return extrapolated;
}

}  // namespace stagecraft::driver
