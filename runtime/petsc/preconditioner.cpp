#include "runtime/petsc/preconditioner.hpp"

namespace stagecraft::runtime {
namespace {

#ifdef PETSC_HAVE_HYPRE
constexpr bool has_hypre = true;
#else
constexpr bool has_hypre = false;
#endif
#ifdef PETSC_HAVE_MUMPS
constexpr bool has_mumps = true;
#else
constexpr bool has_mumps = false;
#endif

std::string type_of(PC pc) {
  PCType type = nullptr;
  check_petsc(PCGetType(pc, &type));
  return type;
}

void choose_type(PC pc, Rung rung) {
  if (rung == Rung::given) {
    std::array<char, 256> type{};
    check_petsc(
        PetscOptionsGetString(nullptr, nullptr, "-pc_type", type.data(), type.size(), nullptr));
    check_petsc(PCSetType(pc, type.data()));
  } else if (rung == Rung::direct) {
    check_petsc(PCSetType(pc, PCLU));
  } else if (rung == Rung::schwarz) {
    check_petsc(PCSetOptionsPrefix(pc, "schwarz_"));
    check_petsc(PCSetType(pc, PCASM));
  } else {
    if (rung == Rung::air) check_petsc(PCSetOptionsPrefix(pc, "air_"));
    check_petsc(PCSetType(pc, has_hypre ? PCHYPRE : PCGAMG));
  }
  if (has_mumps && type_of(pc) == PCLU) check_petsc(PCFactorSetMatSolverType(pc, MATSOLVERMUMPS));
}

/// MUMPS guesses its work space before it pivots, and fails if that was too little.
bool is_given_more_room(PC pc) {
  constexpr const char* option = "-mat_mumps_icntl_14";
  if (!has_mumps || type_of(pc) != PCLU) return false;
  PCFailedReason reason{};
  PetscInt percent = 20;
  check_petsc(PCGetFailedReason(pc, &reason));
  check_petsc(PetscOptionsGetInt(nullptr, nullptr, option, &percent, nullptr));
  if (!world().any(reason == PC_FACTOR_OUTMEMORY) || percent > 5000) return false;
  check_petsc(PetscOptionsSetValue(nullptr, option, std::to_string(4 * percent + 20).c_str()));
  return true;
}

}  // namespace

bool is_available(Rung rung) {
  return (rung != Rung::air || has_hypre) && (rung != Rung::direct || has_mumps);
}

template <class Scalar>
Preconditioner<Scalar>::Preconditioner(RankMatrix<Scalar>& matrix, const Sharing& sharing,
                                       Rung rung)
    : matrix_(matrix), sharing_(sharing), rung_(rung) {
  if (is_incomplete_) {
    matrix.factor_incompletely();
    return;
  }
  matrix.forget_factors();
  do {
    inner_ = petsc_make<PC>(PCCreate, PETSC_COMM_WORLD);
    choose_type(inner_.get(), rung);
    const std::string type = type_of(inner_.get());
    if (type == PCHYPRE || type == PCGAMG || type == PCML) form_ = RealForm::sum;
    if (!assembled_) assembled_ = matrix.assembled(form_);
    check_petsc(PCSetOperators(inner_.get(), assembled_.get(), assembled_.get()));
    check_petsc(PCSetFromOptions(inner_.get()));
    check_petsc(PCSetUp(inner_.get()));
    check_petsc(PCSetUpOnBlocks(inner_.get()));
  } while (is_given_more_room(inner_.get()));
  load_ = petsc_make<Vec>(MatCreateVecs, assembled_.get(), nullptr);
  solution_ = petsc_make<Vec>(VecDuplicate, load_.get());
}

template <class Scalar>
std::string Preconditioner<Scalar>::name() const {
  constexpr std::array names{"ILU(0)", "AIR",     has_hypre ? "BoomerAMG" : "GAMG",
                             "ILU(0)", "Schwarz", "MUMPS"};
  return rung_ == Rung::given ? type_of(inner_.get()) : names[static_cast<std::size_t>(rung_)];
}

template <class Scalar>
void Preconditioner<Scalar>::solve_parts(std::span<Scalar> r, std::size_t first,
                                         std::size_t parts) {
  const std::span<double> values = as_reals(r);
  const auto for_each_own = [&](auto visit) {
    const std::size_t width = matrix_.width();
    for (std::size_t dof = 0, next = 0; dof * width < r.size(); ++dof) {
      for (std::size_t i = dof * width; i < (dof + 1) * width && sharing_.owns(dof); ++i) {
        for (std::size_t k = first; k < first + parts; ++k)
          visit(next++, values[i * reals_in<Scalar> + k], matrix_.row_factor(form_, i));
      }
    }
  };
  double* entries = nullptr;
  check_petsc(VecGetArray(load_.get(), &entries));
  for_each_own([&](std::size_t k, double value, double factor) { entries[k] = value * factor; });
  check_petsc(VecRestoreArray(load_.get(), &entries));
  check_petsc(PCApply(inner_.get(), load_.get(), solution_.get()));
  check_petsc(VecGetArray(solution_.get(), &entries));
  for_each_own([&](std::size_t k, double& value, double /*factor*/) { value = entries[k]; });
  check_petsc(VecRestoreArray(solution_.get(), &entries));
}

/// Multigrid takes a complex matrix A + iB by two cycles on A + B, which solve with
/// [A, -B; B, A + 2B]. After Axelsson, Neytcheva and Ahmad, "A comparison of iterative methods to
/// solve complex valued linear algebraic systems".
template <class Scalar>
void Preconditioner<Scalar>::apply(std::span<Scalar> r) {
  if (is_incomplete_) return matrix_.solve_incompletely(r);
  if constexpr (!std::is_same_v<Scalar, double>) {
    if (form_ == RealForm::sum) {
      const double sign = matrix_.sign();
      first_.resize(r.size());
      product_.resize(r.size());
      for (std::size_t k = 0; k < r.size(); ++k) first_[k] = r[k].real() + sign * r[k].imag();
      solve_parts(first_, 0, 1);
      matrix_.multiply(first_, product_);
      for (std::size_t k = 0; k < r.size(); ++k) r[k] = product_[k].real() - r[k].real();
      solve_parts(r, 0, 1);
      for (std::size_t k = 0; k < r.size(); ++k)
        r[k] = {first_[k].real() - r[k].real(), sign * r[k].real()};
      return;
    }
  }
  solve_parts(r, 0, reals_in<Scalar>);
}

template class Preconditioner<double>;
template class Preconditioner<std::complex<double>>;

}  // namespace stagecraft::runtime
