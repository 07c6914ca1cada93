#include "runtime/simulation/data_checks.hpp"

#include <cmath>
#include <numbers>

#include "input/input_error.hpp"

namespace stagecraft::runtime {
namespace {

constexpr const char* remedy =
    "look for a division by zero, an overflow, or a root or logarithm of a negative number";

/// Not the start itself, at which a source such as 1/sqrt(t) may be singular.
double early_time(const TimeSettings& time) {
  return time.start + std::min(time.dt, time.end - time.start) / std::numbers::e;
}

}  // namespace

void require_integrable(const Placed<Expression>& given, Assembler& assembler,
                        const TimeSettings& time, std::span<const double> initial) {
  if (given.value.is_constant() ||
      std::isfinite(assembler.integral(given.value, early_time(time), initial)))
    return;
  input::refuse("{}: the expression is not finite everywhere during the first step; {}",
                given.place, remedy);
}

void require_finite(std::span<const double> values, std::span<const Point> points, double t,
                    const std::string& place) {
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (std::isfinite(values[k])) continue;
    input::refuse("{}: the expression is not finite at (x, y, z) = ({:g}), t = {:g}; {}", place,
                  fmt::join(points[k], ", "), t, remedy);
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
  Assembler assembler(space, problem.fields.size(), 3 * space.degree);
  const double t = early_time(problem.time);
  const auto integral = [&](const Expression& e) {
    return e.is_constant() ? e.value() : assembler.integral(e, t, initial);
  };
  for (const Field& field : problem.fields) {
    std::vector<Placed<Expression>> coefficients = field.velocity;
    coefficients.insert(coefficients.end(), {field.diffusion, field.reaction, field.source});
    for (const Placed<Expression>& given : coefficients)
      require_integrable(given, assembler, problem.time, initial);
    // Interpolated initial values may dip a little below where a degenerate diffusion vanishes.
    const Expression& diffusion = field.diffusion.value;
    const double slack =
        diffusion.depends_on(variables::of_fields) ? 0.01 * std::abs(integral(diffusion)) : 0;
    if (integral(Expression::apply(Operation::minimum, {diffusion, 0.0})) < -slack) {
      input::refuse("{}: the diffusion is negative, so the problem is ill-posed; check its sign",
                    field.diffusion.place);
    }
  }
}

}  // namespace stagecraft::runtime
