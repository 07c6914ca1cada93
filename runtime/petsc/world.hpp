// The ranks of a run, and how they exchange values that belong to points of the mesh.
#pragma once
#include <petscsf.h>

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include <stagecraft/detail/petsc_objects.hpp>

#include "runtime/mesh/ranks.hpp"

namespace stagecraft::runtime {

using detail::check_petsc;
using detail::petsc_make;
using detail::PetscOwned;

/// Those of PETSc's world, once it is initialized.
[[nodiscard]] Ranks world();

/// Only the first rank does the work. All get its result, or its InputError.
std::string on_first_rank(const std::function<std::string()>& work);

/// Of `own`, on the ranks before this one.
[[nodiscard]] std::size_t sum_before(std::size_t own);

/// An index on some rank. Addresses sort by rank, and a double holds one exactly.
using Address = std::int64_t;
[[nodiscard]] constexpr Address address_of(std::size_t rank, std::size_t index) {
  return static_cast<Address>(rank << 32U | index);
}
[[nodiscard]] constexpr std::size_t rank_of(Address at) {
  return static_cast<std::size_t>(at) >> 32U;
}

/// For each key, the least label that any rank has posted with it. The keys are rows of `width`
/// numbers. They meet on the rank that their hash names, so none sees more than its share.
[[nodiscard]] std::vector<std::int64_t> least_labels(std::span<const std::int64_t> keys,
                                                     std::size_t width,
                                                     std::span<const std::int64_t> labels);

/// Leaves, each of which has its root on some rank: PETSc's star forest. Every point has `width`
/// values, side by side.
class Star {
 public:
  /// Leaf number leaves[k] has its root at roots[k]. With no `leaves`, it is leaf number k.
  Star(std::size_t root_count, std::span<const Address> roots,
       std::span<const std::size_t> leaves = {});

  void fetch(std::span<const double> from_roots, std::span<double> to_leaves,
             std::size_t width) const;
  // These are for leaves and roots in one array.
  void fetch(std::span<double> values, std::size_t width) const { fetch(values, values, width); }
  void reduce(std::span<double> values, std::size_t width, MPI_Op operation = MPI_SUM) const;
  void combine(std::span<double> values, std::size_t width, MPI_Op operation = MPI_SUM) const {
    reduce(values, width, operation);
    fetch(values, width);
  }

 private:
  PetscOwned<PetscSF> forest_;
};

}  // namespace stagecraft::runtime
