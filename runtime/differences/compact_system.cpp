#include "runtime/differences/compact_system.hpp"

#include <cmath>

#include <stagecraft/detail/linear/gmres.hpp>
#include <stagecraft/detail/system/operations.hpp>

#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {
namespace {

constexpr std::size_t least_compact_cells = 5;

Expression pointwise_rate(const Problem& problem) {
  Expression rate = convective_rate(problem.fields[0], 0);
  for (std::size_t axis = 0; axis < problem.dimension(); ++axis)
    rate = rate + space_derivative(diffusive_flux(problem.fields[0], 0, axis), axis);
  return rate;
}

struct VectorisedProduct : detail::InnerProduct<CompactSystem> {
  double operator()(std::span<const double> a, std::span<const double> b) const {
    return as_vector(a).dot(as_vector(b));
  }
};

}  // namespace

std::string compact_obstacle(const Problem& problem) {
  if (problem.file_mesh) return "a box, and this mesh is from a file";
  for (const BoxAxis& axis : problem.box) {
    if (axis.periodic || !axis.shares.empty() || axis.cells < least_compact_cells)
      return fmt::format("a box of equal cells, at least {} on each axis, that is not periodic",
                         least_compact_cells);
  }
  if (problem.degree > 1 || problem.discontinuous)
    return "the box's own nodes, that is the element Q1 or P1";
  if (problem.fields.size() > 1 || !is_affine(pointwise_rate(problem), variables::of_fields))
    return "a linear equation for one field";
  const auto& diffusion = problem.fields[0].diffusion;
  for (std::size_t k = 0; k < diffusion.size() * diffusion.size(); ++k) {
    const Expression& entry = diffusion[k / diffusion.size()][k % diffusion.size()].value;
    if (may_jump(entry) || (k % (diffusion.size() + 1) != 0 && !entry.is(0)))
      return "a smooth diffusion with no entries off the diagonal";
  }
  return "";
}

CompactSystem::CompactSystem(const Problem& problem, const Setup& setup)
    : dirichlet_(setup.dirichlet), points_(setup.space.size()), places_(size()) {
  const Expression rate = pointwise_rate(problem);
  std::vector<Expression> parts{derivative(rate, variables::index({0, 0}))};
  std::size_t stride = 1;
  for (std::size_t a = 0; a < problem.box.size(); ++a) {
    const BoxAxis& axis = problem.box[a];
    const double h = axis.least_width();
    const std::size_t nodes = axis.cells + 1;
    axes_.push_back({h, {}, {CompactDerivative(1, nodes, h), CompactDerivative(2, nodes, h)}});
    for (std::size_t k = 0; k < size(); ++k) {
      places_[k] +=
          stride * static_cast<std::size_t>(std::lround((setup.space.points[k][a] - axis.low) / h));
      if (k / stride % nodes == 0) axes_.back().lines.push_back({k, stride, nodes});
    }
    stride *= nodes;
    for (const std::size_t part : {a + 1, variables::second_derivative(a, a)})
      parts.push_back(derivative(rate, variables::index({0, part})));
  }
  for (std::size_t k = 0; k < size(); ++k) {
    points_[places_[k]] = setup.space.points[k];
    if (dirichlet_.has(k)) boundary_.push_back(places_[k]);
  }
  steady_ = std::ranges::none_of(
      parts, [](const Expression& e) { return e.depends_on(variables::of_time); });
  parts.push_back(substitute(rate, [](std::size_t k) {
    return k < variables::first_field ? Expression::variable(k) : 0.0;
  }));
  for (const Expression& part : parts) {
    coefficients_.emplace_back(std::vector{part});
    rates_.emplace_back(std::vector{derivative(part, variables::time)});
  }
}

CompactSystem::Coefficients CompactSystem::coefficients_at(std::vector<Program>& programs,
                                                           double t) const {
  Coefficients all;
  for (Program& program : programs) {
    Values& values = all.emplace_back(values_at(program, points_, t));
    for (const std::size_t k : boundary_) values[k] = 0;
    if (as_vector(values).isZero(0)) values.clear();
  }
  return all;
}

CompactSystem::Values CompactSystem::apply(const Coefficients& c, const Values& u,
                                           bool data) const {
  Values out = data && !c.back().empty() ? c.back() : Values(size());
  Values part = u;
  for (std::size_t k = 0; k + 1 < c.size(); ++k) {
    if (c[k].empty()) continue;
    if (k > 0) {
      const Axis& axis = axes_[(k - 1) / 2];
      for (const GridLine& line : axis.lines) axis.derivatives[(k - 1) % 2].apply(line, u, part);
    }
    as_mutable_vector(out) += as_vector(c[k]).cwiseProduct(as_vector(part));
  }
  return out;
}

CompactSystem::Values CompactSystem::first_derivative(const Coefficients& c, double t,
                                                      const Values& u, bool data) {
  Values v = apply(c, u, data);
  if (!data) return v;
  for (const Prescribed<>& given : dirichlet_.at(t)) v[places_[given.index]] = given.rate;
  return v;
}

CompactSystem::Values CompactSystem::to_grid(std::span<const double> u) const {
  Values values(size());
  for (std::size_t k = 0; k < size(); ++k) values[places_[k]] = u[k];
  return values;
}

void CompactSystem::from_grid(const Values& values, std::span<double> u) const {
  for (std::size_t k = 0; k < size(); ++k) u[k] = values[places_[k]];
}

void CompactSystem::rhs(double t, std::span<const double> u, std::span<double> f) {
  from_grid(apply(coefficients_at(coefficients_, t), to_grid(u), true), f);
}

void CompactSystem::second_derivative(double t, std::span<const double> u, std::span<double> g) {
  const Coefficients c = coefficients_at(coefficients_, t);
  const Values values = to_grid(u);
  Values w = apply(c, first_derivative(c, t, values, true), false);
  as_mutable_vector(w) += as_vector(apply(coefficients_at(rates_, t), values, true));
  from_grid(w, g);
}

/// It changes the cost, and not the answer. On a line, two sweeps fit the second derivative better.
std::function<void(CompactSystem::Values&)> CompactSystem::preconditioner(const Coefficients& c,
                                                                          double gamma,
                                                                          double delta) const {
  const bool twice = axes_.size() == 1 && delta < 0;
  const double reaction = 1 / (twice ? std::sqrt(-delta) : gamma);
  std::vector<std::pair<GridLine, Tridiagonal>> sweeps;
  for (std::size_t a = 0; a < axes_.size(); ++a) {
    const auto at = [&](std::size_t part, std::size_t k) {
      return c[2 * a + part].empty() ? 0 : c[2 * a + part][k];
    };
    for (const GridLine& line : axes_[a].lines) {
      std::vector<Tridiagonal::Row> rows(line.count, {0, 1, 0});
      for (std::size_t k = 1; k + 1 < line.count; ++k) {
        rows[k] = exact_stencil(-at(1, line[k]), std::max(at(2, line[k]), 0.0), reaction,
                                axes_[a].spacing);
        for (double& entry : rows[k]) entry /= reaction;
      }
      sweeps.emplace_back(line, Tridiagonal(std::move(rows)));
    }
  }
  if (twice) sweeps.push_back(sweeps[0]);
  return [sweeps = std::move(sweeps)](Values& values) {
    for (const auto& [line, matrix] : sweeps) matrix.solve(line, values);
  };
}

std::function<void(std::span<double>)> CompactSystem::factor_second(double gamma, double delta,
                                                                    double t,
                                                                    std::span<const double> /*u*/) {
  const Coefficients c = coefficients_at(coefficients_, t);
  return [this, gamma, delta, c, rates = coefficients_at(rates_, t),
          precondition = preconditioner(c, gamma, delta),
          gmres = detail::Gmres<double>(60, 10)](std::span<double> r) mutable {
    const auto product = [&](std::span<const double> y, std::span<double> out) {
      Values x(y.begin(), y.end());
      precondition(x);
      const Values v = apply(c, x, false);
      as_mutable_vector(out) = as_vector(x) - gamma * as_vector(v);
      if (delta != 0)
        as_mutable_vector(out) -=
            delta * (as_vector(apply(c, v, false)) + as_vector(apply(rates, x, false)));
    };
    Values x = to_grid(r);
    if (!gmres.solve(x, 1e-10, product, VectorisedProduct{{*this}}).converged &&
        as_vector(x).allFinite()) {
      throw detail::Breakdown(
          "GMRES does not converge in 600 iterations; keep the Courant number near 2 or below, or "
          "use R22, which solves directly");
    }
    precondition(x);
    from_grid(x, r);
  };
}

}  // namespace stagecraft::runtime
