// Finds how long each contender takes to reach an error.
#pragma once
#include <chrono>
#include <functional>
#include <span>
#include <string>
#include <vector>

namespace bench {

inline double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

struct Solution {
  std::vector<double> u;
  double seconds = 0;  ///< with ordering and factoring
};

/// The error falls as effort^-order. The effort is a number of steps, or else tolerance^(-1/order).
struct Contender {
  std::string method;
  double order = 1;
  bool adaptive = false;
  double first_effort = 1;
  /// Takes the steps or the tolerance, and the error that is aimed at.
  std::function<Solution(double setting, double target)> run;
};

enum class Side { ours, peer, aside };  ///< a team that is aside is shown, and does not count

struct Team {
  std::string name;
  Side side = Side::peer;
  std::vector<Contender> contenders;  ///< the likeliest to win first
};

struct Race {
  std::string id;
  std::string title;
  std::vector<double> targets;  ///< falling
  std::function<double(std::span<const double>)> error_of;
  std::vector<Team> teams;
};

struct Trial {
  std::string method;
  double effort = 0;
  double setting = 0;
  double error = 0;
  double seconds = 0;
  double megabytes = 0;      ///< the peak of the whole process
  bool is_estimate = false;  ///< extrapolated, as it cannot come near the best peer
};

struct Standing {
  std::string team;
  Side side = Side::peer;
  std::vector<Trial> best;    ///< for each target
  std::vector<Trial> trials;  ///< all that were run
};

/// Runs in a process of its own, as a user's would, so that nothing is warm and its memory is its
/// own. The solution is empty if it failed.
Solution run_apart(const std::function<Solution()>& run, double* megabytes = nullptr);

[[nodiscard]] std::vector<Standing> run_race(const Race& race);

}  // namespace bench
