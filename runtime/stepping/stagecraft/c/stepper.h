/* Integrates M u' = f(t, u) from C. Each scheme's own header declares the function that makes a
 * stepper. The members and the options mean what they do in C++. */
#ifndef STAGECRAFT_C_STEPPER_H
#define STAGECRAFT_C_STEPPER_H
/* NOLINTBEGIN(modernize-*) */
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Only size and rhs are required; leave the rest 0. A callback returns 0, or else the call fails.
 */
typedef struct stagecraft_system {
  size_t size;
  void* data; /* passed to every callback */
  int (*rhs)(void* data, double t, const double* u, double* f);
  int (*mass)(void* data, const double* v, double* out);
  /* Factors M - (gamma + i imaginary) J into *factors, which the next two get back. */
  int (*factor)(void* data, double gamma, double imaginary, double t, const double* u,
                void** factors);
  /* Overwrites r. If `imaginary` was not 0, r holds `size` pairs of real and imaginary parts. */
  int (*solve)(void* data, void* factors, double* r);
  void (*release)(void* data, void* factors);
  double (*dot)(void* data, const double* a, const double* b); /* needs factor */
  int linear;
  int inexact;
  int complex_factors; /* without it, `imaginary` is always 0 */
} stagecraft_system;

/* Steps are adaptive if rtol or atol is given; one that is 0 is then the same as the other. */
typedef struct stagecraft_options {
  double dt, rtol, atol, newton_tol, max_dt;
} stagecraft_options;

typedef struct stagecraft_statistics {
  size_t steps, rejected, newton_iterations, linear_solves, factorizations, rhs_evaluations,
      krylov_iterations;
} stagecraft_statistics;

typedef struct stagecraft_stepper stagecraft_stepper;

enum { STAGECRAFT_OK = 0, STAGECRAFT_FAILED = 1, STAGECRAFT_BAD_ARGUMENT = 2 };

/* These three return one of those. After a failure, u is the solution at stagecraft_time. */
int stagecraft_step(stagecraft_stepper* stepper, double t, double dt, double* u);
int stagecraft_integrate(stagecraft_stepper* stepper, double t0, double t1, double* u,
                         const stagecraft_options* options);
int stagecraft_interpolate(stagecraft_stepper* stepper, double t, double* out);

double stagecraft_time(const stagecraft_stepper* stepper);
/* Why the last call failed, or "". */
const char* stagecraft_message(const stagecraft_stepper* stepper);
stagecraft_statistics stagecraft_work(const stagecraft_stepper* stepper);
void stagecraft_destroy(stagecraft_stepper* stepper);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */
#endif
