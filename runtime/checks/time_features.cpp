#include "runtime/checks/time_features.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>

#include "runtime/discretization/formulas.hpp"
#include "runtime/expression/calculus.hpp"
#include "runtime/expression/sampled.hpp"

namespace stagecraft::runtime {
namespace {

constexpr std::size_t max_switches = 1'000'000;

/// An expression's range over the whole mesh and a stretch of one variable.
class Envelope {
 public:
  Envelope(const Expression& e, const std::array<Range, 3>& box,
           std::size_t along = variables::time)
      : program_(e), box_(box), along_(along) {}

  Range operator()(double from, double to) {
    return program_([&](std::size_t k) {
      return k == along_ ? Range{from, to} : k < 3 ? box_[k] : Range{};
    });
  }

 private:
  RangeProgram program_;
  std::array<Range, 3> box_;
  std::size_t along_;
};

/// A step function of one variable, which jumps where the node does, or with `kinks` where its
/// slope does.
std::optional<Expression> switch_of(const Expression& node, bool kinks,
                                    std::size_t along = variables::time) {
  using enum Operation;
  const std::vector<Expression>& x = node.operands();
  if (node.variables() != VariableSet().set(along)) return std::nullopt;
  switch (node.operation()) {
    case less:
    case less_equal:
    case sign:
    case floor:
      return node;
    case abs:
      return kinks ? std::optional(Expression::apply(less, {x[0], 0.0})) : std::nullopt;
    case minimum:
    case maximum:
      return kinks ? std::optional(Expression::apply(less, x)) : std::nullopt;
    case lookup:
      if (const auto* table = dynamic_cast<const LinearTable*>(node.data().get()); table && kinks)
        return Expression::look_up(table->row_number(), x);
      return std::nullopt;
    default:
      return std::nullopt;
  }
}

/// By bisection to the last bit. False if it gave up.
bool find_switches(Envelope step, Range span, std::vector<double>& times) {
  std::vector<Range> open{span};
  for (std::size_t idle = 0; !open.empty(); ++idle) {
    if (idle > 100'000 || times.size() > max_switches) return false;
    const auto [a, b] = open.back();
    open.pop_back();
    if (!(step(a, b).width() > 0)) continue;
    const double middle = a < 0 && b > 0 ? 0 : a + (b - a) / 2;
    if (middle > a && middle < b) {
      open.insert(open.end(), {{middle, b}, {a, middle}});
    } else if (step(a, a) != step(b, b)) {
      times.push_back(std::abs(a) < std::abs(b) ? a : b);
      idle = 0;
    }
  }
  return true;
}

/// Sums and products of what is smooth are smooth.
bool may_burst(const Expression& node, bool is_adaptive) {
  using enum Operation;
  if (!node.variables()[variables::time] || node.depends_on(variables::of_fields)) return false;
  if (switch_of(node, is_adaptive)) return false;
  if (node.operation() == divide) return node.operands()[1].variables()[variables::time];
  constexpr std::array plain{variable, add, subtract, multiply, negate, select, sin, cos, equal};
  return std::ranges::count(plain, node.operation()) == 0;
}

/// A stretch of time, and by how much an envelope changes in it, as a share of its whole range.
struct Stretch {
  Range time;
  double change = 0;
};

/// Halves all that change by more than a twentieth, the longest first.
std::vector<Stretch> stretches_of(Envelope& envelope, Range span, double scale) {
  const auto stretch = [&](double a, double b) {
    const Range all = envelope(a, b);
    const Range first = envelope(a, a);
    const Range last = envelope(b, b);
    return Stretch{{a, b},
                   std::max(all.high - std::min(first.high, last.high),
                            std::max(first.low, last.low) - all.low) /
                       scale};
  };
  std::vector<Stretch> stretches{stretch(span.low, span.high)};
  for (int level = 0; level < 50 && stretches.size() < 200'000; ++level) {
    std::vector<Stretch> finer;
    for (const Stretch& old : stretches) {
      const double middle = old.time.low + old.time.width() / 2;
      if (old.change > 0.05 && middle > old.time.low && middle < old.time.high) {
        finer.insert(finer.end(), {stretch(old.time.low, middle), stretch(middle, old.time.high)});
      } else {
        finer.push_back(old);
      }
    }
    if (finer.size() == stretches.size()) break;
    stretches = std::move(finer);
  }
  return stretches;
}

/// Without the first and the last 3% of the change, which may lie anywhere in a long stretch.
Range core_of(std::span<const Stretch> run) {
  std::size_t first = 0;
  std::size_t last = run.size() - 1;
  for (double sum = run[first].change; sum < 0.03 && first < last;) sum += run[++first].change;
  for (double sum = run[last].change; sum < 0.03 && last > first;) sum += run[--last].change;
  return {run[first].time.high, std::max(run[last].time.low, run[first].time.high)};
}

struct Burst {
  Range time;
  bool returns = false;  ///< to about where it was
};

/// Where the envelope crosses much of its range in less than half the window, and then rests.
std::vector<Burst> bursts_of(Envelope& envelope, Range span, double window) {
  const double scale = envelope(span.low, span.high).width();
  if (!(scale > 0 && std::isfinite(scale))) return {};
  const std::vector<Stretch> all = stretches_of(envelope, span, scale);
  std::vector<std::pair<std::size_t, std::size_t>> runs;  // first and last, of quick change
  for (std::size_t k = 0; k < all.size(); ++k) {
    if (!(all[k].change * window > all[k].time.width())) continue;
    const auto run = runs.empty()
                         ? std::span<const Stretch>()
                         : std::span(&all[runs.back().first], &all[runs.back().second] + 1);
    // A crest is a pause, and no rest.
    if (!run.empty() && (runs.back().second + 1 == k ||
                         all[k].time.low - run.back().time.high < core_of(run).width())) {
      runs.back().second = k;
    } else {
      runs.emplace_back(k, k);
    }
  }
  std::vector<Burst> bursts;
  for (const auto& [first, last] : runs) {
    const Range core = core_of({&all[first], &all[last] + 1});
    const Range before = envelope(all[first].time.low, all[first].time.low);
    const Range after = envelope(all[last].time.high, all[last].time.high);
    const Range within = envelope(all[first].time.low, all[last].time.high);
    const double swing = std::max(within.high - std::min(before.high, after.high),
                                  std::max(before.low, after.low) - within.low);
    const double net =
        std::max(std::abs(after.high - before.high), std::abs(after.low - before.low));
    if (swing > 0.2 * scale && core.width() < window / 2) bursts.push_back({core, net < swing / 2});
  }
  return bursts;
}

/// Steps that grow away from the burst, so that none of its tails is lost either.
void add_ladder(Range core, Range span, double window, std::vector<double>& stops) {
  stops.push_back(core.low);
  if (core.width() < 1e-13 * span.width()) return;
  stops.insert(stops.end(), {core.low + core.width() / 2, core.high});
  for (const double lengths : {0.5, 2.0, 8.0}) {
    const double reach = lengths * core.width();
    if (reach < window) stops.insert(stops.end(), {core.low - reach, core.high + reach});
  }
}

void sort_and_thin(std::vector<double>& times) {
  std::ranges::sort(times);
  const auto repeats = std::ranges::unique(times, [](double a, double b) {
    return b - a <= std::numeric_limits<double>::epsilon() * std::abs(a);
  });
  times.erase(repeats.begin(), repeats.end());
}

/// Between each two switches apart, as a part may be vast where its branch is not taken.
void add_bursts(Envelope envelope, const std::vector<double>& switches, Range span, double window,
                std::vector<Burst>& bursts) {
  const std::size_t count = switches.size() < 10'000 ? switches.size() : 0;
  for (std::size_t k = 0; k <= count; ++k) {
    const auto inside = [](double t, double sign) {
      return t + sign * (1e-15 * std::abs(t) + 1e-300);
    };
    const Range piece{k == 0 ? span.low : inside(switches[k - 1], 1),
                      k == count ? span.high : inside(switches[k], -1)};
    if (piece.width() > 0)
      std::ranges::copy(bursts_of(envelope, piece, std::min(window, piece.width())),
                        std::back_inserter(bursts));
  }
}

/// With fixed steps: the briefest pulse, or spell between two edges, if a step can hold it.
std::optional<Range> briefest(const std::vector<double>& switches, const std::vector<Burst>& bursts,
                              const TimeSettings& time) {
  std::vector<Range> edges(switches.size());
  std::ranges::transform(switches, edges.begin(), Range::at);
  std::vector<Range> spells;
  for (const auto& [core, returns] : bursts) {
    if (returns) spells.push_back(core);
    if (!returns) edges.push_back({core.low - core.width(), core.high + core.width()});
  }
  std::ranges::sort(edges, {}, &Range::low);
  for (std::size_t k = 1; k < edges.size(); ++k) {
    if (edges[k].width() + edges[k - 1].width() < time.dt / 4)
      spells.push_back({edges[k - 1].high, edges[k].low});
    edges[k].high = std::max(edges[k].high, edges[k - 1].high);
  }
  std::erase_if(spells, [&](Range spell) {
    return spell.width() <= time.slack() || spell.width() >= time.dt - time.slack();
  });
  if (spells.empty()) return std::nullopt;
  return std::ranges::min(spells, {}, &Range::width);
}

}  // namespace

std::vector<double> switches_along(const std::vector<Expression>& formulas, std::size_t axis,
                                   const std::array<Range, 3>& box, bool kinks) {
  std::vector<double> places;
  for (const Expression& formula : formulas) {
    for (const Expression& node : nodes_of(formula)) {
      if (const auto step = switch_of(node, kinks, axis))
        find_switches({*step, box, axis}, box[axis], places);
    }
  }
  sort_and_thin(places);
  return places;
}

TimeFeatures time_features(const Problem& problem) {
  const TimeSettings& time = problem.time;
  const bool is_adaptive = time.is_adaptive();
  const Range span{time.start, time.end};
  const double window = is_adaptive ? time.max_dt : 4 * time.dt;
  const std::array<Range, 3> box = bounding_box(problem);
  TimeFeatures found;
  std::set<std::string> seen;
  for (const Formula& formula : formulas_of(problem)) {
    const auto& [expression, place] = formula.given;
    if (!expression.variables()[variables::time] || !seen.insert(place).second) continue;
    std::vector<double> switches;
    std::vector<Burst> bursts;
    bool is_complete = true;
    for (const Expression& node : nodes_of(expression)) {
      if (const auto step = switch_of(node, is_adaptive))
        is_complete = find_switches({*step, box}, span, switches) && is_complete;
    }
    sort_and_thin(switches);
    for (const Expression& node : nodes_of(expression)) {
      if (may_burst(node, is_adaptive)) add_bursts({node, box}, switches, span, window, bursts);
    }
    if (!is_complete)
      found.warnings.push_back(
          place +
          ": not all of its switches in t could be located, so a step may pass "
          "over some; simplify its conditions, or give max_dt");
    if (is_adaptive) {
      std::ranges::copy(switches, std::back_inserter(found.stops));
      for (const Burst& burst : bursts) add_ladder(burst.time, span, window, found.stops);
    } else if (const auto spell = briefest(switches, bursts, time)) {
      found.warnings.push_back(fmt::format(
          "{}: something lasts only {:.3g} from t = {:g}, which steps of {:.3g} can miss or "
          "misjudge; give tol in place of the step, or take a far smaller one",
          place, spell->width(), spell->low, time.dt));
    }
  }
  std::erase_if(found.stops, [&](double t) { return t < span.low || t > span.high; });
  sort_and_thin(found.stops);
  return found;
}

}  // namespace stagecraft::runtime
