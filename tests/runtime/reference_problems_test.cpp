// The four problems of Donea, Roig and Huerta, against an independent implementation's numbers.
#include "input/words.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(reference_problems)

const runtime::FieldSummary& last(const runtime::Results& results) {
  return results.outputs.back().fields[0];
}

void check_printed(double value, const std::string& printed) {
  CHECK_NEAR(value, std::stod(printed), half_unit(printed));
}

/// Calls check(scheme's assignment, the other cells) for each row.
template <class Check>
void for_each_row(std::initializer_list<const char*> rows, Check check) {
  for (const char* row : rows) {
    const std::vector<std::string> cells = input::split(row, ' ');
    BOOST_TEST_CONTEXT(row) {
      check("time.scheme=" + cells[0], std::vector(cells.begin() + 1, cells.end()));
    }
  }
}

BOOST_AUTO_TEST_CASE(gaussian) {
  for_each_row(
      {"R11 4.3113e-2 8.7830e-2 1.7644e-1 6.2793e-5 5.3302e-4",
       "R12 4.1216e-3 1.1077e-2 4.7252e-2 2.6255e-5 1.6890e-5",
       "R22 5.8508e-4 1.1175e-3 1.4460e-2 2.7902e-5 2.8366e-5",
       "R23 5.9707e-4 6.7225e-4 2.9825e-3 2.7871e-5 2.7889e-5",
       "R33 5.8518e-4 5.8202e-4 6.5450e-4 2.7871e-5 2.7870e-5"},
      [](const std::string& scheme, const std::vector<std::string>& errors) {
        for (std::size_t k = 0; k < 5; ++k) {
          std::vector<std::string> changes{scheme, fmt::format("time.dt={}", "23612"[k])};
          if (k >= 3)
            changes.insert(changes.end(), {"parameters.nu=10", "parameters.x0=60", "time.end=24"});
          check_printed(last(solved("gaussian", changes)).error_max.value(), errors[k]);
        }
      });
}

BOOST_AUTO_TEST_CASE(cosine_hill) {
  for_each_row({"R11 0.95978 -0.15787 0.26005", "R12 0.97233 -0.02214 0.05244",
                "R22 0.99175 -0.02227 0.02697", "R23 0.99150 -0.01693 0.01869",
                "R33 0.99150 -0.01687 0.01875"},
               [](const std::string& scheme, const std::vector<std::string>& cells) {
                 const runtime::Results results = solved("cosine-hill", {scheme});
                 check_printed(last(results).max, cells[0]);
                 check_printed(last(results).min, cells[1]);
                 check_printed(last(results).error_max.value(), cells[2]);
                 BOOST_TEST(results.statistics.newton_iterations == 0);
               });
}

BOOST_AUTO_TEST_CASE(burgers_1d) {
  const runtime::Results given = solved("burgers-1d");
  const std::vector<std::string> probes{"0.1892465346", "0.3767224933", "0.5601496806",
                                        "0.7282184383", "0.2587512613"};
  for (std::size_t k = 0; k < probes.size(); ++k)
    check_printed(last(given).probes.at(k), probes[k]);
  const runtime::Results reference = solved("burgers-1d", {"time.steps=400"});
  for_each_row({"R11 8.95e-6 2.24e-6", "R12 1.36e-7 1.71e-8", "R22 7.5e-10 4.7e-11"},
               [&](const std::string& scheme, const std::vector<std::string>& errors) {
                 check_printed(distance(solved("burgers-1d", {scheme}), reference), errors[0]);
                 check_printed(
                     distance(solved("burgers-1d", {scheme, "time.steps=334"}), reference),
                     errors[1]);
               });
  BOOST_TEST(distance(given, reference) < 1e-12);
  BOOST_TEST(distance(solved("burgers-1d", {"time.scheme=R23"}), reference) < 1e-12);
}

BOOST_AUTO_TEST_CASE(burgers_2d) {
  // The listed errors are against this run, which has an error of 7e-13 itself.
  const runtime::Results reference = solved("burgers-2d", {"time.steps=80"});
  for_each_row(
      {"R11 2.36e-3 5.74e-4 1.43e-4", "R12 4.08e-4 5.45e-5 7.05e-6", "R22 2.87e-5 1.86e-6 1.17e-7",
       "R23 3.64e-7 1.14e-8 3.53e-10", "R33 1.62e-7 2.66e-9 4.14e-11"},
      [&](const std::string& scheme, const std::vector<std::string>& errors) {
        for (std::size_t k = 0; k < 3; ++k) {
          check_printed(
              distance(solved("burgers-2d", {scheme, fmt::format("time.steps={}", 10 << k)}),
                       reference),
              errors[k]);
        }
      });
}

BOOST_AUTO_TEST_CASE(burgers_2d_approaches_the_cole_hopf_solution) {
  const std::vector<double> exact{0.35310620, 0.19942280, 0.90443843,
                                  0.35310620, 0.38867724, -0.02656337};
  const auto error = [&](const char* cells) {
    const runtime::Output output =
        solved("burgers-2d", {cells, "time.end=0.2", "time.steps=4"}).outputs.back();
    double largest = 0;
    for (std::size_t k = 0; k < 6; ++k)
      largest = std::max(largest, std::abs(output.fields[k / 3].probes[k % 3] - exact[k]));
    return largest;
  };
  CHECK_NEAR(std::log2(error("mesh.cells=[30,30]") / error("mesh.cells=[60,60]")), 2, 0.1);
}

BOOST_AUTO_TEST_CASE(rotation_needs_three_complex_factorizations) {
  const runtime::Results results = solved("rotation");
  BOOST_TEST((results.solution.size() == 16641 && results.statistics.factorizations == 3 &&
              results.statistics.linear_solves == 48));
  BOOST_TEST(last(results).error_max.value() < 2e-3);
}

BOOST_AUTO_TEST_SUITE_END()
