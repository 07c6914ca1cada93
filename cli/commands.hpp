#pragma once
#include <optional>
#include <string>
#include <vector>

namespace stagecraft::cli {

// Each command returns all of its standard output, so that a failure leaves none. They throw
// InputError for bad input, and anything else when the computation fails.

[[nodiscard]] std::string list(bool json);

struct DeriveOptions {
  std::string scheme;
  std::string format = "text";
  std::optional<int> digits;
};
[[nodiscard]] std::string derive(const DeriveOptions& options);

struct GenerateOptions {
  std::vector<std::string> schemes;
  std::string folder;
  std::string language = "c++";
  bool json = false;
};
[[nodiscard]] std::string generate(const GenerateOptions& options);

struct AnalyzeOptions {
  std::vector<std::string> schemes;
  std::string report;
  std::string figures;
  std::string problem;
  std::optional<std::string> space;
  std::optional<std::string> stabilization;
  /// These are formulas, such as pi/4.
  std::vector<std::string> courants;
  std::vector<std::string> xis;
  std::optional<std::string> diffusion;
  std::optional<std::string> peclet;
  std::optional<std::string> angle;
  std::optional<std::string> phase_budget;
  bool details = false;
  bool json = false;
};
[[nodiscard]] std::string analyze(const AnalyzeOptions& options);

struct SolveOptions {
  std::string problem;
  std::optional<std::string> scheme;
  std::optional<std::string> dt;
  std::optional<std::string> steps;
  std::optional<std::string> tol;
  std::vector<std::string> assignments;
  std::optional<int> threads;
  std::optional<std::string> petsc_options;
  std::optional<std::string> backend;
  std::optional<std::string> folder;
  bool resume = false;
  bool json = false;
};
[[nodiscard]] std::string solve(const SolveOptions& options);
/// It prints for itself, and returns the exit status. `arguments` are the program's.
[[nodiscard]] int solve_on_petsc(const SolveOptions& options, char** arguments);

struct CompareOptions {
  std::string problem;
  std::vector<std::string> schemes;
  std::vector<std::string> steps;
  std::vector<std::string> assignments;
  std::string report;
  std::string figures;
  bool json = false;
};
[[nodiscard]] std::string compare(const CompareOptions& options);

}  // namespace stagecraft::cli
