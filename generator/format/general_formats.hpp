// What `derive` prints for a scheme that is not a Runge-Kutta method.
#pragma once
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "generator/format/derivation.hpp"

namespace stagecraft::generator {

/// "u[n+1] = u[n] + Δt*f(u[n]) + Δt²*g(u[n])/2", one for each stage.
[[nodiscard]] std::vector<std::string> stage_equations(const Recurrence& r);

/// What f, c, d and g stand for in them.
[[nodiscard]] std::string equation_legend(const General& general);

/// The recurrence's tables that are not zero, by the names that the exports give them.
[[nodiscard]] std::vector<std::pair<std::string, Matrix<Number>>> named_tables(const Recurrence& r);

/// Each formula of a BDF pair beside its name.
[[nodiscard]] std::vector<std::pair<std::string, std::string>> named_bdf_formulas(std::size_t n);

[[nodiscard]] std::string general_text(const Derivation& d);
/// The keys `recurrence`, `parameters`, `multistep` and `bdf`.
[[nodiscard]] nlohmann::ordered_json general_json(const Derivation& d);

}  // namespace stagecraft::generator
