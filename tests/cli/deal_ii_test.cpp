#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(deal_ii, Sandbox)

BOOST_AUTO_TEST_CASE(its_heat_program_gains_order_5) {
  if (lacks("STAGECRAFT_TEST_DEAL_II=1, and `scripts/install-dependencies deal-ii`",
            "test -n \"$STAGECRAFT_TEST_DEAL_II\""))
    return;
  output("cmake --install '" BINARY_DIR
         "' --prefix \"$PWD/prefix\" && cmake -B build -DCMAKE_PREFIX_PATH=\"$PWD/prefix\" "
         "examples/hosts/deal-ii && cmake --build build");
  CHECK_NEAR(halving_order(output("build/heat")), 5, 0.2);
}

BOOST_AUTO_TEST_SUITE_END()
