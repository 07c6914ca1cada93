#include <numbers>

#include "input/input_error.hpp"
#include "runtime/expression/calculus.hpp"
#include "runtime/expression/program.hpp"
#include "runtime/expression/translate.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(expressions)
using runtime::Expression;

Expression parsed(const std::string& text) {
  return runtime::translate(
      text, [](const std::string& name) { return Expression::variable(name == "x" ? 0 : 1); });
}

double at(const Expression& e, double x) {
  runtime::Program program({e});
  if (program.reads(0)) program.input(0)[0] = x;
  program.run(1);
  return *program.output(0);
}

BOOST_AUTO_TEST_CASE(precedence) {
  for (const auto& [text, value] : {std::pair{"-x^2", -9.0},
                                    {"2^x^2", 512},
                                    {"x**-1*6", 2},
                                    {"1-x-1", -3},
                                    {"12/x/2", 2},
                                    {"2*-x", -6},
                                    {"x > 2 && x <= 3 ? 1 : x < 0 ? 2 : 3", 1},
                                    {"!(x == 3) || x != 3", 0},
                                    {"1.5e1 + .5 + 1D-1*0", 15.5},
                                    {"min(x, 2) + MAX(x, 2)", 5},
                                    {"mod(-x, 2) + ceil(x/2) + floor(x/2)", 4},
                                    {"2 × x − 1", 5}}) {
    BOOST_TEST(at(parsed(text), 3) == value, text);
  }
}

BOOST_AUTO_TEST_CASE(derivatives_match_differences) {
  for (const char* text : {"x*x/(1+x)",   "x^2.5",           "2^x",
                           "x^x",         "sqrt(x)",         "exp(-x)",
                           "log(x)",      "log10(x)",        "sin(x)*cos(2*x)",
                           "tan(x)",      "asin(x)",         "acos(x)",
                           "atan(x)",     "atan2(x, 1-x)",   "sinh(x)",
                           "cosh(x)",     "tanh(x)",         "erf(x)",
                           "erfc(x)",     "abs(-x)",         "min(x, x^2)",
                           "max(x, x^2)", "x < 1 ? x^3 : 0", "sqrt(max(x - 1, 0))"}) {
    const Expression e = parsed(text);
    BOOST_TEST_CONTEXT(text) {
      CHECK_NEAR(at(derivative(e, 0), 0.4), (at(e, 0.4 + 1e-6) - at(e, 0.4 - 1e-6)) / 2e-6, 1e-8);
    }
  }
}

BOOST_AUTO_TEST_CASE(linearity_is_read_from_the_structure) {
  const auto affine = [](const char* text) {
    return is_affine(parsed(text), runtime::VariableSet().set(1));
  };
  for (const char* text : {"sin(x)*u + x", "u/x", "x > 0 ? u : -u", "u^1"})
    BOOST_TEST(affine(text), text);
  for (const char* text : {"u*u", "1/u", "u > 0 ? 1 : 0", "abs(u)", "floor(u)", "max(u, 0)"})
    BOOST_TEST(!affine(text), text);
}

BOOST_AUTO_TEST_CASE(an_undefined_value_is_never_hidden_unless_its_branch_is_not_taken) {
  for (const char* text :
       {"sqrt(x) > 1 ? 1 : 0", "max(0, sqrt(x))", "min(0, sqrt(x))", "sign(sqrt(x))"})
    BOOST_TEST(std::isnan(at(parsed(text), -1)), text);
  BOOST_TEST(at(parsed("x > 0 && sqrt(x) > 1 ? log(x) : 5"), -1) == 5);
}

BOOST_AUTO_TEST_CASE(broken_expressions_name_the_column_and_the_cause) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"1,5", "column 2"},
           {"2 x", "operator"},
           {"sin(x", "not closed"},
           {"x)", "closes nothing"},
           {"x +", "ends too soon"},
           {"", "empty"},
           {"2×10−3", "as in 2e-3"},
           {"(1.5 · 103)", "as in 2e-3"},
           {"2×10⁻³", "power with '^'"},
           {"x = 1 ? 1 : 0", "compare with '=='"},
           {"0 < x < 1", "do not chain"},
           {"sine(x)", "did you mean 'sin"},
           {"sin(1,5)", "takes 1 argument"},
           {"x ? 1", "no ':'"},
           {"1e999", "range"},
           {std::string(100000, '('), "nested"},
           {std::string(100000, '-') + "x", "nested"}}) {
    const std::string formula = text;
    CHECK_CONTAINS(message_of<input::InputError>([&] { parsed(formula); }), message);
  }
}

BOOST_AUTO_TEST_SUITE_END()
