// Restarted GMRES, after Saad and Schultz, "GMRES: a generalized minimal residual algorithm for
// solving nonsymmetric linear systems".
#pragma once
#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <stagecraft/detail/methods/loop_kernels.hpp>
#include <stagecraft/detail/real_traits.hpp>

namespace stagecraft::detail {

/// Takes from w its parts along `count` orthonormal vectors, by subtract(i, share), and returns the
/// square of what is left. Where products are batched it is classical Gram-Schmidt done twice, in
/// two reductions; see Giraud, Langou and Rozložník, "The loss of orthogonality in the Gram-Schmidt
/// orthogonalization process".
template <class Real, class Inner, class Vectors, class Subtract>
Real orthogonalize(const Inner& inner, std::size_t count, Vectors vector, std::span<const Real> w,
                   Subtract subtract) {
  if (!inner.is_batched()) {
    for (std::size_t i = 0; i < count; ++i) subtract(i, inner(vector(i), w));
    return inner(w, w);
  }
  std::vector<Real> shares(count + 1);
  for (int pass = 0; pass < 2; ++pass) {
    inner.many([&](std::size_t i) { return i < count ? vector(i) : w; }, w, shares);
    for (std::size_t i = 0; i < count; ++i) {
      subtract(i, shares[i]);
      shares[count] -= shares[i] * shares[i];
    }
  }
  return std::max(shares[count], Real{0});
}

/// `inner` is an InnerProduct.
template <class Real>
class Gmres {
 public:
  struct Outcome {
    std::size_t iterations = 0;
    bool converged = false;
  };

  Gmres(std::size_t restart, std::size_t cycles)
      : restart_(restart), cycles_(cycles), basis_(restart + 1) {}

  /// Overwrites b with x, from 0, until the residual has fallen by `tolerance`. apply(v, out) sets
  /// out = A v. To precondition, put the preconditioner into A.
  template <class Apply, class Inner>
  Outcome solve(std::span<Real> b, Real tolerance, Apply apply, Inner inner) {
    // The squares in a norm must neither overflow nor underflow. Powers of two change no digit.
    constexpr Real small = epsilon<Real> * epsilon<Real>;
    const auto scale = [&](Real factor) {
      for (Real& entry : b) entry *= factor;
    };
    Real square = inner(b, b);
    const Real factor = square < 1 ? 1 / small : small;
    int count = 0;
    for (; count < (sizeof(Real) > sizeof(double) ? 130 : 10); ++count) {
      if (factor > 1 ? square > small * small : square < 1 / (small * small)) break;
      scale(factor);
      square = inner(b, b);
    }
    const Outcome outcome = solve_scaled(b, rough_sqrt(square), tolerance, apply, inner);
    for (; count > 0; --count) scale(1 / factor);
    return outcome;
  }

 private:
  template <class Apply, class Inner>
  Outcome solve_scaled(std::span<Real> b, Real size, Real tolerance, Apply& apply, Inner& inner) {
    Outcome outcome;
    basis_[0].assign(b.begin(), b.end());
    std::fill(b.begin(), b.end(), Real{0});
    const Real goal = tolerance * size;
    if (!is_finite(size)) std::copy(basis_[0].begin(), basis_[0].end(), b.begin());
    for (std::size_t cycle = 0; cycle < cycles_ && size > goal; ++cycle) {
      for (Real& entry : basis_[0]) entry /= size;
      columns_.clear();
      rotations_.clear();
      load_.assign(1, size);
      while (columns_.size() < restart_ && size > goal) {
        extend(apply, inner);
        size = magnitude(load_.back());
        ++outcome.iterations;
      }
      add_solution(b);
      if (size > goal) keep_residual();
    }
    outcome.converged = size <= goal;
    return outcome;
  }

  struct Rotation {
    Real cosine;
    Real sine;
    void turn(Real& a, Real& b) const {
      const Real first = cosine * a + sine * b;
      b = cosine * b - sine * a;
      a = first;
    }
  };

  template <class Apply, class Inner>
  void extend(Apply& apply, Inner& inner) {
    const std::size_t k = columns_.size();
    std::vector<Real>& w = basis_[k + 1];
    w.resize(basis_[0].size());
    apply(std::span<const Real>(basis_[k]), std::span<Real>(w));
    std::vector<Real>& column = columns_.emplace_back(k + 2);
    column[k + 1] = rough_sqrt(orthogonalize(
        inner, k + 1, [&](std::size_t i) { return std::span<const Real>(basis_[i]); },
        std::span<const Real>(w),
        [&](std::size_t i, Real share) {
          column[i] += share;
          add_scaled(w.data(), -share, basis_[i].data(), w.size());
        }));
    for (Real& entry : w) entry = column[k + 1] > 0 ? entry / column[k + 1] : 0;
    for (std::size_t i = 0; i < k; ++i) rotations_[i].turn(column[i], column[i + 1]);
    const Real length = rough_sqrt(column[k] * column[k] + column[k + 1] * column[k + 1]);
    rotations_.push_back({column[k] / length, column[k + 1] / length});
    rotations_[k].turn(column[k], column[k + 1]);
    load_.push_back(0);
    rotations_[k].turn(load_[k], load_[k + 1]);
  }

  void add_solution(std::span<Real> x) {
    for (std::size_t k = columns_.size(); k-- > 0;) {
      const Real share = load_[k] / columns_[k][k];
      for (std::size_t i = 0; i < k; ++i) load_[i] -= share * columns_[k][i];
      add_scaled(x.data(), share, basis_[k].data(), x.size());
      load_[k] = 0;
    }
  }

  /// Puts the residual into basis_[0], with no further product.
  void keep_residual() {
    for (std::size_t k = rotations_.size(); k-- > 0;) rotations_[k].turn(load_[k + 1], load_[k]);
    for (Real& entry : basis_[0]) entry *= load_[0];
    for (std::size_t k = 1; k < load_.size(); ++k)
      add_scaled(basis_[0].data(), load_[k], basis_[k].data(), basis_[0].size());
  }

  std::size_t restart_;
  std::size_t cycles_;
  std::vector<std::vector<Real>> basis_;
  std::vector<std::vector<Real>> columns_;  ///< of the Hessenberg matrix, turned into a triangle
  std::vector<Rotation> rotations_;
  std::vector<Real> load_;
};

}  // namespace stagecraft::detail
