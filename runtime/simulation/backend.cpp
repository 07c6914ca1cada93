#include "runtime/simulation/backend.hpp"

#include "runtime/discretization/data_checks.hpp"
#include "runtime/fem/space_part.hpp"
#include "runtime/simulation/initial_jumps.hpp"

namespace stagecraft::runtime {
namespace {

class LocalBackend final : public Backend {
 public:
  LocalBackend(const Problem& problem, const SparseSolver& library, StagePath path,
               std::size_t threads)
      : problem_(problem),
        path_(path),
        space_(space_of(problem)),
        dirichlet_(problem, space_),
        setup_{space_, dirichlet_,
               fitted_solver(cutting_points(space_), problem.dimension(), problem.time.solver,
                             library),
               threads, &notes} {
    probes = locate_probes(problem, space_);
  }

  [[nodiscard]] const Setup& setup() const override { return setup_; }
  Results start() override {
    Results results{initial_values(problem_, space_, dirichlet_), space_.points,
                    problem_.time.start};
    check_coefficients(problem_, space_, results.solution);
    return results;
  }
  std::unique_ptr<Marcher> marcher(const TimeScheme& scheme, const TimeSettings& time) override {
    return make_marcher(problem_, setup_, scheme, time, path_);
  }
  Output measure(double t, std::span<const double> u) override {
    return runtime::measure(problem_, space_, probes, t, u);
  }

 private:
  const Problem& problem_;
  StagePath path_;
  Space space_;
  DirichletValues dirichlet_;
  Setup setup_;
};

}  // namespace

std::unique_ptr<Backend> local_backend(const Problem& problem, const SparseSolver& library,
                                       StagePath path, std::size_t threads) {
  return std::make_unique<LocalBackend>(problem, library, path, threads);
}

Space space_of(const Problem& problem) {
  if (!problem.discontinuous) return continuous_space(problem.mesh(), problem.degree);
  Space space = discontinuous_space(problem.mesh(), problem.degree);
  space.faces = inner_faces(space);
  return space;
}

std::vector<double> initial_values(const Problem& problem, const Space& space,
                                   DirichletValues& dirichlet) {
  std::vector<double> u(space.size() * problem.fields.size());
  for (std::size_t f = 0; f < problem.fields.size(); ++f) {
    std::vector<double> values = nodal_values(problem.fields[f].initial, space, problem.time.start);
    if (problem.time.accuracy > 0) average_across_jumps(problem, problem.fields[f], space, values);
    as_mutable_vector(u)(Eigen::seqN(f, space.size(), problem.fields.size())) = as_vector(values);
  }
  space.sharing.take_owners(u);
  if (problem.discontinuous) return u;
  for (const Prescribed<>& given : dirichlet.at(problem.time.start)) u[given.index] = given.value;
  return u;
}

}  // namespace stagecraft::runtime
