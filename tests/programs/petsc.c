/* Prints the order that PETSc observes on u' = -u - u^2 with the scheme that REGISTER adds. Options
   choose the scheme. With -split, the linear term is the explicit part. */
#include <math.h>
#include <stdio.h>

#include "table.h"

static PetscBool split = PETSC_FALSE;
static PetscBool all_explicit = PETSC_FALSE;

static PetscScalar entry(Vec v) {
  PetscScalar value = 0;
  PetscCallAbort(PETSC_COMM_SELF, VecSum(v, &value));
  return value;
}

static PetscErrorCode explicit_part(TS ts, PetscReal t, Vec u, Vec f, void* data) {
  return VecSet(f, -entry(u) - (all_explicit ? entry(u) * entry(u) : 0));
}

static PetscErrorCode implicit_part(TS ts, PetscReal t, Vec u, Vec rate, Vec f, void* data) {
  return VecSet(f, entry(rate) + entry(u) * entry(u) + (split ? 0 : entry(u)));
}

static PetscErrorCode jacobian(TS ts, PetscReal t, Vec u, Vec rate, PetscReal shift, Mat j, Mat p,
                               void* data) {
  PetscCall(MatSetValue(p, 0, 0, shift + 2 * entry(u) + (split ? 0 : 1), INSERT_VALUES));
  PetscCall(MatAssemblyBegin(p, MAT_FINAL_ASSEMBLY));
  return MatAssemblyEnd(p, MAT_FINAL_ASSEMBLY);
}

static PetscErrorCode measure(int steps, double* error) {
  TS ts = NULL;
  Vec u = NULL;
  Mat j = NULL;
  PetscCall(VecCreateSeq(PETSC_COMM_SELF, 1, &u));
  PetscCall(VecSet(u, 1));
  PetscCall(MatCreateSeqAIJ(PETSC_COMM_SELF, 1, 1, 1, NULL, &j));
  PetscCall(jacobian(NULL, 0, u, u, 1, j, j, NULL));
  PetscCall(TSCreate(PETSC_COMM_SELF, &ts));
  if (split || all_explicit) PetscCall(TSSetRHSFunction(ts, NULL, explicit_part, NULL));
  if (!all_explicit) {
    PetscCall(TSSetIFunction(ts, NULL, implicit_part, NULL));
    PetscCall(TSSetIJacobian(ts, j, j, jacobian, NULL));
  }
  PetscCall(TSSetTimeStep(ts, 1.0 / steps));
  PetscCall(TSSetMaxTime(ts, 1));
  PetscCall(TSSetExactFinalTime(ts, TS_EXACTFINALTIME_MATCHSTEP));
  PetscCall(TSSetFromOptions(ts));
  PetscCall(TSSolve(ts, u));
  *error = fabs(entry(u) - 1 / (2 * exp(1) - 1));
  return TSDestroy(&ts);
}

int main(int argc, char** argv) {
  double coarse = 0, fine = 0;
  PetscCall(PetscInitialize(&argc, &argv, NULL, NULL));
  PetscCall(PetscOptionsHasName(NULL, NULL, "-split", &split));
  PetscCall(PetscOptionsHasName(NULL, NULL, "-ts_rk_type", &all_explicit));
  PetscCall(REGISTER());
  PetscCall(measure(32, &coarse));
  PetscCall(measure(64, &fine));
  printf("%g\n", log2(coarse / fine));
  return PetscFinalize();
}
