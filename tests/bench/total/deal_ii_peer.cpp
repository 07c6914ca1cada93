// deal.II's matrix-free operators on the rotating Gaussian: Gauss-Lobatto collocation, so that the
// mass is diagonal, and RK4. Each line of input is a run; see race.py.
#include <deal.II/base/quadrature_lib.h>
#include <deal.II/dofs/dof_tools.h>
#include <deal.II/fe/fe_q.h>
#include <deal.II/fe/mapping_q1.h>
#include <deal.II/grid/grid_generator.h>
#include <deal.II/lac/la_parallel_vector.h>
#include <deal.II/matrix_free/fe_evaluation.h>
#include <deal.II/matrix_free/matrix_free.h>
#include <sys/resource.h>

#include <ctime>
#include <iostream>
#include <map>

namespace {

using Vector = dealii::LinearAlgebra::distributed::Vector<double>;
using Lanes = dealii::VectorizedArray<double>;
constexpr double nu = 1e-4;
constexpr double end_time = 2 * dealii::numbers::PI;

double exact(const dealii::Point<2>& x, double t) {
  const double variance = 0.08 * 0.08 + 2 * nu * t;
  const dealii::Point<2> centre(0.4 * std::cos(t), 0.4 * std::sin(t));
  return 0.08 * 0.08 / variance * std::exp(-x.distance_square(centre) / (2 * variance));
}

template <int degree>
class Rotation {
 public:
  explicit Rotation(unsigned cells) {
    dealii::GridGenerator::subdivided_hyper_cube(mesh_, cells, -1, 1);
    dofs_.distribute_dofs(dealii::FE_Q<2>(degree));
    dealii::AffineConstraints<double> none;
    none.close();
    dealii::MatrixFree<2>::AdditionalData settings;
    settings.tasks_parallel_scheme = dealii::MatrixFree<2>::AdditionalData::none;
    settings.mapping_update_flags |= dealii::update_quadrature_points;
    cells_.reinit(mapping_, dofs_, none, dealii::QGaussLobatto<1>(degree + 1), settings);
    cells_.initialize_dof_vector(inverse_mass_);
    dealii::FEEvaluation<2, degree> cell(cells_);
    for (unsigned batch = 0; batch < cells_.n_cell_batches(); ++batch) {
      cell.reinit(batch);
      for (unsigned q = 0; q < cell.n_q_points; ++q) {
        velocities_.push_back(dealii::cross_product_2d(cell.quadrature_point(q)) * -1.0);
        cell.submit_value(Lanes(1), q);
      }
      cell.integrate_scatter(dealii::EvaluationFlags::values, inverse_mass_);
    }
    for (double& mass : inverse_mass_) mass = 1 / mass;
    for (const auto dof : dealii::DoFTools::extract_boundary_dofs(dofs_)) inverse_mass_[dof] = 0;
  }

  /// The largest nodal error at the end.
  double run(unsigned steps) const {
    std::vector<dealii::Point<2>> points(dofs_.n_dofs());
    dealii::DoFTools::map_dofs_to_support_points(mapping_, dofs_, points);
    Vector u(dofs_.n_dofs());
    for (unsigned k = 0; k < points.size(); ++k) u[k] = exact(points[k], 0);
    Vector stage = u;
    Vector sum = u;
    Vector load(dofs_.n_dofs());
    const double dt = end_time / steps;
    for (unsigned step = 0; step < steps && (step % 32 > 0 || u.linfty_norm() < 10); ++step) {
      for (const auto& [weight, next] :
           {std::pair{1.0 / 6, 0.5}, {1.0 / 3, 0.5}, {1.0 / 3, 1.0}, {1.0 / 6, 0.0}}) {
        add_load(stage, load);
        update(load, weight * dt, next * dt, u, sum, stage);
      }
    }
    double error = 0;
    for (unsigned k = 0; k < points.size(); ++k)
      error = std::max(std::abs(u[k] - exact(points[k], end_time)), error);
    return std::isfinite(u.l1_norm()) ? error : INFINITY;
  }

 private:
  void add_load(const Vector& u, Vector& load) const {
    const auto flags = dealii::EvaluationFlags::values | dealii::EvaluationFlags::gradients;
    dealii::FEEvaluation<2, degree> cell(cells_);
    const auto* velocity = velocities_.begin();
    for (unsigned batch = 0; batch < cells_.n_cell_batches(); ++batch) {
      cell.reinit(batch);
      cell.gather_evaluate(u, dealii::EvaluationFlags::gradients);
      for (unsigned q = 0; q < cell.n_q_points; ++q) {
        const auto gradient = cell.get_gradient(q);
        cell.submit_value(-(*velocity++ * gradient), q);
        cell.submit_gradient(-nu * gradient, q);
      }
      cell.integrate_scatter(flags, load);
    }
  }

  /// All of a stage's vector work in one pass, which also clears the load.
  void update(Vector& load, double weight, double next, Vector& u, Vector& sum,
              Vector& stage) const {
    double* __restrict const loads = load.begin();
    double* __restrict const starts = u.begin();
    double* __restrict const sums = sum.begin();
    double* __restrict const stages = stage.begin();
    const double* __restrict const inverses = inverse_mass_.begin();
    for (std::size_t k = 0, n = u.size(); k < n; ++k) {
      const double slope = inverses[k] * loads[k];
      loads[k] = 0;
      sums[k] += weight * slope;
      if (next == 0) starts[k] = sums[k];
      stages[k] = starts[k] + next * slope;
    }
  }

  dealii::Triangulation<2> mesh_;
  dealii::DoFHandler<2> dofs_{mesh_};
  dealii::MappingQ1<2> mapping_;
  dealii::MatrixFree<2> cells_;
  dealii::AlignedVector<dealii::Tensor<1, 2, Lanes>> velocities_;
  Vector inverse_mass_;
};

template <int degree>
double error_of(unsigned cells, unsigned steps) {
  return Rotation<degree>(cells).run(steps);
}

double peak_megabytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

}  // namespace

int main(int argc, char** argv) {
  const dealii::Utilities::MPI::MPI_InitFinalize mpi(argc, argv, 1);
  const std::map<int, double (*)(unsigned, unsigned)> degrees{{6, error_of<6>},
                                                              {8, error_of<8>},
                                                              {10, error_of<10>},
                                                              {12, error_of<12>},
                                                              {15, error_of<15>}};
  const double empty = peak_megabytes();
  std::string word;
  int degree = 0;
  unsigned cells = 0;
  unsigned steps = 0;
  while (std::cin >> word >> word >> degree >> cells >> steps >> word) {
    const std::clock_t started = std::clock();
    const double error = degrees.at(degree)(cells, steps);
    const double seconds = static_cast<double>(std::clock() - started) / CLOCKS_PER_SEC;
    std::cout << "result " << error << ' ' << seconds << ' ' << peak_megabytes() - empty
              << std::endl;
  }
}
