#include <cmath>
#include <numbers>
#include <set>

#include "analysis/dispersion/problem_numbers.hpp"
#include "driver/analyze/analyze.hpp"
#include "driver/runnable.hpp"
#include "generator/reading/scheme_names.hpp"
#include "input/input_error.hpp"
#include "input/words.hpp"

namespace stagecraft::driver {
namespace {

constexpr double largest_number = 1e6;
/// Below this, round-off in |G| would show in the damping ratio.
constexpr double smallest_xi = 1e-4;

template <class Kind, std::size_t count>
Kind named(const std::string& option, const std::string& word,
           const std::array<std::string_view, count>& names) {
  const auto found = std::ranges::find(names, input::lower_case(word), input::lower_case);
  if (found == names.end()) {
    input::refuse("{}: unknown name '{}'; {}", option, input::excerpt(word),
                  input::suggest(word, {names.begin(), names.end()}));
  }
  return static_cast<Kind>(found - names.begin());
}

/// "P2,P4", where a bare P, Q or DG stands for all its degrees. Each counts once.
std::vector<analysis::Discretization> named_spaces(const std::string& list) {
  const std::vector<analysis::Discretization> all = analysis::all_spaces();
  std::vector<analysis::Discretization> spaces;
  std::set<std::string> taken;
  for (const std::string& item : input::split(list, ',')) {
    const std::string word = input::lower_case(std::string(input::trim(item)));
    bool is_known = false;
    for (const analysis::Discretization& space : all) {
      const std::string name = input::lower_case(space.name());
      if (name != word && name != word + std::to_string(space.degree)) continue;
      is_known = true;
      if (taken.insert(name).second) spaces.push_back(space);
    }
    if (!is_known)
      input::refuse(
          "--space: unknown name '{}'; {}", input::excerpt(item),
          input::suggest(item, generator::map(all, [](const auto& s) { return s.name(); })));
  }
  if (spaces.empty()) input::refuse("--space: the name is empty; give one such as P2");
  return spaces;
}

void check_ranked_spaces(const WaveSettings& settings) {
  if (!settings.phase_budget)
    input::refuse(
        "--space: several spaces are ranked by their cost; add --phase-budget, or give one");
  if (settings.regime.diffusion > 0)
    input::refuse(
        "--space: several spaces each get their own cells and step, so no diffusion number holds "
        "for all; give --peclet");
  for (const analysis::Discretization& space : settings.spaces) {
    if (space.space == analysis::SpaceKind::exact)
      input::refuse("--space: exact derivatives have no cost to rank; leave them out");
    if (space.dimension() != settings.discretization.dimension())
      input::refuse(
          "--space: the costs of squares and of lines do not compare; give only Q, or no Q");
  }
}

void take_problem(const AnalyzeRequest& request, WaveSettings& settings) {
  const std::string& path = request.problem;
  const runtime::Problem problem = runtime::read_problem(path, {}, request.problem_text);
  const analysis::ProblemNumbers numbers = analysis::problem_numbers(problem);
  settings.discretization = numbers.discretization;
  settings.explicit_terms = problem.time.explicit_terms();
  settings.courants = {numbers.step.courant};
  settings.courants_chosen = !problem.time.is_adaptive();
  if (problem.time.is_adaptive() && request.courants.empty())
    settings.warnings.push_back(fmt::format(
        "{}: the file has {} and no step, so a Courant or diffusion number of 1 stands in; give "
        "--courant or --diffusion for another",
        path,
        problem.time.is_steady      ? "steady"
        : problem.time.accuracy > 0 ? "accuracy"
                                    : "tol"));
  settings.regime.diffusion = numbers.step.diffusion;
  if (numbers.step.courant > 0 && numbers.step.diffusion > 0)
    settings.regime = {0, numbers.step.courant / numbers.step.diffusion};
  if (!numbers.same_mesh) {
    settings.warnings.push_back(
        path +
        ": this mesh has no analysis of its own; a line stands in, with the "
        "numbers of all axes summed");
  }
  if (numbers.has_reaction) {
    settings.warnings.push_back(
        path +
        ": the analysis leaves out the reaction and the source, which may limit the step further");
  }
}

/// Members of one family have one name, so they get their values too.
void tell_members_apart(std::vector<std::vector<generator::Scheme>>& schemes) {
  const auto names = generator::map(schemes, [](const auto& parts) { return parts[0].name; });
  for (std::vector<generator::Scheme>& parts : schemes) {
    const std::size_t values = parts[0].file.rfind('#');
    if (values == std::string::npos || std::ranges::count(names, parts[0].name) == 1) continue;
    for (generator::Scheme& scheme : parts) scheme.name += scheme.file.substr(values);
  }
}

}  // namespace

WaveSettings settings_for(const AnalyzeRequest& request) {
  WaveSettings settings = wave_settings(request);
  if (request.schemes.empty() && request.problem.empty())
    input::refuse(
        "no scheme is named; give one or more, as in `stagecraft analyze R22 R33`, or --problem "
        "FILE");
  if (request.schemes.empty()) {
    const generator::Scheme scheme = scheme_of(
        runtime::read_problem(request.problem, {}, request.problem_text), request.problem, {});
    const bool is_pair = std::holds_alternative<generator::ImexPair>(scheme.kind);
    settings.schemes = {is_pair ? halves_of(scheme) : std::vector{scheme}};
  }
  std::size_t count = 0;
  for (const std::string& name : request.schemes) {
    generator::Named named = generator::find_schemes_or_family(name);
    count += named.schemes.size() == 2 && named.schemes[0].file.empty() ? 1 : named.schemes.size();
    if (named.family) settings.families.emplace_back(count, std::move(*named.family));
    if (!named.schemes.empty()) settings.schemes.push_back(std::move(named.schemes));
  }
  tell_members_apart(settings.schemes);
  return settings;
}

WaveSettings wave_settings(const AnalyzeRequest& request) {
  WaveSettings settings;
  if (!request.problem.empty()) take_problem(request, settings);
  analysis::Discretization& discretization = settings.discretization;
  std::vector<analysis::Discretization> spaces{discretization};
  if (request.space) spaces = named_spaces(*request.space);
  discretization.space = spaces[0].space;
  discretization.degree = spaces[0].degree;
  if (request.stabilization)
    discretization.stabilization = named<analysis::Stabilization>(
        "--stabilization", *request.stabilization, analysis::stabilization_names);
  if (request.angle && discretization.dimension() != 2)
    input::refuse("--angle needs two dimensions; add --space Q1");
  if (request.angle) discretization.angle = in_range("--angle", *request.angle, -360, 360);

  for (const double courant : request.courants) in_range("--courant", courant, 0, largest_number);
  if (!request.courants.empty()) {
    settings.courants = request.courants;
    settings.courants_chosen = true;
  }
  if (request.diffusion && request.peclet) input::refuse("--peclet excludes --diffusion; give one");
  if (request.diffusion)
    settings.regime = {in_range("--diffusion", *request.diffusion, 0, largest_number)};
  if (request.peclet) settings.regime = {};
  if (request.peclet && *request.peclet != std::numeric_limits<double>::infinity())
    settings.regime.peclet = in_range("--peclet", *request.peclet, 1 / largest_number, 1e12);
  // 3.1416 passes for pi.
  const double largest_xi = analysis::SpatialOperator(discretization).largest_xi() + 1e-3;
  for (const double xi : request.xis) in_range("--xi", xi, smallest_xi, largest_xi);
  settings.xis = request.xis.empty() ? std::vector{std::numbers::pi / 4} : request.xis;
  if (request.phase_budget) {
    settings.phase_budget = in_range("--phase-budget", *request.phase_budget, 1e-12, 0.9);
    if (settings.xis.size() > 1)
      input::refuse("--phase-budget needs a single --xi; give the shortest wave that matters");
  }
  if (spaces.size() == 1) return settings;
  for (const analysis::Discretization& space : spaces)
    settings.spaces.push_back(
        {space.space, discretization.stabilization, discretization.angle, space.degree});
  check_ranked_spaces(settings);
  return settings;
}

bool names_several_spaces(const std::string& list) { return named_spaces(list).size() > 1; }

std::string better_space(const analysis::Discretization& space) {
  if (space.degree == 1) return "P2";
  analysis::Discretization better = space;
  better.degree = std::min<std::size_t>(space.degree + 2, 8);
  if (better.space == analysis::SpaceKind::discontinuous) better.space = analysis::SpaceKind::line;
  return better.name();
}

std::string describe(const WaveSettings& settings) {
  const analysis::Discretization& d = settings.discretization;
  std::string text = fmt::format("space {}", d.name());
  if (d.dimension() == 2) text += fmt::format(" at {:.4g}°", d.angle);
  if (d.stabilization != analysis::Stabilization::none)
    text += fmt::format(", {}",
                        analysis::stabilization_names[static_cast<std::size_t>(d.stabilization)]);
  if (settings.regime.peclet) return text + fmt::format(", Pe = {:.4g}", *settings.regime.peclet);
  return text + (settings.regime.diffusion > 0
                     ? fmt::format(", d = {:.4g}", settings.regime.diffusion)
                     : ", no diffusion");
}

}  // namespace stagecraft::driver
