#include "runtime/simulation/limiter.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/discretization/weak_forms.hpp"
#include "runtime/fem/pattern.hpp"

namespace stagecraft::runtime {

Limiter::Limiter(const Problem& problem, const Setup& setup)
    : dirichlet_(setup.dirichlet),
      neighbours_(matrix_pattern(setup.space, 1)),
      masses_(setup.space.size()),
      space_(setup.space) {
  Form capacity({{problem.fields[0].capacity.value}});
  Assembler(setup.space, 1, quadrature_degree(problem)).vector(capacity, {}, masses_);
  if (!space_.mesh.ranks.is_spread()) return;
  shares_ = masses_;
  space_.sharing.add(shares_);
  as_mutable_vector(shares_) = as_vector(masses_).cwiseQuotient(as_vector(shares_));
}

void Limiter::apply(std::span<double> u, Range bounds) {
  if (std::isfinite(bounds.high)) cut(u, 1, bounds.high, bounds.low);
  if (std::isfinite(bounds.low)) cut(u, -1, -bounds.low, -bounds.high);
}

void Limiter::hand_on(std::span<double> u, std::size_t node, double sign, double top) {
  const std::span<const int> row = Pattern(neighbours_).row(node);
  const auto room_of = [&](std::size_t k) {
    return dirichlet_.has(k) ? 0 : masses_[k] * std::max(top - sign * u[k], 0.0);
  };
  double excess = masses_[node] * (sign * u[node] - top);
  double room = 0;
  double mass = 0;
  bool is_at_outlet = false;
  for (const int k : row) {
    room += room_of(index(k));
    mass += dirichlet_.has(index(k)) ? 0 : masses_[index(k)];
    is_at_outlet = is_at_outlet || (dirichlet_.has(index(k)) && sign * u[index(k)] < top);
  }
  u[node] = sign * top;
  const double filled = excess < room ? excess / room : 1;
  // What finds no room leaves through a Dirichlet side, or spreads to be handed on again.
  excess = is_at_outlet ? 0 : std::max(excess - room, 0.0);
  for (const int k : row) {
    if (!dirichlet_.has(index(k)))
      u[index(k)] += sign * (filled * room_of(index(k)) / masses_[index(k)] + excess / mass);
  }
}

void Limiter::cut(std::span<double> u, double sign, double top, double bottom) {
  const auto is_over = [&](std::size_t k) { return sign * u[k] > top && !dirichlet_.has(k); };
  if (!shares_.empty()) before_.assign(u.begin(), u.end());
  const auto visit = [&](std::size_t node) {
    if (is_over(node)) hand_on(u, node, sign, top);
  };
  constexpr int round_trips = 2;
  for (int trip = 0; trip < round_trips; ++trip) {
    for (std::size_t k = 0; k < u.size(); ++k) visit(k);
    for (std::size_t k = u.size(); k-- > 0;) visit(k);
  }
  if (!shares_.empty()) {
    as_mutable_vector(u) = (as_vector(u) - as_vector(before_)).cwiseProduct(as_vector(shares_));
    space_.sharing.add(u);
    as_mutable_vector(u) += as_vector(before_);
  }
  // The rest goes to all fronts, and only if these have no room, to plateaus too.
  double excess = 0;
  for (std::size_t k = 0; k < u.size(); ++k) {
    if (is_over(k)) excess += masses_[k] * (sign * std::exchange(u[k], sign * top) - top);
  }
  excess = space_.mesh.ranks.sum(excess);
  for (const bool only_fronts : {true, false}) {
    const auto room_at = [&](std::size_t k) {
      const double room = dirichlet_.has(k) ? 0 : top - sign * u[k];
      return only_fronts ? std::clamp(sign * u[k] - bottom, 0.0, room) : room;
    };
    double room = 0;
    for (std::size_t k = 0; k < u.size() && excess > 0; ++k) room += masses_[k] * room_at(k);
    if (excess > 0) room = space_.mesh.ranks.sum(room);
    if (room == 0) continue;
    const double filled = std::min(excess / room, 1.0);
    for (std::size_t k = 0; k < u.size(); ++k)
      u[k] = sign * std::min(sign * u[k] + filled * room_at(k), top);
    excess = std::max(excess - room, 0.0);
  }
}

}  // namespace stagecraft::runtime
