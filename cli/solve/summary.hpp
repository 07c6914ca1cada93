// What `solve` says about a run.
#pragma once
#include <string>
#include <vector>

#include "analysis/report/page.hpp"
#include "cli/printing.hpp"
#include "runtime/simulation/simulate.hpp"

namespace stagecraft::cli {

inline constexpr std::array work_counts{
    std::pair{"steps", &Statistics::steps},
    std::pair{"rejected", &Statistics::rejected},
    std::pair{"newton_iterations", &Statistics::newton_iterations},
    std::pair{"linear_solves", &Statistics::linear_solves},
    std::pair{"factorizations", &Statistics::factorizations},
    std::pair{"krylov_iterations", &Statistics::krylov_iterations}};

[[nodiscard]] Json summary_json(const std::string& scheme, const runtime::Results& results,
                                const std::vector<std::string>& warnings);

/// The work and the time, a line each.
[[nodiscard]] std::vector<std::string> work_lines(const runtime::Results& results);

/// Extremes, integrals and errors at each output time, under a row of headings.
[[nodiscard]] analysis::TextRows output_rows(const runtime::Problem& problem,
                                             const runtime::Results& results);

[[nodiscard]] std::string summary_text(const std::string& title, const runtime::Problem& problem,
                                       const runtime::Results& results);

}  // namespace stagecraft::cli
