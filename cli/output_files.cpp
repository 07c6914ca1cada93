#include "cli/output_files.hpp"

#include <unistd.h>

#include <cerrno>
#include <fstream>

#include "input/input_error.hpp"

namespace stagecraft::cli {
namespace {

namespace fs = std::filesystem;

std::string start_of(const fs::path& path, std::size_t length) {
  std::string text(length, '\0');
  std::ifstream file(path, std::ios::binary);
  file.read(text.data(), static_cast<std::streamsize>(length));
  return text.substr(0, static_cast<std::size_t>(file.gcount()));
}

fs::path draft_of(const fs::path& path) {
  return fs::path(path) += fmt::format(".{}.part", getpid());
}

void write_draft(const OutputFile& file) {
  std::error_code error;
  if (file.path.has_parent_path()) fs::create_directories(file.path.parent_path(), error);
  if (!error) {
    std::ofstream draft(draft_of(file.path), std::ios::binary);
    (draft << file.text).flush();
    draft.close();
    if (!draft) error.assign(errno, std::generic_category());
  }
  if (error)
    input::refuse("{}: cannot write ({}); choose another place", file.path.string(),
                  error.message());
}

}  // namespace

void check_replaceable(const fs::path& path) {
  std::error_code ignored;
  if (!fs::exists(fs::symlink_status(path, ignored))) return;
  if (!fs::is_regular_file(fs::symlink_status(path, ignored)))
    input::refuse("{}: this is not a plain file; choose another name", path.string());
  const fs::path marked =
      path.extension() == ".csv" ? fs::path(path).replace_extension(".svg") : path;
  if (fs::file_size(path) > 0 &&
      start_of(marked, 400).find("Made by stagecraft") == std::string::npos) {
    input::refuse(
        "{}: stagecraft did not write this file and will not replace it; move it, or choose "
        "another place",
        path.string());
  }
}

void write_files(const std::vector<OutputFile>& files) {
  for (const OutputFile& file : files) check_replaceable(file.path);
  std::vector<fs::path> drafted;
  try {
    for (const OutputFile& file : files) {
      // An unchanged file keeps its date, so that nothing is rebuilt for it.
      if (start_of(file.path, file.text.size() + 1) == file.text) continue;
      drafted.push_back(file.path);
      write_draft(file);
    }
    for (const fs::path& path : drafted) fs::rename(draft_of(path), path);
  } catch (...) {
    std::error_code ignored;
    for (const fs::path& path : drafted) fs::remove(draft_of(path), ignored);
    throw;
  }
}

}  // namespace stagecraft::cli
