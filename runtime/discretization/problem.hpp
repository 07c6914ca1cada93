#pragma once
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <stagecraft/detail/control/step_grid.hpp>

#include "runtime/fem/form.hpp"
#include "runtime/mesh/box.hpp"
#include "runtime/solvers/fitted_solver.hpp"

namespace stagecraft::runtime {

/// A value, and where the user gave it, for messages.
template <class T>
struct Placed {
  T value{};
  std::string place = {};
};

/// "x = 0.2", or "(x, y) = (0.2, 0.5)"
[[nodiscard]] std::string point_text(const Point& x, std::size_t dimension);

[[nodiscard]] std::vector<Expression> values_of(const std::vector<Placed<Expression>>& list);

/// capacity u_t + velocity·grad u + div flux = div(diffusion grad u) - reaction u + source
struct Field {
  std::string name;
  std::vector<Placed<Expression>> velocity = {};
  std::vector<Placed<Expression>> flux = {};
  std::vector<std::vector<Placed<Expression>>> diffusion = {};  ///< a tensor, by rows
  Placed<Expression> reaction = {};
  Placed<Expression> source = {};
  Placed<Expression> initial = {};
  std::optional<Placed<Expression>> exact = {};
  Placed<Expression> capacity = {1.0};
  /// (stored)_t takes the place of capacity u_t.
  std::optional<Placed<Expression>> stored = {};

  /// A constant matrix then gives what it stores.
  [[nodiscard]] bool has_plain_capacity() const {
    return !stored && !capacity.value.depends_on(variables::of_fields | variables::of_time);
  }
};

/// u = value if there is no alpha; else diffusion du/dn + alpha u = value.
struct BoundaryCondition {
  std::vector<Placed<std::string>> where;
  std::size_t field = 0;
  Placed<Expression> value = {};
  std::optional<Placed<Expression>> alpha = {};
  bool is_total = false;            ///< value is what comes in by flux and velocity too
  Placed<Expression> when = {1.0};  ///< at the centre of a facet
};

struct PointSource {
  Placed<Point> at;
  std::size_t field = 0;
  Placed<Expression> rate = {};
};

/// A choice among the terms of the right side. Convection is the velocity and the flux.
struct Terms {
  bool convection = false;
  bool diffusion = false;
  bool reaction = false;
  bool source = false;

  [[nodiscard]] Terms others() const { return {!convection, !diffusion, !reaction, !source}; }
};

struct TimeSettings {
  Placed<std::string> scheme;
  double start = 0;
  double end = 0;
  double dt = 0;          ///< 0 if steps are adaptive
  double newton_tol = 0;  ///< 0 is round-off
  double rtol = 0;
  double atol = 0;  ///< the largest that was given, or else rtol
  double max_dt = 0;
  bool real_arithmetic = false;  ///< for conjugate pairs
  SolverKind solver = SolverKind::automatic;
  std::vector<double> atols = {};  ///< by field; 0 follows the field's size
  std::size_t max_steps = 0;
  bool is_steady = false;          ///< then the one output is at the end, which is 0
  std::vector<double> stops = {};  ///< left to the simulation
  std::optional<Placed<Terms>> given_explicit = {};
  /// If positive, the elements and rtol are yet to be chosen for this error in space and time.
  double accuracy = 0;
  std::string accuracy_place = {};

  /// Those that an IMEX pair takes explicitly.
  [[nodiscard]] Terms explicit_terms() const {
    return given_explicit ? given_explicit->value : Terms{.convection = true};
  }
  [[nodiscard]] bool is_adaptive() const { return rtol > 0; }
  [[nodiscard]] double first_step() const { return std::min(dt, end - start); }
  /// The gap within which two times are the same but for rounding.
  [[nodiscard]] double slack() const {
    return detail::StepGrid<double>{start, end, is_adaptive() ? end - start : dt}.slack();
  }
};

enum class Stabilization { none, supg, least_squares, limited };
/// Of the linear ones, which can be analysed.
inline constexpr std::array<std::string_view, 3> stabilization_names{"none", "supg",
                                                                     "least-squares"};

/// On linear elements, least squares is weakened by the factor c (this - Pe) where that exceeds 1.
inline constexpr double least_squares_peclet = 3;

/// What a problem file says. Its expressions are in the variables of form.hpp.
struct Problem {
  std::vector<BoxAxis> box;  ///< empty if the mesh is from a file
  std::shared_ptr<const Mesh> file_mesh;
  CellShape shape = CellShape::cube;
  std::size_t degree = 1;
  bool discontinuous = false;
  std::vector<Field> fields;
  std::vector<BoundaryCondition> boundaries;  ///< a later one overrides an earlier one
  Stabilization stabilization = Stabilization::none;
  std::string stabilization_place;
  TimeSettings time;
  std::vector<double> output_times;  ///< rising; the last is the end
  std::vector<Placed<Point>> probes;
  std::vector<Expression> goal;  ///< a weight for each field; empty if no estimate is asked for
  std::string goal_place;
  std::vector<std::string> warnings;
  /// The settings as JSON, without those that a resumed run may change.
  std::string identity;
  Placed<Coordinates> coordinates;
  std::vector<Placed<Expression>> regions;  ///< the conditions of those that have a `when`
  std::vector<PointSource> point_sources;
  std::vector<Placed<std::string>> fluxes;  ///< the sides whose inflow is reported
  /// Of the whole equation, so that the parts of a splitting are integrated as it is.
  bool has_linear_terms = false;
  std::vector<Placed<std::array<Point, 2>>> lines;  ///< along which the fields are drawn
  Ranks ranks;                   ///< if they share the run, the mesh is this rank's part
  std::size_t max_unknowns = 0;  ///< with an accuracy; 0 leaves the limits to the search

  [[nodiscard]] bool has_plain_capacities() const {
    return std::ranges::all_of(fields, &Field::has_plain_capacity);
  }
  /// Then the volume within a cell has a constant weight, and needs no more quadrature points.
  [[nodiscard]] bool is_cartesian_box() const {
    return !file_mesh && coordinates.value == Coordinates::cartesian;
  }
  [[nodiscard]] bool has_supg() const {
    return stabilization == Stabilization::supg || stabilization == Stabilization::limited;
  }

  [[nodiscard]] std::size_t dimension() const {
    return file_mesh ? file_mesh->dimension : box.size();
  }
  /// "(0.2, 0.5)"
  [[nodiscard]] std::string probe_text(std::size_t k, std::string_view separator) const {
    return fmt::format("({:.10g})",
                       fmt::join(std::span(probes[k].value).first(dimension()), separator));
  }
  /// The axis of curved coordinates is not among "all" its sides.
  [[nodiscard]] Mesh mesh() const;
};

}  // namespace stagecraft::runtime
