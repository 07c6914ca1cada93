#include "analysis/report/line_figures.hpp"

#include <fmt/ranges.h>

#include <cmath>

#include "input/input_error.hpp"
#include "runtime/fem/assembler.hpp"

namespace stagecraft::analysis {
namespace {

using Ends = std::array<runtime::Point, 2>;

constexpr std::size_t line_intervals = 600;

std::vector<runtime::Point> points_between(const Ends& ends) {
  std::vector<runtime::Point> points(line_intervals + 1);
  for (std::size_t k = 0; k < points.size(); ++k) {
    for (std::size_t axis = 0; axis < 3; ++axis)
      points[k][axis] =
          std::lerp(ends[0][axis], ends[1][axis], static_cast<double>(k) / line_intervals);
  }
  return points;
}

/// A line's points, which are drawn against the coordinate that changes most along it.
struct SampledLine {
  std::vector<runtime::Point> points;
  std::vector<std::optional<runtime::Interpolation>> weights;
  std::size_t axis = 0;
  std::string label;

  SampledLine(const runtime::Space& space, const Ends& ends) : points(points_between(ends)) {
    for (const runtime::Point& x : points) weights.push_back(interpolation_at(space, x));
    const auto change = [&](std::size_t k) { return std::abs(ends[1][k] - ends[0][k]); };
    for (std::size_t k = 1; k < 3; ++k) axis = change(k) > change(axis) ? k : axis;
    const auto text = [&](const runtime::Point& x) {
      return fmt::format("({:.4g})", fmt::join(std::span(x).first(space.mesh.dimension), ", "));
    };
    label = fmt::format("{}, from {} to {}", "xyz"[axis], text(ends[0]), text(ends[1]));
  }

  /// `value` gives that of point k, which lies in the mesh.
  template <class Value>
  [[nodiscard]] Curve curve(const Value& value) const {
    Curve result;
    for (std::size_t k = 0; k < points.size(); ++k)
      result.push_back({points[k][axis], weights[k] ? value(k) : std::nan("")});
    return result;
  }
};

Figure line_figure(const runtime::Problem& problem, const SampledLine& line, std::size_t number,
                   const std::vector<runtime::Frame>& frames, std::size_t f) {
  const runtime::Field& field = problem.fields[f];
  Figure figure{fmt::format("line-{}-{}", number, field.name),
                fmt::format("{} on line {}", field.name, number),
                {line.label, -1e300, 1e300},
                {field.name, -1e300, 1e300}};
  Series exact{"exact", Mark::reference};
  for (std::size_t n = 0; n < frames.size(); ++n) {
    const runtime::Frame& frame = frames[n];
    const Curve computed = line.curve([&](std::size_t k) {
      return runtime::interpolated(line.weights[k].value(), std::span(frame.solution).subspan(f),
                                   problem.fields.size());
    });
    figure.series.push_back({problem.time.is_steady ? "steady" : fmt::format("t = {:.4g}", frame.t),
                             Mark::line,
                             frames.size() - 1 - n,
                             {computed}});
    if (!field.exact) continue;
    runtime::Program program({field.exact->value});
    const std::vector<double> truth = values_at(program, line.points, frame.t);
    exact.curves.push_back(line.curve([&](std::size_t k) { return truth[k]; }));
  }
  if (field.exact) figure.series.push_back(exact);
  fit_axis(figure, 0, 0);
  fit_axis(figure, 1, 0);
  return figure;
}

}  // namespace

void check_lines(const runtime::Problem& problem, const runtime::Space& space) {
  for (const auto& [ends, place] : problem.lines) {
    if (std::ranges::none_of(points_between(ends),
                             [&](const runtime::Point& x) { return locate(space, x).has_value(); }))
      input::refuse("{}: the line lies outside the mesh; move its ends", place);
  }
}

Section line_section(const runtime::Problem& problem, const runtime::Space& space,
                     const std::vector<runtime::Frame>& frames) {
  Section section{"Along lines", ""};
  for (std::size_t k = 0; k < problem.lines.size(); ++k) {
    const SampledLine line(space, problem.lines[k].value);
    for (std::size_t f = 0; f < problem.fields.size(); ++f)
      section.figures.push_back(line_figure(problem, line, k + 1, frames, f));
  }
  return section;
}

}  // namespace stagecraft::analysis
