// A system for the stepper from PETSc's distributed matrices. Every rank makes the same calls, with
// its own part of u. The solves take PETSc's options, such as -pc_type hypre.
#pragma once
#include <stagecraft/detail/standard.hpp>

// Some headers, such as windows.h, make macros of these.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

#include <cstddef>
#include <functional>
#include <numeric>
#include <span>
#include <stdexcept>
#include <utility>

#include <stagecraft/detail/petsc_objects.hpp>
#include <stagecraft/stepper.hpp>

namespace stagecraft {

/// The matrices stay yours, and must outlive it. Destroy it, and the stepper, before PetscFinalize.
class PetscSystem {
 public:
  using Rhs = std::function<PetscErrorCode(double t, Vec u, Vec f)>;
  using Jacobian = std::function<PetscErrorCode(double t, Vec u, Mat j)>;

  /// M u' = J u + g(t), where add_load(t, f) adds g to f.
  PetscSystem(Mat m, Mat j, const std::function<PetscErrorCode(double t, Vec f)>& add_load = {})
      : PetscSystem(m, j,
                    [=](double t, Vec u, Vec f) {
                      const PetscErrorCode code = MatMult(j, u, f);
                      return code == 0 && add_load ? add_load(t, f) : code;
                    },
                    {}) {}

  /// M u' = f(t, u), where `jacobian` assembles df/du into j.
  PetscSystem(Mat m, Mat j, Rhs f, Jacobian jacobian)
      : linear(!jacobian),
        mass_(m),
        slopes_(j),
        rhs_(std::move(f)),
        jacobian_(std::move(jacobian)) {}

  bool linear;
  static constexpr bool inexact = true;
  std::size_t iterations = 0;  ///< of all Krylov solves

  [[nodiscard]] std::size_t size() const {
    PetscInt rows = 0;
    detail::check_petsc(MatGetLocalSize(mass_, &rows, nullptr));
    return static_cast<std::size_t>(rows);
  }
  [[nodiscard]] detail::Hints hints() const { return {.is_distributed = true, .spread = &spread_}; }
  void rhs(double t, std::span<const double> u, std::span<double> f) {
    detail::check_petsc(rhs_(t, in_.of(u), out_.of(f)));
  }
  void mass(std::span<const double> v, std::span<double> out) {
    detail::check_petsc(MatMult(mass_, in_.of(v), out_.of(out)));
  }
  double dot(std::span<const double> a, std::span<const double> b) {
    double product = 0;
    detail::check_petsc(VecDot(in_.of(a), out_.of(b), &product));
    return product;
  }

  detail::PetscSolve factor(double gamma, double t, std::span<const double> u) {
    auto matrix = detail::petsc_make<Mat>(MatDuplicate, mass_, MAT_COPY_VALUES);
    if (gamma != 0) {
      if (jacobian_) detail::check_petsc(jacobian_(t, in_.of(u), slopes_));
      detail::check_petsc(MatAXPY(matrix.get(), -gamma, slopes_, DIFFERENT_NONZERO_PATTERN));
    }
    return {std::move(matrix), size(), gamma == 0, iterations};
  }

 private:
  Mat mass_;
  Mat slopes_;
  Rhs rhs_;
  Jacobian jacobian_;
  MPI_Comm ranks_ = PetscObjectComm(reinterpret_cast<PetscObject>(mass_));
  detail::PetscView in_{ranks_, size()};
  detail::PetscView out_{ranks_, size()};
  detail::Spread spread_{
      .sum =
          [ranks = ranks_](std::span<double> values) {
            if (MPI_Allreduce(MPI_IN_PLACE, values.data(), static_cast<int>(values.size()),
                              MPI_DOUBLE, MPI_SUM, ranks) != MPI_SUCCESS)
              throw std::runtime_error("stagecraft: a sum over the ranks failed");
          },
      .own_dot =
          [](std::span<const double> a, std::span<const double> b) {
            return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
          }};
};

}  // namespace stagecraft

#pragma pop_macro("max")
#pragma pop_macro("min")
