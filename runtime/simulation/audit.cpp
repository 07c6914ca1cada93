#include "runtime/simulation/audit.hpp"

#include <algorithm>
#include <bit>

#include "runtime/checks/bounds.hpp"
#include "runtime/checks/resolution.hpp"
#include "runtime/checks/table_ranges.hpp"
#include "runtime/discretization/extremes.hpp"
#include "runtime/discretization/formulas.hpp"
#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {
namespace {

const char* overshoot_cause(const Problem& problem, const TimeScheme& scheme, std::size_t f) {
  const auto* const plan = std::get_if<detail::StagePlan<double>>(&scheme);
  if (plan != nullptr && !detail::is_implicit(*plan) && !problem.time.is_adaptive())
    return "a step too large for an explicit scheme, or a front that the mesh does not resolve; "
           "refine them";
  // Of the other kinds, the plan does not tell.
  const auto* const recurrence = std::get_if<detail::RecurrencePlan<double>>(&scheme);
  const bool may_ring = plan != nullptr
                            ? !(plan->last_stage_is_result &&
                                (plan->blocks[0].implicit || runtime::traits_of(scheme).is_pair))
                            : recurrence != nullptr && recurrence->bdf == nullptr;
  const Extremes extremes = coefficient_extremes(problem);
  const double h = std::ranges::min(extremes.widths);
  if (may_ring && problem.time.dt * std::max(extremes.diffusion / (h * h), extremes.decay) > 1 &&
      as_vector(extremes.velocity).norm() * h <= 2 * extremes.diffusion)
    return "a scheme that is not L-stable, which rings after a sudden change; use R23, or give tol";
  if (std::ranges::all_of(wave_velocity(problem.fields[f], f),
                          [](const Expression& e) { return e.is(0); }))
    return "a layer that the mesh does not resolve, or too large a step; refine them";
  return "a front or a layer that the mesh does not resolve; refine it, or use stabilization = "
         "\"limited\"";
}

/// The least and the largest value of each field, in turn.
std::vector<double> field_extremes(std::span<const double> u, std::size_t fields) {
  std::vector<double> extremes;
  for (std::size_t f = 0; f < fields; ++f) {
    const auto values = as_vector(u)(Eigen::seqN(f, u.size() / fields, fields));
    extremes.insert(extremes.end(), {values.minCoeff(), values.maxCoeff()});
  }
  return extremes;
}

}  // namespace

Audit::Audit(const Problem& problem, const Setup& setup, const TimeScheme& scheme, Results& results)
    : problem_(problem),
      setup_(setup),
      scheme_(scheme),
      results_(results),
      balance_(problem, setup, scheme, results.t, results.solution, results.tallies),
      passed_(tally(results.tallies, "passed", std::vector<double>(problem.fields.size()))),
      data_(
          tally(results.tallies, "data", field_extremes(results.solution, problem.fields.size()))),
      reached_(tally(results.tallies, "reached", data_)) {
  note_data();
  for (std::size_t f = 0; f < problem.fields.size(); ++f)
    open_sides_.emplace_back(problem, setup.space, f);
  if (problem.stabilization != Stabilization::limited) return;
  limiter_.emplace(problem, setup);
  const Range bounds = invariant_range(problem, setup.space, 0, data_range(0), true);
  limits_ = {data_range(0), bounds};
  if (bounds == Range{})
    warn(problem.stabilization_place, "no bound",
         "no bound was found that the sources, the flux and the sides keep, so nothing is limited; "
         "use \"supg\"");
}

void Audit::warn(const std::string& subject, std::string_view topic, const std::string& text) {
  if (std::ranges::none_of(results_.warnings, [&](const std::string& old) {
        return old.starts_with(subject + ": ") && old.find(topic) != std::string::npos;
      }))
    results_.warnings.push_back(subject + ": " + text);
}

void Audit::note_data() {
  for (std::size_t f = 0; f < problem_.fields.size(); ++f) {
    Range range = data_range(f);
    range.include(setup_.dirichlet.ranges[f]);
    data_[2 * f] = -range.low;
    data_[2 * f + 1] = range.high;
  }
  problem_.ranks.largest(data_);
  for (std::size_t f = 0; f < problem_.fields.size(); ++f) data_[2 * f] *= -1;
}

void Audit::limit(std::span<double> u) {
  if (!limiter_) return;
  note_data();
  if (const Range data = data_range(0); data != limits_.first)
    limits_ = {data, invariant_range(problem_, setup_.space, 0, data, true)};
  limiter_->apply(u, limits_.second);
}

void Audit::after_step(const TakenStep& step, std::span<const double> before) {
  balance_.add_step(step, before, results_.solution);
  const bool is_steady = problem_.time.is_steady;
  note_data();
  for (std::size_t f = 0; f < open_sides_.size(); ++f) {
    if (is_steady && !step.marcher.finished()) continue;
    const Instant at{
        .t = step.to, .u = results_.solution, .dt = is_steady ? 1e100 : step.to - step.from};
    if (passed_[f] < 0) continue;
    if (auto warning = open_sides_[f].follow(at, passed_[f])) {
      results_.warnings.push_back(std::move(*warning));
      passed_[f] = -1;
    }
  }
}

void Audit::at_output(Output& output, std::span<const double> u, const TakenStep* step) {
  balance_.add_fluxes(output, u, step);
  note_data();
  for (std::size_t f = 0; f < output.fields.size(); ++f)
    check_bounds(output.fields[f], f, output.t, u);
  // These cost more, so among many outputs they thin out.
  const std::size_t count = results_.outputs.size();
  if (count > 16 && !std::has_single_bit(count) && output.t < problem_.time.end) return;
  for (const auto& [text, place] : unresolved_fronts(problem_, setup_.space, output.t, u))
    warn(place, "how this changes", text);
  for (const auto& [text, place] : overrun_tables(problem_, setup_.space, output.t, u))
    warn(place, text, text);
}

void Audit::check_bounds(const FieldSummary& summary, std::size_t f, double t,
                         std::span<const double> u) {
  double& least = reached_[2 * f];
  double& most = reached_[2 * f + 1];
  least = std::min({least, summary.min, data_[2 * f]});
  most = std::max({most, summary.max, data_[2 * f + 1]});
  const auto excess = [&](Range bounds) {
    const double beyond = std::max(bounds.low - summary.min, summary.max - bounds.high);
    const double within = std::min(bounds.high, most) - std::max(bounds.low, least);
    return beyond > within / 5 + std::max(10 * problem_.time.rtol, 1e-6) * data_range(f).size();
  };
  if (passed_[f] < 0 || !excess(data_range(f))) return;
  const Range bounds = invariant_range(problem_, setup_.space, f, data_range(f), false);
  if (!excess(bounds)) return;
  const bool is_high = summary.max - bounds.high > bounds.low - summary.min;
  const double worst = is_high ? summary.max : summary.min;
  const double bound = is_high ? bounds.high : bounds.low;
  // Enough to tell the two apart, as in kelvin.
  const auto digits =
      static_cast<int>(std::clamp(3 + std::log10(std::abs(worst / (worst - bound))), 4.0, 15.0));
  std::size_t node = 0;
  while (node + 1 < setup_.space.size() && u[node * problem_.fields.size() + f] != worst) ++node;
  const Point place = problem_.ranks.of_best(u[node * problem_.fields.size() + f] == worst ? 1 : 0,
                                             setup_.space.points[node]);
  warn(summary.name, "keeps it",
       fmt::format("it reaches {:.{}g} at {} and t = {:g}, though the equation keeps it {} "
                   "{:.{}g}. "
                   "The likely cause is {}",
                   worst, digits, point_text(place, problem_.dimension()), t,
                   is_high ? "below" : "above", bound, digits,
                   overshoot_cause(problem_, scheme_, f)));
}

std::string Audit::explain_failure(const SystemNotes& notes) const {
  const bool has_noted = !notes.undefined_u.empty();
  if (problem_.ranks.any(has_noted)) {
    const double t = problem_.ranks.of_best(has_noted ? 1 : 0, notes.undefined_t);
    if (const auto found = undefined_formula(
            problem_, setup_.space, {t, has_noted ? notes.undefined_u : results_.solution}))
      return fmt::format(". {} is not finite: {}", found->place, found->value);
  }
  for (const Formula& formula : formulas_of(problem_)) {
    if (formula.role == Formula::Role::storage && problem_.fields[formula.entry].stored &&
        !may_jump(formula.given.value) &&
        may_jump(derivative(formula.given.value, variables::index({formula.entry, 0}))))
      return fmt::format(
          ". {} has a kink; round it off, as with tanh, or use the scheme backward-euler",
          formula.given.place);
    const auto switches = [](const Expression& node) {
      return node.depends_on(variables::of_fields) && may_jump(node) &&
             std::ranges::none_of(node.operands(), may_jump);
    };
    if (std::ranges::none_of(nodes_of(formula.given.value), switches)) continue;
    const bool is_latent =
        formula.role == Formula::Role::diffusion || formula.role == Formula::Role::storage;
    return fmt::format(
        ". {} has a switch in the fields; spread any jump over a small range, as with tanh{}",
        formula.given.place, is_latent ? ", and state latent heat with `stored`" : "");
  }
  return "";
}

}  // namespace stagecraft::runtime
