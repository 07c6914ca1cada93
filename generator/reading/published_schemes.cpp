#include "generator/reading/published_schemes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "generator/reading/tableau_file.hpp"
#include "generator/schemes/ars_pairs.hpp"

namespace stagecraft::generator {
namespace {

struct PublishedFile {
  std::string_view path;
  std::string_view text;

  [[nodiscard]] std::string name() const { return std::string(path.substr(0, path.find('.'))); }
};

const std::vector<PublishedFile>& published_files() {
  static const std::vector<PublishedFile> files{
#include "published.inc"
  };
  return files;
}

std::string without_signs(std::string name) {
  std::erase_if(name, [](char sign) {
    return std::string_view("-_,()[] ").find(sign) != std::string_view::npos;
  });
  return name.starts_with("ark") && name.ends_with("l2sa") ? name.substr(0, name.size() - 4) : name;
}

}  // namespace

std::vector<std::string> published_names() {
  std::vector<std::string> names =
      map(ars_pairs(), [](const ArsPair& pair) { return "ars-" + pair.digits; });
  for (const PublishedFile& file : published_files()) names.push_back(file.name());
  return names;
}

std::vector<Scheme> published_schemes(const std::string& name) {
  const std::string plain = without_signs(name);
  for (const auto& [digits, make] : ars_pairs()) {
    if (plain != "ars" + digits) continue;
    return halves_of(
        {"ars-" + digits,
         fmt::format("Ascher, Ruuth and Spiteri's IMEX pair ({})", fmt::join(digits, ",")),
         make()});
  }
  for (const PublishedFile& file : published_files()) {
    if (plain == without_signs(file.name()))
      return parse_tableau_file(std::string(file.text), file.name());
  }
  return {};
}

}  // namespace stagecraft::generator
