#include <fmt/ranges.h>

#include <random>

#include "generator/certify/certificate.hpp"

#include "generator/certify/coupled_order.hpp"
#include "generator/certify/elementary_weights.hpp"
#include "generator/format/derivation.hpp"
#include "generator/format/layout.hpp"
#include "generator/reading/scheme_names.hpp"
#include "generator/reading/tableau_file.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(certificate)
using generator::Number;

generator::Certificate certified(const std::string& name_or_text) {
  return certify(scheme_from(name_or_text));
}

/// The scheme as a paper would print it.
std::string printed(const std::string& name, int digits) {
  const generator::Derivation d = derive(scheme_from(name), digits);
  return generator::butcher_array(
      map(d.tableau, [&](const generator::Coefficient& x) { return d.decimal(x); }), "");
}

BOOST_AUTO_TEST_CASE(trees_have_their_known_counts) {
  const std::vector<unsigned> counts{1,   1,   2,   4,    9,    20,    48,
                                     115, 286, 719, 1842, 4766, 12486, 32973};
  double factorial = 1;
  for (int n = 1; n <= 14; ++n) {
    factorial *= n;
    const generator::TreeRange range = generator::trees_of_order(n);
    BOOST_TEST(range.last - range.first == counts[static_cast<std::size_t>(n - 1)]);
    // Cayley's count of labelled trees, and the count of increasingly labelled ones.
    double labelled = 0;
    double increasing = 0;
    for (generator::TreeId id = range.first; id < range.last; ++id) {
      labelled += factorial / generator::tree(id).symmetry;
      increasing += factorial / generator::tree(id).symmetry / generator::tree(id).density;
    }
    CHECK_NEAR(labelled / std::pow(n, n - 1), 1, 1e-12);
    CHECK_NEAR(increasing * n / factorial, 1, 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(trees_confirm_order_14_of_gauss_7) {
  const generator::RungeKutta scheme = runge_kutta_from("gauss-7");
  generator::ElementaryWeights<Number> weights(scheme);
  generator::TreeId id = 0;
  while (is_zero(weights.residual(id))) ++id;
  BOOST_TEST(generator::tree_text(id) == "[τ^14]");
}

BOOST_AUTO_TEST_CASE(baselines) {
  struct Row {
    const char* name;
    int order, embedded;
    bool a_stable, l_stable;
  };
  for (const Row& row : {Row{"forward-euler", 1, 0, false, false},
                         {"backward-euler", 1, 0, true, true},
                         {"Crank-Nicolson", 2, 0, true, false},
                         {"rk4", 4, 0, false, false},
                         {"ssprk3", 3, 0, false, false},
                         {"dopri5", 5, 4, false, false},
                         {"tr-bdf2", 2, 3, true, true},
                         {"sdirk-2", 2, 0, true, true},
                         {"sdirk-3", 3, 0, true, true},
                         {"sdirk-4", 4, 3, true, true},
                         {"theta:1/2", 2, 0, true, false},
                         {"theta:0.4999999", 1, 0, false, false},
                         {"theta:0.55", 1, 0, true, false},
                         {"collocation:1/4,1", 2, 0, true, true},
                         {"collocation:1/3,1", 3, 0, true, true},
                         {"collocation:1/2-sqrt(3)/6,1/2+sqrt(3)/6", 4, 0, true, false}}) {
    const generator::Summary s = summarize(scheme_from(row.name));
    BOOST_TEST((s.order.order == row.order && s.embedded_order.value_or(0) == row.embedded &&
                s.a_stable.holds == row.a_stable && s.l_stable.holds == row.l_stable &&
                s.warnings.empty()),
               row.name);
  }
  CHECK_NEAR(to_double(runge_kutta_from("sdirk-3").tableau.A[0][0]), 0.43586652150845900, 1e-16);
  CHECK_NEAR(certified("dopri5").tableau->error.norm.value(), 3.99e-4,
             5e-7);  // as Dormand and Prince give it
}

BOOST_AUTO_TEST_CASE(negative_verdicts_have_true_witnesses) {
  const generator::Certificate rk4 = certified("rk4");
  BOOST_TEST(rk4.tableau->error.failures[0].tree == "[τ^4]");
  BOOST_TEST(rk4.tableau->error.failures[0].value == "5/24");
  for (const char* name : {"rk4", "R03", "R14", "theta:0.49"}) {
    const generator::Summary s = summarize(scheme_from(name));
    const Number y = generator::to_rational(s.a_stable.point.value().imag());
    BOOST_TEST((squared_modulus(s.linear.r.denominator, 0, 1)(y) <
                squared_modulus(s.linear.r.numerator, 0, 1)(y)),
               name);
  }
  // R = (1 - z) / (1 + z) has modulus 1 on the axis; only its pole gives it away.
  const generator::Summary mirrored = summarize(scheme_from("-1 | -1\n | -2"));
  CHECK_CONTAINS(mirrored.a_stable.witness, "pole at -1");
  CHECK_CONTAINS(certified("sdirk-4").tableau->algebraically_stable.witness, "b(2) = -1.02083");
  CHECK_CONTAINS(certified("lobatto-iiia-7").tableau->algebraically_stable.witness,
                 "M(1,1) = -0.000566893");  // -(1/42)^2
}

BOOST_AUTO_TEST_CASE(sector_angles_and_intervals) {
  CHECK_NEAR(certified("R03").a_alpha, 88.23, 0.005);  // Hairer and Wanner, table IV.9.1
  CHECK_NEAR(certified("R04").a_alpha, 83.98, 0.005);
  BOOST_TEST(certified("rk4").a_alpha == 0);
  CHECK_NEAR(certified("rk4").imaginary_interval, std::sqrt(8.0), 1e-15);
  CHECK_NEAR(certified("R30").imaginary_interval, std::sqrt(3.0), 1e-15);
  BOOST_TEST(certified("R20").imaginary_interval == 0);
  BOOST_TEST(certified("theta:1/4").real_interval == 4);
  CHECK_NEAR(certified("theta:0.55").r_infinity, -0.45 / 0.55, 1e-15);
  // T_3(1 + z/9) touches -1 and 1 on its way to -18; rounded, it overshoots there.
  BOOST_TEST(certified("0\n1/9 | 1/9\n4/9 | 2/9 2/9\n | 1/3 4/9 2/9").real_interval == 18);
  CHECK_NEAR(certified("0\n.11111111 | .11111111\n.44444444 | .22222222 .22222222\n | .33333333 "
                       ".44444444 .22222222")
                 .real_interval,
             18, 1e-5);
}

BOOST_AUTO_TEST_CASE(dispersion_and_dissipation_orders) {
  struct Row {
    const char* name;
    int dispersion, dissipation;
  };
  for (const Row& row : {Row{"forward-euler", 2, 1},
                         {"R20", 2, 3},
                         {"R30", 4, 3},
                         {"rk4", 4, 5},
                         {"R23", 6, 5},
                         {"gauss-3", 6, 0}}) {
    const generator::Certificate c = certified(row.name);
    BOOST_TEST((c.dispersion_order == row.dispersion &&
                c.dissipation_order.value_or(0) == row.dissipation),
               row.name);
  }
}

BOOST_AUTO_TEST_CASE(effective_order) {
  // Butcher's five-stage method of effective order 5.
  const generator::Certificate butcher = certified(
      "0\n1/5 | 1/5\n2/5 | 0 2/5\n1/2 | 3/16 0 5/16\n1 | 1/4 0 -5/4 2\n | 1/6 0 0 2/3 1/6");
  BOOST_TEST((butcher.summary.order.order == 4 && butcher.tableau->effective.order == 5));
  // Effective order 4 needs linear order 4 and one more of Butcher's conditions.
  for (const char* name : {"R40", "R04", "R22-nested", "R13-nested", "R23-nested", "R44-nested"}) {
    const generator::RungeKutta s = runge_kutta_from(name);
    const auto& [a, b, c, unused] = s.tableau;
    const auto squares = stagewise(s, c, c);
    const Number condition = Number(generator::fraction(1, 4)) - dot(b, squares) +
                             dot(b, stagewise(s, c, squares)) -
                             2 * dot(b, stagewise(s, c, times(a, c))) + dot(b, times(a, squares));
    BOOST_TEST(
        std::min(certified(name).tableau->effective.order, 4) == (is_zero(condition) ? 4 : 3),
        name);
  }
}

BOOST_AUTO_TEST_CASE(strong_stability) {
  BOOST_TEST(certified("crank-nicolson").tableau->ssp.coefficient == 2);
  BOOST_TEST(std::isinf(certified("backward-euler").tableau->ssp.coefficient));
  BOOST_TEST(certified("rk4").tableau->ssp.coefficient == 0);
  CHECK_NEAR(certified("tr-bdf2").tableau->ssp.coefficient, 1 + std::sqrt(2.0), 1e-11);
  BOOST_TEST(certified("0\n1/3 | 1/3\n2/3 | 1/3 1/3\n1 | 1/3 1/3 1/3\n | 1/4 1/4 1/4 1/4")
                 .tableau->ssp.coefficient == 3);
  CHECK_NEAR(certified(printed("sdirk-2", 16)).tableau->ssp.coefficient, 1 + std::sqrt(2.0), 1e-9);
  const generator::ShuOsherForm form = certified("ssprk3").tableau->ssp.form.value();
  BOOST_TEST(form.v == (std::vector{1.0, 0.0, 0.75, 1.0 / 3}), boost::test_tools::per_element());
  BOOST_TEST((form.alpha[2] == std::vector{0.0, 0.25, 0.0} &&
              form.alpha[3] == std::vector{0.0, 0.0, 2.0 / 3}));
}

BOOST_AUTO_TEST_CASE(structure_comes_from_the_entries) {
  using generator::Implicitness;
  BOOST_TEST((certified(R"({"tag": "iRK", "A": [[0, 1], [0, 0]], "b": [0.5, 0.5]})")
                  .tableau->implicitness == Implicitness::none));
  BOOST_TEST((certified("sdirk-3").tableau->implicitness == Implicitness::diagonal));
  BOOST_TEST(certified("dopri5").tableau->first_same_as_last.holds);
  BOOST_TEST(!certified("dopri5").tableau->reducible.holds);
  BOOST_TEST(certified("lobatto-iiia-8").tableau->first_same_as_last.holds);
  BOOST_TEST(!certified("lobatto-iiic-8").tableau->first_same_as_last.holds);
  CHECK_CONTAINS(certified("0\n1 | 1\n | 1 0").tableau->reducible.witness,
                 "stage 2 does not reach");
  CHECK_CONTAINS(certified("1/2 | 1/4 1/4\n1/2 | 1/3 1/6\n | 1/2 1/2").tableau->reducible.witness,
                 "stages 1 and 2");
  // Simpson's nodes out of order.
  BOOST_TEST(certified("collocation:0,1,1/2").tableau->symmetric.holds);
  BOOST_TEST(!certified("collocation:0,1,1/3").tableau->symmetric.holds);
}

BOOST_AUTO_TEST_CASE(rounded_tableaux_keep_their_verdicts) {
  for (const auto& [name, digits] : {std::pair{"gauss-2", 4},
                                     {"sdirk-3", 5},
                                     {"dopri5", 8},
                                     {"radau-iia-3", 6},
                                     {"gauss-5", 16},
                                     {"radau-iia-8", 16},
                                     {"gauss-10", 30},
                                     {"lobatto-iiia-5", 12},
                                     {"lobatto-iiic-4", 10},
                                     {"tr-bdf2", 4},
                                     {"radau-iia-8", 8},
                                     {"radau-iia-6", 6},
                                     {"radau-ia-5", 6},
                                     {"lobatto-iiic-6", 5},
                                     {"dopri5", 4}}) {
    BOOST_TEST_CONTEXT(name << " to " << digits << " digits") {
      const generator::Scheme scheme = scheme_from(printed(name, digits));
      const generator::Summary exact = summarize(scheme_from(name));
      const generator::Summary rounded = summarize(scheme);
      BOOST_TEST(rounded.order.order == exact.order.order);
      BOOST_TEST(rounded.linear.order == exact.linear.order);
      BOOST_TEST(rounded.stage_order() == exact.stage_order());
      BOOST_TEST(rounded.a_stable.holds == exact.a_stable.holds);
      BOOST_TEST(rounded.l_stable.holds == exact.l_stable.holds);
      BOOST_TEST(
          (rounded.order.residual > 0 && rounded.order.residual < std::pow(10.0, 4 - digits)));
      BOOST_TEST(
          symplecticity(std::get<generator::RungeKutta>(scheme.kind), rounded.order.tolerance)
              .holds == contains(name, "gauss"));
      BOOST_TEST(rounded.warnings.size() == 1);
    }
  }
  CHECK_CONTAINS(summarize(scheme_from("0\n1 | 1\n | 0.500001000000001 0.5")).warnings.at(0),
                 "not all digits are right");
  BOOST_TEST(summarize(scheme_from("0.502 | 0.502\n | 1")).order.order == 1);
}

BOOST_AUTO_TEST_CASE(no_number_of_digits_gives_a_false_verdict) {
  std::mt19937 random(20);
  const bool tries_all = std::getenv("STAGECRAFT_TEST_ALL_DIGITS") != nullptr;
  for (const std::string& name : generator::runge_kutta_names()) {
    const generator::Summary exact = summarize(scheme_from(name));
    for (int digits = 3; digits <= 16; ++digits) {
      if (random() % 4 != 0 && digits > 3 && !tries_all) continue;
      BOOST_TEST_CONTEXT(name << " to " << digits << " digits") {
        const generator::Summary rounded = summarize(scheme_from(printed(name, digits)));
        BOOST_TEST(rounded.order.order >= exact.order.order);
        BOOST_TEST(rounded.order.least.value_or(rounded.order.order) <= exact.order.order);
        BOOST_TEST(rounded.a_stable.holds == exact.a_stable.holds);
        BOOST_TEST(rounded.l_stable.holds == exact.l_stable.holds);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(one_wrong_entry_is_named) {
  const auto warnings = [](const std::string& text) {
    return fmt::to_string(fmt::join(summarize(scheme_from(text)).warnings, "\n"));
  };
  const std::string dopri = generator::butcher_array(
      map(runge_kutta_from("dopri5").tableau, [](const Number& x) { return to_text(x); }), "");
  const auto mistyped = [&](const std::string& right, const std::string& wrong) {
    return warnings(std::string(dopri).replace(dopri.rfind(right), right.size(), wrong));
  };
  CHECK_CONTAINS(mistyped("64448/6561", "64484/6561"),
                 "A(5,3) looks mistyped: with 64448/6561 in place of 64484/6561, the order is 5");
  CHECK_CONTAINS(mistyped("64448/6561", "64484/6561"), "row 5 of A sums to");
  CHECK_CONTAINS(mistyped("-56/15", " 56/15"), "A(4,2) looks mistyped: with -56/15");
  CHECK_CONTAINS(mistyped("125/192", "152/192"), "b(4) looks mistyped: with 125/192");
  CHECK_CONTAINS(mistyped("393/640", "339/640"), "b2(4) looks mistyped: with 393/640");
  CHECK_CONTAINS(
      warnings(R"({"A": [[], ["1/2"], [0, "1/3"], [0, 0, 1]], "b": ["1/6", "1/3", "1/3", "1/6"]})"),
      "A(3,2) looks mistyped: with 1/2");
  CHECK_CONTAINS(warnings("0\n1/2 | 1\n | 1/2 1/2"), "row 2 of A sums to 1, but c(2) is 1/2");
  BOOST_TEST(warnings(dopri).empty());
}

BOOST_AUTO_TEST_CASE(a_pair_can_have_a_lower_order_than_its_halves) {
  const auto coupled = [](const std::string& implicit_half) {
    const auto halves = generator::parse_tableau_file(
        R"({"explicit": {"A": [[], [1]], "b": [0.5, 0.5]}, "implicit": )" + implicit_half + "}",
        "pair");
    return coupled_order(halves[0], halves[1]);
  };
  BOOST_TEST(coupled(R"({"A": [[], [0.5, 0.5]], "b": [0.5, 0.5]})").order == 2);
  const generator::CoupledOrder lower = coupled(R"({"A": [[], [0, 0.5]], "b": [0, 1]})");
  BOOST_TEST(lower.order == 1);
  CHECK_CONTAINS(lower.witness, "bI·(cE) is 1, not 1/2");
}

BOOST_AUTO_TEST_SUITE_END()
