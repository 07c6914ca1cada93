#pragma once
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "runtime/fem/element.hpp"
#include "runtime/fem/sharing.hpp"

namespace stagecraft::runtime {

/// The degrees of freedom and weights that give a function's value at a point.
using Interpolation = std::vector<std::pair<std::size_t, double>>;

/// Of the function whose value at a degree of freedom is values[dof * stride].
[[nodiscard]] double interpolated(const Interpolation& weights, std::span<const double> values,
                                  std::size_t stride = 1);

/// Two cells' sides that lie on each other. Corner k of the first is corner corners[k] of the
/// second.
struct Face {
  Facet own;
  Facet other;
  std::array<std::uint8_t, 4> corners{};

  friend auto operator<=>(const Face&, const Face&) = default;
};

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
    [[nodiscard]] Interpolation interpolation(std::size_t cell, const Point& reference) const;
  };

  Mesh mesh;
  std::size_t degree = 1;
  std::vector<Block> blocks = {};
  std::vector<Point> points = {};  ///< where each degree of freedom sits
  bool discontinuous = false;
  std::vector<Face> faces = {};  ///< only then
  Sharing sharing = {};

  [[nodiscard]] std::size_t size() const { return points.size(); }
};

/// Continuous Lagrange elements, joined across the mesh's periodic links.
[[nodiscard]] Space continuous_space(Mesh mesh, std::size_t degree);

/// Each cell has its own degrees of freedom, one after another. It has no faces yet.
[[nodiscard]] Space discontinuous_space(Mesh mesh, std::size_t degree);

/// Those across periodic links too.
[[nodiscard]] std::vector<Face> inner_faces(const Space& space);

/// Where a point of the reference cell lies in a cell.
[[nodiscard]] Point position(const Space& space, std::size_t block, std::size_t cell,
                             const Point& reference);

/// The degrees of freedom on these facets, each once.
[[nodiscard]] std::vector<std::size_t> dofs_on(const Space& space,
                                               const std::vector<Facet>& facets);

struct CellPoint {
  std::size_t block = 0;
  std::size_t cell = 0;
  Point reference{};
};

/// The point of the reference cell that a cell maps to x. If x is outside, it is that of the map
/// continued linearly from a side, or nothing.
[[nodiscard]] std::optional<Point> reference_point(const Space& space, std::size_t block,
                                                   std::size_t cell, const Point& x);

/// Of a function with this gradient on the reference cell.
[[nodiscard]] Point physical_gradient(const Space& space, const CellPoint& at, const Point& slope);

// These give nothing outside the mesh. Of the ranks, only one finds the point.
[[nodiscard]] std::optional<CellPoint> locate(const Space& space, const Point& x);
[[nodiscard]] std::optional<Interpolation> interpolation_at(const Space& space, const Point& x);

/// All of this rank's cells that hold x, which are several if it lies on a side.
[[nodiscard]] std::vector<CellPoint> cells_at(const Space& space, const Point& x);

}  // namespace stagecraft::runtime
