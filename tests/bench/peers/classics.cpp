// Three small stiff problems. The peers get exact Jacobians; the stepper takes differences.
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sundials/sundials_context.h>
#include <sunlinsol/sunlinsol_dense.h>

#include <stagecraft/schemes/radau_iia_3.hpp>
#include <stagecraft/schemes/radau_iia_4.hpp>
#include <stagecraft/schemes/radau_iia_5.hpp>
#include <stagecraft/schemes/radau_iia_6.hpp>
#include <stagecraft/stepper.hpp>

#include "../../stepper/stiff_classics.hpp"
#include "races.hpp"
#include "rosenbrock.hpp"

namespace bench {
namespace {

// Each gives its Jacobian by rows.
std::array<double, 4> slopes_of(classics::VanDerPol /*problem*/, const double* y) {
  return {0, 1, -1e6 * (2 * y[0] * y[1] + 1), 1e6 * (1 - y[0] * y[0])};
}

std::array<double, 9> slopes_of(classics::Robertson /*problem*/, const double* y) {
  return {-0.04,       1e4 * y[2], 1e4 * y[1], 0.04, -1e4 * y[2] - 6e7 * y[1],
          -1e4 * y[1], 0,          6e7 * y[1], 0};
}

std::array<double, 64> slopes_of(classics::Hires /*problem*/, const double* y) {
  const double a = 280 * y[7];
  const double b = 280 * y[5];
  return {-1.71, 0.43,  8.32,   0,     0,      0,         0,     0,   //
          1.71,  -8.75, 0,      0,     0,      0,         0,     0,   //
          0,     0,     -10.03, 0.43,  0.035,  0,         0,     0,   //
          0,     8.32,  1.71,   -1.12, 0,      0,         0,     0,   //
          0,     0,     0,      0,     -1.745, 0.43,      0.43,  0,   //
          0,     0,     0,      0.69,  1.71,   -a - 0.43, 0.69,  -b,  //
          0,     0,     0,      0,     0,      a,         -1.81, b,   //
          0,     0,     0,      0,     0,      -a,        1.81,  -b};
}

template <class P, class Scheme>
void by_kernels(std::vector<double>& y, double tol) {
  P system;
  stagecraft::Stepper<Scheme, P>(system).integrate(0, P::end, y,
                                                   {.rtol = tol, .atol = tol * P::atol_share});
}

template <class P>
void by_cvode(std::vector<double>& y, double tol) {
  constexpr std::size_t n = P::size();
  sundials::Context context;
  N_Vector u = N_VMake_Serial(n, y.data(), context);
  SUNMatrix matrix = SUNDenseMatrix(n, n, context);
  void* const memory = CVodeCreate(CV_BDF, context);
  const auto rhs = [](double t, N_Vector v, N_Vector f, void*) {
    P::rhs(t, {NV_DATA_S(v), n}, {NV_DATA_S(f), n});
    return 0;
  };
  const auto jacobian = [](double, N_Vector v, N_Vector, SUNMatrix out, void*, N_Vector, N_Vector,
                           N_Vector) {
    const auto slopes = slopes_of(P{}, NV_DATA_S(v));
    for (std::size_t k = 0; k < n * n; ++k) SM_ELEMENT_D(out, k / n, k % n) = slopes[k];
    return 0;
  };
  double t = 0;
  for (const int flag :
       {CVodeInit(memory, rhs, 0, u), CVodeSStolerances(memory, tol, tol * P::atol_share),
        CVodeSetMaxNumSteps(memory, -1),
        CVodeSetLinearSolver(memory, SUNLinSol_Dense(u, matrix, context), matrix),
        CVodeSetJacFn(memory, jacobian), CVode(memory, P::end, u, &t, CV_NORMAL)}) {
    if (flag < 0) throw std::runtime_error("CVODE failed with flag " + std::to_string(flag));
  }
}

template <class P>
void by_rosenbrock(std::vector<double>& y, double tol) {
  rosenbrock4(
      {[](const double* v, double* f) {
         P::rhs(0, {v, P::size()}, {f, P::size()});
       },
       [](const double* v, double* out) { std::ranges::copy(slopes_of(P{}, v), out); }, P::end},
      y, tol, tol * P::atol_share);
}

template <class P>
Race race_on() {
  const auto contender = [](const std::string& name, double order, double first,
                            void (*integrate)(std::vector<double>&, double)) {
    return Contender{name, order, true, std::pow(first, -1 / order), [=](double tol, double) {
                       Solution best{{}, 1e9};
                       for (int repeat = 0; repeat < 10; ++repeat) {
                         best.u.assign(P::initial.begin(), P::initial.end());
                         const double began = now();
                         integrate(best.u, tol);
                         best.seconds = std::min(best.seconds, now() - began);
                       }
                       return best;
                     }};
  };
  namespace schemes = stagecraft::schemes;
  std::string id = P::name;
  std::ranges::transform(
      id, id.begin(), [](char c) { return c == ' ' ? '-' : static_cast<char>(std::tolower(c)); });
  return {id,
          P::name,
          {1e-8},
          classics::mixed_error<P>,
          {{"stagecraft, 1 thread",
            Side::ours,
            {contender("radau-iia-5", 6, 1e-6, by_kernels<P, schemes::radau_iia_5>),
             contender("radau-iia-4", 5, 1e-6, by_kernels<P, schemes::radau_iia_4>),
             contender("radau-iia-6", 7, 1e-6, by_kernels<P, schemes::radau_iia_6>),
             contender("radau-iia-3", 4, 1e-6, by_kernels<P, schemes::radau_iia_3>)}},
           {"CVODE", Side::peer, {contender("BDF, dense", 6, 1e-9, by_cvode<P>)}},
           {"Odeint", Side::peer, {contender("rosenbrock4", 4, 1e-8, by_rosenbrock<P>)}}}};
}

}  // namespace

Race classic_race(int which) {
  return std::array{race_on<classics::VanDerPol>, race_on<classics::Robertson>,
                    race_on<classics::Hires>}
      .at(static_cast<std::size_t>(which))();
}

}  // namespace bench
