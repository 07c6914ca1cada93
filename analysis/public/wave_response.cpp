#include <fmt/ranges.h>

#include <numbers>
#include <stdexcept>

#include <stagecraft/analysis.hpp>

#include "analysis/dispersion/fully_discrete.hpp"

namespace stagecraft::detail {
namespace {

analysis::Method method_of(const OneStepPlan& plan) {
  return std::visit([](const auto& own) { return analysis::Method{"", own}; }, plan);
}

}  // namespace

std::complex<double> amplification_of(const OneStepPlan& plan, std::complex<double> z) {
  return analysis::Amplifier(method_of(plan))(z);
}

WaveResponse response_of(const OneStepPlan& plan, const Wave& wave) {
  const auto* const name = std::ranges::find(analysis::space_names, wave.space);
  if (name == analysis::space_names.end())
    throw std::invalid_argument(fmt::format("stagecraft: there is no space '{}'; choose from {}",
                                            wave.space, fmt::join(analysis::space_names, ", ")));
  const auto space = static_cast<analysis::SpaceKind>(name - analysis::space_names.begin());
  const double highest = std::numbers::pi * (space == analysis::SpaceKind::p2 ? 2 : 1);
  if (!(wave.xi >= 1e-4 && wave.xi <= highest && wave.courant >= 0 && wave.diffusion >= 0 &&
        wave.courant + wave.diffusion + std::abs(wave.angle) <= 1e6))
    throw std::invalid_argument(
        "stagecraft: xi must lie between 1e-4 and pi, and the Courant and diffusion numbers "
        "between 0 and 1e6");
  const analysis::Method method = method_of(plan);
  const analysis::Dispersion found =
      analysis::FullyDiscrete(method, {.space = space, .angle = wave.angle})
          .dispersion({wave.xi}, {wave.courant, wave.diffusion})[0];
  return {found.amplification, found.phase_error, found.damping_ratio, found.group_velocity};
}

}  // namespace stagecraft::detail
