#include <cstdlib>
#include <map>

#include "input/text_file.hpp"
#include "input/words.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(published_tableaux)

void check_cell(const std::string& column, const std::string& expected,
                const nlohmann::json& found) {
  if (found.is_boolean()) {
    BOOST_TEST(found.get<bool>() == (expected == "yes"));
  } else if (found.is_string()) {
    BOOST_TEST(found.get<std::string>() == expected);
  } else {
    // The table has three digits of residuals, and ten of the rest.
    const bool rough = contains(column, "residual") || column == "c_defect";
    CHECK_NEAR(found.get<double>(), std::stod(expected),
               std::abs(std::stod(expected)) * (rough ? 5e-3 : 1e-9));
  }
}

BOOST_FIXTURE_TEST_CASE(every_row_of_the_expected_table, Sandbox) {
  if (lacks("the folder of published tableaux in STAGECRAFT_TEST_DATA",
            "test -n \"$STAGECRAFT_TEST_DATA\""))
    return;
  const std::filesystem::path folder =
      std::filesystem::absolute(std::getenv("STAGECRAFT_TEST_DATA")) / "tableaux";
  const std::map<std::string, std::string> renamed{
      {"order_exact", "literal/order"},
      {"residual", "order_residual"},
      {"a_stable_exact", "literal/a_stable"},
      {"imag_interval", "imaginary_interval"},
      {"imag_interval_exact", "literal/imaginary_interval"}};
  const auto lines =
      input::split(input::trim(input::read_text_file(folder / "expected.tsv")), '\n');
  const auto columns = input::split(lines.at(0), '\t');
  BOOST_TEST(lines.size() == 60);
  for (std::size_t row = 1; row < lines.size(); ++row) {
    const auto cells = input::split(lines[row], '\t');
    const std::string arguments = "analyze '" + (folder / cells[0]).string() + "'";
    if (cells[1] == "phi_at_0") {
      const Outcome outcome = run("stagecraft " + arguments);
      BOOST_TEST((outcome.status == 2 && contains(outcome.err, "exponential integrator")),
                 cells[0]);
      continue;
    }
    const nlohmann::json scheme = json(arguments)["schemes"].at(cells[1] == "implicit" ? 1 : 0);
    for (std::size_t k = 2; k < columns.size(); ++k) {
      if (cells[k] == "-") continue;
      const std::string key = renamed.contains(columns[k]) ? renamed.at(columns[k]) : columns[k];
      BOOST_TEST_CONTEXT(cells[0] << ", " << cells[1] << ", " << columns[k]) {
        check_cell(columns[k], cells[k], scheme.at(nlohmann::json::json_pointer("/" + key)));
      }
    }
    BOOST_TEST(!contains(scheme["warnings"].dump(), "mistyped"), cells[0]);
  }
}

BOOST_AUTO_TEST_SUITE_END()
