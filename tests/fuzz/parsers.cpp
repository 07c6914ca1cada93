// Whatever the bytes, a parser gives a value or an InputError. FUZZ_PARSER names the one to try.
#include <boost/crc.hpp>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <map>

#include "generator/design/eigenvalue_file.hpp"
#include "generator/reading/tableau_file.hpp"
#include "input/input_error.hpp"
#include "input/text_file.hpp"
#include "runtime/fem/space.hpp"
#include "runtime/gmsh/gmsh_mesh.hpp"
#include "runtime/io/csv_table.hpp"
#include "runtime/io/problem_file.hpp"
#include "runtime/output/checkpoint.hpp"

namespace {

using namespace stagecraft;  // NOLINT(google-build-using-namespace)

/// With a wrong checksum, no change would reach the reader.
std::string with_checksum(std::string_view bytes) {
  const std::string_view body = bytes.substr(bytes.find('\n') + 1);
  boost::crc_32_type crc;
  crc.process_bytes(body.data(), body.size());
  return fmt::format("Made by stagecraft: checkpoint 1 {:08x}\n{}", crc.checksum(), body);
}

std::function<void(std::string_view)> chosen_parser() {
  const std::map<std::string, std::function<void(std::string_view)>> parsers{
      {"problem",
       [](auto bytes) { (void)runtime::parse_problem(input::decode_text(bytes), "p.toml", {}); }},
      {"tableau",
       [](auto bytes) {
         (void)generator::read_scheme_file(input::decode_text(bytes), "t", {.make_family = true});
       }},
      {"spectrum",
       [](auto bytes) { (void)generator::parse_eigenvalues(input::decode_text(bytes)); }},
      {"mesh",
       [](auto bytes) {
         runtime::MeshViews views;
         if (bytes.find("\"flow\"") != std::string_view::npos) views = {{"flow", {}}, {"K", {}}};
         (void)runtime::continuous_space(runtime::parse_gmsh_mesh(bytes, &views), 2);
       }},
      {"table", [](auto bytes) { (void)runtime::parse_csv_table(input::decode_text(bytes)); }},
      {"checkpoint", [](auto bytes) { (void)runtime::parse_checkpoint(with_checksum(bytes)); }}};
  const char* const name = std::getenv("FUZZ_PARSER");
  return parsers.at(name != nullptr ? name : "problem");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto parse = chosen_parser();
  try {
    parse({reinterpret_cast<const char*>(data), size});
  } catch (const input::InputError&) {
    return 0;
  }
  return 0;
}
