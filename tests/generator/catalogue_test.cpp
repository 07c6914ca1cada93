#include <set>

#include "generator/format/kernel_header.hpp"
#include "input/text_file.hpp"
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(catalogue)

BOOST_AUTO_TEST_CASE(the_committed_files_are_current) {
  const std::filesystem::path folder = SOURCE_DIR "/generated";
  std::set<std::filesystem::path> expected;
  for (const auto& [path, text] : generator::catalogue_files()) {
    expected.insert(folder / path);
    BOOST_TEST((input::read_text_file(folder / path) == text),
               path << " is stale; run: cmake --build build --target regenerate");
  }
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    BOOST_TEST((entry.is_directory() || expected.contains(entry.path())),
               entry.path() << " is not in the catalogue");
  }
}

BOOST_AUTO_TEST_SUITE_END()
