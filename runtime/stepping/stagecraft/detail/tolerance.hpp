// Measures a vector against atol + rtol |u|, entry by entry.
#pragma once
#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <stagecraft/detail/system_operations.hpp>

namespace stagecraft::detail {

template <class System>
class Tolerance {
 public:
  using Real = real_of<System>;

  Tolerance(System& system, Real rtol, Real atol) : system_(system), rtol_(rtol), atol_(atol) {
    scaled_.assign(static_cast<std::size_t>(system.size()), Real{1});
    weights_.resize(scaled_.size());
    unit_ = norm(system, scaled_, 1);
  }

  [[nodiscard]] Real rtol() const { return rtol_; }
  [[nodiscard]] Real allowed(std::size_t k) const { return 1 / weights_[k]; }

  /// |u| is the larger of a and b.
  void set(std::span<const Real> a, std::span<const Real> b) {
    for (std::size_t k = 0; k < a.size(); ++k)
      weights_[k] = 1 / (atol_ + rtol_ * std::max(magnitude(a[k]), magnitude(b[k])));
  }

  /// The largest ratio, or with a system's own `dot` their root mean square. `v` holds one or more
  /// vectors end to end. It is finite only if every entry is.
  [[nodiscard]] Real size_of(std::span<const Real> v, std::size_t rows = 1) {
    const std::size_t n = weights_.size();
    Real largest = 0;
    for (std::size_t row = 0; row < rows; ++row) {
      for (std::size_t k = 0; k < n; ++k) scaled_[k] = weights_[k] * v[row * n + k];
      const Real size = norm(system_, scaled_, 1);
      if (!is_finite(size)) return size;
      largest = std::max(largest, size);
    }
    return largest == 0 ? 0 : largest / unit_;
  }

 private:
  System& system_;
  Real rtol_;
  Real atol_;
  Real unit_ = 1;
  std::vector<Real> weights_;
  std::vector<Real> scaled_;
};

}  // namespace stagecraft::detail
