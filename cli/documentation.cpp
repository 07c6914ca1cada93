#include "cli/documentation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "generator/reading/scheme_names.hpp"
#include "input/words.hpp"

namespace stagecraft::cli {
namespace {

std::string roff(const std::string& text) {
  std::string escaped = "\\&";
  for (const char c : text) escaped += c == '-' ? "\\-" : c == '\\' ? "\\e" : std::string(1, c);
  return escaped;
}

/// With their dashes, between separators; nothing for an argument.
std::string names_of(const CLI::Option& option, const char* separator) {
  const std::string all = option.get_positional() ? "" : option.get_name(false, true);
  return fmt::to_string(fmt::join(input::split(all, ','), separator));
}

}  // namespace

std::vector<std::string> command_names(const CLI::App& app) {
  return generator::map(app.get_subcommands({}),
                        [](const CLI::App* command) { return command->get_name(); });
}

std::string full_name(const CLI::App& command) {
  const CLI::App* const parent = command.get_parent();
  return (parent->get_parent() == nullptr ? "" : full_name(*parent) + " ") + command.get_name();
}

std::string manual_page(const CLI::App& app) {
  std::string page = fmt::format(
      ".TH STAGECRAFT 1 \"\" \"stagecraft {}\"\n.SH NAME\nstagecraft \\- {}\n.SH SYNOPSIS\n.B "
      "stagecraft\n.I command\n.RI [ options ]\n.SH COMMANDS\n",
      STAGECRAFT_VERSION, app.get_description());
  for (const CLI::App* command : all_commands(app)) {
    const std::string footer = command->get_footer();
    page += fmt::format(".SS {}\n{}.\n.IP\n.B {}\n", full_name(*command),
                        roff(command->get_description()),
                        roff(footer.substr(footer.find("stagecraft"))));
    for (const CLI::Option* option : command->get_options()) {
      if (option == command->get_help_ptr()) continue;
      page +=
          fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(names_of(*option, ", ")),
                      roff(option->get_positional() ? option->get_name() : option->get_type_name()),
                      roff(option->get_description()));
    }
  }
  return page +
         ".SH EXIT STATUS\n0 if done, 1 if the computation failed, 2 for bad input.\n.SH SEE "
         "ALSO\nThe manual and the examples in\n.IR share/doc/stagecraft ,\nbelow where stagecraft "
         "is installed.\n";
}

std::string bash_completion(const CLI::App& app) {
  std::string cases;
  for (const CLI::App* command : all_commands(app)) {
    std::string options = "--help";
    std::string valued;
    for (const CLI::Option* option : command->get_options()) {
      if (option == command->get_help_ptr()) continue;
      options += " " + names_of(*option, " ");
      if (!option->get_type_name().empty()) valued += " " + names_of(*option, " ");
    }
    cases += fmt::format("    \"{} \"*) options=\"{}\" valued=\"{} \" ;;\n", full_name(*command),
                         options, valued);
  }
  return fmt::format(
      R"(_stagecraft() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD - 1]}} options valued words
  local schemes="R11 R12 R22 R23 R33 R34 R44 {}"
  case "${{COMP_WORDS[*]:1:2}} " in
{}  esac
  if ((COMP_CWORD == 1)); then
    words="{} --help --version"
  elif ((COMP_CWORD == 2)) && [[ $before == design ]]; then
    words="explicit phase --help"
  elif [[ $word == -* ]]; then
    words=$options
  elif [[ $valued == *" $before "* ]]; then
    case $before in
      --scheme) words="auto $schemes" ;;
      --backend) words=petsc ;;
      --spectrum) words="real imaginary" ;;
      --lang) words="c c++" ;;
    esac
  elif [[ $before != compare && ${{COMP_WORDS[1]}} != @(solve|list|design) ]]; then
    words=$schemes
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _stagecraft stagecraft
)",
      fmt::join(generator::compiled_names(), " "), cases, fmt::join(command_names(app), " "));
}

}  // namespace stagecraft::cli
