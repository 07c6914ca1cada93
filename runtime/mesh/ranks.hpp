#pragma once
#include <cstddef>
#include <cstring>
#include <span>
#include <string>
#include <type_traits>

namespace stagecraft::runtime {

enum class Combine { sum, largest };

/// The processes that share a run, or by default this one alone. All must make the same calls, and
/// all get the same answers.
struct Ranks {
  std::size_t own = 0;
  std::size_t count = 1;
  /// Entry by entry, in one reduction. To `largest`, NaN is infinite.
  void (*combine)(std::span<double> values, Combine how) = nullptr;
  void (*broadcast)(std::string& bytes, std::size_t from) = nullptr;

  /// True for a single rank too.
  [[nodiscard]] bool is_spread() const { return combine != nullptr; }

  void sum(std::span<double> values) const {
    if (is_spread()) combine(values, Combine::sum);
  }
  void largest(std::span<double> values) const {
    if (is_spread()) combine(values, Combine::largest);
  }
  [[nodiscard]] double sum(double value) const { return sum({&value, 1}), value; }
  [[nodiscard]] double largest(double value) const { return largest({&value, 1}), value; }
  [[nodiscard]] double least(double value) const { return -largest(-value); }
  [[nodiscard]] bool any(bool holds) const { return largest(holds ? 1.0 : 0.0) > 0; }

  /// The text of the first rank that has the highest score.
  [[nodiscard]] std::string of_best(double score, std::string text) const {
    if (!is_spread()) return text;
    const std::size_t candidate = largest(score) > score ? count : own;
    broadcast(text, static_cast<std::size_t>(least(static_cast<double>(candidate))));
    return text;
  }

  template <class Value>
    requires std::is_trivially_copyable_v<Value>
  [[nodiscard]] Value of_best(double score, Value value) const {
    const std::string bytes(reinterpret_cast<const char*>(&value), sizeof value);
    std::memcpy(&value, of_best(score, bytes).data(), sizeof value);
    return value;
  }
};

}  // namespace stagecraft::runtime
