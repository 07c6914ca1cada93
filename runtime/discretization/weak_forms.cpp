#include "runtime/discretization/weak_forms.hpp"

#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {

Form mass_form(std::size_t fields) {
  std::vector<Term> products;
  for (std::size_t f = 0; f < fields; ++f) products.push_back({1.0, {f, 0}, {f, 0}});
  return Form(products);
}

Expression diffusive_flux(const Field& field, std::size_t f, std::size_t axis) {
  Expression flux;
  for (std::size_t k = 0; k < field.diffusion.size(); ++k)
    flux = flux + field.diffusion[axis][k].value * variables::of({f, k + 1});
  return flux;
}

Expression local_rate(const Field& field, std::size_t f) {
  Expression rate = field.source.value - field.reaction.value * variables::of({f, 0});
  for (std::size_t axis = 0; axis < field.velocity.size(); ++axis)
    rate = rate - field.velocity[axis].value * variables::of({f, axis + 1});
  return rate;
}

Expression convective_rate(const Field& field, std::size_t f) {
  Expression rate = local_rate(field, f);
  for (std::size_t axis = 0; axis < field.flux.size(); ++axis)
    rate = rate - space_derivative(field.flux[axis].value, axis);
  return rate;
}

std::vector<Expression> wave_velocity(const Field& field, std::size_t f) {
  std::vector<Expression> velocity;
  for (std::size_t axis = 0; axis < field.velocity.size(); ++axis)
    velocity.push_back(field.velocity[axis].value +
                       derivative(field.flux[axis].value, variables::index({f, 0})));
  return velocity;
}

Form cell_form(const std::vector<Field>& fields) {
  std::vector<Term> terms;
  for (std::size_t f = 0; f < fields.size(); ++f) {
    terms.push_back({local_rate(fields[f], f), {f, 0}});
    for (std::size_t axis = 0; axis < fields[f].flux.size(); ++axis)
      terms.push_back(
          {fields[f].flux[axis].value - diffusive_flux(fields[f], f, axis), {f, axis + 1}});
  }
  return Form(terms);
}

Form outflow_form(const std::vector<Field>& fields) {
  std::vector<Term> terms;
  for (std::size_t f = 0; f < fields.size(); ++f) {
    for (std::size_t axis = 0; axis < fields[f].flux.size(); ++axis)
      terms.push_back(
          {-fields[f].flux[axis].value * Expression::variable(variables::first_normal + axis),
           {f, 0}});
  }
  return Form(terms);
}

}  // namespace stagecraft::runtime
