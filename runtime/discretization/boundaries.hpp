#pragma once
#include <vector>

#include <stagecraft/types.hpp>

#include "runtime/discretization/problem.hpp"
#include "runtime/expression/range.hpp"
#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {

/// The sides that each of the problem's conditions governs: those that no later one takes.
/// @throws InputError if a condition names a boundary that the mesh does not have.
[[nodiscard]] std::vector<std::vector<Facet>> governed_sides(const Problem& problem,
                                                             const Mesh& mesh);

/// @throws InputError if the mesh has no such boundary.
[[nodiscard]] const std::vector<Facet>& facets_named(const Mesh& mesh,
                                                     const Placed<std::string>& name);

/// The outer sides on which a field has no condition.
[[nodiscard]] std::vector<Facet> sides_without_condition(
    const Problem& problem, const Mesh& mesh, const std::vector<std::vector<Facet>>& governed,
    std::size_t field);

/// A warning for each condition that discontinuous elements take from only one of two cells.
[[nodiscard]] std::vector<std::string> one_sided_conditions(const Problem& problem,
                                                            const Mesh& mesh);

/// The values that Dirichlet conditions prescribe at the nodes.
class DirichletValues {
 public:
  /// At a node that two conditions share, the later one wins.
  /// @throws InputError if the data are not finite at the start.
  DirichletValues(const Problem& problem, const Space& space);

  const std::vector<Prescribed<>>& at(double t);
  /// With the values of the last time asked for.
  [[nodiscard]] const std::vector<Prescribed<>>& entries() const { return prescribed_; }
  [[nodiscard]] bool has(std::size_t unknown) const { return is_prescribed_[unknown]; }

  /// The largest value that has been asked for.
  double largest = 0;
  /// Of the values that have been asked for, by field.
  std::vector<Range> ranges;

 private:
  /// The unknowns that one condition governs: a run of prescribed_.
  struct Run {
    std::size_t first = 0;
    std::size_t field = 0;
    std::vector<Point> points;
    Program value;
    Program rate;
  };

  void add(const BoundaryCondition& condition, const std::vector<std::size_t>& dofs,
           const Problem& problem, const Space& space);

  std::vector<Run> runs_;
  std::vector<double> values_;  ///< work space, as is the next
  std::vector<double> rates_;
  std::vector<Prescribed<>> prescribed_;
  std::vector<bool> is_prescribed_;
  std::optional<double> time_;  ///< for which prescribed_ holds
};

}  // namespace stagecraft::runtime
