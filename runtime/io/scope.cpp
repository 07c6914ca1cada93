#include "runtime/io/scope.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "input/words.hpp"

namespace stagecraft::runtime {
namespace {

constexpr std::size_t max_definition_chain = 64;

bool is_identifier(const std::string& name) {
  return !name.empty() && (name[0] < '0' || name[0] > '9') &&
         input::lower_case(name).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") ==
             std::string::npos;
}

Function gradient_along(std::size_t axis, std::size_t dimension) {
  return {1, [=](const std::vector<Expression>& of) {
            if (axis >= dimension)
              input::refuse("the mesh has {} dimension(s), so there is no grad_{}; remove it",
                            dimension, "xyz"[axis]);
            if (has_gradient(of[0]))
              input::refuse(
                  "the elements have no second derivatives; make the inner gradient a field of its "
                  "own, with a capacity of 0");
            return space_derivative(of[0], axis);
          }};
}

}  // namespace

Scope::Scope(const Setting& document, const std::vector<Placed<std::string>>& fields,
             std::size_t dimension)
    : dimension_(dimension),
      known_{{"x", Expression::variable(0)},
             {"y", Expression::variable(1)},
             {"z", Expression::variable(2)},
             {"t", Expression::variable(variables::time)},
             {"pi", std::numbers::pi}} {
  for (std::size_t axis = 0; axis < 3; ++axis)
    functions_[std::string("grad_") + "xyz"[axis]] = gradient_along(axis, dimension);
  for (std::size_t f = 0; f < fields.size(); ++f) {
    declare(fields[f].value, fields[f].place);
    known_[fields[f].value] = variables::of({f, 0});
  }
  for (const std::string table : {"parameters", "definitions"}) {
    for (const std::string& name : document[table].keys()) {
      const Setting setting = document[table][name];
      declare(name, setting.place());
      written_.emplace(name, setting);
      if (table == "parameters") parameters_.insert(name);
    }
  }
}

void Scope::declare(const std::string& name, const std::string& place) const {
  if (!is_identifier(name)) {
    input::refuse("{}: '{}' cannot be a name; use letters, digits and _, and start with a letter",
                  place, input::excerpt(name));
  }
  if (known_.contains(name) || written_.contains(name) || input::lower_case(name) == "exact") {
    input::refuse("{}: the name '{}' already has a meaning; choose another", place, name);
  }
}

void Scope::add_name(const std::string& name, const std::string& place, const Expression& meaning) {
  declare(name, place);
  known_[name] = meaning;
}

void Scope::add_function(const std::string& name, const std::string& place, Function function) {
  declare(name, place);
  const std::string lower = input::lower_case(name);
  if (is_built_in_function(lower) || !tables_.insert(lower).second)
    input::refuse("{}: there is a function '{}' already, in some letter case; choose another name",
                  place, name);
  functions_[lower] = std::move(function);
}

Expression Scope::lookup(const std::string& name) {
  if (const auto found = known_.find(name); found != known_.end()) return found->second;
  const auto written = written_.find(name);
  if (written == written_.end()) {
    const std::string lower = input::lower_case(name);
    if (lower == "pi" || lower == "x" || lower == "y" || lower == "z") return known_.at(lower);
    if (tables_.contains(lower))
      input::refuse("the table '{0}' needs its argument, as in {0}(t)", name);
    if (known_.contains(lower) || written_.contains(lower))
      input::refuse(
          "unknown name '{0}': letter case counts here, as '{0}' and '{1}' may be different "
          "things; write '{1}', or define '{0}' in [parameters]",
          input::excerpt(name), input::excerpt(lower));
    std::set<std::string> names;
    for (const auto& entry : known_) names.insert(entry.first);
    for (const auto& entry : written_) names.insert(entry.first);
    input::refuse("unknown name '{}', which is not in [parameters] or [definitions]; {}",
                  input::excerpt(name), input::suggest(name, {names.begin(), names.end()}));
  }
  if (const auto again = std::ranges::find(resolving_, name); again != resolving_.end()) {
    input::refuse("'{0}' is defined by itself ({1} -> {0}); break the circle", name,
                  fmt::join(again, resolving_.end(), " -> "));
  }
  if (resolving_.size() == max_definition_chain) {
    input::refuse("definitions refer to one another more than {} deep; merge some",
                  max_definition_chain);
  }
  resolving_.push_back(name);
  const Expression value = parameters_.contains(name) ? Expression(number(written->second))
                                                      : coefficient(written->second).value;
  resolving_.pop_back();
  return known_[name] = value;
}

Placed<Expression> Scope::coefficient(const Setting& setting) {
  if (!setting) return {0.0, setting.place()};
  const toml::node& node = setting.node();
  if (!node.is_number() && !node.is_string())
    setting.refuse("this must be one number, or a formula in quotes");
  const Expression expression = input::at(setting.place(), [&]() -> Expression {
    if (node.is_integer()) return static_cast<double>(node.as_integer()->get());
    if (node.is_floating_point()) return node.as_floating_point()->get();
    return translate(
        setting.text(), [&](const std::string& name) { return lookup(name); }, functions_);
  });
  if (expression.is_constant() && !std::isfinite(expression.value())) {
    setting.refuse(
        "the value is not finite; look for a division by zero, an overflow or a root of a negative "
        "number");
  }
  for (std::size_t axis = dimension_; axis < 3 && resolving_.empty(); ++axis) {
    if (expression.variables()[axis])
      setting.refuse("the expression uses {}, but the mesh has {} dimension(s); remove it",
                     "xyz"[axis], dimension_);
  }
  return {expression, setting.place()};
}

Placed<Expression> Scope::data(const Setting& setting) {
  Placed<Expression> result = coefficient(setting);
  if (result.value.depends_on(variables::of_fields))
    setting.refuse("this cannot use the fields; write it in x, y, z and t");
  return result;
}

Placed<Expression> Scope::condition(const Setting& setting) {
  Placed<Expression> result = coefficient(setting);
  if (result.value.depends_on(~variables::of_position))
    setting.refuse(
        "this is a condition on x, y and z alone; put any other in the formula, with ? :");
  return result;
}

double Scope::number(const Setting& setting) {
  const Expression expression = coefficient(setting).value;
  if (!expression.is_constant()) {
    setting.refuse(
        "this must be a constant; what depends on x, y, z, t or a field belongs in [definitions] "
        "or [equation]");
  }
  return expression.value();
}

std::size_t Scope::count(const Setting& setting, std::size_t largest) {
  const double value = number(setting);
  const double nearest = std::round(value);
  if (nearest < 1 || nearest > static_cast<double>(largest) ||
      std::abs(value - nearest) > 1e-12 * nearest) {
    setting.refuse("this must be a whole number from 1 to {}, got {}", largest, value);
  }
  return static_cast<std::size_t>(nearest);
}

void Scope::finish() {
  for (const auto& [name, setting] : written_) {
    if (!setting.is_override()) (void)lookup(name);
  }
  // A mistyped override would otherwise change nothing, silently.
  for (const auto& [name, setting] : written_) {
    if (known_.contains(name)) continue;
    std::vector<std::string> used;
    for (const auto& other : written_) {
      if (known_.contains(other.first)) used.push_back(other.first);
    }
    setting.refuse("nothing in the problem uses '{}', so setting it has no effect; {}", name,
                   input::suggest(name, used));
  }
}

}  // namespace stagecraft::runtime
