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
  const std::vector<analysis::Discretization> spaces = analysis::all_spaces();
  std::vector<std::string> names(spaces.size());
  std::ranges::transform(spaces, names.begin(), &analysis::Discretization::name);
  const auto name = std::ranges::find(names, wave.space);
  if (name == names.end())
    throw std::invalid_argument(fmt::format("stagecraft: there is no space '{}'; choose from {}",
                                            wave.space, fmt::join(names, ", ")));
  analysis::Discretization space = spaces[static_cast<std::size_t>(name - names.begin())];
  space.angle = wave.angle;
  const double highest = std::numbers::pi * static_cast<double>(space.unknowns_on_axis());
  if (!(wave.xi >= 1e-4 && wave.xi <= highest && wave.courant >= 0 && wave.diffusion >= 0 &&
        wave.courant + wave.diffusion + std::abs(wave.angle) <= 1e6))
    throw std::invalid_argument(
        "stagecraft: xi must lie between 1e-4 and pi for each unknown along a cell, and the "
        "Courant and diffusion numbers "
        "between 0 and 1e6");
  const analysis::Method method = method_of(plan);
  if (method.is_pair() && space.unknowns() > analysis::max_coupled_unknowns)
    throw std::invalid_argument("stagecraft: on squares, an IMEX pair is analysed up to Q3");
  const analysis::Dispersion found = analysis::FullyDiscrete(method, space)
                                         .dispersion({wave.xi}, {wave.courant, wave.diffusion})[0];
  return {found.amplification, found.phase_error, found.damping_ratio, found.group_velocity};
}

}  // namespace stagecraft::detail
