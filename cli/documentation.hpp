// The manual page and shell completion, from the same definitions as --help.
#pragma once
#include <string>
#include <vector>

namespace stagecraft::cli {

struct CommandHelp {
  struct Option {
    std::vector<std::string> names;  ///< with their dashes; none for an argument
    std::string value;               ///< empty for a flag
    std::string help;
  };
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options = {};
};

[[nodiscard]] std::string manual_page(const std::string& summary,
                                      const std::vector<CommandHelp>& commands);
[[nodiscard]] std::string bash_completion(const std::vector<CommandHelp>& commands);

}  // namespace stagecraft::cli
