#include <fmt/ranges.h>

#include <map>

#include "driver/schemes.hpp"
#include "generator/certify/coupled_order.hpp"
#include "generator/family/parameters.hpp"
#include "generator/format/explanation.hpp"
#include "generator/format/formats.hpp"
#include "generator/reading/scheme_names.hpp"
#include "input/input_error.hpp"
#include "input/words.hpp"

namespace stagecraft::driver {
namespace {

using generator::Derivation;

const std::map<std::string, std::string (*)(const Derivation&)> single_formats{
    {"text", generator::as_text},     {"latex", generator::as_latex},
    {"c", generator::as_c},           {"fortran", generator::as_fortran},
    {"python", generator::as_python}, {"arkode", generator::as_arkode}};

int default_digits(const std::string& format) {
  if (format == "latex") return 10;
  return format == "text" ? 17 : 40;
}

Json pair_json(const Derivation& explicit_half, const Derivation& implicit_half) {
  const std::string& name = explicit_half.scheme.name;
  return {
      {"name", name.substr(0, name.rfind('-'))},
      {"coupled_order", generator::coupled_order(explicit_half.scheme, implicit_half.scheme).order},
      {"explicit", as_json(explicit_half)},
      {"implicit", as_json(implicit_half)}};
}

Derived derive_family(const generator::SchemeFamily& family, const DeriveRequest& request,
                      const std::string& format, const Observer& observer) {
  if (format != "text" && format != "json" && format != "latex")
    input::refuse(
        "{0}: --format {1} needs numbers, and {2} is a free parameter; give it a value, as in "
        "--set {2}=1/2",
        request.scheme, format, family.parameters[0]);
  Derived derived{};
  const auto& d =
      derived.family.emplace(input::at(request.scheme, [&] { return generator::derive(family); }));
  observer.add(derived.warnings, family.warnings, family.name);
  if (format == "text") derived.text = as_text(d, request.explain);
  if (format == "latex") derived.text = as_latex(d);
  if (format == "json") derived.text = runtime::json_text(as_json(d));
  return derived;
}

/// A scheme that takes the value can be read with it.
bool takes_value(const std::string& scheme, const std::string& assignment) {
  try {
    (void)generator::find_schemes_or_family(scheme + "#" + assignment);
    return true;
  } catch (const input::InputError& error) {
    return std::string_view(error.what()).find(generator::unknown_parameter) ==
           std::string_view::npos;
  }
}

}  // namespace

std::vector<std::string> with_values(std::vector<std::string> schemes,
                                     const std::vector<std::string>& assignments) {
  const std::vector<std::string> names = schemes;
  for (const std::string& list : assignments) {
    if (names.empty()) input::refuse("--set gives a value to a parameter of a scheme; name one");
    if (list.find('#') != std::string::npos || list.empty())
      input::refuse("--set '{}': write NAME=VALUE, as in gamma=1/4", input::excerpt(list));
    for (const std::string& assignment : input::split(list, ',')) {
      input::at("--set", [&] { (void)generator::parameter_values(assignment); });
      // Standard input can be read only once. If no scheme takes the value, the last says so.
      bool is_taken = false;
      for (std::size_t k = 0; k < names.size(); ++k) {
        const bool is_last_chance = k + 1 == names.size() && !is_taken;
        if (!is_last_chance && names[k] != "-" && !takes_value(names[k], assignment)) continue;
        schemes[k] += "#" + assignment;
        is_taken = true;
      }
    }
  }
  return schemes;
}

Derived derive(const DeriveRequest& request, const Observer& observer) {
  const std::string format = input::lower_case(request.format);
  if (!single_formats.contains(format) && format != "json" && format != "petsc") {
    input::refuse("--format: unknown format '{}'; {}", input::excerpt(format),
                  input::suggest(format, {"text", "json", "latex", "c", "fortran", "python",
                                          "arkode", "petsc"}));
  }
  if (request.explain && format != "text")
    input::refuse("--explain prints text; leave out --json or --format");
  const generator::Named named = generator::find_schemes_or_family(request.scheme);
  if (named.family) return derive_family(*named.family, request, format, observer);
  const std::vector<Derivation> parts =
      generator::map(named.schemes, [&](const generator::Scheme& scheme) {
        return generator::derive(scheme, request.digits.value_or(default_digits(format)));
      });
  Derived derived{parts};
  for (const Derivation& part : parts)
    observer.add(derived.warnings, part.summary.warnings, part.scheme.name);
  if (format == "json") {
    derived.text =
        runtime::json_text(parts.size() == 1 ? as_json(parts[0]) : pair_json(parts[0], parts[1]));
  } else if (format == "petsc") {
    derived.text = as_petsc(parts);
  } else {
    const auto text_of = request.explain ? generator::explanation : single_formats.at(format);
    derived.text = fmt::to_string(fmt::join(generator::map(parts, text_of), "\n"));
  }
  return derived;
}

}  // namespace stagecraft::driver
