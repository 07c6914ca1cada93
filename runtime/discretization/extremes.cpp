#include "runtime/discretization/extremes.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"
#include "runtime/fem/assembler.hpp"

namespace stagecraft::runtime {
namespace {

Expression at_initial_values(const Expression& e, const Problem& problem, std::size_t zone) {
  return substitute(e, [&](std::size_t index) {
    if (index == variables::zone) return Expression(static_cast<double>(zone));
    if (index < variables::first_field) return Expression::variable(index);
    const auto [field, part] = variables::part_at(index);
    const Expression initial =
        with_variable(problem.fields[field].initial.value, variables::time, problem.time.start);
    return part == 0 ? initial : derivative(initial, part - 1);
  });
}

std::vector<double> cell_widths(const Problem& problem) {
  std::vector<double> widths;
  widths.reserve(problem.box.size());
  for (const BoxAxis& axis : problem.box) widths.push_back(axis.least_width());
  if (!problem.file_mesh) return widths;
  const Mesh& mesh = *problem.file_mesh;
  double least = std::numeric_limits<double>::infinity();
  for (const CellBlock& block : mesh.blocks) {
    for (std::size_t k = 0; k < block.nodes.size(); ++k) {
      for (std::size_t other = k - k % block.nodes_per_cell; other < k; ++other) {
        const double gap =
            (as_vector(mesh.nodes[block.nodes[k]]) - as_vector(mesh.nodes[block.nodes[other]]))
                .norm();
        least = std::min(least, gap * static_cast<double>(block.degree));
      }
    }
  }
  return std::vector(mesh.dimension, problem.ranks.least(least));
}

/// What a small disturbance of one field feels.
struct Rates {
  std::vector<Expression> velocity;
  Expression diffusion;  ///< the tensor's largest row sum, which bounds its eigenvalues
  Expression growth;

  [[nodiscard]] bool is_steady() const {
    const auto moves = [](const Expression& e) { return e.depends_on(variables::of_time); };
    return !moves(diffusion) && !moves(growth) && std::ranges::none_of(velocity, moves);
  }
};

Rates rates_of(const Field& field, FieldPart u) {
  Rates rates{wave_velocity(field, u.field), 0.0,
              derivative(field.source.value - field.reaction.value * variables::of(u),
                         variables::index(u))};
  for (std::size_t axis = 0; axis < field.velocity.size(); ++axis) {
    Expression row_sum;
    for (const Placed<Expression>& entry : field.diffusion[axis])
      row_sum = row_sum + Expression::apply(Operation::abs, {entry.value});
    rates.diffusion = Expression::apply(Operation::maximum, {rates.diffusion, row_sum});
  }
  // Where the capacity is 0 these are not finite, and count for nothing.
  const Expression capacity =
      field.stored ? derivative(field.stored->value, variables::index(u)) : field.capacity.value;
  for (Expression& component : rates.velocity) component = component / capacity;
  return {rates.velocity, rates.diffusion / capacity, rates.growth / capacity};
}

/// The nodes of the cells in each zone.
std::vector<std::vector<Point>> nodes_by_zone(const Problem& problem) {
  if (!problem.file_mesh) return {problem.mesh().nodes};
  const Mesh& mesh = *problem.file_mesh;
  std::vector<std::vector<Point>> nodes(mesh.zone_count);
  std::vector<std::size_t> last_zone(mesh.nodes.size(), mesh.zone_count);
  for (const CellBlock& block : mesh.blocks) {
    for (std::size_t k = 0; k < block.nodes.size(); ++k) {
      const std::size_t zone = block.zones[k / block.nodes_per_cell];
      if (std::exchange(last_zone[block.nodes[k]], zone) != zone)
        nodes[zone].push_back(mesh.nodes[block.nodes[k]]);
    }
  }
  return nodes;
}

double cells_crossed(const Point& velocity, const std::vector<double>& widths) {
  double cells = 0;
  for (std::size_t axis = 0; axis < widths.size(); ++axis)
    cells += std::abs(velocity[axis]) / widths[axis];
  return cells;
}

/// sample(coefficient) gives its values at some points.
template <class Sample>
void widen(Extremes& extremes, const Rates& rates, Sample sample) {
  extremes.diffusion = std::max(extremes.diffusion, std::ranges::max(sample(rates.diffusion)));
  const auto [slowest, fastest] = std::ranges::minmax(sample(rates.growth));
  extremes.decay = std::max(extremes.decay, -slowest);
  extremes.growth = std::max(extremes.growth, fastest);
  std::vector<std::vector<double>> velocity(rates.velocity.size());
  std::ranges::transform(rates.velocity, velocity.begin(), sample);
  for (std::size_t k = 0; k < velocity[0].size(); ++k) {
    Point here{};
    for (std::size_t axis = 0; axis < velocity.size(); ++axis) here[axis] = velocity[axis][k];
    if (cells_crossed(here, extremes.widths) > cells_crossed(extremes.velocity, extremes.widths))
      extremes.velocity = here;
  }
}

}  // namespace

Extremes coefficient_extremes(const Problem& problem) {
  constexpr int intervals = 12;
  const std::vector<std::vector<Point>> zones = nodes_by_zone(problem);
  Extremes extremes{cell_widths(problem)};
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    const Rates rates = rates_of(problem.fields[f], {f, 0});
    for (int sample = 0; sample <= (rates.is_steady() ? 0 : intervals); ++sample) {
      const double t =
          std::lerp(problem.time.start, problem.time.end, static_cast<double>(sample) / intervals);
      for (std::size_t zone = 0; zone < zones.size(); ++zone) {
        if (zones[zone].empty()) continue;
        widen(extremes, rates, [&](const Expression& coefficient) {
          Program program({at_initial_values(coefficient, problem, zone)});
          std::vector<double> values = values_at(program, zones[zone], t);
          // A coefficient may be singular at a vertex, which no quadrature point touches.
          std::ranges::replace_if(
              values, [](double x) { return !std::isfinite(x); }, 0.0);
          return values;
        });
      }
    }
  }
  const Ranks& ranks = problem.ranks;
  for (double* const value : {&extremes.diffusion, &extremes.decay, &extremes.growth})
    *value = ranks.largest(*value);
  extremes.velocity =
      ranks.of_best(cells_crossed(extremes.velocity, extremes.widths), extremes.velocity);
  return extremes;
}

}  // namespace stagecraft::runtime
