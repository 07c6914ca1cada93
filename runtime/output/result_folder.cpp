#include "runtime/output/result_folder.hpp"

#include <fcntl.h>
#include <fmt/ranges.h>
#include <sys/file.h>
#include <unistd.h>

#include <fstream>
#include <utility>

#include "input/input_error.hpp"
#include "runtime/output/files.hpp"

namespace stagecraft::runtime {
namespace {

constexpr const char* list_name = ".stagecraft-files";
constexpr const char* list_head = "# Made by stagecraft: the files here that it may replace.";
/// One name serves, as the folder is locked; so a killed run leaves at most one behind.
constexpr const char* draft_name = ".stagecraft-draft";

}  // namespace

ResultFolder::ResultFolder(std::filesystem::path path) : path_(std::move(path)) {
  std::error_code error;
  for (auto made = absolute(path_); !exists(made, error) && made.has_relative_path();)
    unsynced_.insert(made = made.parent_path());
  std::filesystem::create_directories(path_, error);
  if (!error && access(path_.c_str(), W_OK | X_OK) != 0)
    error.assign(errno, std::generic_category());
  if (error) fail_to_write(path_, error);
  check_replaceable(path_ / list_name);
  lock_ = open(path_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (flock(lock_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(lock_);
    input::refuse("{}: another run is writing to this folder; wait for it, or choose another",
                  path_.string());
  }
  std::ifstream list(path_ / list_name);
  for (std::string name; std::getline(list, name);) {
    if (!name.empty() && name[0] != '#' && name[0] != '.' && name.find('/') == std::string::npos)
      own_.insert(name);
  }
}

ResultFolder::~ResultFolder() { close(lock_); }

void ResultFolder::check(const std::set<std::string>& names) const {
  for (const std::string& name : names) {
    std::error_code ignored;
    const std::filesystem::file_status status =
        std::filesystem::symlink_status(path_ / name, ignored);
    if (std::filesystem::exists(status) &&
        !(own_.contains(name) && std::filesystem::is_regular_file(status)))
      refuse_to_replace(path_ / name);
  }
}

void ResultFolder::keep_only(const std::set<std::string>& names) {
  // The indexes go first, so that none is left to name a file that is gone.
  for (const bool frames : {false, true}) {
    std::erase_if(own_, [&](const std::string& name) {
      if (names.contains(name) || (name.find('-') != std::string::npos) != frames) return false;
      std::error_code ignored;
      if (std::filesystem::is_regular_file(std::filesystem::symlink_status(path_ / name, ignored)))
        std::filesystem::remove(path_ / name);
      return true;
    });
  }
  write_list();
}

void ResultFolder::write_list() const {
  replace_file(path_ / list_name, path_ / draft_name,
               fmt::format("{}\n{}\n", list_head, fmt::join(own_, "\n")), false);
}

void ResultFolder::claim(const std::string& name) {
  check({name});
  unsynced_.insert(path_ / name);
  if (own_.insert(name).second) {
    std::ofstream list(path_ / list_name, std::ios::app);
    if (!(list << name << '\n').flush())
      fail_to_write(path_ / list_name, {errno, std::generic_category()});
  }
}

void ResultFolder::write(const std::string& name, const std::string& text, bool durable) {
  claim(name);
  if (durable) {
    unsynced_.erase(path_ / name);
    unsynced_.insert(path_ / list_name);
    // Each sync waits for the disk, so for many files one of the whole file system is quicker.
    if (unsynced_.size() > 64 && syncfs(lock_) == 0) unsynced_.clear();
    for (const std::filesystem::path& path : std::exchange(unsynced_, {})) sync_to_disk(path);
    sync_to_disk(path_);
  }
  replace_file(path_ / name, path_ / draft_name, text, durable);
  if (durable) sync_to_disk(path_);
}

}  // namespace stagecraft::runtime
