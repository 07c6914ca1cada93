#include "runtime/discretization/discrete_system.hpp"

#include <cstring>

#include <stagecraft/detail/system/operations.hpp>

#include "runtime/discretization/cell_factors.hpp"
#include "runtime/discretization/data_checks.hpp"
#include "runtime/discretization/face_forms.hpp"
#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"
#include "runtime/fem/pattern.hpp"

namespace stagecraft::runtime {
namespace {

bool depends_on_time(const Form& form) { return form.coefficients.reads(variables::time); }

std::function<std::string(std::size_t)> entry_namer(const Problem& problem, const Space& space) {
  std::vector<std::string> names(problem.fields.size());
  std::ranges::transform(problem.fields, names.begin(), &Field::name);
  return [names, &space](std::size_t k) {
    return names[k % names.size()] + " at " +
           point_text(space.points[k / names.size()], space.mesh.dimension);
  };
}

/// Within Newton's iteration, a solve may leave this relative residual.
constexpr double newton_residual = 1e-4;

/// Going back from modes to stages multiplies a solve's error, by about the root of the condition.
double linear_residual(const TimeSettings& time, double condition) {
  const double in_stages = time.is_adaptive() ? time.rtol / 100 : time.newton_tol;
  return std::min(in_stages / (4 * std::sqrt(condition)), newton_residual);
}

std::optional<detail::Spread> spread_of(const Space& space, std::size_t fields) {
  const Ranks ranks = space.mesh.ranks;
  if (!ranks.is_spread()) return std::nullopt;
  const Sharing& sharing = space.sharing;
  return detail::Spread{
      sharing.whole_size * fields, [=](std::span<double> values) { ranks.sum(values); },
      [=](std::span<double> values) { ranks.largest(values); },
      std::bind_front(&Sharing::own_dot, &sharing),
      [&sharing, fields](std::size_t k) {
        return static_cast<std::size_t>(sharing.names[k / fields % sharing.names.size()]) * fields +
               k % fields;
      }};
}

}  // namespace

DiscreteSystem::DiscreteSystem(const Problem& problem, const Setup& setup, Solves solves,
                               double condition)
    : space_(setup.space),
      fields_(problem.fields.size()),
      size_(setup.space.size() * fields_),
      sharing_(setup.space.sharing),
      spread_(spread_of(setup.space, fields_)),
      solver_(setup.solver),
      solves_(solves),
      dirichlet_(setup.dirichlet),
      notes_(setup.notes),
      span_(problem.time.is_steady ? Range{}.high : problem.time.end - problem.time.start),
      entry_name_(entry_namer(problem, setup.space)),
      has_varying_mass_(!problem.has_plain_capacities()),
      weak_dirichlet_(problem.discontinuous),
      real_arithmetic_(problem.time.real_arithmetic),
      threads_(setup.space.mesh.dimension == 1 && setup.space.size() < 20000 ? 1 : setup.threads),
      iterates_(problem.time.solver == SolverKind::iterative ||
                (problem.time.solver == SolverKind::automatic && problem.dimension() == 3)),
      linear_residual_(linear_residual(problem.time, condition)) {
  const Space& space = setup.space;
  Assembler cells(space, fields_, quadrature_degree(problem));
  Form products = capacity_form(problem.fields);
  const bool is_by_cells = CellSystem::suits(problem, setup);
  if (is_by_cells) {
    mass_part_ = Part{cells, Form(), products};
  } else {
    assemble_mass(cells, products);
  }
  has_constraints_ = has_algebraic_unknowns(problem, space);
  add_part(std::move(cells), cell_form(problem.fields));
  if (problem.discontinuous)
    add_part({space, fields_, quadrature_degree(problem), space.faces}, face_form(problem));
  add_boundaries(problem, space);
  for (const PointSource& source : problem.point_sources)
    add_part(source_assembler(source, space, fields_),
             Form({{source.rate.value, {source.field, 0}}}));

  linear = std::ranges::all_of(parts_, [](const Part& part) {
    return !depends_on_time(part.derivative) &&
           std::ranges::all_of(part.residual.terms, [](const Term& term) {
             return is_affine(term.coefficient, variables::of_fields);
           });
  });
  if (linear) {
    zero_.assign(size(), 0.0);
    if (std::ranges::none_of(parts_, depends_on_time, &Part::residual)) {
      steady_load_.resize(size());
      assemble_residual(0, zero_, steady_load_);
    }
  }
  if (is_by_cells) {
    add_cell_system(problem, setup);
  } else {
    assemble_matrices(problem);
  }
}

void DiscreteSystem::add_cell_system(const Problem& problem, const Setup& setup) {
  std::vector<CellSystem::Integral> slopes;
  for (const Part& part : parts_) {
    for (const TensorCells& cells : part.assembler.tensor_cells()) {
      if (!part.derivative.terms.empty()) slopes.push_back({cells, part.derivative});
    }
  }
  by_cells_ = std::make_shared<CellSystem>(problem, setup, mass_part_.value().assembler,
                                           std::move(slopes), linear);
  if (linear && fields_ > 1) likenesses(0, zero_);
}

void DiscreteSystem::assemble_matrices(const Problem& problem) {
  times_mass_ = MatrixProduct(mass_);
  if (linear) jacobian(0, zero_);
  if (linear && problem.has_supg()) linear_part_ = jacobian_;
  if (linear) times_jacobian_ = MatrixProduct(linear_part_.size() > 0 ? linear_part_ : jacobian_);
  if (problem.stabilization == Stabilization::none) return;
  stabilizer_ = std::make_unique<Stabilizer>(problem, space_, mass_, solver_);
  inexact = stabilizer_->recovers_diffusion();
  if (problem.has_supg()) galerkin_mass_ = mass_.coeffs();
}

void DiscreteSystem::assemble_mass(Assembler& cells, Form& products) const {
  matrix_pattern(space_, fields_).swap(mass_);
  cells.matrix(products, {}, mass_);
}

const SparseMatrix<>& DiscreteSystem::mass_matrix() const {
  const std::scoped_lock lock(mass_mutex_);
  if (mass_part_) {
    assemble_mass(mass_part_->assembler, mass_part_->derivative);
    mass_part_.reset();
  }
  return mass_;
}

void DiscreteSystem::add_part(Assembler assembler, const Form& residual) {
  // On a face, the neighbour's fields are unknowns too.
  if (!residual.terms.empty())
    parts_.push_back({std::move(assembler), residual, linearized(residual, 2 * fields_)});
}

void DiscreteSystem::add_boundaries(const Problem& problem, const Space& space) {
  const std::vector<Facet>& outer = space.mesh.boundaries.at("all");
  all_prescribed_ =
      !weak_dirichlet_ && std::ranges::all_of(dofs_on(space, outer), [&](std::size_t dof) {
        for (std::size_t f = 0; f < fields_; ++f) {
          if (!dirichlet_.has(dof * fields_ + f)) return false;
        }
        return true;
      });
  all_prescribed_ = !space.mesh.ranks.any(!all_prescribed_);
  if (!all_prescribed_)
    add_part({space, fields_, quadrature_degree(problem), outer}, outflow_form(problem.fields));
  const std::vector<std::vector<Facet>> governed = governed_sides(problem, space.mesh);
  for (std::size_t k = 0; k < governed.size(); ++k) {
    const BoundaryCondition& condition = problem.boundaries[k];
    if (!condition.alpha && !weak_dirichlet_) continue;
    add_part({space, fields_, quadrature_degree(problem), governed[k]},
             condition.alpha ? Form({{natural_inflow(problem.fields[condition.field], condition),
                                      {condition.field, 0}}})
                             : weak_dirichlet_form(problem, condition));
  }
}

const std::vector<Prescribed<>>& DiscreteSystem::prescribed(double t) {
  static const std::vector<Prescribed<>> none;
  const std::vector<Prescribed<>>& values = dirichlet_.at(t);  // which keeps track of their size
  return weak_dirichlet_ ? none : values;
}

void DiscreteSystem::add_time_derivative(double t, std::span<const double> u,
                                         std::span<double> out) {
  for (Part& part : parts_) {
    if (!part.rate) {
      std::vector<Term> terms = part.residual.terms;
      for (Term& term : terms) term.coefficient = derivative(term.coefficient, variables::time);
      part.rate = Form(terms);
    }
    part.assembler.vector(*part.rate, {t, u}, out);
  }
}

bool DiscreteSystem::begin_step(const detail::Interval<double>& step, std::span<const double> u) {
  step_ = step;
  ++step_serial_;
  if (!stabilizer_ || !stabilizer_->freeze(step.at(0.5), step.dt, u) || !has_supg()) return false;
  mass_.coeffs() = galerkin_mass_ + stabilizer_->tested_mass().coeffs();
  times_mass_ = MatrixProduct(mass_);
  jacobian_u_.clear();
  if (linear) assemble_jacobian(0, zero_);
  return !linear;
}

void DiscreteSystem::assemble_residual(double t, std::span<const double> u, std::span<double> f) {
  std::ranges::fill(f, 0.0);
  for (Part& part : parts_) part.assembler.vector(part.residual, {t, u}, f);
}

void DiscreteSystem::assemble_jacobian(double t, std::span<const double> u) {
  if (jacobian_.size() == 0) jacobian_ = mass_matrix();
  jacobian_.coeffs().setZero();
  for (Part& part : parts_) part.assembler.matrix(part.derivative, {t, u}, jacobian_);
  if (has_supg()) stabilizer_->add_jacobian(t, u, jacobian_);
  note_couplings(mass_, jacobian_);
}

std::pair<const SparseMatrix<>&, const SparseMatrix<>&> DiscreteSystem::likenesses(
    double t, std::span<const double> u) {
  if (!by_cells_) return {mass_, jacobian(t, u)};
  const std::scoped_lock lock(jacobian_mutex_);
  const auto& [mass, slopes] = by_cells_->sketches({t, u});
  note_couplings(mass, slopes);
  return {mass, slopes};
}

/// As one sweep of Jacobi's method gives them, for a step as long as the run.
void DiscreteSystem::note_couplings(const SparseMatrix<>& mass,
                                    const SparseMatrix<>& slopes) const {
  if (notes_ == nullptr || fields_ == 1) return;
  notes_->couplings.assign(fields_ * fields_, 0.0);
  std::array<double, variables::max_fields> sums{};
  for (int row = 0; row < slopes.rows(); ++row) {
    if (!weak_dirichlet_ && dirichlet_.has(index(row))) continue;
    std::fill_n(sums.begin(), fields_, 0.0);
    for (SparseMatrix<>::InnerIterator entry(slopes, row); entry; ++entry)
      sums[index(entry.index()) % fields_] += std::abs(entry.value());
    const std::size_t f = index(row) % fields_;
    const double inertia = std::abs(mass.coeff(row, row)) / span_ + sums[f];
    for (std::size_t g = 0; g < fields_; ++g) {
      double& coupling = notes_->couplings[f * fields_ + g];
      if (g != f && std::isfinite(sums[g] / inertia))
        coupling = std::max(coupling, sums[g] / inertia);
    }
  }
}

void DiscreteSystem::note_undefined(double t, std::span<const double> u,
                                    std::span<const double> values) const {
  if (notes_ == nullptr || std::isfinite(as_vector(values).sum()) || !as_vector(u).allFinite())
    return;
  notes_->undefined_t = t;
  notes_->undefined_u.assign(u.begin(), u.end());
}

void DiscreteSystem::rhs(double t, std::span<const double> u, std::span<double> f) {
  if (steady_load_.empty()) {
    assemble_residual(t, linear ? zero_ : u, f);
    note_undefined(t, u, f);
  } else {
    std::ranges::copy(steady_load_, f.begin());
  }
  if (linear) {
    if (multiplied_.empty() || std::memcmp(u.data(), multiplied_.data(), u.size_bytes()) != 0) {
      multiplied_.assign(u.begin(), u.end());
      product_.resize(size());
      by_cells_ ? by_cells_->times_jacobian(u, product_) : times_jacobian_(u, product_);
    }
    as_mutable_vector(f) += as_vector(product_);
  }
  if (has_supg()) stabilizer_->add_slope(t, u, f);
  sharing_.add(f);
}

void DiscreteSystem::mass(std::span<const double> v, std::span<double> out) const {
  by_cells_ ? by_cells_->times_mass(v, out) : times_mass_(v, out);
  sharing_.add(out);
}

const SparseMatrix<>& DiscreteSystem::jacobian(double t, std::span<const double> u) {
  const std::scoped_lock lock(jacobian_mutex_);
  if (linear && jacobian_.size() == 0) {
    assemble_jacobian(0, zero_);
    for (Part& part : parts_) part.assembler.forget_places();
  }
  if (!linear && (t != jacobian_t_ || !std::ranges::equal(u, jacobian_u_))) {
    assemble_jacobian(t, u);
    drop_infinite_entries(jacobian_);
    jacobian_t_ = t;
    jacobian_u_.assign(u.begin(), u.end());
  }
  return jacobian_;
}

template <class Scalar>
void DiscreteSystem::constrain_and_factor(SparseMatrix<Scalar>& matrix,
                                          SparseLu<Scalar>& lu) const {
  const auto stages = static_cast<int>(static_cast<std::size_t>(matrix.rows()) / size_);
  const Pattern pattern(matrix);
  for (const Prescribed<>& given : dirichlet_.entries()) {
    for (int k = static_cast<int>(given.index) * stages, end = k + stages;
         k < end && !weak_dirichlet_; ++k) {
      const double diagonal = sharing_.owns(given.index / fields_) ? 1 : 0;
      for (const int other : pattern.row(index(k)))
        matrix.coeffRef(k, other) = matrix.coeffRef(other, k) = other == k ? diagonal : 0;
    }
  }
  if (!lu.factor(matrix)) {
    if (has_constraints_ || has_varying_mass_) {
      throw detail::Breakdown(
          "the equations do not settle a field where its capacity is 0; give it some capacity, "
          "diffusion or reaction there");
    }
    throw detail::Breakdown(
        "the matrix M - gamma J is singular, as a growth rate of the equation meets a pole of the "
        "scheme; try a smaller step");
  }
}

double DiscreteSystem::allowed_residual(bool is_of_mass) const {
  if (solves_ == Solves::exact) return 0;
  if (is_of_mass || linear) return by_cells_ ? linear_residual_ : 0;
  return newton_residual;
}

template <class Scalar>
DiscreteSystem::Factors<Scalar>::Factors(DiscreteSystem& system)
    : system_(&system), lu_(system.solver_.make<Scalar>()) {
  if (system.by_cells_)
    by_cells_ =
        std::make_shared<CellFactors<Scalar>>(*system.by_cells_, system.solver_, system.iterates_);
}

template <class Scalar>
void DiscreteSystem::Factors<Scalar>::update(Scalar gamma, double t, std::span<const double> u) {
  if (by_cells_ && system_->fields_ > 1 && !system_->linear && gamma != 0.0)
    system_->likenesses(t, u);
  if (!by_cells_ || !by_cells_->update(gamma, {t, u}, system_->allowed_residual(gamma == 0.0))) {
    by_cells_.reset();
    factor_sparse(gamma, {t, u});
  }
}

template <class Scalar>
void DiscreteSystem::Factors<Scalar>::factor_sparse(Scalar gamma, const Instant& at) {
  const SparseMatrix<>& mass = system_->mass_matrix();
  lu_->allow_residual(system_->allowed_residual(gamma == 0.0));
  system_->factor_shifted(mass, gamma == 0.0 ? mass : system_->jacobian(at.t, at.u), gamma, *lu_);
}

template <class Scalar>
void DiscreteSystem::Factors<Scalar>::operator()(std::span<Scalar> r) {
  if (by_cells_) {
    if (by_cells_->solve(r)) return;
    const std::shared_ptr<CellFactors<Scalar>> failed = std::exchange(by_cells_, nullptr);
    factor_sparse(failed->gamma(), failed->instant());
  }
  lu_->solve(r);
}

template <class Scalar>
void DiscreteSystem::factor_shifted(const SparseMatrix<>& mass, const SparseMatrix<>& slopes,
                                    Scalar gamma, SparseLu<Scalar>& lu) {
  const auto make = [&] {
    auto matrix = std::make_unique<SparseMatrix<Scalar>>(mass.rows(), mass.cols());
    matrix->resizeNonZeros(mass.nonZeros());
    std::ranges::copy(Pattern(mass).starts, matrix->outerIndexPtr());
    std::ranges::copy(Pattern(mass).columns, matrix->innerIndexPtr());
    return matrix;
  };
  std::get<Pool<SparseMatrix<Scalar>>>(shifted_).lend(make, [&](SparseMatrix<Scalar>& matrix) {
    std::transform(mass.valuePtr(), mass.valuePtr() + mass.nonZeros(), slopes.valuePtr(),
                   matrix.valuePtr(), [=](double m, double j) { return m - gamma * j; });
    constrain_and_factor(matrix, lu);
  });
}

template class DiscreteSystem::Factors<double>;
template class DiscreteSystem::Factors<std::complex<double>>;

template void DiscreteSystem::factor_shifted(const SparseMatrix<>&, const SparseMatrix<>&, double,
                                             SparseLu<double>&);
template void DiscreteSystem::factor_shifted(const SparseMatrix<>&, const SparseMatrix<>&,
                                             std::complex<double>, SparseLu<std::complex<double>>&);
template void DiscreteSystem::constrain_and_factor(SparseMatrix<>&, SparseLu<double>&) const;
template void DiscreteSystem::constrain_and_factor(SparseMatrix<std::complex<double>>&,
                                                   SparseLu<std::complex<double>>&) const;

}  // namespace stagecraft::runtime
