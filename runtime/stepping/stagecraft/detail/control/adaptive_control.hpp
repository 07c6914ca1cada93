// Judges adaptive steps, sizes the next, and says why if no size will do.
#pragma once
#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <stagecraft/detail/control/diagnosis.hpp>
#include <stagecraft/detail/control/stall_watch.hpp>
#include <stagecraft/detail/control/step_checks.hpp>
#include <stagecraft/detail/control/step_controller.hpp>
#include <stagecraft/detail/control/stops.hpp>
#include <stagecraft/detail/nonlinear/simplified_newton.hpp>

namespace stagecraft::detail {

enum class Verdict {
  accepted,
  rejected,
  inconsistent,   ///< rejected, and u may be off its constraints
  jumps_at_once,  ///< rejected, as the equation jumps at the very start of the step
  jumped,         ///< accepted, with a jump in what the constraints fix
};

template <class Method>
class AdaptiveControl {
 public:
  using System = typename Method::SystemType;
  using Real = real_of<System>;

  AdaptiveControl(Method& method, RightSide<System>& f, StepSizes<Real>& sizes,
                  const Options<Real>& options, Real span)
      : method_(method),
        f_(f),
        sizes_(sizes),
        tolerance_(f.system(), options),
        controller_(method.law(), factor_cost(f.system())),
        stall_(options.max_steps),
        span_(magnitude(span)),
        max_dt_(options.max_dt > 0 ? options.max_dt : span_) {}

  [[nodiscard]] Tolerance<System>& tolerance() { return tolerance_; }

  /// Before the first step.
  void begin(bool has_constraints, bool is_continued) {
    has_constraints_ = has_constraints;
    if (has_constraints) tolerance_.read_indices(span_);
    if constexpr (has_orders) {
      method_.begin_order(tolerance_.rtol(), is_continued);
      controller_.set_law(method_.law());
    }
  }

  /// The size of the next step, which is planned now if there is none.
  Real planned_step(std::span<const Real> u) {
    if (!sizes_.has_steps())
      sizes_.aim_for(sizes_.wanted() > 0 ? sizes_.wanted() : first_step(u), max_dt_);
    return sizes_.next().dt;
  }
  /// Of the last step that went well, or else 0.
  [[nodiscard]] Real last_size() const { return static_cast<Real>(controller_.last_dt()); }

  /// @throws StepFailure
  Verdict try_step(Interval<Real>& step, std::span<const Real> u) {
    planned_step(u);
    step = sizes_.next();
    const std::optional<Real> error = attempt(step, u);
    if (error && *error <= 1) {
      if (stall_.is_suspicious(step.dt, span_ - covered_)) examine_stall(step, u);
      if (may_solve_roughly()) tighten_newton_goal(step, u);
      plan_next_step(step, *error);
      return Verdict::accepted;
    }
    stall_.note_rejection(!error);
    if (!error || *error > 3 || controller_.rejections() > 0) {
      tolerance_.set(u, u);
      if (const std::optional<Stop<Real>> jump = find_jump_(f_, tolerance_, step, u)) {
        sizes_.cut_at(*jump);
        return jump->at == step.t ? Verdict::jumps_at_once : Verdict::rejected;
      }
    }
    const Real size = magnitude(step.dt);
    if (size <= 2 * sizes_.smallest()) {
      if (!jumps_on_constraints(step, u)) fail(step, u);
      plan_next_step(step, 1);
      return Verdict::jumped;
    }
    const double factor = error ? controller_.after_rejection(static_cast<double>(*error))
                                : controller_.after_breakdown();
    sizes_.aim_for(size * static_cast<Real>(factor), max_dt_);
    if constexpr (has_orders) {
      if (!error) follow_order(method_.order_after_breakdown());
    }
    return has_constraints_ && controller_.rejections() == 3 ? Verdict::inconsistent
                                                             : Verdict::rejected;
  }

  template <class Visit>
  void visit_state(Visit& visit) {
    visit_all(visit, covered_, has_constraints_);
    tolerance_.visit_state(visit);
    controller_.set_law(method_.law());
    controller_.visit_state(visit);
  }

 private:
  static constexpr bool has_orders = requires(Method& method) { method.order_after_breakdown(); };

  /// A sparse factorization in two dimensions costs some sqrt(N) solves, and a step several.
  static double factor_cost(System& system) {
    const auto size = static_cast<double>(whole_size(system));
    const BandLayout band =
        BandLayout::of(static_cast<std::size_t>(system.size()), band_of(system));
    const double width =
        band.width() < band.size ? static_cast<double>(band.width()) : std::sqrt(size);
    return std::clamp(width / (is_linear(system) ? 15 : 40), 0.2, 12.0);
  }

  /// The error in units of the tolerance, or nothing if the step broke down.
  std::optional<Real> attempt(const Interval<Real>& step, std::span<const Real> u) {
    tolerance_.set_step(step.dt);
    try {
      const Real error = method_.attempt(step, u, tolerance_);
      if (is_finite(error) && error != no_estimate<Real>) return error;
      cause_ = is_finite(error) ? "the Newton iteration does not converge"
                                : "the step gives a value that is not finite";
    } catch (const Breakdown& breakdown) {
      cause_ = breakdown.what();
    }
    return std::nullopt;
  }

  [[nodiscard]] bool may_solve_roughly() const {
    const Hints hints = hints_of(f_.system());
    return HasFactor<System, Real> && !hints.is_verified && !hints.stores_matrices;
  }

  /// Rough solves can force far more steps than the error asks for, and what Newton's iteration
  /// leaves then adds up. So each step gets its share, of the change in u or of the time.
  void tighten_newton_goal(const Interval<Real>& step, std::span<const Real> u) {
    change_.resize(u.size());
    for (std::size_t k = 0; k < u.size(); ++k) change_[k] = method_.result()[k] - u[k];
    tolerance_.share_newton_goal(
        std::max(tolerance_.size_of(change_) * tolerance_.rtol(), magnitude(step.dt) / span_));
  }

  void plan_next_step(const Interval<Real>& step, Real error) {
    sizes_.pass(step);
    const Real size = magnitude(step.dt);
    covered_ += size;
    const double factor = controller_.after_success(
        static_cast<double>(error), static_cast<double>(size),
        static_cast<double>(sizes_.rest() / step.dt), method_.will_refactor());
    if (sizes_.has_landed()) return;
    const bool changes = factor < 1 || (factor > 1 && size * static_cast<Real>(1.05) < max_dt_);
    if (changes || !sizes_.has_steps()) sizes_.aim_for(size * static_cast<Real>(factor), max_dt_);
    if constexpr (has_orders) follow_order(method_.order_after_success(factor));
  }

  void follow_order(std::optional<double> factor) {
    if (!factor) return;
    controller_.set_law(method_.law());
    sizes_.aim_for(sizes_.wanted() * static_cast<Real>(*factor), max_dt_);
  }

  /// From the time in which u would change by itself, as if that were all its derivatives did.
  Real first_step(std::span<const Real> u) {
    const Real t = sizes_.from();
    std::vector<Real> start(u.begin(), u.end());
    std::vector<Real> slope;
    std::vector<Real> amount(u.size());
    f_.fixed().impose(t, start);
    begin_step(f_.system(), {t, sizes_.rest(), sizes_.end().before}, start);
    f_(t, start, slope);
    f_.fixed().clear(slope.data());
    apply_mass(f_.system(), start, amount);
    tolerance_.set(start, start);
    const Real rate = tolerance_.size_of(slope);
    const Real lifetime = tolerance_.size_of(amount);
    const Real size = tolerance_.size_of(start);
    if (!is_finite(rate) || !(size > 1 && lifetime > 0)) return span_ / 1'000'000;
    const double share = method_.law().reach * controller_.ideal(static_cast<double>(size)) / 3;
    const Real reach = lifetime * static_cast<Real>(share);
    return reach < rate * span_ / 4 ? reach / rate : span_ / 4;
  }

  /// Smooth up to here, and an error that no step removes: a constraint switches with u. Such a
  /// step counts if M u stays, so that only what the constraints fix has moved.
  bool jumps_on_constraints(const Interval<Real>& step, std::span<const Real> u) {
    if (!has_constraints_ || IsAugmented<System> || tolerance_.has_higher_index() ||
        covered_ == 0 || controller_.last_error() >= 0.01)
      return false;
    try {
      method_.solve(step, u, tolerance_.rtol() / 100);
    } catch (const Breakdown&) {
      return false;
    }
    std::vector<Real> change(u.size());
    std::vector<Real> moved(u.size());
    std::vector<Real> allowed(u.size());
    tolerance_.set(u, method_.result());
    for (std::size_t k = 0; k < u.size(); ++k) change[k] = method_.result()[k] - u[k];
    apply_mass(f_.system(), change, moved);
    for (std::size_t k = 0; k < u.size(); ++k)
      change[k] = tolerance_.allowed(k) * tolerance_.scatter(k);
    apply_mass(f_.system(), change, allowed);
    for (std::size_t k = 0; k < u.size(); ++k)
      moved[k] = magnitude(moved[k]) > magnitude(allowed[k]) ? 1 : 0;
    f_.fixed().clear(moved.data());
    return norm(f_.system(), moved, 1) == 0;
  }

  void examine_stall(const Interval<Real>& step, std::span<const Real> u) {
    std::optional<Finding> finding = Roughness<System>(f_, tolerance_, step, u).examine();
    if (!finding && stall_.is_hopeless()) finding = Finding{cause_ + advice()};
    if (!stall_.confirms(finding.has_value())) return;
    throw step_failure(step,
                       finding->text + ". At this pace the run needs " +
                           to_text(stall_.steps_left(), 2) +
                           " more steps; a max_steps above that lets it go on",
                       finding->entry);
  }

  [[nodiscard]] std::string advice() const {
    return method_.has_foreign_jacobian()
               ? "; check that `jacobian` or `factor` belongs to `rhs` and `mass`, and solves well"
               : "; check that the equation is smooth here";
  }

  [[noreturn]] void fail(const Interval<Real>& step, std::span<const Real> u) {
    const Finding finding = diagnose(step, u);
    throw step_failure(step, "even at the smallest step that the time resolves, " + finding.text,
                       finding.entry);
  }

  Finding diagnose(const Interval<Real>& step, std::span<const Real> u) {
    tolerance_.trace();
    const bool has_broken_down = !attempt(step, u);
    const std::optional<std::size_t> entry = tolerance_.traced_entry();
    if (auto finding = undefined_slope(f_, step, u)) return *finding;
    if (auto finding = singular_solution(f_, tolerance_, step, u)) return *finding;
    if (auto finding = Roughness<System>(f_, tolerance_, step, u).examine()) return *finding;
    const std::string name = entry ? entry_text(f_.system(), *entry) : "u";
    if (has_constraints_ && !hints_of(f_.system()).has_constraints) {
      return {(covered_ == 0 ? "the initial values do not meet the constraints, and none near them "
                               "were found for "
                             : "the constraints have no solution for ") +
                  name +
                  "; if the index is above 1, give the system `int index(std::size_t i)` and "
                  "initial values that meet them",
              entry};
    }
    if (has_broken_down) return {(entry ? "for " + name + ", " : "") + cause_ + advice(), entry};
    return {"the error of " + name +
                " stays above the tolerance; check that the equation is bounded here",
            entry};
  }

  Method& method_;
  RightSide<System>& f_;
  StepSizes<Real>& sizes_;
  Tolerance<System> tolerance_;
  StepController controller_;
  StallWatch stall_;
  JumpFinder<System> find_jump_;
  Real span_;
  Real max_dt_;
  Real covered_ = 0;
  bool has_constraints_ = false;
  std::vector<Real> change_;
  std::string cause_;  ///< of the last breakdown
};

}  // namespace stagecraft::detail
