#include <fmt/ranges.h>

#include "input/words.hpp"
#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(install, Sandbox)

/// Moved after installing, so that no path of the install can matter either.
const std::string installing =
    "cmake --install '" BINARY_DIR "' --prefix \"$PWD/first\" && mv first 'the prefix'";
const std::string configuring = "cmake -G Ninja -B build -DCMAKE_PREFIX_PATH=\"$PWD/the prefix\" ";

const std::string one_step = R"(#include <cstdio>
#include <stagecraft/stepper.hpp>
struct Decay {
  std::size_t size() const { return 1; }
  void rhs(double, std::span<const double> u, std::span<double> f) const { f[0] = -u[0]; }
};
template <class Scheme> void print_step() {
  Decay system;
  std::vector<double> u{1};
  stagecraft::Stepper<Scheme, Decay>(system).step(0, 1, u);
  std::printf("%.4f ", u[0]);
}
)";

BOOST_AUTO_TEST_CASE(the_installed_program_needs_no_checkout) {
  output(installing);
  BOOST_TEST(run("grep -rlF -e '" SOURCE_DIR "/' -e '" BINARY_DIR "/' 'the prefix'").out == "");
  CHECK_CONTAINS(
      output("cd 'the prefix' && bin/stagecraft solve share/doc/stagecraft/examples/gaussian.toml"),
      "steps");
  const Outcome page =
      run("groff -man -ww -Tutf8 -P-cbou 'the prefix/share/man/man1/stagecraft.1'");
  BOOST_TEST(page.err == "");
  CHECK_CONTAINS(page.out, "phase");
  write("try.sh",
        "source 'the prefix/share/bash-completion/completions/stagecraft'\nCOMP_WORDS=(stagecraft "
        "\"$@\") COMP_CWORD=$#\n_stagecraft\necho \"${COMPREPLY[@]}\"");
  BOOST_TEST(output("bash try.sh an") == "analyze\n");
  BOOST_TEST(output("bash try.sh solve a.toml --res") == "--resume\n");
  BOOST_TEST(output("bash try.sh derive dop") == "dopri5\n");
  BOOST_TEST(output("bash try.sh derive --json R3") == "R33 R34\n");
  BOOST_TEST(output("bash try.sh solve --backend ''") == "petsc\n");
  BOOST_TEST(output("bash try.sh solve --dt ''") == "\n");
  CHECK_CONTAINS(run("rm -f 'the prefix/bin/stagecraft-petsc' && 'the prefix/bin/stagecraft' solve "
                     "examples/gaussian.toml --backend petsc")
                     .err,
                 "install libpetsc-real-dev");
}

BOOST_AUTO_TEST_CASE(a_project_finds_the_libraries_and_regenerates_its_tableau) {
  write("user/CMakeLists.txt", R"(cmake_minimum_required(VERSION 3.22)
project(user CXX)
find_package(stagecraft 0.1 REQUIRED COMPONENTS runtime analysis)
add_executable(user main.cpp)
stagecraft_generate(user SCHEMES R22 mine.txt)
target_link_libraries(user stagecraft::runtime stagecraft::analysis)
)");
  write("user/main.cpp", one_step + R"(#include <stagecraft/analysis.hpp>
#include <stagecraft/runtime.hpp>
#include <stagecraft/schemes/mine.hpp>
#include <stagecraft/schemes/pade_2_2.hpp>
int main() {
  using R22 = stagecraft::schemes::pade_2_2;
  print_step<stagecraft::schemes::mine>();
  const auto solution = stagecraft::solve<R22>("examples/gaussian.toml", {{"time.steps", "50"}});
  std::printf("%.12f %.12f %.12f ", stagecraft::amplification<R22>(-1).real(),
              *stagecraft::response<R22>({.courant = 3}).phase_error,
              *std::max_element(solution.values.begin(), solution.values.end()));
  try { (void)stagecraft::solve<R22>("missing.toml"); } catch (const std::exception& e) { std::puts(e.what()); }
})");
  write("user/mine.txt", "1 | 1\n| 1\n");
  output(installing + " && " + configuring + "user && cmake --build build");
  const double phase =
      json("analyze R22 --courant 3")["schemes"][0]["dispersion"][0]["phase_error"];
  const double top = json("solve examples/gaussian.toml --scheme R22 --steps 50")["outputs"]
                         .back()["fields"]["u"]["max"];
  CHECK_CONTAINS(output("build/user"),
                 fmt::format("0.5000 {:.12f} {:.12f} {:.12f} missing.toml: cannot open", 7.0 / 19,
                             phase, top));
  const std::string linked = output("ldd build/user");
  CHECK_CONTAINS(linked, "libstagecraft-runtime");
  for (const char* library : {"ginac", "libcln", "umfpack"}) BOOST_TEST(!contains(linked, library));

  write("user/mine.txt", "1/2 | 1/2\n| 1\n");
  BOOST_TEST(output("cmake --build build >log && build/user").starts_with("0.3333"));
  CHECK_CONTAINS(output("cmake --build build"), "no work to do");

  CHECK_NEAR(halving_order(output(
                 "rm -r build && " + configuring +
                 "examples/hosts/eigen >log && cmake --build build >log && build/transport")),
             5, 0.1);
}

BOOST_AUTO_TEST_CASE(the_library_gives_the_goal_and_the_warnings_of_the_command) {
  write("user/CMakeLists.txt", R"(cmake_minimum_required(VERSION 3.22)
project(user CXX)
find_package(stagecraft REQUIRED)
add_executable(user main.cpp)
target_link_libraries(user stagecraft::runtime)
)");
  write("user/main.cpp", R"(#include <cstdio>
#include <stagecraft/runtime.hpp>
#include <stagecraft/schemes/bdf_3.hpp>
#include <stagecraft/schemes/gauss_2.hpp>
#include <stagecraft/schemes/pade_6_6.hpp>
#include <stagecraft/schemes/rk4.hpp>
template <class Scheme> void print(const char* file) {
  const stagecraft::Solution u = stagecraft::solve<Scheme>(file);
  if (u.goal) std::printf("%.17g %.17g %.17g", u.goal->value, u.goal->error, u.goal->bound);
  for (const auto& warning : u.warnings) std::printf("%s|", warning.c_str());
  std::puts("");
}
int main() {
  using namespace stagecraft::schemes;
  print<gauss_2>("goal.toml"), print<pade_6_6>("goal.toml");
  print<rk4>("growth.toml"), print<bdf_3>("growth.toml");
})");
  output("sed 's/steps = 20/steps = 4/' examples/oscillator.toml >goal.toml");
  write("growth.toml", R"toml(mesh = {box = [[0, 1]], cells = [10]}
equation = {diffusion = 0.02, reaction = -5}
initial.u = 1
time = {scheme = "R11", end = 1, steps = 1, atol = 1})toml");
  output(installing + " && " + configuring + "user && cmake --build build");
  const auto lines = input::split(output("build/user"), '\n');
  std::size_t line = 0;
  for (const std::string scheme : {"gauss-2", "R66"}) {
    const auto goal = json("solve goal.toml --scheme " + scheme)["goal"];
    const auto found = input::split(lines.at(line++), ' ');
    CHECK_NEAR(std::stod(found.at(0)), goal["value"], 1e-13);
    CHECK_NEAR(std::stod(found.at(1)) / goal["error"].get<double>(), 1, 1e-4);
    CHECK_NEAR(std::stod(found.at(2)) / goal["bound"].get<double>(), 1, 1e-4);
  }
  for (const std::string scheme : {"rk4", "bdf-3"}) {
    const std::vector<std::string> warnings =
        json("solve growth.toml --scheme " + scheme)["warnings"];
    BOOST_TEST(warnings.size() == 3);  // rk4 is unstable, and bdf-3 turns negative
    BOOST_TEST(lines.at(line++) == fmt::format("{}|", fmt::join(warnings, "|")));
  }
}

BOOST_AUTO_TEST_CASE(a_project_fetches_the_catalogue_with_no_ginac) {
  output(
      "mkdir repository && cd repository && for part in CMakeLists.txt cmake generated runtime "
      "input analysis; do cp -r '" SOURCE_DIR
      "'/$part .; done && git init -qb main && git add . && git -c user.name=test -c "
      "user.email=test commit -qm all");
  write("user/CMakeLists.txt", R"(cmake_minimum_required(VERSION 3.22)
project(user CXX)
include(FetchContent)
FetchContent_Declare(stagecraft GIT_REPOSITORY file://${CMAKE_SOURCE_DIR}/../repository GIT_TAG main)
FetchContent_MakeAvailable(stagecraft)
add_executable(user main.cpp)
stagecraft_generate(user SCHEMES ${scheme})
)");
  write("user/main.cpp", one_step +
                             "#include <stagecraft/schemes/gauss_2.hpp>\nint main() { "
                             "print_step<stagecraft::schemes::gauss_2>(); }");
  const std::string without =
      "PKG_CONFIG_LIBDIR=/nowhere PKG_CONFIG_PATH= " + configuring + "user ";
  BOOST_TEST(output(without + "-Dscheme=gauss-2 >log && cmake --build build >log && build/user") ==
             "0.3684 ");
  CHECK_CONTAINS(run(without + "-Dscheme=gauss-9").err, "The catalogue lacks gauss-9");
}

BOOST_AUTO_TEST_CASE(the_package_names_its_libraries) {
  output("cpack --config '" BINARY_DIR "/CPackConfig.cmake' -B . -D CPACK_COMPONENTS_ALL=main");
  const std::string needs = output("dpkg-deb -f stagecraft_*.deb Depends");
  for (const char* package : {"libginac", "libcln", "libklu", "libumfpack", "libfmt"})
    CHECK_CONTAINS(needs, package);
  BOOST_TEST(!contains(needs, "petsc"));
  CHECK_CONTAINS(output("dpkg-deb -x stagecraft_*.deb root && root/usr/bin/stagecraft derive R22"),
                 "pade-2-2");
}

BOOST_AUTO_TEST_SUITE_END()
