#include "generator/reading/multistep_file.hpp"

#include <fmt/ranges.h>

#include "generator/certify/recurrence_order.hpp"
#include "generator/reading/entry.hpp"
#include "generator/schemes/recurrences.hpp"
#include "input/input_error.hpp"

namespace stagecraft::generator {
namespace {

/// A decimal this long is taken to be a rounded fraction.
constexpr int least_rounded_digits = 6;

bool is_consistent(const std::vector<Number>& alpha, const std::vector<Number>& beta) {
  return !is_zero(alpha.back()) && linear_error(linear_multistep(alpha, beta)).order > 0;
}

}  // namespace

Scheme multistep_scheme(const WrittenMultistep& written, const std::string& name) {
  if (written.alpha.size() != written.beta.size())
    input::refuse(
        "alpha has {} entries and beta has {}; give one of each for every value, with its zeros",
        written.alpha.size(), written.beta.size());
  if (written.alpha.size() < 2 || written.alpha.size() > max_multistep_steps + 1)
    input::refuse(
        "alpha has {} entries; give from 2 to {}, as in \"alpha\": [-1, 1], \"beta\": [0, 1]",
        written.alpha.size(), max_multistep_steps + 1);
  FieldTower tower;
  std::vector<std::string> guesses;
  const auto read = [&](const Cell& cell) {
    const Entry entry = input::at(cell.place, [&] { return read_entry(cell.text, tower); });
    if (entry.significant_digits < least_rounded_digits || !entry.value.is_rational())
      return entry.value;
    const Rational gap =
        power_of_ten(-entry.decimal_places) + cln::abs(entry.value.rational()) * power_of_ten(-15);
    const Rational simple =
        simplest_between(entry.value.rational() - gap, entry.value.rational() + gap);
    // Any decimal lies near some fraction with half as many digits.
    if (cln::square(cln::denominator(simple)) * gap > fraction(1, 100) ||
        simple == entry.value.rational())
      return entry.value;
    guesses.push_back(to_text(simple));
    return Number(simple);
  };
  const auto lift = [&](const Number& x) { return tower.lift(x); };
  std::vector<Number> alpha = map(written.alpha, read);
  std::vector<Number> beta = map(map(written.beta, read), lift);
  alpha = map(alpha, lift);
  std::vector<std::string> warnings;
  if (!guesses.empty())
    warnings.push_back(
        fmt::format("long decimals were taken as the fractions {}", fmt::join(guesses, ", ")));
  if (!is_consistent(alpha, beta) &&
      is_consistent({alpha.rbegin(), alpha.rend()}, {beta.rbegin(), beta.rend()})) {
    std::ranges::reverse(alpha);
    std::ranges::reverse(beta);
    warnings.emplace_back(
        "the lists were read with the newest value first, as only so is the method consistent");
  }
  if (is_zero(alpha.back()))
    input::refuse(
        "the last entry of alpha is 0, so the newest value is not determined; list the oldest "
        "value first");
  if (!is_consistent(alpha, beta))
    warnings.emplace_back(
        "the method is not consistent: the alphas must sum to 0, and the betas to the sum of j "
        "alpha_j; write rounded entries as fractions");
  return {name, written.label,
          RecurrenceScheme{.recurrence = linear_multistep(alpha, beta), .is_typed = true},
          warnings};
}

}  // namespace stagecraft::generator
