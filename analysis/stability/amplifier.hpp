#pragma once
#include <memory>

#include "analysis/method.hpp"

namespace stagecraft::analysis {

/// G(z), from one step of a plan's own kernels on u' = zu: it describes the code that users link.
/// For a recurrence it is the largest root of the characteristic polynomial.
class Amplifier {
 public:
  explicit Amplifier(const Method& method);
  Amplifier(Amplifier&&) noexcept;
  Amplifier& operator=(Amplifier&&) noexcept;
  ~Amplifier();

  /// Infinite at a pole.
  [[nodiscard]] Complex operator()(Complex z) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
  Characteristic characteristic_;
};

}  // namespace stagecraft::analysis
