// Beyond a limit the refusal is clear, and comes before any great use of memory or time.
#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(limits, Sandbox)

std::string repeated(const std::string& text, int count) {
  std::string result;
  for (int k = 0; k < count; ++k) result += text;
  return result;
}

Outcome capped(const Sandbox& box, const std::string& arguments) {
  return box.run("ulimit -v 1000000 && ulimit -t 20 && stagecraft " + arguments);
}

BOOST_AUTO_TEST_CASE(refusals) {
  const std::string solving = "solve examples/gaussian.toml --set ";
  const std::string meshed =
      "solve examples/rotation.toml --set 'mesh={}' --set mesh.file=\"$PWD\"/";
  write("tower.txt", "1 | 9^9^9^9\n| 1\n");
  write("exponent.txt", "1 | 1e999999999999\n| 1\n");
  write("brackets.txt", "1 | " + repeated("(", 100'000) + "1" + repeated(")", 100'000) + "\n| 1\n");
  write("fractions.txt",
        "1 & " + repeated("\\frac{1}{", 100'000) + "1" + repeated("}", 100'000) + "\\\\\n & 1\n");
  write("rows.txt", repeated("0 | 0\n", 1'000'000) + "| 1\n");
  write("nested.json",
        "{\"A\": " + repeated("[", 1'000'000) + repeated("]", 1'000'000) + ", \"b\": [1]}");
  write("steps.json",
        "{\"alpha\": " + repeated("[", 1'000'000) + repeated("]", 1'000'000) + ", \"beta\": [1]}");
  write("dots.toml", repeated("a.", 1'000'000) + "a = 1");
  write("lists.toml", "a = " + repeated("[", 1'000'000));
  write("nodes.msh", "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n1000000000000000\n");
  output("truncate -s 3G large.msh && mkfifo pipe.msh");
  for (const auto& [arguments, cause] : std::vector<std::pair<std::string, std::string>>{
           {"derive gauss-100000", "64"},
           {"derive gauss-3 --digits 1000000000", "1000"},
           {"derive tower.txt", "more than 2000 digits"},
           {"derive exponent.txt", "more than 2000 digits"},
           {"derive brackets.txt", "nested"},
           {"derive fractions.txt", "fractions.txt"},
           {"derive rows.txt", "64"},
           {"derive nested.json", "nested.json"},
           {"derive steps.json", "steps.json"},
           {"derive /dev/zero", "limit of 16 MiB"},
           {"solve dots.toml", "dots.toml:1: a key has more than 16 dots"},
           {"solve lists.toml", "nested"},
           {solving + "'initial.u=9^9^9^9'", "not finite"},
           {solving + "definitions.p=q --set definitions.q=p --set initial.u=p",
            "defined by itself"},
           {solving + "time.steps=1e15", "1000000000"},
           {solving + "output.every=1e-9", "100000 outputs"},
           {"solve examples/cube.toml --set 'mesh.cells=[1e5,1e5,1e5]'", "limit of 20000000"},
           {"solve examples/cube.toml --set 'mesh.cells=[270,270,270]' --set mesh.element=Q2",
            "entries"},
           {meshed + "nodes.msh", "a count of 1000000000000000"},
           {meshed + "large.msh", "limit of 2048 MiB"},
           {meshed + "pipe.msh", "a device or a pipe"}}) {
    BOOST_TEST_CONTEXT(arguments) {
      const Outcome outcome = capped(*this, arguments);
      BOOST_TEST(outcome.status == 2, arguments);
      CHECK_CONTAINS(outcome.err, cause);
    }
  }
}

BOOST_AUTO_TEST_CASE(too_little_memory_is_an_error_and_not_a_crash) {
  const Outcome outcome =
      capped(*this, "solve examples/cube.toml --set 'mesh.cells=[200,200,200]'");
  BOOST_TEST(outcome.status == 1);
  CHECK_CONTAINS(outcome.err, "memory");
}

BOOST_AUTO_TEST_CASE(no_name_in_a_file_leads_out_of_the_folder) {
  write("in/t.json",
        R"json({"name": "../../x", "label": "$(touch ran) ../../x", "A": [[1]], "b": [1]})json");
  output("cd in && stagecraft generate t.json -o out && stagecraft analyze t.json --figures out");
  BOOST_TEST(output("ls . in") == ".:\nexamples\nin\n\nin:\nout\nt.json\n");
  CHECK_CONTAINS(
      run("stagecraft solve examples/gaussian.toml --set 'equation.fields=[\"../u\"]' -o out").err,
      "cannot be a name");
}

BOOST_AUTO_TEST_SUITE_END()
