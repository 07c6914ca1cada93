#include "runtime/solvers/condensed_lu.hpp"

#include "runtime/solvers/cell_kernels.hpp"
#include "runtime/solvers/trial.hpp"

namespace stagecraft::runtime {
namespace {

/// W lanes of a group, from `lane` on.
struct Slice {
  std::size_t group = 0;
  std::size_t lane = 0;
  std::size_t number = 0;
  std::size_t cells = 0;
};

template <class Visit>
void for_each_slice(const CellLayout& layout, Visit visit) {
  vectorized([&](auto width) {
    constexpr std::size_t each = group_size / width;
    for (std::size_t k = 0; k < layout.groups() * each; ++k) {
      const std::size_t lane = k % each * width;
      if (const std::size_t count = layout.counts[k / each]; lane < count)
        visit(width, Slice{k / each, lane, k, std::min<std::size_t>(width, count - lane)});
    }
  });
}

/// Reads a slice's entries of mass - gamma slopes.
template <class Scalar, std::size_t W>
struct ShiftedSlice {
  using Value = InCells<Scalar, double, W>;
  const double* mass;
  const double* slopes;
  Scalar gamma;

  ShiftedSlice(const ShiftedCells<Scalar>& matrix, const Slice& slice)
      : mass(matrix.mass.of(slice.group)->data() + slice.lane),
        slopes(matrix.slopes.of(slice.group)->data() + slice.lane),
        gamma(matrix.gamma) {}

  void read(std::size_t k, Value& value) const {
    using Part = typename Value::Part;
    const Part& slope = *reinterpret_cast<const Part*>(slopes + k * group_size);
    value.parts[0] =
        *reinterpret_cast<const Part*>(mass + k * group_size) - std::real(gamma) * slope;
    if constexpr (Value::is_complex) value.parts[1] = -gamma.imag() * slope;
  }
};

template <class Scalar, class Real>
class Condensed final : public CondensedLu<Scalar> {
 public:
  explicit Condensed(const Condensation& plan)
      : plan_(plan),
        inner_(plan.layout.inner),
        size_(plan.layout.size),
        border_(size_ - inner_),
        lower_size_(inner_ * (inner_ - 1) / 2 + inner_ * border_),
        factors_(plan.layout.groups() * (2 * lower_size_ + inner_) * group_size * planes<Scalar> *
                 sizeof(Real) / sizeof(double)),
        scales_(plan.layout.groups()),
        inner_values_(plan.layout.groups() * inner_ * planes<Scalar>),
        local_(size_ * planes<Scalar>),
        reduced_(plan.skeleton.unknowns.size() + 1),
        complement_(plan.skeleton.pattern.cast<Scalar>()),
        lu_(plan.solver.make<Scalar>()) {}

  bool factor(const ShiftedCells<Scalar>& matrix, double allowed) override {
    complement_.coeffs().setZero();
    std::vector<GroupOf<Real>> work((size_ + 3) * (size_ + 3) * planes<Scalar>);
    for_each_slice(plan_.layout, [&](auto width, const Slice& first) {
      using Dense = CellElimination<Scalar, Real, width>;
      if (first.lane % Dense::lanes > 0) return;
      const Dense dense{reinterpret_cast<typename Dense::Entry*>(work.data()),
                        (size_ + Dense::tile - 1) / Dense::tile * Dense::tile, inner_};
      const auto slice = [&](std::size_t k) {
        return Slice{first.group, first.lane + k * width, first.number + k};
      };
      for (std::size_t k = 0; k < Dense::lanes / width; ++k)
        load<width>({matrix, slice(k)}, slice(k), dense);
      dense.run();
      for (std::size_t k = 0; k < Dense::lanes / width; ++k) store<width>(dense, slice(k));
    });
    if constexpr (std::is_same_v<Real, float>) lu_->allow_residual(allowed);
    if (complement_.rows() > 0 && !lu_->factor(complement_)) return false;
    if constexpr (std::is_same_v<Real, float>) {
      return finds_known_solution(matrix, allowed);
    } else {
      return is_backward_stable(matrix);
    }
  }

  void solve(std::span<Scalar> r) override {
    const std::vector<int>& unknowns = plan_.skeleton.unknowns;
    for (std::size_t k = 0; k < unknowns.size(); ++k) reduced_[k] = r[index(unknowns[k])];
    for_each_slice(plan_.layout, [&](auto width, const Slice& slice) { forward<width>(slice, r); });
    reduced_.back() = 0;
    if (!unknowns.empty()) lu_->solve(std::span(reduced_).first(unknowns.size()));
    for_each_slice(plan_.layout,
                   [&](auto width, const Slice& slice) { backward<width>(slice, r); });
    for (std::size_t k = 0; k < unknowns.size(); ++k) r[index(unknowns[k])] = reduced_[k];
  }

 private:
  template <std::size_t W>
  using Entry = InCells<Scalar, Real, W>;
  template <std::size_t W>
  using Value = InCells<Scalar, double, W>;

  /// The rows of L for all slices, and then those of U, each from its last.
  template <std::size_t W>
  [[nodiscard]] Entry<W>* lower(const Slice& slice) const {
    return reinterpret_cast<Entry<W>*>(factors_.data()) + slice.number * lower_size_;
  }
  template <std::size_t W>
  [[nodiscard]] Entry<W>* upper(const Slice& slice) const {
    return lower<W>({.number = plan_.layout.groups() * (group_size / W)}) +
           slice.number * (lower_size_ + inner_);
  }
  /// Each cell's matrix is multiplied by this, which brings any units within the range of a float.
  template <std::size_t W>
  typename Value<W>::Part& scale(const Slice& slice) {
    return *reinterpret_cast<typename Value<W>::Part*>(&scales_[slice.group][slice.lane]);
  }
  template <std::size_t W>
  Value<W>* inner_values(const Slice& slice) {
    return reinterpret_cast<Value<W>*>(inner_values_.data()) + slice.number * inner_;
  }

  template <std::size_t W>
  void load(const ShiftedSlice<Scalar, W>& matrix, const Slice& slice,
            const CellElimination<Scalar, Real, W> dense) {
    Value<W> value;
    typename Value<W>::Part trace{};
    for (std::size_t i = 0; i < inner_; ++i) {
      matrix.read(i * (size_ + 1), value);
      value.add_length_to(trace);
    }
    const typename Value<W>::Part factor = scale<W>(slice) = 1 / trace;
    for (std::size_t i = 0, n = size_, lane = slice.lane % dense.lanes; i < n; ++i) {
      for (std::size_t j = 0; j < n; ++j) {
        matrix.read(i * n + j, value);
        value.scale(factor);
        Entry<W> entry;
        entry.assign(value);
        dense.put(i, j, lane, entry);
      }
    }
  }

  template <std::size_t W>
  void store(const CellElimination<Scalar, Real, W> dense, const Slice& slice) {
    const std::size_t own = slice.lane % dense.lanes;
    const std::size_t n = size_;
    Entry<W>* next = lower<W>(slice);
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = 0, end = std::min(i, dense.inner); j < end; ++j)
        dense.take(i, j, own, *next++);
    }
    next = upper<W>(slice);
    for (std::size_t i = inner_; i-- > 0;) {
      for (std::size_t j = i; j < n; ++j) dense.take(i, j, own, *next++);
    }
    Scalar* const complement = complement_.valuePtr();
    const GroupOf<int>* places = &plan_.skeleton.places[slice.group * border_ * border_];
    const typename Value<W>::Part factor = 1 / scale<W>(slice);
    for (std::size_t i = inner_; i < size_; ++i) {
      for (std::size_t j = inner_; j < size_; ++j, ++places) {
        Entry<W> entry;
        dense.take(i, j, own, entry);
        Value<W> value;
        value.assign(entry);
        value.scale(factor);
        for (std::size_t lane = 0; lane < W; ++lane) {
          if (const int place = (*places)[slice.lane + lane]; place >= 0)
            complement[place] += value.get(lane);
        }
      }
    }
  }

  template <std::size_t W>
  static void gather(Value<W>* values, std::size_t count, const GroupOf<int>* indices,
                     const Slice& slice, const Scalar* from) {
    for (std::size_t k = 0; k < count; ++k) {
      for (std::size_t lane = 0; lane < W; ++lane)
        values[k].set(lane, from[indices[k][slice.lane + lane]]);
    }
  }

  template <std::size_t W>
  void forward(const Slice& slice, std::span<const Scalar> r) {
    Value<W>* const y = inner_values<W>(slice);
    gather<W>(y, inner_, plan_.layout.of(slice.group), slice, r.data());
    const Entry<W>* factors = lower<W>(slice);
    for (std::size_t i = 1; i < inner_; ++i) subtract_row(y[i], factors, y, i);
    for (const GroupOf<int>& rows :
         std::span(plan_.skeleton.rows).subspan(slice.group * border_, border_)) {
      Value<W> sum{};
      subtract_row(sum, factors, y, inner_);
      for (std::size_t lane = 0; lane < W; ++lane)
        reduced_[index(rows[slice.lane + lane])] += sum.get(lane);
    }
  }

  template <std::size_t W>
  void backward(const Slice& slice, std::span<Scalar> r) {
    auto* const x = reinterpret_cast<Value<W>*>(local_.data());
    gather<W>(x + inner_, border_, &plan_.skeleton.rows[slice.group * border_], slice,
              reduced_.data());
    const Entry<W>* factors = upper<W>(slice);
    for (std::size_t i = inner_; i-- > 0;) {
      Value<W> inverse;
      inverse.assign(*factors++);
      Value<W> sum = inner_values<W>(slice)[i];
      sum.scale(scale<W>(slice));
      subtract_row(sum, factors, x + i + 1, size_ - i - 1);
      sum.multiply(inverse);
      x[i] = sum;
      const GroupOf<int>& unknowns = plan_.layout.of(slice.group)[i];
      for (std::size_t lane = 0; lane < slice.cells; ++lane)
        r[index(unknowns[slice.lane + lane])] = x[i].get(lane);
    }
  }

  /// A x, and |A||x|.
  std::pair<std::vector<Scalar>, std::vector<double>> product(const ShiftedCells<Scalar>& matrix,
                                                              const std::vector<Scalar>& x) {
    std::vector<Scalar> sums(x.size());
    std::vector<double> sizes(x.size());
    for_each_slice(plan_.layout, [&](auto width, const Slice& slice) {
      const GroupOf<int>* const unknowns = plan_.layout.of(slice.group);
      auto* const local = reinterpret_cast<Value<width>*>(local_.data());
      gather<width>(local, size_, unknowns, slice, x.data());
      const ShiftedSlice<Scalar, width> cells(matrix, slice);
      for (std::size_t i = 0; i < size_; ++i) {
        Value<width> sum{};
        typename Value<width>::Part size{};
        for (std::size_t j = 0; j < size_; ++j) {
          Value<width> term;
          cells.read(i * size_ + j, term);
          term.multiply(local[j]);
          sum.add(term);
          if constexpr (std::is_same_v<Real, double>) term.add_length_to(size);
        }
        for (std::size_t lane = 0; lane < slice.cells; ++lane) {
          const std::size_t row = index(unknowns[i][slice.lane + lane]);
          if (plan_.is_prescribed[row]) continue;
          sums[row] += sum.get(lane);
          sizes[row] += size[lane];
        }
      }
    });
    return {std::move(sums), std::move(sizes)};
  }

  bool finds_known_solution(const ShiftedCells<Scalar>& matrix, double allowed) {
    std::vector<Scalar> known(plan_.is_prescribed.size());
    for (std::size_t k = 0; k < known.size(); ++k)
      known[k] = plan_.is_prescribed[k] ? 0 : known_entry(k);
    std::vector<Scalar> found = product(matrix, known).first;
    solve(found);
    for (std::size_t k = 0; k < found.size(); ++k) {
      if (!plan_.is_prescribed[k] && !is_known_entry(found[k], k, allowed)) return false;
    }
    return true;
  }

  /// For a load of the size of the diagonal.
  bool is_backward_stable(const ShiftedCells<Scalar>& matrix) {
    std::vector<Scalar> load(plan_.is_prescribed.size());
    for (std::size_t k = 0; k < plan_.layout.unknowns.size(); ++k) {
      const std::size_t diagonal = k % size_ * (size_ + 1);
      for (std::size_t lane = 0; lane < group_size; ++lane) {
        const std::size_t row = index(plan_.layout.unknowns[k][lane]);
        load[row] += scattered(row) *
                     quick_length(matrix.mass.of(k / size_)[diagonal][lane] -
                                  matrix.gamma * matrix.slopes.of(k / size_)[diagonal][lane]);
      }
    }
    for (std::size_t k = 0; k < load.size(); ++k) {
      if (plan_.is_prescribed[k]) load[k] = 0;
    }
    std::vector<Scalar> found = load;
    solve(found);
    const auto [sums, sizes] = product(matrix, found);
    for (std::size_t k = 0; k < load.size(); ++k) {
      if (!(quick_length(load[k] - sums[k]) <=
            allowed_backward_error * (sizes[k] + quick_length(load[k]))) ||
          !std::isfinite(sizes[k]))
        return false;
    }
    return true;
  }

  const Condensation& plan_;
  std::size_t inner_;
  std::size_t size_;
  std::size_t border_;
  std::size_t lower_size_;
  Pages factors_;
  std::vector<Group> scales_;
  std::vector<Group> inner_values_;
  std::vector<Group> local_;
  std::vector<Scalar> reduced_;  ///< on the skeleton, and then one for all that are left out
  SparseMatrix<Scalar> complement_;
  std::unique_ptr<SparseLu<Scalar>> lu_;
};

}  // namespace

template <class Scalar, class Real>
std::unique_ptr<CondensedLu<Scalar>> condensed_lu(const Condensation& plan) {
  return std::make_unique<Condensed<Scalar, Real>>(plan);
}

template std::unique_ptr<CondensedLu<double>> condensed_lu<double, float>(const Condensation&);
template std::unique_ptr<CondensedLu<double>> condensed_lu<double, double>(const Condensation&);
template std::unique_ptr<CondensedLu<std::complex<double>>>
condensed_lu<std::complex<double>, float>(const Condensation&);
template std::unique_ptr<CondensedLu<std::complex<double>>>
condensed_lu<std::complex<double>, double>(const Condensation&);

}  // namespace stagecraft::runtime
