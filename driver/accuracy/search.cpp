#include "driver/accuracy/search.hpp"

#include "driver/accuracy/planning.hpp"
#include "input/input_error.hpp"
#include "runtime/checks/resolution.hpp"
#include "runtime/checks/time_features.hpp"

namespace stagecraft::driver {
namespace {

/// Far more than any limit leaves room for, unless the cells stay and only the tolerance falls.
constexpr std::size_t max_trials = 30;

AccuracyRun entry_for(LocalRun& run, double seconds) {
  const runtime::Problem& chosen = run.solved().problem;
  const runtime::Results& results = run.simulation().results();
  return {element_name(chosen),    cell_counts(chosen),      chosen.time.rtol,
          results.solution.size(), results.statistics.steps, seconds,
          !run.solved().finished};
}

class AccuracySearch {
 public:
  AccuracySearch(const SolveRequest& request, const runtime::Problem& problem,
                 const Observer& observer)
      : request_(request), problem_(problem), observer_(observer), trial_observer_(observer) {
    trial_observer_.warn = [](const std::string&) {};  // only the last run's warnings count
  }

  Solved run() {
    std::optional<TrialPlan> plan = first_plan(problem_);
    while (plan && report_.runs.size() < max_trials) {
      const bool has_ended = attempt(*plan);
      if (!has_ended && run_ && observer_.should_stop()) return run_->finish();
      if (!run_ && !last_) {
        plan->degree = 1;
      } else if (!has_ended) {
        plan =
            spent_ < limits_.work ? plan_after_failure(problem_, *plan, ++failures_) : std::nullopt;
      } else if (is_within_accuracy() && sees_data() && passes_check()) {
        report_.is_met = true;
        break;
      } else {
        plan = next_plan(problem_, last_.value(), errors_.empty() ? nullptr : &worst());
      }
    }
    if (!is_in_sequence_) return_to_last();
    return finish();
  }

 private:
  /// False if the run failed or was stopped.
  bool attempt(const TrialPlan& plan) {
    const runtime::Stopwatch stopwatch;
    run_.reset();  // frees its memory and its folder
    try {
      run_ = std::make_unique<LocalRun>(request_, planned(problem_, plan), trial_observer_);
    } catch (const input::InputError& error) {
      // Between their nodes, only linear elements keep the initial values within their range.
      if (plan.degree == 1) throw;
      failure_ = StepFailure(error.what(), problem_.time.start);
      return is_in_sequence_ = false;
    }
    const runtime::Problem& chosen = run_->solved().problem;
    const runtime::Results& results = run_->simulation().results();
    std::optional<Trial> trial;
    try {
      trial = march_trial(*run_, plan, trial_observer_, 2 * limits_.work);
      if (!run_->solved().finished) {
        trial.reset();
        failure_ = StepFailure(fmt::format("the run met the limit on its work at t = {:g}; give "
                                           "[mesh] max_unknowns, which lifts it",
                                           results.t),
                               results.t);
      }
    } catch (const StepFailure& failure) {
      failure_ = failure;
    }
    spent_ += work_of(chosen, results);
    if (trial) {
      errors_ = extrapolated_ = is_in_sequence_
                                    ? field_errors(problem_, last_.value(), *trial, extrapolated_)
                                    : std::vector<FieldError>{};
      last_ = std::move(trial);
    }
    is_in_sequence_ = run_->solved().finished;
    AccuracyRun& entry = report_.runs.emplace_back(entry_for(*run_, stopwatch.seconds()));
    if (is_in_sequence_ && !errors_.empty()) {
      entry.difference = worst().difference();
      entry.estimate = worst().estimate;
    }
    return is_in_sequence_;
  }

  [[nodiscard]] const FieldError& worst() const {
    return *std::ranges::max_element(errors_, {}, &FieldError::bound);
  }

  [[nodiscard]] bool is_within_accuracy() const {
    return !errors_.empty() &&
           std::ranges::max(errors_, {}, &FieldError::bound).bound <= problem_.time.accuracy;
  }

  bool sees_data() {
    if (const TrialPlan& plan = last_.value().plan; !plan.sees_data)
      missed_ = missed_by(problem_, plan);
    return !missed_;
  }

  /// Where a finer run costs next to nothing, its measurement takes the place of the extrapolation.
  bool passes_check() {
    const std::optional<TrialPlan> plan = checking_plan(problem_, last_.value());
    if (!plan) return true;
    const runtime::Stopwatch stopwatch;
    SolveRequest unrecorded = request_;
    unrecorded.folder.reset();
    LocalRun finer(unrecorded, planned(problem_, *plan), {});
    try {
      const Trial trial = march_trial(finer, *plan, {}, 30 * last_.value().work);
      if (!finer.solved().finished) return true;
      errors_ = checked_errors(last_.value(), trial, errors_);
    } catch (const StepFailure&) {
      return true;  // its tolerance can be beyond what round-off allows
    }
    if (is_within_accuracy()) report_.check = entry_for(finer, stopwatch.seconds());
    return is_within_accuracy();
  }

  [[noreturn]] void give_up() {
    if (!run_) throw StepFailure(failure_.value());
    for (const std::string& warning : run_->solved().warnings) observer_.warn(warning);
    run_->finish_failed(failure_.value());
  }

  /// After a failure, the last run that ended is the result. It is run again, for its files.
  void return_to_last() {
    if (!last_) give_up();
    const std::vector<FieldError> errors = errors_;
    const TrialPlan plan = last_.value().plan;
    has_failed_ = true;
    if (!attempt(plan)) give_up();
    errors_ = errors;
  }

  [[nodiscard]] std::string shortfall() const {
    const std::string head = fmt::format(
        "{}: an accuracy of {:g} is not {}", problem_.time.accuracy_place, problem_.time.accuracy,
        errors_.empty() || worst().estimate <= problem_.time.accuracy ? "confirmed" : "reached");
    const auto point = [&](const runtime::Point& x) {
      return runtime::point_text(x, problem_.dimension());
    };
    std::string limit =
        problem_.file_mesh
            ? "Refine the mesh file, as with [mesh] refine"
            : "A finer run would pass the limits on size and work; raise [mesh] max_unknowns";
    if (has_failed_) limit = fmt::format("The finer runs failed: {}", failure_.value().what());
    if (missed_ && is_within_accuracy())
      return fmt::format("{}: the mesh does not resolve {} near {}. {}", head, missed_->place,
                         point(missed_->value), limit);
    if (errors_.empty())
      return fmt::format("{}: there is no second run to compare with. {}", head, limit);
    const FieldError& error = worst();
    const auto f = static_cast<std::size_t>(&error - errors_.data());
    const std::string when =
        problem_.time.is_steady
            ? ""
            : fmt::format(" and t = {:g}", last_.value().snapshots.frames[error.worst].t);
    std::string text = fmt::format(
        "{}: the error of {} is about {:.2g} of its size, most of all near {}{}. ", head,
        problem_.fields[f].name, error.estimate, point(error.differences[error.worst].place), when);
    if (error.estimate < 1e-10) return text + "That is near round-off; ask for less";
    if (error.is_growing)
      return text +
             "It grows as the mesh is refined, so it may be far larger: the solution has a layer "
             "there that is thinner than the cells, or is unbounded; grade the mesh towards it. " +
             limit;
    if (const int order = last_.value().adding_order; order > 0 && order < 4)
      text += "A scheme of low order needs very many steps; leave the scheme to `solve`. ";
    if (error.is_order_observed && error.order < 2.5)
      text +=
          "It falls slowly, so the solution is not smooth there, or has a thin layer; grade the "
          "mesh towards it, or round off the data. ";
    return text + limit;
  }

  Solved finish() {
    Solved& solved = run_->solved();
    const Trial& last = last_.value();
    report_.sizes = last.sizes;
    for (const FieldError& error : errors_) {
      report_.estimates.push_back(error.estimate);
      for (std::size_t k = 0; k < error.differences.size(); ++k)
        report_.by_time[last.snapshots.frames[k].t].push_back(
            error.difference() > 0 ? error.estimate * error.differences[k].size / error.difference()
                                   : error.estimate);
    }
    report_.seconds = stopwatch_.seconds();
    solved.accuracy = report_;
    std::vector<std::string> warnings = std::exchange(solved.warnings, {});
    if (!report_.is_met) {
      if (!missed_)
        std::ranges::copy(unresolved_data(solved.problem, last.snapshots.space,
                                          time_features(solved.problem).stops),
                          std::back_inserter(warnings));
      warnings.push_back(shortfall());
    }
    observer_.add(solved.warnings, warnings);
    return run_->finish();
  }

  const SolveRequest& request_;
  const runtime::Problem& problem_;
  const Observer& observer_;
  Observer trial_observer_;
  SearchLimits limits_{problem_};
  runtime::Stopwatch stopwatch_;
  std::unique_ptr<LocalRun> run_;
  std::optional<Trial> last_;             ///< that ended
  std::vector<FieldError> errors_;        ///< of that one; none if it followed no other
  std::vector<FieldError> extrapolated_;  ///< the same, before any check
  bool is_in_sequence_ = false;           ///< no run has failed since
  std::optional<runtime::Placed<runtime::Point>> missed_;
  std::optional<StepFailure> failure_;
  std::size_t failures_ = 0;
  bool has_failed_ = false;
  double spent_ = 0;
  AccuracyReport report_;
};

}  // namespace

Solved solve_to_accuracy(const SolveRequest& request, const runtime::Problem& problem,
                         const Observer& observer) {
  if (request.resume)
    input::refuse(
        "{}: the estimate compares several runs, and a checkpoint keeps one; leave out --resume",
        problem.time.accuracy_place);
  return AccuracySearch(request, problem, observer).run();
}

}  // namespace stagecraft::driver
