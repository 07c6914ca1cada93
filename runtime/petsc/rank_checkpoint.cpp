#include "runtime/petsc/rank_checkpoint.hpp"

#include <bit>
#include <cmath>
#include <limits>

#include "input/input_error.hpp"
#include "runtime/output/files.hpp"
#include "runtime/petsc/hdf5_file.hpp"
#include "runtime/petsc/world.hpp"

namespace stagecraft::runtime {
namespace {

using Access = Hdf5File::Access;

/// No list of a marcher's own numbers is as long.
constexpr std::size_t longest_plain_list = 256;

[[noreturn]] void refuse_damage(const std::filesystem::path& path, const std::string& table) {
  input::refuse(
      "{}: the checkpoint is damaged in its table '{}'; restore it from a copy, or run without "
      "--resume to start again",
      path.string(), table);
}

/// A sum of one hash for each row, so it does not depend on who has which.
std::uint32_t table_checksum(std::span<const std::int64_t> names, std::span<const double> rows) {
  std::uint32_t sum = 0;
  for (std::size_t k = 0; k < names.size(); ++k) {
    auto hash = static_cast<std::uint64_t>(names[k]);
    for (const double value :
         rows.subspan(k * (rows.size() / names.size()), rows.size() / names.size())) {
      hash = (hash ^ hash >> 29U ^ std::bit_cast<std::uint64_t>(value)) * 0x9E37'79B9'7F4A'7C15U;
    }
    sum += static_cast<std::uint32_t>(hash >> 32U ^ hash);
  }
  return static_cast<std::uint32_t>(static_cast<std::uint64_t>(world().sum(sum)));
}

/// Where entry `column` of a degree of freedom's row lies among some vectors, which are end to end.
struct RowLayout {
  std::size_t dofs;
  std::size_t fields;
  [[nodiscard]] std::size_t operator()(std::size_t dof, std::size_t column) const {
    return (column / fields * dofs + dof) * fields + column % fields;
  }
};

/// The checkpoint's vectors of unknowns, by their tables. In a tiny problem they cannot be told
/// from the marcher's other lists, so its state is dropped, and a resumed run starts its steps
/// afresh.
std::map<std::string, std::vector<double>> take_vectors(Checkpoint& checkpoint) {
  const std::size_t size = checkpoint.results.solution.size();
  std::map<std::string, std::vector<double>> vectors{
      {"solution", std::exchange(checkpoint.results.solution, {})}};
  for (std::size_t k = 0; k < checkpoint.state.size(); ++k) {
    std::vector<double>& list = checkpoint.state[k];
    std::array facts{list.empty() || list.size() % size != 0 ? 1.0 : 0.0,
                     static_cast<double>(list.size())};
    world().largest(facts);
    if (facts[0] > 0) continue;
    if (facts[1] <= longest_plain_list) {
      checkpoint.state.clear();
      std::erase_if(vectors, [](const auto& entry) { return entry.first != "solution"; });
    } else {
      vectors[fmt::format("state/{}", k)] = std::exchange(list, {});
    }
  }
  return vectors;
}

std::string read_text(const Hdf5File& file, const std::filesystem::path& path,
                      const std::string& name) {
  const std::optional<Hdf5Table> table = file.find(name);
  if (!table || table->rows > file_size(path)) refuse_damage(path, name);
  std::string text(table->rows, '\0');
  file.read<char>(name, 0, text);
  return text;
}

}  // namespace

void write_rank_checkpoint(const std::filesystem::path& path, const Space& space,
                           RankCheckpoint checkpoint) {
  const Sharing& sharing = space.sharing;
  const RowLayout place{space.size(), checkpoint.common.results.solution.size() / space.size()};
  std::vector<std::int64_t> names;
  for (std::size_t dof = 0; dof < space.size(); ++dof) {
    if (sharing.owns(dof)) names.push_back(sharing.names[dof]);
  }
  auto tables = take_vectors(checkpoint.common);
  auto& checksums = checkpoint.common.recording.checksums;
  checksums.clear();
  for (auto& [name, values] : tables) {
    std::vector<double> rows;
    for (std::size_t dof = 0; dof < space.size(); ++dof) {
      for (std::size_t k = 0; k < values.size() / space.size() && sharing.owns(dof); ++k)
        rows.push_back(values[place(dof, k)]);
    }
    values = std::move(rows);
    checksums[name] = table_checksum(names, values);
  }
  // A rank whose unknowns all belong to others has no rows to count the columns by.
  std::vector<double> columns;
  columns.reserve(tables.size());
  for (const auto& [name, rows] : tables)
    columns.push_back(static_cast<double>(rows.size()) /
                      std::max(static_cast<double>(names.size()), 1.0));
  world().largest(columns);
  on_first_rank([&] {
    Hdf5File file(path, Access::create);
    const std::string frames = checkpoint.frames.dump();
    checksums["frames"] = checksum_of(frames);
    for (const auto& [name, text] :
         {std::pair{"record", checkpoint_bytes(checkpoint.common)}, {"frames", frames}}) {
      file.add({name, text.size(), 1, Hdf5Type::byte});
      file.write<char>(name, 0, text);
    }
    file.add({"names", sharing.whole_size, 1, Hdf5Type::integer});
    for (std::size_t k = 0; const auto& [name, rows] : tables)
      file.add({name, sharing.whole_size, static_cast<std::size_t>(columns[k++])});
    file.close();
    return "";
  });
  const std::size_t first = sum_before(names.size());
  Hdf5File file(path, Access::write);
  file.write<std::int64_t>("names", first, names);
  for (const auto& [name, rows] : tables) file.write<double>(name, first, rows);
  file.close();
  sync_to_disk(path);
  check_petsc(PetscBarrier(nullptr));
}

RankCheckpoint read_checkpoint_record(const std::filesystem::path& path) {
  const auto text_of = [&](const char* name) {
    return on_first_rank([&] { return read_text(Hdf5File(path, Access::inspect), path, name); });
  };
  const std::string record = text_of("record");
  const std::string frames = text_of("frames");
  Checkpoint common = input::at(path.string(), [&] { return parse_checkpoint(record); });
  if (common.recording.checksums["frames"] != checksum_of(frames)) refuse_damage(path, "frames");
  common.recording.checksums.erase("frames");
  return {std::move(common), Json::parse(frames)};
}

void read_checkpoint_vectors(const std::filesystem::path& path, const Space& space,
                             std::size_t size, Checkpoint& checkpoint) {
  const Ranks ranks = world();
  const std::size_t whole = space.sharing.whole_size;
  const RowLayout place{space.size(), size / space.size()};
  std::map<std::string, std::vector<double>*> targets{{"solution", &checkpoint.results.solution}};
  for (std::size_t k = 0; k < checkpoint.state.size(); ++k) {
    if (const std::string name = fmt::format("state/{}", k);
        checkpoint.recording.checksums.contains(name))
      targets[name] = &checkpoint.state[k];
  }
  const Json columns = Json::parse(on_first_rank([&] {
    const Hdf5File file(path, Access::inspect);
    Json counts;
    const auto look_at = [&](const std::string& name, std::size_t multiple, std::size_t most) {
      const std::optional<Hdf5Table> table = file.find(name);
      if (!table || table->rows != whole || table->columns == 0 || table->columns % multiple != 0 ||
          table->columns > most)
        refuse_damage(path, name);
      counts[name] = table->columns;
    };
    look_at("names", 1, 1);
    for (const auto& [name, target] : targets)
      look_at(name, place.fields, name == "solution" ? place.fields : file_size(path) / whole);
    return counts.dump();
  }));

  // Each rank reads an equal share of the rows, and then fetches its own from whoever read them.
  const std::size_t first = whole * ranks.own / ranks.count;
  std::vector<std::int64_t> names(whole * (ranks.own + 1) / ranks.count - first);
  Hdf5File file(path, Access::read);
  file.read<std::int64_t>("names", first, names);
  std::map<std::string, std::vector<double>> tables;
  for (const auto& [name, target] : targets) {
    tables[name].resize(names.size() * columns[name].get<std::size_t>());
    file.read<double>(name, first, tables[name]);
  }
  file.close();
  for (const auto& [name, rows] : tables) {
    if (table_checksum(names, rows) != checkpoint.recording.checksums[name])
      refuse_damage(path, name);
  }
  constexpr Address nowhere = std::numeric_limits<Address>::max();
  std::vector<std::int64_t> keys = space.sharing.names;
  std::vector<Address> readers(keys.size(), nowhere);
  keys.insert(keys.end(), names.begin(), names.end());
  for (std::size_t k = 0; k < names.size(); ++k) readers.push_back(address_of(ranks.own, k));
  readers = least_labels(keys, 1, readers);
  readers.resize(space.size());
  if (ranks.any(std::ranges::count(readers, nowhere) > 0)) refuse_damage(path, "names");
  const Star star(names.size(), readers);
  for (const auto& [name, target] : targets) {
    const std::size_t width = columns[name];
    std::vector<double> rows(space.size() * width);
    star.fetch(std::exchange(tables[name], {}), rows, width);
    target->resize(rows.size());
    for (std::size_t k = 0; k < rows.size(); ++k) (*target)[place(k / width, k % width)] = rows[k];
  }
}

}  // namespace stagecraft::runtime
