// All of a problem's formulas as one list, for the checks that look at each.
#pragma once
#include <optional>
#include <string>
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/expression/range.hpp"
#include "runtime/fem/assembler.hpp"

namespace stagecraft::runtime {

struct Formula {
  enum class Role { storage, transport, diffusion, source, side, point, initial };

  Placed<Expression> given;
  Role role = Role::source;
  std::size_t entry = 0;  ///< the number of its field, boundary condition or point source
};

/// Those of the equations that are not constants. The initial values are not among them.
[[nodiscard]] std::vector<Formula> formulas_of(const Problem& problem);

/// Whether all terms are linear in the fields, with coefficients that may depend on x and t.
[[nodiscard]] bool are_terms_linear(const Problem& problem);

/// Over the places where a formula is used.
[[nodiscard]] Assembler assembler_for(const Formula& formula, const Problem& problem,
                                      const Space& space);

/// The first formula that is not finite where assembly evaluates it, with the operation at fault,
/// its argument, the point and the remedy. Strong Dirichlet data are checked at their nodes.
[[nodiscard]] std::optional<Placed<std::string>> undefined_formula(const Problem& problem,
                                                                   const Space& space,
                                                                   const Instant& at);

/// Of x, y and z.
[[nodiscard]] std::array<Range, 3> bounding_box(const Problem& problem);

}  // namespace stagecraft::runtime
