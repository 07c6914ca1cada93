#include "runtime/petsc/rank_solver.hpp"

#include <fmt/ranges.h>

#include <cmath>
#include <limits>

#include "input/input_error.hpp"
#include "runtime/petsc/krylov.hpp"
#include "runtime/petsc/solver_options.hpp"

namespace stagecraft::runtime {
namespace {

constexpr double least_residual_share = 1e-14;

/// The iterations that a rung may take for 14 digits, before the next is likely to be quicker.
constexpr std::array<double, rung_count> iteration_budgets{200, 200, 120, 1500, 1000, 40, 3000};

template <class Scalar>
class RankLu final : public SparseLu<Scalar> {
 public:
  /// The solutions may be off by `harmless`, relative to their size.
  RankLu(const SharedSpace& shared, double harmless, bool has_supg, SolverLog& log)
      : sharing_(shared.space.sharing),
        ranks_(shared.space.mesh.ranks),
        matrix_(shared),
        harmless_(harmless),
        has_supg_(has_supg),
        log_(log) {}

  bool factor(const SparseMatrix<Scalar>& matrix) override {
    preconditioner_.reset();
    if (!matrix_.set(matrix)) return false;
    if (!krylov_) check_size();
    rung_ = has_petsc_option("-pc_type") ? Rung::given : *rung_from(0);
    return true;
  }

  void allow_residual(double share) override { allowed_ = share; }

  /// Each pass solves for what the last has left, in those fields that have not met their own goal.
  /// So a small field is not measured against a large one.
  void solve(std::span<Scalar> x) override {
    load_.resize(x.size());
    for (std::size_t k = 0; k < x.size(); ++k) load_[k] = x[k] * matrix_.scales()[k];
    sharing_.drop_copies(as_reals<Scalar>(load_));
    std::ranges::fill(x, Scalar{});
    left_ = load_;
    terms_.assign(2 * x.size(), 0.0);
    Miss miss = weigh_residual();
    while (miss.excess > 1 && std::isfinite(miss.size)) {
      const bool has_converged = add_pass(x, miss);
      const Miss before = std::exchange(miss, check(x));
      const bool has_gained = miss.size < before.size / 2 || miss.excess < before.excess / 2;
      if (miss.excess <= 1 || (has_converged && has_gained)) continue;
      if (!(miss.size < before.size)) {
        std::ranges::copy(earlier_, x.begin());
        miss = check(x);
      }
      if (has_converged && miss.overall <= 1) break;  // a field that is all round-off
      if (!climb()) miss = give_up(miss);
    }
    if (!std::isfinite(miss.size)) std::ranges::fill(x, std::numeric_limits<double>::quiet_NaN());
    for (std::size_t k = 0; k < x.size() && matrix_.units().size() > 1; ++k)
      x[k] *= matrix_.units()[k % matrix_.units().size()];
    sharing_.take_owners(as_reals(x));
  }

 private:
  /// Of the residual, in the fields that miss their goal.
  struct Miss {
    double size = 0;
    double excess = 0;   ///< the largest ratio to a field's goal
    double overall = 0;  ///< the ratio to the widest goal
  };

  void check_size() const {
    const double reals = ranks_.sum(static_cast<double>(matrix_.size() * reals_in<Scalar>));
    if (reals > static_cast<double>(std::numeric_limits<PetscInt>::max()))
      input::refuse(
          "vectors of {:.3g} numbers are too long for this PETSc; use fewer cells, or one with "
          "64-bit indices",
          reals);
  }

  [[nodiscard]] double tolerance() const {
    // Among several fields, one may be all round-off, and its tolerance allows for no more than
    // that.
    return std::max({least_residual_share, allowed_,
                     matrix_.width() > 1 ? 0 : harmless_ * matrix_.mass_share()});
  }

  [[nodiscard]] auto& failures() const {
    return log_.failures[std::is_same_v<Scalar, double> ? 0 : 1];
  }

  /// The first that is worth a try. The last that there is always is.
  [[nodiscard]] std::optional<Rung> rung_from(std::size_t first) const {
    std::optional<Rung> last;
    for (std::size_t k = first; k < static_cast<std::size_t>(Rung::given); ++k) {
      const auto rung = static_cast<Rung>(k);
      if (!is_available(rung)) continue;
      last = rung;
      if (matrix_.mass_share() < 1.5 * failures()[k]) continue;
      if (rung == Rung::air && !(has_supg_ && matrix_.skew_share() > 0.1)) continue;
      if (rung == Rung::multigrid && matrix_.skew_share() > 0.5) continue;
      break;
    }
    return last;
  }

  bool climb() {
    const auto k = static_cast<std::size_t>(rung_);
    failures()[k] = std::max(failures()[k], std::min(matrix_.mass_share(), 0.5));
    const std::optional<Rung> next = rung_from(k + 1);
    if (!next) return false;
    rung_ = *next;
    preconditioner_.reset();
    return true;
  }

  /// A direct solver has done what can be done, unless the matrix is singular.
  [[nodiscard]] Miss give_up(const Miss& miss) const {
    if (rung_ == Rung::direct)
      return {miss.overall * tolerance() < 1e-3 ? 0 : std::numeric_limits<double>::infinity()};
    throw detail::Breakdown("PETSc's solver does not converge with " + preconditioner_->name() +
                            (rung_ == Rung::given
                                 ? "; try a smaller step, or leave out -pc_type"
                                 : "; try a smaller step, or a PETSc that has MUMPS"));
  }

  void prepare() {
    if (preconditioner_) return;
    preconditioner_.emplace(matrix_, sharing_, rung_);
    const std::string name = preconditioner_->name();
    if (std::ranges::count(log_.methods, name) == 0) log_.methods.push_back(name);
    log_.has_factored = log_.has_factored || rung_ == Rung::direct;
    // BiCGSTAB keeps no basis, and in this form takes two reductions for its two products.
    const std::string_view type = preconditioner_->is_incomplete() ? KSPFBCGSR : KSPFGMRES;
    if (krylov_ && type == type_) return;
    type_ = type;
    const auto view = [n = matrix_.size()](double* values) {
      return std::span(reinterpret_cast<Scalar*>(values), n);
    };
    krylov_.emplace(
        as_reals<Scalar>(load_).size(), type_.c_str(),
        [this, view](std::span<const double> in, std::span<double> out) {
          matrix_.multiply({reinterpret_cast<const Scalar*>(in.data()), matrix_.size()},
                           view(out.data()));
        },
        [this, view](std::span<const double> in, std::span<double> out) {
          std::ranges::copy(in, out.begin());
          preconditioner_->apply(view(out.data()));
        });
  }

  bool add_pass(std::span<Scalar> x, const Miss& miss) {
    prepare();
    for (Scalar& entry : left_) entry /= miss.size;
    change_.resize(x.size());
    const double share = std::clamp(0.25 / miss.excess, tolerance(), 0.1);
    const double digits = std::log(share) / std::log(least_residual_share);
    const auto outcome =
        krylov_->solve(as_reals<Scalar>(left_), as_reals<Scalar>(change_), share,
                       static_cast<std::size_t>(iteration_budgets[static_cast<std::size_t>(rung_)] *
                                                (0.3 + 0.7 * digits)));
    log_.iterations += outcome.iterations;
    earlier_.assign(x.begin(), x.end());
    for (std::size_t k = 0; k < x.size(); ++k) x[k] += miss.size * change_[k];
    return outcome.has_converged;
  }

  Miss check(std::span<const Scalar> x) {
    matrix_.residual(load_, x, left_, terms_);
    return weigh_residual();
  }

  /// A field's goal is a share of what drives it, and the round-off in its own terms. The residual
  /// of one that has met it becomes 0.
  Miss weigh_residual() {
    const std::size_t width = matrix_.width();
    std::vector<double> sizes(2 * width);
    const double share = 4 * tolerance();
    const auto length = [](Scalar x) { return std::abs(std::real(x)) + std::abs(std::imag(x)); };
    for (std::size_t first = 0; first < left_.size(); first += width) {
      for (std::size_t f = 0, k = first; f < width; ++f, ++k) {
        const double left = length(left_[k]);
        sizes[f] =
            std::isnan(left) ? std::numeric_limits<double>::infinity() : std::max(sizes[f], left);
        sizes[width + f] =
            std::max(sizes[width + f],
                     share * (length(load_[k]) + terms_[2 * k + 1]) + 1e-13 * terms_[2 * k]);
      }
    }
    ranks_.largest(sizes);
    Miss miss;
    double widest = 0;
    for (std::size_t f = 0; f < width; ++f) {
      const double goal = std::max(sizes[width + f], std::numeric_limits<double>::min());
      widest = std::max(widest, goal);
      if (sizes[f] <= goal && std::isfinite(goal)) {
        for (std::size_t k = f; k < left_.size(); k += width) left_[k] = 0;
      } else {
        miss.size = std::max(miss.size, std::isfinite(goal) ? sizes[f] : goal);
        miss.excess = std::max(miss.excess, std::isfinite(goal) ? sizes[f] / goal : goal);
      }
    }
    miss.overall = miss.size / widest;
    return miss;
  }

  const Sharing& sharing_;
  Ranks ranks_;
  RankMatrix<Scalar> matrix_;
  double harmless_;
  bool has_supg_;
  double allowed_ = 0;
  SolverLog& log_;
  Rung rung_ = Rung::incomplete;
  std::optional<Preconditioner<Scalar>> preconditioner_;  ///< made when it is first needed
  std::string type_;
  std::optional<Krylov> krylov_;
  std::vector<Scalar> load_;
  std::vector<Scalar> left_;  ///< the residual
  std::vector<Scalar> change_;
  std::vector<Scalar> earlier_;
  std::vector<double> terms_;
};

}  // namespace

SparseSolver rank_solver(const SharedSpace& shared, const Problem& problem, SolverLog& log) {
  const TimeSettings& time = problem.time;
  const bool has_supg = problem.has_supg();
  const double harmless = time.is_steady       ? 0
                          : time.is_adaptive() ? 1e-3 * time.rtol
                                               : time.newton_tol;
  const std::size_t ranks = shared.space.mesh.ranks.count;
  return {[&log, ranks] {
            return fmt::format("PETSc on {} rank{}{}{}", ranks, ranks == 1 ? "" : "s",
                               log.methods.empty() ? "" : ", ", fmt::join(log.methods, ", then "));
          },
          [&shared, &log, harmless, has_supg] {
            return std::make_unique<RankLu<double>>(shared, harmless, has_supg, log);
          },
          [&shared, &log, harmless, has_supg] {
            return std::make_unique<RankLu<std::complex<double>>>(shared, harmless, has_supg, log);
          }};
}

}  // namespace stagecraft::runtime
