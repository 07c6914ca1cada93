#include <algorithm>
#include <cmath>

#include "runtime/checks/resolution.hpp"
#include "runtime/discretization/formulas.hpp"
#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {
namespace {

/// The line across a cell from its lowest value of a field to its highest.
struct Crossing {
  std::size_t low = 0;
  std::size_t high = 0;
  double rise = 0;
  double zone = 0;
};

/// The steepest, which hold any front.
std::vector<Crossing> steepest_crossings(const Space& space, std::span<const double> u,
                                         std::size_t f) {
  const std::size_t fields = u.size() / space.size();
  const auto value = [&](std::size_t dof) { return u[dof * fields + f]; };
  std::vector<Crossing> crossings;
  for (std::size_t b = 0; b < space.blocks.size() && !space.mesh.blocks[b].is_ghost; ++b) {
    const CellBlock& cells = space.mesh.blocks[b];
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      const auto [low, high] = std::ranges::minmax(space.blocks[b].cell_dofs(cell), {}, value);
      crossings.push_back(
          {low, high, value(high) - value(low), cells.zones.empty() ? 0.0 : cells.zones[cell]});
    }
  }
  const auto kept = std::min<std::ptrdiff_t>(std::ssize(crossings), 2000);
  std::ranges::partial_sort(crossings, crossings.begin() + kept, std::greater{}, &Crossing::rise);
  crossings.resize(static_cast<std::size_t>(kept));
  return crossings;
}

/// The integral of a coefficient by the field along the line: by the element's rule, and by a fine
/// one.
std::pair<double, double> integrals_along(Program& program, const Crossing& line,
                                          const Space& space, const Instant& at,
                                          const std::vector<QuadraturePoint>& rule) {
  const std::size_t fields = at.u.size() / space.size();
  const std::size_t fine = Program::batch - rule.size();
  const auto fill = [&](std::size_t variable, double from, double to) {
    for (std::size_t k = 0; k < Program::batch && program.reads(variable); ++k)
      program.input(variable)[k] = std::lerp(
          from, to,
          k < fine
              ? std::clamp(static_cast<double>(k) / static_cast<double>(fine - 1), 1e-6, 1 - 1e-6)
              : rule[k - fine].x[0]);
  };
  for (std::size_t axis = 0; axis < 3; ++axis)
    fill(axis, space.points[line.low][axis], space.points[line.high][axis]);
  for (std::size_t g = 0; g < fields; ++g)
    fill(variables::index({g, 0}), at.u[line.low * fields + g], at.u[line.high * fields + g]);
  fill(variables::time, at.t, at.t);
  fill(variables::zone, line.zone, line.zone);
  program.run(Program::batch);
  double seen = 0;
  double truth = 0;
  for (std::size_t k = 0; k < Program::batch; ++k) {
    const double value = std::abs(program.output(0)[k]) * line.rise;
    if (!std::isfinite(value)) return {};
    if (k >= fine) seen += rule[k - fine].weight * value;
    if (k < fine)
      truth += value / static_cast<double>(fine - 1) / (k == 0 || k + 1 == fine ? 2 : 1);
  }
  return {seen, truth};
}

}  // namespace

std::vector<Placed<std::string>> unresolved_fronts(const Problem& problem, const Space& space,
                                                   double t, std::span<const double> u) {
  std::vector<Placed<std::string>> warnings;
  for (const auto& [given, role, f] : formulas_of(problem)) {
    const bool is_capacity = role == Formula::Role::storage && !problem.fields[f].stored;
    if ((role != Formula::Role::diffusion && !is_capacity) || has_gradient(given.value) ||
        is_polynomial(given.value, variables::of_fields))
      continue;
    const auto rule = quadrature(CellShape::cube, 1, quadrature_degree(problem));
    Program program({given.value});
    double total = 0;
    double missed = 0;
    std::pair<double, std::size_t> worst;
    for (const Crossing& line : steepest_crossings(space, u, f)) {
      const auto [seen, truth] = integrals_along(program, line, space, {t, u}, rule);
      total += truth;
      missed += std::abs(truth - seen);
      worst = std::max(worst, {std::abs(truth - seen), line.high});
    }
    const Ranks& ranks = space.mesh.ranks;
    if (!(ranks.sum(missed - 0.3 * total) > 0)) continue;
    warnings.push_back(
        {fmt::format("the mesh does not resolve how this changes with {} near {} at t = {:g}: that "
                     "happens between the quadrature points, and can hold a front back. Refine the "
                     "mesh; if it jumps, as for latent heat, state that with `stored`",
                     problem.fields[f].name,
                     point_text(ranks.of_best(worst.first, space.points[worst.second]),
                                problem.dimension()),
                     t),
         given.place});
  }
  return warnings;
}

}  // namespace stagecraft::runtime
