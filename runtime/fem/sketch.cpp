#include "runtime/fem/sketch.hpp"

#include <algorithm>
#include <cmath>

namespace stagecraft::runtime {
namespace {

/// Gauss-Lobatto's, with the ends moved a little inside, as a coefficient may jump or vanish there.
std::vector<QuadraturePoint> nodal_rule(const std::vector<double>& nodes) {
  const auto n = static_cast<unsigned>(nodes.size() - 1);
  std::vector<QuadraturePoint> rule;
  rule.reserve(nodes.size());
  for (const double x : nodes)
    rule.push_back({{std::clamp(x, nodes[1] / 4, 1 - nodes[1] / 4)},
                    1 / (n * (n + 1) * std::pow(std::legendre(n, 2 * x - 1), 2))});
  return rule;
}

/// Two neighbouring points of a rule.
struct SketchEdge {
  std::size_t axis = 0;
  std::array<std::size_t, 2> points{};
  std::array<double, 2> weights{};  ///< along the axis
  double length = 0;
};

std::vector<SketchEdge> sketch_edges(const AxisRules& rules, const std::vector<double>& nodes,
                                     std::size_t points) {
  std::vector<SketchEdge> edges;
  std::size_t stride = 1;
  for (std::size_t axis = 0; axis < rules.size(); stride *= rules[axis++].size()) {
    const std::vector<QuadraturePoint>& rule = rules[axis];
    for (std::size_t q = 0; q < points; ++q) {
      if (const std::size_t i = q / stride % rule.size(); i + 1 < rule.size())
        edges.push_back(
            {axis, {q, q + stride}, {rule[i].weight, rule[i + 1].weight}, nodes[i + 1] - nodes[i]});
    }
  }
  return edges;
}

/// [test end][trial end]: linear elements with the trapezoidal rule.
std::array<double, 4> edge_matrix(const SketchEdge& edge, const TensorBasis::PartPairs& parts,
                                  std::size_t lane) {
  const auto half = [&](std::size_t test, std::size_t trial, std::size_t end) {
    const Group* const values = parts[test][trial];
    return values == nullptr ? 0 : values[edge.points[end]][lane] / edge.weights[end] / 2;
  };
  const std::size_t along = 1 + edge.axis;
  const double conductance = (half(along, along, 0) + half(along, along, 1)) / edge.length;
  std::array<double, 4> matrix{};
  for (std::size_t k = 0; k < 4; ++k) {
    const double test_slope = k / 2 == 0 ? -1 : 1;
    const double trial_slope = k % 2 == 0 ? -1 : 1;
    matrix[k] = conductance * test_slope * trial_slope + half(0, along, k / 2) * trial_slope +
                half(along, 0, k % 2) * test_slope;
  }
  return matrix;
}

}  // namespace

void add_sketch(const TensorCells& cells, Form& form, const Instant& at, std::size_t fields,
                SketchEntries& entries) {
  TensorDomain domain = cells.domain();
  if (domain.is_point) return;
  const std::vector<double> line = lobatto_points(cells.space().degree);
  for (std::vector<QuadraturePoint>& rule : domain.rules) {
    if (rule.size() > 1) rule = nodal_rule(line);
  }
  const Element& element = cells.space().blocks[domain.block].element;
  std::vector<std::size_t> nodes;  // of the points
  for (std::size_t k = 0; k < element.size(); ++k) {
    if (!domain.side || element.is_on_side(k, *domain.side)) nodes.push_back(k);
  }
  const std::vector<SketchEdge> edges = sketch_edges(domain.rules, line, nodes.size());
  TensorCells(cells.space(), domain).for_each_pair(form, at, fields, [&](const auto& pair) {
    for (std::size_t lane = 0; lane < domain.count(pair.group); ++lane) {
      const std::span<const std::size_t> dofs = cells.dofs(pair.group, lane);
      const auto add = [&](std::size_t test, std::size_t trial, double value) {
        if (value != 0 && std::isfinite(value))
          entries.emplace_back(dofs[nodes[test]] * fields + pair.test,
                               dofs[nodes[trial]] * fields + pair.trial, value);
      };
      for (std::size_t q = 0; q < nodes.size() && pair.coefficients[0][0] != nullptr; ++q)
        add(q, q, pair.coefficients[0][0][q][lane]);
      for (const SketchEdge& edge : edges) {
        const std::array<double, 4> matrix = edge_matrix(edge, pair.coefficients, lane);
        for (std::size_t k = 0; k < 4; ++k) add(edge.points[k / 2], edge.points[k % 2], matrix[k]);
      }
    }
  });
}

}  // namespace stagecraft::runtime
