#include "runtime/discretization/cell_factors.hpp"

#include "runtime/solvers/trial.hpp"

namespace stagecraft::runtime {

template <class Scalar>
bool CellFactors<Scalar>::update(Scalar gamma, const Instant& at, double allowed) {
  gamma_ = gamma;
  t_ = at.t;
  u_.assign(at.u.begin(), at.u.end());
  allowed_ = allowed;
  return (way_ == Way::iteration && prepare_iteration()) || condense();
}

template <class Scalar>
bool CellFactors<Scalar>::prepare_iteration() {
  const auto& [mass, slopes] = system_.sketches(instant());
  SparseMatrix<Scalar> sketch =
      mass.template cast<Scalar>() - gamma_ * slopes.template cast<Scalar>();
  const DirichletValues& dirichlet = system_.dirichlet();
  sketch.prune([&](int i, int j, Scalar value) {
    return i == j || (value != 0.0 && !dirichlet.has(index(i)) && !dirichlet.has(index(j)));
  });
  for (const Prescribed<>& given : dirichlet.entries())
    sketch.coeffRef(static_cast<int>(given.index), static_cast<int>(given.index)) = 1;
  solver_.note("matrix-free BiCGSTAB");
  return iteration_.prepare(std::move(sketch), system_.shifted_product(gamma_, instant()));
}

template <class Scalar>
bool CellFactors<Scalar>::condense() {
  if (way_ == Way::iteration) {
    iteration_ = {};
    way_ = Way::single;
  }
  const ShiftedCells<Scalar> matrix = system_.shifted(gamma_, instant());
  if (way_ == Way::single) {
    if (allows_single(allowed_)) {
      if (!lu_) lu_ = condensed_lu<Scalar, float>(system_.condensation());
      if (lu_->factor(matrix, allowed_)) return true;
    }
    way_ = Way::full;
    lu_.reset();
  }
  if (!lu_) lu_ = condensed_lu<Scalar, double>(system_.condensation());
  return lu_->factor(matrix, allowed_);
}

template <class Scalar>
bool CellFactors<Scalar>::solve(std::span<Scalar> r) {
  if (way_ == Way::iteration) {
    const std::vector<Prescribed<>>& entries = system_.dirichlet().entries();
    prescribed_.clear();
    for (const Prescribed<>& given : entries)
      prescribed_.push_back(std::exchange(r[given.index], 0));
    const bool is_solved = iteration_.solve(r, allowed_);
    for (std::size_t k = 0; k < entries.size(); ++k) r[entries[k].index] = prescribed_[k];
    if (is_solved) return true;
    if (!condense()) return false;
  }
  lu_->solve(r);
  return true;
}

template class CellFactors<double>;
template class CellFactors<std::complex<double>>;

}  // namespace stagecraft::runtime
