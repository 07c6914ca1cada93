// Which degree, which scheme and what step.
#include "driver/analyze/analyze.hpp"
#include "generator/format/layout.hpp"

namespace stagecraft::driver {

std::vector<SpaceChoice> rank_spaces(const WaveSettings& settings,
                                     const std::vector<Finding>& findings) {
  std::vector<SpaceChoice> choices;
  for (const analysis::Discretization& space : settings.spaces) {
    analysis::WaveGoal goal{settings.phase_budget.value()};
    if (settings.regime.peclet) goal.peclet = *settings.regime.peclet / settings.xis[0];
    const double shortest = shortest_wave(analysis::SpatialOperator(space), goal);
    for (const Finding& finding : findings)
      choices.push_back({space.name(), finding.scheme.name,
                         advise_mesh({finding.method, space}, goal, shortest)});
  }
  std::ranges::stable_sort(choices, {}, [](const SpaceChoice& c) { return c.advice.cost; });
  return choices;
}

analysis::TextRows choice_rows(const std::vector<SpaceChoice>& choices) {
  analysis::TextRows rows{{"space", "scheme", "ξ", "Courant number", "unknowns a wave",
                           "steps a period", "cost", "height error", "limited by"}};
  for (const auto& [space, scheme, a] : choices) {
    const auto shown = [is_possible = a.courant > 0](double value, int digits) {
      return is_possible ? number_text(value, digits) : "-";
    };
    rows.push_back({space, generator::comment_text(scheme), shown(a.xi, 4),
                    a.courant > 0 ? number_text(a.courant, 4) : "none", shown(a.unknowns, 3),
                    shown(a.steps, 3), shown(a.cost, 4), shown(a.height_error, 2),
                    a.limited_by == analysis::StepLimit::stability ? "stability" : "phase error"});
  }
  return rows;
}

Json as_json(const SpaceChoice& choice) {
  const analysis::MeshAdvice& a = choice.advice;
  return {{"space", choice.space},
          {"scheme", choice.scheme},
          {"xi", a.xi},
          {"courant", json_number(a.courant)},
          {"unknowns_per_wave", json_number(a.unknowns)},
          {"steps_per_period", json_number(a.steps)},
          {"cost", json_number(a.cost)},
          {"height_error", json_number(a.height_error)},
          {"limited_by", a.limited_by == analysis::StepLimit::stability ? "stability" : "phase"}};
}

}  // namespace stagecraft::driver
