#include "input/text_file.hpp"
#include "input/words.hpp"
#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(manual, Sandbox)

/// The contents of a page's code blocks in one language.
std::vector<std::string> blocks(const std::filesystem::path& page, const std::string& language) {
  const std::string text = input::read_text_file(std::filesystem::path(SOURCE_DIR) / page);
  const std::string opening = "```" + language + "\n";
  std::vector<std::string> found;
  for (std::size_t at = text.find(opening); at != std::string::npos; at = text.find(opening, at)) {
    at += opening.size();
    found.push_back(text.substr(at, text.find("```", at) - at));
  }
  BOOST_REQUIRE(!found.empty());
  return found;
}

BOOST_AUTO_TEST_CASE(the_commands_run) {
  for (const char* page :
       {"README.md", "docs/commands.md", "docs/tableau-files.md", "docs/waves.md",
        "docs/results.md", "docs/stabilization.md", "docs/other-families.md",
        "docs/real-arithmetic.md", "docs/reproductions.md"}) {
    for (const std::string& block : blocks(page, "console")) {
      for (const std::string& line : input::split(input::trim(block), '\n'))
        BOOST_TEST(!output(line.substr(2)).empty());
    }
  }
}

BOOST_AUTO_TEST_CASE(the_program_prints_what_its_comment_says) {
  const std::string program = blocks("docs/kernels.md", "cpp")[0];
  write("main.cpp", program);
  const std::string printed = output(
      "stagecraft generate radau-iia-3 -o kernels >log && c++ -std=c++20 -I kernels main.cpp && "
      "./a.out");
  CHECK_CONTAINS(program, "// " + printed);
  CHECK_NEAR(std::stod(printed), 1 / (1 + 9 * std::exp(-5)), 1e-8);
}

BOOST_AUTO_TEST_CASE(the_problem_file_solves) {
  BOOST_TEST(solved(blocks("docs/problem-files.md", "toml")[0]).outputs.size() == 2);
}

BOOST_AUTO_TEST_CASE(the_readme_figure_is_current) {
  output("stagecraft analyze R12 R22 R23 R33 --figures figures");
  BOOST_TEST((read("figures/convection-2-phase.svg") ==
              input::read_text_file(SOURCE_DIR "/docs/phase-error.svg")),
             "copy convection-2-phase.svg from `stagecraft analyze R12 R22 R23 R33 --figures DIR`");
}

BOOST_AUTO_TEST_SUITE_END()
