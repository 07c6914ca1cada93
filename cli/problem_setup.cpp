#include "cli/problem_setup.hpp"

#include <numbers>

#include "generator/reading/scheme_names.hpp"
#include "input/input_error.hpp"
#include "input/words.hpp"
#include "runtime/expression/translate.hpp"

namespace stagecraft::cli {

namespace {

/// Radau IIA is L-stable, so it is safe however stiff the problem is. Newton's iteration slows down
/// on long steps, so a nonlinear problem gains less from more stages.
std::string quickest_scheme(const runtime::Problem& problem) {
  if (!problem.time.is_adaptive())
    input::refuse("{}: a scheme is chosen only with tol; give that, or name one such as R33",
                  problem.time.scheme.place);
  const double tol = std::max(problem.time.rtol, problem.time.atol);
  return tol > 3e-4 ? "radau-iia-3" : tol > 3e-8 ? "radau-iia-4" : "radau-iia-6";
}

}  // namespace

double number_option(const std::string& option, const std::string& text, double low, double high) {
  const double value = input::at(option, [&] {
    return runtime::translate(text,
                              [](const std::string& name) -> runtime::Expression {
                                if (input::lower_case(name) != "pi")
                                  input::refuse(
                                      "unknown name '{}'; give a number, or a formula such as pi/4",
                                      input::excerpt(name));
                                return std::numbers::pi;
                              })
        .value();
  });
  if (!(value >= low && value <= high))
    input::refuse("{}: {} is out of range; give a value from {:g} to {:.4g}", option,
                  input::excerpt(text), low, high);
  return value;
}

std::vector<runtime::Override> parse_assignments(const std::vector<std::string>& assignments) {
  return generator::map(assignments, [](const std::string& assignment) {
    const std::string origin = "--set " + input::excerpt(assignment);
    const std::size_t sign = assignment.find('=');
    if (sign == std::string::npos)
      input::refuse("{}: there is no '='; write KEY=VALUE, as in time.end=24", origin);
    return runtime::Override{std::string(input::trim(assignment.substr(0, sign))),
                             assignment.substr(sign + 1), origin};
  });
}

generator::Scheme scheme_of(const runtime::Problem& problem, const std::string& problem_path,
                            const std::vector<runtime::Override>& overrides) {
  if (input::lower_case(problem.time.scheme.value) == "auto")
    return generator::find_scheme(quickest_scheme(problem));
  const bool overridden = std::ranges::count(overrides, "time.scheme", &runtime::Override::key) > 0;
  const std::filesystem::path folder =
      overridden ? "" : std::filesystem::path(problem_path).parent_path();
  return input::at(problem.time.scheme.place,
                   [&] { return generator::find_scheme(problem.time.scheme.value, folder); });
}

}  // namespace stagecraft::cli
