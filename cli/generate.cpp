#include <map>

#include "cli/commands.hpp"
#include "cli/output_files.hpp"
#include "cli/printing.hpp"
#include "cli/runnable.hpp"
#include "generator/format/kernel_header.hpp"
#include "generator/format/layout.hpp"
#include "generator/reading/scheme_names.hpp"
#include "input/input_error.hpp"

namespace stagecraft::cli {
namespace {

std::vector<generator::GeneratedFile> stepper_headers() {
  const std::vector<generator::GeneratedFile> embedded{
#include "stepper.inc"
  };
  std::vector<generator::GeneratedFile> headers = generator::map(embedded, generator::marked_copy);
  std::ranges::copy(generator::plan_headers(), std::back_inserter(headers));
  return headers;
}

}  // namespace

std::string generate(const GenerateOptions& options) {
  if (options.folder.empty())
    input::refuse("-o: the folder's name is empty; give one, as in -o kernels");
  std::map<std::string, std::string> texts;
  Json schemes = Json::array();
  generator::Matrix<std::string> rows{{"scheme", "include", "type"}};
  for (const std::string& name : options.schemes) {
    for (const generator::Scheme& scheme : generator::find_schemes(name)) {
      require_runnable(scheme);
      warn(generator::summarize(scheme).warnings, scheme.name);
      const auto [path, text] = generator::kernel_header(scheme);
      const auto [entry, is_new] = texts.emplace(path, text);
      if (entry->second != text)
        input::refuse(
            "{}: another scheme of this call is also written to {}; rename one of the files", name,
            path);
      if (!is_new) continue;
      const std::string type = "stagecraft::schemes::" + generator::identifier(scheme.name);
      schemes.push_back({{"name", scheme.name}, {"header", path}, {"type", type}});
      rows.push_back({generator::comment_text(scheme.name), "<" + path + ">", type});
    }
  }
  for (const auto& [path, text] : stepper_headers()) texts.emplace(path, text);
  std::vector<OutputFile> files;
  files.reserve(texts.size());
  for (const auto& [path, text] : texts)
    files.push_back({std::filesystem::path(options.folder) / path, text});
  write_files(files);
  if (options.json) {
    return json_text({{"folder", options.folder},
                      {"schemes", schemes},
                      {"files", generator::map(files, [](const OutputFile& file) {
                         return file.path.string();
                       })}});
  }
  return fmt::format(
      "{0}\nWrote {1} headers to {2}. Include <stagecraft/stepper.hpp> too, and build with\n  c++ "
      "-std=c++20 -O2 -I {2} main.cpp\n",
      generator::columns(rows, ""), files.size(), options.folder);
}

}  // namespace stagecraft::cli
