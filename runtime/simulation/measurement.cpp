#include "runtime/simulation/measurement.hpp"

#include <fmt/ranges.h>

#include <cmath>

#include "input/input_error.hpp"
#include "runtime/discretization/data_checks.hpp"
#include "runtime/fem/sampling.hpp"

namespace stagecraft::runtime {
namespace {

/// Points at which the exact solution is not finite count for nothing, as it may be 0/0 there.
double error_between_nodes(const Space& space, const Expression& exact, double t,
                           std::span<const double> u, std::size_t stride) {
  Program program({exact});
  double largest = 0;
  std::vector<Point> points;
  std::vector<double> values;
  std::vector<double> truth;
  for (std::size_t b = 0; b < space.blocks.size() && !space.mesh.blocks[b].is_ghost; ++b) {
    CellSamples samples(space, b);
    const std::size_t cells = space.mesh.blocks[b].size();
    for (std::size_t cell = 0; cell < cells; ++cell) {
      samples.add_positions(cell, points);
      samples.add_values(cell, u, stride, values);
      if (points.size() < 16 * Program::batch && cell + 1 < cells) continue;
      values_at(program, points, t, truth);
      for (std::size_t k = 0; k < points.size(); ++k) {
        if (std::isfinite(truth[k])) largest = std::max(largest, std::abs(values[k] - truth[k]));
      }
      points.clear();
      values.clear();
    }
  }
  return largest;
}

}  // namespace

std::vector<PeriodicLink> periodic_links(const Problem& problem) {
  std::vector<PeriodicLink> links;
  for (std::size_t axis = 0; axis < problem.box.size(); ++axis) {
    if (!problem.box[axis].periodic) continue;
    PeriodicLink& link = links.emplace_back();
    for (std::size_t k = 0; k < problem.box.size(); ++k) {
      const BoxAxis& side = problem.box[k];
      link.from[k] = k == axis ? side.high : (side.low + side.high) / 2;
      link.to[k] = k == axis ? side.low : link.from[k];
    }
  }
  if (!problem.file_mesh) return links;
  const Mesh& mesh = *problem.file_mesh;
  for (const auto& pairs : mesh.periodic_links) {
    if (pairs.size() < mesh.dimension) continue;
    PeriodicLink link;
    Eigen::Matrix3d spread = Eigen::Matrix3d::Zero();
    for (const auto& [node, image] : pairs) {
      const Eigen::Vector3d offset =
          as_vector(mesh.nodes[node]) - as_vector(mesh.nodes[pairs.begin()->first]);
      spread += offset * offset.transpose();
      as_mutable_vector(link.from) +=
          as_vector(mesh.nodes[node]) / static_cast<double>(pairs.size());
      as_mutable_vector(link.to) +=
          as_vector(mesh.nodes[image]) / static_cast<double>(pairs.size());
    }
    const bool is_line = spread.squaredNorm() > (1 - 1e-9) * spread.trace() * spread.trace();
    if (mesh.dimension < 3 || !is_line) links.push_back(link);
  }
  return links;
}

void refuse_probe(const Placed<Point>& probe, std::size_t dimension) {
  input::refuse("{}: the probe ({:g}) lies outside the mesh; move it inside", probe.place,
                fmt::join(std::span(probe.value).first(dimension), ", "));
}

std::vector<Interpolation> locate_probes(const Problem& problem, const Space& space) {
  std::vector<Interpolation> probes;
  for (const Placed<Point>& probe : problem.probes) {
    auto weights = interpolation_at(space, probe.value);
    if (!space.mesh.ranks.any(weights.has_value())) refuse_probe(probe, space.mesh.dimension);
    probes.push_back(weights.value_or(Interpolation{}));
  }
  return probes;
}

Output measure(const Problem& problem, const Space& space, const std::vector<Interpolation>& probes,
               double t, std::span<const double> u) {
  const std::size_t count = problem.fields.size();
  // Far beyond the assembly's rule, whose points would make the error look smaller than it is.
  Assembler assembler(space, count, 2 * space.degree + 5);
  const Ranks& ranks = space.mesh.ranks;
  Output output{t};
  for (std::size_t f = 0; f < count; ++f) {
    const Field& field = problem.fields[f];
    const Eigen::VectorXd values = as_vector(u)(Eigen::seqN(f, space.size(), count));
    const Expression value = variables::of({f, 0});
    FieldSummary summary{field.name, ranks.least(values.minCoeff()),
                         ranks.largest(values.maxCoeff()), assembler.integral(value, {t, u})};
    if (field.exact) {
      const std::vector<double> exact = nodal_values(*field.exact, space, t);
      summary.error_max = ranks.largest((values - as_vector(exact)).cwiseAbs().maxCoeff());
      summary.error_sampled = std::max(
          *summary.error_max,
          ranks.largest(error_between_nodes(space, field.exact->value, t, u.subspan(f), count)));
      const double scale = std::max(*summary.error_max, 1.0);  // the square must not overflow
      const Expression error = (value - field.exact->value) / scale;
      summary.error_l2 = scale * std::sqrt(assembler.integral(error * error, {t, u}));
      if (!std::isfinite(*summary.error_l2)) {
        input::refuse(
            "{}: the exact solution is not finite between the nodes at t = {:g}; correct it",
            field.exact->place, t);
      }
    }
    for (const Interpolation& probe : probes)
      summary.probes.push_back(interpolated(probe, u.subspan(f), count));
    ranks.sum(summary.probes);
    output.fields.push_back(std::move(summary));
  }
  return output;
}

}  // namespace stagecraft::runtime
