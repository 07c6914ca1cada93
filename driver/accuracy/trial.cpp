#include "driver/accuracy/trial.hpp"

#include <bit>
#include <cmath>

namespace stagecraft::driver {
namespace {

/// All of up to 32 outputs. Of more, those evenly spread and some of the first, which are roughest.
bool is_compared(std::size_t output, std::size_t count) {
  const std::size_t gap = (count + 31) / 32;
  return (count - 1 - output) % gap == 0 || (output < gap && std::has_single_bit(output + 1));
}

template <class Combine>
void merge(ByStretch& into, const ByStretch& more, Combine combine) {
  for (std::size_t axis = 0; axis < into.size(); ++axis)
    std::ranges::transform(into[axis], more[axis], into[axis].begin(), combine);
}

/// Follows one field through a run.
struct FieldWatch {
  ByStretch mean_tails;
  ByStretch output_tails = mean_tails;
  double at_outputs = 0;  ///< its largest size
  double ever = 0;
};

void set_sizes(Trial& trial, const std::vector<FieldWatch>& watches,
               const std::vector<double>& couplings, double accuracy) {
  trial.stretch_tails = trial.plan.cuts.filled_with(0);
  for (std::size_t f = 0; f < watches.size(); ++f) {
    const FieldWatch& watch = watches[f];
    double noise = 0;  // which is all there is in a field that is 0 by symmetry
    for (std::size_t g = 0; g < watches.size() && !couplings.empty(); ++g)
      noise += 64 * std::numeric_limits<double>::epsilon() * couplings[f * watches.size() + g] *
               watches[g].ever;
    trial.is_noise.push_back(watch.ever < 1e3 * noise);
    const double size = std::max({watch.at_outputs, 1e-3 * watch.ever,
                                  trial.is_noise[f] ? 1e4 * noise / accuracy : 0, 1e-300});
    trial.sizes.push_back(size);
    if (size < watch.ever) trial.fading = std::min(trial.fading, size / watch.ever);
    double& largest = trial.output_tails.emplace_back(0);
    for (const std::vector<double>& axis : watch.output_tails)
      largest = std::max(largest, std::ranges::max(axis) / size);
    for (const ByStretch& own : {watch.mean_tails, watch.output_tails})
      merge(trial.stretch_tails, own, [&](double a, double b) { return std::max(a, b / size); });
  }
}

}  // namespace

runtime::Problem planned(runtime::Problem problem, const TrialPlan& plan) {
  problem.box = plan.cuts.box();
  if (!problem.file_mesh) problem.shape = runtime::CellShape::cube;
  problem.degree = plan.degree;
  if (!problem.time.is_steady) problem.time.rtol = problem.time.atol = plan.tol;
  return problem;
}

double unknowns_of(const runtime::Problem& problem, const TrialPlan& plan) {
  const auto along = static_cast<double>(plan.degree + (problem.discontinuous ? 1 : 0));
  double count = problem.file_mesh ? 0 : 1;
  for (const runtime::BoxAxis& axis : plan.cuts.box())
    count *=
        static_cast<double>(axis.cells) * along + (problem.discontinuous || axis.periodic ? 0 : 1);
  for (std::size_t b = 0; problem.file_mesh && b < problem.file_mesh->blocks.size(); ++b) {
    const runtime::CellBlock& block = problem.file_mesh->blocks[b];
    const auto dimension = static_cast<double>(problem.dimension());
    count += static_cast<double>(block.size()) * std::pow(along, dimension) /
             (block.shape == runtime::CellShape::simplex ? std::tgamma(dimension + 1) : 1);
  }
  return count * static_cast<double>(problem.fields.size());
}

double work_of(const runtime::Problem& planned, const runtime::Results& results) {
  const Statistics& counts = results.statistics;
  const auto unknowns = static_cast<double>(results.solution.size());
  const auto fields = static_cast<double>(planned.fields.size());
  const std::size_t k = planned.dimension() - 1;
  // For each unknown. Nested dissection takes n^1.5 operations in 2D, and n^2 in 3D.
  const double solve = std::array{30.0, 100.0, 500.0}[k] * std::sqrt(fields);
  const double factor =
      fields * std::array{400.0, 3000 + 10 * std::sqrt(unknowns), 30'000 + unknowns}[k];
  return (unknowns + 50) *
         (solve * static_cast<double>(counts.linear_solves + counts.rhs_evaluations) +
          factor * static_cast<double>(counts.factorizations));
}

Trial march_trial(LocalRun& run, const TrialPlan& plan, Observer observer, double work_limit) {
  const runtime::Problem& problem = run.solved().problem;
  const runtime::Backend& backend = run.simulation().backend();
  const runtime::Results& results = run.simulation().results();
  const std::size_t fields = problem.fields.size();
  Trial trial{plan, {problem.box, backend.setup().space}};
  std::vector watches(fields, FieldWatch{plan.cuts.filled_with(0)});
  const auto size_of = [&](std::span<const double> u, std::size_t f) {
    return runtime::as_vector(u)(Eigen::seqN(f, u.size() / fields, fields)).cwiseAbs().maxCoeff();
  };
  const auto tails_of = [&](std::span<const double> u, std::size_t f) {
    return tails(plan.cuts, trial.snapshots.space, u.subspan(f), fields);
  };
  observer.output = [&, pass_on = observer.output](double t, std::span<const double> u) {
    pass_on(t, u);
    const bool is_kept = is_compared(results.outputs.size() - 1, problem.output_times.size());
    if (is_kept) trial.snapshots.frames.push_back({t, {u.begin(), u.end()}});
    for (std::size_t f = 0; f < fields; ++f) {
      watches[f].at_outputs = std::max(watches[f].at_outputs, size_of(u, f));
      if (is_kept) merge(watches[f].output_tails, tails_of(u, f), std::ranges::max);
    }
  };
  double seen_until = problem.time.start;
  observer.progress = [&, pass_on = observer.progress](const auto& time, const auto& now) {
    pass_on(time, now);
    // The initial values count too, as what the cells miss of them stays in the solution.
    const double share =
        now.statistics.steps == 0 ? 0.02 : (now.t - seen_until) / (time.end - time.start);
    for (std::size_t f = 0; f < fields && !time.is_steady; ++f) {
      watches[f].ever = std::max(watches[f].ever, size_of(now.solution, f));
      if (share > 0.01)
        merge(watches[f].mean_tails, tails_of(now.solution, f),
              [&](double sum, double tail) { return sum + share * tail; });
    }
    if (share > 0.01) seen_until = now.t;
  };
  observer.should_stop = [&, is_told = observer.should_stop] {
    return is_told() || work_of(problem, results) > work_limit;
  };
  run.march(observer);
  for (FieldWatch& watch : watches) watch.ever = std::max(watch.ever, watch.at_outputs);
  set_sizes(trial, watches, backend.notes.couplings, problem.time.accuracy);
  trial.work = work_of(problem, results);
  trial.steps = static_cast<double>(results.statistics.steps);
  trial.adding_order = run.adding_order();
  return trial;
}

}  // namespace stagecraft::driver
