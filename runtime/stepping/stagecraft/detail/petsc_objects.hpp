// PETSc's objects as values, and its vectors as views of the stepper's.
#pragma once
#include <petscksp.h>

#include <algorithm>
#include <exception>
#include <functional>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <stagecraft/detail/system/operations.hpp>

namespace stagecraft::detail {

static_assert(std::is_same_v<PetscScalar, double>,
              "stagecraft: this needs PETSc with real doubles");

/// PETSc hands out its text as `char*` before version 3.25, and as `const char*` since.
template <class Code, class Text>
Text no_petsc_text(PetscErrorCode (* /*message*/)(Code, const char**, Text*)) {
  return nullptr;
}

inline void check_petsc(PetscErrorCode code) {
  if (code == 0) return;
  auto* detail = no_petsc_text(PetscErrorMessage);
  const char* kind = nullptr;
  PetscErrorMessage(code, &kind, &detail);
  const char* const cause = detail != nullptr && *detail != '\0' ? detail : kind;
  const std::string message =
      std::string("PETSc failed: ") + (cause != nullptr ? cause : "for no known cause");
  if (code == PETSC_ERR_ARG_UNKNOWN_TYPE)
    throw std::invalid_argument(message + "; check the options");
  throw std::runtime_error(message);
}

struct PetscRelease {
  /// Destroying is collective, and an exception may be this rank's alone. Then it is better to
  /// leak.
  void operator()(void* object) const {
    if (std::uncaught_exceptions() == 0) PetscObjectDereference(static_cast<PetscObject>(object));
  }
};
template <class Handle>
using PetscOwned = std::unique_ptr<std::remove_pointer_t<Handle>, PetscRelease>;

/// create(arguments..., &handle)
template <class Handle, class Create, class... Arguments>
PetscOwned<Handle> petsc_make(Create create, Arguments... arguments) {
  Handle handle = nullptr;
  check_petsc(create(arguments..., &handle));
  return PetscOwned<Handle>(handle);
}

/// A vector with no entries of its own.
class PetscView {
 public:
  PetscView(MPI_Comm ranks, std::size_t local_size)
      : vector_(petsc_make<Vec>(VecCreateMPIWithArray, ranks, 1, static_cast<PetscInt>(local_size),
                                PETSC_DECIDE, nullptr)) {}

  Vec of(std::span<const double> values) {
    check_petsc(VecResetArray(vector_.get()));
    check_petsc(VecPlaceArray(vector_.get(), values.data()));
    return vector_.get();
  }

 private:
  PetscOwned<Vec> vector_;
};

/// Solves with one matrix. Every default gives way to PETSc's options: those for M begin with
/// mass_.
class PetscSolve {
 public:
  /// `iterations` counts up. If a solve fails and `change_options` returns true, it is tried again.
  PetscSolve(PetscOwned<Mat> matrix, std::size_t local_size, bool is_mass, std::size_t& iterations,
             std::function<bool()> change_options = {})
      : matrix_(std::move(matrix)),
        ranks_(PetscObjectComm(reinterpret_cast<PetscObject>(matrix_.get()))),
        load_(ranks_, local_size),
        solution_(ranks_, local_size),
        is_mass_(is_mass),
        iterations_(&iterations),
        change_options_(std::move(change_options)) {
    make_solver();
  }

  void operator()(std::span<double> r) {
    copy_.assign(r.begin(), r.end());
    KSPConvergedReason reason = solve(r);
    if (reason >= 0) return;
    double size = 0;
    check_petsc(VecNorm(load_.of(copy_), NORM_2, &size));
    // Then the equation is at fault, which the stepper will mend or say.
    if (!is_finite(size)) return std::fill(r.begin(), r.end(), size);
    if (change_options_ && std::exchange(change_options_, nullptr)()) {
      make_solver();
      reason = solve(r);
    }
    if (reason < 0)
      throw Breakdown(std::string("PETSc's solver ended with ") + KSPConvergedReasons[reason] +
                      "; try a smaller step, or give PETSc the options '-pc_type lu "
                      "-pc_factor_mat_solver_type mumps'");
  }

 private:
  void make_solver() {
    solver_ = petsc_make<KSP>(KSPCreate, ranks_);
    KSP solver = solver_.get();
    check_petsc(KSPSetOperators(solver, matrix_.get(), matrix_.get()));
    // The stepper iterates around a shifted solve, but takes a mass solve as it comes.
    check_petsc(KSPSetTolerances(solver, is_mass_ ? 1e-14 : 1e-3, 1e-300, PETSC_DEFAULT, 500));
    if (is_mass_) check_petsc(KSPSetOptionsPrefix(solver, "mass_"));
    check_petsc(KSPSetFromOptions(solver));
  }

  KSPConvergedReason solve(std::span<double> x) {
    check_petsc(KSPSolve(solver_.get(), load_.of(copy_), solution_.of(x)));
    KSPConvergedReason reason{};
    PetscInt count = 0;
    check_petsc(KSPGetConvergedReason(solver_.get(), &reason));
    check_petsc(KSPGetIterationNumber(solver_.get(), &count));
    *iterations_ += static_cast<std::size_t>(count);
    return reason;
  }

  PetscOwned<Mat> matrix_;
  MPI_Comm ranks_;
  PetscOwned<KSP> solver_;
  PetscView load_;
  PetscView solution_;
  std::vector<double> copy_;
  bool is_mass_;
  std::size_t* iterations_;
  std::function<bool()> change_options_;
};

}  // namespace stagecraft::detail
