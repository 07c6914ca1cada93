#include "runtime/petsc/krylov.hpp"

#include <cmath>

namespace stagecraft::runtime {
namespace {

/// The type that PETSc wants a function cast to differs between its versions.
template <class Erased>
void set_product(PetscErrorCode (*set)(Mat, MatOperation, Erased), Mat matrix,
                 PetscErrorCode (*product)(Mat, Vec, Vec)) {
  check_petsc(
      set(matrix, MATOP_MULT, reinterpret_cast<Erased>(reinterpret_cast<void (*)()>(product))));
}

}  // namespace

Krylov::Krylov(std::size_t size, KSPType type, Map multiply, Map precondition)
    : size_(size),
      multiply_(std::move(multiply)),
      precondition_(std::move(precondition)),
      load_(PETSC_COMM_WORLD, size),
      solution_(PETSC_COMM_WORLD, size),
      matrix_(petsc_make<Mat>(MatCreateShell, PETSC_COMM_WORLD, static_cast<PetscInt>(size),
                              static_cast<PetscInt>(size), PETSC_DETERMINE, PETSC_DETERMINE, this)),
      solver_(petsc_make<KSP>(KSPCreate, PETSC_COMM_WORLD)) {
  set_product(MatShellSetOperation, matrix_.get(),
              [](Mat shell, Vec in, Vec out) -> PetscErrorCode {
                Krylov* self = nullptr;
                PetscCall(MatShellGetContext(shell, static_cast<void*>(&self)));
                return self->call(self->multiply_, in, out);
              });
  KSP solver = solver_.get();
  check_petsc(KSPSetType(solver, type));
  check_petsc(KSPSetTolerances(solver, 0, 0, 1e8, 10'000));
  check_petsc(KSPSetFromOptions(solver));
  const auto shell = petsc_make<PC>(PCCreate, PETSC_COMM_WORLD);
  check_petsc(PCSetType(shell.get(), PCSHELL));
  check_petsc(PCShellSetContext(shell.get(), this));
  check_petsc(PCShellSetApply(shell.get(), [](PC pc, Vec in, Vec out) -> PetscErrorCode {
    Krylov* self = nullptr;
    PetscCall(PCShellGetContext(pc, static_cast<void*>(&self)));
    return self->call(self->precondition_, in, out);
  }));
  check_petsc(KSPSetPC(solver, shell.get()));
  check_petsc(KSPSetOperators(solver, matrix_.get(), matrix_.get()));
  check_petsc(KSPSetConvergenceTest(
      solver,
      [](KSP, PetscInt iteration, PetscReal residual, KSPConvergedReason* reason, void* self) {
        *reason = static_cast<Krylov*>(self)->judge(iteration, residual);
        return PetscErrorCode{};
      },
      this, nullptr));
}

/// An exception must not pass through PETSc, which is C.
PetscErrorCode Krylov::call(const Map& map, Vec in, Vec out) noexcept {
  const double* from = nullptr;
  double* to = nullptr;
  PetscCall(VecGetArrayRead(in, &from));
  PetscCall(VecGetArrayWrite(out, &to));
  try {
    map({from, size_}, {to, size_});
  } catch (...) {
    failure_ = std::current_exception();
    return PETSC_ERR_LIB;
  }
  PetscCall(VecRestoreArrayRead(in, &from));
  return VecRestoreArrayWrite(out, &to);
}

KSPConvergedReason Krylov::judge(PetscInt iteration, double residual) {
  if (iteration == 0) first_ = least_ = residual;
  if (!(residual <= 1e8 * first_)) return KSP_DIVERGED_DTOL;
  if (residual <= share_ * first_) return KSP_CONVERGED_RTOL;
  least_ = std::min(least_, residual);
  // Krylov methods speed up, so the first fifth of the budget is free.
  const double spent = (static_cast<double>(iteration) / budget_ - 0.2) / 0.8;
  return spent > 0 && least_ > std::pow(share_, spent) * first_ ? KSP_DIVERGED_ITS
                                                                : KSP_CONVERGED_ITERATING;
}

Krylov::Outcome Krylov::solve(std::span<const double> b, std::span<double> x, double share,
                              std::size_t budget) {
  double given = 0;
  check_petsc(KSPGetTolerances(solver_.get(), &given, nullptr, nullptr, nullptr));
  share_ = std::max(share, given);
  budget_ = static_cast<double>(budget);
  const PetscErrorCode code = KSPSolve(solver_.get(), load_.of(b), solution_.of(x));
  if (failure_) std::rethrow_exception(failure_);
  check_petsc(code);
  KSPConvergedReason reason{};
  PetscInt count = 0;
  check_petsc(KSPGetConvergedReason(solver_.get(), &reason));
  check_petsc(KSPGetIterationNumber(solver_.get(), &count));
  return {static_cast<std::size_t>(count), reason > 0};
}

}  // namespace stagecraft::runtime
