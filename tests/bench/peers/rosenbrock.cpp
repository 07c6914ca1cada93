#include "rosenbrock.hpp"

#include <boost/numeric/odeint/integrate/integrate_adaptive.hpp>
#include <boost/numeric/odeint/stepper/rosenbrock4_controller.hpp>

namespace bench {

void rosenbrock4(const SmallProblem& problem, std::vector<double>& y, double rtol, double atol) {
  namespace odeint = boost::numeric::odeint;
  using Stepper = odeint::rosenbrock4<double>;
  using State = Stepper::state_type;
  State u(y.size());
  std::copy(y.begin(), y.end(), u.begin());
  const auto rhs = [&](const State& v, State& f, double /*t*/) { problem.rhs(&v[0], &f[0]); };
  const auto jacobian = [&](const State& v, Stepper::matrix_type& out, double /*t*/,
                            State& by_time) {
    problem.jacobian(&v[0], &out(0, 0));
    by_time.clear();
  };
  odeint::integrate_adaptive(odeint::rosenbrock4_controller<Stepper>(atol, rtol),
                             std::pair(rhs, jacobian), u, 0.0, problem.end, 1e-6);
  std::copy(u.begin(), u.end(), y.begin());
}

}  // namespace bench
