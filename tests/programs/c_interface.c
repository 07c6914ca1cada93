/* Complex factors, a mass matrix, adaptive steps and failures, through the C interface: 2 u' = -2
 * u. */
#include <complex.h>
#include <math.h>
#include <stagecraft/c/radau_iia_3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) \
  if (!(condition)) return printf("line %d fails\n", __LINE__)

static int held, complex_shifts;

static int rhs(void* last_time, double t, const double* u, double* f) {
  f[0] = -2 * u[0];
  return t > *(double*)last_time ? 7 : 0;
}

static int mass(void* data, const double* v, double* out) {
  out[0] = 2 * v[0];
  return data == NULL;
}

static int factor(void* data, double gamma, double imaginary, double t, const double* u,
                  void** made) {
  (void)data, (void)t, (void)u;
  double complex* pivot = *made = malloc(sizeof *pivot);
  *pivot = 2 + 2 * (gamma + imaginary * I);
  ++held;
  complex_shifts += imaginary != 0;
  return 0;
}

static int solve(void* data, void* factors, double* r) {
  const double complex pivot = *(double complex*)factors;
  if (cimag(pivot) != 0) {
    *(double complex*)r /= pivot;
  } else {
    r[0] /= creal(pivot);
  }
  return data == NULL;
}

static void release(void* data, void* factors) {
  (void)data;
  --held;
  free(factors);
}

int main(void) {
  double last_time = 1.25, u = 1, between = 0;
  stagecraft_system decay = {1, &last_time, rhs, mass, factor, solve, release, NULL, 0, 0, 1};
  stagecraft_stepper* stepper = stagecraft_new_radau_iia_3(&decay);
  CHECK(stagecraft_integrate(stepper, 0, 1, &u, &(stagecraft_options){.rtol = 1e-9}) ==
        STAGECRAFT_OK);
  CHECK(fabs(u - exp(-1)) < 1e-9 && complex_shifts > 0 && stagecraft_work(stepper).steps > 5);
  CHECK(stagecraft_interpolate(stepper, 0.999, &between) == STAGECRAFT_OK);
  CHECK(fabs(between - exp(-0.999)) < 2e-9);

  CHECK(stagecraft_integrate(stepper, 1, 2, &u, &(stagecraft_options){.dt = 0.1}) ==
        STAGECRAFT_FAILED);
  CHECK(strstr(stagecraft_message(stepper), "rhs returned 7"));
  CHECK(fabs(stagecraft_time(stepper) - 1.2) < 1e-14 && fabs(u - exp(-1.2)) < 1e-8);
  CHECK(stagecraft_integrate(stepper, 0, 1, &u, NULL) == STAGECRAFT_BAD_ARGUMENT);
  CHECK(stagecraft_step(stepper, 0, 0.1, NULL) == STAGECRAFT_BAD_ARGUMENT);
  stagecraft_destroy(stepper);
  CHECK(held == 0);

  decay.solve = NULL;
  stepper = stagecraft_new_radau_iia_3(&decay);
  CHECK(stagecraft_step(stepper, 0, 0.1, &u) == STAGECRAFT_BAD_ARGUMENT);
  CHECK(strstr(stagecraft_message(stepper), "factor and solve together"));
  stagecraft_destroy(stepper);
  decay.size = 0;
  decay.factor = NULL;
  stepper = stagecraft_new_radau_iia_3(&decay);
  CHECK(stagecraft_step(stepper, 0, 0.1, &u) == STAGECRAFT_BAD_ARGUMENT);
  CHECK(strstr(stagecraft_message(stepper), "size is 0"));
  stagecraft_destroy(stepper);
  puts("every check held");
  return 0;
}
