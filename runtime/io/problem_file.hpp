#pragma once
#include <filesystem>
#include <string>
#include <vector>

#include "runtime/discretization/problem.hpp"
#include "runtime/io/mesh_source.hpp"

namespace stagecraft::runtime {

/// For each rank.
inline constexpr std::size_t max_cells = 20'000'000;

/// A value that replaces one of the file's.
struct Override {
  std::string key;       ///< "time.end", "boundary[0].dirichlet"
  std::string value;     ///< in TOML; anything else is taken as a string
  std::string origin;    ///< the option that gave it, for messages
  bool is_text = false;  ///< take the value as a string, whatever it looks like
};

/// `name` stands for the text in messages, and a mesh file is looked for beside it.
/// @throws InputError with the line, the key, the cause and the remedy.
[[nodiscard]] Problem parse_problem(const std::string& text, const std::string& name,
                                    const std::vector<Override>& overrides = {},
                                    const MeshSource& source = {});

/// `text` stands in for the file's contents.
[[nodiscard]] Problem read_problem(const std::filesystem::path& path,
                                   const std::vector<Override>& overrides = {},
                                   const std::optional<std::string>& text = {},
                                   const MeshSource& source = {});

}  // namespace stagecraft::runtime
