#include "runtime/discretization/problem.hpp"

#include <fmt/ranges.h>

#include "runtime/fem/facets.hpp"

namespace stagecraft::runtime {

std::string point_text(const Point& x, std::size_t dimension) {
  if (dimension == 1) return fmt::format("x = {:.6g}", x[0]);
  return fmt::format("(x, y{}) = ({:.6g})", dimension == 3 ? ", z" : "",
                     fmt::join(std::span(x).first(dimension), ", "));
}

std::vector<Expression> values_of(const std::vector<Placed<Expression>>& list) {
  std::vector<Expression> values(list.size());
  std::ranges::transform(list, values.begin(), &Placed<Expression>::value);
  return values;
}

Mesh Problem::mesh() const {
  Mesh mesh = file_mesh           ? *file_mesh
              : ranks.is_spread() ? box_part(box, shape, ranks)
                                  : box_mesh(box, shape);
  mesh.coordinates = coordinates.value;
  if (mesh.coordinates != Coordinates::cartesian)
    std::erase_if(mesh.boundaries["all"],
                  [&](const Facet& facet) { return are_on_axis(mesh, {facet}); });
  return mesh;
}

}  // namespace stagecraft::runtime
