#include "runtime/simulation/balance.hpp"

#include <algorithm>

#include "runtime/discretization/data_checks.hpp"
#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"
#include "runtime/fem/pattern.hpp"

namespace stagecraft::runtime {
namespace {

std::vector<std::size_t> unknowns_near_sides(const Problem& problem, const Space& space) {
  std::vector<Facet> facets = space.mesh.boundaries.at("all");
  for (const auto& more : governed_sides(problem, space.mesh))
    std::ranges::copy(more, std::back_inserter(facets));
  const std::size_t fields = problem.fields.size();
  std::vector<std::size_t> unknowns;
  for (std::size_t b = 0;
       const auto& cells : cells_around(space, space.sharing.with_copies(dofs_on(space, facets)))) {
    for (const std::size_t cell : cells) {
      for (std::size_t k = 0; k < space.blocks[b].element.size() * fields; ++k)
        unknowns.push_back(space.blocks[b].cell_dofs(cell)[k / fields] * fields + k % fields);
    }
    ++b;
  }
  std::ranges::sort(unknowns);
  unknowns.erase(std::unique(unknowns.begin(), unknowns.end()), unknowns.end());
  return unknowns;
}

}  // namespace

Balance::Balance(const Problem& problem, const Setup& setup, const TimeScheme& scheme, double t,
                 std::span<const double> u, Tallies& tallies)
    : problem_(problem), space_(setup.space) {
  if (const auto degree = dense_degree(scheme, problem.time.is_adaptive()))
    rule_ = quadrature(CellShape::cube, 1, *degree);
  const bool is_galerkin = problem.stabilization == Stabilization::none;
  bool reads_all = false;
  std::vector<double> start;
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    Account& account = accounts_.emplace_back(Account{{problem, space_, f}});
    account.has_sides = (!rule_.empty() && is_galerkin) || !account.sides.has_dirichlet_nodes();
    add_sources(account, f);
    if (!amount_of(problem.fields[f], f)) {
      account.storing.add(
          problem.fields[f].capacity.value * variables::of({problem.fields.size() + f, 0}),
          [&] { return Assembler(space_, problem.fields.size(), quadrature_degree(problem_)); });
      needs_rates_ = true;
    }
    for (const Placed<std::string>& name : problem.fluxes)
      account.fluxes.emplace_back(problem, space_, f, facets_named(space_.mesh, name));
    reads_all =
        reads_all || needs_rates_ || !account.sources.is_empty() || !account.weights.empty();
    is_idle_ = is_idle_ && !reads_all && !(account.has_sides && !account.sides.is_zero());
    start.insert(start.end(),
                 {t, -amount_held(f, t, u), -space_.mesh.ranks.sum(account.sides.held(t, u)), 0});
  }
  is_idle_ = !space_.mesh.ranks.any(!is_idle_);
  sums_ = &tally(tallies, "balance", start);
  if (!reads_all && !is_idle_) needed_ = unknowns_near_sides(problem, space_);
  if (problem.has_supg() && !problem.fluxes.empty())
    stabilizer_ = std::make_unique<Stabilizer>(
        problem, space_, matrix_pattern(space_, accounts_.size()), setup.solver);
}

void Balance::add_sources(Account& account, std::size_t f) const {
  const std::size_t fields = problem_.fields.size();
  const Field& field = problem_.fields[f];
  for (const PointSource& source : problem_.point_sources) {
    if (source.field == f)
      account.sources.add(source.rate.value,
                          [&] { return source_assembler(source, space_, fields); });
  }
  const Expression rate = field.source.value - field.reaction.value * variables::of({f, 0});
  if (rate.is(0)) return;
  Assembler cells(space_, fields, quadrature_degree(problem_));
  if (!is_affine(rate, variables::of_fields) || rate.depends_on(variables::of_time))
    return account.sources.add(rate, [&] { return std::move(cells); });
  account.weights.resize(space_.size() * fields);
  Form form({{rate}});
  account.constant = cells.own_integral(form, {0, account.weights});
  std::vector<Term> terms = linearized(form, fields).terms;
  for (Term& term : terms) term = {term.coefficient, term.trial};
  Form slopes(terms);
  cells.vector(slopes, {}, account.weights);
}

double Balance::amount_held(std::size_t f, double t, std::span<const double> u) const {
  const Expression held = amount_of(problem_.fields[f], f).value_or(0.0);
  const bool is_plain = problem_.fields[f].capacity.value.is_constant() &&
                        !problem_.fields[f].stored && problem_.is_cartesian_box();
  return Assembler(space_, problem_.fields.size(),
                   is_plain ? space_.degree : quadrature_degree(problem_))
      .integral(held, {t, u});
}

void Balance::add_instant(double weight, double t, std::span<const double> u,
                          std::span<double> sums) {
  for (Account& account : accounts_) {
    if (account.has_sides) sums[sides] += weight * account.sides.rest(t, u, rates_);
    sums[sources] += weight * (account.sources({t, u}) + account.constant);
    if (!account.weights.empty())
      sums[sources] += weight * as_vector(account.weights).dot(as_vector(u));
    sums[amount] += weight * account.storing({t, u, rates_});
    sums = sums.subspan(sums_per_field);
  }
}

double Balance::differentiate(const TakenStep& step, double t, std::span<const double> u) {
  const double offset =
      (t + (t - step.from > step.to - t ? -1e-4 : 1e-4) * (step.to - step.from)) - t;
  rates_.assign(u.size(), 0.0);
  if (offset == 0) return 0;
  for (std::size_t k = 0; k < 2; ++k) {
    nearby_[k].resize(u.size());
    step.marcher.interpolate(t + static_cast<double>(k + 1) * offset, nearby_[k]);
  }
  as_mutable_vector(rates_) =
      (4 * as_vector(nearby_[0]) - 3 * as_vector(u) - as_vector(nearby_[1])) / (2 * offset);
  return offset;
}

void Balance::add_step(const TakenStep& step, std::span<const double> before,
                       std::span<const double> after) {
  if (is_idle_ || problem_.time.is_steady) return;
  const double dt = step.to - step.from;
  values_.resize(after.size());
  gains_.assign(sums_->size(), 0.0);
  if (rule_.empty()) {
    as_mutable_vector(values_) = (as_vector(before) + as_vector(after)) / 2;
    rates_.resize(after.size());
    as_mutable_vector(rates_) = (as_vector(after) - as_vector(before)) / dt;
    add_instant(dt, step.from + dt / 2, values_, gains_);
  }
  for (const QuadraturePoint& point : rule_) {
    const double t = step.from + point.x[0] * dt;
    step.marcher.interpolate(t, values_, needed_);
    if (needs_rates_) differentiate(step, t, values_);
    add_instant(point.weight * dt, t, values_, gains_);
  }
  space_.mesh.ranks.sum(gains_);
  as_mutable_vector(*sums_) += as_vector(gains_);
}

std::vector<FieldBalance> Balance::result(double t, std::span<const double> u) {
  const bool is_steady = problem_.time.is_steady;
  std::vector<double> all = *sums_;
  if (is_steady) {
    std::ranges::fill(all, 0.0);
    rates_.assign(u.size(), 0.0);
    add_instant(1, t, u, all);
    space_.mesh.ranks.sum(all);
  }
  std::vector<FieldBalance> balances;
  for (std::size_t f = 0; f < accounts_.size(); ++f) {
    const double* const sums = &all[f * sums_per_field];
    const double change = is_steady ? 0 : sums[amount] + amount_held(f, t, u);
    FieldBalance& balance = balances.emplace_back(FieldBalance{
        problem_.fields[f].name, sums[since], change, change - sums[sources], sums[sources]});
    if (!accounts_[f].has_sides) continue;
    balance.sides =
        sums[sides] + (is_steady ? 0 : space_.mesh.ranks.sum(accounts_[f].sides.held(t, u)));
    balance.rest = change - balance.sides - balance.sources;
  }
  return balances;
}

void Balance::add_fluxes(Output& output, std::span<const double> u, const TakenStep* step) {
  if (problem_.fluxes.empty()) return;
  const double t = output.t;
  rates_.assign(u.size(), 0.0);
  const double offset =
      step != nullptr && !problem_.time.is_steady ? differentiate(*step, t, u) : 0;
  std::vector<double> added(stabilizer_ ? u.size() : 0);  // to the equations, by SUPG
  if (stabilizer_) {
    stabilizer_->freeze(t, 0, u);
    as_mutable_vector(added) = -(stabilizer_->tested_mass() * as_vector(rates_));
    stabilizer_->add_slope(t, u, added);
  }
  for (std::size_t f = 0; f < accounts_.size(); ++f) {
    for (std::size_t k = 0; SideFlux & flux : accounts_[f].fluxes) {
      double inflow = flux.rest(t, u, rates_);
      if (offset != 0)
        inflow += (4 * flux.held(t + offset, nearby_[0]) - 3 * flux.held(t, u) -
                   flux.held(t + 2 * offset, nearby_[1])) /
                  (2 * offset);
      for (std::size_t i = f; i < added.size() && flux.has_dirichlet_nodes(); i += accounts_.size())
        inflow -= flux.share(i / accounts_.size()) * added[i];
      output.fields[f].fluxes.emplace_back(problem_.fluxes[k++].value,
                                           space_.mesh.ranks.sum(inflow));
    }
  }
}

}  // namespace stagecraft::runtime
