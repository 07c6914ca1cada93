#include "driver/accuracy/box_cuts.hpp"

#include <cmath>

#include "runtime/checks/time_features.hpp"
#include "runtime/discretization/formulas.hpp"
#include "runtime/expression/calculus.hpp"

namespace stagecraft::driver {
namespace {

using runtime::BoxAxis;

/// The coordinate in which an axis's cells have width 1, and its inverse.
double to_graded(const BoxAxis& axis, double x) {
  const std::size_t k = cell_at(axis, x);
  return static_cast<double>(k) +
         (x - axis.position(k)) / (axis.position(k + 1) - axis.position(k));
}

double from_graded(const BoxAxis& axis, double s) {
  const std::size_t k = std::min(static_cast<std::size_t>(s), axis.cells - 1);
  return std::lerp(axis.position(k), axis.position(k + 1), s - static_cast<double>(k));
}

/// The point sources and the switches of all formulas. If they are more than a first mesh can
/// afford, the kinks are left out, and then the jumps too.
std::vector<double> places_to_cut(const runtime::Problem& problem, std::size_t axis) {
  std::vector<runtime::Expression> formulas;
  for (const runtime::Formula& formula : formulas_of(problem))
    formulas.push_back(formula.given.value);
  for (const runtime::Field& field : problem.fields)
    formulas.push_back(
        with_variable(field.initial.value, runtime::variables::time, problem.time.start));
  for (const runtime::BoundaryCondition& side : problem.boundaries)
    formulas.push_back(side.when.value);
  const std::size_t affordable = std::array{500U, 30U, 8U}[problem.dimension() - 1];
  std::vector<double> places;
  for (const bool kinks : {true, false}) {
    places = switches_along(formulas, axis, bounding_box(problem), kinks);
    if (places.size() <= affordable) break;
    places.clear();
  }
  for (const runtime::PointSource& source : problem.point_sources) {
    if (problem.point_sources.size() <= affordable) places.push_back(source.at.value[axis]);
  }
  return places;
}

}  // namespace

BoxCuts::BoxCuts(const runtime::Problem& problem) : given_(problem.box) {
  for (std::size_t k = 0; k < given_.size(); ++k) {
    axes_.push_back({{given_[k].low, given_[k].high, 2}});
    for (const double x : places_to_cut(problem, k)) cut(k, x);
  }
}

void BoxCuts::cut(std::size_t axis, double x) {
  std::vector<Stretch>& stretches = axes_[axis];
  const double hair = 1e-10 * std::max(std::abs(given_[axis].low), std::abs(given_[axis].high));
  const auto old = std::ranges::find_if(
      stretches, [&](const Stretch& s) { return x > s.low + hair && x < s.high - hair; });
  if (old == stretches.end()) return;
  const auto part = [&, whole = *old](double low, double high) {
    const auto length = [&](double a, double b) {
      return to_graded(given_[axis], b) - to_graded(given_[axis], a);
    };
    const double cells =
        static_cast<double>(whole.cells) * length(low, high) / length(whole.low, whole.high);
    return Stretch{low, high, static_cast<std::size_t>(std::max(1.0, std::round(cells)))};
  };
  const Stretch first = part(old->low, x);
  *old = part(x, old->high);
  stretches.insert(old, first);
}

std::vector<BoxAxis> BoxCuts::box() const {
  std::vector<BoxAxis> box;
  for (std::size_t k = 0; k < given_.size(); ++k) {
    const BoxAxis& given = given_[k];
    BoxAxis& axis = box.emplace_back(BoxAxis{given.low, given.high, 0, given.periodic});
    for (const auto& [low, high, cells] : axes_[k]) {
      axis.cells += cells;
      for (std::size_t i = 0; i < cells; ++i) {
        const double s = std::lerp(to_graded(given, low), to_graded(given, high),
                                   static_cast<double>(i) / static_cast<double>(cells));
        axis.shares.push_back(((i == 0 ? low : from_graded(given, s)) - given.low) /
                              (given.high - given.low));
      }
    }
    axis.shares.push_back(1);
    if (given.shares.empty() && axes_[k].size() == 1) axis.shares.clear();
  }
  return box;
}

std::vector<std::size_t> BoxCuts::stretch_of_cells(std::size_t axis) const {
  std::vector<std::size_t> numbers;
  for (std::size_t s = 0; s < axes_[axis].size(); ++s)
    numbers.insert(numbers.end(), axes_[axis][s].cells, s);
  return numbers;
}

ByStretch BoxCuts::filled_with(double value) const {
  ByStretch values;
  for (const std::vector<Stretch>& axis : axes_) values.emplace_back(axis.size(), value);
  return values;
}

BoxCuts BoxCuts::refined(const ByStretch& ratios) const {
  BoxCuts finer = *this;
  for (std::size_t k = 0; k < axes_.size(); ++k) {
    for (std::size_t s = 0; s < axes_[k].size(); ++s) {
      const auto cells = static_cast<double>(axes_[k][s].cells);
      if (ratios[k][s] > 1)
        finer.axes_[k][s].cells =
            static_cast<std::size_t>(std::max(cells + 1, std::round(cells * ratios[k][s])));
    }
  }
  return finer;
}

void BoxCuts::close_in_on(const runtime::Point& x) {
  const std::vector<BoxAxis> now = box();
  for (std::size_t k = 0; k < now.size(); ++k) {
    const std::size_t cell = cell_at(now[k], x[k]);
    const double reach = (now[k].position(cell + 1) - now[k].position(cell)) / 6;
    cut(k, x[k] - reach);
    cut(k, x[k] + reach);
  }
}

}  // namespace stagecraft::driver
