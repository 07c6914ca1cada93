#include <fmt/ranges.h>

#include "generator/format/derivation.hpp"
#include "generator/reading/entry.hpp"
#include "generator/schemes/collocation.hpp"
#include "input/words.hpp"
#include "runtime/expression/translate.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(pade)
using generator::Coefficient;
using generator::Number;

Number factorial(std::size_t n) {
  return generator::Rational(cln::factorial(static_cast<unsigned>(n)));
}

std::string joined(const std::vector<Number>& numbers) {
  return fmt::to_string(
      fmt::join(generator::map(numbers, [](const Number& x) { return to_text(x); }), " "));
}

/// The entries equal `expected`, which is formulas parted by blanks, times `factor`.
void check_equal(const std::vector<Coefficient>& entries, const std::string& expected,
                 const std::string& factor = "1") {
  const std::vector<std::string> texts = input::split(expected, ' ');
  BOOST_REQUIRE(entries.size() == texts.size());
  for (std::size_t k = 0; k < texts.size(); ++k) {
    generator::FieldTower tower;
    const std::string difference = fmt::format("{} - ({})*{}", entries[k].exact, texts[k], factor);
    BOOST_TEST(is_zero(generator::read_entry(difference, tower).value), difference);
  }
}

BOOST_AUTO_TEST_CASE(the_matching_conditions_give_the_closed_form) {
  for (std::size_t n = 0; n <= 12; ++n) {
    for (std::size_t m = 0; m <= 12; ++m) {
      const auto closed = [&](std::size_t degree, int sign) {
        return stretched(generator::Polynomial<Number>(generator::map(
                             generator::index_range(0, degree + 1),
                             [&](std::size_t k) {
                               return factorial(n + m - k) * factorial(degree) /
                                      (factorial(n + m) * factorial(k) * factorial(degree - k));
                             })),
                         Number(sign));
      };
      const generator::RationalFunction r = generator::pade(n, m);
      BOOST_TEST((r.numerator == closed(n, 1) && r.denominator == closed(m, -1)),
                 "R(" << n << "," << m << ")");
    }
  }
}

BOOST_AUTO_TEST_CASE(nested_factors) {
  struct Row {
    std::size_t n, m;
    const char* p;
    const char* q;
  };
  for (const Row& row : {Row{3, 0, "1 1/2 1/3", ""},
                         {1, 2, "1/3", "2/3 1/4"},
                         {2, 2, "1/2 1/6", "1/2 1/6"},
                         {1, 3, "1/4", "3/4 1/3 1/6"},
                         {2, 3, "2/5 1/8", "3/5 1/4 1/9"},
                         {3, 3, "1/2 1/5 1/12", "1/2 1/5 1/12"},
                         {4, 4, "1/2 3/14 1/9 1/20", "1/2 3/14 1/9 1/20"}}) {
    const generator::NestedFactors factors =
        generator::nested_factors(generator::pade(row.n, row.m));
    BOOST_TEST(joined(factors.p) == row.p);
    BOOST_TEST(joined(factors.q) == row.q);
  }
}

BOOST_AUTO_TEST_CASE(increment_matrices) {
  struct Row {
    const char* scheme;
    const char* a;
    const char* factor;
    const char* f;
  };
  for (const Row& row :
       {Row{"R22-nested", "2 -1 1 1", "1/6", "1/3 1/6"},
        {"R33-nested", "3/10 -1/5 0 7/60 7/60 -1/12 1/12 1/12 1/12", "1", "3/10 7/60 1/12"},
        {"R12-nested", "5/12 -1/4 1/4 1/4", "1", "5/12 1/4"},
        {"R23-nested", "7/20 -1/4 0 5/36 5/36 -1/9 1/9 1/9 1/9", "1", "7/20 5/36 1/9"},
        {"R12", "1/3 -1/12 2/3 1/3", "1", "1/3 2/3"},
        {"R22", "7 -1 13 5", "1/24", "1/2 1/2"},
        {"R33", "49-13√5 24-12√5 √5-1 26√5 12√5 -2√5 61-13√5 36 11+√5", "1/120",
         "(5-√5)/10 √5/5 (5-√5)/10"}}) {
    const generator::Increment increment = derive(scheme_from(row.scheme), 20).increment.value();
    std::vector<Coefficient> entries;
    for (const auto& line : increment.A) entries.insert(entries.end(), line.begin(), line.end());
    check_equal(entries, row.a, row.factor);
    check_equal(increment.F, row.f);
  }
  for (const char* name : {"gauss-2", "R30", "lobatto-iiib-3", "dopri5"})
    BOOST_TEST(!derive(scheme_from(name), 5).increment, name);
}

BOOST_AUTO_TEST_CASE(every_form_has_its_approximant_stability_and_order) {
  for (std::size_t k = 1; k < std::size_t{2} * 13 * 13; ++k) {
    const std::size_t n = k / 2 / 13;
    const std::size_t m = k / 2 % 13;
    const bool a_stable = n <= m && m <= n + 2;
    const bool nested = k % 2 == 1;
    if (n + m == 0 || (!nested && !a_stable)) continue;
    BOOST_TEST_CONTEXT("R(" << n << "," << m << "), nested: " << nested) {
      const generator::Summary s = summarize(generator::pade_scheme(n, m, nested));
      const generator::RationalFunction r = generator::pade(n, m);
      BOOST_TEST((s.linear.r.numerator == r.numerator && s.linear.r.denominator == r.denominator));
      BOOST_TEST(s.linear.order == static_cast<int>(n + m));
      BOOST_TEST(s.a_stable.holds == a_stable);
      BOOST_TEST(s.l_stable.holds == (a_stable && n < m));
      const bool third_order =
          std::min(n, m) * std::max(n, m) == (n + m == 4 ? 3 : 12) && (n + m == 4 || n + m == 7);
      if (!nested) BOOST_TEST(s.order.order == static_cast<int>(n + m));
      if (nested && n <= 4 && m <= 4)
        BOOST_TEST(s.order.order == (n + m == 1 ? 1 : 2 + third_order));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_family_table_holds_to_twelve_stages) {
  struct Row {
    const char* prefix;
    int order, stage_order, n, m;
    bool algebraic, symplectic, symmetric, stiff;
  };
  for (const Row& row : {Row{"gauss", 0, 0, 0, 0, true, true, true, false},
                         {"radau-ia", 1, 1, 1, 0, true, false, false, false},
                         {"radau-iia", 1, 0, 1, 0, true, false, false, true},
                         {"lobatto-iiia", 2, 0, 1, 1, false, false, true, true},
                         {"lobatto-iiib", 2, 2, 1, 1, false, false, true, false},
                         {"lobatto-iiic", 2, 1, 2, 0, true, false, false, true}}) {
    for (int s = row.order == 2 ? 2 : 1; s <= 12; ++s) {
      BOOST_TEST_CONTEXT(row.prefix << "-" << s) {
        const generator::Scheme scheme = scheme_from(fmt::format("{}-{}", row.prefix, s));
        const generator::Summary summary = summarize(scheme);
        const auto r = generator::pade(static_cast<std::size_t>(s - row.n),
                                       static_cast<std::size_t>(s - row.m));
        BOOST_TEST(summary.order.order == 2 * s - row.order);
        BOOST_TEST(summary.stage_order() == s - row.stage_order);
        BOOST_TEST((summary.linear.r.numerator == r.numerator &&
                    summary.linear.r.denominator == r.denominator));
        const auto& method = std::get<generator::RungeKutta>(scheme.kind);
        BOOST_TEST(algebraic_stability(method, 0).holds == row.algebraic);
        BOOST_TEST(symplecticity(method, 0).holds == row.symplectic);
        BOOST_TEST(symmetry(method, 0).holds == row.symmetric);
        if (s > 1) BOOST_TEST(stiff_accuracy(method, 0).holds == row.stiff);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(nodes_without_short_radicals_match_their_long_ones) {
  const generator::Derivation d = derive(scheme_from("gauss-5"), 300);
  generator::FieldTower tower;
  const auto digits = [&](const char* text) {
    return d.decimal(d.coefficient(generator::read_entry(text, tower).value));
  };
  BOOST_TEST(d.decimal(d.tableau.c[0]) == digits("1/2 - sqrt(5+2*sqrt(10/7))/6"));
  BOOST_TEST(d.decimal(d.tableau.b[0]) == digits("(322-13*sqrt(70))/1800"));
  BOOST_TEST(d.decimal(d.tableau.A[1][1]) == digits("(322+13*sqrt(70))/3600"));
  BOOST_TEST(d.tableau.b[2].exact == "64/225");
}

BOOST_AUTO_TEST_CASE(entries_in_the_nodes_evaluate_to_their_values) {
  for (const char* name : {"gauss-4", "radau-ia-4", "radau-iia-5", "lobatto-iiia-6",
                           "lobatto-iiib-6", "lobatto-iiic-6"}) {
    const generator::Derivation d = derive(scheme_from(name), 30);
    const auto check = [&](const Coefficient& x) {
      const auto node = [&](const std::string& c) {
        return runtime::Expression(
            generator::to_double(d.tableau.c.at(std::stoul(c.substr(1)) - 1).value));
      };
      CHECK_NEAR(runtime::translate(x.exact, node).value(), generator::to_double(x.value), 1e-9);
      return 0;
    };
    (void)map(d.tableau, check);
    if (d.increment) (void)generator::map_entries(d.increment->A, check);
    for (std::size_t k = 0; k < d.scheme.stages(); ++k) {
      BOOST_TEST((d.nodes->roots[k].low <= d.tableau.c[k].value &&
                  d.tableau.c[k].value <= d.nodes->roots[k].high));
    }
  }
}

BOOST_AUTO_TEST_CASE(fifty_stages_integrate_degree_99_to_a_hundred_digits) {
  const generator::Derivation d = derive(scheme_from("gauss-50"), 100);
  BOOST_TEST((d.summary.order.order == 100 && d.summary.a_stable.holds));
  generator::BigFloat integral = 0;
  generator::BigFloat partial = 0;
  for (std::size_t j = 0; j < 50; ++j) {
    integral = integral + 100 * d.tableau.b[j].value * cln::expt(d.tableau.c[j].value, 99);
    partial = partial + 50 * d.tableau.A[48][j].value * cln::expt(d.tableau.c[j].value, 49);
  }
  CHECK_NEAR(generator::to_double(generator::BigFloat(integral - 1)), 0, 1e-110);
  CHECK_NEAR(
      generator::to_double(generator::BigFloat(partial - cln::expt(d.tableau.c[48].value, 50))), 0,
      1e-110);
}

BOOST_AUTO_TEST_SUITE_END()
