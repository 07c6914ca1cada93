#pragma once
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "runtime/fem/element.hpp"

namespace stagecraft::runtime {

/// A scalar finite element space. Assembly knows it only through each cell's list of degrees of
/// freedom, so it does not care whether neighbours share them.
struct Space {
  struct Block {
    Element geometry;
    Element element;
    std::vector<std::size_t> dofs;

    [[nodiscard]] std::span<const std::size_t> cell_dofs(std::size_t cell) const {
      return std::span(dofs).subspan(cell * element.size(), element.size());
    }
  };

  Mesh mesh;
  std::size_t degree = 1;
  std::vector<Block> blocks = {};
  std::vector<Point> points = {};  ///< where each degree of freedom sits

  [[nodiscard]] std::size_t size() const { return points.size(); }
};

/// Continuous Lagrange elements, joined across the mesh's periodic links.
[[nodiscard]] Space continuous_space(Mesh mesh, std::size_t degree);

/// The degrees of freedom on these facets, each once.
[[nodiscard]] std::vector<std::size_t> dofs_on(const Space& space,
                                               const std::vector<Facet>& facets);

/// The degrees of freedom and weights that give a function's value at x; nothing outside the mesh.
using Interpolation = std::vector<std::pair<std::size_t, double>>;
[[nodiscard]] std::optional<Interpolation> interpolation_at(const Space& space, const Point& x);

}  // namespace stagecraft::runtime
