#include "runtime/io/problem_file.hpp"

#include <fmt/ranges.h>

#include <sstream>

#include "input/text_file.hpp"
#include "runtime/discretization/formulas.hpp"
#include "runtime/io/tables.hpp"

namespace stagecraft::runtime {
namespace {

std::vector<Placed<std::string>> read_fields(const Setting& fields) {
  if (!fields) return {{"u", fields.place()}};
  std::vector<Placed<std::string>> names;
  for (const Setting& name : fields.items()) names.push_back({name.text(), name.place()});
  if (names.empty() || names.size() > variables::max_fields)
    fields.refuse("there must be from 1 to {} fields, got {}", variables::max_fields, names.size());
  return names;
}

/// Steps and tolerances count by their values, whether a file or an option gave them. The scheme
/// and a mesh file are left to the caller, who knows their contents.
std::string identity_of(toml::table document, const Problem& problem,
                        const DataChecksums& checksums) {
  const TimeSettings& time = problem.time;
  const double max_dt = document["time"]["max_dt"] ? time.max_dt : 0;
  const bool has_atols = document["time"]["atol"].is_table();
  document.insert_or_assign("time", toml::table{{"start", time.start},
                                                {"dt", time.dt},
                                                {"tol", time.rtol},
                                                {"atol", time.atol},
                                                {"newton_tol", time.newton_tol},
                                                {"max_dt", max_dt}});
  toml::table& steps = *document["time"].as_table();
  if (has_atols) steps.insert_or_assign("atol", fmt::format("{}", fmt::join(time.atols, " ")));
  if (time.accuracy > 0) steps.insert("accuracy", time.accuracy);
  if (time.is_steady) steps.insert("steady", true);
  if (const Terms terms = time.explicit_terms(); time.given_explicit)
    steps.insert("explicit",
                 toml::array{terms.convection, terms.diffusion, terms.reaction, terms.source});
  toml::table sums;
  for (const auto& [name, sum] : checksums) sums.insert(name, sum);
  if (!sums.empty()) document.insert_or_assign("tables", sums);
  document["mesh"].as_table()->erase("file");
  toml::array probes;
  for (const auto& [x, place] : problem.probes) probes.push_back(toml::array{x[0], x[1], x[2]});
  document.insert_or_assign("output", toml::table{{"probes", probes}});
  for (const auto& side : problem.fluxes)
    document["output"].as_table()->insert("fluxes " + side.value, true);
  std::ostringstream text;
  text << toml::json_formatter(document);
  return text.str();
}

}  // namespace

Problem parse_problem(const std::string& text, const std::string& name,
                      const std::vector<Override>& overrides, const MeshSource& source) {
  const toml::table table = parse_document(text, name, overrides);
  const Setting document(table, name);
  document.allow({"parameters", "definitions", "mesh", "equation", "region", "initial", "exact",
                  "boundary", "point_source", "tables", "time", "output"});
  const Setting mesh = document.required("mesh", "[mesh] with box and cells below it");
  Problem problem;
  MeshViews views;
  problem.ranks = source.ranks;
  std::shared_ptr<const Mesh> viewed;
  const std::size_t dimension = open_mesh(mesh, name, source, problem, views, viewed);
  const Setting equation = document["equation"];
  equation.allow({"fields", "velocity", "flux", "diffusion", "reaction", "source", "capacity",
                  "stored", "stabilization"});

  const std::vector<Placed<std::string>> fields = read_fields(equation["fields"]);
  Scope scope(document, fields, dimension);
  for (const Placed<std::string>& field : fields) problem.fields.push_back({field.value});
  DataChecksums checksums;
  read_tables(document["tables"], name, scope, checksums);
  if (viewed) read_mesh_data(mesh["data"], *viewed, views, scope, checksums);
  read_accuracy(document, scope, problem);
  read_mesh(mesh, source, scope, problem);
  read_equation(equation, scope, problem);
  for (const Setting& region : document["region"].items()) read_region(region, scope, problem);
  settle_storage(problem);
  read_data(document, scope, problem);
  for (const Setting& boundary : document["boundary"].items())
    read_boundary(boundary, scope, problem);
  for (const Setting& entry : document["point_source"].items())
    read_point_source(entry, scope, problem);
  read_time(document.required("time", "[time] with scheme, end and dt below it"), scope, problem);
  read_output(document["output"], scope, problem);
  scope.finish();
  problem.has_linear_terms = are_terms_linear(problem);
  problem.identity = identity_of(table, problem, checksums);
  return problem;
}

Problem read_problem(const std::filesystem::path& path, const std::vector<Override>& overrides,
                     const std::optional<std::string>& text, const MeshSource& source) {
  return parse_problem(text ? *text : input::read_text_file(path), path.string(), overrides,
                       source);
}

}  // namespace stagecraft::runtime
