#include <cmath>
#include <numbers>

#include "analysis/dispersion/problem_numbers.hpp"
#include "cli/analyze/analysis.hpp"
#include "cli/problem_setup.hpp"
#include "input/input_error.hpp"
#include "input/words.hpp"

namespace stagecraft::cli {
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

void take_problem(const std::string& path, Request& request) {
  const runtime::Problem problem = runtime::read_problem(path);
  const analysis::ProblemNumbers numbers = analysis::problem_numbers(problem);
  request.discretization = numbers.discretization;
  request.courants = {numbers.step.courant};
  request.courants_chosen = true;
  request.regime.diffusion = numbers.step.diffusion;
  if (numbers.step.courant > 0 && numbers.step.diffusion > 0)
    request.regime = {0, numbers.step.courant / numbers.step.diffusion};
  if (!numbers.same_mesh) {
    request.warnings.push_back(path +
                               ": this mesh has no analysis of its own; a line stands in, with the "
                               "numbers of all axes summed");
  }
  if (numbers.has_reaction) {
    request.warnings.push_back(
        path +
        ": the analysis leaves out the reaction and the source, which may limit the step further");
  }
  if (!request.schemes.empty()) return;
  (void)scheme_of(problem, path, {});  // for a refusal that names the line
  request.schemes = {problem.time.scheme.value};
  request.folder = std::filesystem::path(path).parent_path();
}

}  // namespace

Request parse_request(const AnalyzeOptions& o) {
  Request request{o.schemes};
  if (!o.problem.empty()) take_problem(o.problem, request);
  if (request.schemes.empty())
    input::refuse(
        "no scheme is named; give one or more, as in `stagecraft analyze R22 R33`, or --problem "
        "FILE");

  analysis::Discretization& discretization = request.discretization;
  if (o.space)
    discretization.space = named<analysis::SpaceKind>("--space", *o.space, analysis::space_names);
  if (o.stabilization)
    discretization.stabilization = named<analysis::Stabilization>(
        "--stabilization", *o.stabilization, analysis::stabilization_names);
  if (o.angle && discretization.space != analysis::SpaceKind::q1)
    input::refuse("--angle needs two dimensions; add --space Q1");
  if (o.angle) discretization.angle = number_option("--angle", *o.angle, -360, 360);

  if (!o.courants.empty()) {
    request.courants = generator::map(o.courants, [](const std::string& text) {
      return number_option("--courant", text, 0, largest_number);
    });
    request.courants_chosen = true;
  }
  if (o.diffusion) request.regime = {number_option("--diffusion", *o.diffusion, 0, largest_number)};
  if (o.peclet) request.regime = {};
  if (o.peclet && *o.peclet != "inf")
    request.regime.peclet = number_option("--peclet", *o.peclet, 1 / largest_number, 1e12);
  // 3.1416 passes for pi.
  const double largest_xi = analysis::SpatialOperator(discretization).largest_xi() + 1e-3;
  request.xis = generator::map(o.xis, [&](const std::string& text) {
    return number_option("--xi", text, smallest_xi, largest_xi);
  });
  if (request.xis.empty()) request.xis = {std::numbers::pi / 4};
  if (o.phase_budget) {
    request.phase_budget = number_option("--phase-budget", *o.phase_budget, 1e-12, 0.9);
    if (request.xis.size() > 1)
      input::refuse("--phase-budget needs a single --xi; give the shortest wave that matters");
  }
  return request;
}

std::string describe(const Request& request) {
  const analysis::Discretization& d = request.discretization;
  std::string text =
      fmt::format("space {}", analysis::space_names[static_cast<std::size_t>(d.space)]);
  if (d.space == analysis::SpaceKind::q1) text += fmt::format(" at {:.4g}°", d.angle);
  if (d.stabilization != analysis::Stabilization::none)
    text += fmt::format(", {}",
                        analysis::stabilization_names[static_cast<std::size_t>(d.stabilization)]);
  if (request.regime.peclet) return text + fmt::format(", Pe = {:.4g}", *request.regime.peclet);
  return text + (request.regime.diffusion > 0
                     ? fmt::format(", d = {:.4g}", request.regime.diffusion)
                     : ", no diffusion");
}

}  // namespace stagecraft::cli
