#include <boost/cstdlib.hpp>

#include "runtime/this_program.hpp"
#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(skips, Sandbox)

// These two act only in the run that the last case starts.
BOOST_AUTO_TEST_SUITE(sample)
BOOST_AUTO_TEST_CASE(skipping) {
  if (std::getenv("STAGECRAFT_TEST_SAMPLE") != nullptr) skip("nothing");
}
BOOST_AUTO_TEST_CASE(failing) { BOOST_TEST(std::getenv("STAGECRAFT_TEST_SAMPLE") == nullptr); }
BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_CASE(a_skip_shows_and_hides_no_failure) {
  const std::string sample =
      fmt::format("STAGECRAFT_TEST_SAMPLE=1 '{}' --run_test=skips/sample",
                  std::filesystem::canonical(stagecraft::runtime::this_program()).string());
  BOOST_TEST(run(sample + "/skipping").status == SKIPPED_STATUS);
  const Outcome both = run(sample);
  BOOST_TEST(both.status == boost::exit_test_failure);
  CHECK_CONTAINS(both.out, "SKIPPED: this needs nothing");
}

BOOST_AUTO_TEST_SUITE_END()
