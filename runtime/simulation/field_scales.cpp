#include "runtime/simulation/field_scales.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <stagecraft/detail/system/operations.hpp>

namespace stagecraft::runtime {

FieldScales::FieldScales(const Problem& problem, const Backend& backend,
                         const std::vector<double>& stops, Tallies& tallies)
    : problem_(problem),
      backend_(backend),
      sizes_(tally(tallies, "sizes", std::vector<double>(problem.fields.size()))),
      floors_(foreseen(stops)) {}

double FieldScales::size_of(std::span<const double> u, std::size_t f) const {
  const std::size_t fields = sizes_.size();
  const auto size = detail::largest_magnitude<double>(
      u.size() / fields, [&](std::size_t k) { return u[k * fields + f]; });
  return std::isfinite(size) ? size : 0;
}

/// A field that starts from rest would otherwise be followed up the whole tail of a pulse, through
/// hundreds of decades. This is a small share of what the data alone would raise at one node.
std::vector<double> FieldScales::foreseen(const std::vector<double>& stops) const {
  const std::size_t fields = sizes_.size();
  std::vector<double> floors(fields);
  const auto is_at_rest = [](const Field& field) { return field.initial.value.is(0); };
  if (stops.size() < 2 || std::ranges::none_of(problem_.fields, is_at_rest)) return floors;
  const Setup& setup = backend_.setup();
  DirichletValues dirichlet(problem_, setup.space);
  DiscreteSystem system(problem_, {setup.space, dirichlet, setup.solver});
  std::vector<double> u = initial_values(problem_, setup.space, dirichlet);
  const auto [mass, jacobian] = system.likenesses(problem_.time.start, u);
  const auto diagonal = [&](const SparseMatrix<>& matrix) -> Eigen::ArrayXd {
    Eigen::ArrayXd entries = matrix.diagonal();
    setup.space.sharing.add({entries.data(), u.size()});
    return entries.abs();
  };
  const Eigen::ArrayXd masses = diagonal(mass);
  const Eigen::ArrayXd slopes = diagonal(jacobian);
  std::vector<double> rise(u.size());
  for (std::size_t k = 1; k < stops.size(); k += 1 + stops.size() / 32) {
    const double t = (stops[k - 1] + stops[k]) / 2;
    system.rhs(t, u, rise);
    as_mutable_vector(rise).array() /= masses / (stops[k] - stops[k - 1]) + slopes;
    for (const Prescribed<>& given : system.prescribed(t)) rise[given.index] = given.value;
    for (std::size_t f = 0; f < fields; ++f) {
      const Field& field = problem_.fields[f];
      if (is_at_rest(field) && field.has_plain_capacity())
        floors[f] = std::max(floors[f], 1e-4 * size_of(rise, f));
    }
  }
  problem_.ranks.largest(floors);
  return floors;
}

void FieldScales::forget() { std::ranges::fill(sizes_, 0.0); }

void FieldScales::set(double dt, std::span<const double> a, std::span<const double> b,
                      std::span<double> atols) {
  const TimeSettings& time = problem_.time;
  const std::size_t fields = sizes_.size();
  largest_.assign((2 + fields) * fields, 0.0);
  const std::span<double> couplings = std::span(largest_).subspan(2 * fields);
  std::ranges::copy(backend_.notes.couplings, couplings.begin());
  for (std::size_t f = 0; f < fields; ++f) {
    largest_[f] = size_of(a, f);
    largest_[fields + f] = size_of(b, f);
  }
  problem_.ranks.largest(largest_);
  for (std::size_t f = 0; f < fields; ++f) {
    sizes_[f] = std::max(sizes_[f], largest_[f]);
    reaches_[f] = std::max(sizes_[f], largest_[fields + f]);
  }
  // No step gets a field that leaves 0 like t^n, or at a switch, right relative to its own size.
  const bool is_negligible = std::abs(dt) < 1e-3 * time.rtol * (time.end - time.start);
  for (std::size_t f = 0; f < fields; ++f) {
    double noise = 0;  // which is all there is in a field that is 0 by symmetry
    for (std::size_t g = 0; g < fields; ++g)
      noise +=
          64 * std::numeric_limits<double>::epsilon() * couplings[f * fields + g] * reaches_[g];
    double atol = std::max({time.rtol * reaches_[f], time.rtol * floors_[f], noise, 1e-250});
    if (reaches_[f] == 0 || (sizes_[f] == 0 && is_negligible)) atol = Range{}.high;
    if (time.atols[f] > 0) atol = time.accuracy > 0 ? std::min(atol, time.atols[f]) : time.atols[f];
    for (std::size_t k = f; k < atols.size(); k += fields) atols[k] = atol;
  }
}

}  // namespace stagecraft::runtime
