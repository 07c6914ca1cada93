#include "runtime/fem/form.hpp"

#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {

Form::Form(std::vector<Term> all_terms) : terms(std::move(all_terms)) {
  std::erase_if(terms, [](const Term& term) { return term.coefficient.is(0); });
  std::vector<Expression> expressions;
  expressions.reserve(terms.size());
  for (const Term& term : terms) expressions.push_back(term.coefficient);
  coefficients = Program(expressions);
}

Form linearized(const Form& form, std::size_t fields) {
  std::vector<Term> terms;
  for (const Term& term : form.terms) {
    for (std::size_t k = 0; k < 4 * fields; ++k) {
      const FieldPart trial{k / 4, k % 4};
      terms.push_back({derivative(term.coefficient, variables::index(trial)), term.test, trial});
    }
  }
  return Form(std::move(terms));
}

}  // namespace stagecraft::runtime
