#include "runtime/solvers/fitted_solver.hpp"

#include <mutex>
#include <utility>

#include "runtime/solvers/band_lu.hpp"
#include "runtime/solvers/frontal_lu.hpp"
#include "runtime/solvers/krylov_solver.hpp"
#include "runtime/solvers/trial.hpp"

namespace stagecraft::runtime {
namespace {

class MethodList {
 public:
  void note(const std::string& method) {
    const std::scoped_lock lock(mutex_);
    if (std::ranges::count(methods_, method) == 0) methods_.push_back(method);
  }

  std::string text() {
    const std::scoped_lock lock(mutex_);
    std::string text;
    for (const std::string& method : methods_) text += (text.empty() ? "" : ", then ") + method;
    return text;
  }

 private:
  std::mutex mutex_;
  std::vector<std::string> methods_;
};

/// What the solvers of one run share, across threads.
class Planner {
 public:
  /// With neither, the matrix is iterated on.
  struct Plans {
    std::shared_ptr<const BandPlan> band = {};
    std::shared_ptr<const FrontPlan> fronts = {};
  };

  Planner(std::vector<Point> points, std::size_t dimension, SparseSolver fallback,
          std::function<void(const std::string&)> note_method)
      : library(std::move(fallback)),
        note(std::move(note_method)),
        points_(std::move(points)),
        dimension_(dimension) {}

  Plans plans_for(const Pattern& pattern, SolverKind kind) {
    const std::scoped_lock lock(mutex_);
    if (kind == SolverKind::iterative) return {};
    const auto same = [&](const Known& known) {
      return known.kind == kind && std::ranges::equal(known.starts, pattern.starts) &&
             std::ranges::equal(known.columns, pattern.columns);
    };
    if (const auto found = std::ranges::find_if(known_, same); found != known_.end())
      return found->plans;
    known_.push_back({kind,
                      {pattern.starts.begin(), pattern.starts.end()},
                      {pattern.columns.begin(), pattern.columns.end()},
                      make_plans(pattern, kind)});
    return known_.back().plans;
  }

  const SparseSolver library;
  const std::function<void(const std::string&)> note;

 private:
  struct Known {
    SolverKind kind;
    std::vector<int> starts;
    std::vector<int> columns;
    Plans plans;
  };

  [[nodiscard]] Plans make_plans(const Pattern& pattern, SolverKind kind) const {
    if (dimension_ == 1) {
      auto band = std::make_shared<const BandPlan>(pattern, points_);
      if (band->reach <= 16) return {.band = std::move(band)};
    }
    Dissection dissection = dissect(pattern, points_);
    // In three dimensions, iterating is quicker long before memory runs out.
    if (kind == SolverKind::automatic && dissection.fill() > (dimension_ == 3 ? 3e7 : 1e9))
      return {};
    return {.fronts = std::make_shared<const FrontPlan>(pattern, std::move(dissection))};
  }

  std::vector<Point> points_;
  std::size_t dimension_;
  std::mutex mutex_;
  std::vector<Known> known_;
};

template <class Scalar>
class FittedLu final : public SparseLu<Scalar> {
 public:
  FittedLu(std::shared_ptr<Planner> planner, SolverKind kind)
      : planner_(std::move(planner)), kind_(kind) {}

  bool factor(const SparseMatrix<Scalar>& matrix) override {
    if (!lu_) choose(Pattern(matrix));
    lu_->allow_residual(allowed_);
    if (in_single_) {
      if (allows_single(allowed_) && lu_->factor(matrix) && finds_known_solution(matrix))
        return true;
      lu_.reset();
      lu_ = frontal_lu<Scalar>(std::exchange(in_single_, nullptr), false);
    }
    const bool regular = lu_->factor(matrix);
    if (trial_.empty() || is_accurate(matrix)) return regular;
    trial_.clear();
    lu_ = planner_->library.make<Scalar>();
    planner_->note(planner_->library.describe());
    return lu_->factor(matrix);
  }

  void solve(std::span<Scalar> r) override { lu_->solve(r); }
  void allow_residual(double share) override { allowed_ = share; }

 private:
  void choose(const Pattern& pattern) {
    const auto [band, fronts] = planner_->plans_for(pattern, kind_);
    planner_->note(band ? "band LU" : fronts ? "multifrontal LU" : "BiCGSTAB with ILU(0)");
    if (band || fronts) {
      // Factors that fit in a processor's own cache gain nothing.
      if (fronts && allows_single(allowed_) && fronts->upper_size > 100'000) in_single_ = fronts;
      lu_ = band ? band_lu<Scalar>(band) : frontal_lu<Scalar>(fronts, in_single_ != nullptr);
      trial_.resize(pattern.rows());
      loads_.resize(pattern.rows());
    } else {
      lu_ = krylov_solver<Scalar>(
          [planner = planner_] { return std::make_unique<FittedLu>(planner, SolverKind::direct); });
    }
  }

  bool finds_known_solution(const SparseMatrix<Scalar>& matrix) {
    for (std::size_t i = 0; i < trial_.size(); ++i) loads_[i] = known_entry(i);
    Eigen::VectorX<Scalar>::Map(trial_.data(), matrix.rows()).noalias() =
        matrix * as_vector(loads_);
    lu_->solve(trial_);
    for (std::size_t i = 0; i < trial_.size(); ++i) {
      if (!is_known_entry(trial_[i], i, allowed_)) return false;
    }
    return true;
  }

  bool is_accurate(const SparseMatrix<Scalar>& matrix) {
    const int* const starts = matrix.outerIndexPtr();
    const Scalar* const values = matrix.valuePtr();
    for (std::size_t i = 0; i < trial_.size(); ++i) {
      double size = 0;
      for (int k = starts[i]; k < starts[i + 1]; ++k) size += quick_length(values[k]);
      trial_[i] = loads_[i] = size * scattered(i);
    }
    lu_->solve(trial_);
    for (std::size_t i = 0; i < trial_.size(); ++i) {
      Scalar residual = loads_[i];
      double size = std::abs(loads_[i]);
      for (int k = starts[i]; k < starts[i + 1]; ++k) {
        const Scalar term = quick_product(values[k], trial_[index(matrix.innerIndexPtr()[k])]);
        residual -= term;
        size += quick_length(term);
      }
      if (!(quick_length(residual) < allowed_backward_error * size)) return false;
    }
    return true;
  }

  std::shared_ptr<Planner> planner_;
  SolverKind kind_;
  std::unique_ptr<SparseLu<Scalar>> lu_;
  std::shared_ptr<const FrontPlan> in_single_;  ///< null unless the factors are
  std::vector<Scalar> trial_;                   ///< empty if the solver looks after itself
  std::vector<double> loads_;
  double allowed_ = 0;
};

SparseSolver solver_with(const std::shared_ptr<Planner>& planner, SolverKind kind,
                         const std::shared_ptr<MethodList>& methods) {
  return {[=] { return methods->text(); },
          [=] { return std::make_unique<FittedLu<double>>(planner, kind); },
          [=] { return std::make_unique<FittedLu<std::complex<double>>>(planner, kind); }};
}

}  // namespace

SparseSolver fitted_solver(std::vector<Point> points, std::size_t dimension, SolverKind kind,
                           const SparseSolver& library) {
  if (kind == SolverKind::library) return library;
  const auto methods = std::make_shared<MethodList>();
  const auto planner = [=](std::vector<Point> at, const std::string& prefix) {
    return std::make_shared<Planner>(
        std::move(at), dimension, library,
        [=](const std::string& name) { methods->note(prefix + name); });
  };
  SparseSolver solver = solver_with(planner(std::move(points), ""), kind, methods);
  solver.direct_on = [=](std::vector<Point> at, const std::string& prefix) {
    return solver_with(planner(std::move(at), prefix), SolverKind::direct, methods);
  };
  solver.note = [=](const std::string& name) { methods->note(name); };
  return solver;
}

}  // namespace stagecraft::runtime
