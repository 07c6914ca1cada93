#include "runtime/simulation/growth_watch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include <stagecraft/types.hpp>

#include "runtime/solvers/sparse_matrix.hpp"

namespace stagecraft::runtime {
namespace {

/// Galerkin solutions overshoot, on coarse meshes at high Peclet numbers by far.
constexpr double allowed_overshoot = 1e3;
/// Beyond this, integrals of the solution may overflow.
constexpr double largest_value = 1e290;

bool has_no_gain(const Field& field) {
  const auto is_constant = [](const Placed<Expression>& part) { return part.value.is_constant(); };
  return std::ranges::all_of(field.flux, is_constant) && field.source.value.is(0) &&
         is_constant(field.reaction) && field.reaction.value.value() >= 0;
}

/// Dirichlet data are part of the bound; a flux into the domain breaks it.
bool is_passive(const BoundaryCondition& condition) {
  return !condition.alpha ||
         (!condition.is_total && condition.value.value.is(0) &&
          condition.alpha->value.is_constant() && condition.alpha->value.value() >= 0);
}

}  // namespace

GrowthWatch::GrowthWatch(const Problem& problem, std::span<const double> initial)
    : ranks_(problem.ranks),
      bounded_(problem.point_sources.empty() && problem.has_plain_capacities() &&
               std::ranges::all_of(problem.fields, has_no_gain) &&
               std::ranges::all_of(problem.boundaries, is_passive)),
      initial_size_(size_of(initial)),
      next_test_(allowed_overshoot * (initial_size_ > 0 ? initial_size_ : 1.0)) {}

double GrowthWatch::size_of(std::span<const double> u) const {
  return ranks_.largest(as_vector(u).cwiseAbs().maxCoeff());
}

void GrowthWatch::check(double t, std::span<const double> u, double size, double largest_prescribed,
                        const std::function<std::vector<double>()>& halved) {
  ++steps_since_test_;
  const double data = std::max(initial_size_, largest_prescribed);
  bool blown_up = size > largest_value || (bounded_ && data > 0 && size > allowed_overshoot * data);
  if (!bounded_ && size > next_test_) {
    const std::vector<double> again = halved();
    // A first leap from rest may be merely inaccurate: it takes two failed tests in a row.
    const bool differs =
        ranks_.largest((as_vector(again) - as_vector(u)).cwiseAbs().maxCoeff()) > size / 4;
    blown_up = blown_up || (differs && std::exchange(suspect_, true));
    suspect_ = differs;
    next_test_ = 30 * size;
    steps_since_test_ = 0;
  }
  if (blown_up) fail(t, size);
}

void GrowthWatch::finish(double t, std::span<const double> u) const {
  if (suspect_ && steps_since_test_ == 0) fail(t, size_of(u));
}

void GrowthWatch::fail(double t, double size) const {
  throw StepFailure(fmt::format("the solution blew up: it reached {:.3g} at t = {:g}, from initial "
                                "values of size {:.3g}; try a smaller step, "
                                "or in place of an explicit scheme an A-stable one such as R23",
                                size, t, initial_size_),
                    t);
}

}  // namespace stagecraft::runtime
