// What version 0.1.0 gave its users, it still gives. The files beside this one are of that version.
#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(released, Sandbox)

const std::string stored = "'" SOURCE_DIR "/tests/released'/";
const std::string programs = stored + "programs/";
const std::string cxx = COMPILER " -std=c++20 -Wall -Wextra -Werror -I kernels ";

BOOST_AUTO_TEST_CASE(its_json_keys_and_values_are_still_given) {
  output("python3 " + stored + "answers.py");
}

// No promise to users: if the change is meant, `answers.py pin` writes the table anew.
BOOST_AUTO_TEST_CASE(adaptive_runs_take_the_pinned_work) {
  output("python3 " + stored + "answers.py work");
}

BOOST_AUTO_TEST_CASE(its_programs_compile_and_show_their_order) {
  output("stagecraft generate radau-iia-3 gauss-2 --lang c -o kernels");
  const auto order = [&](const std::string& build, const std::string& filter = "") {
    return halving_order(output(build + " && ./a.out >table && cat table" + filter));
  };
  CHECK_NEAR(order(cxx + programs + "heat.cpp", " | awk '{print $1, $2}'"), 5, 0.1);
  CHECK_NEAR(order(cxx + "$(pkg-config --cflags eigen3) " + programs + "transport.cpp"), 5, 0.1);
  output(cxx + "-c kernels/stagecraft/c/*.cpp");
  CHECK_NEAR(order("gcc -std=c99 -I kernels " + programs + "heat.c radau_iia_3.o -lstdc++ -lm"), 5,
             0.1);
  CHECK_NEAR(order("gfortran kernels/stagecraft/c/stepper.f90 kernels/stagecraft/c/gauss_2.f90 " +
                   programs + "logistic.f90 gauss_2.o -lstdc++"),
             4, 0.1);
}

BOOST_AUTO_TEST_CASE(its_petsc_program_shows_order_5) {
  if (lacks("PETSc", "pkg-config petsc && command -v mpicxx")) return;
  output("stagecraft generate radau-iia-3 -o kernels && mpicxx -std=c++20 -I kernels " + programs +
         "reaction.cpp $(pkg-config --cflags --libs petsc)");
  CHECK_NEAR(halving_order(output("OMPI_MCA_ess_singleton_isolated=1 OMPI_MCA_pml=ob1 "
                                  "OMPI_MCA_btl=self ./a.out -pc_type lu")),
             5, 0.15);
}

BOOST_AUTO_TEST_CASE(a_user_of_its_libraries_gets_the_same) {
  const std::string table =
      output("cmake --install '" BINARY_DIR "' --component main --prefix \"$PWD/usr\" >log && " +
             cxx + "-I usr/include " + programs +
             "libraries.cpp usr/lib*/libstagecraft-*.so && "
             "LD_LIBRARY_PATH=$(echo usr/lib*) ./a.out");
  CHECK_CONTAINS(table, "0.368421 1.000000 -0.006455 0.969525 0\na 2 40 0 ");
  CHECK_NEAR(halving_order(table), 4, 0.1);
}

BOOST_AUTO_TEST_CASE(its_result_folders_resume) {
  // Each holds a run to t = 1.
  for (const auto& [name, options, tolerance] :
       {std::tuple{"fixed", "--dt 0.25", 1e-13}, {"adaptive", "--tol 1e-8", 1e-6}}) {
    const std::string solve =
        fmt::format("solve {}folders/wave.toml {} --set time.end=2", stored, options);
    output(fmt::format("cp -r {}folders/{} .", stored, name));
    const std::string first_frame = read(fmt::format("{}/solution-0001.vtu", name));
    const auto resumed = json(fmt::format("{} -o {} --resume", solve, name));
    BOOST_TEST(read(".err") == "");
    BOOST_TEST(read(fmt::format("{}/solution-0001.vtu", name)) == first_frame);
    BOOST_TEST(resumed["outputs"].size() == 2);
    CHECK_NEAR(resumed["outputs"][1]["fields"]["u"]["probes"][0],
               json(solve)["outputs"][0]["fields"]["u"]["probes"][0], tolerance);
  }
}

BOOST_AUTO_TEST_SUITE_END()
