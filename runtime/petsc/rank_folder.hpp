#pragma once
#include <optional>
#include <set>

#include "runtime/output/result_folder.hpp"
#include "runtime/petsc/rank_checkpoint.hpp"

namespace stagecraft::runtime {

/// The result folder of a run on ranks. All must make the same calls, and the first holds its lock.
/// The arguments must outlive it.
class RankFolder {
 public:
  RankFolder(std::filesystem::path path, const Problem& problem, const Space& space);

  /// Keeps these frames of an earlier run, removes the rest, and makes room for `more`. Returns
  /// what it missed. @throws InputError, with the folder as it was.
  std::vector<std::string> begin(Json frames, std::size_t more);

  /// Into the HDF5 file, and as a VTU file from each rank.
  void add_frame(double t, std::span<const double> u);
  /// The lists of the frames: for XDMF, and for VTK.
  void write_lists();
  /// It replaces the last one whole, once it and all frames are on the disk.
  void write_checkpoint(Checkpoint checkpoint);
  /// Of the first rank.
  void write(const std::string& name, const std::string& text, bool durable = false);

 private:
  [[nodiscard]] std::vector<NamedValues> fields_at(double t, std::span<const double> u) const;
  [[nodiscard]] std::vector<std::string> field_names() const;
  /// On the first rank: a draft of the HDF5 file, with the earlier frames.
  std::vector<std::string> lay_out(std::size_t more);
  void adopt_draft(const char* name);

  std::filesystem::path path_;
  const Problem& problem_;
  const Space& space_;
  std::optional<ResultFolder> folder_;
  std::optional<Space> without_ghosts_;
  DisplayMesh mesh_;
  std::string geometry_;
  std::size_t first_node_;
  Json mesh_entry_;
  Json frames_ = Json::array();
  std::vector<std::filesystem::path> unsynced_;
};

}  // namespace stagecraft::runtime
