#include "driver/solve/records.hpp"

#include <fmt/ranges.h>

#include <cmath>

#include "input/input_error.hpp"
#include "input/words.hpp"

namespace stagecraft::driver {
namespace {

constexpr double max_probe_rows = 20'000;
constexpr double precious_seconds = 60;

/// "time.dt", or nothing if they are the same.
std::optional<std::string> first_difference(const runtime::Json& a, const runtime::Json& b) {
  const nlohmann::json changes = nlohmann::json::diff(a, b);
  if (changes.empty()) return std::nullopt;
  const std::string pointer = changes[0]["path"];
  const std::vector<std::string> keys = input::split(pointer.substr(1), '/');
  return keys.size() == 1 ? keys[0] : keys[0] + "." + keys[1];
}

}  // namespace

void check_discardable(const runtime::Checkpoint& old, const runtime::Json& identity,
                       const std::filesystem::path& path) {
  if (old.results.t < old.end && old.results.stepping_seconds > precious_seconds &&
      !first_difference(old.problem, identity)) {
    input::refuse(
        "{}: this folder holds the same run, stopped at t = {:g} after {:.0f} s; add --resume, or "
        "remove its file '{}' to start again",
        path.parent_path().string(), old.results.t, old.results.stepping_seconds,
        path.filename().string());
  }
}

std::vector<std::string> fit_checkpoint(runtime::Checkpoint& checkpoint,
                                        const runtime::Problem& problem,
                                        const runtime::Json& identity, const std::string& path) {
  if (const auto key = first_difference(checkpoint.problem, identity)) {
    input::refuse(
        "{}: the checkpoint is of another problem, as {} differs{}; give the same file and "
        "options, with at most another end and other output times, or leave out --resume",
        path, *key,
        *key == "time.dt" ? " (with `steps`, their number must grow with the end)" : "");
  }
  const double t = checkpoint.results.t;
  if (checkpoint.end != problem.time.end) {
    if (problem.time.end <= t + problem.time.slack())
      input::refuse("{}: the run has already reached t = {:g}; give an end after that", path, t);
    checkpoint.state.clear();
  }
  std::vector<std::string> remarks;
  for (const double time : problem.output_times) {
    const auto is_same = [&](double other) {
      return std::abs(time - other) <= problem.time.slack();
    };
    if (time < t && std::ranges::none_of(checkpoint.recording.frame_times, is_same))
      remarks.push_back(
          fmt::format("the run has passed the new output time {:g}, which is dropped", time));
  }
  return remarks;
}

void add_probe_row(std::vector<double>& rows, const runtime::Problem& problem,
                   const runtime::Backend& backend, double t, std::span<const double> u) {
  if (problem.probes.empty()) return;
  rows.push_back(t);
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    for (const runtime::Interpolation& probe : backend.probes)
      rows.push_back(runtime::interpolated(probe, u.subspan(f), problem.fields.size()));
  }
  problem.ranks.sum(std::span(rows).last(problem.fields.size() * problem.probes.size()));
}

bool is_probe_row_due(const std::vector<double>& rows, const runtime::Problem& problem,
                      const runtime::Results& results) {
  if (rows.empty()) return false;
  const double gap =
      results.t - rows[rows.size() - 1 - problem.fields.size() * problem.probes.size()];
  return gap > problem.time.slack() &&
         (static_cast<double>(results.statistics.steps) < max_probe_rows ||
          gap > (problem.time.end - problem.time.start) / max_probe_rows);
}

std::string probes_csv(const runtime::Problem& problem, const std::vector<double>& rows) {
  std::string text = "t";
  for (const runtime::Field& field : problem.fields) {
    for (std::size_t k = 0; k < problem.probes.size(); ++k)
      text += "," + field.name + problem.probe_text(k, " ");
  }
  const std::size_t columns = 1 + problem.fields.size() * problem.probes.size();
  for (std::size_t k = 0; k < rows.size(); k += columns)
    text += fmt::format("\n{}", fmt::join(std::span(rows).subspan(k, columns), ","));
  return text + "\n";
}

}  // namespace stagecraft::driver
