#include "runtime/fem/assembler.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "runtime/fem/tensor_cells.hpp"
#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {
namespace {

std::size_t widest_element(const Space& space) {
  std::size_t widest = 0;
  for (const Space::Block& block : space.blocks) widest = std::max(widest, block.element.size());
  return widest;
}

/// rows[k] += weight × a term's coefficient × basis[k]
void add_term(Lanes* rows, const Form& form, std::size_t term, const CellBatch& first,
              const CellBatch& side, std::size_t derivative) {
  add_products(rows, side.basis(derivative), first.weight(), form.coefficients.output(term),
               side.nodes());
}

/// On a side, most shape functions are 0.
void add_outer_product(Lanes* matrix, std::size_t width, LaneFactors column, std::size_t rows,
                       std::span<const Lanes> row) {
  for (std::size_t i = 0; i < rows; ++i) {
    if (column.own != nullptr || column.shared[i] != 0)
      add_multiples(matrix + i * width, row.data(), column.from(i), row.size());
  }
}

/// Calls move(entry of a lane, entry of the vector) for each node of each cell.
template <class Entry, class Move>
void for_each_dof(const CellBatch& side, std::size_t cells, Lanes* local, Entry* global,
                  std::size_t stride, Move move) {
  const std::size_t nodes = side.nodes();
  if (!side.is_consecutive()) {
    for (std::size_t lane = 0; lane < cells; ++lane) {
      const std::size_t* const dofs = side.dofs(lane);
      for (std::size_t k = 0; k < nodes; ++k) move(local[k].data()[lane], global[dofs[k] * stride]);
    }
    return;
  }
  vectorized([&](auto) {
    for (std::size_t k = 0; k < nodes; ++k) {
      double* const lanes = local[k].data();
      Entry* const run = global + side.dofs(0)[k] * stride;
      if (stride == 1) {
#pragma omp simd
        for (std::size_t lane = 0; lane < Program::batch; ++lane) move(lanes[lane], run[lane]);
      } else {
        for (std::size_t lane = 0; lane < Program::batch; ++lane)
          move(lanes[lane], run[lane * stride]);
      }
    }
  });
}

void set_to_zero(std::vector<Lanes>& rows, std::size_t count) {
  if (rows.size() < count) rows.resize(count);
  if (count > 0) std::fill_n(rows[0].data(), count * Program::batch, 0.0);
}

std::vector<std::vector<std::size_t>> all_cells(const Mesh& mesh) {
  std::vector<std::vector<std::size_t>> cells;
  for (const CellBlock& block : mesh.blocks) {
    cells.emplace_back(block.is_ghost ? 0 : block.size());
    std::iota(cells.back().begin(), cells.back().end(), 0);
  }
  return cells;
}

bool same_fields(const Term& a, const Term& b) {
  return a.test.field == b.test.field && a.trial.field == b.trial.field;
}

}  // namespace

Assembler::Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree)
    : Assembler(space, fields, quadrature_degree, all_cells(space.mesh)) {}

Assembler::Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree,
                     std::vector<std::vector<std::size_t>> cells)
    : space_(&space), fields_(fields), widest_(widest_element(space)) {
  for (std::size_t b = 0; b < space.blocks.size(); ++b)
    add_cells(b, std::move(cells[b]), quadrature_degree);
}

Assembler::Assembler(const Space& space, std::size_t fields, const std::vector<CellPoint>& points,
                     double weight)
    : space_(&space), fields_(fields), widest_(widest_element(space)) {
  for (const CellPoint& point : points) {
    if (!TensorCells::suits(space, point.block)) {
      patches_.emplace_back().emplace_back(space, point, weight);
      continue;
    }
    AxisRules rules;
    for (std::size_t axis = 0; axis < space.mesh.dimension; ++axis)
      rules.emplace_back(1, QuadraturePoint{{point.reference[axis]}, axis == 0 ? weight : 1});
    tensors_.emplace_back(space, TensorDomain{point.block, {point.cell}, rules, {}, true});
  }
}

Assembler::Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree,
                     const std::vector<Facet>& facets)
    : space_(&space), fields_(fields), widest_(widest_element(space)) {
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> groups;
  for (const Facet& facet : facets) groups[{facet.block, facet.side}].push_back(facet.cell);
  for (const auto& [group, cells] : groups)
    add_cells(group.first, cells, quadrature_degree, group.second);
}

Assembler::Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree,
                     const std::vector<Face>& faces)
    : space_(&space), fields_(fields), widest_(widest_element(space)) {
  std::map<Face, std::array<std::vector<std::size_t>, 2>> groups;  // alike but for their cells
  for (const Face& face : faces) {
    auto& cells = groups[{
        {face.own.block, 0, face.own.side}, {face.other.block, 0, face.other.side}, face.corners}];
    cells[0].push_back(face.own.cell);
    cells[1].push_back(face.other.cell);
  }
  const std::size_t dimension = space.mesh.dimension;
  for (const auto& [face, cells] : groups) {
    Patch& patch = patches_.emplace_back();
    for (const Facet& facet : {face.own, face.other}) {
      const std::vector<Point> listed =
          side_corners(space.mesh.blocks[facet.block].shape, dimension, facet.side);
      std::vector<Point> corners = listed;
      for (std::size_t k = 0; k < corners.size() && !patch.empty(); ++k)
        corners[k] = listed[face.corners[k]];
      patch.emplace_back(space, facet.block, cells[patch.size()],
                         side_quadrature(space.mesh.blocks[face.own.block].shape, dimension,
                                         corners, quadrature_degree),
                         facet.side);
    }
  }
}

Assembler::Assembler(const Assembler& other) = default;
Assembler::Assembler(Assembler&& other) noexcept = default;
Assembler& Assembler::operator=(const Assembler& other) = default;
Assembler& Assembler::operator=(Assembler&& other) noexcept = default;
Assembler::~Assembler() = default;

void Assembler::add_cells(std::size_t block, std::vector<std::size_t> cells,
                          std::size_t quadrature_degree, std::optional<std::size_t> side) {
  const std::size_t dimension = space_->mesh.dimension;
  const CellShape shape = space_->mesh.blocks[block].shape;
  if (cells.empty()) return;
  if (TensorCells::suits(*space_, block)) {
    AxisRules rules(dimension, quadrature(shape, 1, quadrature_degree));
    if (side) rules[*side / 2].assign(1, {{static_cast<double>(*side % 2)}});
    tensors_.emplace_back(*space_, TensorDomain{block, std::move(cells), rules, side});
    return;
  }
  patches_.emplace_back().emplace_back(
      *space_, block, std::move(cells),
      side ? side_quadrature(shape, dimension, side_corners(shape, dimension, *side),
                             quadrature_degree)
           : quadrature(shape, dimension, quadrature_degree),
      side);
}

std::span<TensorCells> Assembler::tensors_for(const Form& form) {
  if (tensors_.empty() || form.terms.empty() || !TensorCells::takes(form)) return {};
  return tensors_;
}

std::span<Assembler::Patch> Assembler::patches_for(const Form& form) {
  if (!tensors_for(form).empty())
    return std::span(patches_).first(patches_.size() - spare_patches_);
  for (; spare_patches_ < tensors_.size(); ++spare_patches_) {
    const TensorDomain& domain = tensors_[spare_patches_].domain();
    Patch& patch = patches_.emplace_back();
    if (domain.is_point) {
      const QuadraturePoint point = domain.rule()[0];
      patch.emplace_back(*space_, CellPoint{domain.block, domain.cells[0], point.x}, point.weight);
    } else {
      patch.emplace_back(*space_, domain.block, domain.cells, domain.rule(), domain.side);
    }
  }
  return patches_;
}

void Assembler::gather(const Form& form, const Instant& at, Patch& patch, std::size_t cells) {
  std::size_t done = max_variables;
  for (const std::size_t variable : form.inputs) {
    if (variable < variables::first_field) continue;
    const std::size_t field = variables::part_at(variable).field;
    if (std::exchange(done, field) == field) continue;
    if (values_.size() < (field + 1) * widest_)
      values_.resize((field + 1) * widest_, Lanes::Zero());
    const bool is_known = field >= fields_ * patch.size();
    const double* const source = is_known ? &at.known[field - fields_] : &at.u[field % fields_];
    const std::size_t stride = is_known ? at.known.size() / space_->size() : fields_;
    for_each_dof(side_of(patch, field), cells, &values_[field * widest_], source, stride,
                 [](double& lane, double value) { lane = value; });
  }
}

void Assembler::load_inputs(Form& form, const Instant& at, Patch& patch) {
  for (const std::size_t variable : form.inputs) {
    auto input = Lanes::Map(form.coefficients.input(variable).data());
    if (variable >= variables::first_field) {
      const auto [field, derivative] = variables::part_at(variable);
      const CellBatch& side = side_of(patch, field);
      sum_products(input.data(), side.basis(derivative), &values_[field * widest_], side.nodes());
    } else if (variable >= variables::first_neighbour_normal) {
      input = -patch.back().geometry(variable - variables::first_neighbour_normal +
                                     variables::first_normal);
    } else if (variable >= variables::first_neighbour_position) {
      input = patch.back().geometry(variable == variables::neighbour_zone
                                        ? variables::zone
                                        : variable - variables::first_neighbour_position);
    } else if (const std::optional<double> value = at.value_of(variable)) {
      input.setConstant(*value);
    } else if (variable == variables::inverse_height) {
      input = patch[0].geometry(variable).max(patch.back().geometry(variable));
    } else {
      input = patch[0].geometry(variable);
    }
  }
}

template <class AtPoint, class Finish>
void Assembler::for_each_batch(Form& form, const Instant& at, std::size_t slots, AtPoint at_point,
                               Finish finish) {
  if (form.terms.empty()) return;
  const bool needs_position = std::ranges::any_of(form.inputs, [](std::size_t k) {
    return k < 3 || k - variables::first_neighbour_position < 3;
  });
  for (Patch& patch : patches_for(form)) {
    for (std::size_t batch = 0; batch < patch[0].batches(); ++batch) {
      std::size_t cells = 0;
      for (CellBatch& side : patch) cells = side.load(batch, needs_position);
      gather(form, at, patch, cells);
      set_to_zero(local_, slots);
      for (std::size_t q = 0; q < patch[0].points(); ++q) {
        for (CellBatch& side : patch) side.move_to(q, form.order);
        load_inputs(form, at, patch);
        form.coefficients.run(cells);
        at_point(patch);
      }
      finish(patch, cells);
    }
  }
}

void Assembler::vector(Form& form, const Instant& at, std::span<double> out) {
  for (TensorCells& cells : tensors_for(form)) cells.vector(form, at, fields_, out);
  const std::size_t tested = form.terms.empty() ? 0 : form.terms.back().test.field + 1;
  const auto at_point = [&](Patch& patch) {
    for (std::size_t k = 0; k < form.terms.size(); ++k) {
      const auto [field, derivative] = form.terms[k].test;
      add_term(&local_[field * widest_], form, k, patch[0], side_of(patch, field), derivative);
    }
  };
  for_each_batch(form, at, tested * widest_, at_point, [&](Patch& patch, std::size_t cells) {
    for (std::size_t field = 0; field < tested; ++field)
      for_each_dof(side_of(patch, field), cells, &local_[field * widest_], &out[field % fields_],
                   fields_, [](double lane, double& value) { value += lane; });
  });
}

void Assembler::find_ranks(Patch& patch, std::size_t cells, const Pattern& pattern) {
  const std::size_t width = patch.size() * widest_;
  for (std::size_t k = 0; k < cells * width; ++k) {
    const std::size_t first = ranks_.size();
    ranks_.resize(first + width);
    const CellBatch& test = patch[k % width / widest_];
    if (k % widest_ >= test.nodes()) continue;
    const std::span<const int> row = pattern.row(test.dofs(k / width)[k % widest_] * fields_);
    for (std::size_t side = 0; side < patch.size(); ++side) {
      const std::size_t* const dofs = patch[side].dofs(k / width);
      for (std::size_t j = 0; j < patch[side].nodes(); ++j)
        ranks_[first + side * widest_ + j] = static_cast<int>(
            std::ranges::lower_bound(row, static_cast<int>(dofs[j] * fields_)) - row.begin());
    }
  }
}

void Assembler::scatter(Patch& patch, std::size_t cells, const Term& pair, const Lanes* local,
                        const int* ranks, SparseMatrix<>& out) const {
  const std::size_t width = patch.size() * widest_;
  const CellBatch& test = side_of(patch, pair.test.field);
  const std::size_t rows = test.nodes();
  const std::size_t columns = side_of(patch, pair.trial.field).nodes();
  const int* const starts = out.outerIndexPtr() + pair.test.field % fields_;
  double* const values = out.valuePtr() + pair.trial.field % fields_;
  ranks += (pair.test.field / fields_ * width + pair.trial.field / fields_) * widest_;
  for (std::size_t lane = 0; lane < cells; ++lane, ranks += width * width) {
    const std::size_t* const dofs = test.dofs(lane);
    for (std::size_t i = 0; i < rows; ++i) {
      double* const row = values + starts[dofs[i] * fields_];
      for (std::size_t j = 0; j < columns; ++j)
        row[ranks[i * width + j]] += local[i * widest_ + j].data()[lane];
    }
  }
}

void Assembler::matrix(Form& form, const Instant& at, SparseMatrix<>& out) {
  for (TensorCells& cells : tensors_for(form)) cells.matrix(form, at, fields_, out);
  const auto begins_pair = [&](std::size_t k) {
    return k == 0 || k == form.terms.size() || !same_fields(form.terms[k - 1], form.terms[k]);
  };
  std::size_t pairs = 0;  // of fields, each with a local matrix
  for (std::size_t k = 0; k < form.terms.size(); ++k) pairs += begins_pair(k) ? 1U : 0U;
  const std::size_t square = widest_ * widest_;
  set_to_zero(row_, widest_);
  const auto at_point = [&](Patch& patch) {
    for (std::size_t k = 0, pair = 0; k < form.terms.size(); ++k) {
      const Term& term = form.terms[k];
      const CellBatch& test = side_of(patch, term.test.field);
      const CellBatch& trial = side_of(patch, term.trial.field);
      add_term(row_.data(), form, k, patch[0], trial, term.trial.derivative);
      if (!begins_pair(k + 1) && form.terms[k + 1].test.derivative == term.test.derivative)
        continue;
      add_outer_product(&local_[pair * square], widest_, test.basis(term.test.derivative),
                        test.nodes(), std::span(row_).first(trial.nodes()));
      set_to_zero(row_, widest_);
      if (begins_pair(k + 1)) ++pair;
    }
  };
  std::size_t done = 0;
  for_each_batch(form, at, pairs * square, at_point, [&](Patch& patch, std::size_t cells) {
    if (done == ranks_.size()) find_ranks(patch, cells, Pattern(out));
    for (std::size_t k = 0, pair = 0; k < form.terms.size(); ++k) {
      if (begins_pair(k))
        scatter(patch, cells, form.terms[k], &local_[square * pair++], &ranks_[done], out);
    }
    done += cells * square * patch.size() * patch.size();
  });
}

double Assembler::integral(const Expression& integrand, const Instant& at) {
  Form form({{integrand}});
  return integral(form, at);
}

std::optional<std::map<std::size_t, double>> Assembler::find_undefined(const Expression& expression,
                                                                       const Instant& at) {
  Form form(
      {{expression},
       {Expression::variable(0) + Expression::variable(1) + Expression::variable(2), {1, 0}}});
  std::optional<std::map<std::size_t, double>> found;
  const auto look = [&](std::size_t lanes) {
    const double* const values = form.coefficients.output(0);
    for (std::size_t lane = 0; lane < lanes && !found; ++lane) {
      if (std::isfinite(values[lane])) continue;
      found.emplace();
      for (const std::size_t k : form.inputs) (*found)[k] = form.coefficients.input(k)[lane];
    }
  };
  for (TensorCells& cells : tensors_for(form)) cells.for_each_run(form, at, fields_, look);
  for_each_batch(
      form, at, 0, [&](Patch& patch) { look(patch[0].count()); }, [](Patch&, std::size_t) {});
  return found;
}

double Assembler::integral(Form& form, const Instant& at) {
  return space_->mesh.ranks.sum(own_integral(form, at));
}

double Assembler::own_integral(Form& form, const Instant& at) {
  long double total = 0;
  for (TensorCells& cells : tensors_for(form)) total += cells.integral(form, at, fields_);
  for_each_batch(
      form, at, 1,
      [&](Patch& patch) {
        const double one = 1;
        add_products(local_.data(), {nullptr, &one}, patch[0].weight(), form.coefficients.output(0),
                     1);
      },
      [&](Patch&, std::size_t cells) {
        total = std::accumulate(local_[0].data(), local_[0].data() + cells, total);
      });
  return static_cast<double>(total);
}

std::vector<double> values_at(Program& program, std::span<const Point> points, double t) {
  std::vector<double> values;
  values_at(program, points, t, values);
  return values;
}

void values_at(Program& program, std::span<const Point> points, double t,
               std::vector<double>& values) {
  values.clear();
  values.reserve(points.size());
  if (program.reads(variables::time)) std::ranges::fill(program.input(variables::time), t);
  for (std::size_t first = 0; first < points.size(); first += Program::batch) {
    const std::size_t count = std::min(Program::batch, points.size() - first);
    for (std::size_t axis = 0; axis < 3; ++axis) {
      if (!program.reads(axis)) continue;
      for (std::size_t k = 0; k < count; ++k) program.input(axis)[k] = points[first + k][axis];
    }
    program.run(count);
    values.insert(values.end(), program.output(0), program.output(0) + count);
  }
}

}  // namespace stagecraft::runtime
