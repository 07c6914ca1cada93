#include "runtime/petsc/solver_options.hpp"

#include <fmt/format.h>

#include <stagecraft/detail/petsc_objects.hpp>

#include "input/words.hpp"

namespace stagecraft::runtime {
namespace {

void set_default(const char* name, const char* value) {
  if (!has_petsc_option(name)) detail::check_petsc(PetscOptionsSetValue(nullptr, name, value));
}

}  // namespace

bool has_petsc_option(const char* name) {
  PetscBool found = PETSC_FALSE;
  detail::check_petsc(PetscOptionsHasName(nullptr, nullptr, name, &found));
  return found == PETSC_TRUE;
}

void set_petsc_options(const std::string& given) {
  detail::check_petsc(PetscOptionsInsertString(nullptr, given.c_str()));
  // Newer versions list unused options on standard output, and most of these defaults are unused.
  set_default("-options_left", "false");
  set_default("-schwarz_pc_asm_overlap", "3");
  set_default("-schwarz_sub_pc_type", "lu");
#ifdef PETSC_HAVE_MUMPS
  set_default("-schwarz_sub_pc_factor_mat_solver_type", "mumps");
  set_default("-schwarz_sub_mat_mumps_icntl_14", "200");  // room for pivoting, in percent
#endif
  // After Manteuffel, Ruge and Southworth, "Nonsymmetric algebraic multigrid based on local
  // approximate ideal restriction".
  set_default("-air_pc_hypre_boomeramg_restriction_type", "1");
  set_default("-air_pc_hypre_boomeramg_interp_type", "ext+i");
  set_default("-air_pc_hypre_boomeramg_P_max", "4");
  set_default("-air_pc_hypre_boomeramg_relax_type_all", "SOR/Jacobi");
  // Newer versions must be told that each sweep takes all points, as older ones do.
  set_default("-air_pc_hypre_boomeramg_prerelax", "A");
  set_default("-air_pc_hypre_boomeramg_postrelax", "A");
  // With the coarsening that hypre's manual advises in three dimensions.
  set_default("-pc_hypre_boomeramg_coarsen_type", "HMIS");
  set_default("-pc_hypre_boomeramg_interp_type", "ext+i");
  set_default("-pc_hypre_boomeramg_P_max", "4");
  if (has_petsc_option("-pc_hypre_boomeramg_relax_type_all")) return;
  set_default("-pc_hypre_boomeramg_relax_type_down", "l1-Gauss-Seidel");
  set_default("-pc_hypre_boomeramg_relax_type_up", "backward-l1-Gauss-Seidel");
}

std::vector<std::string> unused_option_warnings(const std::string& given) {
  std::vector<std::string> warnings;
  for (const std::string& word : input::split(given, ' ')) {
    if (word.size() < 2 || word[0] != '-' || std::isalpha(word[1]) == 0 || word == "-log_view" ||
        word == "-options_left" || word == "-memory_view")
      continue;
    PetscBool is_used = PETSC_FALSE;
    detail::check_petsc(PetscOptionsUsed(nullptr, word.c_str() + 1, &is_used));
    if (is_used == PETSC_FALSE)
      warnings.push_back(fmt::format("--petsc: the solvers did not use {}; check its spelling",
                                     input::excerpt(word)));
  }
  return warnings;
}

}  // namespace stagecraft::runtime
