// What a long run shows to, and hears from, the person who waits for it.
#pragma once
#include <chrono>
#include <stdexcept>

#include "runtime/simulation/simulate.hpp"

namespace stagecraft::cli {

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// One line on standard error, if that is a terminal, once the run has lasted half a second.
class Progress {
 public:
  Progress(const runtime::TimeSettings& time, double first_t);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void show(const runtime::Results& results);

 private:
  double start_;
  double end_;
  double first_t_;
  bool on_terminal_;
  Stopwatch stopwatch_;
  double shown_at_ = 0;
};

/// From now on SIGINT, SIGTERM and SIGHUP only ask for a stop. A second one ends the program.
void defer_stop_signals();
/// The signal that asked, or 0.
[[nodiscard]] int stop_signal();

/// The program should say this, and then end as the signal would have ended it.
struct Interrupted : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace stagecraft::cli
