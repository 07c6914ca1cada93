// What the recorders of both backends do alike.
#pragma once
#include <filesystem>

#include "runtime/output/checkpoint.hpp"
#include "runtime/simulation/simulate.hpp"

namespace stagecraft::driver {

/// A run that has cost much is not thrown away for a forgotten --resume.
/// @throws InputError if `old`, which is in this file, is such a run of the same problem.
void check_discardable(const runtime::Checkpoint& old, const runtime::Json& identity,
                       const std::filesystem::path& path);

/// For another end, it drops the checkpoint's state. Returns a remark on each output time that is
/// lost.
/// @throws InputError if the problem cannot go on from the checkpoint in this file.
[[nodiscard]] std::vector<std::string> fit_checkpoint(runtime::Checkpoint& checkpoint,
                                                      const runtime::Problem& problem,
                                                      const runtime::Json& identity,
                                                      const std::string& path);

void add_probe_row(std::vector<double>& rows, const runtime::Problem& problem,
                   const runtime::Backend& backend, double t, std::span<const double> u);
/// After a step. In a long run the rows thin out.
[[nodiscard]] bool is_probe_row_due(const std::vector<double>& rows,
                                    const runtime::Problem& problem,
                                    const runtime::Results& results);
[[nodiscard]] std::string probes_csv(const runtime::Problem& problem,
                                     const std::vector<double>& rows);

/// So that checkpoints take at most a fiftieth of the time.
[[nodiscard]] inline bool is_checkpoint_due(double seconds_since, double seconds_for_one) {
  return seconds_since > std::max(1.0, 50 * seconds_for_one);
}

}  // namespace stagecraft::driver
