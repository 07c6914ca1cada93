#pragma once
#include <functional>
#include <string>
#include <vector>

#include "generator/schemes/scheme.hpp"

namespace stagecraft::generator {

/// A well-known scheme to compare with.
struct Baseline {
  std::string name;
  std::string label;
  std::function<Tableau<Number>()> tableau;
};

/// Only the free parameters that their authors chose are typed; the rest follows from them.
[[nodiscard]] const std::vector<Baseline>& baselines();

/// The one-stage method A = [theta], b = [1]: 0 is forward Euler, 1/2 the midpoint rule.
[[nodiscard]] Tableau<Number> theta_method(const Number& theta);

}  // namespace stagecraft::generator
