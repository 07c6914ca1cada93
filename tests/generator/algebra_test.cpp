#include "generator/algebra/complex_roots.hpp"
#include "generator/algebra/real_roots.hpp"
#include "generator/reading/entry.hpp"
#include "input/input_error.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(algebra)
using generator::fraction;
using generator::Number;
using Poly = generator::Polynomial<Number>;

generator::Entry entry(const std::string& text) {
  generator::FieldTower tower;
  return generator::read_entry(text, tower);
}

BOOST_AUTO_TEST_CASE(hidden_zeros_are_exactly_zero) {
  for (const char* text :
       {"sqrt(6) - sqrt(2)*sqrt(3)", "1/(1+sqrt(5)) - (sqrt(5)-1)/4",
        "sqrt(3+2*sqrt(2)) - 1 - sqrt(2)", "cos(pi/5) - (1+sqrt(5))/4",
        "8*cos(pi/18)**3 - 6*cos(pi/18) - sqrt(3)", "sin(pi/7)^2 + cos(pi/7)^2 - 1",
        "(2^(1/3))^3 - 2", "cbrt(-8) + 2", "tan(pi/8) + 1 - sqrt(2)", "cos(7*pi/6) + sqrt(3)/2",
        "-2^2 + 4", "2^3^2 - 512", "1.0D-3 - 1/1000", "2√3 − √12", "0.10 - 1/10"}) {
    BOOST_TEST((is_zero(entry(text).value) && !entry(text).inexact), text);
  }
}

BOOST_AUTO_TEST_CASE(four_radicals_fill_the_largest_field) {
  const generator::Entry sum = entry("(sqrt(6) + sqrt(3) + cos(pi/7)) * cbrt(7)");
  BOOST_TEST(sum.value.field()->minimal.degree() == generator::FieldTower::max_degree);
  CHECK_NEAR(to_double(sum.value),
             (std::sqrt(6) + std::sqrt(3) + std::cos(std::acos(-1) / 7)) * std::cbrt(7), 1e-14);
}

BOOST_AUTO_TEST_CASE(the_sign_survives_cancellation) {
  // A convergent of sqrt(2), above it by 1.6e-12, and a power that is within 1e-39 of an integer.
  BOOST_TEST(sign(entry("sqrt(2) - 665857/470832").value) == -1);
  const Number tiny = entry("(sqrt(2)-1)^101").value;
  CHECK_NEAR(to_double(tiny) / std::pow(std::sqrt(2.0) - 1, 101), 1, 1e-13);
}

BOOST_AUTO_TEST_CASE(numbers_print_in_their_radicals) {
  BOOST_TEST(to_text(entry("(3-2*sqrt(3))/12").value) == "1/4-sqrt(3)/6");
  BOOST_TEST(to_text(entry("sqrt(3/20)").value) == "sqrt(15)/10");
  BOOST_TEST(to_text(entry("1/(2-2^(1/3))").value) == "2/3+2^(1/3)/3+(2^(1/3))^2/6");
}

BOOST_AUTO_TEST_CASE(transcendental_entries_are_marked) {
  BOOST_TEST(entry("1/pi").inexact);
  CHECK_NEAR(to_double(entry("exp(1) + acos(0.5) + log(2)").value),
             std::exp(1) + std::acos(0.5) + std::log(2), 1e-15);
}

BOOST_AUTO_TEST_CASE(impossible_entries_are_refused) {
  for (const auto& [text, cause] : {std::pair{"9^9^9^9", "digits"},
                                    {"1e999999999999", "digits"},
                                    {"1/(sqrt(4)-2)", "division by zero"},
                                    {"sqrt(-1)", "not real"},
                                    {"gamma", "unknown name"},
                                    {"sqr(2)", "did you mean 'sqrt'"},
                                    {"1/2*phi_1_2", "exponential integrator"},
                                    {"1,5", "decimals with a point"},
                                    {"0^-1", "division by zero"}}) {
    const std::string formula = text;
    CHECK_CONTAINS(message_of<input::InputError>([&] { entry(formula); }), cause);
  }
}

BOOST_AUTO_TEST_CASE(decimals_are_correctly_rounded) {
  using generator::to_decimal;
  BOOST_TEST(to_decimal(fraction(2, 3), 5) == "0.66667");
  BOOST_TEST(to_decimal(fraction(1, 8), 2) == "0.12");
  BOOST_TEST(to_decimal(fraction(-3, 8), 2) == "-0.38");
  BOOST_TEST(to_decimal(fraction(9996, 1000), 3) == "10.0");
  BOOST_TEST(to_decimal(fraction(1, 30000000), 3) == "3.33e-8");
  BOOST_TEST(to_decimal(fraction(12345, 1), 2) == "1.2e4");
  BOOST_TEST(to_decimal(approximate(entry("sqrt(2)").value, 80), 50) ==
             "1.4142135623730950488016887242096980785696718753769");
}

BOOST_AUTO_TEST_CASE(touching_zero_is_not_a_change_of_sign) {
  const Poly touch = Poly{-1, 1} * Poly{-1, 1};
  BOOST_TEST(is_nonnegative(touch));
  const auto change = first_negative(touch * Poly{7, 0, -1});
  BOOST_REQUIRE(change);
  CHECK_NEAR(generator::to_double(change->at), std::sqrt(7.0), 1e-15);
  // A dip that no sampling would find.
  BOOST_TEST(!is_nonnegative(touch - Poly{generator::power_of_ten(-30)}));
  BOOST_TEST(first_negative(touch - Poly{generator::power_of_ten(-80)}).has_value());
}

BOOST_AUTO_TEST_CASE(routh_hurwitz_is_strict) {
  BOOST_TEST(is_hurwitz(Poly{1, 1} * Poly{5, 1, 1}));
  BOOST_TEST(!is_hurwitz(Poly{1, 1} * Poly{5, 0, 1}));
  BOOST_TEST(!is_hurwitz(Poly{10, 1} * Poly{50, -1, 1}));  // all coefficients are positive
}

BOOST_AUTO_TEST_SUITE_END()
