// A system's optional members, with their defaults filled in.
#pragma once
#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include <stagecraft/detail/control/interval.hpp>
#include <stagecraft/detail/real_traits.hpp>
#include <stagecraft/detail/stage_plan.hpp>
#include <stagecraft/detail/system/traits.hpp>

namespace stagecraft::detail {

template <class System>
using ConstVector = std::span<const real_of<System>>;
template <class System>
using Vector = std::span<real_of<System>>;

/// Why a step cannot go on, and what to try. The integrator adds the time.
struct Breakdown : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The size of a system that has it as a constant, so that its short loops unroll; else 0.
template <class System>
inline constexpr std::size_t constant_size = 0;
template <class System>
  requires requires { typename std::integral_constant<std::size_t, System::size()>; }
inline constexpr std::size_t constant_size<System> = System::size();

template <class System>
bool is_linear([[maybe_unused]] System& system) {
  if constexpr (HasLinear<System>) {
    return system.linear;
  } else {
    return false;
  }
}

/// False if `factor` leaves a part of J out, or solves only roughly.
template <class System>
bool has_exact_jacobian([[maybe_unused]] System& system) {
  if constexpr (HasInexact<System>) {
    return !system.inexact;
  } else {
    return true;
  }
}

/// Without hints of its own, a system with `dot` is taken to be distributed.
template <class System>
Hints hints_of([[maybe_unused]] System& system) {
  if constexpr (requires {
                  { system.hints() } -> std::same_as<Hints>;
                }) {
    return system.hints();
  } else {
    return {.is_distributed = HasDot<System>};
  }
}

/// How many entries at the start of a vector of this size are measured.
template <class System>
constexpr std::size_t measured_size(std::size_t size) {
  return IsAugmented<System> ? size / 2 : size;
}

template <class System>
std::string entry_text(System& system, std::size_t k) {
  const auto* const name = hints_of(system).entry_name;
  k %= measured_size<System>(static_cast<std::size_t>(system.size()));
  return name != nullptr ? (*name)(k) : "entry " + std::to_string(k);
}

template <class System>
std::string slope_text(System& system, std::size_t k) {
  return hints_of(system).entry_name != nullptr ? "the equation of " + entry_text(system, k)
                                                : entry_text(system, k) + " of f";
}

/// Null unless the system's ranks hold copies of entries.
template <class System>
const Spread* copies_of([[maybe_unused]] System& system) {
  return HasDot<System> ? nullptr : hints_of(system).spread;
}

/// On all ranks together. Where that is not known, it is taken to be large.
template <class System>
std::size_t whole_size(System& system) {
  if (const Spread* const spread = copies_of(system))
    return (IsAugmented<System> ? 2 : 1) * spread->size;
  return hints_of(system).is_distributed ? 10'000 : static_cast<std::size_t>(system.size());
}

template <class System>
bool is_small(System& system, std::size_t limit) {
  return (!hints_of(system).is_distributed || copies_of(system) != nullptr) &&
         whole_size(system) < limit;
}

/// Each becomes the largest that any rank has there, in one reduction.
template <class System, std::size_t count>
void take_largest([[maybe_unused]] System& system,
                  [[maybe_unused]] std::array<real_of<System>, count>& values) {
  if constexpr (std::is_same_v<real_of<System>, double>) {
    if (const Spread* const spread = copies_of(system)) spread->largest(values);
  }
}

template <class System>
real_of<System> largest_on_ranks(System& system, real_of<System> own) {
  std::array values{own};
  take_largest(system, values);
  return values[0];
}

/// As `scattered`, and the same for all copies of an entry.
template <class Real>
Real scattered(const Spread* copies, std::size_t k) {
  return scattered<Real>(copies != nullptr ? copies->number(k) : k);
}

/// On a small system, threads would cost more than they gain. A distributed one has its ranks.
template <class System>
std::size_t thread_count([[maybe_unused]] System& system) {
  if constexpr (HasConcurrent<System>) {
    const Hints hints = hints_of(system);
    if (!system.concurrent || hints.is_distributed || is_small(system, 1000)) return 1;
    return hints.threads > 0 ? hints.threads : std::max(std::thread::hardware_concurrency(), 1U);
  } else {
    return 1;
  }
}

/// A system with `convection()` is split: its own `rhs` is then the rest of f.
template <class System>
auto& convection_of(System& system) {
  if constexpr (HasConvection<System>) {
    return system.convection();
  } else {
    return system;
  }
}
template <class System>
using convection_type = std::remove_reference_t<decltype(convection_of(std::declval<System&>()))>;

template <class System>
void evaluate_rhs(System& system, real_of<System> t, ConstVector<System> u, Vector<System> f,
                  Statistics& statistics) {
  system.rhs(t, u, f);
  ++statistics.rhs_evaluations;
}

/// For an IMEX pair. Other schemes get a system that has it in `rhs`.
template <class System>
void evaluate_explicit([[maybe_unused]] System& system, [[maybe_unused]] real_of<System> t,
                       [[maybe_unused]] ConstVector<System> u, [[maybe_unused]] Vector<System> f,
                       Statistics& statistics) {
  if constexpr (HasExplicitRhs<System>) system.explicit_rhs(t, u, f);  // check_fit insists on it
  ++statistics.rhs_evaluations;
}

template <class System>
bool has_jacobian([[maybe_unused]] System& system) {
  return HasJacobian<System> && !hints_of(system).lacks_jacobian;
}

/// J comes from the system, and not from differences.
template <class System>
bool is_jacobian_given(System& system) {
  if (hints_of(system).stores_matrices) return !hints_of(system).lacks_jacobian;
  return HasFactor<System, real_of<System>> || has_jacobian(system);
}

template <class System, class Entries>
void evaluate_jacobian([[maybe_unused]] System& system, [[maybe_unused]] real_of<System> t,
                       [[maybe_unused]] ConstVector<System> u, [[maybe_unused]] Entries entries) {
  if constexpr (HasJacobian<System>) system.jacobian(t, u, entries);
}

template <class System>
Band band_of(System& system) {
  if constexpr (HasBand<System>) return system.band();
  return {static_cast<std::size_t>(system.size()), static_cast<std::size_t>(system.size())};
}

/// Only for a system with a singular M.
template <class System>
int index_of([[maybe_unused]] System& system, [[maybe_unused]] std::size_t i) {
  if constexpr (HasIndex<System>) {
    const auto index = static_cast<long>(system.index(i));
    if (index >= 1 && index <= 3) return static_cast<int>(index);
    throw std::invalid_argument("stagecraft: `index` gave " + std::to_string(index) +
                                " for entry " + std::to_string(i) +
                                "; give 1, which is also right for an entry "
                                "with a derivative, or 2 or 3");
  }
  return 1;
}

template <class System>
std::size_t event_count([[maybe_unused]] System& system) {
  if constexpr (HasEvents<System>) return static_cast<std::size_t>(system.event_count());
  return 0;
}

template <class System>
void evaluate_events([[maybe_unused]] System& system, [[maybe_unused]] real_of<System> t,
                     [[maybe_unused]] ConstVector<System> u, [[maybe_unused]] Vector<System> g) {
  if constexpr (HasEvents<System>) system.events(t, u, g);
}

template <class System>
void evaluate_second([[maybe_unused]] System& system, [[maybe_unused]] real_of<System> t,
                     [[maybe_unused]] ConstVector<System> u, [[maybe_unused]] Vector<System> g,
                     Statistics& statistics) {
  if constexpr (HasSecondDerivative<System>)
    system.second_derivative(t, u, g);  // Stepper insists on it
  ++statistics.rhs_evaluations;
}

template <class System>
bool begin_step([[maybe_unused]] System& system,
                [[maybe_unused]] const Interval<real_of<System>>& step,
                [[maybe_unused]] ConstVector<System> u) {
  if constexpr (HasBeginStep<System>) {
    return system.begin_step(step, u);
  } else {
    return false;
  }
}

/// While it lives, a check of a new Jacobian sees f alone: across a kink in a stored quantity no
/// slope fits, however small the step.
template <class System>
class StraightStore {
 public:
  StraightStore(System& system, bool is_wanted, real_of<System> t, ConstVector<System> u)
      : system_(system) {
    if (is_wanted) straighten(t, u);
  }
  StraightStore(const StraightStore&) = delete;
  StraightStore& operator=(const StraightStore&) = delete;
  // NOLINTNEXTLINE(bugprone-exception-escape): with no u, nothing is evaluated
  ~StraightStore() { straighten(0, {}); }

 private:
  void straighten([[maybe_unused]] real_of<System> t, [[maybe_unused]] ConstVector<System> u) {
    if constexpr (IsAugmented<System>) system_.straighten(t, u);
  }

  System& system_;
};

template <class System>
void apply_mass([[maybe_unused]] System& system, ConstVector<System> v, Vector<System> out) {
  if constexpr (HasMass<System>) {
    system.mass(v, out);
  } else {
    std::copy_n(v.data(), size_or<constant_size<System>>(v.size()), out.data());
  }
}

/// This rank's share of the next function, for a system with a Spread.
template <class System>
double own_inner(System& system, std::span<const double> a, std::span<const double> b,
                 std::size_t rows) {
  const std::size_t n = a.size() / rows;
  const std::size_t measured = measured_size<System>(n);
  double total = 0;
  for (std::size_t i = 0; i < rows; ++i)
    total +=
        hints_of(system).spread->own_dot(a.subspan(i * n, measured), b.subspan(i * n, measured));
  return total;
}

/// The inner product of `rows` vectors that lie end to end in a and in b.
template <class System>
real_of<System> inner([[maybe_unused]] System& system, ConstVector<System> a, ConstVector<System> b,
                      [[maybe_unused]] std::size_t rows) {
  real_of<System> total = 0;
  if constexpr (std::is_same_v<real_of<System>, double>) {
    if (const Spread* const spread = hints_of(system).spread) {
      total = own_inner(system, a, b, rows);
      spread->sum({&total, 1});
      return total;
    }
  }
  if constexpr (HasDot<System>) {
    const std::size_t n = a.size() / rows;
    for (std::size_t i = 0; i < rows; ++i)
      total += system.dot(a.subspan(i * n, n), b.subspan(i * n, n));
  } else if constexpr (IsAugmented<System>) {
    const std::size_t n = a.size() / rows;
    for (std::size_t i = 0; i < rows; ++i)
      total += inner(system.original(), a.subspan(i * n, n / 2), b.subspan(i * n, n / 2), 1);
  } else {
    for (std::size_t k = 0; k < a.size(); ++k) total += a[k] * b[k];
  }
  return total;
}

/// `inner` as a value, for the Krylov methods.
template <class System>
struct InnerProduct {
  using Real = real_of<System>;
  System& system;
  std::size_t rows = 1;

  Real operator()(ConstVector<System> a, ConstVector<System> b) const {
    return inner(system, a, b, rows);
  }

  /// Then `many` takes a single reduction.
  [[nodiscard]] bool is_batched() const { return hints_of(system).spread != nullptr; }

  /// out[i] is the product of vector(i) and w.
  template <class Vectors>
  void many(Vectors vector, ConstVector<System> w, Vector<System> out) const {
    if constexpr (std::is_same_v<Real, double>) {
      if (is_batched()) {
        for (std::size_t i = 0; i < out.size(); ++i) out[i] = own_inner(system, vector(i), w, rows);
        return hints_of(system).spread->sum(out);
      }
    }
    for (std::size_t i = 0; i < out.size(); ++i) out[i] = (*this)(vector(i), w);
  }
};

template <class Real>
bool are_finite(const Real* values, std::size_t count) {
  std::array<Real, 4> sums{};
  std::size_t k = 0;
  for (; k + 4 <= count; k += 4) {
    STAGECRAFT_UNROLL
    for (std::size_t lane = 0; lane < 4; ++lane) sums[lane] += values[k + lane];
  }
  for (; k < count; ++k) sums[0] += values[k];
  return is_finite((sums[0] + sums[2]) + (sums[1] + sums[3])) ||
         !first_not_finite<Real>({values, count});
}

/// Of entry(0), entry(1), ...; it is finite only if they all are.
template <class Real, class Entry>
Real largest_magnitude(std::size_t size, Entry entry) {
  Real largest = 0;
  Real zero = 0;
  std::size_t k = 0;
  for (; assumes_finite_math && k < size; ++k) {
    const Real value = entry(k);
    if (!is_finite(value)) return value;
    largest = std::max(largest, magnitude(value));
  }
#ifdef __GNUC__
  // Compilers do not vectorise a maximum by themselves.
  if constexpr (std::is_same_v<Real, double> && !assumes_finite_math) {
    using Pair [[gnu::vector_size(16)]] = double;
    Pair low = {};
    Pair high = {};
    Pair zeros = {};
    for (; k + 4 <= size; k += 4) {
      const Pair a = {entry(k), entry(k + 1)};
      const Pair b = {entry(k + 2), entry(k + 3)};
      const Pair less = a < b ? a : b;
      const Pair more = a > b ? a : b;
      low = low < less ? low : less;
      high = high > more ? high : more;
      zeros += 0 * a * b;
    }
    largest = std::max(std::max(high[0], high[1]), -std::min(low[0], low[1]));
    zero = zeros[0] + zeros[1];
  }
#endif
  for (; k < size; ++k) {
    largest = std::max(largest, magnitude(entry(k)));
    zero += 0 * entry(k);
  }
  return largest + zero;
}

/// `norm`, before take_largest.
template <class System>
real_of<System> own_norm([[maybe_unused]] System& system, ConstVector<System> v,
                         [[maybe_unused]] std::size_t rows) {
  using Real = real_of<System>;
  if constexpr (HasDot<System>) {
    return rough_sqrt(inner(system, v, v, rows) / static_cast<Real>(rows));
  } else if constexpr (IsAugmented<System>) {
    const std::size_t n = v.size() / rows;
    return largest_magnitude<Real>(rows, [&](std::size_t i) {
      return own_norm(system.original(), v.subspan(i * n, n / 2), 1);
    });
  } else {
    return largest_magnitude<Real>(v.size(), [&](std::size_t k) { return v[k]; });
  }
}

/// The system's own norm, or else the maximum norm, which can neither overflow nor underflow.
/// It is finite only if every entry is.
template <class System>
real_of<System> norm(System& system, ConstVector<System> v, std::size_t rows) {
  return largest_on_ranks(system, own_norm(system, v, rows));
}

/// On any rank.
template <class System>
bool has_higher_index([[maybe_unused]] System& system) {
  if constexpr (HasIndex<System>) {
    std::vector<real_of<System>> marks(static_cast<std::size_t>(system.size()));
    for (std::size_t i = 0; i < marks.size(); ++i) marks[i] = index_of(system, i) > 1 ? 1 : 0;
    return norm(system, marks, 1) > 0;
  }
  return false;
}

/// The largest correction in v.w relative to the part of the solution that it belongs to. A part is
/// a single entry, or a field if the system says how many it interleaves.
template <class System>
real_of<System> partwise_size(System& system, const StageVectors<real_of<System>>& v,
                              std::size_t rows, std::vector<real_of<System>>& shares) {
  using Real = real_of<System>;
  const std::size_t fields = hints_of(system).fields;
  if (fields == 1) return 0;
  const std::size_t n = measured_size<System>(v.size);
  const std::size_t parts = fields > 0 ? fields : n;
  const Spread* const copies = copies_of(system);
  shares.assign(copies != nullptr ? 2 * parts : v.size, Real{0});
  for (std::size_t part = 0; part < parts; ++part) {
    Real change = 0;
    Real size = 0;
    for (std::size_t i = 0; i < rows; ++i) {
      for (std::size_t k = part; k < n; k += parts) {
        change = std::max(change, magnitude(v.w(i)[k]));
        size = std::max({size, magnitude(v.u[k]), magnitude(v.y(i)[k])});
      }
    }
    if (copies != nullptr) {
      shares[part] = change;
      shares[parts + part] = size;
    } else if (change > 0) {
      shares[part] = change / (size + change);
    }
  }
  if constexpr (std::is_same_v<Real, double>) {
    if (copies != nullptr) {
      copies->largest(shares);
      return largest_magnitude<Real>(parts, [&](std::size_t k) {
        return shares[k] > 0 ? shares[k] / (shares[parts + k] + shares[k]) : 0;
      });
    }
  }
  return norm(system, shares, 1);
}

/// Calls visit(Prescribed) for each value that the system prescribes at time t.
template <class System, class Visit>
void for_each_prescribed([[maybe_unused]] System& system, [[maybe_unused]] real_of<System> t,
                         [[maybe_unused]] Visit visit) {
  if constexpr (HasPrescribed<System>) {
    const auto size = static_cast<std::size_t>(system.size());
    for (const Prescribed<real_of<System>> given : system.prescribed(t)) {
      if (given.index >= size) {
        throw std::invalid_argument("stagecraft: `prescribed` gave the index " +
                                    std::to_string(given.index) + ", but the system's size is " +
                                    std::to_string(size));
      }
      visit(given);
    }
  }
}

}  // namespace stagecraft::detail
