// Stops a compiler that is set to an older standard at one error. After `#error` it would go on to
// hundreds; a missing file ends it.
#pragma once
#ifndef __cpp_concepts
#include "stagecraft needs C++20: compile with -std=c++20 or later"
#endif
