#include "runtime/fem/assembler.hpp"

#include <algorithm>
#include <numeric>

namespace stagecraft::runtime {
namespace {

std::size_t widest_element(const Space& space) {
  std::size_t widest = 0;
  for (const Space::Block& block : space.blocks) widest = std::max(widest, block.element.size());
  return widest;
}

Lanes weighted(const Form& form, std::size_t term, const CellBatch& cells) {
  return cells.weight() * Lanes::Map(form.coefficients.output(term));
}

bool same_fields(const Term& a, const Term& b) {
  return a.test.field == b.test.field && a.trial.field == b.trial.field;
}

}  // namespace

Assembler::Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree)
    : space_(&space), fields_(fields), widest_(widest_element(space)) {
  for (std::size_t b = 0; b < space.blocks.size(); ++b) {
    std::vector<std::size_t> cells(space.mesh.blocks[b].size());
    std::iota(cells.begin(), cells.end(), 0);
    patches_.emplace_back().emplace_back(
        space, b, std::move(cells),
        quadrature(space.mesh.blocks[b].shape, space.mesh.dimension, quadrature_degree));
  }
}

Assembler::Assembler(const Space& space, std::size_t fields, std::size_t quadrature_degree,
                     const std::vector<Facet>& facets)
    : space_(&space), fields_(fields), widest_(widest_element(space)) {
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> groups;
  for (const Facet& facet : facets) groups[{facet.block, facet.side}].push_back(facet.cell);
  for (const auto& [group, cells] : groups) {
    const auto [b, side] = group;
    const CellShape shape = space.mesh.blocks[b].shape;
    patches_.emplace_back().emplace_back(
        space, b, cells,
        side_quadrature(shape, space.mesh.dimension,
                        side_corners(shape, space.mesh.dimension, side), quadrature_degree),
        side);
  }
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
    const CellBatch& side = side_of(patch, field);
    Lanes* const values = &values_[field * widest_];
    const std::size_t nodes = side.nodes();
    for (std::size_t lane = 0; lane < cells; ++lane) {
      const std::size_t* const dofs = side.dofs(lane);
      for (std::size_t k = 0; k < nodes; ++k) values[k].data()[lane] = source[dofs[k] * stride];
    }
  }
}

void Assembler::load_inputs(Form& form, const Instant& at, Patch& patch) {
  for (const std::size_t variable : form.inputs) {
    auto input = Lanes::Map(form.coefficients.input(variable).data());
    if (variable >= variables::first_field) {
      const auto [field, derivative] = variables::part_at(variable);
      const CellBatch& side = side_of(patch, field);
      sum_products(input.data(), side.basis(derivative), &values_[field * widest_], side.nodes());
    } else if (variable >= variables::first_neighbour_position) {
      input = patch.back().geometry(variable == variables::neighbour_zone
                                        ? variables::zone
                                        : variable - variables::first_neighbour_position);
    } else if (variables::of_time[variable]) {
      input.setConstant(variable == variables::time ? at.t : at.frozen_t);
    } else if (variable == variables::step) {
      input.setConstant(at.dt);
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
  for (Patch& patch : patches_) {
    for (std::size_t batch = 0; batch < patch[0].batches(); ++batch) {
      std::size_t cells = 0;
      for (CellBatch& side : patch) cells = side.load(batch);
      gather(form, at, patch, cells);
      local_.assign(slots, Lanes::Zero());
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
  const std::size_t tested = form.terms.empty() ? 0 : form.terms.back().test.field + 1;
  const auto at_point = [&](Patch& patch) {
    for (std::size_t k = 0; k < form.terms.size(); ++k) {
      const auto [field, derivative] = form.terms[k].test;
      const CellBatch& side = side_of(patch, field);
      add_products(&local_[field * widest_], side.basis(derivative), weighted(form, k, patch[0]),
                   side.nodes());
    }
  };
  for_each_batch(form, at, tested * widest_, at_point, [&](Patch& patch, std::size_t cells) {
    for (std::size_t field = 0; field < tested; ++field) {
      const CellBatch& side = side_of(patch, field);
      const Lanes* const local = &local_[field * widest_];
      double* const target = &out[field % fields_];
      const std::size_t nodes = side.nodes();
      for (std::size_t lane = 0; lane < cells; ++lane) {
        const std::size_t* const dofs = side.dofs(lane);
        for (std::size_t k = 0; k < nodes; ++k) target[dofs[k] * fields_] += local[k].data()[lane];
      }
    }
  });
}

void Assembler::matrix(Form& form, const Instant& at, SparseMatrix<>& out) {
  std::vector<Term> pairs;  // of fields, each with a local matrix
  std::ranges::unique_copy(form.terms, std::back_inserter(pairs), same_fields);
  const std::size_t square = widest_ * widest_;
  std::vector<Lanes> row(widest_, Lanes::Zero());
  const auto at_point = [&](Patch& patch) {
    for (std::size_t k = 0, pair = 0; k < form.terms.size(); ++k) {
      const Term& term = form.terms[k];
      const CellBatch& test = side_of(patch, term.test.field);
      const CellBatch& trial = side_of(patch, term.trial.field);
      add_products(row.data(), trial.basis(term.trial.derivative), weighted(form, k, patch[0]),
                   trial.nodes());
      const bool pair_goes_on = k + 1 < form.terms.size() && same_fields(term, form.terms[k + 1]);
      if (pair_goes_on && form.terms[k + 1].test.derivative == term.test.derivative) continue;
      for (std::size_t i = 0; i < test.nodes(); ++i)
        add_products(&local_[pair * square + i * widest_], row.data(),
                     test.basis(term.test.derivative)[i], trial.nodes());
      std::ranges::fill(row, Lanes::Zero());
      if (!pair_goes_on) ++pair;
    }
  };
  for_each_batch(form, at, pairs.size() * square, at_point, [&](Patch& patch, std::size_t cells) {
    for (std::size_t k = 0; k < cells * pairs.size(); ++k) {
      const std::size_t lane = k / pairs.size();
      const auto& [coefficient, test, trial] = pairs[k % pairs.size()];
      const std::size_t columns = side_of(patch, trial.field).nodes();
      const std::size_t* const dofs = side_of(patch, trial.field).dofs(lane);
      const std::size_t offset = trial.field % fields_;
      for (std::size_t i = 0; i < side_of(patch, test.field).nodes(); ++i) {
        const Lanes* const local = &local_[k % pairs.size() * square + i * widest_];
        const auto target = static_cast<Eigen::Index>(unknown(patch, lane, test.field, i));
        for (std::size_t j = 0; j < columns; ++j)
          out.coeffRef(target, static_cast<Eigen::Index>(dofs[j] * fields_ + offset)) +=
              local[j].data()[lane];
      }
    }
  });
}

double Assembler::integral(const Expression& integrand, const Instant& at) {
  Form form({{integrand}});
  long double total = 0;
  for_each_batch(
      form, at, 1, [&](Patch& patch) { local_[0] += weighted(form, 0, patch[0]); },
      [&](Patch&, std::size_t cells) {
        total = std::accumulate(local_[0].data(), local_[0].data() + cells, total);
      });
  return static_cast<double>(total);
}

std::vector<double> values_at(Program& program, std::span<const Point> points, double t) {
  std::vector<double> values;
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
  return values;
}

}  // namespace stagecraft::runtime
