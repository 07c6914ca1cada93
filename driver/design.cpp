#include "driver/design.hpp"

#include <fmt/ranges.h>

#include <cmath>
#include <numbers>

#include "analysis/stability/boundary_locus.hpp"
#include "driver/design_spectrum.hpp"
#include "driver/runnable.hpp"
#include "generator/design/explicit_design.hpp"
#include "generator/design/phase_design.hpp"
#include "generator/design/realization.hpp"
#include "generator/format/layout.hpp"
#include "generator/reading/scheme_names.hpp"
#include "input/input_error.hpp"
#include "runtime/output/files.hpp"

namespace stagecraft::driver {
namespace {

using generator::Number;

/// To six digits, so that the step as printed is stable too.
double rounded_down(double x) {
  if (!(x > 0 && std::isfinite(x))) return x;
  const int places = 5 - static_cast<int>(std::floor(std::log10(x)));
  return std::stod(fmt::format("{:.0f}e{}", std::floor(x * std::pow(10.0, places)), -places));
}

/// Writes the tableau as a file would have it, and believes only what is read back from that.
Designed certified(const generator::Tableau<Number>& tableau, const std::string& label,
                   const std::string& output) {
  const auto list = [](const std::vector<Number>& row) {
    return fmt::format(
        "[\"{}\"]",
        fmt::join(generator::map(row, [](const Number& x) { return to_text(x); }), "\", \""));
  };
  const std::string text = fmt::format(
      "{{\n  \"note\": \"Made by stagecraft {}.\",\n  \"exact\": true,\n  \"label\": {},\n"
      "  \"A\": [\n    {}\n  ],\n  \"b\": {},\n  \"c\": {}\n}}\n",
      STAGECRAFT_VERSION, Json(label).dump(-1, ' ', false, Json::error_handler_t::replace),
      fmt::join(generator::map(tableau.A, list), ",\n    "), list(tableau.b), list(tableau.c));
  const std::filesystem::path path = output.empty() ? "designed.json" : output;
  Designed designed{text, generator::parse_tableau_file(text, path.stem().string()).at(0)};
  designed.scheme.file = path.filename().string();
  designed.certificate = certify(designed.scheme);
  designed.output = output;
  return designed;
}

void require_certified(bool holds, const char* what) {
  if (!holds)
    throw std::runtime_error(
        fmt::format("the design fails its certificate, which finds {}; nothing was written. Try "
                    "one stage more or fewer",
                    what));
}

void add_measure(Designed& designed, const char* key, const std::string& name, double value,
                 int digits = 6) {
  designed.measures[key] = json_number(value);
  designed.rows.push_back({name, number_text(value, digits)});
}

Designed delivered(Designed designed, const std::vector<std::string>& warnings,
                   const Observer& observer) {
  observer.add(designed.warnings, warnings);
  observer.add(designed.warnings, designed.certificate.summary.warnings, designed.scheme.name);
  if (!designed.output.empty()) runtime::write_files({{designed.output, designed.file_text}});
  return designed;
}

generator::ExplicitDesign best_explicit(const ExplicitRequest& request,
                                        const generator::Spectrum& spectrum, bool may_use_gaps) {
  const auto found =
      generator::explicit_design(spectrum, request.stages, request.order, may_use_gaps);
  if (!found)
    throw std::runtime_error(
        "no scheme was found for this spectrum; try one stage more or fewer, a lower order, or "
        "less damping");
  if (found->step == 0)
    input::refuse(
        "with {0} stage{1} and order {0}, waves that nothing damps grow at every step; give "
        "--stages {2} or more",
        request.stages, request.stages == 1 ? "" : "s", request.stages + 1);
  return *found;
}

/// The most that the band loses of its height in one step.
double largest_loss(const analysis::FullyDiscrete& scheme, const std::vector<double>& xis,
                    const analysis::StepNumbers& step) {
  double loss = 0;
  for (const analysis::Dispersion& wave : scheme.dispersion(xis, step)) {
    const double kept = analysis::exact_in_time(scheme.space(), wave.xi, step).amplification;
    loss = std::max(loss, kept - wave.amplification);
  }
  return loss < 1e-9 ? 0 : loss;
}

/// A scheme on the band.
struct BandResult {
  analysis::StepAdvice advice;
  double loss = 0;
};

BandResult on_band(const generator::Scheme& scheme, const generator::Summary& summary,
                   const WaveSettings& settings, const std::vector<double>& xis,
                   std::optional<double> at_most = {}) {
  const analysis::Method method = method_for(scheme, summary);
  const analysis::FullyDiscrete discrete(method, settings.discretization);
  analysis::StepAdvice advice =
      advise_step(discrete, settings.regime, xis.back(), settings.phase_budget.value());
  if (at_most && advice.max_courant > *at_most) {
    advice.cost *= advice.max_courant / *at_most;
    advice.max_courant = *at_most;
  }
  return {advice, largest_loss(discrete, xis, settings.regime.at(advice.max_courant))};
}

generator::PhaseGoal goal_for(const PhaseRequest& request, const WaveSettings& settings) {
  in_range("--solves", request.solves, 1, generator::max_designed_solves);
  const int highest = 2 * request.solves - (request.l_stable ? 1 : 0);
  const int order = request.order.value_or(std::min(2, highest));
  if (order < 1 || order > highest)
    input::refuse(
        "--order {}: an {}-stable scheme with {} solve{} has an order from 1 to {}; give one of "
        "those",
        order, request.l_stable ? "L" : "A", request.solves, request.solves == 1 ? "" : "s",
        highest);
  if (settings.regime.diffusion > 0 && !settings.regime.peclet)
    input::refuse("{}: nothing in it moves, so there is no phase to design for; take radau",
                  request.waves.problem);
  generator::PhaseGoal goal{{},
                            static_cast<std::size_t>(request.solves),
                            static_cast<std::size_t>(request.l_stable ? order : order + order % 2),
                            request.l_stable,
                            request.phase_budget};
  if (request.damping_budget && !request.l_stable)
    input::refuse("--damping-budget: only an L-stable design damps; add --l-stable");
  if (request.damping_budget)
    goal.damping_budget = in_range("--damping-budget", *request.damping_budget, 1e-8, 1);
  const analysis::SpatialOperator space(settings.discretization);
  const double mesh_error = std::abs(mesh_phase_error(space, settings.regime, settings.xis[0]));
  if (!(mesh_error < goal.budget))
    input::refuse(
        "the mesh alone has a phase error of {:.3g} up to ξ = {:.4g}, which is more than the "
        "budget; lower --xi, raise --phase-budget, or use --space {}",
        mesh_error, settings.xis[0], better_space(settings.discretization));
  const int count = 64 + 48 * request.solves;
  std::vector<double> xis = gap_edges(space, settings.regime.at(1), settings.xis[0]);
  for (int k = 1; k <= count; ++k)
    xis.push_back(settings.xis[0] * std::sin(std::numbers::pi / 2 * k / count));
  std::ranges::sort(xis);
  for (const double xi : xis) {
    goal.band.push_back({xi, space.own_rate(space.along_flow(xi), settings.regime.at(1))});
  }
  return goal;
}

}  // namespace

Designed design(const ExplicitRequest& request, const Observer& observer) {
  in_range("--order", request.order, 1, generator::max_designed_order);
  in_range("--stages", request.stages, request.order, generator::max_designed_stages);
  DesignSpectrum given = spectrum_for(request);
  if (!request.output.empty()) runtime::check_replaceable(request.output);
  generator::Spectrum spectrum = generator::spectrum_of(given.eigenvalues);
  spectrum.damping = in_range("--damping", request.damping.value_or(0), 0, 0.5);
  if (spectrum.damping > 0 && request.stages == request.order)
    input::refuse("--damping needs more stages than the order; give --stages {} or more",
                  request.stages + 1);
  const generator::ExplicitDesign found =
      best_explicit(request, spectrum, given.is_discrete && !request.all_steps);
  Designed designed = certified(
      found.tableau,
      fmt::format("explicit, of order {}, designed for {}", request.order, given.description),
      request.output);
  const generator::Certificate& c = designed.certificate;
  require_certified(c.summary.order.literal >= request.order, "a lower order");
  double step =
      rounded_down(found.step / spectrum.radius * given.step.value_or(1)) / given.step.value_or(1);
  if (given.is_axis) {
    step = spectrum.points[0].imag() == 0 ? c.real_interval : c.imaginary_interval;
    require_certified(step >= 0.999 * found.step, "a shorter interval");
    if (spectrum.damping > 0) step = rounded_down(found.step);
  }
  const auto measure = [&](const char* key, const char* name, double per_step) {
    const double value = given.is_axis ? step : rounded_down(per_step * step * (1 + 1e-12));
    add_measure(designed, key, name, value, given.is_axis ? 8 : 6);
    return value;
  };
  if (given.step)
    designed.step =
        measure("step", given.is_axis ? "stable interval" : "largest stable step", *given.step);
  if (given.courant)
    designed.courant = measure("courant", "largest Courant number", *given.courant);
  designed.measures["diffusion"] = designed.measures["gain"] = nullptr;
  if (given.diffusion) measure("diffusion", "largest diffusion number", *given.diffusion);
  const double classical = generator::classical_design(spectrum, request.order).step;
  if (classical > 0 && request.stages > request.order)
    add_measure(designed, "gain",
                fmt::format("gain for each stage, over {} stage{}", request.order,
                            request.order == 1 ? "" : "s"),
                found.step / request.stages / (classical / request.order), 3);
  add_measure(designed, "internal_amplification", "internal amplification",
              internal_amplification(method_for(designed.scheme, c.summary)), 3);
  add_measure(designed, "error_norm", "error norm", c.tableau->error.norm.value(), 4);
  designed.measures["all_steps"] = !found.filled_step;
  if (found.filled_step)
    given.warnings.push_back(fmt::format(
        "the design uses the gaps between these eigenvalues, so other eigenvalues and smaller "
        "steps "
        "may be unstable; --all-steps gives one that is stable at every step up to {:.4g}",
        *found.filled_step / spectrum.radius));
  return delivered(std::move(designed), given.warnings, observer);
}

Designed design(const PhaseRequest& request, const Observer& observer) {
  AnalyzeRequest band{.schemes = {},
                      .phase_budget = in_range("--phase-budget", request.phase_budget, 1e-8, 0.3)};
  if (request.xi) band.xis = {in_range("--xi", *request.xi, 1e-2, 2 * std::numbers::pi)};
  WaveSettings settings = design_settings(request.waves, band);
  generator::PhaseGoal goal = goal_for(request, settings);
  if (!request.output.empty()) runtime::check_replaceable(request.output);
  const auto xis = generator::map(goal.band, [](const auto& wave) { return wave.xi; });
  const generator::Scheme pade =
      generator::pade_scheme(goal.solves - (goal.l_stable ? 1 : 0), goal.solves, false);
  const generator::Summary pade_summary = summarize(pade);
  const BandResult usual = on_band(pade, pade_summary, settings, xis);
  goal.pade_courant = usual.advice.max_courant;

  const generator::PhaseDesign found = phase_design(goal);
  Designed designed =
      certified(generator::tableau_for(found.r),
                fmt::format("designed for a phase error of {:g} up to xi = {:.4g}, {}", goal.budget,
                            xis.back(), describe(settings)),
                request.output);
  const generator::Summary& summary = designed.certificate.summary;
  require_certified(goal.l_stable ? summary.l_stable.holds : summary.a_stable.holds, "it unstable");
  require_certified(summary.linear.order >= static_cast<int>(goal.order), "a lower order");
  const BandResult own = on_band(designed.scheme, summary, settings, xis,
                                 goal.damping_budget ? std::optional(found.courant) : std::nullopt);
  require_certified(own.advice.max_courant >= 0.99 * found.courant, "a shorter step");

  designed.courant = rounded_down(own.advice.max_courant);
  designed.measures = {{"courant", *designed.courant},
                       {"solves_per_cell", own.advice.cost},
                       {"amplitude_loss", own.loss},
                       {"damping_budget", goal.l_stable ? Json(found.damping_budget) : Json()},
                       {"pade",
                        {{"name", pade.name},
                         {"order", pade_summary.order.order},
                         {"courant", goal.pade_courant},
                         {"solves_per_cell", usual.advice.cost},
                         {"amplitude_loss", usual.loss}}}};
  designed.rows = {
      {"", "designed", pade.name},
      {"largest Courant number", number_text(designed.courant),
       number_text(rounded_down(goal.pade_courant))},
      {"solves per cell crossed", number_text(own.advice.cost, 3),
       number_text(usual.advice.cost, 3)},
      {"order", std::to_string(summary.order.order), std::to_string(pade_summary.order.order)},
      {"height lost in that step", number_text(own.loss, 3), number_text(usual.loss, 3)}};
  if (summary.linear.is_pade()) {
    settings.warnings.push_back(
        fmt::format("nothing was gained over the approximant of {}; use that scheme, or allow more "
                    "solves or a lower order",
                    pade.name));
  } else {
    designed.remark = fmt::format(
        "It gives up order: as the step falls, its error falls like Δt^{} and not Δt^{}, and long "
        "waves too may use\nthe whole budget. --order keeps more, at a shorter step.",
        summary.order.order, pade_summary.order.order);
  }
  if (goal.l_stable && !summary.linear.is_pade())
    designed.remark += fmt::format(
        "\nA wave may lose {:.2g}% of its height for each radian that it turns; --damping-budget "
        "sets that.",
        100 * found.damping_budget);
  if (summary.order.order < request.order.value_or(0))
    settings.warnings.push_back(
        fmt::format("order {} holds on linear problems without forcing; on others the order is {}",
                    summary.linear.order, summary.order.order));
  return delivered(std::move(designed), settings.warnings, observer);
}

Json as_json(const Designed& designed) {
  const generator::Summary& s = designed.certificate.summary;
  Json json{{"name", designed.scheme.name},
            {"label", designed.scheme.label},
            {"file", designed.output.empty() ? Json() : Json(designed.output)},
            {"stages", designed.scheme.stages()},
            {"order", s.order.order},
            {"linear_order", s.linear.order},
            {"stage_order", s.stage_order()},
            {"a_stable", s.a_stable.holds},
            {"l_stable", s.l_stable.holds},
            {"step", nullptr},
            {"courant", nullptr}};
  json.update(designed.measures);
  json["stability_function"] = {{"numerator", in_doubles(s.linear.r.numerator)},
                                {"denominator", in_doubles(s.linear.r.denominator)}};
  json["warnings"] = designed.warnings;
  return json;
}

}  // namespace stagecraft::driver
