#include "runtime/simulation/extremes.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "runtime/expression/calculus.hpp"
#include "runtime/fem/assembler.hpp"

namespace stagecraft::runtime {
namespace {

Expression at_initial_values(const Expression& e, const Problem& problem) {
  return substitute(e, [&](std::size_t index) {
    if (index < variables::first_field) return Expression::variable(index);
    return substitute(problem.fields[(index - variables::first_field) / 4].initial.value,
                      [&](std::size_t inner) {
                        return inner == variables::time ? Expression(problem.time.start)
                                                        : Expression::variable(inner);
                      });
  });
}

std::vector<double> cell_widths(const Problem& problem) {
  std::vector<double> widths;
  widths.reserve(problem.box.size());
  for (const BoxAxis& axis : problem.box)
    widths.push_back((axis.high - axis.low) / static_cast<double>(axis.cells));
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
  return std::vector(mesh.dimension, least);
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
  Rates rates{{},
              0.0,
              derivative(field.source.value - field.reaction.value * variables::of(u),
                         variables::index(u))};
  for (std::size_t axis = 0; axis < field.velocity.size(); ++axis) {
    rates.velocity.push_back(field.velocity[axis].value +
                             derivative(field.flux[axis].value, variables::index(u)));
    Expression row_sum;
    for (const Placed<Expression>& entry : field.diffusion[axis])
      row_sum = row_sum + Expression::apply(Operation::abs, {entry.value});
    rates.diffusion = Expression::apply(Operation::maximum, {rates.diffusion, row_sum});
  }
  return rates;
}

}  // namespace

Extremes coefficient_extremes(const Problem& problem) {
  constexpr int intervals = 12;
  const std::vector<Point> points = problem.mesh().nodes;
  Extremes extremes{cell_widths(problem)};
  double most_cells = 0;
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    const Rates rates = rates_of(problem.fields[f], {f, 0});
    for (int sample = 0; sample <= (rates.is_steady() ? 0 : intervals); ++sample) {
      const double t =
          std::lerp(problem.time.start, problem.time.end, static_cast<double>(sample) / intervals);
      // A coefficient may be singular at a vertex, which no quadrature point touches.
      const auto finite_values = [&](const Expression& coefficient) {
        Program program({at_initial_values(coefficient, problem)});
        std::vector<double> values = values_at(program, points, t);
        std::ranges::replace_if(
            values, [](double x) { return !std::isfinite(x); }, 0.0);
        return values;
      };
      extremes.diffusion =
          std::max(extremes.diffusion, std::ranges::max(finite_values(rates.diffusion)));
      const auto [slowest, fastest] = std::ranges::minmax(finite_values(rates.growth));
      extremes.decay = std::max(extremes.decay, -slowest);
      extremes.growth = std::max(extremes.growth, fastest);
      std::vector<std::vector<double>> velocity(problem.dimension());
      std::ranges::transform(rates.velocity, velocity.begin(), finite_values);
      for (std::size_t k = 0; k < points.size(); ++k) {
        Point here{};
        double cells = 0;
        for (std::size_t axis = 0; axis < velocity.size(); ++axis) {
          here[axis] = velocity[axis][k];
          cells += std::abs(here[axis]) / extremes.widths[axis];
        }
        if (cells > most_cells) extremes.velocity = here;
        most_cells = std::max(most_cells, cells);
      }
    }
  }
  return extremes;
}

}  // namespace stagecraft::runtime
