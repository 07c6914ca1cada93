#include "runtime/simulation/discrete_system.hpp"

#include <set>

#include <stagecraft/detail/system_operations.hpp>

#include "input/input_error.hpp"
#include "input/words.hpp"
#include "runtime/expression/calculus.hpp"
#include "runtime/simulation/data_checks.hpp"

namespace stagecraft::runtime {
namespace {

/// Diffusion and flux are integrated by parts. With outflow_form on the outer sides, that leaves
/// zero diffusive flux as the natural condition.
Form weak_form(const std::vector<Field>& fields, std::size_t dimension) {
  std::vector<Term> terms;
  for (std::size_t f = 0; f < fields.size(); ++f) {
    const Field& field = fields[f];
    Expression rate = field.source.value - field.reaction.value * variables::of({f, 0});
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      rate = rate - field.velocity[axis].value * variables::of({f, axis + 1});
      Expression flux = field.flux[axis].value;
      for (std::size_t k = 0; k < dimension; ++k)
        flux = flux - field.diffusion[axis][k].value * variables::of({f, k + 1});
      terms.push_back({flux, {f, axis + 1}});
    }
    terms.push_back({rate, {f, 0}});
  }
  return Form(std::move(terms));
}

Form outflow_form(const std::vector<Field>& fields) {
  std::vector<Term> terms;
  for (std::size_t f = 0; f < fields.size(); ++f) {
    for (std::size_t axis = 0; axis < fields[f].flux.size(); ++axis) {
      terms.push_back(
          {-fields[f].flux[axis].value * Expression::variable(variables::first_normal + axis),
           {f, 0}});
    }
  }
  return Form(std::move(terms));
}

bool depends_on_time(const Form& form) {
  return std::ranges::any_of(
      form.terms, [](const Term& term) { return term.coefficient.depends_on(variables::of_time); });
}

const std::vector<Facet>& facets_named(const Mesh& mesh, const Placed<std::string>& name) {
  if (const auto found = mesh.boundaries.find(name.value); found != mesh.boundaries.end())
    return found->second;
  std::vector<std::string> known;
  known.reserve(mesh.boundaries.size());
  for (const auto& entry : mesh.boundaries) known.push_back(input::excerpt(entry.first));
  input::refuse("{}: the mesh has no boundary '{}'{}; {}", name.place, input::excerpt(name.value),
                mesh.periodic_links.empty() ? "" : " (periodic sides are not boundaries)",
                input::suggest(name.value, known));
}

/// Exact for u u_x times a test function, on straight cells.
std::size_t quadrature_degree(const Space& space) { return 3 * space.degree; }

}  // namespace

DiscreteSystem::DiscreteSystem(const Problem& problem, const Space& space, SparseSolver solver)
    : fields_(problem.fields.size()), solver_(std::move(solver)) {
  Assembler cells(space, fields_, quadrature_degree(space));
  jacobian_ = mass_ = cells.pattern();
  std::vector<Term> products;
  for (std::size_t f = 0; f < fields_; ++f) products.push_back({1.0, {f, 0}, {f, 0}});
  Form mass_form(products);
  cells.matrix(mass_form, 0, {}, mass_);
  add_part(cells, weak_form(problem.fields, space.mesh.dimension));
  add_part({space, fields_, quadrature_degree(space), space.mesh.boundaries.at("all")},
           outflow_form(problem.fields));
  locate_boundaries(problem, space);

  linear = std::ranges::all_of(parts_, [](const Part& part) {
    return !depends_on_time(part.derivative) &&
           std::ranges::all_of(part.residual.terms, [](const Term& term) {
             return is_affine(term.coefficient, variables::of_fields);
           });
  });
  if (!linear) return;
  jacobian_u_.assign(size(), 0.0);
  assemble_jacobian(0, jacobian_u_);
  if (std::ranges::any_of(parts_, depends_on_time, &Part::residual)) return;
  steady_load_.resize(size());
  assemble_residual(0, jacobian_u_, steady_load_);
}

void DiscreteSystem::add_part(const Assembler& assembler, const Form& residual) {
  if (!residual.terms.empty())
    parts_.push_back({assembler, residual, linearized(residual, fields_)});
}

void DiscreteSystem::locate_boundaries(const Problem& problem, const Space& space) {
  is_prescribed_.assign(size(), false);
  std::vector<std::set<Facet>> taken(fields_);  // by a later condition
  for (std::size_t k = problem.boundaries.size(); k-- > 0;) {
    const BoundaryCondition& condition = problem.boundaries[k];
    std::vector<Facet> facets;
    for (const Placed<std::string>& name : condition.where) {
      std::ranges::copy_if(
          facets_named(space.mesh, name), std::back_inserter(facets),
          [&](const Facet& facet) { return taken[condition.field].insert(facet).second; });
    }
    if (!condition.alpha) {
      add_dirichlet(condition, facets, space, problem.time.start);
      continue;
    }
    Assembler sides(space, fields_, quadrature_degree(space), facets);
    for (const Placed<Expression>& given : {condition.value, *condition.alpha})
      require_integrable(given, sides, problem.time, {});
    const FieldPart u{condition.field, 0};
    add_part(sides, Form({{condition.value.value - condition.alpha->value * variables::of(u), u}}));
  }
}

void DiscreteSystem::add_dirichlet(const BoundaryCondition& condition,
                                   const std::vector<Facet>& facets, const Space& space,
                                   double start) {
  const Expression& value = condition.value.value;
  Boundary boundary{
      prescribed_.size(), {}, Program({value}), Program({derivative(value, variables::time)})};
  for (const std::size_t dof : dofs_on(space, facets)) {
    const std::size_t unknown = dof * fields_ + condition.field;
    if (is_prescribed_[unknown]) continue;
    is_prescribed_[unknown] = true;
    prescribed_.push_back({unknown});
    boundary.points.push_back(space.points[dof]);
  }
  require_finite(values_at(boundary.value, boundary.points, start), boundary.points, start,
                 condition.value.place);
  boundaries_.push_back(std::move(boundary));
}

void DiscreteSystem::assemble_residual(double t, std::span<const double> u, std::span<double> f) {
  std::ranges::fill(f, 0.0);
  for (Part& part : parts_) part.assembler.vector(part.residual, t, u, f);
}

void DiscreteSystem::assemble_jacobian(double t, std::span<const double> u) {
  jacobian_.coeffs().setZero();
  for (Part& part : parts_) part.assembler.matrix(part.derivative, t, u, jacobian_);
}

void DiscreteSystem::rhs(double t, std::span<const double> u, std::span<double> f) {
  if (!linear) return assemble_residual(t, u, f);
  if (steady_load_.empty()) {
    assemble_residual(t, jacobian_u_, f);
  } else {
    std::ranges::copy(steady_load_, f.begin());
  }
  as_mutable_vector(f).noalias() += jacobian_ * as_vector(u);
}

void DiscreteSystem::mass(std::span<const double> v, std::span<double> out) const {
  as_mutable_vector(out).noalias() = mass_ * as_vector(v);
}

const std::vector<Prescribed<>>& DiscreteSystem::prescribed(double t) {
  for (Boundary& boundary : boundaries_) {
    if (boundaries_known_ && !boundary.value.reads(variables::time)) continue;
    const std::vector<double> values = values_at(boundary.value, boundary.points, t);
    const std::vector<double> rates = values_at(boundary.rate, boundary.points, t);
    for (std::size_t k = 0; k < values.size(); ++k) {
      prescribed_[boundary.first + k].value = values[k];
      prescribed_[boundary.first + k].rate = rates[k];
      largest_prescribed_ = std::max(largest_prescribed_, std::abs(values[k]));
    }
  }
  boundaries_known_ = true;
  return prescribed_;
}

const SparseMatrix<>& DiscreteSystem::jacobian(double t, std::span<const double> u) {
  if (!linear && (t != jacobian_t_ || !std::ranges::equal(u, jacobian_u_))) {
    assemble_jacobian(t, u);
    // Newton needs only an approximation, and sqrt(u) has no slope at 0.
    jacobian_.coeffs() = jacobian_.coeffs().isFinite().select(jacobian_.coeffs(), 0.0);
    jacobian_t_ = t;
    jacobian_u_.assign(u.begin(), u.end());
  }
  return jacobian_;
}

template <class Scalar>
void DiscreteSystem::constrain_and_factor(SparseMatrix<Scalar>& matrix,
                                          SparseLu<Scalar>& lu) const {
  const Eigen::Index stages = matrix.rows() / mass_.rows();
  const auto is_fixed = [&](Eigen::Index k) {
    return is_prescribed_[static_cast<std::size_t>(k / stages)];
  };
  matrix.prune([&](Eigen::Index i, Eigen::Index j, const Scalar&) {
    return i == j || (!is_fixed(i) && !is_fixed(j));
  });
  for (Eigen::Index k = 0; k < matrix.rows(); ++k) {
    if (is_fixed(k)) matrix.coeffRef(k, k) = 1;
  }
  if (!lu.factor(matrix)) {
    throw detail::Breakdown(
        "the matrix M - gamma J is singular, as a growth rate of the equation meets a pole of the "
        "scheme; try a smaller step");
  }
}

template <class Scalar>
void DiscreteSystem::Factors<Scalar>::update(Scalar gamma, double t, std::span<const double> u) {
  SparseMatrix<Scalar> matrix = system_->mass_.template cast<Scalar>();
  if (gamma != 0.0) matrix.coeffs() -= gamma * system_->jacobian(t, u).coeffs();
  system_->constrain_and_factor(matrix, *lu_);
}

template class DiscreteSystem::Factors<double>;
template class DiscreteSystem::Factors<std::complex<double>>;

std::unique_ptr<SparseLu<double>> DiscreteSystem::factor_coupled(const Eigen::MatrixXd& gammas,
                                                                 double t,
                                                                 std::span<const double> u) {
  const SparseMatrix<>& slopes = jacobian(t, u);
  const Eigen::Index s = gammas.rows();
  SparseMatrix<> matrix(s * mass_.rows(), s * mass_.rows());
  matrix.reserve(s * s * mass_.nonZeros());
  for (Eigen::Index row = 0; row < matrix.rows(); ++row) {
    matrix.startVec(row);
    for (int k = mass_.outerIndexPtr()[row / s]; k < mass_.outerIndexPtr()[row / s + 1]; ++k) {
      for (Eigen::Index j = 0; j < s; ++j) {
        matrix.insertBack(row, mass_.innerIndexPtr()[k] * s + j) =
            (row % s == j ? mass_.valuePtr()[k] : 0) - gammas(row % s, j) * slopes.valuePtr()[k];
      }
    }
  }
  matrix.finalize();
  auto lu = solver_.real();
  constrain_and_factor(matrix, *lu);
  return lu;
}

}  // namespace stagecraft::runtime
