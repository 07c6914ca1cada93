#include <Eigen/SparseCholesky>
#include <boost/numeric/odeint/stepper/runge_kutta4.hpp>

#include "solvers.hpp"

namespace bench {

Solution rk4(const Semidiscrete& problem, int steps) {
  Solution solution{problem.initial};
  Eigen::VectorXd f(problem.mass.rows());
  const double began = now();
  const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> mass(problem.mass);
  const auto rate = [&](const std::vector<double>& u, std::vector<double>& out, double /*t*/) {
    problem.rhs(u.data(), f.data());
    stagecraft::runtime::as_mutable_vector(out) = mass.solve(f);
  };
  boost::numeric::odeint::runge_kutta4<std::vector<double>> stepper;
  for (int k = 0; k < steps && std::abs(solution.u[problem.size() / 2]) < 10; ++k)
    stepper.do_step(rate, solution.u, 0.0, problem.end / steps);
  solution.seconds = now() - began;
  return solution;
}

}  // namespace bench
