#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(petsc, Sandbox)

BOOST_AUTO_TEST_CASE(the_exported_schemes_show_their_order) {
  if (lacks("PETSc", "pkg-config petsc && command -v mpicc")) return;
  struct Case {
    const char* scheme;
    const char* name;
    const char* options;
    int order;
  };
  for (const Case& c :
       {Case{"ssprk3", "ssprk3", "-ts_type rk -ts_rk_type", 3},
        {"sdirk-4", "sdirk_4", "-ts_type arkimex -ts_arkimex_fully_implicit -ts_arkimex_type", 4},
        {"examples/tableaux/ars222.json", "ars222", "-split -ts_type arkimex -ts_arkimex_type", 2},
        {"radau-iia-2", "radau_iia_2", "-pc_type none -ts_type irk -ts_irk_type", 3}}) {
    // A process that is started alone needs no MPI daemon and no network.
    const std::string command = fmt::format(
        "stagecraft derive {0} --format petsc >table.h && mpicc -Wall -Werror -I. "
        "-DREGISTER={1}_register '" SOURCE_DIR
        "/tests/programs/petsc.c' $(pkg-config --cflags --libs petsc) -lm && "
        "OMPI_MCA_ess_singleton_isolated=1 OMPI_MCA_pml=ob1 OMPI_MCA_btl=self ./a.out "
        "-ts_adapt_type none -snes_rtol 1e-12 -snes_stol 1e-13 {2} {1}",
        c.scheme, c.name, c.options);
    BOOST_TEST_CONTEXT(c.scheme) { CHECK_NEAR(std::stod(output(command)), c.order, 0.15); }
  }
}

BOOST_AUTO_TEST_SUITE_END()
