#include "runtime/discretization/cell_system.hpp"

#include <numeric>

#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"
#include "runtime/fem/sketch.hpp"
#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {
namespace {

/// Adds the terms of a vector form that is factor × a matrix form's product with v. The fields of v
/// are those of the unknowns, each as its real and imaginary parts if Scalar is complex. The fields
/// that the coefficients read come after them.
template <class Scalar>
void add_product_terms(const Form& matrix, Scalar factor, std::size_t fields,
                       std::vector<Term>& terms) {
  constexpr std::size_t parts = std::is_same_v<Scalar, double> ? 1 : 2;
  std::map<std::pair<std::size_t, std::size_t>, std::array<Expression, 2>> sums;  // by test
  for (const auto& [coefficient, test, trial] : matrix.terms) {
    const Expression known = substitute(coefficient, [&](std::size_t k) {
      return Expression::variable(
          k < variables::first_field ? k : k + parts * fields * variables::parts_per_field);
    });
    for (std::size_t part = 0; part < parts; ++part) {
      Expression& sum = sums[{test.field, test.derivative}][part];
      sum = sum + known * variables::of({parts * trial.field + part, trial.derivative});
    }
  }
  for (const auto& [test, sum] : sums) {
    const double re = std::real(factor);
    const double im = std::imag(factor);
    terms.push_back({re * sum[0] - im * sum[1], {parts * test.first, test.second}});
    if (parts == 2)
      terms.push_back({re * sum[1] + im * sum[0], {parts * test.first + 1, test.second}});
  }
}

std::vector<CellSystem::Integral> products_of(std::vector<CellSystem::Integral> integrals,
                                              std::size_t fields) {
  for (CellSystem::Integral& integral : integrals) {
    std::vector<Term> terms;
    add_product_terms(integral.form, 1.0, fields, terms);
    integral.form = Form(terms);
  }
  return integrals;
}

bool is_over_cells(const TensorDomain& domain) { return !domain.side && !domain.is_point; }

/// A group's matrices for one pair of fields, as TensorBasis leaves them. What is not finite is
/// left out: Newton needs only an approximate Jacobian.
struct PairEntries {
  const Group* entries;
  std::span<const std::size_t> places;  ///< of the nodes, in the order of the layout
  std::size_t width;
  std::size_t fields;
  const TensorCells::FieldPair& pair;

  template <class Add>
  void for_each_entry(Group* matrix, Add add) const {
    const std::size_t n = places.size();
    for (std::size_t i = 0; i < n; ++i) {
      Group* const to = matrix + (i * fields + pair.test) * n * fields + pair.trial;
      const Group* const from = entries + places[i] * width;
      for (std::size_t j = 0; j < n; ++j) add(to[j * fields].data(), from[places[j]].data());
    }
  }

  void add_to(Group* matrix) const {
    vectorized([&](auto lanes) {
      using Part = Vector<lanes>;
      for_each_entry(matrix, [](double* to, const double* from) {
        for (std::size_t lane = 0; lane < group_size; lane += sizeof(Part) / sizeof(double)) {
          const Part& value = *reinterpret_cast<const Part*>(from + lane);
          *reinterpret_cast<Part*>(to + lane) += value * 0 == 0 ? value : Part{};
        }
      });
    });
  }

  void add_lane_to(Group* matrix, std::size_t own_lane, std::size_t lane) const {
    for_each_entry(matrix, [&](double* to, const double* from) {
      if (std::isfinite(from[own_lane])) to[lane] += from[own_lane];
    });
  }
};

}  // namespace

bool CellSystem::suits(const Problem& problem, const Setup& setup) {
  for (std::size_t block = 0; block < setup.space.blocks.size(); ++block) {
    if (!TensorCells::suits(setup.space, block)) return false;
  }
  return setup.solver.direct_on && !problem.discontinuous &&
         problem.stabilization == Stabilization::none;
}

CellSystem::CellSystem(const Problem& problem, const Setup& setup, const Assembler& cells,
                       std::vector<Integral> slopes, bool is_linear)
    : space_(setup.space),
      dirichlet_(setup.dirichlet),
      solver_(setup.solver),
      fields_(problem.fields.size()),
      is_linear_(is_linear),
      slopes_(std::move(slopes)) {
  const Assembler exact(space_, fields_, 2 * space_.degree);
  const bool is_plain =
      problem.is_cartesian_box() && std::ranges::all_of(problem.fields, [](const Field& field) {
        return field.capacity.value.is_constant();
      });
  for (const TensorCells& block : (is_plain ? exact : cells).tensor_cells())
    masses_.push_back({block, capacity_form(problem.fields)});
  mass_products_ = products_of(masses_, fields_);
  if (is_linear) slope_products_ = products_of(slopes_, fields_);
}

void CellSystem::apply(std::vector<Integral>& integrals, std::span<const double> v,
                       std::span<double> out) const {
  std::ranges::fill(out, 0.0);
  for (auto& [cells, form] : integrals) cells.vector(form, {0, v}, fields_, out);
}

void CellSystem::times_mass(std::span<const double> v, std::span<double> out) {
  apply(mass_products_, v, out);
}

void CellSystem::times_jacobian(std::span<const double> v, std::span<double> out) {
  apply(slope_products_, v, out);
}

bool CellSystem::renew(std::optional<Stamp>& stamp, const Instant& at) const {
  if (stamp && (is_linear_ || (stamp->t == at.t && std::ranges::equal(stamp->u, at.u))))
    return false;
  stamp = Stamp{at.t, {at.u.begin(), at.u.end()}};
  return true;
}

SparseMatrix<> CellSystem::sketch(std::vector<Integral>& integrals, const Instant& at) const {
  const auto size = static_cast<int>(space_.size() * fields_);
  SketchEntries entries;
  for (int k = 0; k < size; ++k) entries.emplace_back(k, k, 0.0);
  for (auto& [cells, form] : integrals) add_sketch(cells, form, at, fields_, entries);
  SparseMatrix<> matrix(size, size);
  matrix.setFromTriplets(entries.begin(), entries.end());
  return matrix;
}

const CellSystem::Sketches& CellSystem::sketches(const Instant& at) {
  const std::scoped_lock lock(mutex_);
  if (!sketched_) sketches_.mass = sketch(masses_, {});
  if (renew(sketched_, at)) sketches_.slopes = sketch(slopes_, at);
  return sketches_;
}

const Condensation& CellSystem::condensation() {
  const std::scoped_lock lock(mutex_);
  if (condensation_) return *condensation_;
  const Element& element = space_.blocks[0].element;
  nodes_.resize(element.size());
  std::iota(nodes_.begin(), nodes_.end(), 0);
  const auto outer =
      std::ranges::stable_partition(nodes_, [&](std::size_t k) { return element.is_inner(k); });
  CellLayout layout{(nodes_.size() - outer.size()) * fields_, nodes_.size() * fields_};
  for (const Integral& block : masses_) {
    const TensorDomain& domain = block.cells.domain();
    first_groups_.resize(domain.block + 1, layout.groups());
    for (std::size_t group = 0; group < groups_for(domain.cells.size()); ++group) {
      layout.counts.push_back(domain.count(group));
      for (std::size_t k = 0; k < layout.size; ++k) {
        GroupOf<int>& unknowns = layout.unknowns.emplace_back();
        for (std::size_t lane = 0; lane < group_size; ++lane)
          unknowns[lane] = static_cast<int>(
              block.cells.dofs(group, lane)[nodes_[k / fields_]] * fields_ + k % fields_);
      }
    }
  }
  std::vector<bool> is_prescribed(space_.size() * fields_);
  for (const Prescribed<>& given : dirichlet_.entries()) is_prescribed[given.index] = true;
  Skeleton skeleton(layout, is_prescribed);
  if (skeleton.unknowns.empty()) solver_.note("static condensation");
  std::vector<Point> points;
  points.reserve(skeleton.unknowns.size());
  for (const int unknown : skeleton.unknowns)
    points.push_back(space_.points[index(unknown) / fields_]);
  return condensation_.emplace(
      Condensation{std::move(layout), std::move(is_prescribed), std::move(skeleton),
                   solver_.direct_on(std::move(points), "static condensation and ")});
}

void CellSystem::add_matrices(std::vector<Integral>& integrals, const Instant& at,
                              CellMatrices& out) {
  std::vector<std::size_t> places(nodes_.size());
  for (std::size_t k = 0; k < places.size(); ++k)
    places[k] = masses_[0].cells.basis().place(nodes_[k]);
  for (Integral& integral : integrals) {
    const TensorDomain& domain = integral.cells.domain();
    const std::size_t first = first_groups_[domain.block];
    integral.cells.for_each_pair(
        integral.form, at, fields_, [&](const TensorCells::FieldPair& pair) {
          const PairEntries entries{integral.cells.basis().matrix(pair.coefficients), places,
                                    space_.degree + 1, fields_, pair};
          if (is_over_cells(domain)) return entries.add_to(out.of(first + pair.group));
          for (std::size_t lane = 0; lane < domain.count(pair.group); ++lane) {
            const std::size_t cell = domain.cell(pair.group, lane);
            entries.add_lane_to(out.of(first + cell / group_size), lane, cell % group_size);
          }
        });
  }
}

template <class Scalar>
ShiftedCells<Scalar> CellSystem::shifted(Scalar gamma, const Instant& at) {
  const CellLayout& layout = condensation().layout;
  const std::scoped_lock lock(mutex_);
  if (!mass_matrices_) add_matrices(masses_, {}, mass_matrices_.emplace(layout));
  if (gamma == 0.0) return {*mass_matrices_, *mass_matrices_, gamma};
  if (!slope_matrices_) {
    slope_matrices_.emplace(layout);
    renew(linearized_, at);
  } else if (renew(linearized_, at)) {
    std::fill(slope_matrices_->of(0), slope_matrices_->of(layout.groups()), Group{});
  } else {
    return {*mass_matrices_, *slope_matrices_, gamma};
  }
  add_matrices(slopes_, at, *slope_matrices_);
  return {*mass_matrices_, *slope_matrices_, gamma};
}

template <class Scalar>
typename Iteration<Scalar>::Product CellSystem::shifted_product(Scalar gamma, const Instant& at) {
  const std::scoped_lock lock(mutex_);
  std::vector<Integral> integrals;
  // The mass joins the slopes of its block, which then share their sweeps.
  std::vector<Integral> masses = masses_;
  for (const auto& [cells, form] : slopes_) {
    std::vector<Term> terms;
    add_product_terms(form, -gamma, fields_, terms);
    const auto mass =
        std::ranges::find_if(masses, [&domain = cells.domain()](const Integral& other) {
          return is_over_cells(domain) && other.cells.domain().block == domain.block;
        });
    if (mass != masses.end()) {
      add_product_terms(mass->form, Scalar(1), fields_, terms);
      masses.erase(mass);
    }
    integrals.push_back({cells, Form(terms)});
  }
  for (const auto& [cells, form] : masses) {
    std::vector<Term> terms;
    add_product_terms(form, Scalar(1), fields_, terms);
    integrals.push_back({cells, Form(terms)});
  }
  return [this, integrals = std::move(integrals), at](std::span<const Scalar> v,
                                                      std::span<Scalar> out) mutable {
    constexpr std::size_t parts = std::is_same_v<Scalar, double> ? 1 : 2;
    std::ranges::fill(out, 0.0);
    for (auto& [cells, form] : integrals)
      cells.vector(form,
                   {at.t, {reinterpret_cast<const double*>(v.data()), parts * v.size()}, at.u},
                   parts * fields_, {reinterpret_cast<double*>(out.data()), parts * out.size()});
    for (const Prescribed<>& given : dirichlet_.entries()) out[given.index] = v[given.index];
  };
}

template ShiftedCells<double> CellSystem::shifted(double, const Instant&);
template ShiftedCells<std::complex<double>> CellSystem::shifted(std::complex<double>,
                                                                const Instant&);
template Iteration<double>::Product CellSystem::shifted_product(double, const Instant&);
template Iteration<std::complex<double>>::Product CellSystem::shifted_product(std::complex<double>,
                                                                              const Instant&);

}  // namespace stagecraft::runtime
