// A checkpoint as one HDF5 file. Each unknown is filed under a name that does not depend on the
// ranks, so any number of them can read it.
#pragma once
#include <filesystem>

#include "runtime/output/checkpoint.hpp"

namespace stagecraft::runtime {

struct RankCheckpoint {
  Checkpoint common;  ///< its solution and state are this rank's
  Json frames;        ///< as RankFrames lists them
};

/// By all ranks. When it returns, the file is on the disk.
void write_rank_checkpoint(const std::filesystem::path& path, const Space& space,
                           RankCheckpoint checkpoint);

/// Without the vectors of unknowns. By all ranks.
/// @throws InputError on all of them.
[[nodiscard]] RankCheckpoint read_checkpoint_record(const std::filesystem::path& path);

/// Fills them in, for `size` unknowns on this rank.
/// @throws InputError
void read_checkpoint_vectors(const std::filesystem::path& path, const Space& space,
                             std::size_t size, Checkpoint& checkpoint);

}  // namespace stagecraft::runtime
