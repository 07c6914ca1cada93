/* Prints the order that ARKODE observes with the table that TABLE makes, on u' = -2 t u^2. */
#include <arkode/arkode_arkstep.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

#include "table.h"

static int rhs(sunrealtype t, N_Vector u, N_Vector f, void* data) {
  (void)data;
  NV_Ith_S(f, 0) = -2 * t * NV_Ith_S(u, 0) * NV_Ith_S(u, 0);
  return 0;
}

static double error(SUNContext context, int steps) {
  ARKodeButcherTable table = TABLE();
  const int implicit = table->A[table->stages - 1][table->stages - 1] != 0;
  N_Vector u = N_VNew_Serial(1, context);
  NV_Ith_S(u, 0) = 1;
  void* solver = ARKStepCreate(implicit ? NULL : rhs, implicit ? rhs : NULL, 0, u, context);
  ARKStepSetTables(solver, table->q, table->p, implicit ? table : NULL, implicit ? NULL : table);
  ARKStepSetFixedStep(solver, 2.0 / steps);
  ARKStepSStolerances(solver, 1e-13, 1e-13);
  if (implicit) {
    SUNMatrix matrix = SUNDenseMatrix(1, 1, context);
    ARKStepSetLinearSolver(solver, SUNLinSol_Dense(u, matrix, context), matrix);
    ARKStepSetMaxNonlinIters(solver, 50);
  }
  ARKStepSetStopTime(solver, 2);
  sunrealtype t = 0;
  return ARKStepEvolve(solver, 2, u, &t, ARK_NORMAL) < 0 ? NAN : fabs(NV_Ith_S(u, 0) - 0.2);
}

int main(void) {
  SUNContext context = NULL;
  SUNContext_Create(NULL, &context);
  printf("%g\n", log2(error(context, 64) / error(context, 128)));
  return 0;
}
