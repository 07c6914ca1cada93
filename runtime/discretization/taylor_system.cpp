#include "runtime/discretization/taylor_system.hpp"

#include "input/input_error.hpp"
#include "runtime/discretization/coupled_solver.hpp"
#include "runtime/discretization/splitting.hpp"
#include "runtime/discretization/weak_forms.hpp"
#include "runtime/solvers/dense.hpp"

namespace stagecraft::runtime {
namespace {

bool is_treated(const Problem& problem) {
  return !problem.discontinuous && is_conservation_law(problem);
}

std::optional<TaylorForms> midpoint_forms_for(const Problem& problem, detail::Treatment treatment) {
  if (treatment != detail::Treatment::midpoint_flux || !is_treated(problem) || problem.degree > 1)
    return std::nullopt;
  std::optional<TaylorForms> forms = midpoint_flux_forms(problem);
  if (!forms) {
    input::refuse(
        "{}: this scheme needs the flux itself, and finds it only for a polynomial velocity; give "
        "`flux` in its place, or use 3tg",
        problem.fields[0].velocity[0].place);
  }
  return forms;
}

/// Cell by cell: their unknowns follow one another.
SparseMatrix<> inverse_by_cells(const SparseMatrix<>& mass, const Space& space,
                                std::size_t fields) {
  std::vector<Eigen::Triplet<double>> entries;
  int first = 0;
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    const auto n = static_cast<int>(space.blocks[b].element.size() * fields);
    for (std::size_t cell = 0; cell < space.mesh.blocks[b].size(); ++cell, first += n) {
      const Eigen::MatrixXd inverse = inverse_of(mass.block(first, first, n, n));
      for (int k = 0; k < n * n; ++k)
        entries.emplace_back(first + k / n, first + k % n, inverse(k / n, k % n));
    }
  }
  SparseMatrix<> result(mass.rows(), mass.cols());
  result.setFromTriplets(entries.begin(), entries.end());
  return result;
}

}  // namespace

TaylorSystem::TaylorSystem(const Problem& problem, const Setup& setup, detail::Treatment treatment)
    : TaylorSystem(problem, setup,
                   treatment == detail::Treatment::linearized && is_treated(problem),
                   midpoint_forms_for(problem, treatment)) {}

TaylorSystem::TaylorSystem(const Problem& problem, const Setup& setup, bool linearizes,
                           const std::optional<TaylorForms>& midpoint)
    : DiscreteSystem(midpoint ? with_terms(problem, Terms{.convection = true}.others()) : problem,
                     setup),
      linear(DiscreteSystem::linear || linearizes),
      linearizes_(linearizes),
      at_midpoint_(midpoint.has_value()),
      cells_(setup.space, problem.fields.size(), midpoint ? 1 : quadrature_degree(problem)),
      sides_(setup.space, problem.fields.size(), quadrature_degree(problem),
             setup.space.mesh.boundaries.at("all")) {
  if (problem.discontinuous) {
    inverse_mass_ = inverse_by_cells(mass_matrix(), setup.space, problem.fields.size());
  } else if (midpoint) {
    forms_ = *midpoint;
  } else {
    forms_ = linearizes ? linearized_second_forms(problem) : second_derivative_forms(problem);
    derivatives_ = {linearized(forms_.cells, problem.fields.size()),
                    linearized(forms_.sides, problem.fields.size())};
  }
}

bool TaylorSystem::begin_step(const detail::Interval<double>& step, std::span<const double> u) {
  DiscreteSystem::begin_step(step, u);
  if (linearizes_) frozen_.assign(u.begin(), u.end());
  return linearizes_;
}

void TaylorSystem::add(TaylorForms& forms, double t, std::span<const double> u,
                       std::span<double> out) {
  const Instant at{t, u, frozen_, step().t, step().dt};
  sharing().drop_copies(out);
  cells_.vector(forms.cells, at, out);
  if (!all_sides_are_prescribed()) sides_.vector(forms.sides, at, out);
  sharing().add(out);
}

void TaylorSystem::rhs(double t, std::span<const double> u, std::span<double> f) {
  DiscreteSystem::rhs(t, u, f);
  if (at_midpoint_) add(forms_, t, u, f);
}

void TaylorSystem::second_derivative(double t, std::span<const double> u, std::span<double> g) {
  std::ranges::fill(g, 0.0);
  if (inverse_mass_.size() == 0) {
    if (!at_midpoint_) add(forms_, t, u, g);
    return;
  }
  rhs(t, u, g);
  as_mutable_vector(g) = jacobian(t, u) * (inverse_mass_ * as_vector(g)).eval();
  add_time_derivative(t, u, g);
}

SparseMatrix<> TaylorSystem::second_jacobian(double t, std::span<const double> u) {
  if (inverse_mass_.size() > 0)
    return jacobian(t, u) * SparseMatrix<>(inverse_mass_ * jacobian(t, u));
  SparseMatrix<> result = mass_matrix();
  result.coeffs().setZero();
  const Instant at{t, u, frozen_, step().t, step().dt};
  cells_.matrix(derivatives_.cells, at, result);
  sides_.matrix(derivatives_.sides, at, result);
  drop_infinite_entries(result);
  return result;
}

std::function<void(std::span<double>)> TaylorSystem::factor_stages(
    const detail::StageSystem<double>& stages, double t, std::span<const double> u) {
  const SparseMatrix<> second = second_jacobian(t, u);
  const Eigen::MatrixXd first = to_matrix(stages.first);
  // The sums give all three one pattern.
  const SparseMatrix<> mass = mass_matrix() + 0 * second;
  const SparseMatrix<> slopes =
      first.isZero(0) ? mass : SparseMatrix<>(jacobian(t, u) + 0 * second);
  SparseMatrix<> matrix = kronecker_sum(
      {{&mass, to_matrix(stages.mass)}, {&slopes, -first}, {&second, -to_matrix(stages.second)}});
  const std::shared_ptr<SparseLu<double>> lu = solver().real();
  constrain_and_factor(matrix, *lu);
  return [lu, s = first.rows(), by_unknown = Eigen::MatrixXd()](std::span<double> r) mutable {
    solve_by_stage(*lu, r, s, by_unknown);
  };
}

}  // namespace stagecraft::runtime
