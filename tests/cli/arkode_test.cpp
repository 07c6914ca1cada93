#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(arkode, Sandbox)

BOOST_AUTO_TEST_CASE(the_exported_tables_show_their_order) {
  if (lacks("SUNDIALS", "echo '#include <arkode/arkode_arkstep.h>' | gcc -E -")) return;
  for (const auto& [name, order] :
       {std::pair{"rk4", 4}, {"sdirk-4", 4}, {"sdirk-3", 3}, {"tr-bdf2", 2}}) {
    const std::string command = fmt::format(
        "stagecraft derive {} --format arkode >table.h && gcc -Wall -Werror -I. -DTABLE={}_table "
        "'" SOURCE_DIR "/tests/programs/arkode.c' -lsundials_arkode -lm && ./a.out",
        name, generator::identifier(name));
    BOOST_TEST_CONTEXT(name) { CHECK_NEAR(std::stod(output(command)), order, 0.15); }
  }
}

BOOST_AUTO_TEST_SUITE_END()
