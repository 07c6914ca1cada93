// The steady state, as the end of steps that grow without limit. They follow the problem's own
// course, so they keep what it conserves and end at the state that it would reach.
#include <cmath>
#include <limits>

#include "runtime/simulation/method_marcher.hpp"

namespace stagecraft::runtime {
namespace {

class SteadyMarcher final : public Marcher {
 public:
  SteadyMarcher(const Problem& problem, const Setup& setup, TimeScheme scheme, TimeSettings time)
      : problem_(problem),
        setup_(setup),
        scheme_(std::move(scheme)),
        time_(std::move(time)),
        system_(problem, setup),
        sizes_(problem.fields.size()) {}

  [[nodiscard]] bool finished() const override { return is_settled_; }
  [[nodiscard]] double time() const override { return is_settled_ ? time_.end : time_.start; }
  void follow_scales(AtolRule rule) override { rule_ = std::move(rule); }
  void prepare(std::span<double> /*u*/) override {}

  void advance(std::span<double> u) override {
    const std::vector<double> before(u.begin(), u.end());
    if (quickest_ == 0) begin(u);
    if (steps_) {
      try {
        steps_->advance(u);
      } catch (const StepFailure& failure) {
        throw StepFailure(std::string("no steady state was reached: on the way, ") + failure.what(),
                          time_.start, failure.entry());
      }
    } else {
      take_linear_step(u);
    }
    change_ = 0;
    for (std::size_t k = 0; k < u.size(); ++k)
      size_at(k) = std::max({size_at(k), std::abs(u[k]), std::abs(before[k])});
    problem_.ranks.largest(sizes_);
    for (std::size_t k = 0; k < u.size(); ++k) {
      if (std::abs(u[k] - before[k]) > change_ * size_at(k))
        std::tie(change_, moving_) = std::pair(std::abs(u[k] - before[k]) / size_at(k), k);
    }
    const double own_change = std::exchange(change_, problem_.ranks.largest(change_));
    const double elapsed = (steps_ ? steps_->time() : dt_) / time_unit_;
    is_settled_ = (change_ < 1e-6 && is_round_off(u)) || (change_ < 1e-11 && elapsed > 1e14);
    const std::size_t limit = time_.max_steps > 0 ? time_.max_steps : 5000;
    if (!is_settled_ && (elapsed > (steps_ ? 1e30 : 1e20) || statistics().steps >= limit ||
                         problem_.ranks.any(!as_vector(u).allFinite())))
      throw StepFailure(
          fmt::format(
              "no steady state was reached in {} steps: {} is {:.4g} and still changes. Check "
              "that what the sources and the sides bring in can leave, or give end and tol to "
              "see its course",
              statistics().steps, (*system_.hints().entry_name)(moving_), u[moving_]),
          time_.start, own_change < change_ ? std::nullopt : std::optional(moving_));
  }

  void interpolate(double /*t*/, std::span<double> /*out*/,
                   std::span<const std::size_t> /*only*/) override {
    throw std::logic_error("a steady state has no course");
  }
  [[nodiscard]] Statistics statistics() const override {
    return steps_ ? steps_->statistics() : work_;
  }
  [[nodiscard]] double prescribed_drift() const override { return 0; }
  [[nodiscard]] MarcherState state() override { return {{is_settled_ ? 1.0 : 0.0}}; }
  void restore(const MarcherState& state) override { is_settled_ = state.at(0).at(0) != 0; }

 private:
  double& size_at(std::size_t unknown) { return sizes_[unknown % sizes_.size()]; }

  [[nodiscard]] Eigen::ArrayXd over_ranks(Eigen::VectorXd own) const {
    setup_.space.sharing.add({own.data(), system_.size()});
    return own;
  }

  [[nodiscard]] Range positive_range(const Eigen::ArrayXd& values) const {
    Range range{Range{}.high, 0};
    for (const double value : values) {
      if (value > 0 && std::isfinite(value)) range.include(value);
    }
    return {problem_.ranks.least(range.low), problem_.ranks.largest(range.high)};
  }

  void begin(std::span<double> u) {
    system_.begin_step({0, 1, 1}, u);
    const Eigen::ArrayXd masses = over_ranks(system_.likenesses(0, u).first.diagonal()).abs();
    const Eigen::ArrayXd rates = over_ranks(system_.likenesses(0, u).second.cwiseAbs() *
                                            Eigen::VectorXd::Ones(std::ssize(u))) /
                                 masses;
    const double fastest = positive_range(rates).high;
    quickest_ = fastest > 0 ? 1 / fastest : 1;
    // Very thin cells have times of their own, which say nothing of how long the whole takes.
    const auto spread = [&](const Eigen::ArrayXd& values) {
      const Range range = positive_range(values);
      return range.high / range.low;
    };
    time_unit_ =
        quickest_ * std::max(1.0, std::min(spread(rates), std::pow(spread(masses), 2)) / 1e6);
    if (system_.linear && problem_.has_plain_capacities()) return;
    TimeSettings course = time_;
    course.is_steady = false;
    course.start = 0;
    course.dt = quickest_;
    course.end = 1e40 * time_unit_;
    course.max_steps = 0;
    steps_ = make_marcher(problem_, setup_, scheme_, course, StagePath::decoupled);
    steps_->follow_scales(rule_);
  }

  /// Backward Euler. The step grows only as long as it must, as round-off moves what is conserved.
  void take_linear_step(std::span<double> u) {
    if (!factors_ || change_ > 0.2 * earlier_change_) {
      dt_ = factors_ ? 100 * dt_ : 1e6 * quickest_;
      factors_ = system_.factor(dt_, 0, u);
      ++work_.factorizations;
      change_ = Range{}.high;
    }
    earlier_change_ = change_;
    std::vector<double> f = residual(u);
    (*factors_)(f);
    as_mutable_vector(u) += dt_ * as_vector(f);
    work_ =
        detail::combine(work_, {.steps = 1, .linear_solves = 1, .rhs_evaluations = 1}, std::plus{});
  }

  std::vector<double> residual(std::span<const double> u) {
    std::vector<double> f(u.size());
    system_.begin_step({0, 1, 1}, u);
    system_.rhs(0, u, f);
    for (const Prescribed<>& given : system_.prescribed(0)) f[given.index] = 0;
    return f;
  }

  bool is_round_off(std::span<const double> u) {
    const std::vector<double> f = residual(u);
    const Eigen::VectorXd sizes =
        as_vector(sizes_).replicate(std::ssize(u) / std::ssize(sizes_), 1);
    const Eigen::ArrayXd terms = over_ranks(system_.likenesses(0, u).second.cwiseAbs() * sizes);
    return !problem_.ranks.any(
        !(as_vector(f).array().abs() <= 8 * std::numeric_limits<double>::epsilon() * terms).all());
  }

  const Problem& problem_;
  const Setup& setup_;
  TimeScheme scheme_;
  TimeSettings time_;
  DiscreteSystem system_;
  AtolRule rule_;
  std::unique_ptr<Marcher> steps_;  ///< null for a linear problem
  std::optional<DiscreteSystem::Factors<double>> factors_;
  Statistics work_;
  std::vector<double> sizes_;  ///< the largest that each field has been
  double quickest_ = 0;        ///< of the problem's times
  double time_unit_ = 0;       ///< the same, but for that of thin cells
  double dt_ = 0;
  double change_ = 0;  ///< in the last step, relative to the sizes
  double earlier_change_ = 0;
  std::size_t moving_ = 0;
  bool is_settled_ = false;
};

}  // namespace

std::unique_ptr<Marcher> make_steady_marcher(const Problem& problem, const Setup& setup,
                                             const TimeScheme& scheme, const TimeSettings& time) {
  return std::make_unique<SteadyMarcher>(problem, setup, scheme, time);
}

}  // namespace stagecraft::runtime
