#include "runtime/output/json.hpp"

#include <cmath>

namespace stagecraft::runtime {

std::string json_text(const Json& document) {
  return document.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

Json json_number(std::optional<double> value) {
  if (!value || std::isnan(*value)) return nullptr;
  if (std::isinf(*value)) return *value > 0 ? "inf" : "-inf";
  return *value + 0.0;  // no negative zero
}

Json summary_json(const std::string& scheme, const Results& results,
                  const std::vector<std::string>& warnings) {
  Json summary{{"scheme", scheme},
               {"unknowns", results.unknowns.value_or(results.solution.size())}};
  for (const auto& [name, count] : work_counts) summary[name] = results.statistics.*count;
  summary["solver"] = results.solver;
  summary["seconds"] = {{"assembly", results.assembly_seconds},
                        {"stepping", results.stepping_seconds}};
  summary["outputs"] = Json::array();
  for (const Output& output : results.outputs) {
    Json fields;
    for (const FieldSummary& f : output.fields) {
      fields[f.name] = {{"min", f.min},
                        {"max", f.max},
                        {"integral", f.integral},
                        {"error_max", json_number(f.error_max)},
                        {"error_sampled", json_number(f.error_sampled)},
                        {"error_l2", json_number(f.error_l2)},
                        {"probes", f.probes}};
      for (const auto& [side, inflow] : f.fluxes) fields[f.name]["fluxes"][side] = inflow;
    }
    summary["outputs"].push_back({{"t", output.t}, {"fields", fields}});
  }
  summary["goal"] = nullptr;
  if (const auto& goal = results.goal) {
    Json steps = Json::array();
    for (const GoalError::Step& s : goal->steps)
      steps.push_back({{"t", s.t}, {"dt", s.dt}, {"error", s.share}, {"bound", s.bound}});
    summary["goal"] = {{"value", goal->value},
                       {"error", goal->estimate},
                       {"bound", goal->bound},
                       {"steps", steps}};
  }
  summary["steady"] = results.is_steady;
  summary["balance"] = nullptr;
  for (const FieldBalance& b : results.balance) {
    summary["balance"][b.name] = {{"since", b.since},
                                  {"change", json_number(b.change)},
                                  {"sides", json_number(b.sides)},
                                  {"sources", json_number(b.sources)},
                                  {"rest", json_number(b.rest)}};
  }
  summary["periodic_links"] = Json::array();
  for (const PeriodicLink& link : results.links)
    summary["periodic_links"].push_back({{"from", link.from}, {"to", link.to}});
  summary["warnings"] = warnings;
  if (results.solver_iterations) summary["solver_iterations"] = *results.solver_iterations;
  if (const auto& traffic = results.traffic) {
    summary["ranks"] = {{"count", traffic->ranks},
                        {"reductions_per_step", traffic->reductions_per_step},
                        {"messages_per_step", traffic->messages_per_step},
                        {"bytes_per_step", traffic->bytes_per_step},
                        {"peak_memory", traffic->peak_memory}};
  }
  return summary;
}

}  // namespace stagecraft::runtime
