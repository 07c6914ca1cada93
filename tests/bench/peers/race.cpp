#include "race.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <limits>
#include <stdexcept>

namespace bench {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

double setting_of(const Contender& c, double effort) {
  return c.adaptive ? std::pow(effort, -c.order) : std::ceil(effort);
}

/// The best of a few runs, if they are short.
Trial try_once(const Race& race, const Contender& c, double effort, double target) {
  if (!c.adaptive) effort = std::ceil(effort);
  Trial trial{c.method, effort, setting_of(c, effort), never, never};
  const double began = now();
  for (int repeat = 0; repeat < 5 && now() - began < 1.5; ++repeat) {
    const Solution solution =
        run_apart([&] { return c.run(trial.setting, target); }, &trial.megabytes);
    if (solution.u.empty()) break;
    if (const double error = race.error_of(solution.u); error < 1) trial.error = error;
    trial.seconds = std::min(trial.seconds, solution.seconds);
    if (trial.error > 30 * target) break;
  }
  fmt::print(stderr, "  {:<44}{:>10.4g}{:>10.1e}{:>11.4g} s\n", c.method, trial.setting,
             trial.error, trial.seconds);
  return trial;
}

/// Along the line through the two runs of least and most effort.
double expected_seconds(const std::vector<Trial>& runs, double effort) {
  const auto [low, high] = std::ranges::minmax(runs, {}, &Trial::effort);
  if (std::abs(effort / high.effort - 1) < 0.05) return high.seconds;
  if (high.effort < 1.5 * low.effort) return 0;
  return high.seconds + std::max(high.seconds - low.seconds, 0.0) * (effort - high.effort) /
                            (high.effort - low.effort);
}

/// Closes in on the target, unless the runs so far show that it would take longer than `limit`. A
/// peer that comes near has its time interpolated; we have to get there.
Trial reach(const Race& race, const Contender& c, Side side, double target, double limit,
            std::vector<Trial>& runs) {
  double effort = c.first_effort;
  double too_little = 0;
  Trial best{.method = c.method, .effort = never, .seconds = never};
  const double aim = side == Side::ours ? 0.8 * target : target;
  for (int count = 0; count < 7; ++count) {
    if (!runs.empty()) {
      const Trial& nearest = *std::ranges::min_element(
          runs, {}, [&](const Trial& t) { return std::abs(std::log(t.error / aim)); });
      const double wanted =
          std::max(nearest.effort * std::pow(nearest.error / aim, 1 / c.order), 1.06 * too_little);
      const double expected = expected_seconds(runs, wanted);
      if (expected > limit && best.seconds == never)
        return {c.method, wanted, setting_of(c, wanted), target, expected, nearest.megabytes, true};
      // A short run first shows the slope, and may spare a long one.
      effort = expected == 0 && wanted > 4 * nearest.effort ? 2 * nearest.effort : wanted;
      if (effort > 0.95 * best.effort) break;
    }
    Trial trial = try_once(race, c, effort, target);
    if (trial.error > target) too_little = trial.effort;
    if (trial.error == never) {
      effort *= 1.15;
      continue;
    }
    runs.push_back(trial);
    const double share = std::pow(trial.error / target, 1 / c.order);
    const bool is_near = side != Side::ours && share < 1.1 && share > 0.85;
    if (is_near) trial.seconds *= share;
    if (is_near || share <= 1) best = std::ranges::min(best, trial, {}, &Trial::seconds);
    if (is_near) break;
  }
  return best;
}

}  // namespace

Solution run_apart(const std::function<Solution()>& run, double* megabytes) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("no pipe could be opened");
  std::fflush(nullptr);
  const pid_t child = fork();
  if (child < 0) throw std::runtime_error("no process could be started");
  FILE* const file = fdopen(ends[child == 0 ? 1 : 0], child == 0 ? "w" : "r");
  close(ends[child == 0 ? 0 : 1]);
  Solution solution;
  if (child == 0) {
    try {
      solution = run();
      solution.u.push_back(solution.seconds);
      std::fwrite(solution.u.data(), sizeof(double), solution.u.size(), file);
    } catch (const std::exception& error) {
      fmt::print(stderr, "  failed: {:.100}\n", error.what());
    }
    std::fclose(file);
    _exit(0);
  }
  for (double value = 0; std::fread(&value, sizeof value, 1, file) == 1;)
    solution.u.push_back(value);
  std::fclose(file);
  rusage usage{};
  wait4(child, nullptr, 0, &usage);
  if (megabytes != nullptr) *megabytes = static_cast<double>(usage.ru_maxrss) / 1024;
  if (solution.u.empty()) return solution;
  solution.seconds = solution.u.back();
  solution.u.pop_back();
  return solution;
}

std::vector<Standing> run_race(const Race& race) {
  std::vector<Standing> standings;
  std::vector<double> best_peer(race.targets.size(), never);
  for (const Team& team : race.teams) {
    fmt::print(stderr, "{}: {}\n", race.id, team.name);
    Standing& standing = standings.emplace_back(Standing{
        team.name, team.side, {race.targets.size(), Trial{.method = "", .seconds = never}}, {}});
    for (const Contender& contender : team.contenders) {
      std::vector<Trial> runs;
      for (std::size_t k = 0; k < race.targets.size(); ++k) {
        Trial& best = standing.best[k];
        double limit = 1.15 * best.seconds;
        if (team.side != Side::ours) limit = std::min(limit, 1.3 * best_peer[k]);
        const Trial trial = reach(race, contender, team.side, race.targets[k], limit, runs);
        if (trial.seconds < best.seconds) best = trial;
        if (team.side == Side::peer) best_peer[k] = std::min(best_peer[k], best.seconds);
      }
      standing.trials.insert(standing.trials.end(), runs.begin(), runs.end());
    }
  }
  return standings;
}

}  // namespace bench
