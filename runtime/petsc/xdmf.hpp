// The frames of a run in one HDF5 file, and the XDMF that describes them to ParaView.
#pragma once
#include <string>
#include <vector>

#include "runtime/output/json.hpp"
#include "runtime/output/vtk.hpp"

namespace stagecraft::runtime {

inline constexpr const char* hdf5_frames_name = "solution.h5";

/// Straight cells between neighbouring nodes, so that every degree is shown with all its values.
struct XdmfCells {
  std::string type;
  std::size_t count = 0;
  std::size_t columns = 1;  ///< 1 if they are mixed: each then begins with its type
  std::vector<std::int64_t> entries = {};
};

/// The nodes are numbered from `first_node`.
[[nodiscard]] XdmfCells xdmf_cells(const DisplayMesh& mesh, std::size_t first_node);

/// Each frame has its "t", its "group" in the file and its "fields", and under "mesh" the "group",
/// the "type", and the counts of "points", "cells", "rows" and "columns".
[[nodiscard]] std::string xdmf_file(const Json& frames);

}  // namespace stagecraft::runtime
