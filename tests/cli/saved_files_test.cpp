// Files as editors, Windows and PDFs leave them give the result of the clean ones.
#include <boost/algorithm/string/replace.hpp>

#include "input/text_file.hpp"
#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(saved_files, Sandbox)
using Changes = std::vector<std::pair<std::string, std::string>>;

const std::string problem = R"toml([parameters]
nu = 0.001
[mesh]
file = "été 2×2.msh"
element = "P2"
[equation]
velocity = [-0.5, 1.0]
diffusion = "nu*sqrt(2)"
stabilization = "supg"
[[region]]
where = "plate"
reaction = 1
[exact]
u = "sin(pi*x)^2 - y"
[initial]
u = "exact"
[[boundary]]
where = "all"
robin = {alpha = 1, value = 2}
[[boundary]]
where = "entrée"
dirichlet = 0
[time]
scheme = "radau-iia-2"
end = 1
dt = 0.25
)toml";

std::string changed(const std::string& text, const Changes& changes) {
  std::string result = text;
  for (const auto& [from, to] : changes) {
    BOOST_REQUIRE(contains(result, from));
    boost::replace_all(result, from, to);
  }
  return result;
}

struct Files {
  const Sandbox& box;
  std::string mesh = input::read_text_file(SOURCE_DIR "/tests/fuzz/seeds/mixed-2.2.msh");

  void write(const Changes& of_problem, const Changes& of_mesh) const {
    box.write("à moi/p 1.toml", changed(problem, of_problem));
    box.write("à moi/été 2×2.msh", changed(mesh, of_mesh));
  }
  [[nodiscard]] nlohmann::json result(const std::string& before = "") const {
    return nlohmann::json::parse(
        box.output(before + " stagecraft solve 'à moi/p 1.toml' --json"))["outputs"];
  }
};

BOOST_AUTO_TEST_CASE(other_spellings) {
  const Files files{*this};
  files.write({}, {});
  const nlohmann::json clean = files.result();
  for (const Changes& changes :
       std::vector<Changes>{{{"\n", "  # it's \"so\", 1,5\r\n\r\n"}, {" = ", "\t=\t"}},
                            {{"0.001", "1.0D-3"}, {"0.25", ".25"}, {"1.0]", "1.]"}, {"^", "**"}},
                            {{"-", "−"},
                             {"sqrt(2)", "√2"},
                             {"pi", "π"},
                             {"\"supg\"", "“supg”"},
                             {"\"plate\"", "‘plate’"},
                             {"nu*", "nu×10^0·"},
                             {"end ", "end\u00A0"}},
                            {{"[time]", "[Time]"},
                             {"boundary", "BOUNDARY"},
                             {"dt", "DT"},
                             {"robin = {alpha", "Robin = {Alpha"},
                             {"\"all", "\"All"},
                             {"plate", "Plate"},
                             {"supg", "SUPG"},
                             {"\"exact", "\"Exact"},
                             {"P2", "p2"},
                             {"sin(pi*x)", "SIN(PI*X)"},
                             {"radau", "Radau"}}}) {
    files.write(changes, {});
    BOOST_TEST(files.result() == clean, changes[0].second);
  }
  for (const Changes& changes : std::vector<Changes>{
           {{"\n", " \r\n\r\n"}, {" 0", "\t0"}},
           {{"-0.5 0.5", "−5.0D-1 +.5"}},
           {{"$MeshFormat", "A plate, for $5\n\n$MESHFORMAT"}, {"Nodes", "NODES"}},
           {{"é", "\xE9"}, {"$Nodes", "$Comments\n\xE0 moi\n$ENDCOMMENTS\n$Nodes"}}}) {
    files.write({}, changes);
    BOOST_TEST(files.result() == clean, changes[0].second);
  }
  files.write({}, {{"0.5", "0,5"}});
  CHECK_CONTAINS(run("stagecraft solve 'à moi/p 1.toml'").err,
                 "line 15: expected a number, but found '-0,5'; write a decimal comma");
  files.write({}, {{"Nodes", "ParametricNodes"}});
  CHECK_CONTAINS(run("stagecraft solve 'à moi/p 1.toml'").err, "Mesh.SaveParametric");
}

BOOST_AUTO_TEST_CASE(other_encodings_and_locales) {
  const Files files{*this};
  files.write({}, {});
  const nlohmann::json clean = files.result();
  output("localedef -i de_DE -f ISO-8859-1 ./de_DE");
  const std::string german = "LOCPATH=. LC_ALL=de_DE";
  BOOST_TEST(output(german + " locale decimal_point") == ",\n");
  BOOST_TEST(files.result(german) == clean);
  for (const char* encoding : {"UTF-16", "UTF-16BE", "WINDOWS-1252"}) {
    files.write({}, {});
    BOOST_TEST(
        files.result(fmt::format(
            R"(for f in 'à moi'/*; do iconv -f UTF-8 -t {} "$f" >new && mv new "$f" || exit; done;)",
            encoding)) == clean);
  }
}

BOOST_AUTO_TEST_SUITE_END()
