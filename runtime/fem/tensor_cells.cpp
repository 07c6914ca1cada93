#include "runtime/fem/tensor_cells.hpp"

#include <algorithm>
#include <numeric>

#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {
namespace {

/// A program runs on so many points of a group at once.
constexpr std::size_t points_per_run = Program::batch / group_size;
constexpr Group unit_group{{1, 1, 1, 1, 1, 1, 1, 1}};
constexpr PointValues unit_values{&unit_group, 0};

template <std::size_t W, bool is_output, class Product>
void multiply_out(const Product& product, std::size_t first, std::size_t count) {
  constexpr std::size_t parts = group_size / W;
  auto factors = product.factors;
  const bool adds = product.adds;
  const auto* program = reinterpret_cast<const Vector<W>*>(product.program);
  auto* to = reinterpret_cast<Vector<W>*>(product.to + (is_output ? first : 0));
#pragma GCC unroll 3
  for (PointValues& factor : factors) factor.data += first * factor.stride;
  for (std::size_t point = 0; point < count; ++point) {
#pragma GCC unroll 4
    for (std::size_t k = 0; k < parts; ++k, ++to) {
      Vector<W> value = reinterpret_cast<const Vector<W>*>(factors[0].data)[k];
#pragma GCC unroll 2
      for (std::size_t j = 1; j < factors.size(); ++j)
        value *= reinterpret_cast<const Vector<W>*>(factors[j].data)[k];
      if constexpr (is_output) value *= *program++;
      *to = adds ? *to + value : value;
    }
#pragma GCC unroll 3
    for (PointValues& factor : factors) factor.data += factor.stride;
  }
}

template <bool is_output, class Product>
void multiply_all(const std::vector<Product>& products, std::size_t first, std::size_t count) {
  vectorized([&](auto width) {
    for (const Product& product : products) multiply_out<width, is_output>(product, first, count);
  });
}

}  // namespace

TensorCells::TensorCells(const Space& space, TensorDomain domain)
    : space_(&space),
      geometry_(space, std::move(domain)),
      basis_(space.degree, geometry_.domain().rules),
      nodal_(basis_.nodes()) {}

bool TensorCells::takes(const Form& form) {
  return form.order < 2 && std::ranges::none_of(form.inputs, [](std::size_t k) {
           return k >= variables::first_metric && k < variables::first_field &&
                  k != variables::step;
         });
}

Group* TensorCells::point_space() {
  if (spaces_in_use_ == point_spaces_.size()) point_spaces_.emplace_back(basis_.points());
  return point_spaces_[spaces_in_use_++].data();
}

template <std::size_t N>
void TensorCells::add_output(std::vector<Product<N>>& products, Group*& to, const double* output,
                             const std::array<PointValues, N>& factors) {
  if (std::ranges::count(factors, nullptr, &PointValues::data) > 0) return;
  const bool adds = to != nullptr;
  if (!adds) to = point_space();
  products.push_back({to, adds, factors, output});
}

PointValues TensorCells::chain_factor(std::size_t derivative, std::size_t reference) const {
  if (derivative > 0 && reference > 0) return geometry_.inverse(derivative - 1, reference - 1);
  return derivative == reference ? unit_values : PointValues{};
}

void TensorCells::load_field(Form& form, std::size_t field, const double* source,
                             std::size_t stride, std::size_t group) {
  std::array<const std::size_t*, group_size> lists{};
  for (std::size_t lane = 0; lane < group_size; ++lane) lists[lane] = dofs(group, lane).data();
  for (std::size_t k = 0; Group & node : nodal_) {
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < group_size; ++lane)
      node[lane] = source[lists[lane][k] * stride];
    ++k;
  }
  TensorBasis::Parts parts{};
  for (std::size_t derivative = 0; derivative < parts.size(); ++derivative) {
    const std::size_t variable = variables::index({field, derivative});
    if (!form.coefficients.reads(variable)) continue;
    const std::span<double> input = form.coefficients.input(variable);
    bool adds = false;
    for (std::size_t k = 0; k < parts.size(); ++k) {
      const PointValues factor = chain_factor(derivative, k);
      if (factor.data == nullptr) continue;
      if (parts[k] == nullptr) parts[k] = point_space();
      inputs_.push_back({reinterpret_cast<Group*>(input.data()),
                         std::exchange(adds, true),
                         {factor, {parts[k]}}});
    }
    if (!adds) std::ranges::fill(input, 0.0);
  }
  basis_.evaluate(nodal_.data(), parts);
}

void TensorCells::load(Form& form, const Instant& at, std::size_t fields, std::size_t group) {
  geometry_.load(group, !form.inputs.empty() && form.inputs[0] < 3);
  spaces_in_use_ = 0;
  inputs_.clear();
  std::size_t done = max_variables;
  for (const std::size_t variable : form.inputs) {
    const std::span<double> input = form.coefficients.input(variable);
    if (variable >= variables::first_field) {
      const std::size_t field = variables::part_at(variable).field;
      if (std::exchange(done, field) == field) continue;
      if (field < fields) {
        load_field(form, field, &at.u[field], fields, group);
      } else {
        load_field(form, field, &at.known[field - fields], at.known.size() / space_->size(), group);
      }
    } else if (const std::optional<double> value = at.value_of(variable)) {
      std::ranges::fill(input, *value);
    } else {
      inputs_.push_back({reinterpret_cast<Group*>(input.data()),
                         false,
                         {geometry_.variable(variable), unit_values}});
    }
  }
}

/// Calls after_run(first point, number of points).
template <class AfterRun>
void TensorCells::run(Form& form, AfterRun after_run) {
  for (std::size_t first = 0; first < basis_.points(); first += points_per_run) {
    const std::size_t count = std::min(points_per_run, basis_.points() - first);
    multiply_all<false>(inputs_, first, count);
    form.coefficients.run(count * group_size);
    after_run(first, count);
  }
}

void TensorCells::vector(Form& form, const Instant& at, std::size_t fields, std::span<double> out) {
  for (std::size_t group = 0; group < groups_for(domain().cells.size()); ++group) {
    load(form, at, fields, group);
    tested_.clear();
    tested_parts_.assign(fields, {});
    for (std::size_t k = 0; k < 4 * form.terms.size(); ++k) {
      const auto [field, derivative] = form.terms[k / 4].test;
      add_output(tested_, tested_parts_[field][k % 4], form.coefficients.output(k / 4),
                 {geometry_.weights(), chain_factor(derivative, k % 4)});
    }
    run(form,
        [&](std::size_t first, std::size_t count) { multiply_all<true>(tested_, first, count); });
    for (std::size_t field = 0; field < fields; ++field) {
      if (tested_parts_[field] == TensorBasis::Parts{}) continue;
      basis_.test(tested_parts_[field], nodal_.data());
      for (std::size_t lane = 0; lane < domain().count(group); ++lane) {
        const Group* node = nodal_.data();
        for (const std::size_t dof : dofs(group, lane))
          out[dof * fields + field] += (*node++)[lane];
      }
    }
  }
}

void TensorCells::for_each_pair(Form& form, const Instant& at, std::size_t fields,
                                const std::function<void(const FieldPair&)>& visit) {
  std::vector<Product<3>> products;
  std::vector<FieldPair> pairs;
  for (std::size_t group = 0; group < groups_for(domain().cells.size()) && !form.terms.empty();
       ++group) {
    load(form, at, fields, group);
    products.clear();
    pairs.clear();
    for (std::size_t t = 0; t < form.terms.size(); ++t) {
      const auto& [coefficient, test, trial] = form.terms[t];
      if (pairs.empty() || pairs.back().test != test.field || pairs.back().trial != trial.field)
        pairs.push_back({group, test.field, trial.field});
      for (std::size_t k = 0; k < 16; ++k)
        add_output(products, pairs.back().coefficients[k / 4][k % 4], form.coefficients.output(t),
                   {geometry_.weights(), chain_factor(test.derivative, k / 4),
                    chain_factor(trial.derivative, k % 4)});
    }
    run(form,
        [&](std::size_t first, std::size_t count) { multiply_all<true>(products, first, count); });
    for (const FieldPair& pair : pairs) {
      if (pair.coefficients != TensorBasis::PartPairs{}) visit(pair);
    }
  }
}

/// A row's columns rise, so it is walked once beside the cell's nodes in that order.
void TensorCells::matrix(Form& form, const Instant& at, std::size_t fields, SparseMatrix<>& out) {
  std::array<std::vector<std::pair<int, std::size_t>>, group_size> columns;  // with their places
  for_each_pair(form, at, fields, [&](const FieldPair& pair) {
    const Group* const entries = basis_.matrix(pair.coefficients);
    const std::size_t lanes = domain().count(pair.group);
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      columns[lane].clear();
      for (const std::size_t dof : dofs(pair.group, lane))
        columns[lane].emplace_back(dof * fields + pair.trial, basis_.place(columns[lane].size()));
      std::ranges::sort(columns[lane]);
    }
    for (std::size_t i = 0; i < basis_.nodes(); ++i) {
      const Group* const row = entries + basis_.place(i) * (space_->degree + 1);
      for (std::size_t lane = 0; lane < lanes; ++lane) {
        int k = out.outerIndexPtr()[dofs(pair.group, lane)[i] * fields + pair.test];
        for (const auto& [column, place] : columns[lane]) {
          while (out.innerIndexPtr()[k] < column) ++k;
          out.valuePtr()[k] += row[place][lane];
        }
      }
    }
  });
}

long double TensorCells::integral(Form& form, const Instant& at, std::size_t fields) {
  long double total = 0;
  for (std::size_t group = 0; group < groups_for(domain().cells.size()); ++group) {
    load(form, at, fields, group);
    Group sums{};
    run(form, [&](std::size_t first, std::size_t count) {
      const double* values = form.coefficients.output(0);
      for (const Group& weights : std::span(geometry_.weights().data + first, count)) {
        for (std::size_t lane = 0; lane < group_size; ++lane)
          sums[lane] += weights[lane] * *values++;
      }
    });
    total = std::accumulate(sums.data(), sums.data() + domain().count(group), total);
  }
  return total;
}

void TensorCells::for_each_run(Form& form, const Instant& at, std::size_t fields,
                               const std::function<void(std::size_t)>& visit) {
  for (std::size_t group = 0; group < groups_for(domain().cells.size()); ++group) {
    load(form, at, fields, group);
    run(form, [&](std::size_t, std::size_t count) { visit(count * group_size); });
  }
}

}  // namespace stagecraft::runtime
