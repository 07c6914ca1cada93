#include "runtime/discretization/stabilizer.hpp"

#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {
namespace {

Expression choose(const Expression& low, const Expression& high, const Expression& if_below,
                  const Expression& otherwise) {
  return Expression::apply(Operation::select,
                           {Expression::apply(Operation::less, {low, high}), if_below, otherwise});
}

/// With h and nu taken along the flow.
struct CellNumbers {
  Expression square;     ///< |a|^2
  Expression crossings;  ///< |a| / h
  Expression diffusion;  ///< nu |a|^2

  CellNumbers(const Field& field, const std::vector<Expression>& a) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      square = square + a[i] * a[i];
      for (std::size_t j = 0; j < a.size(); ++j) {
        crossings =
            crossings + a[i] * a[j] * Expression::variable(variables::first_metric + 3 * i + j);
        diffusion = diffusion + a[i] * a[j] * field.diffusion[i][j].value;
      }
    }
    crossings = Expression::apply(Operation::sqrt, {crossings});
  }

  [[nodiscard]] Expression peclet() const { return square / diffusion * (square / crossings); }
};

/// tau |a| = (coth P - 1/P) h / 2k with P = Pe / 2k. It is nodally exact for steady problems on a
/// line of linear elements; see Brooks and Hughes, "Streamline upwind/Petrov-Galerkin formulations
/// for convection dominated flows".
Expression upwind_time(const CellNumbers& cell, std::size_t degree) {
  const double twice = 2 * static_cast<double>(degree);
  const Expression p = cell.peclet() / twice;
  const Expression share = choose(
      0.0, cell.diffusion,
      choose(p, 1e-4, p / 3.0, 1.0 / Expression::apply(Operation::tanh, {p}) - 1.0 / p), 1.0);
  return choose(1e-200, cell.square, share / (twice * cell.crossings), 0.0);
}

/// A linear test function has no Laplacian to balance the recovered one. Where diffusion rules at a
/// large Courant number, the step would then be unstable next to a boundary.
Expression least_squares_share(const CellNumbers& cell) {
  const Expression excess = Expression::variable(variables::step) * cell.crossings *
                            (least_squares_peclet - cell.peclet());
  return choose(1e-200, cell.diffusion, 1.0 / Expression::apply(Operation::maximum, {excess, 1.0}),
                1.0);
}

/// P, as terms on the test function, in the frozen time and fields.
std::vector<Term> test_operator(const Problem& problem, std::size_t f) {
  const Field& field = problem.fields[f];
  const std::vector<Expression> a = wave_velocity(field, f);
  const bool upwind = problem.has_supg();
  Expression scale = 1.0;
  if (upwind) scale = upwind_time({field, a}, problem.degree);
  if (!upwind && problem.degree == 1) scale = least_squares_share({field, a});
  std::vector<Term> terms;
  for (std::size_t i = 0; i < a.size(); ++i) {
    terms.push_back({scale * a[i], {f, i + 1}});
    for (std::size_t j = 0; j < a.size() && !upwind && problem.degree > 1; ++j)
      terms.push_back({-field.diffusion[i][j].value, {f, variables::second_derivative(i, j)}});
  }
  for (Term& term : terms) {
    term.coefficient = substitute(term.coefficient, [&](std::size_t k) {
      if (k >= variables::first_field) k += variables::parts_per_field * problem.fields.size();
      return Expression::variable(k == variables::time ? variables::frozen_time : k);
    });
  }
  return terms;
}

Expression strong_rate(const Problem& problem, std::size_t f) {
  const Field& field = problem.fields[f];
  Expression rate = convective_rate(field, f);
  for (std::size_t axis = 0; axis < problem.dimension(); ++axis) {
    const Expression flux = diffusive_flux(field, f, axis);
    if (flux.is(0)) continue;
    rate = rate + (problem.degree > 1
                       ? space_derivative(flux, axis)
                       : variables::of({(2 + axis) * problem.fields.size() + f, axis + 1}));
  }
  return rate + radial_divergence(problem.coordinates.value,
                                  diffusive_flux(field, f, 0) - field.flux[0].value);
}

}  // namespace

Stabilizer::Stabilizer(const Problem& problem, const Space& space, const SparseMatrix<>& pattern,
                       const SparseSolver& solver)
    : fields_(problem.fields.size()),
      sharing_(space.sharing),
      assembler_(space, fields_, quadrature_degree(problem)),
      tested_mass_(pattern),
      known_((1 + problem.dimension()) * fields_ * space.size()),
      flux_(fields_ * space.size()) {
  std::vector<Term> masses;
  std::vector<Term> slopes;
  std::vector<std::vector<Term>> fluxes(problem.dimension());
  for (std::size_t f = 0; f < fields_; ++f) {
    const Expression rate = strong_rate(problem, f);
    for (const Term& term : test_operator(problem, f)) {
      masses.push_back({term.coefficient * problem.fields[f].capacity.value, term.test, {f, 0}});
      slopes.push_back({term.coefficient * rate, term.test});
    }
    for (std::size_t axis = 0; axis < fluxes.size(); ++axis)
      fluxes[axis].push_back({diffusive_flux(problem.fields[f], f, axis), {f, 0}});
  }
  mass_form_ = Form(masses);
  slope_ = Form(slopes);
  derivative_ = linearized(slope_, fields_);
  if (slope_.inputs.empty() || slope_.inputs.back() < variables::index({2 * fields_, 0})) return;
  for (const std::vector<Term>& terms : fluxes) fluxes_.emplace_back(terms);
  projection_ = solver.real();
  SparseMatrix<> products = pattern;
  products.coeffs().setZero();
  Form form = mass_form(fields_);
  assembler_.matrix(form, {}, products);
  if (!projection_->factor(products))
    throw std::runtime_error("the mass matrix is singular; check the mesh");
}

bool Stabilizer::freeze(double t, double dt, std::span<const double> u) {
  const auto varies = [&](std::size_t k) {
    return k == variables::frozen_time || (k == variables::step && dt != dt_) ||
           k >= variables::first_field;
  };
  if (std::exchange(is_frozen_, true) && std::ranges::none_of(mass_form_.inputs, varies))
    return false;
  frozen_t_ = t;
  dt_ = dt;
  const std::size_t stride = known_.size() / u.size() * fields_;
  for (std::size_t k = 0; k < u.size(); ++k) known_[k / fields_ * stride + k % fields_] = u[k];
  tested_mass_.coeffs().setZero();
  assembler_.matrix(mass_form_, instant(t, u), tested_mass_);
  return true;
}

void Stabilizer::add_slope(double t, std::span<const double> u, std::span<double> out) {
  const std::size_t stride = known_.size() / u.size() * fields_;
  for (std::size_t axis = 0; axis < fluxes_.size(); ++axis) {
    std::ranges::fill(flux_, 0.0);
    assembler_.vector(fluxes_[axis], {t, u}, flux_);
    sharing_.add(flux_);
    projection_->solve(flux_);
    for (std::size_t k = 0; k < u.size(); ++k)
      known_[k / fields_ * stride + (1 + axis) * fields_ + k % fields_] = flux_[k];
  }
  assembler_.vector(slope_, instant(t, u), out);
}

void Stabilizer::add_jacobian(double t, std::span<const double> u, SparseMatrix<>& out) {
  assembler_.matrix(derivative_, instant(t, u), out);
}

}  // namespace stagecraft::runtime
