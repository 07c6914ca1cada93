#include "runtime/discretization/storing_system.hpp"

#include <algorithm>

#include "runtime/discretization/weak_forms.hpp"

namespace stagecraft::runtime {

StoringSystem::StoringSystem(const Problem& problem, const Setup& setup)
    : rest_(problem, setup),
      cells_(setup.space, problem.fields.size(), quadrature_degree(problem)),
      mass_(rest_.mass_matrix()) {
  const std::size_t fields = problem.fields.size();
  std::vector<Term> amounts;
  std::vector<Term> rates;
  std::vector<Term> masses;
  for (std::size_t f = 0; f < fields; ++f) {
    const std::optional<Expression> amount = amount_of(problem.fields[f], f);
    const Expression& capacity = problem.fields[f].capacity.value;
    is_stored_.push_back(amount.has_value());
    if (amount) {
      amounts.push_back({*amount, {f, 0}});
    } else {
      rates.push_back({capacity * variables::of({fields + f, 0}), {f, 0}});
      masses.push_back({capacity, {f, 0}, {f, 0}});
    }
  }
  amounts_ = Form(amounts);
  rates_ = Form(rates);
  std::ranges::copy(linearized(amounts_, fields).terms, std::back_inserter(masses));
  mass_form_ = Form(masses);
  rate_slopes_ = linearized(rates_, fields);
}

void StoringSystem::assemble(Form& form, const Instant& at, std::span<double> out) {
  std::ranges::fill(out, 0.0);
  cells_.vector(form, at, out);
  rest_.note_undefined(at.t, at.u, out);
  rest_.sharing().add(out);
}

void StoringSystem::stored(double t, std::span<const double> u, std::span<double> out) {
  assemble(amounts_, {t, u}, out);
}

void StoringSystem::mass(double t, std::span<const double> u, std::span<const double> v,
                         std::span<double> out) {
  assemble(rates_, {t, u, v}, out);
}

void StoringSystem::linearize(double t, std::span<const double> u, std::span<const double> z) {
  mass_.coeffs().setZero();
  jacobian_ = mass_;
  cells_.matrix(mass_form_, {t, u}, mass_);
  cells_.matrix(rate_slopes_, {t, u, z}, jacobian_);
  drop_infinite_entries(mass_);
  drop_infinite_entries(jacobian_);
  jacobian_.coeffs() = rest_.jacobian(t, u).coeffs() - jacobian_.coeffs();
}

}  // namespace stagecraft::runtime
