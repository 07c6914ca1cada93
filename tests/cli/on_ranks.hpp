// Runs the program under mpirun.
#pragma once
#include "support.hpp"

/// Through shared memory, whatever the number of cores, and as root too.
inline std::string on_ranks(int count, const std::string& command) {
  return fmt::format(
      "env OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 timeout 100 mpirun "
      "--mca orte_execute_quiet 1 --oversubscribe --bind-to none --mca mpi_yield_when_idle 1 --mca "
      "pml ob1 --mca btl "
      "self,vader "
      "--mca btl_vader_single_copy_mechanism none -n {} {}",
      count, command);
}

inline std::string solving(int count, const std::string& arguments) {
  return on_ranks(count, "stagecraft solve " + arguments + " --backend petsc");
}

inline bool lacks_backend(const Sandbox& box) {
  return box.lacks("PETSc", "command -v mpirun && command -v stagecraft-petsc");
}

inline nlohmann::json summary_on(const Sandbox& box, int count, const std::string& arguments) {
  return nlohmann::json::parse(box.output(solving(count, arguments + " --json")));
}

/// Of every number in the outputs and the balance, relative to its size where that exceeds 1.
inline void check_same_results(const nlohmann::json& found, const nlohmann::json& expected,
                               double tolerance) {
  BOOST_TEST(found["unknowns"] == expected["unknowns"]);
  BOOST_TEST(found["periodic_links"] == expected["periodic_links"]);
  for (const char* part : {"outputs", "balance"}) {
    const nlohmann::json own = found[part].flatten();
    const nlohmann::json right = expected[part].flatten();
    for (const auto& [key, value] : right.items()) {
      BOOST_TEST_INFO(key);
      if (value.is_number())
        CHECK_NEAR(own.at(key), value, tolerance * std::max(std::abs(value.get<double>()), 1.0));
    }
  }
}

/// With one process, in the results, the steps and the warnings. Returns the last summary.
inline nlohmann::json check_agreement(const Sandbox& box, const std::string& arguments,
                                      const std::vector<int>& counts, double tolerance,
                                      const std::string& options = "") {
  const nlohmann::json serial = box.json("solve " + arguments);
  nlohmann::json spread;
  for (const int count : counts) {
    BOOST_TEST_CONTEXT(arguments << " on " << count) {
      spread = summary_on(box, count, fmt::format("{} {}", arguments, options));
      check_same_results(spread, serial, tolerance);
      BOOST_TEST(spread["steps"] == serial["steps"]);
      BOOST_TEST(spread["warnings"] == serial["warnings"]);
    }
  }
  return spread;
}

inline const std::string short_rotation =
    "examples/rotation.toml --set 'mesh.cells=[24,24]' --set time.end=1 --set "
    "'output={times=[0.4],probes=[[0.1,0.4],[0,0]]}' --set time.steps=4 ";
