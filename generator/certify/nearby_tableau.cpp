#include "generator/certify/nearby_tableau.hpp"

#include <Eigen/Cholesky>
#include <cmath>

namespace stagecraft::generator {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// A vector that depends on the entries.
struct Varied {
  VectorXd value;
  MatrixXd slopes;
  VectorXd terms;

  static Varied ones(const Entries& x) {
    return {VectorXd::Ones(x.cols()), MatrixXd::Zero(x.cols(), x.size()), VectorXd::Ones(x.cols())};
  }
  /// A v, and last b·v.
  [[nodiscard]] Varied weighted(const Entries& x) const {
    const Index s = x.cols();
    Varied result{x * value.head(s), x * slopes.topRows(s), x.cwiseAbs() * terms.head(s)};
    for (Index i = 0; i <= s; ++i)
      result.slopes.row(i).segment(i * s, s) += value.head(s).transpose();
    return result;
  }
};

Conditions blank_conditions(Index count, const Entries& x) {
  return {VectorXd::Zero(count), MatrixXd::Zero(count, x.size()), VectorXd::Zero(count)};
}

/// density b·v = 1
void set_quadrature(Conditions& all, Index row, const Varied& weighted, double density) {
  const Index last = weighted.value.size() - 1;
  all.values[row] = density * weighted.value[last] - 1;
  all.slopes.row(row) = density * weighted.slopes.row(last);
  all.terms[row] = density * weighted.terms[last];
}

/// The damped step in the variables that no bound holds back.
VectorXd bounded_step(const MatrixXd& slopes, const VectorXd& values, const VectorXd& place,
                      double damping) {
  VectorXd step = VectorXd::Zero(place.size());
  const VectorXd pull = -slopes.transpose() * values;
  const MatrixXd normal = slopes.transpose() * slopes;
  std::vector<Index> free;
  for (Index k = 0; k < place.size(); ++k) {
    if (std::abs(place[k]) < 1 || place[k] * pull[k] < 0) free.push_back(k);
  }
  while (!free.empty()) {
    step(free).setZero();
    MatrixXd matrix = normal(free, free);
    matrix.diagonal().array() += damping;
    step(free) = VectorXd(matrix.ldlt().solve(VectorXd((pull - normal * step)(free))));
    Index worst = 0;
    if (!((place + step)(free).cwiseAbs().maxCoeff(&worst) > 1)) break;
    const Index k = free[static_cast<std::size_t>(worst)];
    step[k] = std::clamp(place[k] + step[k], -1.0, 1.0) - place[k];
    free.erase(free.begin() + worst);
  }
  return step;
}

}  // namespace

void Conditions::append(const Conditions& more) {
  const Index count = more.values.size();
  values.conservativeResize(values.size() + count);
  terms.conservativeResize(values.size());
  slopes.conservativeResize(values.size(), more.slopes.cols());
  values.tail(count) = more.values;
  terms.tail(count) = more.terms;
  slopes.bottomRows(count) = more.slopes;
}

Entries entries_of(const Tableau<double>& tableau) {
  const auto s = static_cast<Index>(tableau.stages());
  Entries x(s + 1, s);
  for (Index i = 0; i <= s; ++i)
    x.row(i) =
        VectorXd::Map((i < s ? tableau.A[static_cast<std::size_t>(i)] : tableau.b).data(), s);
  return x;
}

Conditions order_conditions(const Entries& x, int order) {
  const TreeId count = order > 0 ? trees_of_order(order).last : 0;
  const Index s = x.cols();
  Conditions all = blank_conditions(count, x);
  std::vector<Varied> stages;
  std::vector<Varied> weighted;
  for (TreeId id = 0; id < count; ++id) {
    const Tree node = tree(id);
    Varied stage = Varied::ones(x);
    if (id > 0) {
      const Varied& stem = stages[node.left];
      const Varied& child = weighted[node.right];
      stage = {stem.value.cwiseProduct(child.value.head(s)),
               stem.value.asDiagonal() * child.slopes.topRows(s) +
                   child.value.head(s).asDiagonal() * stem.slopes,
               stem.terms.cwiseProduct(child.terms.head(s))};
    }
    Varied sums = stage.weighted(x);
    set_quadrature(all, id, sums, node.density);
    if (node.order == order) continue;
    stages.push_back(std::move(stage));
    weighted.push_back(std::move(sums));
  }
  return all;
}

Conditions linear_order_conditions(const Entries& x, int order) {
  Conditions all = blank_conditions(order, x);
  Varied power = Varied::ones(x);
  double factorial = 1;
  for (int k = 1; k <= order; ++k)
    set_quadrature(all, k - 1, power = power.weighted(x), factorial *= k);
  return all;
}

/// By Faddeev and LeVerrier's recurrence, whose matrices are the slopes.
Conditions numerator_conditions(const Entries& x, std::size_t power) {
  const Index s = x.cols();
  const auto first = static_cast<Index>(power);
  Conditions all = blank_conditions(std::max<Index>(s + 1 - first, 0), x);
  using Wide = Eigen::Matrix<long double, Eigen::Dynamic, Eigen::Dynamic>;
  const Wide shifted = (x.topRows(s).rowwise() - x.row(s)).cast<long double>();
  Wide adjugate = Wide::Identity(s, s);
  for (Index k = 1; k <= s; ++k) {
    const Wide product = shifted.lazyProduct(adjugate);
    const long double coefficient = -product.trace() / static_cast<long double>(k);
    if (k >= first) {
      Entries slopes(s + 1, s);
      slopes.topRows(s) = -adjugate.transpose().cast<double>();
      slopes.row(s) = -slopes.topRows(s).colwise().sum();
      all.values[k - first] = static_cast<double>(coefficient);
      all.slopes.row(k - first) = slopes.reshaped<Eigen::RowMajor>();
      all.terms[k - first] = slopes.cwiseAbs().sum() * x.cwiseAbs().maxCoeff();
    }
    adjugate = product + coefficient * Wide::Identity(s, s);
  }
  return all;
}

bool can_meet(const Entries& centre, const Entries& widths,
              const std::function<Conditions(const Entries&)>& conditions) {
  std::vector<Index> movable;
  for (Index k = 0; k < widths.size(); ++k) {
    if (widths.data()[k] > 0) movable.push_back(k);
  }
  const VectorXd reach = widths.reshaped<Eigen::RowMajor>()(movable);
  const auto at = [&](const VectorXd& place) {
    Entries x = centre;
    x.reshaped<Eigen::RowMajor>()(movable) += reach.cwiseProduct(place);
    const Index s = x.cols();
    Conditions all = conditions(x.topRows(s + 1));
    all.slopes.conservativeResizeLike(MatrixXd::Zero(all.values.size(), x.size()));
    Conditions sums = blank_conditions(s, x);
    sums.values = x.topRows(s).rowwise().sum() - x.row(s + 1).transpose();
    sums.terms = x.topRows(s).cwiseAbs().rowwise().sum();
    for (Index i = 0; i < s; ++i) {
      sums.slopes.row(i).segment(i * s, s).setOnes();
      sums.slopes(i, (s + 1) * s + i) = -1;
    }
    all.append(sums);
    return all;
  };
  VectorXd place = VectorXd::Zero(reach.size());  // in units of the widths
  Conditions now = at(place);
  // A condition is met once it is a millionth of what the widths can do to it, or round-off.
  constexpr double met = 1e-6;
  const VectorXd weights =
      (now.slopes(Eigen::indexing::all, movable).cwiseAbs() * reach + (4e-15 / met) * now.terms +
       VectorXd::Constant(now.terms.size(), 1e-300))
          .cwiseInverse();
  double damping = 1e-4;
  double earlier = std::numeric_limits<double>::infinity();
  for (int iteration = 0; iteration < 400 && damping < 1e3; ++iteration) {
    const VectorXd values = weights.cwiseProduct(now.values);
    if (values.size() == 0 || values.cwiseAbs().maxCoeff() <= met) return true;
    if (iteration % 20 == 0 && values.norm() > 0.7 * std::exchange(earlier, values.norm())) break;
    const MatrixXd slopes =
        weights.asDiagonal() * now.slopes(Eigen::indexing::all, movable) * reach.asDiagonal();
    const VectorXd tried = place + bounded_step(slopes, values, place, damping);
    Conditions next = at(tried);
    const bool is_better = weights.cwiseProduct(next.values).norm() < values.norm();
    damping = is_better ? std::max(damping / 10, 1e-14) : damping * 8;
    if (is_better) std::tie(place, now) = std::pair(tried, std::move(next));
  }
  return false;
}

ResidualBounds::ResidualBounds(const Entries& centre, Entries widths)
    : sizes_(centre.cwiseAbs()),
      widths_(std::move(widths)),
      stages_{{VectorXd::Ones(centre.cols()), VectorXd::Zero(centre.cols())}} {}

const ResidualBounds::Stage& ResidualBounds::weighted(TreeId id) {
  const Index s = sizes_.cols();
  while (weighted_.size() <= id) {
    if (!weighted_.empty()) {
      const Tree node = tree(static_cast<TreeId>(weighted_.size()));
      const Stage& stem = stages_[node.left];
      const Stage& child = weighted_[node.right];
      stages_.push_back({stem.size.cwiseProduct(child.size.head(s)),
                         stem.growth.cwiseProduct((child.size + child.growth).head(s)) +
                             stem.size.cwiseProduct(child.growth.head(s))});
    }
    const auto& [size, growth] = stages_.back();
    weighted_.push_back({sizes_ * size, sizes_ * growth + widths_ * (size + growth)});
  }
  return weighted_[id];
}

double ResidualBounds::operator()(TreeId id) {
  return tree(id).density * weighted(id).growth[sizes_.cols()];
}

}  // namespace stagecraft::generator
