#include <fmt/ranges.h>

#include "driver/runnable.hpp"
#include "input/words.hpp"
#include "stepper/forced.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(multistep)
using MultistepMethod = detail::Multistep<Forced>;

detail::RecurrencePlan<double> formula(const std::string& alpha, const std::string& beta) {
  const auto quoted = [](const std::string& list) {
    return fmt::format("[\"{}\"]", fmt::join(input::split(list, ' '), "\", \""));
  };
  return plan_in_doubles(std::get<generator::RecurrenceScheme>(
      scheme_from(fmt::format(R"({{"alpha": {}, "beta": {}}})", quoted(alpha), quoted(beta)))
          .kind));
}

const auto adams_bashforth_3 = [] { return formula("0 0 -12 12", "5 -16 23 0"); };

BOOST_AUTO_TEST_CASE(a_file_starts_itself_and_shows_its_order) {
  for (const auto& [plan, order] :
       {std::pair{formula("-2 2", "1 1"), 2},
        {adams_bashforth_3(), 3},
        {formula("0 0 -24 24", "1 -5 19 9"), 4},
        {formula("-3 0 3", "1 4 1"), 4},
        {formula("10 -72 225 -400 450 -360 147", "0 0 0 0 0 0 60"), 6},
        {formula("0 0 0 0 0 0 -60480 60480",
                 "19087 -134472 407139 -688256 705549 -447288 198721 0"),
         7}}) {
    BOOST_TEST_CONTEXT("order " << order) {
      const ObservedOrders seen = forced_orders<MultistepMethod>(plan, order > 6 ? 48 : 64);
      CHECK_NEAR(seen.ends, order, 0.25);
      BOOST_TEST(seen.inside > order - 0.25);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_short_last_step_and_a_stop_keep_the_order) {
  const std::array stops{0.4321};
  const auto error = [&](double dt) {
    return run_forced<MultistepMethod>(adams_bashforth_3(), {.dt = dt, .stops = stops}).error;
  };
  CHECK_NEAR(std::log2(error(0.006) / error(0.003)), 3, 0.15);
}

BOOST_AUTO_TEST_CASE(an_explicit_formula_calls_f_once_a_step) {
  const auto calls = [](double steps) {
    return run_forced<MultistepMethod>(adams_bashforth_3(), {.dt = 1 / steps}).work.rhs_evaluations;
  };
  BOOST_TEST(calls(128) - calls(64) == 64);
}

BOOST_AUTO_TEST_CASE(a_tolerance_is_refused) {
  CHECK_CONTAINS(message_of<std::invalid_argument>(
                     [] { run_forced<MultistepMethod>(adams_bashforth_3(), {.rtol = 1e-6}); }),
                 "give a fixed step");
}

BOOST_AUTO_TEST_SUITE_END()
