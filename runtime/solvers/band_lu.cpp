#include "runtime/solvers/band_lu.hpp"

#include <algorithm>
#include <numeric>

#include "runtime/vectorized.hpp"

namespace stagecraft::runtime {
namespace {

std::vector<int> inverse_of(const std::vector<int>& order) {
  std::vector<int> place(order.size());
  for (std::size_t k = 0; k < order.size(); ++k) place[index(order[k])] = static_cast<int>(k);
  return place;
}

std::size_t reach_of(const Pattern& pattern, const std::vector<int>& order) {
  const std::vector<int> place = inverse_of(order);
  int reach = 1;
  for (std::size_t i = 0; i < pattern.rows(); ++i) {
    for (const int j : pattern.row(i))
      reach = std::max(reach, std::abs(place[i] - place[index(j)]));
  }
  return index(reach);
}

/// a - b c, with only two operations waiting for c.
double less_product(double a, double b, double c) { return a - b * c; }
std::complex<double> less_product(std::complex<double> a, std::complex<double> b,
                                  std::complex<double> c) {
  return {a.real() - b.real() * c.real() + b.imag() * c.imag(),
          a.imag() - b.imag() * c.real() - b.real() * c.imag()};
}

/// The rows hold L D, 1 / D and U, where L and U have ones on the diagonal.
template <class Scalar>
class BandLu final : public SparseLu<Scalar> {
 public:
  explicit BandLu(std::shared_ptr<const BandPlan> plan)
      : plan_(std::move(plan)),
        n_(plan_->order.size()),
        reach_(plan_->reach),
        band_(n_ * (2 * reach_ + 1)),
        ordered_(plan_->is_natural ? 0 : n_) {}

  bool factor(const SparseMatrix<Scalar>& matrix) override {
    std::ranges::fill(band_, Scalar{});
    for (std::size_t k = 0; k < plan_->places.size(); ++k)
      band_[plan_->places[k]] = matrix.valuePtr()[k];
    vectorized([&](auto) { reach_ == 1 ? factor_tridiagonal() : factor_band(); });
    return true;
  }

  void solve(std::span<Scalar> r) override {
    Scalar* const x = plan_->is_natural ? r.data() : ordered_.data();
    for (std::size_t k = 0; k < ordered_.size(); ++k) x[k] = r[index(plan_->order[k])];
    vectorized([&](auto) { reach_ == 1 ? solve_tridiagonal(x) : solve_band(x); });
    for (std::size_t k = 0; k < ordered_.size(); ++k) r[index(plan_->order[k])] = x[k];
  }

 private:
  /// Indexed by column.
  Scalar* row(std::size_t i) { return &band_[2 * reach_ * i + reach_]; }

  void factor_band() {
    for (std::size_t k = 0; k < n_; ++k) {
      const std::size_t end = std::min(k + reach_ + 1, n_);
      Scalar* const pivot = row(k);
      pivot[k] = quick_inverse(pivot[k]);
      for (std::size_t j = k + 1; j < end; ++j) pivot[j] = quick_product(pivot[j], pivot[k]);
      for (std::size_t i = k + 1; i < end; ++i) {
        for (std::size_t j = k + 1; j < end; ++j)
          row(i)[j] = less_product(row(i)[j], row(i)[k], pivot[j]);
      }
    }
  }

  void solve_band(Scalar* x) {
    for (std::size_t i = 0; i < n_; ++i) {
      Scalar sum = x[i];
      for (std::size_t j = i - std::min(i, reach_); j < i; ++j)
        sum = less_product(sum, row(i)[j], x[j]);
      x[i] = quick_product(sum, row(i)[i]);
    }
    for (std::size_t i = n_; i-- > 0;) {
      Scalar sum = x[i];
      for (std::size_t j = std::min(i + reach_, n_ - 1); j > i; --j)
        sum = less_product(sum, row(i)[j], x[j]);
      x[i] = sum;
    }
  }

  /// Each row waits for the one before, so three diagonals are eliminated from both ends at once.
  /// down(i) and up(i) get the rows on either side of the middle one, from the ends inwards.
  template <class Down, class Up>
  void inwards(Down down, Up up) const {
    const std::size_t pairs = (n_ - 1) / 2;
    for (std::size_t k = 0; k < pairs; ++k) {
      down(k);
      up(n_ - 1 - k);
    }
    if (n_ % 2 == 0) down(pairs);
  }

  /// Here all of a row is divided by its pivot.
  void factor_tridiagonal() {
    const auto divide = [](Scalar* entries, Scalar pivot) {
      entries[1] = quick_inverse(pivot);
      entries[0] = quick_product(entries[0], entries[1]);
      entries[2] = quick_product(entries[2], entries[1]);
    };
    Scalar above = 0;
    Scalar below = 0;
    inwards(
        [&](std::size_t i) {
          divide(&band_[3 * i], less_product(band_[3 * i + 1], band_[3 * i], above));
          above = band_[3 * i + 2];
        },
        [&](std::size_t i) {
          divide(&band_[3 * i], less_product(band_[3 * i + 1], band_[3 * i + 2], below));
          below = band_[3 * i];
        });
    Scalar* const middle = &band_[3 * (n_ / 2)];
    divide(middle, less_product(less_product(middle[1], middle[0], above), middle[2], below));
  }

  void solve_tridiagonal(Scalar* x) const {
    const Scalar* const band = band_.data();
    Scalar above = 0;
    Scalar below = 0;
    const auto down = [&](std::size_t i) {
      x[i] = above = less_product(quick_product(band[3 * i + 1], x[i]), band[3 * i], above);
    };
    inwards(down, [&](std::size_t i) {
      x[i] = below = less_product(quick_product(band[3 * i + 1], x[i]), band[3 * i + 2], below);
    });
    const std::size_t middle = n_ / 2;
    down(middle);
    x[middle] = above = below = less_product(above, band[3 * middle + 2], below);
    for (std::size_t i = middle, j = middle + 1; i-- > 0; ++j) {
      x[i] = above = less_product(x[i], band[3 * i + 2], above);
      if (j < n_) x[j] = below = less_product(x[j], band[3 * j], below);
    }
  }

  std::shared_ptr<const BandPlan> plan_;
  std::size_t n_;
  std::size_t reach_;
  std::vector<Scalar> band_;
  std::vector<Scalar> ordered_;
};

}  // namespace

BandPlan::BandPlan(const Pattern& pattern, std::span<const Point> points) : order(pattern.rows()) {
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(
      order, {}, [&](int k) { return points[index(k) / (order.size() / points.size())][0]; });
  std::vector<int> folded = order;  // a ring is taken from both ends in turn
  for (std::size_t k = 0; k < order.size(); ++k)
    folded[k] = order[k % 2 == 0 ? k / 2 : order.size() - 1 - k / 2];
  if (reach_of(pattern, folded) < reach_of(pattern, order)) order = folded;
  is_natural = std::ranges::is_sorted(order);
  reach = reach_of(pattern, order);
  const std::vector<int> place = inverse_of(order);
  for (std::size_t i = 0; i < pattern.rows(); ++i) {
    for (const int j : pattern.row(i))
      places.push_back(2 * reach * index(place[i]) + reach + index(place[index(j)]));
  }
}

template <class Scalar>
std::unique_ptr<SparseLu<Scalar>> band_lu(std::shared_ptr<const BandPlan> plan) {
  return std::make_unique<BandLu<Scalar>>(std::move(plan));
}

template std::unique_ptr<SparseLu<double>> band_lu(std::shared_ptr<const BandPlan>);
template std::unique_ptr<SparseLu<std::complex<double>>> band_lu(std::shared_ptr<const BandPlan>);

}  // namespace stagecraft::runtime
