#pragma once
#include <exception>
#include <functional>

#include "runtime/petsc/world.hpp"

namespace stagecraft::runtime {

/// One of PETSc's Krylov methods, on an operator and a preconditioner that are functions. PETSc's
/// options go before every choice that is made here.
class Krylov {
 public:
  using Map = std::function<void(std::span<const double> in, std::span<double> out)>;

  /// `size` is that on this rank.
  Krylov(std::size_t size, KSPType type, Map multiply, Map precondition);
  Krylov(const Krylov&) = delete;
  Krylov& operator=(const Krylov&) = delete;
  ~Krylov() = default;

  struct Outcome {
    std::size_t iterations = 0;
    bool has_converged = false;
  };
  /// From x = 0, until the residual has fallen to `share`. It gives up once its pace shows that
  /// this would take more iterations than the budget.
  Outcome solve(std::span<const double> b, std::span<double> x, double share, std::size_t budget);

 private:
  PetscErrorCode call(const Map& map, Vec in, Vec out) noexcept;
  [[nodiscard]] KSPConvergedReason judge(PetscInt iteration, double residual);

  std::size_t size_;
  Map multiply_;
  Map precondition_;
  std::exception_ptr failure_;
  detail::PetscView load_;
  detail::PetscView solution_;
  PetscOwned<Mat> matrix_;
  PetscOwned<KSP> solver_;
  // Of the current solve.
  double share_ = 0;
  double budget_ = 0;
  double first_ = 0;
  double least_ = 0;
};

}  // namespace stagecraft::runtime
