#pragma once
#include <vector>

#include "analysis/report/page.hpp"
#include "runtime/output/vtk.hpp"

namespace stagecraft::analysis {

/// @throws InputError if one of the problem's lines does not meet the mesh.
void check_lines(const runtime::Problem& problem, const runtime::Space& space);

/// A figure for each of the problem's lines and each field, with a curve for each frame. Outside
/// the mesh a curve has a gap.
[[nodiscard]] Section line_section(const runtime::Problem& problem, const runtime::Space& space,
                                   const std::vector<runtime::Frame>& frames);

}  // namespace stagecraft::analysis
