#include "input/words.hpp"
#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(user_programs, Sandbox)

const std::string compile =
    COMPILER " -std=c++20 -Wall -Wextra -Wconversion -pedantic -Werror -I kernels ";

std::string program(const std::string& members, const std::string& scheme = "radau_iia_3") {
  return fmt::format(R"(#include <stagecraft/schemes/{1}.hpp>
#include <stagecraft/stepper.hpp>
#include <cstdio>
using In = std::span<const double>;
using Out = std::span<double>;
struct System {{
  std::size_t size() const {{ return 1; }}
  {0}
}};
int main() {{
  System system;
  std::vector<double> u{{1}};
  stagecraft::Stepper<stagecraft::schemes::{1}, System> stepper(system);
  stepper.step(0, 0.5, u);
  std::printf("%.17g", u[0]);
}}
)",
                     members, scheme);
}

const std::string decay = "void rhs(double, In u, Out f) const { f[0] = -u[0]; }\n";

BOOST_AUTO_TEST_CASE(the_heat_example_builds_alone_and_shows_order_5) {
  const auto lines = input::split(output("stagecraft generate radau-iia-3 -o kernels >log && " +
                                         compile + "examples/heat.cpp && ./a.out"),
                                  '\n');
  const auto error = [&](std::size_t line) { return std::stod(lines.at(line).substr(8)); };
  CHECK_NEAR(std::log2(error(2) / error(3)), 5, 0.1);
}

BOOST_AUTO_TEST_CASE(size_and_rhs_are_enough_for_any_emitted_scheme) {
  // A Jordan block, with a label and a name that try to end the comment and the string.
  write(
      "2 \"x\\.json",
      R"({"label": "*/ \n#error x \\", "A": [["3/4", "-1/4"], ["1/4", "1/4"]], "b": ["1/2", "1/2"]})");
  write("singular.txt", "1/2 | 1/4 1/4\n1 | 1/2 1/2\n | 1 0\n");
  output("stagecraft generate theta:0.55 2*.json singular.txt -o kernels");
  for (const auto& [type, expected] :
       {std::pair{"theta_0_55", 0.775 / 1.275}, {"scheme_2__x_", 0.6}, {"singular", 13.0 / 22}}) {
    write("main.cpp", program(decay, type));
    CHECK_NEAR(std::stod(output(compile + "main.cpp && ./a.out")), expected, 1e-15);
  }
}

BOOST_AUTO_TEST_CASE(a_value_that_is_not_finite_is_seen_under_fast_math) {
  output("stagecraft generate dopri5 -o kernels");
  std::string text = program(
      "void rhs(double, In u, Out f) const { f[0] = -50 * std::log(u[0] / 0.2); }", "dopri5");
  const std::string step = "step(0, 0.5, u)";
  write("main.cpp",
        text.replace(text.find(step), step.size(), "integrate(0, 10, u, {.dt = 1, .rtol = 1e-6})"));
  CHECK_NEAR(std::stod(output(compile + "-O2 -ffast-math main.cpp && ./a.out")), 0.2, 1e-5);
}

BOOST_AUTO_TEST_CASE(an_older_standard_is_one_error) {
  output("stagecraft generate rk4 -o kernels");
  write("main.cpp", program(decay, "rk4"));
  const std::string errors = output(compile + "-std=c++17 main.cpp 2>&1 | grep error:");
  CHECK_CONTAINS(errors, "-std=c++20");
  BOOST_TEST(std::ranges::count(errors, '\n') == 1);
}

BOOST_AUTO_TEST_CASE(macros_named_min_and_max_do_no_harm_and_are_kept) {
  output("stagecraft generate rk4 -o kernels");
  write("main.cpp",
        "#include <array>\n#include <vector>\n#define min(a, b) 1\n#define max(a, b) 2\n" +
            program(decay, "rk4") + "\nstatic_assert(min(0, 0) + max(0, 0) == 3);\n");
  output(compile + "-fsyntax-only main.cpp");
}

BOOST_AUTO_TEST_CASE(a_wrong_signature_is_a_readable_compile_error) {
  output("stagecraft generate radau-iia-3 -o kernels");
  for (const auto& [members, message] : std::vector<std::pair<std::string, std::string>>{
           {"void rhs(int, In, Out) const {}", "the system needs"},
           {decay + "void mass(std::vector<double>&, Out) const {}", "`mass` must be"},
           {decay + "template <class S> auto factor(S) const { return 0; }", "`factor` must be"},
           {decay + "System& convection() { return *this; }", "needs a split scheme"},
           {decay + "System convection() { return *this; }", "needs a split scheme"},
           {decay + "System* convection() { return this; }", "must return a reference"},
           {decay + "void jacobian(In, Out) const {}", "`jacobian` is not used"},
           {decay + "void explicit_rhs(In, Out) const {}", "`explicit_rhs` is not used"},
           {decay + "void events(double, In, Out) const {}", "there are no events"},
           {decay + "bool linear() const { return true; }", "`linear` must be"},
           {decay + "template <class S> struct F { void operator()(std::span<S>) {} void update(S) "
                    "{} };\n"
                    "template <class S> F<S> factor(S, double, In) const { return {}; }",
            "`update`"}}) {
    write("main.cpp", program(members));
    CHECK_CONTAINS(run(compile + "-fsyntax-only main.cpp").err, message);
  }
}

BOOST_AUTO_TEST_SUITE_END()
