// What `solve` settles before it steps, on any backend.
#pragma once
#include "analysis/method.hpp"
#include "cli/commands.hpp"
#include "cli/solve/recorder.hpp"
#include "generator/schemes/scheme.hpp"

namespace stagecraft::cli {

struct PreparedRun {
  runtime::Problem problem;
  generator::Scheme scheme;
  analysis::Method method;
  RunLabels labels;
};

/// @throws InputError
[[nodiscard]] PreparedRun prepare_run(const SolveOptions& options);

}  // namespace stagecraft::cli
