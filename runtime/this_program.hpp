#pragma once
#include <filesystem>

namespace stagecraft::runtime {

/// A path that opens the running program's file. It may be a symbolic link.
std::filesystem::path this_program();

}  // namespace stagecraft::runtime
