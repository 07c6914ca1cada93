#include <petscts.h>

#include <stdexcept>

#include "solvers.hpp"

namespace bench {
namespace {

void require_petsc(PetscErrorCode code) {
  if (code != 0) throw std::runtime_error("PETSc failed with code " + std::to_string(code));
}

/// Its values stay the caller's.
Mat petsc_view(Matrix& matrix) {
  Mat view = nullptr;
  const auto n = static_cast<PetscInt>(matrix.rows());
  require_petsc(MatCreateSeqAIJWithArrays(PETSC_COMM_SELF, n, n, matrix.outerIndexPtr(),
                                          matrix.innerIndexPtr(), matrix.valuePtr(), &view));
  return view;
}

struct PetscProblem {
  Mat mass;
  Mat minus_jacobian;
  double shift = 0;
};

PetscErrorCode petsc_residual(TS /*ts*/, PetscReal /*t*/, Vec u, Vec rate, Vec residual,
                              void* context) {
  const auto& p = *static_cast<PetscProblem*>(context);
  PetscCall(MatMult(p.mass, rate, residual));
  return MatMultAdd(p.minus_jacobian, u, residual, residual);
}

/// A matrix that is left alone is not factored again.
PetscErrorCode petsc_jacobian(TS /*ts*/, PetscReal /*t*/, Vec /*u*/, Vec /*rate*/, PetscReal shift,
                              Mat matrix, Mat /*same*/, void* context) {
  auto& p = *static_cast<PetscProblem*>(context);
  if (std::abs(shift - p.shift) < 1e-9 * shift) return 0;
  p.shift = shift;
  PetscCall(MatCopy(p.minus_jacobian, matrix, SAME_NONZERO_PATTERN));
  return MatAXPY(matrix, shift, p.mass, SAME_NONZERO_PATTERN);
}

}  // namespace

Solution petsc_ts(const Semidiscrete& problem, const std::string& options, int steps) {
  setenv("OMPI_MCA_ess_singleton_isolated", "1", 1);
  require_petsc(PetscInitializeNoArguments());
  const std::string all =
      "-ts_adapt_type none -snes_type ksponly -ksp_type preonly -pc_type lu "
      "-snes_lag_preconditioner -2 -snes_lag_preconditioner_persists -mat_umfpack_irstep 0 " +
      options;
  require_petsc(PetscOptionsInsertString(nullptr, all.c_str()));
  Solution solution{problem.initial};
  Matrix mass = problem.mass;
  Matrix slopes = mass;
  problem.jacobian(solution.u.data(), slopes.valuePtr());
  slopes *= -1;
  Matrix shifted = mass;
  PetscProblem context{petsc_view(mass), petsc_view(slopes)};
  Mat matrix = petsc_view(shifted);
  Vec u = nullptr;
  TS ts = nullptr;
  require_petsc(VecCreateSeqWithArray(PETSC_COMM_SELF, 1, static_cast<PetscInt>(problem.size()),
                                      solution.u.data(), &u));
  require_petsc(TSCreate(PETSC_COMM_SELF, &ts));
  for (const PetscErrorCode code :
       {TSSetProblemType(ts, TS_LINEAR), TSSetEquationType(ts, TS_EQ_IMPLICIT),
        TSSetIFunction(ts, nullptr, petsc_residual, &context),
        TSSetIJacobian(ts, matrix, matrix, petsc_jacobian, &context),
        TSSetTimeStep(ts, problem.end / steps), TSSetMaxSteps(ts, steps),
        TSSetExactFinalTime(ts, TS_EXACTFINALTIME_STEPOVER), TSSetFromOptions(ts)})
    require_petsc(code);
  const double began = now();
  require_petsc(TSSolve(ts, u));
  solution.seconds = now() - began;
  return solution;
}

}  // namespace bench
