#include "runtime/petsc/rank_backend.hpp"

#include <sys/resource.h>

#include "input/input_error.hpp"
#include "input/words.hpp"
#include "runtime/discretization/data_checks.hpp"
#include "runtime/petsc/solver_options.hpp"

namespace stagecraft::runtime {
namespace {

/// PETSc counts its own reductions, messages and bytes, and ours, but not those within hypre or
/// MUMPS.
std::array<double, 3> traffic_counts() {
#ifdef PETSC_USE_LOG
  return {petsc_allreduce_ct, petsc_isend_ct, petsc_isend_len};
#else
  return {};
#endif
}

}  // namespace

void check_fits_ranks(const Problem& problem, const TimeScheme& scheme) {
  if (!problem.goal.empty())
    input::refuse(
        "{}: the PETSc backend has no adjoint estimate; leave out this key, or leave out --backend",
        problem.goal_place);
  const detail::Traits traits = runtime::traits_of(scheme);
  const auto& [name, place] = problem.time.scheme;
  if (traits.needs_compact_grid)
    input::refuse(
        "{}: {} solves along whole grid lines, which ranks cut apart; use R22, or leave out "
        "--backend",
        place, input::excerpt(name));
  if (traits.is_fixed_recurrence && problem.discontinuous)
    input::refuse(
        "{}: with DG elements {} couples cells that are not neighbours, which the PETSc backend "
        "cannot; use R22 or rk4, or leave out --backend",
        place, input::excerpt(name));
}

RankBackend::RankBackend(const Problem& problem, std::string petsc_options)
    : problem_(problem),
      petsc_options_(std::move(petsc_options)),
      shared_(shared_space(problem)),
      dirichlet_(problem, shared_.space),
      setup_{shared_.space, dirichlet_, rank_solver(shared_, problem, log_), 1, &notes} {
  probes = locate_probes(problem, shared_.space);
}

Results RankBackend::start() {
  Results results{.solution = initial_values(problem_, setup_.space, dirichlet_),
                  .t = problem_.time.start,
                  .unknowns = setup_.space.sharing.whole_size * problem_.fields.size()};
  check_coefficients(problem_, setup_.space, results.solution);
  return results;
}

std::unique_ptr<Marcher> RankBackend::marcher(const TimeScheme& scheme, const TimeSettings& time) {
  return make_marcher(problem_, setup_, scheme, time, StagePath::decoupled);
}

Output RankBackend::measure(double t, std::span<const double> u) {
  return runtime::measure(problem_, setup_.space, probes, t, u);
}

void RankBackend::begin_count(std::size_t steps) {
  first_counts_ = traffic_counts();
  first_step_ = steps;
}

void RankBackend::finish(Results& results) const {
  results.solver_iterations = log_.iterations;
  const auto steps =
      static_cast<double>(std::max<std::size_t>(results.statistics.steps - first_step_, 1));
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  std::array<double, 4> counts{0, 0, 0, 1024 * static_cast<double>(usage.ru_maxrss)};
  std::ranges::transform(traffic_counts(), first_counts_, counts.begin(),
                         [&](double now, double before) { return (now - before) / steps; });
  problem_.ranks.largest(counts);
  results.traffic = {problem_.ranks.count, counts[0], counts[1], counts[2], counts[3]};
  if (log_.has_factored)
    results.warnings.emplace_back(
        "no iteration held at this step size, so MUMPS took over, which needs much memory on a "
        "large "
        "mesh; take smaller steps, or save the attempts with --petsc='-pc_type lu'");
  std::ranges::copy(unused_option_warnings(petsc_options_), std::back_inserter(results.warnings));
}

}  // namespace stagecraft::runtime
