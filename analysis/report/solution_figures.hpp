#pragma once
#include <vector>

#include "analysis/report/page.hpp"
#include "runtime/output/vtk.hpp"

namespace stagecraft::analysis {

using runtime::Frame;

/// A section for each field: profiles in one dimension, pictures in two, and in three, cuts through
/// the middle. With an exact solution, the error of the last frame too.
[[nodiscard]] std::vector<Section> solution_sections(const runtime::Problem& problem,
                                                     const runtime::Space& space,
                                                     const std::vector<Frame>& frames);

/// A figure for each field, from rows of t and then each field at each probe.
[[nodiscard]] Section probe_section(const runtime::Problem& problem,
                                    const std::vector<double>& rows);

}  // namespace stagecraft::analysis
