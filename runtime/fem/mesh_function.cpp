#include "runtime/fem/mesh_function.hpp"

#include <boost/container_hash/hash.hpp>
#include <cmath>
#include <mutex>
#include <numeric>
#include <optional>
#include <unordered_map>
#include <unsupported/Eigen/BVH>
#include <utility>

#include "runtime/expression/sampled.hpp"
#include "runtime/fem/space.hpp"

namespace stagecraft::runtime {
namespace {

/// Data on a mesh, with a tree of the cells' boxes.
class DataOnCells {
 public:
  DataOnCells(const Mesh& mesh, MeshData data) : space_{mesh}, data_(std::move(data)) {
    std::vector<Eigen::AlignedBox3d> boxes;
    for (std::size_t b = 0; b < mesh.blocks.size(); ++b) {
      const CellBlock& block = mesh.blocks[b];
      const Element geometry(block.shape, mesh.dimension, block.degree);
      space_.blocks.push_back({geometry, geometry, {}});
      for (std::size_t cell = 0; cell < block.size(); ++cell) {
        cells_.push_back({b, cell});
        Eigen::AlignedBox3d& box = boxes.emplace_back();
        for (std::size_t k = 0; k < block.nodes_per_cell; ++k)
          box.extend(Eigen::Vector3d(mesh.nodes[block.node(cell, k)].data()));
        const Eigen::Vector3d bulge = (block.degree > 1 ? 0.25 : 1e-4) * box.sizes();
        box = {box.min() - bulge, box.max() + bulge};
      }
    }
    std::vector<std::size_t> numbers(cells_.size());
    std::iota(numbers.begin(), numbers.end(), 0);
    tree_.init(numbers.begin(), numbers.end(), boxes.begin(), boxes.end());
  }

  [[nodiscard]] const MeshData& data() const { return data_; }

  /// Of one component, or of its derivative along an axis.
  [[nodiscard]] double at(const Point& x, std::size_t component,
                          std::optional<std::size_t> axis) const {
    Search search{Eigen::Vector3d(x.data())};
    Eigen::BVIntersect(tree_, search);
    double deepest = Range{}.low;
    double sum = 0;
    double count = 0;
    for (const std::size_t number : search.found) {
      CellPoint point = cells_[number];
      const std::optional<Point> reference = reference_point(space_, point.block, point.cell, x);
      if (!reference) continue;
      point.reference = *reference;
      const double depth = space_.blocks[point.block].geometry.depth(point.reference);
      const double value = in_cell(number, point, component, axis);
      if (!(depth >= deepest - 1e-9)) continue;
      if (depth > deepest + 1e-9) sum = count = 0;
      deepest = std::max(deepest, depth);
      if (std::isnan(value)) continue;
      sum += value;
      ++count;
    }
    return sum / count;
  }

 private:
  /// With the members that Eigen asks for.
  struct Search {
    Eigen::Vector3d x;
    std::vector<std::size_t> found = {};

    [[nodiscard]] bool intersectVolume(const Eigen::AlignedBox3d& box) const {
      return box.contains(x);
    }
    bool intersectObject(std::size_t cell) {
      found.push_back(cell);
      return false;
    }
  };

  [[nodiscard]] double in_cell(std::size_t number, const CellPoint& point, std::size_t component,
                               std::optional<std::size_t> axis) const {
    if (data_.is_by_cell) return data_.values[number * data_.components + component];
    const Element& geometry = space_.blocks[point.block].geometry;
    double value = 0;
    Point slope{};
    for (std::size_t k = 0; k < geometry.size(); ++k) {
      const std::size_t node = space_.mesh.blocks[point.block].node(point.cell, k);
      const double given = data_.values[node * data_.components + component];
      value += given * geometry.value(k, point.reference);
      for (std::size_t a = 0; a < 3 && axis; ++a)
        slope[a] += given * geometry.gradient(k, point.reference)[a];
    }
    return axis ? physical_gradient(space_, point, slope)[*axis] : value;
  }

  Space space_;
  MeshData data_;
  std::vector<CellPoint> cells_;
  Eigen::KdBVH<double, 3, std::size_t> tree_;
};

/// Assembly asks for the same points again and again, so it remembers them.
class MeshFunction final : public Sampled {
 public:
  MeshFunction(std::shared_ptr<const DataOnCells> cells, std::size_t component,
               std::optional<std::size_t> axis = {})
      : cells_(std::move(cells)), component_(component), axis_(axis) {
    if (axis) return;
    range_ = Range::none();
    const MeshData& data = cells_->data();
    for (std::size_t k = component; k < data.values.size(); k += data.components) {
      if (!std::isnan(data.values[k])) range_.include(data.values[k]);
    }
  }

  void evaluate(std::size_t count, const double* a, const double* b, const double* c,
                double* out) const override {
    const std::scoped_lock lock(mutex_);
    for (std::size_t k = 0; k < count; ++k) {
      const auto [entry, is_new] = known_.try_emplace(Point{a[k], b[k], c[k]});
      if (is_new) entry->second = cells_->at(entry->first, component_, axis_);
      out[k] = entry->second;
    }
  }

  [[nodiscard]] Range range(const std::array<Range, 3>& /*arguments*/) const override {
    return range_;
  }

  [[nodiscard]] std::shared_ptr<const Sampled> slope(std::size_t argument) const override {
    return may_jump() ? nullptr : std::make_shared<MeshFunction>(cells_, component_, argument);
  }

  [[nodiscard]] bool may_jump() const override { return axis_ || cells_->data().is_by_cell; }

 private:
  std::shared_ptr<const DataOnCells> cells_;
  std::size_t component_;
  std::optional<std::size_t> axis_;
  Range range_;
  mutable std::mutex mutex_;
  mutable std::unordered_map<Point, double, boost::hash<Point>> known_;
};

}  // namespace

std::vector<Expression> mesh_functions(const Mesh& mesh, MeshData data) {
  const auto cells = std::make_shared<const DataOnCells>(mesh, std::move(data));
  std::vector<Expression> position(3);
  for (std::size_t axis = 0; axis < mesh.dimension; ++axis)
    position[axis] = Expression::variable(axis);
  std::vector<Expression> functions;
  functions.reserve(cells->data().components);
  for (std::size_t c = 0; c < cells->data().components; ++c)
    functions.push_back(Expression::look_up(std::make_shared<MeshFunction>(cells, c), position));
  return functions;
}

}  // namespace stagecraft::runtime
