#include "analysis/dispersion/recurrence_waves.hpp"

#include <utility>

#include <Eigen/LU>

#include "analysis/stability/multistep.hpp"

namespace stagecraft::analysis {
namespace {

using Eigen::Index;

/// dt c, dt d and dt^2 g of a wave.
struct WaveRates {
  Symbol convective;
  Symbol diffusive;
  Symbol second;
};

/// The result from each past value, side by side, for a step of this share.
Eigen::MatrixXcd responses_to_past(const detail::Recurrence<double>& r, const WaveRates& rates,
                                   double share) {
  const Index m = rates.second.rows();
  const auto past = static_cast<Index>(r.past) * m;
  const auto stages = static_cast<Index>(r.stages()) * m;
  Eigen::MatrixXcd all(stages, past + stages);
  for (std::size_t i = 0; i < r.stages(); ++i) {
    for (std::size_t j = 0; j < r.columns(); ++j) {
      all.block(static_cast<Index>(i) * m, static_cast<Index>(j) * m, m, m) =
          r.values[i][j] * Symbol::Identity(m, m) +
          share * (r.convective[i][j] * rates.convective + r.diffusive[i][j] * rates.diffusive +
                   share * r.second[i][j] * rates.second);
    }
  }
  const Eigen::MatrixXcd system =
      Eigen::MatrixXcd::Identity(stages, stages) - all.rightCols(stages);
  if (stages == 1) return all.leftCols(past) / system(0, 0);
  return system.partialPivLu().solve(all.leftCols(past)).bottomRows(m);
}

/// Of det(G^k - sum_j response_j G^j).
std::vector<Complex> growth_factors(const Eigen::MatrixXcd& responses) {
  const Index m = responses.rows();
  const Index k = responses.cols() / m;
  if (k == 1) return branches(responses);
  if (m > 2) {
    Eigen::MatrixXcd companion = Eigen::MatrixXcd::Zero(k * m, k * m);
    companion.topRightCorner((k - 1) * m, (k - 1) * m).setIdentity();
    companion.bottomRows(m) = responses;
    return branches(companion);
  }
  const auto entry = [&](Index i, Index j, Index power) {
    return power == k ? Complex(i == j ? 1 : 0) : -responses(i, power * m + j);
  };
  std::vector<Complex> p(static_cast<std::size_t>(k * m + 1));
  for (Index a = 0; a <= k; ++a) {
    if (m == 1) p[static_cast<std::size_t>(a)] = entry(0, 0, a);
    for (Index b = 0; b <= k && m == 2; ++b)
      p[static_cast<std::size_t>(a + b)] +=
          entry(0, 0, a) * entry(1, 1, b) - entry(0, 1, a) * entry(1, 0, b);
  }
  return polynomial_roots(p);
}

WaveRates scalar_rates(Complex z) {
  return {Symbol::Constant(1, 1, z), Symbol::Zero(1, 1), Symbol::Constant(1, 1, z * z)};
}

/// The root that starts as exp(z).
Complex followed_root(const detail::Recurrence<double>& r, const WaveRates& rates, Complex z) {
  std::vector<Complex> roots;
  double share = 0;
  while (share < 1) {
    const double before = std::exchange(share, std::min(1.0, 1.25 * share + 0.25 / std::abs(z)));
    const Complex expected =
        roots.empty() ? std::exp(share * z)
                      : roots[0] * (std::abs(before * z) < 1 ? std::exp((share - before) * z) : 1);
    roots = growth_factors(responses_to_past(r, rates, share));
    std::iter_swap(roots.begin(), std::ranges::min_element(roots, {}, [&](Complex root) {
                     return std::norm(root - expected);
                   }));
  }
  return roots[0];
}

}  // namespace

std::vector<Complex> recurrence_amplification(const detail::Recurrence<double>& r,
                                              const SpatialOperator& space, const WaveVector& wave,
                                              const StepNumbers& step, bool own_only) {
  const Symbol diffusive = space.rate(wave, {0, step.diffusion});
  const WaveRates rates{space.rate(wave, step) - diffusive, diffusive,
                        space.second_rate(wave, step.courant)};
  if (!own_only) return growth_factors(responses_to_past(r, rates, 1));
  return {r.past == 1 ? space.own_branch(wave, responses_to_past(r, rates, 1))
                      : followed_root(r, rates, space.own_rate(wave, step))};
}

Complex principal_factor(const detail::Recurrence<double>& r, Complex z) {
  return r.past == 1 ? largest_factor(r, z) : followed_root(r, scalar_rates(z), z);
}

Complex largest_factor(const detail::Recurrence<double>& r, Complex z) {
  return std::ranges::max(growth_factors(responses_to_past(r, scalar_rates(z), 1)), {},
                          [](Complex g) { return std::norm(g); });
}

}  // namespace stagecraft::analysis
