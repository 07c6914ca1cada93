#include "analysis/report/plane_figures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "analysis/plot/contours.hpp"
#include "analysis/stability/amplifier.hpp"
#include "analysis/stability/boundary_locus.hpp"
#include "analysis/stability/joint_region.hpp"

namespace stagecraft::analysis {
namespace {

using Points = std::vector<Complex>;

Points roots_of(const Method& method) {
  Points roots = method.poles;
  roots.insert(roots.end(), method.zeros.begin(), method.zeros.end());
  return roots;
}

double reach(const Points& points) {
  double largest = 1;
  for (const Complex z : points) largest = std::max(largest, std::abs(z));
  return largest;
}

/// About how far from a zero or a pole |R| reaches 1.
double island_radius(const Amplifier& amplify, Complex root) {
  const double probe = 1e-7 * std::abs(root);
  const double size = std::abs(amplify(root + probe));
  return std::abs(amplify(root)) < size ? probe / size : probe * size;
}

/// The poles and zeros, but not those far from the others whose islands are too small to see.
Points notable_roots(const Method& method) {
  const Amplifier amplify(method);
  Points roots = roots_of(method);
  Points visible = roots;
  std::erase_if(visible, [&](Complex z) { return island_radius(amplify, z) < 1e-3 * std::abs(z); });
  std::erase_if(roots, [&](Complex z) { return std::abs(z) > 3 * reach(visible); });
  return roots;
}

/// What a window must hold. Where |R| is about 1 at infinity the edge has no end, and the poles and
/// zeros set the scale.
Points landmarks(const Method& method) {
  Points points = notable_roots(method);
  const double scale = method.uses_earlier_steps() ? 4 : reach(points);
  const double at_infinity = std::abs(Amplifier(method)(-1e6 * scale));
  const bool endless = std::abs(at_infinity - 1) < 0.02;
  const Points roots = roots_of(method);
  for (const Complex z : boundary_locus(method)) {
    const bool on_speck = std::ranges::any_of(
        roots, [&](Complex root) { return std::abs(z - root) < 2e-3 * std::abs(root); });
    if (!on_speck && (!endless || std::abs(z) < 1.3 * scale)) points.push_back(z);
  }
  if (at_infinity < 1.02) points.emplace_back(-0.4 * reach(points));
  return points;
}

/// With equal scales, unless the points are so long and thin that they would vanish in a line.
Figure framed(std::string id, std::string title, const Points& points) {
  double low = -0.5;
  double high = 0.5;
  double height = 0.5;
  for (const Complex z : points) {
    low = std::min(low, z.real());
    high = std::max(high, z.real());
    height = std::max(height, std::abs(z.imag()));
  }
  double half_width = 0.55 * (high - low);
  height *= 1.1;
  const double squeeze = height / half_width * plot_width / plot_height;
  if (squeeze > 1 && squeeze < 6) half_width *= squeeze;
  if (squeeze < 1) height /= squeeze > 0.3 ? squeeze : 0.5;
  const double centre = (low + high) / 2;
  return {std::move(id),
          std::move(title),
          {"Re z", centre - half_width, centre + half_width},
          {"Im z", -height, height}};
}

/// Every stable island holds a zero and every unstable one a pole, so grid lines through and
/// beside them find islands of any size. The grid overshoots the window, to hide its own rim.
Grid grid_for(const Figure& figure, const Method& method, const Amplifier& amplify) {
  constexpr int cells = 110;
  const double margin = (figure.x.high - figure.x.low) / cells;
  Grid grid{spaced(figure.x.low - margin, figure.x.high + margin, cells),
            spaced(0, 1.02 * figure.y.high, cells / 2)};
  for (const Complex root : roots_of(method)) {
    const double radius = island_radius(amplify, root);
    if (root.imag() < 0 || !(radius < 3 * margin)) continue;
    for (const double offset : {-1.3, -0.6, 0.01, 0.6, 1.3}) {
      grid.xs.push_back(root.real() + offset * radius);
      grid.ys.push_back(std::abs(root.imag() + offset * radius));
    }
  }
  std::erase_if(grid.xs,
                [&](double x) { return x < figure.x.low - margin || x > figure.x.high + margin; });
  std::erase_if(grid.ys, [&](double y) { return y > 1.02 * figure.y.high; });
  std::ranges::sort(grid.xs);
  std::ranges::sort(grid.ys);
  return grid;
}

/// Where excess(z, ln |R(z)|) <= 0. R is real, so the lower half is a mirror image.
template <class Excess>
std::vector<Curve> outline(const Figure& figure, const Method& method, Excess excess) {
  const Amplifier amplify(method);
  Grid grid = grid_for(figure, method, amplify);
  for (const double x : grid.xs) {
    std::vector<double>& column = grid.values.emplace_back();
    for (const double y : grid.ys)
      column.push_back(excess(Complex(x, y), std::log(std::norm(amplify({x, y}))) / 2));
    const std::vector<double> upper = column;
    column.insert(column.begin(), upper.rbegin(), upper.rend() - 1);
  }
  const std::vector<double> upper = grid.ys;
  for (std::size_t j = 1; j < upper.size(); ++j) grid.ys.insert(grid.ys.begin(), -upper[j]);
  return outline_below(grid, 0);
}

Series region(const Figure& figure, const Method& method, std::size_t index) {
  return {method.name, Mark::region, index,
          outline(figure, method, [](Complex, double log_size) { return log_size - 1e-12; })};
}

Series markers(std::string name, Mark mark, std::size_t style, const Points& points) {
  Series series{std::move(name), mark, style, {{}}};
  for (const Complex z : points) series.curves[0].push_back({z.real(), z.imag()});
  return series;
}

void add_roots(Figure& figure, const Method& method) {
  const auto add = [&](const std::string& name, Mark mark, const Points& roots) {
    const auto outside = std::ranges::count_if(roots, [&](Complex z) {
      return z.real() < figure.x.low || z.real() > figure.x.high ||
             std::abs(z.imag()) > figure.y.high;
    });
    if (!roots.empty())
      figure.series.push_back(markers(
          outside > 0 ? fmt::format("{} ({} outside)", name, outside) : name, mark, 0, roots));
  };
  add("poles", Mark::crosses, method.poles);
  add("zeros", Mark::rings, method.zeros);
}

}  // namespace

Figure region_figure(const Method& method, std::size_t index) {
  Figure figure = framed(fmt::format("region-{}", index + 1), "Stability region of " + method.name,
                         landmarks(method));
  figure.series.push_back(region(figure, method, index));
  add_roots(figure, method);
  if (method.uses_earlier_steps()) {
    Points locus = boundary_locus(method);
    for (const Complex z : Points(locus)) locus.push_back(std::conj(z));
    figure.series.push_back(markers("boundary locus", Mark::dots, 6, locus));
  }
  return figure;
}

Figure joint_region_figure(const Method& method, std::size_t index) {
  Points points = landmarks(method);
  std::erase_if(points, [](Complex z) { return z.real() > 2; });  // islands among growing modes
  Figure figure = framed(fmt::format("joint-region-{}", index + 1),
                         "Joint stability region of " + method.name, points);
  figure.series.push_back(region(figure, method, 0));
  figure.series.back().name = "w = 0";
  const Amplifier amplify(method);
  for (const StiffPart part : {StiffPart::diffusion, StiffPart::any}) {
    const auto excess = [&](Complex z, double log_size) {
      return log_size > 0.2 ? log_size
                            : std::log(joint_amplification(amplify, z, part, 1.2)) - 1e-9;
    };
    figure.series.push_back({part == StiffPart::any ? "all Re w ≤ 0" : "all real w ≤ 0",
                             Mark::region, figure.series.size(), outline(figure, method, excess)});
  }
  return figure;
}

Figure regions_figure(const std::vector<Method>& methods) {
  Points points;
  for (const Method& method : methods)
    std::ranges::copy(landmarks(method), std::back_inserter(points));
  Figure figure = framed("regions", "Stability regions", points);
  for (std::size_t k = 0; k < methods.size(); ++k)
    figure.series.push_back(region(figure, methods[k], k));
  return figure;
}

Figure order_star_figure(const Method& method, std::size_t index) {
  // The fingers that leave 0 end within about two units for each stage.
  const double size =
      std::min(1.4 * reach(notable_roots(method)),
               3.0 * static_cast<double>(method.recurrence() != nullptr ? roots_of(method).size()
                                                                        : method.b.size()) +
                   2);
  Figure figure = framed(fmt::format("order-star-{}", index + 1), "Order star of " + method.name,
                         {{-size, size}, {size, size}});
  // Near 0 the two agree to round-off, which must not speckle the picture.
  const auto excess = [](Complex z, double log_size) { return z.real() - log_size + 1e-12; };
  figure.series.push_back({method.name, Mark::region, index, outline(figure, method, excess)});
  add_roots(figure, method);
  return figure;
}

Figure spectrum_figure(const Method& method, std::size_t index, const SpatialOperator& space,
                       const std::vector<StepNumbers>& steps) {
  constexpr std::size_t dot_style = 4;  // colours that the first four schemes do not have
  Points points = landmarks(method);
  std::vector<Series> spectra;
  for (const StepNumbers& step : steps) {
    Points values;
    for (const WaveVector& wave : space.sample_waves(24)) {
      for (const Complex z : space.rates(wave, step))
        values.insert(values.end(), {z, std::conj(z)});
    }
    points.insert(points.end(), values.begin(), values.end());
    // The largest step goes underneath: in pure convection all lie on the imaginary axis.
    spectra.insert(spectra.begin(),
                   markers(fmt::format("c = {:.3g}, d = {:.3g}", step.courant, step.diffusion),
                           Mark::dots, dot_style + spectra.size(), values));
  }
  Figure figure =
      framed(fmt::format("spectrum-{}", index + 1), "Spectrum over " + method.name, points);
  figure.series.push_back(region(figure, method, index));
  figure.series.insert(figure.series.end(), spectra.begin(), spectra.end());
  return figure;
}

}  // namespace stagecraft::analysis
