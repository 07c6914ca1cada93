#include "requests.hpp"

#include <pybind11/complex.h>

#include "input/words.hpp"

namespace stagecraft::python {
namespace {

template <class T>
constexpr const char* kind_of_value = std::is_same_v<T, bool>       ? "True or False"
                                      : std::is_integral_v<T>       ? "a whole number in range"
                                      : std::is_floating_point_v<T> ? "a number"
                                                                    : "a string";
template <class T>
constexpr const char* kind_of_value<std::optional<T>> = kind_of_value<T>;
template <class T>
constexpr const char* kind_of_value<std::vector<T>> = kind_of_value<T>;

template <>
constexpr const char* kind_of_value<std::complex<double>> = "numbers";
template <>
constexpr const char* kind_of_value<driver::ParameterRanges> = "a dict of pairs (low, high)";

template <class T>
void take(const py::dict& given, const char* key, T& member) {
  if (!given.contains(key) || given[key].is_none()) return;
  try {
    member = given[key].cast<T>();
  } catch (const py::cast_error&) {
    input::refuse("`{}` is {}; give {}", key, input::excerpt(std::string(py::repr(given[key]))),
                  kind_of_value<T>);
  }
}

void take_files(const py::dict& given, driver::ReportFiles& files) {
  take(given, "output", files.page);
  take(given, "figures", files.figures);
}

template <class Request>
void take_problem(const py::dict& given, Request& request) {
  take(given, "problem", request.problem);
  take(given, "problem_text", request.problem_text);
}

template <class Request>
void take_waves(const py::dict& given, Request& request) {
  take_problem(given, request);
  take(given, "space", request.space);
  take(given, "stabilization", request.stabilization);
  take(given, "peclet", request.peclet);
  take(given, "angle", request.angle);
}

/// Each is a key, a value in TOML, and what to call it in a message.
std::vector<runtime::Override> overrides_in(const py::dict& given) {
  return generator::map(given["overrides"].cast<std::vector<std::array<std::string, 3>>>(),
                        [](const auto& parts) {
                          return runtime::Override{parts[0], parts[1], parts[2]};
                        });
}

}  // namespace

driver::DeriveRequest derive_request(const py::dict& given) {
  driver::DeriveRequest request;
  take(given, "scheme", request.scheme);
  take(given, "format", request.format);
  take(given, "digits", request.digits);
  take(given, "explain", request.explain);
  return request;
}

driver::GenerateRequest generate_request(const py::dict& given) {
  driver::GenerateRequest request;
  take(given, "schemes", request.schemes);
  take(given, "output", request.folder);
  take(given, "lang", request.language);
  return request;
}

driver::AnalyzeRequest analyze_request(const py::dict& given) {
  driver::AnalyzeRequest request;
  take(given, "schemes", request.schemes);
  take_files(given, request.files);
  take_waves(given, request);
  take(given, "courant", request.courants);
  take(given, "xi", request.xis);
  take(given, "diffusion", request.diffusion);
  take(given, "phase_budget", request.phase_budget);
  take(given, "range", request.ranges);
  return request;
}

driver::ExplicitRequest explicit_request(const py::dict& given) {
  driver::ExplicitRequest request;
  take(given, "stages", request.stages);
  take(given, "order", request.order);
  if (py::isinstance<py::list>(given["spectrum"])) {
    take(given, "spectrum", request.eigenvalues);
  } else {
    take(given, "spectrum", request.spectrum);
  }
  take_waves(given, request.waves);
  take(given, "all_steps", request.all_steps);
  take(given, "damping", request.damping);
  take(given, "output", request.output);
  return request;
}

driver::PhaseRequest phase_request(const py::dict& given) {
  driver::PhaseRequest request;
  take(given, "solves", request.solves);
  take(given, "phase_budget", request.phase_budget);
  take_waves(given, request.waves);
  take(given, "xi", request.xi);
  take(given, "l_stable", request.l_stable);
  take(given, "damping_budget", request.damping_budget);
  take(given, "order", request.order);
  take(given, "output", request.output);
  return request;
}

driver::SolveRequest solve_request(const py::dict& given) {
  driver::SolveRequest request;
  take_problem(given, request);
  request.overrides = overrides_in(given);
  take(given, "threads", request.threads);
  take(given, "output", request.folder);
  take(given, "resume", request.resume);
  return request;
}

driver::CompareRequest compare_request(const py::dict& given) {
  driver::CompareRequest request;
  take_problem(given, request);
  request.overrides = overrides_in(given);
  take(given, "schemes", request.schemes);
  take(given, "steps", request.steps);
  take(given, "courant", request.courants);
  take(given, "critical", request.critical_shares);
  take(given, "solutions", request.solutions);
  take_files(given, request.files);
  return request;
}

std::vector<std::string> assignments_in(const py::dict& given) {
  std::vector<std::string> assignments;
  take(given, "set", assignments);
  return assignments;
}

}  // namespace stagecraft::python
