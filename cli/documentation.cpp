#include "cli/documentation.hpp"

#include <fmt/format.h>

#include "generator/reading/scheme_names.hpp"

namespace stagecraft::cli {
namespace {

std::string roff(const std::string& text) {
  std::string escaped = "\\&";
  for (const char c : text) escaped += c == '-' ? "\\-" : c == '\\' ? "\\e" : std::string(1, c);
  return escaped;
}

}  // namespace

std::string manual_page(const std::string& summary, const std::vector<CommandHelp>& commands) {
  std::string page = fmt::format(
      ".TH STAGECRAFT 1 \"\" \"stagecraft {}\"\n.SH NAME\nstagecraft \\- {}\n.SH SYNOPSIS\n.B "
      "stagecraft\n.I command\n.RI [ options ]\n.SH COMMANDS\n",
      STAGECRAFT_VERSION, summary);
  for (const CommandHelp& command : commands) {
    page += fmt::format(".SS {}\n{}.\n.IP\n.B {}\n", command.name, roff(command.summary),
                        roff(command.example));
    for (const CommandHelp::Option& option : command.options)
      page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n",
                          roff(fmt::format("{}", fmt::join(option.names, ", "))),
                          roff(option.value), roff(option.help));
  }
  return page +
         ".SH EXIT STATUS\n0 if done, 1 if the computation failed, 2 for bad input.\n.SH SEE "
         "ALSO\nThe manual and the examples in\n.IR share/doc/stagecraft ,\nbelow where stagecraft "
         "is installed.\n";
}

std::string bash_completion(const std::vector<CommandHelp>& commands) {
  std::string cases;
  for (const CommandHelp& command : commands) {
    std::string options = "--help";
    std::string valued;
    for (const CommandHelp::Option& option : command.options) {
      const std::string names = fmt::format(" {}", fmt::join(option.names, " "));
      options += names;
      if (!option.value.empty()) valued += names;
    }
    cases +=
        fmt::format("    {}) options=\"{}\" valued=\"{} \" ;;\n", command.name, options, valued);
  }
  return fmt::format(
      R"(_stagecraft() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD - 1]}} options valued words
  local schemes="R11 R12 R22 R23 R33 R34 R44 {}"
  case ${{COMP_WORDS[1]}} in
{}  esac
  if ((COMP_CWORD == 1)); then
    words="{} --help --version"
  elif [[ $word == -* ]]; then
    words=$options
  elif [[ $valued == *" $before "* ]]; then
    case $before in
      --scheme) words="auto $schemes" ;;
      --backend) words=petsc ;;
      --lang) words="c c++" ;;
    esac
  elif [[ $before != compare && ${{COMP_WORDS[1]}} != solve && ${{COMP_WORDS[1]}} != list ]]; then
    words=$schemes
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _stagecraft stagecraft
)",
      fmt::join(generator::compiled_names(), " "), cases,
      fmt::join(generator::map(commands, [](const CommandHelp& command) { return command.name; }),
                " "));
}

}  // namespace stagecraft::cli
