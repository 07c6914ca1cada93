#include "driver/analyze/analyze.hpp"

#include "analysis/stability/boundary_locus.hpp"
#include "analysis/stability/multistep.hpp"
#include "driver/runnable.hpp"

namespace stagecraft::driver {
namespace {

void add_multistep_limits(Finding& finding) {
  const analysis::MultistepLimits limits = multistep_limits(finding.method);
  generator::Certificate& c = finding.certificate;
  c.real_interval = limits.real_interval;
  c.imaginary_interval = limits.imaginary_interval;
  c.a_alpha = limits.a_alpha;
  c.r_infinity = limits.r_infinity;
  c.dissipation_order = finding.method.dissipation_order;
}

void add_wave_analysis(const WaveSettings& settings, Finding& finding) {
  runtime::require_fit(runtime::traits_of(finding.method.plan),
                       {.has_diffusion = !settings.regime.is_pure_convection()},
                       finding.scheme.name);
  const analysis::FullyDiscrete scheme(finding.method, settings.discretization);
  finding.critical_courant = critical_courant(scheme, settings.regime);
  if (finding.method.is_pair()) finding.of_kind.pair = pair_limits(scheme);
  for (const double courant : settings.courants) {
    for (const double xi : settings.xis) {
      finding.dispersion.push_back(scheme.dispersion({xi}, settings.regime.at(courant))[0]);
      auto& others = finding.other_branches.emplace_back();
      if (settings.discretization.dimension() > 1) continue;
      for (const analysis::WaveVector& alias : scheme.space().aliases({xi, 0})) {
        if (alias[0] != xi)
          others.push_back(scheme.dispersion({std::max(std::abs(alias[0]), 1e-4)},
                                             settings.regime.at(courant))[0]);
      }
    }
  }
  const double largest = std::ranges::max(settings.courants);
  if (settings.courants_chosen && largest > finding.critical_courant * (1 + 1e-6)) {
    finding.warnings.push_back(
        fmt::format("it is unstable at Courant number {:.4g}; its limit is {:.4g}", largest,
                    finding.critical_courant));
  }
  if (!settings.phase_budget) return;
  const analysis::StepAdvice& advice = finding.advice.emplace(
      advise_step(scheme, settings.regime, settings.xis[0], *settings.phase_budget));
  if (advice.limited_by == analysis::StepLimit::mesh && settings.spaces.empty()) {
    finding.warnings.push_back(
        fmt::format("the mesh alone has a phase error of {:.3g}, which exceeds the budget; refine "
                    "it, or use --space {}",
                    advice.mesh_phase_error, better_space(settings.discretization)));
  }
}

std::vector<Finding> investigate(const WaveSettings& settings, bool for_report) {
  std::vector<Finding> findings;
  for (const std::vector<generator::Scheme>& parts : settings.schemes) {
    const auto coupled =
        parts.size() == 2 ? std::optional(coupled_order(parts[0], parts[1])) : std::nullopt;
    for (const generator::Scheme& scheme : with_pair(parts)) {
      // Its halves may take what it cannot.
      if (follows_its_halves(scheme) &&
          settings.discretization.stabilization != analysis::Stabilization::none)
        continue;
      const generator::Certificate certificate = certify(scheme);
      Finding finding{scheme, certificate, coupled, method_for(scheme, certificate.summary)};
      finding.method.explicit_terms = settings.explicit_terms;
      if (for_report ||
          settings.discretization.stabilization == analysis::Stabilization::least_squares) {
        add_shape(finding.method, generator::derive(scheme, 20));
      }
      if (!follows_its_halves(scheme)) finding.warnings = certificate.summary.warnings;
      if (const auto* const method = std::get_if<generator::Rosenbrock>(&scheme.kind))
        finding.of_kind = {{}, other_orders(*method), rosenbrock_order(*method, method->b).witness};
      if (certificate.tableau)
        finding.internal_amplification = internal_amplification(finding.method);
      if (finding.method.uses_earlier_steps()) add_multistep_limits(finding);
      add_wave_analysis(settings, finding);
      findings.push_back(std::move(finding));
    }
  }
  return findings;
}

}  // namespace

Analysis analyze(const AnalyzeRequest& request, const Observer& observer) {
  Analysis result{settings_for(request)};
  request.files.check();
  result.findings = investigate(result.settings, request.files.wanted());
  result.choices = rank_spaces(result.settings, result.findings);
  observer.add(result.warnings, result.settings.warnings);
  for (const Finding& finding : result.findings)
    observer.add(result.warnings, finding.warnings, finding.scheme.name);
  result.families = investigate_families(result.settings.families, request.ranges);
  for (FamilyFinding& finding : result.families) {
    if (request.phase_budget || !request.courants.empty())
      finding.warnings.emplace_back("waves are analysed only for a member; choose one with --set");
    observer.add(result.warnings, finding.warnings, finding.derivation.family.name);
  }
  if (!request.files.wanted()) return result;
  analysis::Page page;
  if (!result.findings.empty()) page = findings_page(result.settings, result.findings);
  if (!result.choices.empty())
    page.sections.insert(
        page.sections.begin(),
        {"Degree, scheme and step",
         analysis::paragraph(
             "Each space and scheme has the cells and the step at which it carries a wave most "
             "cheaply within the phase budget. The cost is the solves in a period, times the "
             "matrix "
             "entries in a wavelength. The sections below are for " +
             result.settings.discretization.name() + ".") +
             analysis::table(choice_rows(result.choices))});
  add_family_sections(page, result.families);
  result.figures_written = request.files.write(page);
  return result;
}

}  // namespace stagecraft::driver
