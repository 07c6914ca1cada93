#include "runtime/discretization/data_checks.hpp"

#include <fmt/ranges.h>

#include <cmath>
#include <numbers>

#include "input/input_error.hpp"
#include "runtime/discretization/formulas.hpp"
#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {
namespace {

constexpr const char* undefined_remedy =
    "look for a division by zero, an overflow, or a root or logarithm of a negative number";

/// Not the start itself, at which a source such as 1/sqrt(t) may be singular.
double early_time(const TimeSettings& time) {
  return time.start + (time.is_adaptive() ? 1e-3 * (time.end - time.start) : time.first_step()) /
                          std::numbers::e;
}

/// Of the tensor's symmetric part, which is semidefinite if none is negative. The diagonal is
/// widened by a trifle, so that round-off does not condemn diffusion along a single direction.
std::vector<Expression> principal_minors(
    const std::vector<std::vector<Placed<Expression>>>& tensor) {
  const auto d = [&](std::size_t i, std::size_t j) {
    return (tensor[i][j].value + tensor[j][i].value) * (i == j ? 0.500001 : 0.5);
  };
  std::vector<Expression> minors;
  for (std::size_t i = 0; i < tensor.size(); ++i) {
    minors.push_back(d(i, i));
    for (std::size_t j = 0; j < i; ++j) minors.push_back(d(i, i) * d(j, j) - d(i, j) * d(i, j));
  }
  if (tensor.size() < 3) return minors;
  Expression determinant;
  for (std::size_t k = 0; k < 3; ++k) {
    determinant = determinant + d(0, k) * (d(1, (k + 1) % 3) * d(2, (k + 2) % 3) -
                                           d(1, (k + 2) % 3) * d(2, (k + 1) % 3));
  }
  minors.push_back(determinant);
  return minors;
}

void require_defined(const Problem& problem, const Space& space, const Instant& at) {
  if (const auto cause = undefined_formula(problem, space, at))
    input::refuse("{}: the expression is not finite everywhere during the first step: {}",
                  cause->place, cause->value);
}

/// `slack` is the share of the integral that may be negative.
bool is_negative(const Expression& e, double slack, Assembler& cells, const Instant& at) {
  if (e.is_constant()) return e.value() < 0;
  return cells.integral(larger(-e, 0.0), at) > slack * std::abs(cells.integral(e, at));
}

}  // namespace

Assembler source_assembler(const PointSource& source, const Space& space, std::size_t fields) {
  std::vector<CellPoint> points;
  if (space.discontinuous) {
    // The flux jumps by the rate, and the faces' terms are consistent only with the mean test
    // function.
    points = cells_at(space, source.at.value);
  } else if (const std::optional<CellPoint> found = locate(space, source.at.value)) {
    points = {*found};
  }
  if (const double count = space.mesh.ranks.sum(static_cast<double>(points.size())); count > 0)
    return {space, fields, points, 1 / count};
  input::refuse("{}: {} lies outside the mesh; move the source inside", source.at.place,
                point_text(source.at.value, space.mesh.dimension));
}

bool has_algebraic_unknowns(const Problem& problem, const Space& space) {
  return std::ranges::any_of(problem.fields, [&](const Field& field) {
    const Expression is_zero = choice(field.capacity.value, 0.0, 1.0);
    if (!field.has_plain_capacity() || is_zero.is_constant()) return is_zero.is(1);
    return Assembler(space, 1, quadrature_degree(problem)).integral(is_zero, {}) > 0;
  });
}

void require_finite(std::span<const double> values, std::span<const Point> points, double t,
                    const std::string& place) {
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (std::isfinite(values[k])) continue;
    input::refuse("{}: the expression is not finite at (x, y, z) = ({:g}), t = {:g}; {}", place,
                  fmt::join(points[k], ", "), t, undefined_remedy);
  }
}

std::vector<double> nodal_values(const Placed<Expression>& given, const Space& space, double t) {
  Program program({given.value});
  std::vector<double> values = values_at(program, space.points, t);
  require_finite(values, space.points, t, given.place);
  return values;
}

void check_coefficients(const Problem& problem, const Space& space,
                        std::span<const double> initial) {
  const Instant at{early_time(problem.time), initial};
  require_defined(problem, space, at);
  Assembler cells(space, problem.fields.size(), 3 * space.degree);
  for (const Placed<Expression>& region : problem.regions) {
    if (cells.integral(magnitude(region.value), at) == 0)
      input::refuse(
          "{}: this holds at no quadrature point, so the entry would do nothing; correct it, or "
          "refine the mesh there",
          region.place);
  }
  // Interpolated initial values may dip a little below where a degenerate coefficient vanishes.
  const auto fails = [&](const Expression& e) {
    return is_negative(e, e.depends_on(variables::of_fields) ? 0.01 : 0, cells, at);
  };
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    const Field& field = problem.fields[f];
    if (std::ranges::any_of(principal_minors(field.diffusion), fails))
      input::refuse(
          "{}: the diffusion is negative in some direction, so the problem is ill-posed; check its "
          "signs",
          field.diffusion[0][0].place);
    if (fails(field.stored ? derivative(field.stored->value, variables::index({f, 0}))
                           : field.capacity.value))
      input::refuse(
          "{}: {}, so time would run backwards; check its sign",
          (field.stored ? *field.stored : field.capacity).place,
          field.stored ? "this falls as " + field.name + " rises" : "the capacity is negative");
  }
}

}  // namespace stagecraft::runtime
