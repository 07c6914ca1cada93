#pragma once
#include "runtime/petsc/mesh_on_ranks.hpp"
#include "runtime/petsc/rank_solver.hpp"
#include "runtime/simulation/backend.hpp"

namespace stagecraft::runtime {

/// One rank's share of a run on PETSc. Its vectors have every unknown of this rank's cells, and the
/// systems keep the copies equal, so the run is otherwise that of one process. The problem must
/// outlive it.
class RankBackend final : public Backend {
 public:
  /// @throws InputError if no rank has a probe.
  RankBackend(const Problem& problem, std::string petsc_options);

  [[nodiscard]] const Setup& setup() const override { return setup_; }
  Results start() override;
  std::unique_ptr<Marcher> marcher(const TimeScheme& scheme, const TimeSettings& time) override;
  Output measure(double t, std::span<const double> u) override;
  void finish(Results& results) const override;

  /// Traffic is counted from here, where the run has taken this many steps.
  void begin_count(std::size_t steps);

 private:
  const Problem& problem_;
  std::string petsc_options_;
  SharedSpace shared_;
  DirichletValues dirichlet_;
  SolverLog log_;
  Setup setup_;
  std::array<double, 3> first_counts_{};
  std::size_t first_step_ = 0;
};

/// @throws InputError for the few things that only one process can do.
void check_fits_ranks(const Problem& problem, const TimeScheme& scheme);

}  // namespace stagecraft::runtime
