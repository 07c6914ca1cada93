#include "runtime/io/problem_file.hpp"

#include <algorithm>
#include <cmath>

#include <stagecraft/detail/step_grid.hpp>

#include "input/text_file.hpp"
#include "input/words.hpp"
#include "runtime/gmsh/gmsh_mesh.hpp"
#include "runtime/io/scope.hpp"

namespace stagecraft::runtime {
namespace {

/// The position of the setting's word among `choices`.
std::size_t choice(const Setting& setting, std::string_view what,
                   const std::vector<std::string>& choices) {
  const auto found = std::ranges::find(choices, setting.text());
  if (found == choices.end())
    setting.refuse("unknown {} '{}'; {}", what, input::excerpt(setting.text()),
                   input::suggest(setting.text(), choices));
  return static_cast<std::size_t>(found - choices.begin());
}

std::vector<std::string> field_names(const Problem& problem) {
  std::vector<std::string> names;
  names.reserve(problem.fields.size());
  for (const Field& field : problem.fields) names.push_back(field.name);
  return names;
}

void read_element(const Setting& element, Problem& problem) {
  if (!element) return;
  const std::string name = input::lower_case(element.text());
  if (name == "dg1" || name == "dg2")
    element.refuse("discontinuous elements are not available yet; use P1, P2, Q1 or Q2");
  const std::vector<std::string> known{"p1", "p2", "q1", "q2"};
  if (std::ranges::find(known, name) == known.end())
    (void)choice(element, "element", {"P1", "P2", "Q1", "Q2"});
  problem.shape = name[0] == 'p' ? CellShape::simplex : CellShape::cube;
  problem.degree = name[1] == '1' ? 1 : 2;
}

void read_box(const Setting& mesh, Scope& scope, Problem& problem) {
  const std::vector<Setting> ranges = mesh["box"].items();
  for (const Setting& range : ranges) {
    if (range.items().size() != 2)
      range.refuse("each axis needs its two ends, as in box = [[0, 1]] or [[0, 1], [0, 2]]");
  }
  const Setting cells = mesh.required("cells", "cells = [20, 20]");
  if (cells.items().size() != ranges.size()) {
    cells.refuse("the box has {} dimension(s), but there are {} counts; give one for each",
                 ranges.size(), cells.items().size());
  }
  double total = 1;
  for (std::size_t k = 0; k < ranges.size(); ++k) {
    const std::vector<Setting> ends = ranges[k].items();

    const BoxAxis axis{scope.number(ends[0]), scope.number(ends[1]),
                       scope.count(cells.items()[k], max_cells)};
    if (!(axis.low < axis.high))
      ranges[k].refuse("the lower end {} is not below the upper end {}; swap or part them",
                       axis.low, axis.high);
    const double width = (axis.high - axis.low) / static_cast<double>(axis.cells);
    if (width < 1e-11 * std::max(std::abs(axis.low), std::abs(axis.high)) || width < 1e-50 ||
        width > 1e50) {
      ranges[k].refuse(
          "cells of width {:g} at {:g} are beyond double precision; shift or rescale the "
          "coordinates",
          width, axis.low);
    }
    total *= static_cast<double>(axis.cells);
    problem.box.push_back(axis);
  }
  if (total > max_cells)
    cells.refuse("{:g} cells are more than the limit of {}; use fewer", total, max_cells);
  std::vector<std::string> axes{"x", "y", "z"};
  axes.resize(ranges.size());
  for (const Setting& axis : mesh["periodic"].items())
    problem.box[choice(axis, "axis", axes)].periodic = true;
}

/// A setting is shared by all fields, or is a table by field name.
Setting for_field(const Setting& setting, const Problem& problem, const std::string& name) {
  if (!setting.is_table()) return setting;
  setting.allow(field_names(problem));
  return setting[name];
}

void require_one_for_each_axis(const Setting& list, std::size_t dimension) {
  if (list.items().size() == dimension) return;
  list.refuse("the mesh has {} dimension(s), but this list has {} item(s); give one for each",
              dimension, list.items().size());
}

std::vector<Placed<Expression>> read_vector(const Setting& vector, Scope& scope,
                                            std::size_t dimension) {
  if (vector) require_one_for_each_axis(vector, dimension);
  std::vector<Placed<Expression>> components;
  for (const Setting& component : vector.items())
    components.push_back(scope.coefficient(component));
  components.resize(dimension);
  return components;
}

/// A list of rows, or one value for the diagonal.
std::vector<std::vector<Placed<Expression>>> read_tensor(const Setting& tensor, Scope& scope,
                                                         std::size_t dimension) {
  const bool by_rows = tensor && tensor.node().is_array();
  if (by_rows) require_one_for_each_axis(tensor, dimension);
  std::vector rows(dimension, std::vector<Placed<Expression>>(dimension));
  for (std::size_t i = 0; i < dimension; ++i) {
    if (by_rows) {
      rows[i] = read_vector(tensor.items()[i], scope, dimension);
    } else {
      rows[i][i] = scope.coefficient(tensor);
    }
  }
  return rows;
}

void read_equation(const Setting& equation, Scope& scope, Problem& problem) {
  if (const Setting kind = equation["stabilization"];
      kind && choice(kind, "stabilization", {"none", "least-squares", "supg"}) != 0) {
    kind.refuse("stabilization is not available in `solve` yet; use \"none\"");
  }
  for (Field& field : problem.fields) {
    const auto setting = [&](const char* key) {
      return for_field(equation[key], problem, field.name);
    };
    field.velocity = read_vector(setting("velocity"), scope, problem.dimension());
    field.flux = read_vector(setting("flux"), scope, problem.dimension());
    field.diffusion = read_tensor(setting("diffusion"), scope, problem.dimension());
    field.reaction = scope.coefficient(setting("reaction"));
    field.source = scope.coefficient(setting("source"));
  }
}

Placed<Expression> data_or_exact(const Setting& setting, Scope& scope, const Field& field) {
  if (!setting.node().is_string() || setting.text() != "exact") return scope.data(setting);
  if (!field.exact)
    setting.refuse(
        "\"exact\" needs an entry for '{}' in [exact]; add one, or write the formula here",
        field.name);
  return *field.exact;
}

void read_data(const Setting& document, Scope& scope, Problem& problem) {
  const Setting initial = document.required("initial", "[initial] with u = \"sin(pi*x)\" below it");
  initial.allow(field_names(problem));
  document["exact"].allow(field_names(problem));
  for (Field& field : problem.fields) {
    if (const Setting exact = document["exact"][field.name]) field.exact = scope.data(exact);
    field.initial = data_or_exact(initial.required(field.name, field.name + " = 0"), scope, field);
  }
}

/// The entry's one condition for a field; nothing if it is a table by field that leaves it out.
std::optional<BoundaryCondition> read_condition(const Setting& boundary, Scope& scope,
                                                const Problem& problem, std::size_t f) {
  const Field& field = problem.fields[f];
  if (const Setting robin = boundary["robin"]) {
    constexpr std::string_view example = "robin = {alpha = 2, value = 1}";
    robin.allow({"alpha", "value"});
    return BoundaryCondition{{},
                             f,
                             scope.data(robin.required("value", example)),
                             scope.data(robin.required("alpha", example))};
  }
  const Setting value =
      for_field(boundary[boundary["neumann"] ? "neumann" : "dirichlet"], problem, field.name);
  if (!value) return std::nullopt;
  if (boundary["neumann"]) return BoundaryCondition{{}, f, scope.data(value), Placed<Expression>{}};
  return BoundaryCondition{{}, f, data_or_exact(value, scope, field)};
}

void read_boundary(const Setting& boundary, Scope& scope, Problem& problem) {
  boundary.allow({"where", "field", "dirichlet", "neumann", "robin"});
  if (std::ranges::count_if(boundary.keys(), [](const std::string& key) {
        return key != "where" && key != "field";
      }) != 1) {
    boundary.refuse(
        "an entry needs exactly one of dirichlet, neumann and robin, as in dirichlet = 0");
  }
  std::vector<Placed<std::string>> where;
  for (const Setting& name : boundary.required("where", "where = \"all\"").items()) {
    where.push_back(
        {name.node().is_integer() ? std::to_string(name.node().as_integer()->get()) : name.text(),
         name.place()});
  }
  if (where.empty()) boundary["where"].refuse("the list is empty; name a boundary, or \"all\"");
  std::vector<bool> chosen(problem.fields.size(), !boundary["field"]);
  for (const Setting& name : boundary["field"].items())
    chosen[choice(name, "field", field_names(problem))] = true;
  for (std::size_t f = 0; f < chosen.size(); ++f) {
    if (const auto condition =
            chosen[f] ? read_condition(boundary, scope, problem, f) : std::nullopt) {
      problem.boundaries.emplace_back(*condition).where = where;
    }
  }
}

/// Loads the mesh if it is in a file, and gives its dimension, which the expressions must know.
std::size_t open_mesh(const Setting& mesh, const std::string& problem_path, Problem& problem) {
  mesh.allow({"box", "cells", "periodic", "file", "element"});
  if (const Setting file = mesh["file"]) {
    for (const char* key : {"box", "cells", "periodic"}) {
      if (mesh[key])
        mesh[key].refuse("the mesh is from a file, which settles this; remove '{}' or 'file'", key);
    }
    const std::filesystem::path path =
        std::filesystem::path(problem_path).parent_path() / file.text();
    problem.file_mesh =
        std::make_shared<const Mesh>(input::at(file.place(), [&] { return read_gmsh_mesh(path); }));
    return problem.dimension();
  }
  const std::size_t dimension =
      mesh.required("box", "box = [[0, 1], [0, 1]], or else file = \"mesh.msh\"").items().size();
  if (dimension < 1 || dimension > 3)
    mesh["box"].refuse("a box has 1, 2 or 3 axes, got {}", dimension);
  return dimension;
}

double read_step(const Setting& time, Scope& scope, const TimeSettings& settings) {
  if (time["dt"] && time["steps"]) time["steps"].refuse("both dt and steps are given; keep one");
  const double span = settings.end - settings.start;
  const Setting step =
      time["steps"] ? time["steps"] : time.required("dt", "dt = 0.1, or else steps = 10");
  const double dt = time["steps"] ? span / static_cast<double>(scope.count(step, detail::max_steps))
                                  : scope.number(step);
  if (!(dt > 0)) step.refuse("the step must be positive, got {}; time runs from start to end", dt);
  if (span / dt > static_cast<double>(detail::max_steps)) {
    step.refuse("this needs {:g} steps, and the limit is {}; take a larger step", span / dt,
                detail::max_steps);
  }
  if (dt < 1e-13 * std::abs(settings.start))
    step.refuse("the step is lost in rounding at t = {:g}; shift the time to start near 0",
                settings.start);
  return dt;
}

TimeSettings read_time(const Setting& time, Scope& scope) {
  for (const char* key : {"tol", "atol"}) {
    if (time[key]) time[key].refuse("adaptive steps are not available yet; give dt or steps");
  }
  time.allow({"scheme", "start", "end", "dt", "steps", "newton_tol"});
  const Setting scheme = time.required("scheme", "scheme = \"R33\"");
  const Setting end = time.required("end", "end = 1");
  TimeSettings settings{
      {scheme.text(), scheme.place()}, scope.number(time["start"]), scope.number(end)};
  if (!(settings.end > settings.start))
    end.refuse("the end {} must lie after the start {}", settings.end, settings.start);
  settings.dt = read_step(time, scope, settings);
  if (const Setting tolerance = time["newton_tol"]) {
    settings.newton_tol = scope.number(tolerance);
    if (!(settings.newton_tol > 0 && settings.newton_tol < 1))
      tolerance.refuse("this must lie between 0 and 1, got {}; try 1e-8", settings.newton_tol);
  }
  return settings;
}

void read_output(const Setting& output, Scope& scope, Problem& problem) {
  output.allow({"times", "probes"});
  const TimeSettings& time = problem.time;
  const double slack = detail::step_grid(time.start, time.end, time.dt).slack();
  std::vector<double>& times = problem.output_times;
  for (const Setting& item : output["times"].items()) {
    const double t = scope.number(item);
    if (t < time.start - slack || t > time.end + slack) {
      problem.warnings.push_back(
          fmt::format("{}: t = {:g} lies outside the run from {:g} to {:g}, and is dropped",
                      item.place(), t, time.start, time.end));
    } else if (t < time.end - slack) {
      times.push_back(t);
    }
  }
  times.push_back(time.end);
  std::ranges::sort(times);
  times.erase(std::unique(times.begin(), times.end()), times.end());
  for (const Setting& probe : output["probes"].items()) {
    const std::vector<Setting> coordinates = probe.items();
    if (coordinates.size() != problem.dimension()) {
      probe.refuse(
          "a probe needs {} coordinate(s), got {}; write a list of points, as in probes = [[0.2, "
          "0.5]]",
          problem.dimension(), coordinates.size());
    }
    Placed<Point>& point = problem.probes.emplace_back(Placed<Point>{{}, probe.place()});
    for (std::size_t k = 0; k < coordinates.size(); ++k)
      point.value[k] = scope.number(coordinates[k]);
  }
}

std::vector<Placed<std::string>> read_fields(const Setting& fields) {
  if (!fields) return {{"u", fields.place()}};
  std::vector<Placed<std::string>> names;
  for (const Setting& name : fields.items()) names.push_back({name.text(), name.place()});
  if (names.empty() || names.size() > variables::max_fields)
    fields.refuse("there must be from 1 to {} fields, got {}", variables::max_fields, names.size());
  return names;
}

}  // namespace

Problem parse_problem(const std::string& text, const std::string& name,
                      const std::vector<Override>& overrides) {
  const toml::table table = parse_document(text, name, overrides);
  const Setting document(table, name);
  document.allow({"parameters", "definitions", "mesh", "equation", "initial", "exact", "boundary",
                  "time", "output"});
  const Setting mesh = document.required("mesh", "[mesh] with box and cells below it");
  Problem problem;
  const std::size_t dimension = open_mesh(mesh, name, problem);
  const Setting equation = document["equation"];
  equation.allow(
      {"fields", "velocity", "flux", "diffusion", "reaction", "source", "stabilization"});

  const std::vector<Placed<std::string>> fields = read_fields(equation["fields"]);
  Scope scope(document, fields, dimension);
  for (const Placed<std::string>& field : fields) problem.fields.push_back({field.value});
  if (!problem.file_mesh) read_box(mesh, scope, problem);
  read_element(mesh["element"], problem);
  read_equation(equation, scope, problem);
  read_data(document, scope, problem);
  for (const Setting& boundary : document["boundary"].items())
    read_boundary(boundary, scope, problem);
  problem.time =
      read_time(document.required("time", "[time] with scheme, end and dt below it"), scope);
  read_output(document["output"], scope, problem);
  scope.finish();
  return problem;
}

Problem read_problem(const std::filesystem::path& path, const std::vector<Override>& overrides) {
  return parse_problem(input::read_text_file(path), path.string(), overrides);
}

}  // namespace stagecraft::runtime
