#pragma once
#include <functional>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include <stagecraft/detail/control/interval.hpp>
#include <stagecraft/detail/system/extensions.hpp>

#include "runtime/discretization/boundaries.hpp"
#include "runtime/discretization/stabilizer.hpp"
#include "runtime/solvers/matrix_product.hpp"
#include "runtime/solvers/pool.hpp"

namespace stagecraft::runtime {

struct SystemNotes {
  /// Where f was last found not to be finite; u is empty if it was not.
  double undefined_t = 0;
  std::vector<double> undefined_u;
  /// [f * fields + g]: by how much an error in g, that changes from node to node, moves f.
  std::vector<double> couplings;
};

/// What the systems of one run share. It must outlive them.
struct Setup {
  const Space& space;
  DirichletValues& dirichlet;
  SparseSolver solver;
  std::size_t threads = 1;
  /// What the systems find out for those who watch the run. It may be null.
  SystemNotes* notes = nullptr;
};

class CellSystem;
template <class Scalar>
class CellFactors;

/// A problem's finite element discretization M u' = f(t, u), as a system for the stepper. SUPG is
/// part of M and f; least squares is not, as it belongs to the step.
class DiscreteSystem {
 public:
  template <class Scalar>
  class Factors {
   public:
    explicit Factors(DiscreteSystem& system);
    void update(Scalar gamma, double t, std::span<const double> u);
    void operator()(std::span<Scalar> r);

   private:
    void factor_sparse(Scalar gamma, const Instant& at);

    DiscreteSystem* system_;
    std::shared_ptr<CellFactors<Scalar>> by_cells_;  ///< null once they have failed
    std::unique_ptr<SparseLu<Scalar>> lu_;
  };

  /// Within Newton's iteration, an iterative solver may stop early.
  enum class Solves { within_newton, exact };

  /// `condition` is that of the basis in which the stages are decoupled.
  DiscreteSystem(const Problem& problem, const Setup& setup, Solves solves = Solves::within_newton,
                 double condition = 1);

  bool linear = false;
  bool inexact = false;
  static constexpr bool concurrent = true;
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] detail::Hints hints() const {
    return {.is_distributed = spread_.has_value(),
            .fields = fields_,
            .threads = threads_,
            .real_arithmetic = real_arithmetic_,
            .is_verified = true,
            .has_constraints = has_constraints_,
            .entry_name = &entry_name_,
            .spread = spread_ ? &*spread_ : nullptr};
  }
  bool begin_step(const detail::Interval<double>& step, std::span<const double> u);
  void rhs(double t, std::span<const double> u, std::span<double> f);
  void mass(std::span<const double> v, std::span<double> out) const;
  const std::vector<Prescribed<>>& prescribed(double t);

  template <class Scalar>
  Factors<Scalar> factor(Scalar gamma, double t, std::span<const double> u) {
    Factors<Scalar> factors(*this);
    factors.update(gamma, t, u);
    return factors;
  }

  // For solvers that couple the stages. All matrices have the same pattern. Those of cubes of high
  // degree are large, and assembled only when they are asked for.
  [[nodiscard]] const SparseMatrix<>& mass_matrix() const;
  const SparseMatrix<>& jacobian(double t, std::span<const double> u);
  /// M and J, or sparser matrices whose entries are of their size.
  std::pair<const SparseMatrix<>&, const SparseMatrix<>&> likenesses(double t,
                                                                     std::span<const double> u);
  /// Null without least squares.
  [[nodiscard]] Stabilizer* least_squares() { return has_supg() ? nullptr : stabilizer_.get(); }
  [[nodiscard]] const detail::Interval<double>& step() const { return step_; }
  /// Counts the calls of begin_step.
  [[nodiscard]] std::size_t step_serial() const { return step_serial_; }
  /// On ranks, each matrix is the sum of theirs, and vectors are the same in all copies.
  [[nodiscard]] const Sharing& sharing() const { return sharing_; }
  [[nodiscard]] const SparseSolver& solver() const { return solver_; }
  /// Makes the prescribed unknowns' rows and columns those of the identity, then factors. The
  /// pattern is symmetric. The matrix may have several stages side by side for each unknown.
  template <class Scalar>
  void constrain_and_factor(SparseMatrix<Scalar>& matrix, SparseLu<Scalar>& lu) const;

  /// Factors mass - gamma slopes, with the prescribed unknowns constrained.
  template <class Scalar>
  void factor_shifted(const SparseMatrix<>& mass, const SparseMatrix<>& slopes, Scalar gamma,
                      SparseLu<Scalar>& lu);

  /// If an entry of `values` is not finite, it notes the point.
  void note_undefined(double t, std::span<const double> u, std::span<const double> values) const;

  /// Adds the partial derivative of f by t.
  void add_time_derivative(double t, std::span<const double> u, std::span<double> out);
  /// Then integrals over the outer sides change nothing.
  [[nodiscard]] bool all_sides_are_prescribed() const { return all_prescribed_; }

 private:
  /// One integral of f: over the cells, or over the sides that have one natural condition.
  struct Part {
    Assembler assembler;
    Form residual;
    Form derivative;
    std::optional<Form> rate = {};  ///< made when it is first needed
  };

  void assemble_residual(double t, std::span<const double> u, std::span<double> f);
  void assemble_jacobian(double t, std::span<const double> u);
  void add_part(Assembler assembler, const Form& residual);
  void add_boundaries(const Problem& problem, const Space& space);
  void add_cell_system(const Problem& problem, const Setup& setup);
  void assemble_mass(Assembler& cells, Form& products) const;
  void assemble_matrices(const Problem& problem);
  void note_couplings(const SparseMatrix<>& mass, const SparseMatrix<>& slopes) const;
  [[nodiscard]] double allowed_residual(bool is_of_mass) const;
  [[nodiscard]] bool has_supg() const { return galerkin_mass_.size() > 0; }

  const Space& space_;
  std::size_t fields_;
  std::size_t size_;
  const Sharing& sharing_;
  std::optional<detail::Spread> spread_;
  SparseSolver solver_;
  Solves solves_;
  DirichletValues& dirichlet_;
  SystemNotes* notes_;
  double span_;  ///< of the run
  std::function<std::string(std::size_t)> entry_name_;
  bool has_constraints_ = false;
  bool has_varying_mass_;  ///< which StoringSystem adds
  bool weak_dirichlet_;
  bool all_prescribed_ = false;
  bool real_arithmetic_;
  std::size_t threads_;     ///< one on a short line, whose solves take less than a thread's waking
  bool iterates_;           ///< on cubes of high degree
  double linear_residual_;  ///< what the tolerances allow a solve that nothing corrects
  std::mutex jacobian_mutex_;
  mutable std::mutex mass_mutex_;
  std::shared_ptr<CellSystem> by_cells_;   ///< or null
  mutable std::optional<Part> mass_part_;  ///< until its matrix is assembled
  std::vector<Part> parts_;
  std::unique_ptr<Stabilizer> stabilizer_;
  mutable SparseMatrix<> mass_;
  Eigen::ArrayXd galerkin_mass_;  ///< its entries without SUPG's
  SparseMatrix<> jacobian_;
  SparseMatrix<> linear_part_;  ///< Galerkin's Jacobian of a linear problem, where SUPG adds to it
  std::tuple<Pool<SparseMatrix<>>, Pool<SparseMatrix<std::complex<double>>>> shifted_;
  MatrixProduct times_mass_;
  MatrixProduct times_jacobian_;  ///< of a linear problem, without SUPG
  // All stages of a linear step start from one value, and share its product.
  std::vector<double> multiplied_;
  std::vector<double> product_;
  double jacobian_t_ = 0;
  std::vector<double> jacobian_u_;  ///< where it was taken; all shifts ask for the same point
  std::vector<double> zero_;
  std::vector<double> steady_load_;  ///< f(t, 0) of a linear problem, if t does not matter
  detail::Interval<double> step_;
  std::size_t step_serial_ = 0;
};

}  // namespace stagecraft::runtime
