#pragma once
#include <optional>
#include <span>
#include <vector>

#include "runtime/discretization/discrete_system.hpp"

namespace stagecraft::runtime {

/// A sum of integrals, over this rank's cells.
class Functional {
 public:
  /// make() gives the assembler, and is not called for an integrand of 0.
  template <class Make>
  void add(const Expression& integrand, Make make) {
    if (!integrand.is(0)) parts_.emplace_back(make(), Form({{integrand}}));
  }
  [[nodiscard]] bool is_empty() const { return parts_.empty(); }
  [[nodiscard]] double operator()(const Instant& at) {
    double sum = 0;
    for (auto& [assembler, form] : parts_) sum += assembler.own_integral(form, at);
    return sum;
  }

 private:
  std::vector<std::pair<Assembler, Form>> parts_;
};

/// By block, the cells that have a marked degree of freedom.
[[nodiscard]] std::vector<std::vector<std::size_t>> cells_around(
    const Space& space, const std::vector<std::size_t>& dofs);

/// The inflow of one field through some sides, as the discrete equations have it: it is
/// d/dt held() + rest(). Through Dirichlet sides it is what the equations of their nodes lack; see
/// Hughes, Engel, Mazzei and Larson, "The continuous Galerkin method is locally conservative". On
/// ranks it gives this rank's share.
class SideFlux {
 public:
  /// Through these facets, or through all sides.
  SideFlux(const Problem& problem, const Space& space, std::size_t field,
           const std::optional<std::vector<Facet>>& chosen = {});

  /// What the cells at the Dirichlet nodes hold.
  [[nodiscard]] double held(double t, std::span<const double> u) { return held_({t, u, known_}); }
  /// `rates` is u', and is read only for a capacity that varies.
  [[nodiscard]] double rest(double t, std::span<const double> u, std::span<const double> rates);

  [[nodiscard]] bool has_dirichlet_nodes() const { return !known_.empty(); }
  [[nodiscard]] bool is_zero() const { return rest_.is_empty(); }
  /// How much of a node's equation counts. It needs Dirichlet nodes.
  [[nodiscard]] double share(std::size_t dof) const { return known_[dof * stride_]; }

 private:
  /// Returns the nodes that have a share.
  std::vector<std::size_t> set_shares(const Space& space, const std::vector<Facet>& dirichlet,
                                      const std::optional<std::vector<Facet>>& chosen);
  void add_cells(const Problem& problem, const Space& space, const std::vector<std::size_t>& nodes);

  std::size_t field_;
  std::size_t fields_;
  std::size_t stride_;
  std::vector<double> known_;  ///< at each node: its share, and with a capacity that varies, u'
  Functional held_;
  Functional rest_;
};

}  // namespace stagecraft::runtime
