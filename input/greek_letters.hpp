// The Greek letters that users write in formulas, with their spelling.
#pragma once

#include <array>
#include <string_view>
#include <utility>

namespace stagecraft::input {

/// The last is the mark that makes b into bhat.
inline constexpr std::array<std::pair<std::string_view, std::string_view>, 14> greek_letters{
    {{"α", "alpha"},
     {"β", "beta"},
     {"γ", "gamma"},
     {"δ", "delta"},
     {"ε", "epsilon"},
     {"η", "eta"},
     {"θ", "theta"},
     {"κ", "kappa"},
     {"λ", "lambda"},
     {"μ", "mu"},
     {"ρ", "rho"},
     {"σ", "sigma"},
     {"ω", "omega"},
     {"\u0302", "hat"}}};

/// The letter that a name spells, or else the name.
constexpr std::string_view as_letter(std::string_view name) {
  for (const auto& [letter, spelling] : greek_letters) {
    if (name == spelling && name != "hat") return letter;
  }
  return name == "pi" ? "π" : name;
}

}  // namespace stagecraft::input
