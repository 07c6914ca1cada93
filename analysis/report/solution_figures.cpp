#include "analysis/report/solution_figures.hpp"

#include <fmt/format.h>

#include <Eigen/Geometry>
#include <numeric>

#include "analysis/report/line_figures.hpp"
#include "runtime/fem/assembler.hpp"
#include "runtime/fem/sampling.hpp"
#include "runtime/output/raster.hpp"

namespace stagecraft::analysis {
namespace {

using runtime::Problem;
using runtime::Window;

Axis open_axis(const std::string& label) { return {label, -1e300, 1e300}; }

/// Fits both axes to the data, however small its range is.
Figure fitted(Figure figure) {
  fit_axis(figure, 0, 0);
  fit_axis(figure, 1, 0);
  return figure;
}

/// Of each run of points, the lowest and the highest: no eye sees more, and no wiggle is lost.
Curve thinned(const Curve& curve) {
  const std::size_t stride = curve.size() / 700 + 1;
  if (stride < 3) return curve;
  Curve kept{curve.front()};
  for (std::size_t first = 0; first < curve.size(); first += stride) {
    const auto run = std::span(curve).subspan(first, std::min(stride, curve.size() - first));
    const auto [low, high] =
        std::ranges::minmax_element(run, {}, [](const XY& point) { return point[1]; });
    kept.insert(kept.end(), {*std::min(low, high), *std::max(low, high)});
  }
  kept.push_back(curve.back());
  return kept;
}

/// Points of a line of cells from left to right: enough of them to show each cell's polynomial, and
/// an error that swings between the nodes.
std::vector<runtime::CellPoint> profile_points(const runtime::Space& space) {
  std::vector<std::tuple<double, bool, runtime::CellPoint>> cells;  // middle, is reversed
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    for (std::size_t cell = 0; cell < space.mesh.blocks[b].size(); ++cell) {
      const double first = position(space, b, cell, {0, 0, 0})[0];
      const double last = position(space, b, cell, {1, 0, 0})[0];
      cells.emplace_back((first + last) / 2, last < first, runtime::CellPoint{b, cell});
    }
  }
  std::ranges::sort(cells, {}, [](const auto& cell) { return std::get<0>(cell); });
  const std::size_t cuts = 2 * std::max(space.degree, 300 / cells.size());
  std::vector<runtime::CellPoint> points;
  for (auto [middle, is_reversed, at] : cells) {
    for (std::size_t k = 0; k <= cuts; ++k) {
      at.reference[0] = static_cast<double>(is_reversed ? cuts - k : k) / static_cast<double>(cuts);
      points.push_back(at);
    }
  }
  return points;
}

/// Of one field at some points of the mesh.
struct Samples {
  std::vector<runtime::Point> points;
  std::vector<std::vector<double>> values;  ///< by frame

  Samples(const Problem& problem, const runtime::Space& space,
          const std::vector<runtime::CellPoint>& places, std::span<const Frame> frames,
          std::size_t f)
      : values(frames.size()) {
    runtime::Interpolator interpolator(space);
    for (const runtime::CellPoint& at : places) {
      points.push_back(position(space, at.block, at.cell, at.reference));
      const runtime::Interpolation& weights = interpolator.weights(at);
      for (std::size_t k = 0; k < frames.size(); ++k)
        values[k].push_back(runtime::interpolated(weights, std::span(frames[k].solution).subspan(f),
                                                  problem.fields.size()));
    }
  }
};

std::vector<Figure> profiles(const Problem& problem, const runtime::Space& space,
                             const std::vector<Frame>& frames, std::size_t f) {
  const runtime::Field& field = problem.fields[f];
  const Samples samples(problem, space, profile_points(space), frames, f);
  const std::vector<runtime::Point>& points = samples.points;
  const auto curve = [&](const std::vector<double>& values) {
    Curve all;
    for (std::size_t k = 0; k < points.size(); ++k) all.push_back({points[k][0], values[k]});
    return thinned(all);
  };
  Figure solution{"profile-" + field.name, field.name, open_axis("x"), open_axis(field.name)};
  Figure error{"error-" + field.name, "Error of " + field.name, open_axis("x"),
               open_axis("computed − exact")};
  Series exact{"exact", Mark::reference};
  for (std::size_t k = 0; k < frames.size(); ++k) {
    const std::string name =
        problem.time.is_steady ? "steady" : fmt::format("t = {:.4g}", frames[k].t);
    std::vector<double> values = samples.values[k];
    const std::size_t style = frames.size() - 1 - k;  // the last is solid
    solution.series.push_back({name, Mark::line, style, {curve(values)}});
    if (!field.exact) continue;
    runtime::Program program({field.exact->value});
    const std::vector<double> truth = values_at(program, points, frames[k].t);
    exact.curves.push_back(curve(truth));
    runtime::as_mutable_vector(values) -= runtime::as_vector(truth);
    error.series.push_back({name, Mark::line, style, {curve(values)}});
  }
  if (!field.exact) return {fitted(solution)};
  solution.series.push_back(exact);
  return {fitted(solution), fitted(error)};
}

/// With the same scale on both axes, unless the mesh would then be a sliver.
Window window_on(const runtime::Mesh& mesh, std::size_t across, std::size_t up) {
  Eigen::AlignedBox3d box;
  for (const runtime::Point& x : mesh.nodes) box.extend(Eigen::Vector3d(x.data()));
  const Eigen::Vector3d sizes = box.sizes();
  const Eigen::Vector3d centre = box.center();
  const std::array room{plot_width, plot_height};
  Window window{{across, up}};
  window.level = centre.data()[3 - across - up];
  const std::array scales{sizes.data()[across] / room[0], sizes.data()[up] / room[1]};
  for (std::size_t k = 0; k < 2; ++k) {
    const double scale =
        scales[1 - k] > 6 * scales[k] || scales[k] > scales[1 - k] ? scales[k] : scales[1 - k];
    window.low[k] = centre.data()[window.axes[k]] - 0.51 * scale * room[k];
    window.high[k] = centre.data()[window.axes[k]] + 0.51 * scale * room[k];
    window.pixels[k] = static_cast<std::size_t>(room[k]);
  }
  return window;
}

/// A plane through the mesh.
struct Cut {
  Window window;
  std::string label;
  std::vector<std::size_t> pixels = {};  ///< those within the mesh
  std::vector<runtime::CellPoint> places = {};
};

Figure picture(const Cut& cut, const std::string& id, const std::string& title,
               const std::vector<double>& values, std::pair<double, double> range) {
  for (const double value : values) {
    if (std::isfinite(value)) range = {std::min(range.first, value), std::max(range.second, value)};
  }
  const Window& w = cut.window;
  const auto axis = [&](std::size_t k) {
    return Axis{std::string(1, "xyz"[w.axes[k]]), w.low[k], w.high[k]};
  };
  const double margin = range.second - range.first > 1e-12 * std::abs(range.second) + 1e-300
                            ? 0
                            : std::max(1e-3 * std::abs(range.second), 1e-16);
  Figure figure{id, title + cut.label, axis(0), axis(1)};
  figure.image = {w.pixels[0], {}, range.first - margin, range.second + margin};
  figure.image.values.assign(w.pixels[0] * w.pixels[1], NAN);
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (std::isfinite(values[k])) figure.image.values[cut.pixels[k]] = values[k];
  }
  return figure;
}

std::vector<Figure> pictures(const Problem& problem, const runtime::Space& space,
                             const std::vector<Cut>& cuts, const std::vector<Frame>& frames,
                             std::size_t f) {
  const runtime::Field& field = problem.fields[f];
  std::vector<Figure> figures;
  const auto add = [&](const std::string& name, double t, const Cut& cut,
                       const std::vector<double>& in_cut, const Eigen::VectorXd& at_nodes) {
    figures.push_back(
        picture(cut, fmt::format("picture-{}-{}", field.name, figures.size()),
                problem.time.is_steady ? name : fmt::format("{} at t = {:.4g}", name, t), in_cut,
                {at_nodes.minCoeff(), at_nodes.maxCoeff()}));
  };
  Samples first(problem, space, cuts[0].places, frames, f);
  Eigen::VectorXd at_nodes;
  for (std::size_t k = 0; k < frames.size(); ++k) {
    at_nodes =
        runtime::as_vector(frames[k].solution)(Eigen::seqN(f, space.size(), problem.fields.size()));
    add(field.name, frames[k].t, cuts[0], first.values[k], at_nodes);
  }
  const double t = frames.back().t;
  for (const Cut& cut : std::span(cuts).subspan(1))
    add(field.name, t, cut,
        Samples(problem, space, cut.places, std::span(frames).last(1), f).values[0], at_nodes);
  if (!field.exact) return figures;
  runtime::Program program({field.exact->value});
  at_nodes -= runtime::as_vector(values_at(program, space.points, t));
  runtime::as_mutable_vector(first.values.back()) -=
      runtime::as_vector(values_at(program, first.points, t));
  if (at_nodes.allFinite())
    add("Error of " + field.name, t, cuts[0], first.values.back(), at_nodes);
  return figures;
}

}  // namespace

std::vector<Section> solution_sections(const Problem& problem, const runtime::Space& space,
                                       const std::vector<Frame>& frames) {
  const std::size_t dimension = problem.dimension();
  std::vector<Cut> cuts;
  for (const auto& [across, up] : {std::pair{0U, 1U}, {0U, 2U}, {1U, 2U}}) {
    if (up >= dimension) break;
    const Window window = window_on(space.mesh, across, up);
    Cut cut{window, dimension == 3
                        ? fmt::format(", {} = {:.3g}", "xyz"[3 - across - up], window.level)
                        : ""};
    const std::vector<std::optional<runtime::CellPoint>> pixels = rasterize(space, window);
    for (std::size_t k = 0; k < pixels.size(); ++k) {
      if (const auto& at = pixels[k]) {
        cut.pixels.push_back(k);
        cut.places.push_back(*at);
      }
    }
    cuts.push_back(std::move(cut));
  }
  std::vector<Section> sections;
  sections.reserve(problem.fields.size());
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    sections.push_back(
        {"Field " + problem.fields[f].name,
         dimension == 1
             ? ""
             : paragraph(
                   "Each picture's colours span the values over the whole mesh at its own time."),
         dimension == 1 ? profiles(problem, space, frames, f)
                        : pictures(problem, space, cuts, frames, f)});
  }
  if (!problem.lines.empty()) sections.push_back(line_section(problem, space, frames));
  return sections;
}

Section probe_section(const Problem& problem, const std::vector<double>& rows) {
  const std::size_t probes = problem.probes.size();
  const std::size_t columns = 1 + problem.fields.size() * probes;
  Section section{"Probes", ""};
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    const std::string& name = problem.fields[f].name;
    Figure figure{"probes-" + name, name + " at the probes", open_axis("t"), open_axis(name)};
    for (std::size_t p = 0; p < std::min<std::size_t>(probes, 12); ++p) {
      Curve curve;
      for (std::size_t k = 0; k < rows.size(); k += columns)
        curve.push_back({rows[k], rows[k + 1 + f * probes + p]});
      figure.series.push_back({problem.probe_text(p, ", "), Mark::line, p, {thinned(curve)}});
    }
    section.figures.push_back(fitted(figure));
  }
  return section;
}

}  // namespace stagecraft::analysis
