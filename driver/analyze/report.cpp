#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numbers>

#include "analysis/report/mathml.hpp"
#include "analysis/report/plane_figures.hpp"
#include "analysis/report/wave_figures.hpp"
#include "driver/analyze/analyze.hpp"
#include "generator/format/layout.hpp"

namespace stagecraft::driver {
namespace {

using analysis::paragraph;
using analysis::Section;
using generator::map;

constexpr double default_budget = 0.01;
/// A larger tableau fills pages and is better taken from `derive`.
constexpr std::size_t max_typeset_stages = 20;

/// "a, b and c: text", of the schemes that pass the test; empty if none does.
template <class Test>
void add_remark(std::vector<std::string>& remarks, const std::vector<Finding>& findings,
                const std::string& text, Test test) {
  std::vector<std::string> names;
  for (const Finding& finding : findings) {
    if (test(finding, finding.certificate.summary)) names.push_back(finding.scheme.name);
  }
  if (!names.empty()) remarks.push_back(fmt::format("{}: {}", fmt::join(names, ", "), text));
}

std::string recommendation(const WaveSettings& settings, const std::vector<Finding>& findings) {
  const std::string goal =
      fmt::format("a phase error within {:g}% on waves {:.3g} cells long or longer ({})",
                  100 * settings.phase_budget.value(), 2 * std::numbers::pi / settings.xis[0],
                  describe(settings));
  const Finding& best = findings[ranking(findings)[0]];
  const analysis::StepAdvice& advice = best.advice.value();
  if (advice.limited_by == analysis::StepLimit::mesh) {
    return fmt::format(
        "No step gives {}: the mesh alone has {:.2g}%. Refine it, or use better elements.", goal,
        100 * std::abs(advice.mesh_phase_error));
  }
  if (advice.max_courant == 0)
    return fmt::format("None of these schemes has a stable step that gives {}.", goal);
  return fmt::format(
      "For {}, {} a Courant number of up to {:.3g}. That takes {:.3g} solves for each cell that "
      "the wave crosses.",
      goal,
      findings.size() > 1 ? best.scheme.name + " is the cheapest, at"
                          : "run " + best.scheme.name + " at",
      advice.max_courant, advice.cost);
}

Section verdict_section(const WaveSettings& settings, const std::vector<Finding>& findings) {
  using generator::Summary;
  std::vector<std::string> remarks;
  add_remark(remarks, findings,
             "stable at any step, and stiff modes die out at once (L-stable). The safe choice for "
             "sharp data or strong diffusion.",
             [](const Finding& f, const Summary& s) {
               return s.l_stable.holds && std::isinf(f.critical_courant);
             });
  add_remark(remarks, findings,
             "stable at any step, but stiff modes linger (A-stable only). Best on smooth data.",
             [](const Finding& f, const Summary& s) {
               return s.a_stable.holds && !s.l_stable.holds && std::isinf(f.critical_courant);
             });
  add_remark(remarks, findings,
             "the stability region is that for u′ = λu, and does not give the Courant limit: u_tt, "
             "or the split-off part, is discretized apart.",
             [](const Finding& f, const Summary&) {
               return !f.method.depends_on_z_alone() && !f.method.is_pair();
             });
  add_remark(remarks, findings,
             "an IMEX pair. Diffusion is implicit, and can raise the Courant limit that its "
             "explicit half has alone.",
             [](const Finding& f, const Summary&) { return f.method.is_pair(); });
  add_remark(remarks, findings, "for convection alone, and left out where there is diffusion.",
             [](const Finding& f, const Summary&) { return !f.method.takes_diffusion(); });
  add_remark(remarks, findings, "stable only below the critical Courant number in the table.",
             [](const Finding& f, const Summary&) {
               return f.critical_courant > 0 && std::isfinite(f.critical_courant);
             });
  add_remark(remarks, findings, "unstable at every step on this problem.",
             [](const Finding& f, const Summary&) { return f.critical_courant == 0; });
  add_remark(
      remarks, findings,
      "the linear order holds only on linear problems with constant coefficients and no forcing.",
      [](const Finding&, const Summary& s) {
        return s.linear.order > s.order.order && !s.order_with_diffusion;
      });
  for (const Finding& finding : findings) {
    for (const std::string& warning : finding.warnings)
      remarks.push_back(fmt::format("Warning, {}: {}.", finding.scheme.name, warning));
  }
  return {"Verdict", paragraph(recommendation(settings, findings)) +
                         analysis::bullet_list(remarks) + analysis::table(advice_rows(findings)) +
                         paragraph("A complex solve counts as two, and an explicit stage as one.") +
                         analysis::table(comparison_rows(findings))};
}

std::string formulas_html(const Finding& finding) {
  const generator::Scheme& scheme = finding.scheme;
  const std::string title = scheme.name + (scheme.label.empty() ? "" : ": " + scheme.label);
  if (scheme.stages() > max_typeset_stages)
    return paragraph(title + ". It is too large to show; `stagecraft derive` prints it.");
  const generator::Derivation d = generator::derive(scheme, 8);
  if (d.tableau.A.empty()) {
    return "<h3>" + analysis::escaped(title) + "</h3>\n" + paragraph("With " + d.legend + ":") +
           analysis::bullet_list(d.equations);
  }
  const auto show = [&](const generator::Coefficient& x) { return readable(d, x); };
  const generator::Tableau<std::string> t = map(d.tableau, show);
  const generator::RationalFunction& r = d.summary.linear.r;
  analysis::Formulas formulas{
      title, t.A, {t.b}, readable(d, r.numerator, "z"), readable(d, r.denominator, "z")};
  for (std::size_t i = 0; i < t.stages(); ++i)
    formulas.stages[i].insert(formulas.stages[i].begin(), t.c[i]);
  if (!t.embedded.empty()) formulas.weights.push_back(t.embedded);
  if (d.increment) {
    formulas.increment_a = generator::map_entries(d.increment->A, show);
    formulas.increment_f = map(d.increment->F, show);
  }
  return typeset(formulas);
}

/// Those that were asked for and move a wave; or else three that suit the schemes.
std::vector<double> plotted_courants(const WaveSettings& settings,
                                     const std::vector<Finding>& findings) {
  std::vector<double> courants = settings.courants;
  std::erase(courants, 0.0);
  std::ranges::sort(courants);
  if (settings.courants_chosen && courants.size() == 1)
    return {courants[0] / 2, courants[0], 2 * courants[0]};
  if (settings.courants_chosen && !courants.empty()) return courants;
  const bool large_steps =
      std::ranges::all_of(findings, [](const Finding& f) { return f.critical_courant > 6; });
  return large_steps ? std::vector<double>{1, 3, 6} : std::vector<double>{0.25, 0.5, 1};
}

void add_plane_sections(analysis::Page& page, const WaveSettings& settings,
                        const std::vector<analysis::Method>& methods,
                        const std::vector<double>& courants) {
  const bool least_squares =
      settings.discretization.stabilization == analysis::Stabilization::least_squares;
  Section regions{"Stability regions",
                  paragraph("A mode u′ = λu does not grow if z = λΔt lies in the shaded part, "
                            "where |R(z)| ≤ 1, or every root of a multistep scheme is. An IMEX "
                            "pair is shown by its explicit half.")};
  Section stars{
      "Order stars",
      paragraph("Shaded where |R(z)| > |exp z|. With linear order p, p + 1 shaded sectors meet at "
                "0. A scheme is A-stable "
                "if the shading avoids the imaginary axis and no pole lies to its left.")};
  Section spectra{
      "Spectrum",
      paragraph(fmt::format(
          "The eigenvalues of the spatial operator ({}), times Δt. {}", describe(settings),
          least_squares
              ? "Least squares has no such spectrum, so this is that of the Galerkin operator."
              : "The step is stable if all lie in the shaded part."))};
  const analysis::SpatialOperator space(settings.discretization);
  const auto steps = map(courants, [&](double c) { return settings.regime.at(c); });
  Section joint{
      "Joint stability regions",
      paragraph(
          "An IMEX pair takes z explicitly and w implicitly, on u′ = zu + wu with Δt = 1. Each "
          "region holds the z that are stable for its w; those are sampled.")};
  if (methods.size() > 1) regions.figures.push_back(regions_figure(methods));
  for (std::size_t k = 0; k < methods.size(); ++k) {
    if (methods[k].is_pair()) {
      joint.figures.push_back(joint_region_figure(methods[k], k));
      continue;
    }
    regions.figures.push_back(region_figure(methods[k], k));
    if (!methods[k].uses_earlier_steps()) stars.figures.push_back(order_star_figure(methods[k], k));
    if (methods[k].depends_on_z_alone())
      spectra.figures.push_back(spectrum_figure(methods[k], k, space, steps));
  }
  for (const Section& section : {regions, joint, stars, spectra}) {
    if (!section.figures.empty()) page.sections.push_back(section);
  }
}

void add_wave_sections(analysis::Page& page, const WaveSettings& settings,
                       const std::vector<analysis::FullyDiscrete>& schemes,
                       const std::vector<double>& courants) {
  std::string terms =
      "With cells of width h, c = aΔt/h is the Courant number and d = νΔt/h² the diffusion number. "
      "One step multiplies a wave by G. "
      "The phase error is −arg G/(cξ) − 1, negative if the wave lags. “Mesh alone” is exact in "
      "time.";
  if (const std::size_t count = settings.discretization.unknowns_on_axis(); count > 1)
    terms += fmt::format(
        " {} has {} branches along an axis. They are laid end to end: each takes a stretch of π in "
        "ξ.",
        settings.discretization.name(), count);
  page.sections.push_back(
      {"Pure convection", paragraph(terms), convection_figures(schemes, courants, false)});
  if (std::ranges::any_of(schemes,
                          [](const auto& scheme) { return scheme.method().takes_diffusion(); })) {
    page.sections.push_back(
        {"Convection and diffusion",
         paragraph("Each wave has the diffusion at which it decays as fast as it "
                   "turns. The damping ratio is −ln |G|/(dξ²); 1 is exact."),
         convection_figures(schemes, courants, true)});
    page.sections.push_back(
        {"Pure diffusion",
         paragraph("A ratio below 1 means that the wave outlives the true one. At a spike G is 0, "
                   "and beyond it the wave may change sign at every step."),
         diffusion_figures(schemes, courants)});
  }
  Section maps{
      "Phase error maps",
      paragraph(fmt::format(
          "The size of the phase error ({}). Find the shortest wave that matters, and go up to the "
          "edge of the band that you can accept.",
          describe(settings)))};
  for (std::size_t k = 0; k < schemes.size(); ++k)
    maps.figures.push_back(
        phase_map_figure(schemes[k], k, settings.regime, 4 * courants.back() / 3));
  page.sections.push_back(std::move(maps));
  const analysis::Figure critical = critical_courant_figure(schemes);
  if (critical.series.empty()) return;
  page.sections.push_back({"Critical Courant number",
                           paragraph("A scheme with no curve is stable at any step."),
                           {critical}});
}

}  // namespace

analysis::Page findings_page(WaveSettings settings, std::vector<Finding> findings) {
  const std::vector<analysis::Method> methods =
      map(findings, [](const Finding& finding) { return finding.method; });
  std::vector<analysis::FullyDiscrete> schemes;
  schemes.reserve(methods.size());
  for (const analysis::Method& method : methods)
    schemes.emplace_back(method, settings.discretization);
  if (!settings.phase_budget) {
    settings.phase_budget = default_budget;
    for (std::size_t k = 0; k < findings.size(); ++k)
      findings[k].advice =
          advise_step(schemes[k], settings.regime, settings.xis[0], default_budget);
  }
  analysis::Page page{
      fmt::format("Stability and phase error: {}",
                  fmt::join(map(methods, [](const auto& m) { return m.name; }), ", "))};
  page.sections.push_back(verdict_section(settings, findings));
  page.sections.push_back(
      {"Coefficients", paragraph("The Butcher tableau; the matrices of the increment form ΔU = Δt "
                                 "A ΔUₜ + Δt F u*ₜ, where there is "
                                 "one; and the stability function.") +
                           fmt::to_string(fmt::join(map(findings, formulas_html), ""))});
  const std::vector<double> courants = plotted_courants(settings, findings);
  add_plane_sections(page, settings, methods, courants);
  add_wave_sections(page, settings, schemes, courants);
  return page;
}

}  // namespace stagecraft::driver
