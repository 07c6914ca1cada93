#include "runtime/solvers/frontal_lu.hpp"

#include "runtime/solvers/front_kernels.hpp"
#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {
namespace {

/// For each panel [A B; C D] of a front it keeps C A^-1, then B and A^-1. A solve is then nothing
/// but products, and reads its numbers in one rising stream. They are found in double
/// precision, and kept as Real.
template <class Scalar, class Real>
class FrontalLu final : public SparseLu<Scalar> {
 public:
  explicit FrontalLu(std::shared_ptr<const FrontPlan> plan)
      : plan_(std::move(plan)),
        factors_(parts * (plan_->lower_size + plan_->upper_size) * sizeof(Real) / sizeof(double)),
        ordered_(plan_->order.size()),
        local_(parts * (plan_->widest + 8)) {}

  bool factor(const SparseMatrix<Scalar>& matrix) override {
    if constexpr (is_single) {
      int exponent = 0;
      std::frexp(matrix.diagonal().cwiseAbs().mean(), &exponent);
      scale_ = std::ldexp(1.0, -exponent);
    }
    plan_->work[parts - 1].lend(
        [&] {
          return std::make_unique<Pages>(
              parts * (plan_->stack_size + (plan_->widest + 8 + panel) * plan_->widest + 16));
        },
        [&](Pages& work) {
          vectorized([&](auto width) { factor_fronts<width>(matrix, work.data()); });
        });
    return true;
  }

  void solve(std::span<Scalar> r) override {
    for (std::size_t k = 0; k < r.size(); ++k) ordered_[k] = scale_ * r[index(plan_->order[k])];
    vectorized([&](auto width) {
      Real* stream = factors();
      for (const Front& front : plan_->fronts) forward<width>(front, stream);
      for (std::size_t k = plan_->fronts.size(); k-- > 0;)
        backward<width>(plan_->fronts[k], stream);
    });
    for (std::size_t k = 0; k < r.size(); ++k) r[index(plan_->order[k])] = ordered_[k];
  }

 private:
  using Front = FrontPlan::Front;
  using View = Columns<Scalar>;
  using Kept = Columns<Scalar, Real>;
  static constexpr bool is_single = std::is_same_v<Real, float>;
  static constexpr std::size_t parts = planes<Scalar>;
  static constexpr std::size_t panel = FrontPlan::panel;

  struct Cursors {
    Real* lower;
    Real* upper;    ///< runs backwards
    double* stack;  ///< of what is left of each front, until its parent takes it
    double* spare;  ///< for one panel
  };

  [[nodiscard]] Real* factors() const { return reinterpret_cast<Real*>(factors_.data()); }

  template <std::size_t W>
  void factor_fronts(const SparseMatrix<Scalar>& matrix, double* work) {
    Cursors at{factors(), factors() + parts * (plan_->lower_size + plan_->upper_size), work,
               work + parts * (plan_->stack_size + (plan_->widest + 8) * plan_->widest + 8)};
    std::size_t entry = 0;
    for (const Front& front : plan_->fronts) {
      const View dense{work + parts * plan_->stack_size, front.size()};
      std::fill_n(dense.data, parts * front.size() * front.size(), 0.0);
      for (; entry < front.entries_end; ++entry) {
        const auto [source, row, column] = plan_->entries[entry];
        dense.set(index(row), index(column), scale_ * matrix.valuePtr()[source]);
      }
      for (std::size_t k = front.children.size(); k-- > 0;)
        add_child<W>(plan_->fronts[front.children[k]], dense, at);
      for (std::size_t done = 0; done < front.pivots; done += panel)
        eliminate<W>(dense.from(done, done), std::min(panel, front.pivots - done),
                     front.size() - done, at);
      const std::size_t rest = front.border.size();
      for (std::size_t k = 0; k < parts * rest; ++k)
        at.stack = std::copy_n(dense.from(front.pivots, front.pivots).data + k * dense.height, rest,
                               at.stack);
    }
  }

  template <std::size_t W>
  static void add_child(const Front& child, View dense, Cursors& at) {
    const std::size_t size = child.border.size();
    const View left{at.stack -= parts * size * size, size};
    for (const FrontPlan::Run& columns : child.runs) {
      for (const auto& [from, to, count] : child.runs) {
        for (int j = 0; j < columns.size; ++j) {
          for (std::size_t i = 0; i < index(count); i += W) {
            Pack<Scalar, W> values(left.from(index(from) + i, index(columns.from + j)));
            values.keep(index(count) - i);
            values.add_to(dense.from(index(to) + i, index(columns.to + j)));
          }
        }
      }
    }
  }

  template <std::size_t W>
  static void eliminate(View dense, std::size_t pivots, std::size_t size, Cursors& at) {
    const std::size_t rest = size - pivots;
    alignas(64) std::array<double, parts * panel * panel> block{};
    const View inverse{block.data(), panel};  // of -A
    for (std::size_t j = 0; j < pivots; ++j) {
      for (std::size_t i = 0; i < pivots; ++i) inverse.set(i, j, -dense.get(i, j));
    }
    invert<W>(inverse, pivots);
    View lower{at.spare, rest};
    if constexpr (!is_single) lower.data = at.lower;
    const std::size_t count = parts * pivots * rest;
    std::fill_n(lower.data, count, 0.0);
    subtract_matrix_product<W>(lower, dense.from(pivots), inverse, rest, pivots, pivots);
    subtract_matrix_product<W>(dense.from(pivots, pivots), lower, dense.from(0, pivots), rest, rest,
                               pivots);
    for (std::size_t k = 0; k < count && is_single; ++k)
      at.lower[k] = static_cast<Real>(lower.data[k]);
    at.lower += count;
    at.upper -= parts * pivots * size;
    for (std::size_t k = 0; k < pivots; ++k) {
      const Kept row{at.upper + k * parts * size, rest};
      const Kept column{row.data + parts * rest, pivots};
      for (std::size_t j = 0; j < rest; ++j) row.set(j, 0, dense.get(k, pivots + j));
      for (std::size_t i = 0; i < pivots; ++i) column.set(i, 0, inverse.get(i, k));
    }
  }

  /// The front's share of the vector, with zeros after it.
  View gather(const Front& front) {
    const View local{local_.data(), local_.size() / parts};
    for (std::size_t k = 0; k < front.pivots; ++k) local.set(k, 0, ordered_[front.first + k]);
    for (std::size_t k = 0; k < front.border.size(); ++k)
      local.set(front.pivots + k, 0, ordered_[index(front.border[k])]);
    for (std::size_t k = 0; k < 8; ++k) local.set(front.size() + k, 0, 0);
    return local;
  }

  template <std::size_t W>
  void forward(const Front& front, Real*& stream) {
    const View local = gather(front);
    for (std::size_t k = 0; k < front.pivots; ++k) {
      const std::size_t end = std::min((k / panel + 1) * panel, front.pivots);
      const std::size_t rest = front.size() - end;
      subtract_multiple<W>(local.from(end), Kept{stream, rest},
                           ordered_[front.first + k] = local.get(k), rest);
      stream += parts * rest;
    }
    for (std::size_t k = 0; k < front.border.size(); ++k)
      ordered_[index(front.border[k])] = local.get(front.pivots + k);
  }

  template <std::size_t W>
  void backward(const Front& front, Real*& stream) {
    const View local = gather(front);
    for (std::size_t end = front.pivots; end > 0;) {
      const std::size_t first = (end - 1) / panel * panel;
      const std::size_t rest = front.size() - end;
      alignas(64) std::array<double, parts * panel> block{};
      const View solution{block.data(), panel};
      for (std::size_t k = first; k < end; ++k) {
        const Scalar load =
            local.get(k) + negative_dot<W>(Kept{stream, rest}, local.from(end), rest);
        subtract_multiple<W>(solution, Kept{stream + parts * rest, end - first}, load, end - first);
        stream += parts * (front.size() - first);
      }
      for (std::size_t k = first; k < end; ++k)
        local.set(k, 0, ordered_[front.first + k] = solution.get(k - first));
      end = first;
    }
  }

  std::shared_ptr<const FrontPlan> plan_;
  Pages factors_;
  double scale_ = 1;  ///< of the matrix, which brings any units within the range of a float
  std::vector<Scalar> ordered_;
  std::vector<double> local_;
};

}  // namespace

template <class Scalar>
std::unique_ptr<SparseLu<Scalar>> frontal_lu(std::shared_ptr<const FrontPlan> plan,
                                             bool is_single) {
  if (is_single) return std::make_unique<FrontalLu<Scalar, float>>(std::move(plan));
  return std::make_unique<FrontalLu<Scalar, double>>(std::move(plan));
}

template std::unique_ptr<SparseLu<double>> frontal_lu(std::shared_ptr<const FrontPlan>, bool);
template std::unique_ptr<SparseLu<std::complex<double>>> frontal_lu(
    std::shared_ptr<const FrontPlan>, bool);

}  // namespace stagecraft::runtime
