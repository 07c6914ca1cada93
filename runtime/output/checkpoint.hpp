#pragma once
#include <map>
#include <string>
#include <vector>

#include "runtime/output/json.hpp"
#include "runtime/output/vtk.hpp"

namespace stagecraft::runtime {

/// Raise it when a key changes its meaning, and go on reading the older ones.
inline constexpr int checkpoint_version = 1;

inline constexpr const char* checkpoint_name = "checkpoint";
inline constexpr const char* rank_checkpoint_name = "checkpoint.h5";

/// What a result folder holds so far, besides the results.
struct Recording {
  std::vector<double> frame_times;
  std::vector<Frame> pictured;     ///< the few frames that the page shows
  std::vector<double> probe_rows;  ///< t, and then each field at each probe
  /// Of the frames' files, by name. Version 0.1.0 kept none.
  std::map<std::string, std::uint32_t> checksums = {};
};

struct Checkpoint {
  Json problem;  ///< all that must be the same in a run that resumes it
  double end = 0;
  Results results;
  Recording recording = {};
  /// Empty after reading if another build wrote it. Everything else is the same for all builds.
  MarcherState state = {};
};

[[nodiscard]] std::uint32_t checksum_of(std::string_view bytes);

/// What identifies a run: its settings, and checksums of its mesh and its scheme.
[[nodiscard]] Json run_identity(const Problem& problem, const Space& space, const Json& scheme);

/// A line of text with the version and a CRC-32 of the rest, which is CBOR.
[[nodiscard]] std::string checkpoint_bytes(const Checkpoint& checkpoint);

/// @throws InputError if it is damaged, or from a later version.
[[nodiscard]] Checkpoint parse_checkpoint(std::string_view bytes);

}  // namespace stagecraft::runtime
