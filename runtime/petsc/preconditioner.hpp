#pragma once
#include <string>

#include "runtime/petsc/rank_matrix.hpp"

namespace stagecraft::runtime {

/// The preconditioners, from the cheapest to the surest.
enum class Rung : std::size_t {
  incomplete,  ///< ILU(0) on each rank: for steps of a few cells
  air,  ///< multigrid by approximate ideal restriction: for long steps of convection with SUPG
  multigrid,  ///< for long steps of diffusion
  patient,    ///< ILU(0) again, for many iterations: for long steps of upwinded convection
  schwarz,    ///< exact factors on each rank's part and a margin: for Galerkin's convection
  direct,
  given,  ///< by -pc_type
};
inline constexpr std::size_t rung_count = 7;

/// Whether this PETSc has the packages for it.
[[nodiscard]] bool is_available(Rung rung);

/// For a matrix that must outlive it, and stay as it is.
template <class Scalar>
class Preconditioner {
 public:
  Preconditioner(RankMatrix<Scalar>& matrix, const Sharing& sharing, Rung rung);

  [[nodiscard]] std::string name() const;
  [[nodiscard]] bool is_incomplete() const { return is_incomplete_; }
  void apply(std::span<Scalar> r);

 private:
  /// By PETSc, on the `parts` doubles that begin at `first` in each entry.
  void solve_parts(std::span<Scalar> r, std::size_t first, std::size_t parts);

  RankMatrix<Scalar>& matrix_;
  const Sharing& sharing_;
  Rung rung_;
  bool is_incomplete_ = rung_ == Rung::incomplete || rung_ == Rung::patient;
  RealForm form_ = RealForm::blocks;
  PetscOwned<Mat> assembled_;
  PetscOwned<PC> inner_;
  PetscOwned<Vec> load_;
  PetscOwned<Vec> solution_;
  std::vector<Scalar> first_;
  std::vector<Scalar> product_;
};

}  // namespace stagecraft::runtime
