// The heat equation in deal.II, by Crank-Nicolson and by Radau IIA. Both use the program's own
// conjugate gradients. What the move to Radau IIA adds lies between the two rules.
#include <deal.II/base/function_lib.h>
#include <deal.II/dofs/dof_handler.h>
#include <deal.II/dofs/dof_tools.h>
#include <deal.II/fe/fe_q.h>
#include <deal.II/grid/grid_generator.h>
#include <deal.II/grid/tria.h>
#include <deal.II/lac/dynamic_sparsity_pattern.h>
#include <deal.II/lac/precondition.h>
#include <deal.II/lac/solver_cg.h>
#include <deal.II/lac/sparse_matrix.h>
#include <deal.II/numerics/matrix_tools.h>
#include <deal.II/numerics/vector_tools.h>

#include <cstdio>

using Vector = dealii::Vector<double>;

/// M u' = -K u, in a disc with insulated sides.
struct Heat {
  dealii::Triangulation<2> mesh;
  dealii::FE_Q<2> element{2};
  dealii::DoFHandler<2> dofs{mesh};
  dealii::SparsityPattern pattern;
  dealii::SparseMatrix<double> mass, stiffness;
  Vector initial;

  Heat() {
    dealii::GridGenerator::hyper_ball(mesh);
    mesh.refine_global(2);
    dofs.distribute_dofs(element);
    dealii::DynamicSparsityPattern couplings(dofs.n_dofs());
    dealii::DoFTools::make_sparsity_pattern(dofs, couplings);
    pattern.copy_from(couplings);
    mass.reinit(pattern);
    stiffness.reinit(pattern);
    dealii::MatrixCreator::create_mass_matrix(dofs, dealii::QGauss<2>(3), mass);
    dealii::MatrixCreator::create_laplace_matrix(dofs, dealii::QGauss<2>(3), stiffness);
    initial.reinit(dofs.n_dofs());
    dealii::VectorTools::interpolate(dofs, dealii::Functions::CosineFunction<2>(), initial);
    for (int k = 0; k < 8; ++k) initial = solve(0.01, times(mass, initial));  // a smooth start
  }

  static Vector times(const dealii::SparseMatrix<double>& matrix, const Vector& v) {
    Vector product(v.size());
    matrix.vmult(product, v);
    return product;
  }

  /// (M + gamma K)^-1 load
  [[nodiscard]] Vector solve(double gamma, const Vector& load) const {
    dealii::SparseMatrix<double> matrix(pattern);
    matrix.copy_from(mass);
    matrix.add(gamma, stiffness);
    dealii::PreconditionSSOR<> ssor;
    ssor.initialize(matrix);
    dealii::SolverControl control(1000, 1e-13 * load.l2_norm());
    Vector solution(load.size());
    dealii::SolverCG<Vector>(control).solve(matrix, solution, load, ssor);
    return solution;
  }
};

Vector crank_nicolson(const Heat& heat, double end, int steps) {
  Vector u = heat.initial;
  const double dt = end / steps;
  for (int k = 0; k < steps; ++k) u.add(-dt, heat.solve(dt / 2, Heat::times(heat.stiffness, u)));
  return u;
}

// ------------------------------------------------------------------------------------------------
#include <stagecraft/schemes/radau_iia_3.hpp>
#include <stagecraft/stepper.hpp>

struct System {
  using In = std::span<const double>;
  using Out = std::span<double>;
  static constexpr bool linear = true;
  const Heat& heat;

  static Vector copy(In v) { return {v.data(), v.data() + v.size()}; }
  static void store(const Vector& v, Out out) { std::copy(v.begin(), v.end(), out.begin()); }
  [[nodiscard]] std::size_t size() const { return heat.initial.size(); }
  void rhs(double, In u, Out f) const { store(Heat::times(heat.stiffness, copy(u) *= -1), f); }
  void mass(In v, Out out) const { store(Heat::times(heat.mass, copy(v)), out); }
  [[nodiscard]] auto factor(double gamma, double, In) const {
    return [this, gamma](Out r) { store(heat.solve(gamma, copy(r)), r); };
  }
};

Vector radau(const Heat& heat, double end, int steps) {
  Vector u = heat.initial;
  System system{heat};
  stagecraft::Stepper<stagecraft::schemes::radau_iia_3, System> stepper(system);
  stepper.integrate(0, end, {u.begin(), u.size()}, {.dt = end / steps});
  return u;
}
// ------------------------------------------------------------------------------------------------

int main() {
  const Heat heat;
  // Richardson's extrapolation of the old scheme, so that the new one is not its own judge.
  Vector reference = crank_nicolson(heat, 0.2, 1000);
  reference.sadd(4.0 / 3, -1.0 / 3, crank_nicolson(heat, 0.2, 500));
  for (const int steps : {4, 8, 16}) {
    std::printf("dt %g, Crank-Nicolson %.3e, Radau IIA %.3e\n", 0.2 / steps,
                (crank_nicolson(heat, 0.2, steps) -= reference).linfty_norm(),
                (radau(heat, 0.2, steps) -= reference).linfty_norm());
  }
}
