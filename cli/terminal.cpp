#include "cli/terminal.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <iostream>
#include <mutex>

namespace stagecraft::cli {
namespace {

constexpr const char* clear_line = "\r\033[K";

std::atomic<int> received_signal = 0;

std::string duration_text(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  return seconds < 6000 ? fmt::format("{:.0f} min", seconds / 60)
                        : fmt::format("{:.2g} h", seconds / 3600);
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

}  // namespace

driver::Observer Terminal::observer() {
  driver::Observer observer{[this](const std::string& warning) {
    clear();
    std::cerr << "stagecraft: warning: " << warning << '\n';
  }};
  if (isatty(STDERR_FILENO) != 0) observer.progress = std::bind_front(&Terminal::show, this);
  return observer;
}

void Terminal::print(const std::string& text) {
  clear();
  if (!(std::cout << text).flush())
    throw std::runtime_error("cannot write to standard output; check the disk or the pipe");
}

void Terminal::clear() {
  if (std::exchange(shown_at_, 0) > 0) std::cerr << clear_line;
}

void Terminal::show(const runtime::TimeSettings& time, const runtime::Results& results) {
  if (!first_t_ || results.statistics.steps == 0) {
    clear();
    first_t_ = results.t;
    stopwatch_ = {};
  }
  if (stopwatch_.seconds() < shown_at_ + 0.5) return;
  shown_at_ = stopwatch_.seconds();
  if (time.is_steady) {
    std::cerr << fmt::format("{}{} steps towards the steady state", clear_line,
                             results.statistics.steps);
    return;
  }
  std::cerr << fmt::format(
      "{}{:3.0f}%  t = {:.4g} of {:.4g}, {} steps, about {} left", clear_line,
      100 * (results.t - time.start) / (time.end - time.start), results.t, time.end,
      results.statistics.steps,
      duration_text(shown_at_ * (time.end - results.t) / (results.t - *first_t_)));
}

bool is_stop_signalled() {
  static std::once_flag once;
  std::call_once(once, defer_stop_signals);
  return received_signal != 0;
}

int stop_signal() { return received_signal; }

}  // namespace stagecraft::cli
