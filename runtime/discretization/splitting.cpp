#include "runtime/discretization/splitting.hpp"

#include <bit>

namespace stagecraft::runtime {

Problem with_terms(Problem problem, const Terms& kept) {
  for (Field& field : problem.fields) {
    if (!kept.convection)
      field.velocity = field.flux = std::vector<Placed<Expression>>(field.flux.size());
    for (auto& row : field.diffusion) {
      if (!kept.diffusion) row.assign(row.size(), {});
    }
    if (!kept.reaction) field.reaction = {};
    if (!kept.source) field.source = {};
  }
  for (BoundaryCondition& condition : problem.boundaries) {
    if (condition.alpha && !kept.diffusion) condition.alpha = condition.value = {};
  }
  if (!kept.source) problem.point_sources.clear();
  return problem;
}

ImexSystem::ImexSystem(const Problem& problem, const Setup& setup)
    : DiscreteSystem(with_terms(problem, problem.time.explicit_terms().others()), setup),
      shared_notes_(problem.time.is_adaptive() && problem.fields.size() > 1 ? setup.notes
                                                                            : nullptr),
      explicit_part_(with_terms(problem, problem.time.explicit_terms()),
                     {setup.space, setup.dirichlet, setup.solver, 1, &explicit_notes_}) {}

/// The explicit terms couple the fields too. No step needs their Jacobian, so it is taken ever more
/// rarely.
bool ImexSystem::begin_step(const detail::Interval<double>& step, std::span<const double> u) {
  const bool has_changed = DiscreteSystem::begin_step(step, u);
  if (shared_notes_ == nullptr) return has_changed;
  if (const std::size_t count = step_serial();
      std::has_single_bit(count) && std::bit_width(count) % 3 == 1)
    explicit_part_.likenesses(step.t, u);
  std::vector<double>& couplings = shared_notes_->couplings;
  couplings.resize(std::max(couplings.size(), explicit_notes_.couplings.size()));
  for (std::size_t k = 0; k < explicit_notes_.couplings.size(); ++k)
    couplings[k] = std::max(couplings[k], explicit_notes_.couplings[k]);
  return has_changed;
}

void ImexSystem::explicit_rhs(double t, std::span<const double> u, std::span<double> f) {
  explicit_part_.rhs(t, u, f);
  if (!explicit_notes_.undefined_u.empty()) note_undefined(t, u, f);
  explicit_notes_.undefined_u.clear();
}

}  // namespace stagecraft::runtime
