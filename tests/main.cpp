#define BOOST_TEST_MODULE stagecraft
#include <boost/test/unit_test.hpp>
