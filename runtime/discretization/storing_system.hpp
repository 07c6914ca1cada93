#pragma once
#include <memory>
#include <span>
#include <vector>

#include "runtime/discretization/discrete_system.hpp"

namespace stagecraft::runtime {

/// The discretization of a problem with a `stored`, or with a capacity that depends on t or on the
/// fields. To the stepper it is a system with a varying mass.
class StoringSystem {
 public:
  StoringSystem(const Problem& problem, const Setup& setup);

  [[nodiscard]] std::size_t size() const { return rest_.size(); }
  [[nodiscard]] detail::Hints hints() const { return rest_.hints(); }
  [[nodiscard]] bool is_stored(std::size_t k) const { return is_stored_[k % is_stored_.size()]; }

  void rhs(double t, std::span<const double> u, std::span<double> f) { rest_.rhs(t, u, f); }
  const std::vector<Prescribed<>>& prescribed(double t) { return rest_.prescribed(t); }

  // Each gives the rows of its own form.
  void stored(double t, std::span<const double> u, std::span<double> out);
  void mass(double t, std::span<const double> u, std::span<const double> v, std::span<double> out);

  /// With the rates z.
  void linearize(double t, std::span<const double> u, std::span<const double> z);
  void linearized_mass(std::span<const double> v, std::span<double> out) const {
    as_mutable_vector(out).noalias() = mass_ * as_vector(v);
    rest_.sharing().add(out);
  }

  template <class Scalar>
  auto factor(Scalar gamma, double /*t*/, std::span<const double> /*u*/) {
    auto lu = rest_.solver().make<Scalar>();
    rest_.factor_shifted(mass_, jacobian_, gamma, *lu);
    return [lu = std::move(lu)](std::span<Scalar> r) { lu->solve(r); };
  }

 private:
  void assemble(Form& form, const Instant& at, std::span<double> out);

  DiscreteSystem rest_;
  Assembler cells_;
  std::vector<bool> is_stored_;  ///< by field
  Form amounts_;
  Form rates_;  ///< capacity z
  Form mass_form_;
  Form rate_slopes_;
  SparseMatrix<> mass_;
  SparseMatrix<> jacobian_;
};

}  // namespace stagecraft::runtime
