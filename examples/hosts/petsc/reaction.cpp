// u_t = u_xx - u^2 + source on any number of ranks. The source makes sin(pi x) cos(4t) the
// solution.
//
//   stagecraft generate radau-iia-3 -o kernels
//   mpicxx -std=c++20 -O2 -I kernels reaction.cpp $(pkg-config --cflags --libs petsc)
//   mpirun -n 2 ./a.out -pc_type hypre
#include <cmath>
#include <numbers>
#include <vector>

#include <stagecraft/petsc.hpp>
#include <stagecraft/schemes/radau_iia_3.hpp>

constexpr PetscInt n = 99;
constexpr double h = 1.0 / (n + 1);

PetscErrorCode tridiagonal(double centre, double side, Mat* matrix) {
  PetscCall(MatCreateAIJ(PETSC_COMM_WORLD, PETSC_DECIDE, PETSC_DECIDE, n, n, 3, nullptr, 2, nullptr,
                         matrix));
  PetscInt first = 0;
  PetscInt end = 0;
  PetscCall(MatGetOwnershipRange(*matrix, &first, &end));
  for (PetscInt i = first; i < end; ++i) {
    for (PetscInt j = std::max<PetscInt>(i - 1, 0); j < std::min(i + 2, n); ++j)
      PetscCall(MatSetValue(*matrix, i, j, i == j ? centre : side, INSERT_VALUES));
  }
  PetscCall(MatAssemblyBegin(*matrix, MAT_FINAL_ASSEMBLY));
  return MatAssemblyEnd(*matrix, MAT_FINAL_ASSEMBLY);
}

PetscErrorCode study(Mat identity, Mat laplacian, Mat jacobian, Vec work) {
  PetscInt first = 0;
  PetscInt end = 0;
  PetscCall(MatGetOwnershipRange(laplacian, &first, &end));
  std::vector<double> sine;
  for (PetscInt i = first; i < end; ++i)
    sine.push_back(std::sin(std::numbers::pi * static_cast<double>(i + 1) * h));
  const double rate = std::pow(2 * std::sin(std::numbers::pi * h / 2) / h, 2);

  const auto rhs = [&](double t, Vec u, Vec f) -> PetscErrorCode {
    const double* own = nullptr;
    double* out = nullptr;
    PetscCall(MatMult(laplacian, u, f));
    PetscCall(VecGetArrayRead(u, &own));
    PetscCall(VecGetArray(f, &out));
    for (std::size_t i = 0; i < sine.size(); ++i) {
      const double exact = sine[i] * std::cos(4 * t);
      out[i] += exact * exact - own[i] * own[i] + rate * exact - 4 * sine[i] * std::sin(4 * t);
    }
    PetscCall(VecRestoreArrayRead(u, &own));
    return VecRestoreArray(f, &out);
  };
  const auto slopes = [&](double /*t*/, Vec u, Mat j) -> PetscErrorCode {
    PetscCall(MatCopy(laplacian, j, SAME_NONZERO_PATTERN));
    PetscCall(VecAXPBY(work, -2, 0, u));
    return MatDiagonalSet(j, work, ADD_VALUES);
  };
  stagecraft::PetscSystem system(identity, jacobian, rhs, slopes);
  stagecraft::Stepper<stagecraft::schemes::radau_iia_3, stagecraft::PetscSystem> stepper(system);

  for (const double dt : {0.05, 0.025, 0.0125}) {
    std::vector<double> u = sine;  // this rank's part
    stepper.integrate(0, 1, u, {.dt = dt});
    for (std::size_t i = 0; i < u.size(); ++i) u[i] -= sine[i] * std::cos(4.0);
    PetscCall(
        PetscPrintf(PETSC_COMM_WORLD, "dt %g, error %.3e\n", dt, std::sqrt(h * system.dot(u, u))));
  }
  return 0;
}

int main(int count, char** words) try {
  PetscCall(PetscInitialize(&count, &words, nullptr, nullptr));
  Mat identity = nullptr;
  Mat laplacian = nullptr;
  Mat jacobian = nullptr;
  Vec work = nullptr;
  PetscCall(tridiagonal(1, 0, &identity));
  PetscCall(tridiagonal(-2 / (h * h), 1 / (h * h), &laplacian));
  PetscCall(MatDuplicate(laplacian, MAT_COPY_VALUES, &jacobian));
  PetscCall(MatCreateVecs(laplacian, &work, nullptr));
  PetscCall(study(identity, laplacian, jacobian, work));
  for (Mat* matrix : {&identity, &laplacian, &jacobian}) PetscCall(MatDestroy(matrix));
  PetscCall(VecDestroy(&work));
  return PetscFinalize();
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
