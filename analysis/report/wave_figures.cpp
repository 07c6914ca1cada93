#include "analysis/report/wave_figures.hpp"

#include <fmt/format.h>

#include <cmath>
#include <functional>
#include <limits>

#include "analysis/dispersion/courant_limits.hpp"
#include "analysis/plot/contours.hpp"

namespace stagecraft::analysis {
namespace {

constexpr double missing = std::numeric_limits<double>::quiet_NaN();
constexpr const char* xi_label = "wavenumber ξ = kh";

/// A quantity to plot, and the range beyond which its values tell nothing more.
struct Quantity {
  std::string id;
  std::string title;
  Axis axis;
  std::function<double(const Dispersion&)> value;
};

const Quantity phase_error{
    "phase", "Phase error", {"relative phase error", -1.5, 1}, [](const Dispersion& p) {
      return p.phase_error.value_or(missing);
    }};
const Quantity modulus{"amplification", "Amplification", {"|G|", 0, 1.5}, [](const Dispersion& p) {
                         return p.amplification;
                       }};
const Quantity damping{"damping",
                       "Damping ratio",
                       {"damping over the true damping", -0.5, 2.5},
                       [](const Dispersion& p) { return p.damping_ratio.value_or(missing); }};
const Quantity group{"group-velocity",
                     "Group velocity",
                     {"group velocity over the true one", -3, 2},
                     [](const Dispersion& p) { return p.group_velocity.value_or(missing); }};

std::vector<double> wavenumbers(const SpatialOperator& space, int count) {
  std::vector<double> xis = spaced(0, space.largest_xi(), count);
  xis.front() = xis[1] / 10;
  return xis;
}

/// One figure for each quantity. step_at(xi) gives the step's numbers.
void add_figures(std::vector<Figure>& figures, const std::vector<FullyDiscrete>& schemes,
                 const std::vector<const Quantity*>& quantities, const std::string& id,
                 const std::string& condition, const FullyDiscrete::Path& step_at) {
  const SpatialOperator& space = schemes[0].space();
  const std::vector<double> xis = wavenumbers(
      space, 24 * std::max(2, static_cast<int>(space.discretization().unknowns_on_axis())));
  std::vector<std::vector<Dispersion>> sweeps(schemes.size() + 1);
  for (std::size_t k = 0; k < schemes.size(); ++k) {
    if (schemes[k].method().takes_diffusion() || step_at(1).diffusion == 0)
      sweeps[k] = schemes[k].dispersion_along(xis, step_at);
  }
  for (const double xi : xis) sweeps.back().push_back(exact_in_time(space, xi, step_at(xi)));
  for (const Quantity* quantity : quantities) {
    Figure figure{id + "-" + quantity->id,
                  quantity->title + ", " + condition,
                  {xi_label, 0, space.largest_xi()},
                  quantity->axis};
    for (std::size_t k = 0; k < sweeps.size(); ++k) {
      const bool is_scheme = k < schemes.size();
      if (sweeps[k].empty()) continue;
      Series series{is_scheme ? schemes[k].method().name : "mesh alone",
                    is_scheme ? Mark::line : Mark::reference,
                    k,
                    {{}}};
      for (const Dispersion& point : sweeps[k])
        series.curves[0].push_back({point.xi, quantity->value(point)});
      figure.series.push_back(std::move(series));
    }
    fit_axis(figure, 1);
    figures.push_back(std::move(figure));
  }
}

}  // namespace

std::vector<Figure> convection_figures(const std::vector<FullyDiscrete>& schemes,
                                       const std::vector<double>& courants, bool with_diffusion) {
  std::vector<Figure> figures;
  for (std::size_t k = 0; k < courants.size(); ++k) {
    const double c = courants[k];
    add_figures(figures, schemes, {&phase_error, with_diffusion ? &damping : &modulus, &group},
                fmt::format("{}-{}", with_diffusion ? "mixed" : "convection", k + 1),
                fmt::format("c = {:.3g}, {}", c, with_diffusion ? "dξ² = cξ" : "d = 0"),
                [=](double xi) {
                  return StepNumbers{c, with_diffusion ? c / xi : 0};
                });
  }
  return figures;
}

std::vector<Figure> diffusion_figures(const std::vector<FullyDiscrete>& schemes,
                                      const std::vector<double>& numbers) {
  std::vector<Figure> figures;
  for (std::size_t k = 0; k < numbers.size(); ++k) {
    add_figures(figures, schemes, {&damping}, fmt::format("diffusion-{}", k + 1),
                fmt::format("c = 0, d = {:.3g}", numbers[k]), [&](double) {
                  return StepNumbers{0, numbers[k]};
                });
  }
  return figures;
}

Figure phase_map_figure(const FullyDiscrete& scheme, std::size_t index, const Regime& regime,
                        double largest_courant) {
  // The bands are traced on a grid three times finer than the one that is listed.
  Grid grid{wavenumbers(scheme.space(), 72), spaced(0, largest_courant, 54)};
  grid.ys.front() = grid.ys[1] / 10;
  grid.values.resize(grid.xs.size());
  Figure figure{fmt::format("phase-map-{}", index + 1),
                "Phase error of " + scheme.method().name,
                {xi_label, grid.xs.front(), grid.xs.back()},
                {"Courant number c", grid.ys.front(), largest_courant}};
  figure.samples.label = "relative phase error";
  for (std::size_t j = 0; j < grid.ys.size(); ++j) {
    const std::vector<Dispersion> sweep = scheme.dispersion(grid.xs, regime.at(grid.ys[j]));
    for (std::size_t i = 0; i < sweep.size(); ++i) {
      grid.values[i].push_back(phase_error.value(sweep[i]));
      if (i % 3 == 0 && j % 3 == 0)
        figure.samples.points.push_back({grid.xs[i], grid.ys[j], phase_error.value(sweep[i])});
    }
  }
  // Lag and lead are traced apart, so that the thin valley between them stays in one piece.
  Grid lead = grid;
  for (std::vector<double>& column : lead.values)
    std::ranges::transform(column, column.begin(), std::negate{});
  figure.series.push_back(
      {"below 0.01%", Mark::band, 0, outline_below(grid, std::numeric_limits<double>::max())});
  for (const double level : {1e-4, 1e-3, 1e-2, 1e-1, 0.5}) {
    std::vector<Curve> curves = outline_below(grid, -level);
    std::ranges::copy(outline_below(lead, -level), std::back_inserter(curves));
    figure.series.push_back(
        {fmt::format("over {:g}%", 100 * level), Mark::band, figure.series.size(), curves});
  }
  if (const double limit = critical_courant(scheme, regime); limit < largest_courant) {
    const double c = std::max(limit, grid.ys.front());
    figure.series.push_back(
        {"unstable above", Mark::line, 1, {{{grid.xs.front(), c}, {grid.xs.back(), c}}}});
  }
  return figure;
}

Figure critical_courant_figure(const std::vector<FullyDiscrete>& schemes) {
  Figure figure{"critical-courant",
                "Critical Courant number",
                {"Péclet number Pe = ah/ν", 0.1, 1000, true},
                {"largest stable Courant number", 1e-4, 1e4, true}};
  for (std::size_t k = 0; k < schemes.size(); ++k) {
    const auto limit = [&](double peclet) { return critical_courant(schemes[k], {0, peclet}); };
    if (!schemes[k].method().takes_diffusion()) continue;
    if (std::isinf(limit(0.1)) && std::isinf(limit(10)) && std::isinf(limit(1000))) continue;
    Curve curve;
    for (const double exponent : spaced(-1, 3, 24))
      curve.push_back({std::pow(10.0, exponent), limit(std::pow(10.0, exponent))});
    figure.series.push_back({schemes[k].method().name, Mark::line, k, {curve}});
  }
  fit_axis(figure, 1);
  return figure;
}

}  // namespace stagecraft::analysis
