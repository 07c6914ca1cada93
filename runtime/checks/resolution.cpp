#include "runtime/checks/resolution.hpp"

#include <Eigen/Core>
#include <Eigen/Geometry>
#include <Eigen/LU>
#include <cmath>
#include <map>
#include <numbers>
#include <queue>
#include <set>

#include "runtime/discretization/boundaries.hpp"
#include "runtime/discretization/formulas.hpp"
#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {
namespace {

/// A part of a cell or of a facet, as the image of a cube. A simplex has some corners twice.
struct Piece {
  std::size_t axes = 0;
  std::array<Eigen::Vector3d, 8> corners = {};
  std::size_t owner = 0;
  double doubt = 0;  ///< the most by which its integral can be off

  [[nodiscard]] std::size_t count() const { return std::size_t{1} << axes; }
  [[nodiscard]] Point centre() const {
    Eigen::Vector3d sum = Eigen::Vector3d::Zero();
    for (std::size_t k = 0; k < count(); ++k) sum += corners[k] / static_cast<double>(count());
    return {sum[0], sum[1], sum[2]};
  }
  [[nodiscard]] double volume() const {
    Eigen::Matrix3d edges = Eigen::Matrix3d::Zero();
    for (std::size_t k = 0; k < count() * axes; ++k)
      edges.col(static_cast<Eigen::Index>(k % axes)) +=
          ((k / axes >> k % axes & 1U) != 0 ? 2 : -2) * (corners[k / axes] - corners[0]) /
          static_cast<double>(count());
    Eigen::Matrix3d gram = edges.transpose() * edges;
    gram.diagonal().tail(3 - static_cast<Eigen::Index>(axes)).setOnes();
    return std::sqrt(std::abs(gram.determinant()));
  }
  [[nodiscard]] Piece half(std::size_t axis, std::size_t side) const {
    Piece result = *this;
    for (std::size_t k = 0; k < count(); ++k) {
      if ((k >> axis & 1U) != side) result.corners[k] = (corners[k] + corners[k ^ 1U << axis]) / 2;
    }
    return result;
  }
  friend bool operator<(const Piece& a, const Piece& b) { return a.doubt < b.doubt; }
};

struct Shortfall {
  double share = 1;  ///< of the true integral, that the mesh finds
  Point place{};
};

/// Integrates the size of an expression in x, y and z by halving whichever piece interval
/// arithmetic leaves most in doubt, and compares that with what the mesh makes of it.
class FineIntegral {
 public:
  /// Over these facets, or else over all cells.
  FineIntegral(const Space& space, std::size_t degree, const Expression& e,
               const std::optional<std::vector<Facet>>& facets, bool is_nodal)
      : space_(space),
        degree_(degree),
        owners_(facets.value_or(std::vector<Facet>{})),
        on_sides_(facets.has_value()),
        is_nodal_(is_nodal),
        range_(e) {
    for (std::size_t b = 0; b < space.blocks.size() && !on_sides_ && !space.mesh.blocks[b].is_ghost;
         ++b) {
      for (std::size_t cell = 0; cell < space.mesh.blocks[b].size(); ++cell)
        owners_.push_back({b, cell});
    }
  }

  /// `total` is a first guess of the integral.
  Shortfall compare(double total) {
    std::priority_queue<Piece> open;
    for (std::size_t first = 0; first < owners_.size(); first += group)
      survey(first, std::min(first + group, owners_.size()), 1e-3 * total, open);
    std::map<std::size_t, std::pair<double, double>> found;  // by owner: integral, volume
    double truth = total;
    std::vector<Piece> done;
    for (int budget = 4000; !open.empty(); --budget) {
      const Piece piece = open.top();
      open.pop();
      if (budget <= 0 || !(piece.doubt > 1e-4 * truth)) {
        done.push_back(piece);
        continue;
      }
      truth -= estimate(piece);
      for (const Piece& half : halves(piece)) {
        truth += estimate(half);
        open.push(half);
      }
      found[piece.owner];
    }
    Shortfall result;
    double heaviest = 0;
    for (const Piece& piece : done) {
      if (!found.contains(piece.owner)) continue;
      found[piece.owner].first += estimate(piece);
      found[piece.owner].second += piece.volume();
    }
    double missed = 0;
    double misplaced = 0;  // a thin layer can be hit as often as it should, and still have holes
    std::size_t worst = 0;
    double refined = 0;
    for (const auto& [owner, sums] : found) {
      refined += sums.first;
      const double gap = sums.first - mesh_mean(owner) * sums.second;
      missed += gap;
      misplaced += std::abs(gap) / 2;
      if (std::abs(gap) > heaviest) std::tie(heaviest, worst) = std::pair(std::abs(gap), owner);
    }
    const Ranks& ranks = space_.mesh.ranks;
    const double weight = heaviest;
    truth = total + ranks.sum(truth - total);
    for (double* const sum : {&refined, &missed, &misplaced}) *sum = ranks.sum(*sum);
    truth = std::max(truth, refined);  // the guess did not sample where the pieces do
    heaviest = -1;
    for (const Piece& piece : done) {
      if (piece.owner == worst && at(piece.centre(), worst) > heaviest)
        heaviest = at(result.place = piece.centre(), worst);
    }
    result.place = ranks.of_best(weight, result.place);
    if (truth > 0 && ranks.any(!found.empty()))
      result.share = 1 - (misplaced > std::abs(missed) ? misplaced : missed) / truth;
    return result;
  }

 private:
  static constexpr std::size_t group = 16;

  /// Puts those of these cells into `open` that could hide more than is harmless.
  void survey(std::size_t first, std::size_t last, double harmless,
              std::priority_queue<Piece>& open) {
    Eigen::AlignedBox3d box;
    Range zones = Range::none();
    double volume = 0;
    for (std::size_t owner = first; owner < last && !on_sides_; ++owner) {
      const CellBlock& block = space_.mesh.blocks[owners_[owner].block];
      Eigen::AlignedBox3d cell;
      for (std::size_t k = 0; k < block.nodes_per_cell; ++k)
        cell.extend(Eigen::Vector3d(space_.mesh.nodes[block.node(owners_[owner].cell, k)].data()));
      const Eigen::Array3d sizes = cell.sizes();
      volume = std::max(volume, (sizes > 0).select(sizes, 1.0).prod());
      box.extend(cell);
      zones.include(zone_of(owner));
    }
    const auto extent = [&](std::size_t k) {
      const auto axis = static_cast<Eigen::Index>(k);
      return k < 3 ? Range{box.min()[axis], box.max()[axis]} : zones;
    };
    if (!on_sides_ && range_(extent).width() * volume <= harmless) return;
    for (std::size_t owner = first; owner < last; ++owner) {
      const Piece piece = judged(whole(owner));
      if (piece.doubt > harmless && !is_plain_slope(piece)) open.push(piece);
    }
  }

  /// The corners see most of the range, and the centre lies midway.
  bool is_plain_slope(const Piece& piece) {
    Range seen = Range::none();
    double bend = -at(piece.centre(), piece.owner);
    for (std::size_t k = 0; k < piece.count(); ++k) {
      const double value =
          at({piece.corners[k][0], piece.corners[k][1], piece.corners[k][2]}, piece.owner);
      seen.include(value);
      bend += value / static_cast<double>(piece.count());
    }
    return seen.width() * piece.volume() > 0.8 * piece.doubt && std::abs(bend) < 0.1 * seen.width();
  }

  /// On the reference cell, in the order of the nodes.
  [[nodiscard]] std::vector<Point> reference_corners(const Facet& owner) const {
    const CellShape shape = space_.mesh.blocks[owner.block].shape;
    if (on_sides_) return side_corners(shape, space_.mesh.dimension, owner.side);
    const Element linear(shape, space_.mesh.dimension, 1);
    std::vector<Point> corners(linear.size());
    for (std::size_t k = 0; k < corners.size(); ++k) corners[k] = linear.node(k);
    return corners;
  }

  Piece whole(std::size_t owner) {
    const Facet& cell = owners_[owner];
    const CellBlock& block = space_.mesh.blocks[cell.block];
    Piece piece{.axes = space_.mesh.dimension - (on_sides_ ? 1 : 0), .owner = owner};
    std::vector<std::size_t>& nodes = corner_nodes_[{cell.block, cell.side}];
    for (std::size_t k = nodes.size(); k < piece.count(); ++k) {
      const Point corner =
          reference_corners(cell)[block.shape == CellShape::cube ? k : std::bit_width(k)];
      std::size_t& node = nodes.emplace_back(0);
      while (space_.blocks[cell.block].geometry.node(node) != corner) ++node;
    }
    for (std::size_t k = 0; k < piece.count(); ++k)
      piece.corners[k] = Eigen::Vector3d(space_.mesh.nodes[block.node(cell.cell, nodes[k])].data());
    return piece;
  }

  [[nodiscard]] double zone_of(std::size_t owner) const {
    const auto& zones = space_.mesh.blocks[owners_[owner].block].zones;
    return zones.empty() ? 0 : zones[owners_[owner].cell];
  }

  Piece judged(Piece piece) {
    const Range range = range_([&](std::size_t k) {
      if (k >= 3) return k == variables::zone ? Range::at(zone_of(piece.owner)) : Range{-1, 1};
      Range extent = Range::none();
      for (std::size_t j = 0; j < piece.count(); ++j)
        extent.include(piece.corners[j][static_cast<Eigen::Index>(k)]);
      const double hair = 1e-9 * extent.width();  // a jump on the cell's side is not within it
      return Range{extent.low + hair, extent.high - hair};
    });
    piece.doubt = range.width() * piece.volume();
    if (!std::isfinite(piece.doubt)) piece.doubt = 0;
    return piece;
  }

  /// Along the axis that leaves the least doubt, or else the longest.
  std::array<Piece, 2> halves(const Piece& piece) {
    std::array<Piece, 2> best;
    std::pair least(Range{}.high, 0.0);
    for (std::size_t axis = 0; axis < piece.axes; ++axis) {
      const std::array two{judged(piece.half(axis, 0)), judged(piece.half(axis, 1))};
      const double left = two[0].doubt + two[1].doubt;
      const std::pair rank(left < 0.9 * piece.doubt ? left : piece.doubt,
                           -(as_vector(two[0].centre()) - as_vector(two[1].centre())).norm());
      if (rank < least) std::tie(least, best) = std::pair(rank, two);
    }
    return best;
  }

  double at(const Point& x, std::size_t owner) {
    const double value =
        range_([&](std::size_t k) { return Range::at(k < 3 ? x[k] : zone_of(owner)); }).low;
    return std::isfinite(value) ? value : 0;
  }

  double estimate(const Piece& piece) { return at(piece.centre(), piece.owner) * piece.volume(); }

  /// The rule that gives the same for the element's interpolant.
  static std::vector<QuadraturePoint> at_nodes(const Element& element,
                                               const std::vector<QuadraturePoint>& rule) {
    std::vector<QuadraturePoint> nodal(element.size(), {{}, 0});
    for (const QuadraturePoint& point : rule) {
      const std::vector<double> values = element.values(point.x);
      for (std::size_t k = 0; k < nodal.size(); ++k)
        nodal[k] = {element.node(k), nodal[k].weight + point.weight * values[k]};
    }
    return nodal;
  }

  double mesh_mean(std::size_t owner) {
    const Facet& cell = owners_[owner];
    const CellShape shape = space_.mesh.blocks[cell.block].shape;
    const Element& element = space_.blocks[cell.block].element;
    std::vector<QuadraturePoint>& rule = rules_[{cell.block, cell.side}];
    if (rule.empty()) {
      rule = on_sides_
                 ? side_quadrature(shape, space_.mesh.dimension, reference_corners(cell), degree_)
                 : quadrature(shape, space_.mesh.dimension, degree_);
      if (is_nodal_) rule = at_nodes(element, rule);
    }
    double sum = 0;
    double weights = 0;
    for (const QuadraturePoint& point : rule) {
      weights += point.weight;
      sum += point.weight * at(position(space_, cell.block, cell.cell, point.x), owner);
    }
    return sum / weights;
  }

  const Space& space_;
  std::size_t degree_;  ///< of the assembly's rule
  std::vector<Facet> owners_;
  bool on_sides_;
  bool is_nodal_;
  RangeProgram range_;
  // By block and side.
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> corner_nodes_;
  std::map<std::pair<std::size_t, std::size_t>, std::vector<QuadraturePoint>> rules_;
};

/// The parts of a formula that the mesh could miss, at a few times.
std::vector<Expression> fine_parts(const Expression& e, const TimeSettings& time,
                                   std::vector<double> stops) {
  stops.insert(stops.begin(), time.start);
  stops.push_back(time.end);
  std::vector<Expression> parts;
  for (const Expression& part : parts_without(e, variables::of_fields)) {
    if (is_polynomial(part, variables::of_position)) continue;
    const std::size_t samples =
        part.variables()[variables::time] ? std::min<std::size_t>(stops.size() - 1, 6) : 1;
    for (std::size_t k = 0; k < samples; ++k)
      parts.push_back(
          with_variable(part, variables::time, std::lerp(stops[k], stops[k + 1], 0.43)));
  }
  return parts;
}

/// Each term of each sum in them.
void add_terms(std::vector<Expression>& parts) {
  std::set<const void*> seen;
  for (const Expression& part : std::vector(parts)) {
    for (const Expression& node : nodes_of(part)) {
      if (node.operation() != Operation::add && node.operation() != Operation::subtract) continue;
      for (const Expression& term : node.operands()) {
        if (!is_polynomial(term, variables::of_position) && seen.insert(term.identity()).second)
          parts.push_back(term);
      }
    }
  }
}

std::vector<Formula> with_initial_values(const Problem& problem) {
  std::vector<Formula> formulas = formulas_of(problem);
  for (const Field& field : problem.fields)
    formulas.push_back({{with_variable(field.initial.value, variables::time, problem.time.start),
                         field.initial.place},
                        Formula::Role::initial});
  return formulas;
}

std::optional<Shortfall> shortfall_of(const Formula& formula, const Problem& problem,
                                      const Space& space, const std::vector<double>& stops,
                                      bool by_terms = false) {
  const bool is_side = formula.role == Formula::Role::side;
  const bool is_nodal = formula.role == Formula::Role::initial;
  std::vector<Expression> parts = fine_parts(formula.given.value, problem.time, stops);
  if (parts.empty()) return std::nullopt;
  if (by_terms) add_terms(parts);
  std::optional<std::vector<Facet>> facets;
  if (is_side) facets = governed_sides(problem, space.mesh)[formula.entry];
  if (facets && !space.mesh.ranks.any(!facets->empty())) return std::nullopt;
  // A thin layer resists, and hardly changes the mean conductivity.
  if (formula.role == Formula::Role::diffusion &&
      !formula.given.value.depends_on(variables::of_fields)) {
    for (std::size_t k = parts.size(); k-- > 0;) parts.push_back(1.0 / parts[k]);
  }
  const auto power = static_cast<double>(problem.coordinates.value);
  const Expression weight =
      power == 0 ? 1.0
                 : 2 * power * std::numbers::pi *
                       Expression::apply(Operation::power, {Expression::variable(0), power});
  Assembler rough = facets ? Assembler(space, 1, 1, *facets) : Assembler(space, 1, 1);
  for (const Expression& part : parts) {
    const double guess = rough.integral(magnitude(part), {});
    if (!std::isfinite(guess)) continue;
    const Shortfall found =
        FineIntegral(space, quadrature_degree(problem), weight * magnitude(part), facets, is_nodal)
            .compare(guess);
    if (std::abs(found.share - 1) > (is_nodal ? 0.25 : 0.1)) return found;
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::string> unresolved_data(const Problem& problem, const Space& space,
                                         const std::vector<double>& stops) {
  using enum Formula::Role;
  std::vector<std::string> warnings;
  std::set<std::string> seen;
  for (const Formula& formula : with_initial_values(problem)) {
    if (formula.role == point || !seen.insert(formula.given.place).second ||
        (formula.role == side &&
         (problem.dimension() == 1 || !problem.boundaries[formula.entry].alpha)))
      continue;
    const std::optional<Shortfall> found = shortfall_of(formula, problem, space, stops);
    if (!found) continue;
    warnings.push_back(fmt::format(
        "{}: the mesh does not resolve this near {}, and finds {:.0f}% of what is there; refine or "
        "grade the mesh, so that the feature spans several cells{}",
        formula.given.place, point_text(found->place, problem.dimension()),
        100 * std::abs(found->share), formula.role == source ? ", or use a [[point_source]]" : ""));
  }
  return warnings;
}

std::optional<Placed<Point>> missed_feature(const Problem& problem, const Space& space,
                                            const std::vector<double>& stops) {
  for (const Formula& formula : with_initial_values(problem)) {
    if (formula.role == Formula::Role::point ||
        (formula.role == Formula::Role::side && problem.dimension() == 1))
      continue;
    if (const auto found = shortfall_of(formula, problem, space, stops, /*by_terms=*/true))
      return {{found->place, formula.given.place}};
  }
  return std::nullopt;
}

}  // namespace stagecraft::runtime
