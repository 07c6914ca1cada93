#include "runtime/fem/assembler.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <limits>
#include <numeric>

#include "input/input_error.hpp"

namespace stagecraft::runtime {
namespace {

std::vector<std::array<double, 4>> tabulate(const Element& element,
                                            const std::vector<QuadraturePoint>& rule) {
  std::vector<std::array<double, 4>> table;
  for (const QuadraturePoint& point : rule) {
    for (std::size_t k = 0; k < element.size(); ++k) {
      const Point gradient = element.gradient(k, point.x);
      table.push_back({element.value(k, point.x), gradient[0], gradient[1], gradient[2]});
    }
  }
  return table;
}

void load_components(Program& program, std::size_t first_variable, std::span<const Point> points) {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (!program.reads(first_variable + axis)) continue;
    std::ranges::transform(points, program.input(first_variable + axis).begin(),
                           [&](const Point& x) { return x[axis]; });
  }
}

void load_place_and_time(Program& program, std::span<const Point> points, double t) {
  load_components(program, 0, points);
  if (program.reads(variables::time)) std::ranges::fill(program.input(variables::time), t);
}

/// The rule of one dimension less, laid on a side of the reference cell.
std::vector<QuadraturePoint> side_rule(CellShape shape, std::size_t dimension, std::size_t side,
                                       std::size_t degree) {
  const Element linear(shape, dimension, 1);
  std::vector<Point> corners;
  for (std::size_t k = 0; k < linear.size(); ++k) {
    if (linear.is_on_side(k, side)) corners.push_back(linear.node(k));
  }
  std::vector<QuadraturePoint> rule = quadrature(shape, dimension - 1, degree);
  for (QuadraturePoint& point : rule) {
    const Point along = std::exchange(point.x, corners[0]);
    for (std::size_t k = 0; k < 3 * (dimension - 1); ++k)
      point.x[k % 3] += along[k / 3] * (corners[k / 3 + 1][k % 3] - corners[0][k % 3]);
  }
  return rule;
}

}  // namespace

Assembler::Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree)
    : space_(space), fields_(fields) {
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    std::vector<std::size_t> cells(space.mesh.blocks[b].size());
    std::iota(cells.begin(), cells.end(), 0);
    add_patch(b, std::move(cells), std::nullopt,
              quadrature(space.mesh.blocks[b].shape, space.mesh.dimension, quadrature_degree));
  }
}

Assembler::Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree,
                     const std::vector<Facet>& facets)
    : space_(space), fields_(fields) {
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> groups;
  for (const Facet& facet : facets) groups[{facet.block, facet.side}].push_back(facet.cell);
  for (const auto& [group, cells] : groups) {
    const auto [b, side] = group;
    add_patch(b, cells, space.blocks[b].element.normal(side),
              side_rule(space.mesh.blocks[b].shape, space.mesh.dimension, side, quadrature_degree));
  }
}

void Assembler::add_patch(std::size_t block, std::vector<std::size_t> cells,
                          std::optional<Point> normal, const std::vector<QuadraturePoint>& rule) {
  if (rule.size() > Program::batch)
    throw std::logic_error("a cell has more quadrature points than a batch");
  const Space::Block& elements = space_.blocks[block];
  patches_.push_back({block, std::move(cells), normal, rule, tabulate(elements.geometry, rule),
                      tabulate(elements.element, rule)});
  positions_.resize(Program::batch);
  normals_.resize(Program::batch);
  weights_.resize(Program::batch);
  basis_.resize(std::max(basis_.size(), Program::batch * elements.element.size()));
}

SparseMatrix<> Assembler::pattern() const {
  std::vector<std::vector<std::size_t>> neighbours(space_.size());
  std::size_t entries = 0;
  for (const Space::Block& block : space_.blocks) {
    for (std::size_t k = 0; k < block.dofs.size(); ++k) {
      std::vector<std::size_t>& row = neighbours[block.dofs[k]];
      for (const std::size_t dof : block.cell_dofs(k / block.element.size())) {
        const auto place = std::ranges::lower_bound(row, dof);
        if (place != row.end() && *place == dof) continue;
        row.insert(place, dof);
        entries += fields_ * fields_;
      }
    }
  }
  if (entries > std::numeric_limits<int>::max())
    input::refuse("the matrix would have {} entries, which is too many; use fewer cells", entries);
  const auto size = static_cast<Eigen::Index>(space_.size() * fields_);
  SparseMatrix<> result(size, size);
  result.reserve(static_cast<Eigen::Index>(entries));
  for (Eigen::Index row = 0; row < size; ++row) {
    result.startVec(row);
    for (const std::size_t dof : neighbours[static_cast<std::size_t>(row) / fields_]) {
      for (std::size_t field = 0; field < fields_; ++field)
        result.insertBack(row, static_cast<Eigen::Index>(dof * fields_ + field)) = 0;
    }
  }
  result.finalize();
  return result;
}

template <int dimension>
void Assembler::map_cell(const Patch& patch, std::size_t cell, std::size_t first_point) {
  using Vector = Eigen::Matrix<double, dimension, 1>;
  using Matrix = Eigen::Matrix<double, dimension, dimension>;
  const CellBlock& cells = space_.mesh.blocks[patch.block];
  const std::size_t size = space_.blocks[patch.block].element.size();
  // Relative to one node, so that a mesh far from the origin loses no digits.
  const Vector origin(space_.mesh.nodes[cells.node(cell, 0)].data());
  for (std::size_t q = 0; q < patch.rule.size(); ++q) {
    Vector x = Vector::Zero();
    Matrix jacobian = Matrix::Zero();
    for (std::size_t k = 1; k < cells.nodes_per_cell; ++k) {
      const Vector node = Vector(space_.mesh.nodes[cells.node(cell, k)].data()) - origin;
      const std::array<double, 4>& shape = patch.geometry[q * cells.nodes_per_cell + k];
      x += shape[0] * node;
      jacobian += Vector(&shape[1]) * node.transpose();
    }
    const std::size_t point = first_point + q;
    Eigen::Map<Vector>(positions_[point].data()) = origin + x;
    weights_[point] = patch.rule[q].weight * std::abs(jacobian.determinant());
    const Matrix inverse = jacobian.inverse();
    if (patch.normal) {
      const Vector inward = inverse * Vector(patch.normal->data());  // Nanson's formula
      weights_[point] *= inward.norm();
      Eigen::Map<Vector>(normals_[point].data()) = -inward.normalized();
    }
    for (std::size_t k = 0; k < size; ++k) {
      const std::array<double, 4>& shape = patch.element[q * size + k];
      basis_[point * size + k][0] = shape[0];
      Eigen::Map<Vector>{&basis_[point * size + k][1]} = inverse * Vector(&shape[1]);
    }
  }
}

void Assembler::load_inputs(Program& program, std::span<const std::size_t> dofs,
                            std::span<const double> u, std::size_t first_point,
                            std::size_t points) {
  for (std::size_t field = 0; field < fields_; ++field) {
    for (std::size_t derivative = 0; derivative <= space_.mesh.dimension; ++derivative) {
      if (!program.reads(variables::index({field, derivative}))) continue;
      const std::span<double> input = program.input(variables::index({field, derivative}));
      for (std::size_t point = first_point; point < first_point + points; ++point) {
        double sum = 0;
        for (std::size_t k = 0; k < dofs.size(); ++k)
          sum += basis_[point * dofs.size() + k][derivative] * u[dofs[k] * fields_ + field];
        input[point] = sum;
      }
    }
  }
}

template <class Visit>
void Assembler::for_each_cell(Form& form, double t, std::span<const double> u, Visit visit) {
  for (const Patch& patch : patches_) {
    const Space::Block& block = space_.blocks[patch.block];
    const std::size_t points = patch.rule.size();
    const std::size_t cells = patch.cells.size();
    for (std::size_t first = 0; first < cells; first += Program::batch / points) {
      const std::size_t count = std::min(Program::batch / points, cells - first);
      for (std::size_t k = 0; k < count; ++k) {
        if (space_.mesh.dimension == 1) map_cell<1>(patch, patch.cells[first + k], k * points);
        if (space_.mesh.dimension == 2) map_cell<2>(patch, patch.cells[first + k], k * points);
        if (space_.mesh.dimension == 3) map_cell<3>(patch, patch.cells[first + k], k * points);
        load_inputs(form.coefficients, block.cell_dofs(patch.cells[first + k]), u, k * points,
                    points);
      }
      load_place_and_time(form.coefficients, positions_, t);
      load_components(form.coefficients, variables::first_normal, normals_);
      form.coefficients.run(count * points);
      for (std::size_t k = 0; k < count; ++k)
        visit(block.cell_dofs(patch.cells[first + k]), k * points, points);
    }
  }
}

void Assembler::vector(Form& form, double t, std::span<const double> u, std::span<double> out) {
  for_each_cell(
      form, t, u, [&](std::span<const std::size_t> dofs, std::size_t first, std::size_t points) {
        for (std::size_t term = 0; term < form.terms.size(); ++term) {
          const FieldPart test = form.terms[term].test;
          const double* const coefficient = form.coefficients.output(term);
          for (std::size_t i = 0; i < dofs.size(); ++i) {
            double sum = 0;
            for (std::size_t q = first; q < first + points; ++q)
              sum += weights_[q] * coefficient[q] * basis_[q * dofs.size() + i][test.derivative];
            out[dofs[i] * fields_ + test.field] += sum;
          }
        }
      });
}

void Assembler::matrix(Form& form, double t, std::span<const double> u, SparseMatrix<>& out) {
  std::vector<double> local;
  for_each_cell(
      form, t, u, [&](std::span<const std::size_t> dofs, std::size_t first, std::size_t points) {
        const std::size_t size = dofs.size() * fields_;
        local.assign(size * size, 0.0);
        for (std::size_t term = 0; term < form.terms.size(); ++term) {
          const auto& [expression, test, trial] = form.terms[term];
          for (std::size_t q = first; q < first + points; ++q) {
            const std::array<double, 4>* const basis = &basis_[q * dofs.size()];
            for (std::size_t i = 0; i < dofs.size(); ++i) {
              const double left =
                  weights_[q] * form.coefficients.output(term)[q] * basis[i][test.derivative];
              double* const row = &local[(i * fields_ + test.field) * size + trial.field];
              for (std::size_t j = 0; j < dofs.size(); ++j)
                row[j * fields_] += left * basis[j][trial.derivative];
            }
          }
        }
        const auto unknown = [&](std::size_t k) {
          return static_cast<Eigen::Index>(dofs[k / fields_] * fields_ + k % fields_);
        };
        for (std::size_t i = 0; i < size; ++i) {
          for (std::size_t j = 0; j < size; j += fields_) {
            double* const entries =
                &out.coeffRef(unknown(i), unknown(j));  // the fields lie side by side
            for (std::size_t field = 0; field < fields_; ++field)
              entries[field] += local[i * size + j + field];
          }
        }
      });
}

double Assembler::integral(const Expression& integrand, double t, std::span<const double> u) {
  if (integrand.is(0)) return 0;
  Form form({{integrand}});
  long double total = 0;
  for_each_cell(form, t, u,
                [&](std::span<const std::size_t>, std::size_t first, std::size_t points) {
                  for (std::size_t q = first; q < first + points; ++q)
                    total += weights_[q] * form.coefficients.output(0)[q];
                });
  return static_cast<double>(total);
}

std::vector<double> values_at(Program& program, std::span<const Point> points, double t) {
  std::vector<double> values;
  for (std::size_t first = 0; first < points.size(); first += Program::batch) {
    const std::size_t count = std::min(Program::batch, points.size() - first);
    load_place_and_time(program, points.subspan(first, count), t);
    program.run(count);
    values.insert(values.end(), program.output(0), program.output(0) + count);
  }
  return values;
}

}  // namespace stagecraft::runtime
