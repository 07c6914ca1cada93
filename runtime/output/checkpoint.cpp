#include "runtime/output/checkpoint.hpp"

#include <bit>
#include <cstring>
#include <fstream>
#include <sstream>

#include "input/input_error.hpp"
#include "runtime/output/checksum.hpp"
#include "runtime/this_program.hpp"

namespace stagecraft::runtime {
namespace {

static_assert(std::endian::native == std::endian::little, "the format's doubles are little-endian");

constexpr std::string_view checkpoint_mark = "Made by stagecraft: checkpoint ";

/// As a list, because an ordered JSON object takes quadratic time to fill.
using Checksums = std::vector<std::pair<std::string, std::uint32_t>>;

/// The stepper's inner state means something only to the very program that wrote it.
std::size_t build_identity() {
  static const std::size_t identity = [] {
    std::ostringstream program(STAGECRAFT_VERSION, std::ios::ate);
    program << std::ifstream(this_program(), std::ios::binary).rdbuf();
    return std::hash<std::string>{}(program.str());
  }();
  return identity;
}

Json packed(const std::vector<double>& values) {
  const auto* const bytes = reinterpret_cast<const std::uint8_t*>(values.data());
  return Json::binary({bytes, bytes + values.size() * sizeof(double)});
}

std::vector<double> unpacked(const Json& binary) {
  const auto& bytes = binary.get_binary();
  std::vector<double> values(bytes.size() / sizeof(double));
  if (!values.empty()) std::memcpy(values.data(), bytes.data(), values.size() * sizeof(double));
  return values;
}

Output output_from(const Json& json) {
  Output output{json.at("t")};
  for (const auto& [name, f] : json.at("fields").items()) {
    const auto optional = [](const Json& x) {
      return x.is_null() ? std::nullopt : std::optional(x.get<double>());
    };
    output.fields.push_back({name, f.at("min"), f.at("max"), f.at("integral"),
                             optional(f.at("error_max")), optional(f.at("error_l2")),
                             f.at("probes")});
    output.fields.back().error_sampled = optional(f.value("error_sampled", Json()));
    const Json fluxes = f.value("fluxes", Json::object());
    for (const auto& [side, inflow] : fluxes.items())
      output.fields.back().fluxes.emplace_back(side, inflow);
  }
  return output;
}

/// The CBOR reader recurses, so this stops it before the stack ends.
struct DepthCheck : nlohmann::detail::json_sax_acceptor<Json> {
  int depth = 0;
  bool start_object(std::size_t /*size*/) { return ++depth < 50; }
  bool start_array(std::size_t /*size*/) { return ++depth < 50; }
  bool end_object() { return --depth >= 0; }
  bool end_array() { return --depth >= 0; }
};

Checkpoint checkpoint_from(const Json& json) {
  const Json& summary = json.at("summary");
  Checkpoint checkpoint{
      json.at("problem"), json.at("end"), {unpacked(json.at("solution")), {}, json.at("t")}};
  Results& results = checkpoint.results;
  for (const auto& [name, count] : work_counts)
    results.statistics.*count = summary.value(name, std::size_t{0});
  results.assembly_seconds = summary.at("seconds").at("assembly");
  results.stepping_seconds = summary.at("seconds").at("stepping");
  results.warnings = summary.at("warnings");
  for (const Json& output : summary.at("outputs")) results.outputs.push_back(output_from(output));
  const Json tallies = json.value("tallies", Json::object());
  for (const auto& [name, values] : tallies.items()) results.tallies[name] = unpacked(values);
  checkpoint.recording = {unpacked(json.at("frame_times")), {}, unpacked(json.at("probe_rows"))};
  for (const auto& entry : json.value("checksums", Checksums{}))
    checkpoint.recording.checksums.insert(entry);
  for (const Json& frame : json.at("pictured"))
    checkpoint.recording.pictured.push_back({frame.at("t"), unpacked(frame.at("solution"))});
  if (json.at("build") == build_identity()) {
    for (const Json& values : json.at("state")) checkpoint.state.push_back(unpacked(values));
  }
  return checkpoint;
}

}  // namespace

std::uint32_t checksum_of(std::string_view bytes) { return checksum<char>(bytes); }

Json run_identity(const Problem& problem, const Space& space, const Json& scheme) {
  Json identity = nlohmann::json::parse(problem.identity);
  identity["time"]["scheme"] = scheme;
  if (!problem.file_mesh) return identity;
  Json& sums = identity["mesh"]["file"] = {checksum<Point>(space.mesh.nodes)};
  for (const CellBlock& block : space.mesh.blocks) {
    sums.push_back(checksum<std::size_t>(block.nodes));
    sums.push_back(checksum<std::uint32_t>(block.zones));
  }
  for (const auto& [name, facets] : space.mesh.boundaries)
    sums.push_back(checksum<char>(name) ^ checksum<Facet>(facets));
  for (const auto& [name, zones] : space.mesh.regions)
    sums.push_back({checksum<char>(name), zones});
  return identity;
}

std::string checkpoint_bytes(const Checkpoint& checkpoint) {
  const Recording& recording = checkpoint.recording;
  Json pictured = Json::array();
  for (const Frame& frame : recording.pictured)
    pictured.push_back({{"t", frame.t}, {"solution", packed(frame.solution)}});
  Json state = Json::array();
  std::ranges::transform(checkpoint.state, std::back_inserter(state), packed);
  Json tallies = Json::object();
  for (const auto& [name, values] : checkpoint.results.tallies) tallies[name] = packed(values);
  std::string body;
  Json::to_cbor({{"problem", checkpoint.problem},
                 {"end", checkpoint.end},
                 {"t", checkpoint.results.t},
                 {"solution", packed(checkpoint.results.solution)},
                 {"summary", summary_json("", checkpoint.results, checkpoint.results.warnings)},
                 {"frame_times", packed(recording.frame_times)},
                 {"pictured", pictured},
                 {"probe_rows", packed(recording.probe_rows)},
                 {"checksums", Checksums(recording.checksums.begin(), recording.checksums.end())},
                 {"tallies", tallies},
                 {"build", build_identity()},
                 {"state", state}},
                body);
  return fmt::format("{}{} {:08x}\n", checkpoint_mark, checkpoint_version, checksum<char>(body)) +
         body;
}

Checkpoint parse_checkpoint(std::string_view bytes) {
  constexpr const char* remedy = "restore it from a copy, or run without --resume to start again";
  if (!bytes.starts_with(checkpoint_mark)) input::refuse("this is not a checkpoint; {}", remedy);
  const std::size_t line_end = std::min(bytes.find('\n'), bytes.size() - 1);
  std::istringstream head(std::string(bytes.substr(checkpoint_mark.size(), 24)));
  int version = 0;
  std::uint32_t sum = 0;
  head >> version >> std::hex >> sum;
  if (version > checkpoint_version) {
    input::refuse(
        "the checkpoint has format {}, and this program reads up to {}; resume it with the newer "
        "stagecraft that wrote it",
        version, checkpoint_version);
  }
  const std::string_view body = bytes.substr(line_end + 1);
  if (!head || version < 1 || sum != checksum<char>(body))
    input::refuse("the checkpoint is cut short or damaged: its checksum is wrong; {}", remedy);
  if (DepthCheck check; !Json::sax_parse(body, &check, Json::input_format_t::cbor))
    input::refuse("the checkpoint is damaged: it is not the map that stagecraft writes; {}",
                  remedy);
  try {
    return checkpoint_from(Json::from_cbor(body));
  } catch (const Json::exception& error) {
    input::refuse("the checkpoint is damaged ({}); {}", error.what(), remedy);
  }
}

}  // namespace stagecraft::runtime
