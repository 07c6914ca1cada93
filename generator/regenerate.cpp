// Writes the committed catalogue. It is a program apart, as the main one is built from that.
#include <filesystem>
#include <fstream>
#include <iostream>

#include "generator/format/kernel_header.hpp"

int main(int argc, char** argv) try {
  if (argc != 2) throw std::invalid_argument("usage: stagecraft-regenerate FOLDER");
  const std::filesystem::path folder = argv[1];
  const auto files = stagecraft::generator::catalogue_files();
  std::filesystem::remove_all(folder / "stagecraft");
  for (const auto& [path, text] : files) {
    std::filesystem::create_directories((folder / path).parent_path());
    std::ofstream file(folder / path, std::ios::binary);
    if (!(file << text).flush()) throw std::runtime_error("cannot write " + path);
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
