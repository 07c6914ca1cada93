#include "cli/solve/terminal.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <iostream>

namespace stagecraft::cli {
namespace {

constexpr const char* clear_line = "\r\033[K";

std::atomic<int> received_signal = 0;

std::string duration_text(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  return seconds < 6000 ? fmt::format("{:.0f} min", seconds / 60)
                        : fmt::format("{:.2g} h", seconds / 3600);
}

}  // namespace

Progress::Progress(const runtime::TimeSettings& time, double first_t)
    : start_(time.start),
      end_(time.end),
      first_t_(first_t),
      on_terminal_(isatty(STDERR_FILENO) != 0) {}

Progress::~Progress() {
  if (shown_at_ > 0) std::cerr << clear_line;
}

void Progress::show(const runtime::Results& results) {
  if (!on_terminal_ || stopwatch_.seconds() < shown_at_ + 0.5) return;
  shown_at_ = stopwatch_.seconds();
  std::cerr << fmt::format("{}{:3.0f}%  t = {:.4g} of {:.4g}, {} steps, about {} left", clear_line,
                           100 * (results.t - start_) / (end_ - start_), results.t, end_,
                           results.statistics.steps,
                           duration_text(shown_at_ * (end_ - results.t) / (results.t - first_t_)));
}

void defer_stop_signals() {
  struct sigaction action {};
  action.sa_handler = [](int number) { received_signal = number; };
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction before {};
    sigaction(number, nullptr, &before);
    if (number != SIGHUP || before.sa_handler != SIG_IGN)
      sigaction(number, &action, nullptr);  // nohup
  }
}

int stop_signal() { return received_signal; }

}  // namespace stagecraft::cli
