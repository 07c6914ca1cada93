#include "runtime/discretization/face_forms.hpp"

#include <functional>

#include "runtime/discretization/weak_forms.hpp"
#include "runtime/expression/calculus.hpp"

namespace stagecraft::runtime {
namespace {

/// Turns an expression for the inside of a cell into one for a side of the face.
using View = std::function<Expression(const Expression&)>;
using FieldValue = std::function<Expression(FieldPart)>;

Expression normal_along(std::size_t axis) {
  return Expression::variable(variables::first_normal + axis);
}

/// A coefficient may jump on the very face, so it is then taken a hair inside its own cell.
View view_from(bool neighbour, const FieldValue& field_value) {
  return [=](const Expression& e) {
    const Expression hair =
        may_jump(e) ? (neighbour ? 1e-7 : -1e-7) / Expression::variable(variables::inverse_height)
                    : 0.0;
    const std::size_t normal =
        neighbour ? variables::first_neighbour_normal : variables::first_normal;
    return substitute(e, [&](std::size_t k) {
      if (k >= variables::first_field) return field_value(variables::part_at(k));
      if (k < 3)
        return Expression::variable(neighbour ? variables::first_neighbour_position + k : k) +
               hair * Expression::variable(normal + k);
      if (const std::size_t axis = k - variables::first_normal; axis < 3)
        return Expression::variable(normal + axis);
      return Expression::variable(k == variables::zone && neighbour ? variables::neighbour_zone
                                                                    : k);
    });
  };
}

/// The two sides of a face, each with its own values and with the mean of both.
struct Sides {
  View own, other, own_at_mean, other_at_mean;

  Sides(bool has_neighbour, const FieldValue& outside) {
    const FieldValue mean = [=](FieldPart part) {
      return 0.5 * (variables::of(part) + outside(part));
    };
    own = view_from(false, variables::of);
    other = view_from(has_neighbour, outside);
    own_at_mean = view_from(false, mean);
    other_at_mean = view_from(has_neighbour, mean);
  }
};

/// sum_k n_k component(k), as one side sees it.
template <class Component>
Expression across(const Field& field, const View& view, Component component) {
  Expression sum;
  for (std::size_t k = 0; k < field.flux.size(); ++k)
    sum = sum + view(normal_along(k) * component(k));
  return sum;
}

Expression normal_flux(const Field& field, const View& view) {
  return across(field, view, [&](std::size_t k) { return field.flux[k].value; });
}

Expression normal_speed(const Field& field, std::size_t by, const View& view) {
  return across(field, view, [&](std::size_t k) {
    return derivative(field.flux[k].value, variables::index({by, 0}));
  });
}

/// The flux from upwind. Where fluxes couple the fields there is no one wind, and Rusanov's serves.
Expression numerical_flux(const Problem& problem, std::size_t f, const Sides& sides,
                          const Expression& jump) {
  const Expression own = normal_flux(problem.fields[f], sides.own);
  const Expression other = normal_flux(problem.fields[f], sides.other);
  Expression fastest;
  bool coupled = false;
  for (std::size_t i = 0; i < problem.fields.size(); ++i) {
    Expression row_sum;
    for (std::size_t j = 0; j < problem.fields.size(); ++j) {
      const Expression speed = normal_speed(problem.fields[i], j, sides.own_at_mean);
      coupled = coupled || (i != j && !speed.is(0));
      row_sum = row_sum + Expression::apply(Operation::abs, {speed});
    }
    fastest = Expression::apply(Operation::maximum, {fastest, row_sum});
  }
  if (coupled) return 0.5 * (own + other + fastest * jump);
  return Expression::apply(
      Operation::select,
      {Expression::apply(Operation::less,
                         {0.0, normal_speed(problem.fields[f], f, sides.own_at_mean)}),
       own, other});
}

/// min(sign velocity·n, 0)
Expression inflow(const Field& field, const View& view, double sign) {
  return Expression::apply(
      Operation::minimum,
      {sign * across(field, view, [&](std::size_t k) { return field.velocity[k].value; }), 0.0});
}

/// One side's part in the diffusive flux less the penalty. Its symmetric term goes into `terms`.
Expression penalized_flux(const Problem& problem, std::size_t f, const View& view,
                          std::size_t tested, double share, const Expression& jump,
                          std::vector<Term>& terms) {
  const Field& field = problem.fields[f];
  Expression conductance;
  for (std::size_t k = 0; k < field.diffusion.size(); ++k) {
    const Expression along =
        across(field, view, [&](std::size_t i) { return field.diffusion[i][k].value; });
    terms.push_back({share * along * jump, {tested, k + 1}});
    conductance = conductance + along * view(normal_along(k));
  }
  const Expression penalty =
      interior_penalty(problem.degree) * Expression::variable(variables::inverse_height);
  return share * (across(field, view, [&](std::size_t k) { return diffusive_flux(field, f, k); }) -
                  penalty * conductance * jump);
}

}  // namespace

Form face_form(const Problem& problem) {
  const std::size_t fields = problem.fields.size();
  const Sides sides(true, [=](FieldPart part) {
    return variables::of({part.field + fields, part.derivative});
  });
  std::vector<Term> terms;
  for (std::size_t f = 0; f < fields; ++f) {
    const Expression jump = variables::of({f, 0}) - variables::of({fields + f, 0});
    const Expression gain = penalized_flux(problem, f, sides.own, f, 0.5, jump, terms) +
                            penalized_flux(problem, f, sides.other, fields + f, 0.5, jump, terms) -
                            numerical_flux(problem, f, sides, jump);
    terms.push_back({gain + inflow(problem.fields[f], sides.own_at_mean, 1) * jump, {f, 0}});
    terms.push_back(
        {-gain - inflow(problem.fields[f], sides.other_at_mean, -1) * jump, {fields + f, 0}});
  }
  return Form(terms);
}

Form weak_dirichlet_form(const Problem& problem, const BoundaryCondition& condition) {
  const std::size_t f = condition.field;
  const Field& field = problem.fields[f];
  const Sides sides(false, [&](FieldPart part) {
    return part.field == f && part.derivative == 0 ? condition.value.value : variables::of(part);
  });
  const Expression jump = variables::of({f, 0}) - condition.value.value;
  std::vector<Term> terms;
  const Expression gain = penalized_flux(problem, f, sides.own, f, 1, jump, terms) +
                          normal_flux(field, std::identity{}) -
                          numerical_flux(problem, f, sides, jump);
  terms.push_back({gain + inflow(field, sides.own_at_mean, 1) * jump, {f, 0}});
  return Form(terms);
}

}  // namespace stagecraft::runtime
