#pragma once
#include <vector>

namespace bench {

struct SmallProblem {
  void (*rhs)(const double* y, double* f);
  void (*jacobian)(const double* y, double* by_rows);
  double end;
};

/// Boost.Odeint's. It is compiled as C++17, because uBLAS 1.74 does not compile as C++20.
void rosenbrock4(const SmallProblem& problem, std::vector<double>& y, double rtol, double atol);

}  // namespace bench
