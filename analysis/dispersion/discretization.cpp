#include "analysis/dispersion/discretization.hpp"

#include "runtime/fem/element.hpp"

namespace stagecraft::analysis {

std::string Discretization::name() const {
  constexpr std::array names{"exact", "P{}",     "P1-lumped", "Q{}",
                             "DG{}",  "central", "upwind",    "compact"};
  return fmt::format(fmt::runtime(names[static_cast<std::size_t>(space)]), degree);
}

std::vector<Discretization> all_spaces() {
  using enum SpaceKind;
  std::vector<Discretization> spaces;
  for (const SpaceKind kind :
       {exact, line, lumped, square, discontinuous, central, upwind, compact}) {
    const bool has_degree = kind == line || kind == square || kind == discontinuous;
    const std::size_t highest =
        has_degree ? max_degree(runtime::CellShape::cube, kind == discontinuous) : 1;
    for (std::size_t degree = 1; degree <= highest; ++degree)
      spaces.push_back({.space = kind, .degree = degree});
  }
  return spaces;
}

}  // namespace stagecraft::analysis
